"""The two sides of a choice, each a test of a row: those of a named alternation, or those that a user writes.

dative
NP// vs PP(*)//
passive_auxiliary=get vs passive_auxiliary=be
"""

import re
from dataclasses import dataclass

from ptb_args.core.errors import Mistake
from ptb_args.query.lexicon.selection import frame_test, frames_in
from ptb_args.query.occurrences.datasets import Dataset
from ptb_args.query.occurrences.finding import parts_key, variant_key
from ptb_args.query.occurrences.parts import PROPERTIES, Description, columns_of
from ptb_args.query.occurrences.variants import NAMED, Alternation
from ptb_args.read.inputs.sieve import nearest
from ptb_args.read.inputs.where import SIGN, AllOf, AnyOf, Cells, Condition, Equals, Key, Not, Test, parse_condition

_FREE_PARTS = ("arg1", "arg2")
# A side is a list of alternatives, each a list of terms that must all hold. A term is a condition or a coarse frame.
Side = list[list[Condition | str]]


@dataclass(frozen=True)
class VariantPair:
    a: str
    b: str
    is_a: Test
    is_b: Test
    named: Alternation | None = None
    frames: tuple[str, ...] = ()  # Those that a free pair names, for the hints on their spelling.

    @property
    def verbs(self) -> frozenset[str] | None:
        """The verbs that are counted unless others are named; None for all."""
        return self.named.verbs if self.named else None

    @property
    def is_phrasal(self) -> bool:
        return self.named is not None and self.named.is_phrasal

    @property
    def parts(self) -> tuple[str, ...]:
        return self.named.parts if self.named else _FREE_PARTS

    @property
    def is_either(self) -> Test:
        return AnyOf(self.is_a, self.is_b)

    def variant(self, row: Cells) -> str | None:
        if self.is_a.holds(row):
            return self.a
        return self.b if self.is_b.holds(row) else None

    def part_keys(self) -> list[Key]:
        """The keys that `descriptions` reads."""
        return [parts_key(self.named)] if self.named else [*columns_of(*_FREE_PARTS)]

    def descriptions(self, row: Cells) -> list[Description]:
        """Returns a description of each part of the row's variant."""
        if self.named:
            return list(row[parts_key(self.named)])
        return [tuple([row[f"{part}_{each.name}"] for each in PROPERTIES]) for part in _FREE_PARTS]


def check_name(name: str) -> None:
    """Raises a Mistake if this can be no pair, whatever the corpus."""
    if name not in NAMED:
        _sides(name)


def pair_named(name: str, data: Dataset) -> VariantPair:
    if name in NAMED:
        named = NAMED[name]
        key = variant_key(named)
        return VariantPair(
            named.a, named.b, Equals(key, frozenset([named.a])), Equals(key, frozenset([named.b])), named
        )
    (a, first), (b, second) = _sides(name)
    fits_a, fits_b = _test(first, data), _test(second, data)
    terms = [term for side in (first, second) for alternative in side for term in alternative]
    frames = tuple(term for term in terms if isinstance(term, str))
    # Of two plain frames the first wins, as in `NP// vs *`. Otherwise, what fits both sides is neither.
    is_a = fits_a if len(terms) == len(frames) == 2 else AllOf(fits_a, Not(fits_b))
    return VariantPair(a, b, is_a, AllOf(fits_b, Not(fits_a)), frames=frames)


def _sides(name: str) -> list[tuple[str, Side]]:
    """Returns the two sides, each with its text, which names its variant."""
    texts = [side.strip() for side in f" {name} ".split(" vs ")]
    sides = list(map(_side, texts)) if len(texts) == 2 else []
    if len(sides) != 2 or sides[0] == sides[1]:
        raise Mistake(
            f"no alternation is called {name!r}; {nearest(name, NAMED)}use {', '.join(NAMED)}, "
            "or two different frames or conditions as 'A vs B'"
        )
    return [(text or "none", side) for text, side in zip(texts, sides, strict=True)]


def _side(text: str) -> Side:
    if stray := re.search(r"(?:^|\s[&|]\s+)[&|](?=\s|$)|\s[&|]$", text):
        raise Mistake.at("a condition must stand on each side of & and |", text, stray.end() - 1)
    return [list(map(_term, each.split(" & "))) for each in text.split(" | ")]


def _term(text: str) -> Condition | str:
    return parse_condition(text) if SIGN.search(text) else frames_in(text, "coarse")[0]


def _test(side: Side, data: Dataset) -> Test:
    def of_term(term: Condition | str) -> Test:
        return frame_test([term], "coarse") if isinstance(term, str) else data.test(term)

    return AnyOf(*(AllOf(*map(of_term, alternative)) for alternative in side))
