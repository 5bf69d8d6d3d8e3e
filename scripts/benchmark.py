"""Times ptb-args against a baseline, as whole processes. Needs a Unix.

    python scripts/benchmark.py TREES...
    python scripts/benchmark.py TEXT --spacy sm [--lines 300]
    python scripts/benchmark.py TEXT --spacy sm --bert
    python scripts/benchmark.py TEXT --spacy trf --against COMMIT
    python scripts/benchmark.py INPUT... --against COMMIT --commands lexicon deps [--compiled FOLDER]
    python scripts/benchmark.py INPUT... --index [--copies N]
    python scripts/benchmark.py FILE... --reading [--spacy sm]

For trees the baseline is NLTK's corpus reader, only reading. For a text with a sentence on each line, it is the plain
script `spacy.load(model).pipe(lines)`. Nothing is repeated there, since that would flatter our caches.

--against runs an older commit and this checkout at the same moment on one core, as a machine's speed drifts. With
--spacy it takes turns instead, and times `parse` and `parse --exact` beside the older one and the plain script. --index
times making an index, and questions to copies of it. --reading only reads each file of text, and ten times as much.
--bert sets `parse` and `roles` beside one pass of BERT for each verb, and needs `pip install transformers`.
"""

import argparse
import compileall
import json
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable
from pathlib import Path
from statistics import median
from typing import NamedTuple

from tabulate import tabulate

from ptb_args.read.inputs.files import find_sources
from ptb_args.read.parsers.spacy_models import pipeline_named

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
# The least that AllenNLP's labeller does: the sentence goes through BERT once for each of its verbs.
BERT = """
import json, sys, time
import torch, transformers
torch.set_num_threads(1)
name = "google-bert/bert-base-uncased"
split, model = transformers.AutoTokenizer.from_pretrained(name), transformers.AutoModel.from_pretrained(name).eval()
sentences, began = list(map(json.loads, open(sys.argv[1]).readlines()[::int(sys.argv[2])])), time.process_time()
with torch.inference_mode():
    for each in filter(lambda each: each["verbs"], sentences):
        model(**split([" ".join(each["tokens"])] * len(each["verbs"]), return_tensors="pt", truncation=True))
print(sum(len(each["tokens"]) for each in sentences) / (time.process_time() - began))
"""
BERT_SENTENCES = 200  # It is too slow for the whole text.
DUCKDB = "import sys, duckdb; print(duckdb.sql(sys.argv[1]).fetchall())"
QUERY = "SELECT lemma, avg(arg1_length) FROM {} GROUP BY lemma"
READ = """
import sys
from ptb_args.read.inputs.files import find_sources
from ptb_args.read.inputs.texts import TextReader
for stretch in TextReader(print, print).stretches(find_sources(sys.argv[1:])):
    pass
"""
COPIES = 100
QUESTIONS = ["lexicon --verb give --stats", "alternation dative", "search --verb scold"]
QUESTIONS += ["lexicon --detail class", "lexicon --verb give", "alternation passive --min-count 1000", "lexicon -f tsv"]
QUESTIONS += ["count --by lemma,tense --where negated=false"]
OURS = shlex.join([sys.executable, "-P", "-m", "ptb_args"])
COMMANDS = [
    *("lexicon", "search --verb give", "alternation passive", "frames", "roles", "valency", "augment", "heads"),
    *("deps", "deps --enhanced", "predpatt", "compare", "report"),
]
BASELINE = "baseline"
Runs = dict[str, str]  # A name, and a line for the shell in which JOBS stands for the number of workers.


class Measure(NamedTuple):
    seconds: float
    cpu: float
    megabytes: float  # Of the largest process.


def start(line: str, jobs: int = 1) -> subprocess.Popen[bytes]:
    return subprocess.Popen(line.replace("JOBS", str(jobs)), shell=True, stdout=subprocess.DEVNULL)


def finish(process: subprocess.Popen[bytes], began: float) -> Measure:
    with process:
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"failed: {process.args!r}")
    megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    return Measure(time.perf_counter() - began, usage.ru_utime + usage.ru_stime, megabytes)


def measure(line: str, jobs: int = 1) -> Measure:
    began = time.perf_counter()
    return finish(start(line, jobs), began)


def typical(measures: Iterable[Measure]) -> Measure:
    return Measure(*map(median, zip(*measures, strict=True)))


def ours(command: str, *paths: Path) -> str:
    return f"{OURS} {command} {shlex.join(map(str, paths))} --quiet --jobs JOBS"


def shown(rows: list[tuple[object, ...]], *columns: str) -> str:
    return tabulate(rows, ("", *columns), "github", floatfmt=".2f")


def on_trees(path: Path, commands: list[str]) -> Runs:
    runs = {BASELINE: shlex.join([sys.executable, "-c", NLTK, str(path.parent), path.name])}
    return runs | {name: ours(name, path) for name in commands}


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
    turns = [(name, jobs) for name in runs for jobs in (1, 2) if jobs == 1 or name != BASELINE]
    measures = [{(name, jobs): measure(runs[name], jobs) for name, jobs in turns} for _ in range(rounds)]
    usual = {turn: typical(each[turn] for each in measures) for turn in turns}
    rows = [
        (
            name,
            (alone := usual[name, 1]).cpu,
            alone.cpu / usual[BASELINE, 1].cpu,
            alone.seconds / usual[name, 2].seconds if name != BASELINE else None,
            alone.megabytes,
        )
        for name in runs
    ]
    columns = ("", "CPU seconds", "over the baseline", "gain from 2 workers", "MB")
    return tabulate(rows, columns, "github", floatfmt=("", ".1f", ".2f", ".2f", ".0f"))


def older(commit: str, path: Path) -> str:
    """Unpacks a commit beside the path, and keeps us to one core. Returns the words that make a command run it."""
    old = path.with_name("old")
    archive = subprocess.run(["git", "archive", commit], cwd=Path(__file__).parents[1], capture_output=True, check=True)
    path.with_name("old.tar").write_bytes(archive.stdout)
    shutil.unpack_archive(path.with_name("old.tar"), old)
    for folder in (old, Path(__file__).parents[1] / "ptb_args"):
        compileall.compile_dir(folder, quiet=2)
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, [max(os.sched_getaffinity(0))])
    return f"PYTHONPATH={shlex.quote(str(old))}"


def parse_against(commit: str, path: Path, model: str, rounds: int) -> str:
    """`parse` takes bfloat16 or int8, by the processor. With ONEDNN_MAX_CPU_ISA=AVX2 it takes int8 on any x86."""
    lines = on_text(path, model)
    runs = {
        f"parse of {commit}": f"{older(commit, path)} {lines['parse']}",
        "the plain script": lines[BASELINE],
        "parse": lines["parse"],
        "parse --exact": f"{lines['parse']} --exact",
    }
    measures = [[measure(line) for line in runs.values()] for _ in range(rounds)]
    usual, words = list(map(typical, zip(*measures, strict=True))), len(path.read_bytes().split())
    rows: list[tuple[object, ...]] = [
        (name, each.cpu, each.cpu / usual[0].cpu, round(words / each.cpu), round(each.megabytes))
        for name, each in zip(runs, usual, strict=True)
    ]
    return shown(rows, "CPU seconds", "ratio", "words a second", "MB")


def against(commit: str, path: Path, commands: list[str], rounds: int, compiled: Path | None) -> str:
    """Each build runs at the same moment as the older commit. Each row has the median of the rounds."""
    as_then = older(commit, path)
    builds = {"plain": ""}
    if compiled:
        builds["compiled"] = f"PYTHONPATH={shlex.quote(str(compiled))}"
    rows: list[tuple[object, ...]] = []
    for name in commands:
        line = ours(name, path) + (f" -o {shlex.quote(str(path.parent))}/$$.parquet" if name == "index" else "")
        for build, prefix in builds.items():
            lines = (f"{as_then} {line}", f"{prefix} {line}")
            pairs = [[finish(each, 0).cpu for each in list(map(start, lines))] for _ in range(rounds)]
            ratio = median(new / then for then, new in pairs)
            rows.append((name, build, *map(median, zip(*pairs, strict=True)), ratio))
    return shown(rows, "build", f"CPU seconds of {commit}", "of this", "ratio")


def on_index(path: Path, rounds: int, count: int) -> str:
    index, copies = path.with_name("corpus.parquet"), path.with_name("copies")
    making = f"{ours('index', path)} -o {shlex.quote(str(index))}"
    turns = [(ours("lexicon", path), 1), (making, 1), (making, 2)]
    measures = [[measure(*turn) for turn in turns] for _ in range(rounds)]
    lexicon, alone, shared = map(typical, zip(*measures, strict=True))
    rows: list[tuple[object, ...]] = [("lexicon", lexicon.seconds, 1, "", lexicon.megabytes)]
    rows += [("index", alone.seconds, alone.seconds / lexicon.seconds, "times lexicon's time", alone.megabytes)]
    rows += [("with 2 workers", shared.seconds, alone.seconds / shared.seconds, "times faster", shared.megabytes)]
    copies.mkdir()
    for n in range(count):
        shutil.copy(index, copies / f"{n}.parquet")
    large = measure(f"{ours('index', *[path] * 4)} -o {shlex.quote(str(index))}", 2)
    rows += [
        (
            "of four times as much",
            large.seconds,
            large.megabytes / shared.megabytes,
            "times the memory",
            large.megabytes,
        )
    ]
    for question in QUESTIONS:
        answer = typical(measure(ours(question, copies)) for _ in range(rounds + 2))
        rows += [(question, answer.seconds, count * lexicon.seconds / answer.seconds, "times faster", answer.megabytes)]
    return shown(rows + sql_rows(copies, rounds), "seconds", "ratio", "", "MB")


def sql_rows(copies: Path, rounds: int) -> list[tuple[object, ...]]:
    """Sets the manual's first recipe beside a lexicon, and a query beside the same one in DuckDB alone."""
    recipe = re.findall(r"(?s)```sql\n(.*?)```", (Path(__file__).parents[1] / "docs/sql.md").read_text())[0]
    lines = [
        ours(f"sql {shlex.quote(recipe)}", copies),
        ours("lexicon --detail class", copies),
        ours(f"sql {shlex.quote(QUERY.format('verbs'))}", copies),
        shlex.join([sys.executable, "-c", DUCKDB, QUERY.format(f"'{copies}/*.parquet'")]),
    ]
    measures = [list(map(measure, lines)) for _ in range(rounds + 2)]
    first, lexicon, query, alone = map(typical, zip(*measures, strict=True))
    return [
        (
            "sql with the first recipe",
            first.seconds,
            first.seconds / lexicon.seconds,
            "times lexicon's time",
            first.megabytes,
        ),
        ("sql with a mean", query.seconds, query.seconds - alone.seconds, "seconds more than alone", query.megabytes),
        ("DuckDB alone", alone.seconds, None, "", alone.megabytes),
    ]


def beside_bert(path: Path, model: str) -> str:
    """Our time includes loading the model, and BERT's does not."""
    saved, labelled = path.with_suffix(".conllu"), path.with_suffix(".jsonl")
    cpu = measure(f"{on_text(path, model)['parse']} && {ours('roles', saved)} -o {shlex.quote(str(labelled))}").cpu
    sizes = [len(json.loads(line)["tokens"]) for line in labelled.read_bytes().splitlines()]
    step = str(max(1, len(sizes) // BERT_SENTENCES))
    theirs, own = float(subprocess.check_output([sys.executable, "-c", BERT, labelled, step])), sum(sizes) / cpu
    return shown(
        [("BERT for each verb", theirs, 1), ("parse and roles", own, own / theirs)], "tokens a second", "ratio"
    )


def on_reading(files: list[str], model: str | None, folder: Path) -> str:
    """The time that Python takes to start is left out."""
    rows: list[tuple[object, ...]] = []
    for name in map(Path, files):
        (large := folder / name.name).write_bytes(name.read_bytes() * 10)
        idle, once, tenfold = (
            measure(shlex.join([sys.executable, "-c", READ, *map(str, each)])) for each in ([], [name], [large])
        )
        time_once = once.cpu - idle.cpu
        share = time_once / measure(ours(f"parse --spacy {shlex.quote(model)}", name)).cpu if model else None
        rows.append(
            (name.name, time_once, (tenfold.cpu - idle.cpu) / time_once, tenfold.megabytes / once.megabytes, share)
        )
    return shown(rows, "CPU seconds", "time at ten times the size", "memory", "share of parse")


def joined(corpus: list[str], path: Path, lines: int | None) -> Path:
    with path.open("wb") as whole:
        for source in find_sources(corpus):
            with source.open() as stream:
                whole.write(stream.read() + b"\n")
    if lines:
        path.write_bytes(b"".join(path.read_bytes().splitlines(keepends=True)[:lines]))
    return path


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("corpus", nargs="+", help="files or folders in UTF-8, or nltk:treebank")
    parser.add_argument("--spacy", metavar="MODEL", help="the corpus is text")
    parser.add_argument("--lines", type=int, help="only so many lines of the text")
    parser.add_argument("--rounds", type=int, default=3, help="the median of these is shown")
    parser.add_argument("--commands", nargs="+", choices=[*COMMANDS, "index"], default=COMMANDS)
    parser.add_argument("--against", metavar="COMMIT")
    parser.add_argument(
        "--compiled", type=Path, metavar="FOLDER", help="with --against, also the build installed there"
    )
    parser.add_argument("--index", action="store_true")
    parser.add_argument("--copies", type=int, default=COPIES, help="of the index")
    parser.add_argument("--bert", action="store_true")
    parser.add_argument("--reading", action="store_true")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        if options.reading:
            print(on_reading(options.corpus, options.spacy, Path(folder)))
            return
        path = joined(options.corpus, Path(folder, "corpus.txt"), options.lines)
        if options.against and options.spacy:
            print(parse_against(options.against, path, options.spacy, options.rounds))
        elif options.bert:
            print(beside_bert(path, options.spacy or "sm"))
        elif options.against:
            print(against(options.against, path, options.commands, options.rounds, options.compiled))
        elif options.index:
            print(on_index(path, options.rounds, options.copies))
        else:
            runs = on_text(path, options.spacy) if options.spacy else on_trees(path, options.commands)
            print(table(runs, options.rounds))


if __name__ == "__main__":
    main()
