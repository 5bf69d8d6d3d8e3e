"""Times ptb-args against NLTK's corpus reader, as whole processes in one run.

    python scripts/benchmark.py CORPUS [--trees 40000] [--rounds 3]

The corpus (nltk:treebank, or a file or a folder of UTF-8 trees) is repeated to about the given size. Needs a Unix.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median
from typing import NamedTuple

from tabulate import tabulate

from ptb_args.inputs.sources import find_sources

BASELINE = """
import sys
import nltk
from nltk.corpus.reader import BracketParseCorpusReader
nltk.data.path.append(sys.argv[1])
for tree in BracketParseCorpusReader(sys.argv[1], [sys.argv[2]]).parsed_sents():
    pass
"""
OURS = [sys.executable, "-m", "ptb_args"]
COMMANDS = ["lexicon", "augment", "deps", "deps --enhanced", "predpatt", "heads", "frames", "compare", "report"]


class Measure(NamedTuple):
    seconds: float
    megabytes: float


def measure(command: list[str]) -> Measure:
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"failed: {' '.join(command)}")
    return Measure(time.perf_counter() - start, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3))


def repeat_corpus(corpus: str, folder: Path, trees: int) -> tuple[Path, int]:
    """One file with the corpus's own layout, and the number of trees in it."""
    text = b""
    for source in find_sources([corpus]):
        with source.open() as stream:
            text += stream.read() + b"\n"
    lines = subprocess.run([*OURS, "augment", "-", "--strip", "--format", "line"], input=text, capture_output=True)
    if lines.returncode:
        raise SystemExit(lines.stderr.decode())
    count = lines.stdout.count(b"\n")
    times = max(1, round(trees / count))
    path = folder / f"{trees}.mrg"
    path.write_bytes(text * times)
    return path, count * times


def ours(command: str, path: Path, jobs: int = 1) -> list[str]:
    return [*OURS, *command.split(), str(path), "--quiet", "--jobs", str(jobs)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("corpus")
    parser.add_argument("--trees", type=int, default=40_000)
    parser.add_argument("--rounds", type=int, default=3, help="the median of these is shown")
    parser.add_argument("--commands", nargs="+", choices=COMMANDS, default=COMMANDS)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        large, count = repeat_corpus(options.corpus, Path(folder), options.trees)
        small, fewer = repeat_corpus(options.corpus, Path(folder), options.trees // 10)
        runs = {"NLTK, only reading": [sys.executable, "-c", BASELINE, folder, large.name]}
        for name in options.commands:
            runs |= {name: ours(name, large), f"{name} --jobs 2": ours(name, large, jobs=2)}
        # Taking turns spreads any drift in the machine's speed over all of them.
        rounds = [{name: measure(command) for name, command in runs.items()} for _ in range(options.rounds)]
        memory = {name: measure(ours(name, small)).megabytes for name in options.commands}
    seconds = {name: median(each[name].seconds for each in rounds) for name in runs}
    rows = [
        (
            name,
            seconds[name],
            seconds[name] / seconds["NLTK, only reading"],
            seconds[name] / seconds[f"{name} --jobs 2"] if name in memory else None,
            memory.get(name),
            max(each[name].megabytes for each in rounds),
        )
        for name in runs
        if "--jobs" not in name
    ]
    columns = ("", "seconds", "over baseline", "gain, 2 workers", f"MB, {fewer:,} trees", f"MB, {count:,} trees")
    print(tabulate(rows, columns, "github", floatfmt=("", ".1f", ".2f", ".2f", ".0f", ".0f")))


if __name__ == "__main__":
    main()
