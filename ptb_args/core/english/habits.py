"""What follows each verb in much parsed text, where no other word can claim it (after Brent 1993).

scripts/train.py makes the table, habits.tsv.
"""

from functools import cache, lru_cache
from typing import NamedTuple

from ptb_args.core.shipped import shipped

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
