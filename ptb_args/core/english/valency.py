"""How often each verb takes an object or a clause, by people's labels and by its habits in more text.

scripts/train.py makes the table, valency.tsv.
"""

from functools import cache, lru_cache
from math import fsum
from typing import NamedTuple

from ptb_args.core.english.lemmas import usual_name
from ptb_args.core.english.wordlists import listed
from ptb_args.core.release import shipped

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


# What follows each verb in much parsed text, where no other word can claim it (after Brent 1993).
#
# scripts/train.py makes the table, habits.tsv.

HABITS = shipped("core/english/habits.tsv")
ALL_VERBS = "*"


class Habit(NamedTuple):
    """Counts by a preposition, or by TO, VBG, that, wh, NP or ADJP. The key `all` has the cases that were looked at."""

    uses: int
    objects: int  # With passives.
    alone: dict[str, int]  # What comes straight after an active verb.
    after_object: dict[str, int]  # What comes after its pronoun, or straight after a passive.


@cache
def _rows() -> dict[str, str]:
    lines = (line.partition("\t") for line in HABITS.read_text(encoding="utf-8").splitlines() if line[0] != "#")
    return {lemma: cells for lemma, _, cells in lines}


@lru_cache(1 << 13)
def habit(lemma: str) -> Habit | None:
    """None for a verb that was too rare to tell."""
    if lemma not in _rows():
        return None
    count, objects, *columns = _rows()[lemma].split("\t")
    alone, after_object = ({k: int(n) for k, n in (pair.split("=") for pair in each.split())} for each in columns)
    return Habit(int(count), int(objects), alone, after_object)


@lru_cache(1 << 14)
def share(lemma: str, follower: str, after_object: bool) -> float | None:
    """How often the verb has this in a plain case. A few cases say little, so they are drawn towards all verbs'."""
    found = habit(lemma)
    if found is None:
        counts = {}
    elif after_object:
        counts = found.after_object
    else:
        counts = found.alone
    if not counts.get("all"):
        return None
    # A second object leaves no room for a PP, so it does not count against one: give him *it*, give it *to him*.
    cases = counts["all"] - (counts.get("NP", 0) if after_object and follower != "NP" else 0)
    usual = 0.0 if lemma == ALL_VERBS else share(ALL_VERBS, follower, after_object) or 0.0
    return (counts.get(follower, 0) + 3 * usual) / (cases + 3)
