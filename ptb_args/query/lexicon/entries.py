"""Counts as seen at one level of detail."""

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from ptb_args.analyse.frames.analysis import PARTS_OF_SPEECH
from ptb_args.analyse.frames.levels import Detail
from ptb_args.analyse.frames.notation import at_detail
from ptb_args.query.lexicon.counts import Counts, Example, first_examples
from ptb_args.query.lexicon.statistics import delta_p, g2, wilson
from ptb_args.read.inputs.record import group_order


@dataclass(frozen=True, slots=True)
class FrameCount:
    """`examples` are sentence ids, and `sentences` their words with the verb between asterisks. None is unknown."""

    frame: str
    count: int
    share: float
    examples: tuple[str, ...]
    sentences: tuple[str, ...]
    passive: int | None = None
    displaced: int | None = None
    # These two depend on the rest of the lexicon.
    g2: float | None = field(default=None, compare=False)
    delta_p: float | None = field(default=None, compare=False)
    _total: int | None = field(default=None, compare=False, repr=False)

    @property
    def interval(self) -> tuple[float, float]:
        """Wilson's 95% interval of the share."""
        return wilson(self.count, self._total or round(self.count / self.share))


@dataclass(frozen=True, slots=True)
class Entry:
    lemma: str
    count: int
    frames: tuple[FrameCount, ...]
    passive: int | None = None
    displaced: int | None = None
    pos: str = "verb"
    group: str = ""


class View(NamedTuple):
    detail: Detail = "fine"
    phrasal: bool = False


@dataclass(slots=True)
class _Sum:
    count: int = 0
    passive: int | None = 0
    displaced: int | None = 0
    examples: list[Example] = field(default_factory=list)

    def add(self, count: int, passive: bool | None, displaced: bool | None) -> None:
        self.count += count
        self.passive = None if passive is None or self.passive is None else self.passive + count * passive
        self.displaced = None if displaced is None or self.displaced is None else self.displaced + count * displaced


def entries_of(counts: Counts, view: View) -> list[Entry]:
    """Returns the entries by group and part of speech, and within those the commonest first.

    Each such part is a lexicon of its own.
    """
    words: dict[tuple[str, str, str], tuple[_Sum, dict[str, _Sum]]] = {}
    for use, tally in counts.uses.items():
        key = (use.group, use.pos, use.name(view.phrasal))
        total, frames = words.get(key) or words.setdefault(key, (_Sum(), {}))
        total.add(tally.occurrences, use.passive, use.displaced)
        for frame in at_detail(use.frames, view.detail):
            each = frames.get(frame) or frames.setdefault(frame, _Sum())
            each.add(tally.count, use.passive, use.displaced)
            each.examples += tally.examples

    sizes: Counter[tuple[str, ...]] = Counter()
    for (group, pos, _), (total, frames) in words.items():
        sizes[group, pos] += total.count
        for frame, each in frames.items():
            # An older file cannot tell that two conjuncts' frames, now spelled alike, were one occurrence.
            each.count = min(each.count, total.count)
            sizes[group, pos, frame] += each.count

    entries = []
    for (group, pos, name), (total, frames) in words.items():
        if not total.count:
            continue
        found = []
        for frame, each in sorted(frames.items(), key=lambda item: (-item[1].count, item[0])):
            table = (each.count, total.count, sizes[group, pos, frame] - each.count, sizes[group, pos] - total.count)
            g, delta = (g2(*table), delta_p(*table)) if counts.is_whole else (None, None)
            examples = first_examples(each.examples)
            ids, texts = tuple([one.id for one in examples]), tuple([one.text for one in examples])
            share = each.count / total.count
            marks = (each.passive, each.displaced)
            found.append(FrameCount(frame, each.count, share, ids, texts, *marks, g, delta, total.count))
        entries.append(Entry(name, total.count, tuple(found), total.passive, total.displaced, pos, group))
    return sorted(entries, key=lambda e: (group_order(e.group), PARTS_OF_SPEECH.index(e.pos), -e.count, e.lemma))
