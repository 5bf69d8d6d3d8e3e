"""What the lexicon's commands were asked for, and how they print it."""

from dataclasses import dataclass

import click

from ptb_args.cli.empty import explain_missing, frame_advice
from ptb_args.cli.options import (
    ignored,
)
from ptb_args.cli.running import Run
from ptb_args.cli.tables import table_of
from ptb_args.frames.levels import Detail
from ptb_args.lexicon.counts import Counts
from ptb_args.lexicon.lexicon import Lexicon, lexicon_of, wanted_lemmas
from ptb_args.lexicon.tables import FILLER_COLUMNS, FRAME_COLUMNS, NO_ARGUMENTS, STATISTICS, framed

_FRAME_WIDTH = 52


@dataclass(frozen=True)
class Asked:
    detail: Detail
    pos: tuple[str, ...] | None
    verbs: tuple[str, ...]
    frame: str | None
    phrasal: bool
    no_displaced: bool
    min_count: int
    form: str
    style: str | None
    min_share: float = 0
    by: str | None = None
    stats: bool = False
    wide: bool = False
    fillers: bool = False

    def check(self, run: Run) -> None:
        if self.wide and self.fillers:
            raise click.UsageError("--wide and --fillers are two different tables; choose one")
        if self.form != "table":
            ignored(run, f"with --format {self.form}", "style")
        if self.form == "json":
            ignored(run, "with --format json, which holds all the counts", "stats", "wide")
        elif self.fillers:
            ignored(run, "with --fillers", "detail", "frame", "min_share", "stats", "lexicalize")
        elif self.detail != "fine":
            ignored(run, f"with --detail {self.detail}", "lexicalize")

    def view(self, counts: Counts) -> Lexicon:
        return lexicon_of(counts).view(self.detail, phrasal=self.phrasal, displaced=not self.no_displaced, pos=self.pos)


def render(run: Run, counts: Counts, asked: Asked) -> str:
    whole, pos = asked.view(counts), asked.pos or counts.pos
    if asked.fillers and asked.form != "json":
        chosen = whole.select(asked.verbs)
        rows, columns = chosen.fillers(asked.min_count), list(FILLER_COLUMNS)
    else:
        chosen = whole.select(asked.verbs, asked.min_count, min_share=asked.min_share, frame=asked.frame)
        stats = asked.stats or (asked.frame is not None and asked.form == "table")
        rows = chosen.wide(asked.stats) if asked.wide else chosen.rows(stats)
        columns = ["lemma", "count"] if asked.wide else [*FRAME_COLUMNS, *STATISTICS * stats]
    lemmas = {entry.lemma for entry in whole.entries()}
    if not explain_missing(run.warn, lemmas, wanted_lemmas(asked.verbs), pos) and not rows:
        run.warn(_why_empty(whole, asked))
    if asked.form == "json":
        return chosen.to_json() + "\n"
    if asked.form == "table" and not (
        asked.style or asked.stats or asked.wide or asked.fillers or asked.frame is not None
    ):
        return _blocks(chosen, pos != ("verb",))
    return table_of(rows, list(framed(counts, "", "", dict.fromkeys(columns).items())), asked.form, asked.style)


def _why_empty(whole: Lexicon, asked: Asked) -> str:
    if asked.fillers:
        return f"no filler is known that occurs {asked.min_count} time(s) or more"
    if asked.frame is not None and not whole.select(asked.verbs, frame=asked.frame).entries():
        where = " with these words" * bool(asked.verbs)
        return f"the frame {asked.frame!r} does not occur{where}; {frame_advice(asked.frame, asked.detail)}"
    return f"no frame reaches --min-count {asked.min_count}" + f" and --min-share {asked.min_share}" * bool(
        asked.min_share
    )


def _blocks(chosen: Lexicon, with_pos: bool) -> str:
    """A block for each verb. One wide frame would stretch a single table for them all."""
    lines = []
    for entry in chosen.entries():
        lines.append(
            f"{entry.group}{': ' * bool(entry.group)}{entry.lemma} ({entry.count})" + f" {entry.pos}" * with_pos
        )
        width = min(_FRAME_WIDTH, max((len(each.frame or NO_ARGUMENTS) for each in entry.frames), default=0))
        for each in entry.frames:
            sample = f"{_around_verb(each.sentences[0])}  [{each.examples[0]}]".lstrip() if each.examples else ""
            lines.append(f"{each.count:7} {each.share:5.0%}  {each.frame or NO_ARGUMENTS:{width}}  {sample}")
        lines.append("")
    return "".join(f"{line}\n" for line in lines)


def _around_verb(sentence: str) -> str:
    words = sentence.split(" ")
    verb = next((i for i, word in enumerate(words) if len(word) > 2 and word[0] == word[-1] == "*"), 0)
    start, end = max(0, verb - 4), verb + 8
    return " ".join(["..."] * (start > 0) + words[start:end] + ["..."] * (end < len(words)))
