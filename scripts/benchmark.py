"""Times ptb-args against a baseline, as whole processes that take turns. Needs a Unix.

    python scripts/benchmark.py TREES...
    python scripts/benchmark.py TEXT --spacy sm [--lines 300]

For trees the baseline is NLTK's corpus reader, only reading. For a text with a sentence on each line, it is the plain
script `spacy.load(model).pipe(lines)`. Nothing is repeated, since that would flatter our caches.
"""

import argparse
import os
import shlex
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median
from typing import NamedTuple

from tabulate import tabulate

from ptb_args.inputs.files import find_sources
from ptb_args.parsers.spacy import pipeline_named

NLTK = """
import sys
import nltk
from nltk.corpus.reader import BracketParseCorpusReader
nltk.data.path.append(sys.argv[1])
for tree in BracketParseCorpusReader(sys.argv[1], [sys.argv[2]]).parsed_sents():
    pass
"""
SPACY = """
import sys
import spacy
for document in spacy.load(sys.argv[1]).pipe(open(sys.argv[2], encoding="utf-8").read().splitlines()):
    pass
"""
OURS = shlex.join([sys.executable, "-m", "ptb_args"])
COMMANDS = [
    *("lexicon", "search --verb give", "alternation passive", "frames", "augment", "heads"),
    *("deps", "deps --enhanced", "predpatt", "compare", "report"),
]
BASELINE = "baseline"
Runs = dict[str, str]  # A name, and a line for the shell in which JOBS stands for the number of workers.


class Measure(NamedTuple):
    seconds: float
    cpu: float
    megabytes: float  # Of the largest process.


def measure(line: str, jobs: int) -> Measure:
    start = time.perf_counter()
    with subprocess.Popen(line.replace("JOBS", str(jobs)), shell=True, stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"failed: {line}")
    megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    return Measure(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, megabytes)


def on_trees(path: Path, commands: list[str]) -> Runs:
    runs = {BASELINE: shlex.join([sys.executable, "-c", NLTK, str(path.parent), path.name])}
    return runs | {name: f"{OURS} {name} {shlex.quote(str(path))} --quiet --jobs JOBS" for name in commands}


def on_text(path: Path, model: str) -> Runs:
    """As the manual advises, the parses are saved and then counted."""
    saved = shlex.quote(str(path.with_suffix(".conllu")))
    parse = f"{OURS} parse {shlex.join([str(path), '--spacy', model])} --lines --quiet --jobs JOBS -o {saved}"
    count = f"{OURS} lexicon {saved} --quiet --jobs JOBS"
    return {
        BASELINE: shlex.join([sys.executable, "-c", SPACY, pipeline_named(model), str(path)]),
        "parse": parse,
        "parse and lexicon": f"{parse} && {count}",
        "the same with --verb give": f"{parse} --verb give && {count}",
    }


def table(runs: Runs, rounds: int) -> str:
    """Taking turns spreads any drift in the machine's speed over all of them."""
    turns = [(name, jobs) for name in runs for jobs in ((1,) if name == BASELINE else (1, 2))]
    measures = [{(name, jobs): measure(runs[name], jobs) for name, jobs in turns} for _ in range(rounds)]
    typical = {turn: Measure(*map(median, zip(*(each[turn] for each in measures), strict=True))) for turn in turns}
    rows = [
        (
            name,
            (alone := typical[name, 1]).cpu,
            alone.cpu / typical[BASELINE, 1].cpu,
            alone.seconds / typical[name, 2].seconds if name != BASELINE else None,
            alone.megabytes,
        )
        for name in runs
    ]
    columns = ("", "CPU seconds", "over the baseline", "gain from 2 workers", "MB")
    return tabulate(rows, columns, "github", floatfmt=("", ".1f", ".2f", ".2f", ".0f"))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("corpus", nargs="+", help="files or folders in UTF-8, or nltk:treebank")
    parser.add_argument("--spacy", metavar="MODEL", help="the corpus is text")
    parser.add_argument("--lines", type=int, help="only so many lines of the text")
    parser.add_argument("--rounds", type=int, default=3, help="the median of these is shown")
    parser.add_argument("--commands", nargs="+", choices=COMMANDS, default=COMMANDS)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "corpus.txt")
        with path.open("wb") as joined:
            for source in find_sources(options.corpus):
                with source.open() as stream:
                    joined.write(stream.read() + b"\n")
        if options.lines:
            path.write_bytes(b"".join(path.read_bytes().splitlines(keepends=True)[: options.lines]))
        print(
            table(on_text(path, options.spacy) if options.spacy else on_trees(path, options.commands), options.rounds)
        )


if __name__ == "__main__":
    main()
