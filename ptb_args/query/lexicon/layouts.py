"""The lexicon as rows: plain, with statistics, wide, by filler, and against another."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from ptb_args.analyse.frames.analysis import PARTS_OF_SPEECH
from ptb_args.analyse.frames.levels import NO_ARGUMENTS
from ptb_args.analyse.frames.notation import at_detail
from ptb_args.core.errors import python_warning
from ptb_args.core.tables import Row
from ptb_args.query.lexicon.counts import Counts, Filling
from ptb_args.query.lexicon.entries import Entry, View
from ptb_args.query.lexicon.statistics import FEWEST_UNITS, design_effect, few_units_warning, g2, log_dice, wilson
from ptb_args.query.occurrences.finding import entry_name

FRAME_COLUMNS = ("lemma", "frame", "count", "share")
STATISTICS = ("passive", "displaced", "low", "high", "g2", "delta_p")
FILLER_COLUMNS = ("lemma", "slot", "filler", "count", "log_dice")
CONTRAST_COLUMNS = ("lemma", "frame", "count_a", "count_b", "share_a", "share_b", "g2")
CONTRAST_TOTALS = ("total_a", "total_b")


def framed(counts: Counts, group: str, pos: str, cells: Iterable[tuple[str, Any]]) -> Row:
    """The group comes first and the part of speech last, if the lexicon has several."""
    row = ({"group": group} if counts.by else {}) | dict(cells)
    return row | {"pos": pos} if set(counts.pos) - {"verb"} else row


def frame_rows(counts: Counts, entries: list[Entry], stats: bool, view: View) -> list[Row]:
    units = _units_of_entries(counts, view) if stats else {}
    rows, thin = [], []
    for entry in entries:
        own_units = units.get((entry.group, entry.pos, entry.lemma), {})
        if 0 < len(own_units) < FEWEST_UNITS:
            thin.append(entry.lemma)
        for each in entry.frames:
            cells: list[object] = [entry.lemma, each.frame, each.count, each.share]
            if stats:
                effect = design_effect([(unit[each.frame], unit[None]) for unit in own_units.values()])
                interval = wilson(each.count / effect, entry.count / effect)
                cells += [each.passive, each.displaced, *interval, each.g2, each.delta_p]
            rows.append(framed(counts, entry.group, entry.pos, zip(FRAME_COLUMNS + STATISTICS, cells, strict=False)))
    if thin:
        python_warning(few_units_warning(list(dict.fromkeys(thin))))
    return rows


def _units_of_entries(counts: Counts, view: View) -> Mapping[tuple[str, str, str], Mapping[str, Counter[str | None]]]:
    """For each entry and each of its units, the count of each frame, and under None that of the word."""
    found: dict[tuple[str, str, str], dict[str, Counter[str | None]]] = defaultdict(lambda: defaultdict(Counter))
    for (use, unit), count in sorted(counts.by_unit.items(), key=lambda item: item[0][1]):
        if use in counts.uses:
            for frame in (None, *at_detail(use.frames, view.detail)):
                found[use.group, use.pos, use.name(view.phrasal)][unit][frame] += count
    return found


def wide_rows(counts: Counts, entries: list[Entry], frames: Iterable[str], stats: bool) -> list[Row]:
    rows = []
    for entry in entries:
        shares = {each.frame: each.share for each in entry.frames}
        cells: list[tuple[str, Any]] = [("lemma", entry.lemma), ("count", entry.count)]
        cells += [(frame or NO_ARGUMENTS, shares.get(frame, 0.0)) for frame in frames]
        if stats:
            cells += [("passive", entry.passive), ("displaced", entry.displaced)]
        rows.append(framed(counts, entry.group, entry.pos, cells))
    return rows


def filler_rows(
    counts: Counts, entries: list[Entry], phrasal: bool, is_wanted: Callable[[Filling], bool]
) -> list[tuple[Row, float]]:
    """Returns each filler's row with its share of the slot.

    In the order of the entries; within one, its commonest slot first.
    """
    pairs: Counter[tuple[str, str, str, str, str]] = Counter()
    slots: Counter[tuple[str, ...]] = Counter()
    words: Counter[tuple[str, ...]] = Counter()
    rank = {(entry.group, entry.pos, entry.lemma): n for n, entry in enumerate(entries)}
    for each, count in (counts.fillers or {}).items():
        entry = (each.group, each.pos, entry_name(each.lemma, each.particle, phrasal))
        words[each.group, each.pos, each.filler] += count
        if entry in rank and is_wanted(each):
            pairs[*entry, each.slot, each.filler] += count
            slots[*entry, each.slot] += count

    def place(pair: tuple[str, str, str, str, str]) -> tuple[object, ...]:
        group, pos, name, slot, filler = pair
        return rank[group, pos, name], -slots[group, pos, name, slot], slot, -pairs[pair], filler

    rows = []
    for group, pos, name, slot, filler in sorted(pairs, key=place):
        count, size = pairs[group, pos, name, slot, filler], slots[group, pos, name, slot]
        score = log_dice(count, size, words[group, pos, filler]) if counts.is_whole else None
        cells = zip(FILLER_COLUMNS, (name, slot, filler, count, score), strict=True)
        rows.append((framed(counts, group, pos, cells), count / size))
    return rows


def contrast_rows(counts: Counts, first: list[Entry], second: list[Entry], stats: bool) -> list[Row]:
    """Only a word that both have can be used differently."""
    others = {(entry.pos, entry.lemma): entry for entry in second}
    rows = []
    for a in first:
        if (b := others.get((a.pos, a.lemma))) is None:
            continue
        ours, theirs = ({each.frame: each.count for each in entry.frames} for entry in (a, b))
        for frame in ours | theirs:
            x, y = ours.get(frame, 0), theirs.get(frame, 0)
            cells = (a.lemma, frame, x, y, x / a.count, y / b.count, g2(x, a.count, y, b.count))
            totals = zip(CONTRAST_TOTALS, (a.count, b.count) if stats else (), strict=False)
            rows.append(framed(counts, "", a.pos, [*zip(CONTRAST_COLUMNS, cells, strict=True), *totals]))
    return sorted(
        rows,
        key=lambda r: (-round(abs(r["g2"]), 9), PARTS_OF_SPEECH.index(r.get("pos", "verb")), r["lemma"], r["frame"]),
    )
