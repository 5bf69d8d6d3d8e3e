"""From an alternation's counts to its table of rates, and the hints on an empty one."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ptb_args.core.tables import Row, RowTable
from ptb_args.query.alternations.counting import Cell, Findings, Study
from ptb_args.query.alternations.estimating import OTHER, VARIANTS, A, B, Estimate, Stratum, by_chance, joined
from ptb_args.query.lexicon.statistics import FEWEST_UNITS, design_effect, few_units_warning, first_few, g2, wilson
from ptb_args.query.occurrences.datasets import Dataset
from ptb_args.read.inputs.record import group_order

_COLUMNS = ("lemma", "count_a", "count_b", "other", "rate", "low", "high", "g2")
_CHECKED_COLUMNS = ("checked", "found_rate")
# The interval that allows only for errors among A and B. A table has it while any `other` is unchecked.
_AB_COLUMNS = ("low_ab", "high_ab")
_FEWEST_CHECKS = 10  # Of A and of B. With fewer, the interval of a row says little.
_MUCH_WIDER = 1.25  # Checking more `other` is worth a hint if they widen an interval by this factor.
_MORE_CHECKS = (10, 20, 50, 100, 200, 500, 1000, 2000, 5000)
_MANY_PHRASAL = 0.1  # A share of a row's variants.
Entry = tuple[str, str]  # A group and a verb: one row of the table.


def _variants(study: Study) -> list[str | None]:
    """Returns the variants in the order of the strata."""
    return [study.pair.a, study.pair.b, None]


def _by_entry(study: Study, counts: Counter[Cell]) -> dict[Entry, list[int]]:
    found: dict[Entry, list[int]] = defaultdict(lambda: [0 for _ in VARIANTS])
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


def _strata_by_verb(study: Study, findings: Findings) -> dict[Entry, dict[str, list[Stratum]]]:
    """Returns the three strata of each verb in each row. Only a pooled row has several verbs."""
    variants = _variants(study)
    verdicts = Counter((check.cell, check.verb, check.verdict) for check in study.checks or ())
    strata: dict[Entry, dict[str, list[Stratum]]] = defaultdict(dict)
    for group, name, verb in {(cell.group, cell.entry, verb) for cell, verb in findings.by_verb}:
        cells = [Cell(group, name, variant) for variant in variants]
        strata[group, name][verb] = [
            Stratum(found, findings.by_verb[cell, verb], [verdicts[cell, verb, outcome] for outcome in variants])
            for found, cell in enumerate(cells)
        ]
    return strata


def estimates_of(study: Study, findings: Findings) -> dict[Entry, Estimate]:
    """Returns an estimate for each row of the table. Without any check, the counts are taken as they were found."""
    found, units, by_verb = _by_entry(study, findings.counts), _units(study, findings), _strata_by_verb(study, findings)
    estimates = {}
    for entry in sorted(shown_entries(study, findings.counts) | shown_entries(study, study.corrected(findings.counts))):
        as_found = [Stratum(variant, size, (0, 0, 0)) for variant, size in enumerate(found[entry])]
        strata = by_chance(by_verb[entry]) if study.checks else as_found
        estimates[entry] = Estimate(strata, design_effect(units.get(entry, [])))
    return estimates


def rates_of(study: Study, findings: Findings, estimates: dict[Entry, Estimate]) -> RowTable:
    """Returns the table's rows, within each group by falling rate."""
    found = _by_entry(study, findings.counts)
    in_doubt = {
        each.found for result in estimates.values() for each in result.strata if study.checks and each.unchecked
    }
    # The test of a verb against all the others of its group needs exact counts of independent choices.
    has_test = findings.is_whole and not (study.verbs or study.pool or study.unit or in_doubt)
    totals: Counter[tuple[str, str | None]] = Counter()
    for cell, count in study.corrected(findings.counts).items():
        totals[cell.group, cell.variant] += count
    columns = [*([] if study.by is None else ["group"]), *_COLUMNS]
    columns += () if study.checks is None else _CHECKED_COLUMNS
    columns += _AB_COLUMNS if OTHER in in_doubt else ()

    rows = []
    for (group, name), result in estimates.items():
        a, b, other = map(round, result.counts)
        rest_a, rest_b = totals[group, study.pair.a] - a, totals[group, study.pair.b] - b
        score = g2(a, a + b, rest_a, rest_a + rest_b) if a + b and has_test else None
        cells: list[object] = [name, a, b, other, result.rate, *result.interval(list(in_doubt)), score]
        if study.checks is not None:
            found_a, found_b, _ = found[group, name]
            cells.append(round(sum(each.checked for each in result.strata)))
            cells.append(found_a / (found_a + found_b) if found_a + found_b else None)
        if OTHER in in_doubt:
            cells += result.interval((A, B))
        rows.append(dict(zip(columns, cells if study.by is None else [group, *cells], strict=True)))
    return RowTable(sorted(rows, key=_rank), columns)


def _rank(row: Row) -> tuple[object, ...]:
    rate = -1 if row["rate"] is None else row["rate"]
    return group_order(row.get("group", "")), -rate, -row["count_a"] - row["count_b"], row["lemma"]


def summary_of_checks(study: Study, findings: Findings, estimates: dict[Entry, Estimate]) -> list[str]:
    """Returns what stands under a corrected table: how right we were, and what the checks leave open."""
    if study.checks is None:
        return []
    by_verb: dict[str, list[list[Stratum]]] = defaultdict(list)
    for verbs in _strata_by_verb(study, findings).values():
        for verb, own in verbs.items():
            by_verb[verb].append(own)
    strata = by_chance({verb: list(map(joined, zip(*groups, strict=True))) for verb, groups in by_verb.items()})
    return [
        _share(f"Precision of A ({study.pair.a})", strata, A, [A]),
        _share(f"Precision of B ({study.pair.b})", strata, B, [B]),
        _share("Missed variants among other", strata, OTHER, [A, B]),
        *(_advice(estimates) if study.checks else ()),
        "The estimate cannot see verbs that the parser never found.",
    ]


def _share(name: str, strata: list[Stratum], found: int, outcomes: list[int]) -> str:
    """Tells how many of one variant turned out so. Each check weighs as much as the occurrences that it stands for."""
    strata = [each for each in strata if each.found == found and each.checked]
    if not strata:
        return f"{name}: none was checked, so those stay as they were found."
    size = sum(each.size for each in strata)
    share = min(1.0, sum(each.size * each.share(outcome) for each in strata for outcome in outcomes) / size)
    effective = size**2 / sum(each.size**2 / each.checked for each in strata)  # Kish's size of the sample.
    low, high = wilson(share * effective, effective)
    whole = joined(strata)
    counts = f"{sum(whole.verdicts[outcome] for outcome in outcomes)} of {whole.checked}"
    weighted = ", weighted by their chances of being drawn" if len(strata) > 1 else ""
    return f"{name}: {share:.2f} ({counts}{weighted}; 95% interval {low:.2f} to {high:.2f})."


def _advice(estimates: dict[Entry, Estimate]) -> Iterator[str]:
    """Names the rows that have too few checks, the largest first, and says which further checks would help."""
    by_size = sorted(estimates, key=lambda entry: -sum(estimates[entry].counts[:OTHER]))
    rows = {": ".join(filter(None, entry)): estimates[entry] for entry in by_size if estimates[entry].rate is not None}
    if thin := [name for name, result in rows.items() if _has_too_few_checks(result)]:
        yield (
            f"Too few checks to trust the rate of {first_few(thin)}: under {_FEWEST_CHECKS} of A or of B. "
            "Draw a sheet with --verb, or use --pool."
        )
    if any(each.found == OTHER and each.unchecked for result in estimates.values() for each in result.strata):
        yield "low and high allow for any share of missed variants that the checks of other leave open."
        yield "low_ab and high_ab assume that the unchecked other are just like the checked ones, or else right."
    for name, result in rows.items():
        goal = _MUCH_WIDER * _width(result, (A, B))
        if _width(result) > goal:
            unchecked = round(sum(each.unchecked for each in result.strata if each.found == OTHER))
            enough = (more for more in _MORE_CHECKS if _width(result.with_more_other_checked(more)) <= goal)
            number = min(next(enough, unchecked), unchecked)
            yield f"For {name}, checking about {number:,} more other would bring the two intervals close together."
            return


def _has_too_few_checks(result: Estimate) -> bool:
    variants = [joined([each for each in result.strata if each.found == variant]) for variant in (A, B)]
    return any(each.unchecked and each.checked < _FEWEST_CHECKS for each in variants)


def _width(result: Estimate, doubted: Sequence[int] = VARIANTS) -> float:
    low, high = result.interval(doubted)
    return (high or 0) - (low or 0)


def explain(study: Study, findings: Findings, data: Dataset) -> None:
    """Gives the hints for a mistaken verb or frame, for an empty result, too few units or many phrasal verbs."""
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
    if mixed := _with_many_phrasal_verbs(study, findings, shown):
        names, remedy = (
            ("all verbs", "--phrasal in the place of --pool") if study.pool else (first_few(mixed), "--phrasal")
        )
        warn(f"over a tenth of the variants of {names} have a particle; {remedy} counts phrasal verbs apart")


def _with_many_phrasal_verbs(study: Study, findings: Findings, shown: set[Entry]) -> list[str]:
    """*Figure out* behaves otherwise than *figure*, so a row that holds both has the rate of neither."""
    found, phrasal = _by_entry(study, findings.counts), _by_entry(study, findings.with_particle)
    mixed = [entry for entry in sorted(shown) if sum(phrasal[entry]) > _MANY_PHRASAL * sum(found[entry][:OTHER])]
    return list(dict.fromkeys(name for _, name in sorted(mixed, key=lambda entry: -sum(phrasal[entry]))))
