"""`ptb-args lexicon`, `merge` and `contrast`."""

from dataclasses import dataclass
from typing import Any

import click

from ptb_args.cli.lexicon_text import Asked, render
from ptb_args.cli.options import (
    choice,
    chosen_rules,
    example,
    flag,
    form,
    ignored,
    lexicalize_option,
    pos_option,
    rules_option,
    style_option,
    together,
    verb_option,
    with_run,
    with_trees,
)
from ptb_args.cli.running import Notes, Run, Task
from ptb_args.cli.tables import table_of
from ptb_args.errors import InputError
from ptb_args.frames.analysis import Analysis, FrameRules
from ptb_args.frames.levels import DETAILS
from ptb_args.frames.notation import Lexicalization
from ptb_args.inputs.content import Content
from ptb_args.inputs.decoding import text_blocks
from ptb_args.inputs.record import Record
from ptb_args.inputs.sources import Source, folder_names, sample_path
from ptb_args.lexicon.counts import Counts
from ptb_args.lexicon.lexicon import frame_spelled, new_counts
from ptb_args.lexicon.occurrences import occurrences_in
from ptb_args.lexicon.storage import from_json
from ptb_args.lexicon.tables import CONTRAST_COLUMNS
from ptb_args.sources.reading import read_record

view_options = together(
    choice("--detail", DETAILS, "Frames as the trees spell them, in one spelling, or as one of eleven classes."),
    pos_option,
    verb_option,
    click.option("--frame", metavar="TEXT", help="Only this frame, spelled at the chosen detail."),
    flag("--phrasal", "A verb with its particle is an entry of its own."),
    flag("--no-displaced", "Leave out occurrences with a fronted, questioned or relativized argument."),
)
_min_count = click.option(
    "--min-count", type=click.IntRange(0), default=1, metavar="N", help="Only frames seen N times."
)
_table_options = together(
    view_options,
    _min_count,
    click.option(
        "--min-share", type=click.FloatRange(0, 1), default=0.0, metavar="X", help="Only frames with this share."
    ),
    click.option("--by", type=click.Choice(["file", "folder"]), help="Count each text or genre apart."),
    flag("--stats", "Add passives, intervals and measures of attraction."),
    flag("--wide", "A row for each verb, with a column of shares for each frame."),
    flag("--fillers", "List the words that fill each slot."),
    form("table", "tsv", "csv", "json"),
    style_option,
)


@dataclass(frozen=True)
class _Count(Task[Counts]):
    rules: FrameRules
    level: Lexicalization
    by: str | None
    folders: dict[str, str]  # Each file's.
    with_fillers: bool

    def start(self) -> Counts:
        return new_counts(self.rules, self.level, self.by, self.with_fillers)

    def add(self, result: Counts, record: Record, notes: Notes) -> None:
        analysis = Analysis(read_record(record, notes.warn), self.rules)
        group = "" if not self.by else record.id.rpartition("-")[0] if self.by == "file" else self.folders[record.file]
        result.add_sentence(occurrences_in(analysis, self.level, group))


def _count(run: Run, rules: str, level: Lexicalization, asked: Asked) -> Counts:
    with_fillers = asked.fillers or asked.form == "json"
    folders = folder_names(run.sources) if asked.by == "folder" else {}
    return run.total(_Count(chosen_rules(run, rules, asked.pos), level, asked.by, folders, with_fillers))


@click.command(
    epilog=example("lexicon --sample --verb give", "lexicon nltk:treebank --detail class --wide -o biases.csv")
)
@rules_option
@lexicalize_option
@_table_options
@with_trees
def lexicon(run: Run, rules: str, lexicalize: Lexicalization, **options: Any) -> None:
    """Count each verb's frames: a subcategorization lexicon."""
    asked = Asked(**options)
    asked.check(run)
    with run.open() as write:
        write(render(run, _count(run, rules, lexicalize, asked), asked))


@click.command(epilog=example("merge news.json speech.json -o all.json", "merge all.json --detail coarse --stats"))
@_table_options
@with_run
def merge(run: Run, **options: Any) -> None:
    """Add up lexicons that were saved as JSON."""
    asked = Asked(**options)
    asked.check(run)
    is_sample = [source.name for source in run.sources] == [sample_path()]
    run.wanted = run.wanted if is_sample else frozenset({Content.LEXICON})
    with run.open(Content.LEXICON if asked.form == "json" else None) as write:
        total = _count(run, "auto", "partial", asked) if is_sample else _add_up(run, _saved(run), asked.by)
        write(render(run, total, asked))


def _saved(run: Run) -> list[Source]:
    ignored(run, "on saved lexicons, which one process reads", "jobs", "scheduler")
    wanted = [s for s in run.sources if not s.in_folder or (s.size and s.name.endswith((".json", ".json.gz")))]
    if not wanted:
        raise InputError("no lexicons in the input; make them with `ptb-args lexicon --format json`")
    if len(wanted) < len(run.sources):
        run.warn(f"skipped {len(run.sources) - len(wanted)} file(s) that are hidden, backups or output, or not JSON")
    return wanted


def _add_up(run: Run, sources: list[Source], by: str | None) -> Counts:
    """With --by, a lexicon keeps the groups that it was saved with. One without any is a group itself."""
    total, folders = Counts(), folder_names(sources)
    for source in sources:
        try:
            counts, _ = from_json("".join(text_blocks(source, run.encoding, run.warn)))
            if bool(counts.by) != bool(by):
                group = "" if not by else source.stem if by == "file" else folders[source.name]
                counts = counts.regrouped(group, by)
            total += counts
        except InputError as error:
            if not run.skip_bad:
                raise error.at(source.name, None) from None
            run.warn(f"skipped {error.at(source.name, None)}")
    return total


@click.command(epilog=example("contrast news.json speech.json --detail class --min-count 5"))
@view_options
@_min_count
@form("table", "tsv", "csv", "jsonl")
@style_option
@with_run
def contrast(run: Run, **options: Any) -> None:
    """Show where two saved lexicons use a verb differently.

    g2 is positive where the first has the greater share.
    """
    asked = Asked(**options)
    asked.check(run)
    if len(run.sources) != 2:
        raise click.UsageError("give two lexicons that were saved with `ptb-args lexicon --format json`")
    run.wanted = frozenset({Content.LEXICON})
    with run.open() as write:
        first, second = (asked.view(_add_up(run, [source], None)) for source in _saved(run))
        frame = None if asked.frame is None else frame_spelled(asked.frame, asked.detail)
        shared = first.select(asked.verbs).contrast(second)
        rows = [r for r in shared if r["count_a"] + r["count_b"] >= asked.min_count and frame in (None, r["frame"])]
        write(table_of(rows, CONTRAST_COLUMNS, asked.form, asked.style))
    if not rows:
        lacking = f"no word{' that was asked for' * bool(asked.verbs)} occurs in both lexicons"
        run.warn("no frame is left by --frame or --min-count" if shared else lacking)
