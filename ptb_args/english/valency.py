"""How often each verb takes an object or a clause. scripts/train.py makes the table, valency.tsv."""

from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from ptb_args.english.wordlists import listed

VALENCY = Path(__file__).with_name("valency.tsv")


class Valency(NamedTuple):
    """Shares of a verb's occurrences. The defaults are for a verb that was never seen."""

    object: float = 0.75
    two_objects: float = 0.0
    clause: float = 0.0  # A finite one.
    object_and_predicate: float = 0.0  # saw it fall, found it wet


@cache
def _counts() -> dict[str, list[str]]:
    rows = [line.split("\t") for line in VALENCY.read_text(encoding="utf-8").splitlines() if line[0] != "#"]
    return {lemma: cells for lemma, *cells in rows[1:]}


@lru_cache(1 << 13)
def valency(lemma: str) -> Valency:
    """The defaults count as one more occurrence, so that a rare verb is never ruled out."""
    prior = Valency(0.05) if lemma in listed("verb: intransitive") else Valency()
    if lemma not in _counts():
        return prior
    total, *counts = map(int, _counts()[lemma])
    return Valency(*((count + share) / (total + 1) for count, share in zip(counts, prior, strict=True)))


def occurrences(lemma: str) -> int:
    return int(_counts()[lemma][0]) if lemma in _counts() else 0


def is_transitive(lemma: str) -> bool:
    return valency(lemma).object > 0.6


def is_intransitive(lemma: str) -> bool:
    return valency(lemma).object < 0.1


def takes_two_objects(lemma: str) -> bool:
    return lemma in listed("verb: giving") or valency(lemma).two_objects > 0.05


def takes_clause(lemma: str) -> bool:
    return lemma in listed("verb: saying", "verb: asking") or valency(lemma).clause > 0.04
