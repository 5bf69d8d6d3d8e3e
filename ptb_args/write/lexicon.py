"""A lexicon and a concordance as text to read: blocks of frames, and lines of context."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from unicodedata import combining, east_asian_width

from ptb_args.analyse.frames.levels import NO_ARGUMENTS, Detail
from ptb_args.core.errors import Warn
from ptb_args.core.tables import Row, RowTable
from ptb_args.query.lexicon.concordance import SEARCH_COLUMNS
from ptb_args.query.lexicon.counts import EXAMPLES, Counts
from ptb_args.query.lexicon.lexicon import POOLED_FILLERS, Lexicon, viewed
from ptb_args.query.lexicon.selection import COLUMN_OF_DETAIL, Selection
from ptb_args.read.inputs.where import Condition
from ptb_args.write.tables import table_text
from ptb_args.write.whole_files import Write

_FRAME_WIDTH = 52
_CONTEXT_WIDTH = 36  # Characters on either side of the verb, in a concordance.
_ID_WIDTH = 12


@dataclass(frozen=True)
class LexiconLayout:
    form: str
    style: str | None
    by: str | None
    stats: bool
    wide: bool
    fillers: bool

    def shows_blocks(self, selection: Selection) -> bool:
        return self.form == "table" and not (self.style or self.stats or self.wide or self.fillers or selection.frames)

    def examples(self, selection: Selection) -> int:
        """How many examples this layout shows of each frame."""
        if self.form == "json":
            return EXAMPLES
        return 1 if self.shows_blocks(selection) else 0

    @property
    def needs_fillers(self) -> bool:
        return self.fillers or self.form == "json"


def lexicon_text(
    counts: Counts, selection: Selection, layout: LexiconLayout, warn: Warn, where: Collection[Condition] = ()
) -> str:
    """Returns what the commands print, and gives the hints. `where` has the conditions that were met."""
    whole = viewed(counts, selection)
    stats = layout.stats or (bool(selection.frames) and layout.form == "table" and not layout.fillers)
    if layout.fillers and layout.form != "json":
        if selection.frames and not counts.has_fillers_by_frame:
            warn(POOLED_FILLERS)
            selection = replace(selection, frames=())
        chosen = whole.select(selection.verbs, frame=selection.frames, quiet=True)
        rows = chosen.fillers(selection.min_count, min_share=selection.min_share, stats=stats)
    else:
        chosen = whole.select(
            selection.verbs, selection.min_count, min_share=selection.min_share, frame=selection.frames, quiet=True
        )
        rows = chosen.wide(layout.stats) if layout.wide else chosen.rows(stats)
    lemmas = {use.name(selection.phrasal) for use in counts.uses if use.pos in (selection.pos or counts.pos)}
    if not selection.explain(warn, lemmas | counts.other_names, not rows, where) and not rows:
        warn(_why_empty(whole, selection, layout))
    if layout.form == "json":
        return chosen.to_json() + "\n"
    if layout.shows_blocks(selection):
        return _blocks(chosen, (selection.pos or counts.pos) != ("verb",))
    return table_text(rows, layout.form, layout.style)


def _why_empty(whole: Lexicon, selection: Selection, layout: LexiconLayout) -> str:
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


class ConcordancePrinter:
    """Prints the rows of a search with their verbs one under another. The ids get more room as they grow longer."""

    def __init__(self, write: Write, detail: Detail) -> None:
        self._write, self._column = write, COLUMN_OF_DETAIL[detail]
        self._id_width = _ID_WIDTH

    def add(self, rows: RowTable) -> None:
        for row in rows:
            self._id_width = max(self._id_width, len(row["id"]))
            self._write(_line(row, self._column, self._id_width))


def _line(row: Row, frame_column: str, id_width: int) -> str:
    left = " ".join(reversed(_fitting(row["left"].split(" ")[::-1])))
    right = " ".join(_fitting([f"*{row['verb']}*", *row["right"].split(" ")], at_least=1))
    frame = row[frame_column] or NO_ARGUMENTS
    notes = [frame, row["voice"] == "passive" and "passive", row["displaced"] and "displaced"]
    notes += [value for name, value in row.items() if name not in SEARCH_COLUMNS]
    context = f"{' ' * (_CONTEXT_WIDTH - _width(left))}{left} {right}{' ' * (_CONTEXT_WIDTH - _width(right))}"
    return f"{row['id']:{id_width}} {context}  {'  '.join(filter(None, notes))}\n"


def _fitting(words: list[str], at_least: int = 0) -> list[str]:
    """Returns as many whole words as the column holds."""
    size = -1
    for count, word in enumerate(words):
        size += _width(word) + 1
        if size > _CONTEXT_WIDTH:
            return words[: max(count, at_least)]
    return words


def _width(text: str) -> int:
    """How many columns the text takes in a terminal."""
    if text.isascii():
        return len(text)
    return sum(2 if east_asian_width(each) in "WF" else 1 for each in text if not combining(each))
