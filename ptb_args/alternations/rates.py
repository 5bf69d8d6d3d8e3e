"""From an alternation's counts to its table of rates, and the hints on an empty one."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ptb_args.alternations.counting import Findings, Study
from ptb_args.drawing import Row
from ptb_args.errors import Warn
from ptb_args.inputs.metadata import group_order
from ptb_args.lexicon.statistics import g2, wilson
from ptb_args.occurrences.datasets import Dataset

_COLUMNS = ("lemma", "count_a", "count_b", "other", "rate", "low", "high", "g2")


class _Counts(NamedTuple):
    a: int = 0
    b: int = 0
    other: int = 0


def rate_columns(study: Study) -> list[str]:
    return [*([] if study.by is None else ["group"]), *_COLUMNS]


def rates_of(study: Study, findings: Findings) -> list[Row]:
    """Within each group by falling rate. A verb is set against all the others of its group."""
    groups: dict[str, dict[str, Counter[str | None]]] = defaultdict(lambda: defaultdict(Counter))
    for (group, name, variant), count in findings.counts.items():
        groups[group][name][variant] += count
    rows = []
    for group, entries in (groups or {"": {}}).items():
        counts = {name: _Counts(each[study.pair.a], each[study.pair.b], each[None]) for name, each in entries.items()}
        for row in _rates_in(study, counts, has_all_verbs=findings.is_whole and not (study.verbs or study.pool)):
            rows.append(row if study.by is None else {"group": group} | row)
    return sorted(rows, key=_rank)


def _rates_in(study: Study, counts: dict[str, _Counts], has_all_verbs: bool) -> Iterator[Row]:
    all_a, all_b = sum(each.a for each in counts.values()), sum(each.b for each in counts.values())
    for name in _shown_entries(study, counts):
        a, b, other = counts.get(name, _Counts())
        share = (a / (a + b), *wilson(a, a + b)) if a + b else (None, None, None)
        score = g2(a, a + b, all_a - a, all_a + all_b - a - b) if a + b and has_all_verbs else None
        yield dict(zip(_COLUMNS, (name, a, b, other, *share, score), strict=True))


def _shown_entries(study: Study, counts: dict[str, _Counts]) -> set[str]:
    shown = {name for name, (a, b, _) in counts.items() if a + b >= max(1, study.selection.min_count)}
    if study.pool:
        return shown
    # A verb that was asked for always gets a row, unless that would pass for the sum of its phrasal verbs.
    with_particles = {name.partition(" ")[0] for name, (a, b, _) in counts.items() if a + b and " " in name}
    return shown | (set(study.verbs) - with_particles)


def _rank(row: Row) -> tuple[object, ...]:
    rate = -1 if row["rate"] is None else row["rate"]
    return group_order(row.get("group", "")), -rate, -row["count_a"] - row["count_b"], row["lemma"]


def explain(study: Study, findings: Findings, data: Dataset, warn: Warn) -> None:
    """The hints for a mistaken verb or frame, or for an empty result."""
    pair = study.pair
    selection = replace(study.selection, frames=pair.frames, detail="coarse", phrasal=True)
    if selection.explain(warn, findings.lemmas or pair.verbs or (), True, data.conditions):
        return
    if not any(cell.variant for cell in findings.counts):
        warn(f"neither variant, {pair.a} or {pair.b}, occurs" + (" with these verbs" if selection.verbs else ""))
    elif not rates_of(study, findings):
        warn(f"no verb has the two variants {selection.min_count} times; lower the minimum count")
