"""`ptb-args search`."""

from contextlib import closing
from dataclasses import dataclass
from typing import Any

import click

from ptb_args.cli.empty import explain_missing, frame_advice
from ptb_args.cli.lexicon import view_options
from ptb_args.cli.options import (
    chosen_rules,
    example,
    form,
    ignored,
    lexicalize_option,
    rules_option,
    style_option,
    with_trees,
)
from ptb_args.cli.running import Notes, Run, Task
from ptb_args.cli.tables import delimited, json_lines, table_of
from ptb_args.frames.analysis import Analysis, FrameRules
from ptb_args.frames.levels import Detail
from ptb_args.frames.notation import Lexicalization
from ptb_args.inputs.record import Record
from ptb_args.lexicon.concordance import SEARCH_COLUMNS, Lines, Query
from ptb_args.lexicon.lexicon import frame_spelled, wanted_lemmas
from ptb_args.lexicon.occurrences import occurrences_in
from ptb_args.lexicon.tables import NO_ARGUMENTS, Row
from ptb_args.sources.reading import read_record

_WIDTH = 36  # Characters of context in a table.


@dataclass(frozen=True)
class _Search(Task[Lines]):
    rules: FrameRules
    level: Lexicalization
    query: Query
    size: int | None
    seed: int

    def start(self) -> Lines:
        return Lines(self.size, self.seed)

    def add(self, result: Lines, record: Record, notes: Notes) -> None:
        found = occurrences_in(Analysis(read_record(record, notes.warn), self.rules), self.level)
        notes.lemmas.update([each.use.name(self.query.phrasal) for each in found])
        result.add(self.query, found, self.rules.pos != ("verb",))


@click.command(
    epilog=example("search --sample --verb give", "search nltk:treebank --voice passive --random 50 -o check.csv")
)
@rules_option
@lexicalize_option
@view_options
@click.option("--voice", type=click.Choice(["active", "passive"]), help="Only this voice.")
@click.option("--filler", metavar="LEMMA", help="Only where this word heads the subject or an argument.")
@click.option("--random", "size", type=click.IntRange(1), metavar="N", help="Only N lines, drawn at random.")
@click.option("--seed", type=int, default=0, metavar="S", show_default=True, help="The same seed draws the same lines.")
@form("table", "tsv", "csv", "jsonl")
@style_option
@with_trees
def search(
    run: Run, rules: str, detail: Detail, size: int | None, form: str, style: str | None, **options: Any
) -> None:
    """List occurrences in their context: a concordance."""
    frame = None if options["frame"] is None else frame_spelled(options["frame"], detail)
    verbs = frozenset(wanted_lemmas(options["verbs"]))
    query = Query(
        verbs, frame, detail, options["voice"], options["filler"], options["phrasal"], not options["no_displaced"]
    )
    task = _Search(chosen_rules(run, rules, options["pos"]), options["lexicalize"], query, size, options["seed"])
    if size is None:
        ignored(run, "without --random", "seed")
    if form != "table":
        ignored(run, f"with --format {form}", "style")
        style = None
        if frame is None:
            ignored(run, f"without --frame, as --format {form} shows every level", "detail")
    count = 0
    with run.open() as write, closing(run.results(task)) as results:
        if form in ("tsv", "csv"):
            write(delimited([SEARCH_COLUMNS + ("pos",) * (task.rules.pos != ("verb",))], form))
        # A sample and a styled table need all lines first. Anything else is printed as it comes.
        for lines in [run.total(task)] if size or style else results:
            rows = lines.rows()
            count += len(rows)
            write(table_of(rows, (), form, style) if style else _text(rows, form, detail))
    if not explain_missing(run.warn, run.lemmas, verbs, task.rules.pos) and not count:
        run.warn(
            "no occurrence fits all the options"
            + (f"; as for the frame, {frame_advice(frame, detail)}" if frame else "")
        )


def _text(rows: list[Row], form: str, detail: Detail) -> str:
    if form == "jsonl":
        return json_lines(rows)
    if form != "table":
        return delimited((row.values() for row in rows), form)
    lines = []
    for row in rows:
        left, right = row["left"][-_WIDTH:], f"*{row['verb']}* {row['right']}"[:_WIDTH]
        frame = row["frame" if detail == "fine" else detail] or NO_ARGUMENTS
        notes = ["passive"] * (row["voice"] == "passive") + ["displaced"] * row["displaced"] + [row.get("pos")]
        lines.append(f"{row['id']:12} {left:>{_WIDTH}} {right:{_WIDTH}}  {'  '.join([frame, *filter(None, notes)])}\n")
    return "".join(lines)
