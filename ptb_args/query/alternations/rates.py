"""From an alternation's counts to its table of rates, and the hints on an empty one."""

from collections import Counter, defaultdict
from dataclasses import replace

from ptb_args.core.tables import Row
from ptb_args.query.alternations.counting import Cell, Findings, Study
from ptb_args.query.alternations.estimating import STRATA, Confusion, estimate, no_checks
from ptb_args.query.lexicon.statistics import FEWEST_UNITS, design_effect, few_units_warning, g2, wilson
from ptb_args.query.occurrences.datasets import Dataset
from ptb_args.read.inputs.record import group_order

_COLUMNS = ("lemma", "count_a", "count_b", "other", "rate", "low", "high", "g2")
_CHECKED_COLUMNS = ("checked", "found_rate")
Entry = tuple[str, str]  # A group and a verb: one row of the table.


def rate_columns(study: Study) -> list[str]:
    return [*([] if study.by is None else ["group"]), *_COLUMNS, *(() if study.checks is None else _CHECKED_COLUMNS)]


def _variants(study: Study) -> list[str | None]:
    """Returns the variants in the order of the strata."""
    return [study.pair.a, study.pair.b, None]


def _by_entry(study: Study, counts: Counter[Cell]) -> dict[Entry, list[int]]:
    found: dict[Entry, list[int]] = defaultdict(lambda: [0 for _ in STRATA])
    variants = _variants(study)
    for (group, name, variant), count in counts.items():
        found[group, name][variants.index(variant)] += count
    return found


def shown_entries(study: Study, counts: Counter[Cell]) -> set[Entry]:
    sizes = {entry: a + b for entry, (a, b, _) in _by_entry(study, counts).items()}
    shown = {entry for entry, size in sizes.items() if size >= max(1, study.selection.min_count)}
    if study.pool:
        return shown
    # A verb that was asked for always gets a row, unless that would pass for the sum of its phrasal verbs.
    with_particles = {(group, name.partition(" ")[0]) for (group, name), size in sizes.items() if size and " " in name}
    groups = {group for group, _ in sizes} or {""}
    return shown | ({(group, verb) for group in groups for verb in study.verbs} - with_particles)


def _confusions(study: Study) -> tuple[dict[Entry, Confusion], Confusion]:
    """Those of each entry, and their sum."""
    own: dict[Entry, Confusion] = defaultdict(no_checks)
    everyones, variants = no_checks(), _variants(study)
    for check in study.checks or ():
        for confusion in (own[check.cell.group, check.cell.entry], everyones):
            confusion[variants.index(check.cell.variant)][variants.index(check.verdict)] += 1
    return own, everyones


def _units(study: Study, findings: Findings) -> dict[Entry, list[tuple[int, int]]]:
    """Returns the occurrences of A and those of both variants, in each unit of each entry."""
    if study.unit is None:
        return {}
    counts = findings.by_unit.copy()
    for check in study.checks or ():
        counts[check.cell, check.unit] -= 1
        counts[check.cell._replace(variant=check.verdict), check.unit] += 1
    totals: dict[Entry, Counter[str]] = defaultdict(Counter)
    for (cell, unit), count in counts.items():
        if cell.variant and count > 0:
            totals[cell.group, cell.entry][unit] += count
    return {
        entry: [(counts[Cell(*entry, study.pair.a), unit], total) for unit, total in sorted(units.items())]
        for entry, units in totals.items()
    }


def rates_of(study: Study, findings: Findings) -> list[Row]:
    """Returns the table's rows, within each group by falling rate."""
    found, units = _by_entry(study, findings.counts), _units(study, findings)
    own, everyones = _confusions(study)
    estimates = {
        entry: estimate(found[entry], own[entry], everyones, design_effect(units.get(entry, [])))
        for entry in shown_entries(study, findings.counts) | shown_entries(study, study.corrected(findings.counts))
    }
    # The test of a verb against all the others of its group needs exact counts of independent choices.
    is_exact = all(sum(own[entry][stratum]) == found[entry][stratum] for entry in estimates for stratum in STRATA)
    has_test = findings.is_whole and not (study.verbs or study.pool or study.unit) and (is_exact or not study.checks)
    totals: Counter[tuple[str, str | None]] = Counter()
    for cell, count in study.corrected(findings.counts).items():
        totals[cell.group, cell.variant] += count

    rows = []
    for (group, name), result in estimates.items():
        a, b, other = map(round, result.counts)
        rest_a, rest_b = totals[group, study.pair.a] - a, totals[group, study.pair.b] - b
        score = g2(a, a + b, rest_a, rest_a + rest_b) if a + b and has_test else None
        cells: list[object] = [name, a, b, other, result.rate, result.low, result.high, score]
        if study.checks is not None:
            found_a, found_b, _ = found[group, name]
            cells += [sum(map(sum, own[group, name])), found_a / (found_a + found_b) if found_a + found_b else None]
        rows.append(dict(zip(rate_columns(study), cells if study.by is None else [group, *cells], strict=True)))
    return sorted(rows, key=_rank)


def _rank(row: Row) -> tuple[object, ...]:
    rate = -1 if row["rate"] is None else row["rate"]
    return group_order(row.get("group", "")), -rate, -row["count_a"] - row["count_b"], row["lemma"]


def summary_of_checks(study: Study) -> list[str]:
    """What stands under a corrected table: how right we were, and what the estimate cannot see."""
    if study.checks is None:
        return []
    (of_a, of_b, of_other), pair = _confusions(study)[1], study.pair
    lines = [
        _share(f"Precision of A ({pair.a})", of_a[0], sum(of_a), "those stay as they were found"),
        _share(f"Precision of B ({pair.b})", of_b[1], sum(of_b), "those stay as they were found"),
        _share("Missed variants among other", sum(of_other[:2]), sum(of_other), "the estimate cannot see any"),
    ]
    return [*lines, "The estimate cannot see verbs that the parser never found."]


def _share(name: str, count: int, total: int, consequence: str) -> str:
    if not total:
        return f"{name}: none was checked, so {consequence}."
    low, high = wilson(count, total)
    return f"{name}: {count / total:.2f} ({count} of {total}; 95% interval {low:.2f} to {high:.2f})."


def explain(study: Study, findings: Findings, data: Dataset) -> None:
    """Gives the hints for a mistaken verb or frame, for an empty result, or for too few units."""
    pair, warn = study.pair, data.warn
    selection = replace(study.selection, frames=pair.frames, detail="coarse", phrasal=True)
    if selection.explain(warn, findings.lemmas or pair.verbs or (), True, data.conditions):
        return
    shown = shown_entries(study, findings.counts)
    if not any(cell.variant for cell in study.corrected(findings.counts)):
        warn(f"neither variant, {pair.a} or {pair.b}, occurs" + (" with these verbs" if selection.verbs else ""))
    elif not shown:
        warn(f"no verb has the two variants {selection.min_count} times; lower the minimum count")
    if study.unit is not None:
        units = _units(study, findings)
        if thin := sorted({name for group, name in shown if 0 < len(units.get((group, name), ())) < FEWEST_UNITS}):
            warn(few_units_warning(thin))
