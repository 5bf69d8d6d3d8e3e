"""`ptb-args compare`."""

import json
import re
from dataclasses import asdict, dataclass, replace
from functools import partial
from html import escape
from typing import Any

import click

from ptb_args.cli.options import example, flag, form, rules_option, with_run
from ptb_args.cli.output import open_output, tsv
from ptb_args.cli.predpatt import given, predpatt_flags
from ptb_args.cli.running import PrintTrees, Run, Task
from ptb_args.compare.pairing import compare_sentence
from ptb_args.compare.results import Comparison, Pair, Verdict
from ptb_args.compare.summary import Summary, Tabulation
from ptb_args.errors import Warn
from ptb_args.frames.analysis import Analysis, FrameRules, frame_rules
from ptb_args.inputs.record import Record
from ptb_args.predpatt.options import ONE_PER_VERB, Options, options_from
from ptb_args.treebank.reading import read_record
from ptb_args.treebank.tree import Sentence

_TSV_COLUMNS = ("id", "index", "lemma", "verdict", "head", "status", "function", "cause", "words")
_MARKDOWN = ("github", "pipe")
# These pass their cells on as markup, and the cells hold the corpus's words.
_UNESCAPED = ("latex_raw", "unsafehtml")


@dataclass(frozen=True)
class _Compare(Task[Summary]):
    rules: FrameRules
    options: Options

    def compare(self, sentence: Sentence, warn: Warn) -> Comparison:
        return compare_sentence(sentence, Analysis(sentence, self.rules, keep=True), self.options)

    def start(self) -> Summary:
        return Summary()

    def add(self, result: Summary, record: Record, warn: Warn) -> None:
        result.add(self.compare(read_record(record, warn), warn))


def _checked_style(context: click.Context, parameter: click.Parameter, style: str) -> str:
    from tabulate import tabulate_formats

    known = [name for name in tabulate_formats if name not in _UNESCAPED]
    if style != "markdown" and style not in known:
        raise click.BadParameter(f"use one of markdown, {', '.join(known)}")
    return "github" if style == "markdown" else style


@click.command(epilog=example("compare --sample --disagreements", "compare wsj/ --use-traces --tablefmt latex"))
@rules_option
@predpatt_flags
@form("table", "tsv", "jsonl")
@flag("--disagreements", "List the sentences where the two differ.")
@click.option("--tablefmt", default="simple", callback=_checked_style, help="A style of tabulate: latex, github, ...")
@with_run
def compare(
    run: Run, rules: str, form: str, disagreements: bool, tablefmt: str, limit: int | None, **flags: Any
) -> None:
    """Compare the frames' arguments with PredPatt's.

    PredPatt runs with --resolve-relcl --cut unless those are turned off.
    """
    task, run = _Compare(frame_rules(rules), options_from(ONE_PER_VERB | given(flags))), replace(run, limit=limit)
    if form == "table" and not disagreements:
        with open_output(run.output) as write:
            write("\n".join(_table(table, tablefmt) for table in run.total(task).tables()))
    else:
        header = tsv([_TSV_COLUMNS]) if form == "tsv" else ""
        run.print(PrintTrees(partial(_render, task, form, disagreements, tablefmt)), header)


def _render(task: _Compare, form: str, only_disagreements: bool, style: str, sentence: Sentence, warn: Warn) -> str:
    found = task.compare(sentence, warn)
    if only_disagreements and not any(pair.cause for verb in found for pair in verb.pairs):
        return ""
    if form == "jsonl":
        record = {"id": found.id, "tokens": found.tokens, "verbs": list(map(asdict, found))}
        return json.dumps(record, ensure_ascii=False) + "\n"
    if form == "tsv":
        return tsv([row[column] for column in _TSV_COLUMNS] for row in found.rows())
    rows: list[tuple[str, ...]] = []
    for verb in found:
        if any(pair.cause for pair in verb.pairs):
            frame = "-" if verb.frame is None else verb.frame or "(no arguments)"
            rows.append((found.tokens[verb.index], _short(frame), _short(verb.pattern or "-"), ""))
            rows += [("", *_sides(pair, found), pair.cause or "") for pair in verb.pairs]
    title = f"{found.id}: {' '.join(found.tokens)}"
    return _table(Tabulation(title, ("verb", "frames", "PredPatt", "cause"), rows), style) + "\n"


def _sides(pair: Pair, found: Comparison) -> tuple[str, str]:
    if pair.verdict is Verdict.PREDPATT_ONLY:
        return "-", _short(f"{pair.relation}: {pair.words}")
    theirs = "-" if pair.predpatt_head is None else f"{pair.relation}: {found.tokens[pair.predpatt_head]}"
    return _short(f"{pair.function or pair.status}: {pair.words}"), theirs


def _short(text: str) -> str:
    return text if len(text) <= 44 else f"{text[:41]}..."


def _table(table: Tabulation, style: str) -> str:
    from tabulate import tabulate

    title, columns, rows = table
    if style in _MARKDOWN:
        title, rows = _as_markdown(title), [tuple(map(_as_markdown, row)) for row in rows]
    elif style == "html":
        title = f"<p>{escape(title)}</p>"
    elif style.startswith("latex"):
        title = f"% {title}"
    numeric = [all(re.fullmatch(r"[\d.]+|-", row[i]) for row in rows) for i in range(len(columns))]
    sides = ["right" if is_number else "left" for is_number in numeric] if rows else None
    gap = "\n\n" if style in _MARKDOWN else "\n"
    return f"{title}{gap}{tabulate(rows, columns, style, disable_numparse=True, colalign=sides)}\n"


def _as_markdown(text: str) -> str:
    return re.sub(r"[\\`*|<>\[\]$&~]|(?<!\w)_|_(?!\w)", r"\\\g<0>", text)
