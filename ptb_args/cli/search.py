"""`ptb-args search`."""

from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass
from unicodedata import combining, east_asian_width

import click

from ptb_args.cli.formats import delimited, json_lines, table_of
from ptb_args.cli.help import command
from ptb_args.cli.options import (
    chosen_rules,
    flag,
    form,
    ignored,
    lexicalize_option,
    rules_option,
    style_option,
    with_trees,
)
from ptb_args.cli.running import Notes, Run, Task
from ptb_args.cli.selecting import OF_FRAMES, meta_option, with_selection
from ptb_args.cli.stored import checked_scope, store_of
from ptb_args.corpus import read_record
from ptb_args.drawing import Row
from ptb_args.frames.analysis import Analysis, FrameRules
from ptb_args.frames.levels import NO_ARGUMENTS
from ptb_args.frames.notation import Lexicalization
from ptb_args.inputs.record import Record
from ptb_args.lexicon.concordance import SEARCH_COLUMNS, Lines, Query, lines_in
from ptb_args.lexicon.selection import Selection
from ptb_args.occurrences.facts import Analysed
from ptb_args.occurrences.finding import occurrences_in

_WIDTH = 36  # Characters of context in a table.
_ID_WIDTH = 12


@dataclass(frozen=True)
class _Search(Task[Lines]):
    rules: FrameRules
    level: Lexicalization
    query: Query

    def start(self) -> Lines:
        return Lines(self.query)

    def add(self, result: Lines, record: Record, notes: Notes) -> None:
        analysis = Analysis(read_record(record, notes.warn), self.rules)
        result.add(map(Analysed, occurrences_in(analysis, self.level)))


@command("search --sample --verb give", "search parsed.conllu --voice passive --random 50 --arguments -o check.csv")
@rules_option
@lexicalize_option
@with_selection(*OF_FRAMES, "filler")
@click.option("--random", "size", type=click.IntRange(1), metavar="N", help="Only N lines, drawn at random.")
@click.option("--seed", type=int, default=0, metavar="S", show_default=True, help="The same seed draws the same lines.")
@flag("--arguments", "Add columns that describe the subject and the arguments.")
@meta_option
@form("table", "tsv", "csv", "jsonl")
@style_option
@click.option("--reference", is_flag=True, hidden=True)
@with_trees
def search(
    run: Run,
    rules: str,
    lexicalize: Lexicalization,
    selection: Selection,
    size: int | None,
    seed: int,
    arguments: bool,
    meta: tuple[str, ...],
    form: str,
    style: str | None,
) -> None:
    """List occurrences in their context: a concordance."""
    query = Query(selection, size, seed, arguments, meta)
    task, total = _Search(chosen_rules(run, rules, selection.pos), lexicalize, query), Lines(query)
    run.keys, run.verbs, run.may_matter = meta, selection.verbs, selection.spotter()
    store = store_of(run)
    scope = checked_scope(run, store, selection) if store else None
    if size is None:
        ignored(run, "without --random", "seed")
    # A sample and a full table need all lines first. Anything else is printed as it comes.
    is_table = form == "table" and bool(style or arguments)
    header, width = delimited([query.columns()], form) if form in ("tsv", "csv") else "", _ID_WIDTH
    with (
        run.open() as write,
        closing(lines_in(store, scope, query) if store and scope else run.results(task)) as results,
    ):
        for rows in _batches(total, results, is_whole=bool(size or is_table)):
            if is_table:
                write(table_of(rows, (), form, style))
            elif form == "table":
                for row in rows:
                    width = max(width, len(row["id"]))
                    write(_line(row, selection, width))
            else:
                write(json_lines(rows) if form == "jsonl" else header + delimited((row.values() for row in rows), form))
            header = ""
    total.explain(run.warn)


def _batches(total: Lines, results: Iterator[Lines], is_whole: bool) -> Iterator[list[Row]]:
    for lines in results:
        total += lines
        if not is_whole:
            yield total.take()
    yield total.take()


def _line(row: Row, selection: Selection, id_width: int) -> str:
    left = " ".join(reversed(_fitting(row["left"].split(" ")[::-1])))
    right = " ".join(_fitting([f"*{row['verb']}*", *row["right"].split(" ")], at_least=1))
    frame = row["frame" if selection.detail == "fine" else selection.detail] or NO_ARGUMENTS
    notes = [frame, row["voice"] == "passive" and "passive", row["displaced"] and "displaced"]
    notes += [value for name, value in row.items() if name not in SEARCH_COLUMNS]
    context = f"{' ' * (_WIDTH - _width(left))}{left} {right}{' ' * (_WIDTH - _width(right))}"
    return f"{row['id']:{id_width}} {context}  {'  '.join(filter(None, notes))}\n"


def _fitting(words: list[str], at_least: int = 0) -> list[str]:
    """As many whole words as the column holds."""
    size = -1
    for count, word in enumerate(words):
        size += _width(word) + 1
        if size > _WIDTH:
            return words[: max(count, at_least)]
    return words


def _width(text: str) -> int:
    """In a terminal."""
    return (
        len(text)
        if text.isascii()
        else sum(0 if combining(c) else 2 if east_asian_width(c) in "WF" else 1 for c in text)
    )
