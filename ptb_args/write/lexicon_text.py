"""How the lexicon's commands print it."""

from collections.abc import Collection
from dataclasses import dataclass, replace

import click

from ptb_args.analyse.frames.levels import NO_ARGUMENTS
from ptb_args.api.running import Run
from ptb_args.cli.options import ignored
from ptb_args.query.lexicon.counts import EXAMPLES, Counts
from ptb_args.query.lexicon.lexicon import POOLED_FILLERS, Lexicon, viewed
from ptb_args.query.lexicon.selection import Selection
from ptb_args.read.inputs.where import Condition
from ptb_args.write.tables import table_of

_FRAME_WIDTH = 52


@dataclass(frozen=True)
class Layout:
    form: str
    style: str | None
    by: str | None
    stats: bool
    wide: bool
    fillers: bool

    def shows_blocks(self, selection: Selection) -> bool:
        return self.form == "table" and not (self.style or self.stats or self.wide or self.fillers or selection.frames)

    def examples(self, selection: Selection) -> int:
        """How many it shows of each frame."""
        if self.form == "json":
            return EXAMPLES
        return 1 if self.shows_blocks(selection) else 0

    @property
    def needs_fillers(self) -> bool:
        return self.fillers or self.form == "json"

    def checked(self, run: Run, selection: Selection) -> "Layout":
        if self.wide and self.fillers:
            raise click.UsageError("--wide and --fillers are two different tables; choose one")
        if self.form == "json":
            ignored(run, "with --format json, which holds all the counts", "stats", "wide")
        elif selection.detail != "fine":
            ignored(run, f"with --detail {selection.detail}", "lexicalize")
        return self


def render(run: Run, counts: Counts, selection: Selection, layout: Layout, where: Collection[Condition] = ()) -> str:
    """`where` has the conditions of --where, for the hints."""
    whole = viewed(counts, selection)
    stats = layout.stats or (bool(selection.frames) and layout.form == "table" and not layout.fillers)
    if layout.fillers and layout.form != "json":
        if selection.frames and not counts.has_fillers_by_frame:
            run.warn(POOLED_FILLERS)
            selection = replace(selection, frames=())
        chosen = whole.select(selection.verbs, frame=selection.frames, quiet=True)
        rows = chosen.fillers(selection.min_count, min_share=selection.min_share, stats=stats)
    else:
        chosen = whole.select(
            selection.verbs, selection.min_count, min_share=selection.min_share, frame=selection.frames, quiet=True
        )
        rows = chosen.wide(layout.stats) if layout.wide else chosen.rows(stats)
    lemmas = {use.name(selection.phrasal) for use in counts.uses if use.pos in (selection.pos or counts.pos)}
    if not selection.explain(run.warn, lemmas | counts.other_names, not rows, where) and not rows:
        run.warn(_why_empty(whole, selection, layout))
    if layout.form == "json":
        return chosen.to_json() + "\n"
    if layout.shows_blocks(selection):
        return _blocks(chosen, (selection.pos or counts.pos) != ("verb",))
    return table_of(rows, rows.columns, layout.form, layout.style)


def _why_empty(whole: Lexicon, selection: Selection, layout: Layout) -> str:
    if not whole.select(selection.verbs, quiet=True).entries():
        return "no occurrence is left by --voice or --no-displaced"
    if selection.frames and not whole.select(frame=selection.frames, quiet=True).entries():
        return f"the frame {selection.frames[0]!r} does not occur; spell it as `lexicon` does at this --detail"
    share = f" and --min-share {selection.min_share}" if selection.min_share else ""
    return f"no {'filler' if layout.fillers else 'frame'} reaches --min-count {selection.min_count}{share}"


def _blocks(chosen: Lexicon, with_pos: bool) -> str:
    """A block for each verb. One wide frame would stretch a single table for them all."""
    lines = []
    for entry in chosen.entries():
        group = f"{entry.group}: " if entry.group else ""
        pos = f" {entry.pos}" if with_pos else ""
        lines.append(f"{group}{entry.lemma} ({entry.count}){pos}")
        width = min(_FRAME_WIDTH, max((len(each.frame or NO_ARGUMENTS) for each in entry.frames), default=0))
        for each in entry.frames:
            sample = f"{_around_verb(each.sentences[0])}  [{each.examples[0]}]".lstrip() if each.examples else ""
            lines.append(f"{each.count:7} {each.share:5.0%}  {each.frame or NO_ARGUMENTS:{width}}  {sample}".rstrip())
        lines.append("")
    return "".join(f"{line}\n" for line in lines)


def _around_verb(sentence: str) -> str:
    words = sentence.split(" ")
    verb = next((i for i, word in enumerate(words) if len(word) > 2 and word[0] == word[-1] == "*"), 0)
    start, end = max(0, verb - 4), verb + 8
    before = "... " if start > 0 else ""
    after = " ..." if end < len(words) else ""
    return before + " ".join(words[start:end]) + after
