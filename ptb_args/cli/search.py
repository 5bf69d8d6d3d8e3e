"""`ptb-args search`."""

from collections.abc import Iterator
from contextlib import closing
from unicodedata import combining, east_asian_width

import click

from ptb_args.analyse.frames.levels import NO_ARGUMENTS
from ptb_args.analyse.frames.notation import Lexicalization
from ptb_args.api.running import Run
from ptb_args.cli.asking import data_of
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
from ptb_args.cli.selecting import OF_FRAMES, columns_option, match_option, meta_option, with_selection
from ptb_args.core.drawing import Row
from ptb_args.core.treebank.matching import Matcher
from ptb_args.query.lexicon.concordance import SEARCH_COLUMNS, Lines, Search, search_columns
from ptb_args.query.lexicon.selection import Selection
from ptb_args.write.tables import RowWriter, table_of, with_truth_in_words

_WIDTH = 36  # Characters of context in a table.
_ID_WIDTH = 12


@command(
    "search --sample --verb give",
    "search --sample --where stranded=true --columns id,lemma,sentence",
    "search parsed.conllu --voice passive --random 50 --arguments -o check.csv",
)
@rules_option
@lexicalize_option
@with_selection(*OF_FRAMES, "filler")
@click.option("--random", "size", type=click.IntRange(1), metavar="N", help="Only N lines, drawn at random.")
@click.option("--seed", type=int, default=0, metavar="S", show_default=True, help="The same seed draws the same lines.")
@flag("--arguments", "Add columns that describe the subject and the arguments.")
@match_option
@columns_option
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
    matcher: Matcher | None,
    columns: tuple[str, ...],
    meta: tuple[str, ...],
    form: str,
    style: str | None,
) -> None:
    """List occurrences in their context: a concordance."""
    chosen = chosen_rules(run, rules, selection.pos)
    if size is None:
        ignored(run, "without --random", "seed")
    if columns:
        ignored(run, "with --columns", "arguments")
    # A sample and a full table need all lines first. Anything else is printed as it comes.
    is_table = form == "table" and bool(style or arguments or columns)
    with run.open() as write:
        data = data_of(run, chosen, lexicalize)
        question = Search(selection, search_columns(data, arguments, columns, meta), size, seed, matcher)
        total, writer, width = question.start(), RowWriter(write, question.shown.keys, form), _ID_WIDTH
        with closing(data.answers(question)) as answers:
            for rows in _batches(total, answers, is_whole=bool(size or is_table)):
                if is_table:
                    write(table_of(with_truth_in_words(rows) if columns else rows, (), form, style))
                elif form == "table":
                    for row in rows:
                        width = max(width, len(row["id"]))
                        write(_line(row, selection, width))
                else:
                    writer.add(rows)
    question.explain(total, data, run.warn)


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
    if text.isascii():
        return len(text)
    return sum(2 if east_asian_width(each) in "WF" else 1 for each in text if not combining(each))
