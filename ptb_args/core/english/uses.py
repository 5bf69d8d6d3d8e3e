"""How people labelled each sense in PropBank's other corpora: how often it occurs, and where its roles stand.

scripts/train.py makes the table, uses.tsv. A row has a lemma and a cell for each of its senses, such as

    give.01|2140|a,SBJ0,NP2,NP1=700 p,NP1,PP2=61

The sense was seen 2,140 times. In 700 it was active, with ARG0 as its subject and the objects ARG2 and ARG1. A passive
is spelled as its active would be. The kinds of phrase are SBJ, NP, PP, ADJP, ADVP, PRT, TO (an infinitive), ING, SBAR
and S. S is the predicate of a small clause, whose subject is SUB, or else a quotation.
"""

from collections import Counter
from collections.abc import Iterable
from functools import cache, lru_cache
from typing import NamedTuple

from ptb_args.core.release import rows_by_key, shipped

USES = shipped("core/english/uses.tsv")


class Pattern(NamedTuple):
    is_passive: bool
    kinds: tuple[str, ...]
    numbers: tuple[str, ...]  # For each of the kinds a digit, or `-` for a particle.
    count_: int


class Uses(NamedTuple):
    total: int
    patterns: str  # They stay text until they are needed.


@cache
def _rows() -> dict[str, str]:
    return rows_by_key(USES)


@lru_cache(1 << 13)
def uses_of(lemma: str) -> dict[str, Uses]:
    """Maps the name of each sense that was seen with this lemma to its uses."""
    cells = [cell.split("|") for cell in _rows().get(lemma, "").split("\t") if cell]
    return {name: Uses(int(total), patterns) for name, total, patterns in cells}


def _patterns(lemma: str, sense: str) -> list[Pattern]:
    found = []
    for text in uses_of(lemma).get(sense, Uses(0, "")).patterns.split():
        spelled, _, count = text.partition("=")
        voice, *parts = spelled.split(",")
        kinds, numbers = tuple([part[:-1] for part in parts]), tuple([part[-1] for part in parts])
        found.append(Pattern(voice == "p", kinds, numbers, int(count)))
    return found


def shape_of(is_passive: bool, kinds: Iterable[str]) -> str:
    """Spells a voice with the kinds of phrase after the verb, whatever their order and roles: `p,NP,PP`."""
    return ",".join(["p" if is_passive else "a", *sorted([kind for kind in kinds if kind not in ("SBJ", "SUB")])])


@lru_cache(1 << 13)
def shapes_of(lemma: str, sense: str) -> Counter[str]:
    """How often the sense was seen in each shape."""
    found: Counter[str] = Counter()
    for pattern in _patterns(lemma, sense):
        found[shape_of(pattern.is_passive, pattern.kinds)] += pattern.count_
    return found


def places_of(kinds: tuple[str, ...]) -> list[str]:
    """Names each phrase of a pattern by what decides its role: its kind, and the objects beside it."""
    objects = kinds.count("NP") + kinds.count("SUB")
    places: list[str] = []
    for kind in kinds:
        if kind == "NP" and objects > 1:
            places.append("NP-second" if "NP-first" in places else "NP-first")
        elif kind == "NP":
            places.append("NP-alone" if len({*kinds} - {"SBJ", "PRT", "PP", "ADVP"}) == 1 else "NP-before-clause")
        elif kind == "SBJ" and not objects and not {"SBJ", "PRT", "PP", "ADVP"}.issuperset(kinds):
            places.append("SBJ-with-clause")
        else:
            places.append(f"{kind}-with-object" if objects else kind)
    return places


@lru_cache(1 << 13)
def numbers_by_place(lemma: str, sense: str) -> dict[str, Counter[str]]:
    """How often each place had each number, as a digit. Each kind of phrase is counted too, as `any-PP`.

    A phrase that has the number of an earlier one makes one role with that, and counts as `=`.
    """
    found: dict[str, Counter[str]] = {}
    for pattern in _patterns(lemma, sense):
        for n, (kind, place) in enumerate(zip(pattern.kinds, places_of(pattern.kinds), strict=True)):
            number = "=" if pattern.numbers[n] in pattern.numbers[:n] else pattern.numbers[n]
            for key in (place, f"any-{kind}") if kind != "PRT" else ():
                found.setdefault(key, Counter())[number] += pattern.count_
    return found
