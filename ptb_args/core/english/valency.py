"""How often each verb takes an object or a clause, by people's labels and by its habits in more text.

scripts/train.py makes the table, valency.tsv.
"""

from functools import cache, lru_cache
from math import fsum
from typing import NamedTuple

from ptb_args.core.english.habits import habit, share
from ptb_args.core.english.lemmas import usual_name
from ptb_args.core.english.wordlists import listed
from ptb_args.core.shipped import shipped

VALENCY = shipped("core/english/valency.tsv")
_ENOUGH = 200  # Occurrences.
_WORTH_OF_HABITS = 10  # At most, in labelled occurrences.


class Valency(NamedTuple):
    """Shares of a verb's occurrences. The defaults are for a verb that was never seen."""

    object: float = 0.75
    clause: float = 0.0  # A finite one.
    object_and_predicate: float = 0.0  # saw it fall, found it wet


@cache
def _counts() -> dict[str, list[str]]:
    rows = [line.split("\t") for line in VALENCY.read_text(encoding="utf-8").splitlines() if line[0] != "#"]
    return {lemma: cells for lemma, *cells in rows[1:]}


@lru_cache(1 << 13)
def valency(lemma: str) -> Valency:
    """The defaults count as one more occurrence, so that a rare verb is never ruled out."""
    lemma = usual_name(lemma)
    samples = [(1, Valency(0.05) if lemma in listed("verb: intransitive") else Valency())]
    if lemma in _counts():
        total, *counts = map(int, _counts()[lemma])
        samples.append((total, Valency(*(count / total for count in counts))))
    if seen := habit(lemma):
        clauses = (seen.alone.get("that", 0) + seen.after_object.get("that", 0)) / seen.uses
        predicates = sum(seen.after_object.get(each, 0) for each in ("TO", "ADJP")) / seen.uses
        samples.append((min(seen.uses, _WORTH_OF_HABITS), Valency(seen.objects / seen.uses, clauses, predicates)))
    weight = fsum(size for size, _ in samples)
    return Valency(*(fsum(size * shares[n] for size, shares in samples) / weight for n in range(len(Valency._fields))))


def occurrences(lemma: str) -> int:
    return int(_counts()[lemma][0]) if lemma in _counts() else 0


def is_well_known(lemma: str) -> bool:
    """Whether it was seen so often that it tells something if it was seldom seen with a clause."""
    seen = habit(usual_name(lemma))
    return seen is not None and seen.uses >= _ENOUGH


def is_transitive(lemma: str) -> bool:
    return valency(lemma).object > 0.6


def is_intransitive(lemma: str) -> bool:
    return valency(lemma).object < 0.1


@lru_cache(1 << 13)
def takes_two_objects(lemma: str) -> bool:
    """Whether it is known to. That a verb is not known to is no evidence against a second object."""
    seen = habit(name := usual_name(lemma))
    is_seen = seen is not None and seen.after_object.get("NP", 0) > 1 and (share(name, "NP", True) or 0) > 0.04
    return name in listed("verb: giving", "dative verbs") or (is_seen and name not in listed("verb: naming"))


def takes_clause(lemma: str) -> bool:
    return lemma in listed("verb: saying", "verb: asking") or valency(lemma).clause > 0.04
