"""Each verb's entries in the valency dictionary, as the page shows them."""

from collections import defaultdict
from typing import Any

from ptb_args.query.valency.dictionary import RARE_SENSE, is_trusted
from ptb_args.query.valency.entries import PatternEntry, RoleEntry, SenseEntry, entries_of
from ptb_args.write.report.glimpses import MOST_GLIMPSES, glimpse_data
from ptb_args.write.report.survey import Survey


def senses_data(survey: Survey) -> dict[str, list[dict[str, Any]]]:
    """Maps each lemma to its senses, commonest first. What the command hides is marked as rare."""
    entries: defaultdict[str, list[SenseEntry]] = defaultdict(list)
    for entry in entries_of(survey.valency):
        entries[entry.lemma].append(entry)
    totals = {lemma: sum(each.count for each in own) for lemma, own in entries.items()}
    return {lemma: [_sense(each, totals[lemma], survey) for each in own] for lemma, own in entries.items()}


def _sense(entry: SenseEntry, total: int, survey: Survey) -> dict[str, Any]:
    return {
        "name": entry.sense,
        "count": entry.count,
        "isRare": not is_trusted(entry.count, total, RARE_SENSE),
        "classes": [*entry.verbnet, *entry.framenet],
        "roles": [_role(each) for each in entry.roles if is_trusted(each.count, entry.count)],
        "patterns": [_pattern(each, entry, survey) for each in entry.patterns],
    }


def _role(role: RoleEntry) -> list[Any]:
    forms = [form for form, count in role.forms.items() if is_trusted(count, role.count)] or [*role.forms][:1]
    return [role.role, role.thematic, role.status, role.share, forms, list(role.fillers)]


def _pattern(pattern: PatternEntry, entry: SenseEntry, survey: Survey) -> dict[str, Any]:
    """Its examples show different frames where it has several, the fullest first."""
    by_frame = [survey.glimpses[entry.lemma, entry.sense, roles] for roles in pattern.covers]
    glimpses = [each[rank] for rank in range(MOST_GLIMPSES) for each in by_frame if rank < len(each)]
    return {
        "text": pattern.pattern,
        "count": pattern.count,
        "isRare": not is_trusted(pattern.count, entry.count),
        "covers": list(pattern.covers),
        "glimpses": list(map(glimpse_data, glimpses[: MOST_GLIMPSES + 1])),
    }
