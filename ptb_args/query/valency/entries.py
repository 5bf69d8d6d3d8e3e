"""From the tallies to the entries of a dictionary."""

from collections import Counter, defaultdict
from dataclasses import dataclass

from ptb_args.core.english.rolesets import Roleset, roleset_named
from ptb_args.query.lexicon.statistics import wilson
from ptb_args.query.valency.counting import Sense, Tallies, Use
from ptb_args.query.valency.patterns import Frame, Pattern, forms_in, frame_of, patterns_of
from ptb_args.read.inputs.record import group_order

COMPULSORY_FROM = 0.85  # This share leaves room for a parser's errors.
FEWEST_ACTIVE = 10  # With fewer active occurrences, a role has no status.
_FILLERS = 5  # For each role.
# Such a word heads a phrase only where the rest is missing, as in *where is it from* or *I want to*.
_NO_FILLERS = frozenset("a about an as at by for from in into of on the to with".split())


@dataclass(frozen=True)
class RoleEntry:
    role: str
    thematic: str
    status: str  # It is `compulsory`, `optional` or empty.
    count: int  # In either voice.
    share: float | None  # Among the active occurrences, if there are any. `low` and `high` are its 95% interval.
    low: float | None
    high: float | None
    forms: dict[str, int]  # The commonest comes first.
    fillers: dict[str, int]


@dataclass(frozen=True)
class PatternEntry:
    pattern: str
    count: int
    share: float
    example: str  # The reference lexicon has none.
    covers: dict[str, int]  # The values of the column `roles` that count under it.


@dataclass(frozen=True)
class SenseEntry:
    group: str
    lemma: str
    sense: str
    count: int
    active: int
    verbnet: list[str]
    framenet: list[str]
    roles: list[RoleEntry]
    patterns: list[PatternEntry]


def entries_of(tallies: Tallies) -> list[SenseEntry]:
    """The entries are in the order of groups and lemmas, and a verb's commonest sense comes first."""
    uses: defaultdict[Sense, Counter[Use]] = defaultdict(Counter)
    for use, count in tallies.uses.items():
        uses[use.sense][use] = count
    fillers: defaultdict[Sense, dict[str, Counter[str]]] = defaultdict(lambda: defaultdict(Counter))
    for (sense, role, filler), count in tallies.fillers.items():
        if filler not in _NO_FILLERS:
            fillers[sense][role][filler] = count
    entries = [_entry(sense, own, fillers[sense], tallies.examples) for sense, own in uses.items()]
    return sorted(entries, key=lambda each: (group_order(each.group), each.lemma, -each.count, each.sense))


def _entry(sense: Sense, uses: Counter[Use], fillers: dict[str, Counter[str]], examples: dict[Use, str]) -> SenseEntry:
    roleset = roleset_named(sense.name, sense.lemma)
    active = sum(count for use, count in uses.items() if use.is_active)
    roles = _roles(uses, active, roleset, fillers)
    frames: Counter[Frame] = Counter()
    for use, count in uses.items():
        frames[frame_of(use.roles)] += count
    found = patterns_of(frames, [each.role for each in roles if each.status == "compulsory"])
    patterns = [_pattern(each, frames, sense, examples) for each in found]
    patterns.sort(key=lambda each: (-each.count, each.pattern))
    return SenseEntry(*sense, uses.total(), active, list(roleset.verbnet), list(roleset.framenet), roles, patterns)


def _roles(uses: Counter[Use], active: int, roleset: Roleset, fillers: dict[str, Counter[str]]) -> list[RoleEntry]:
    forms: defaultdict[str, Counter[str]] = defaultdict(Counter)
    in_active: Counter[str] = Counter()
    for use, count in uses.items():
        for role, form in {role: form for part in frame_of(use.roles) for role, form in forms_in(part).items()}.items():
            forms[role][form] += count
            in_active[role] += count if use.is_active else 0
    entries = []
    for role, own in sorted(forms.items()):
        count = in_active[role]
        share, low, high = (count / active, *wilson(count, active)) if active else (None, None, None)
        about = (role, roleset.thematic_of(role), _status(count, active), own.total(), share, low, high)
        entries.append(RoleEntry(*about, _commonest(own), _commonest(fillers.get(role, Counter()), _FILLERS)))
    return entries


def _status(count: int, active: int) -> str:
    if active < FEWEST_ACTIVE:
        return ""
    return "compulsory" if count / active >= COMPULSORY_FROM else "optional"


def _commonest(counts: Counter[str], most: int | None = None) -> dict[str, int]:
    return dict(sorted(counts.items(), key=lambda each: (-each[1], each[0]))[:most])


def _pattern(pattern: Pattern, frames: Counter[Frame], sense: Sense, examples: dict[Use, str]) -> PatternEntry:
    """Its example is an active one if there is any, and shows as many of its parts as can be."""
    covers = {"//".join([*frame, ""]): frames[frame] for frame in pattern.frames}
    shown = (examples.get(Use(sense, roles, is_active)) for is_active in (True, False) for roles in covers)
    count = sum(covers.values())
    return PatternEntry(pattern.text(), count, count / frames.total(), next(filter(None, shown), ""), covers)
