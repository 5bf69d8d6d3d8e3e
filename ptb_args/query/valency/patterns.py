"""Joins the frames of a sense that differ only in what is optional, as Kinyon and Prolo's lexicon brackets it.

    SBJ:ARG1//NP-EXT:ARG2//PP(to):ARG4//
    SBJ:ARG1//NP-EXT:ARG2//                    become     SBJ:ARG1//[NP-EXT:ARG2]//[PP(to):ARG4]//
    SBJ:ARG1//PP(to):ARG4//

A pattern is a frame that was seen, so it never has two forms of one role. A part of it gets brackets only if two frames
were seen that differ in that part alone. We take the pattern that covers most occurrences, and go on with the rest.
"""

import re
from collections import Counter
from collections.abc import Collection, Mapping
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from ptb_args.analyse.frames.records import frame_text

RARE = 0.02  # What a smaller share of a sense's occurrences have may well be a parser's error.
ENOUGH = 10  # Among so many occurrences, what was seen only once is more often an error than not.
_ROLE = re.compile(r":(ARG\d)")
Frame = tuple[str, ...]  # The parts of a value of `roles`. The first is the subject.


class Pattern(NamedTuple):
    parts: Frame
    optional: frozenset[int]  # The places of the parts in brackets.
    frames: tuple[Frame, ...]  # Those that count under it, the fullest first.

    def text(self) -> str:
        return frame_text([f"[{part}]" if n in self.optional else part for n, part in enumerate(self.parts)])


def frame_of(roles: str) -> Frame:
    return tuple(roles.split("//")[:-1])


@lru_cache(1 << 12)
def forms_in(part: str) -> dict[str, str]:
    """Maps each role in a part to its form. `S(NP:ARG1 NP):ARG2` has ARG1 as `NP`, and ARG2 as `S(NP NP)`."""
    *inner, last = _ROLE.findall(part) or [""]
    if not part.endswith(f":{last}"):
        return dict.fromkeys(filter(None, [last]), "NP")
    return dict.fromkeys(inner, "NP") | {last: _ROLE.sub("", part)}


def patterns_of(counts: Mapping[Frame, int], compulsory: Collection[str]) -> list[Pattern]:
    """Returns patterns that cover each frame once. No compulsory role gets brackets, and neither does a rare part."""
    total, with_part = sum(counts.values()), Counter[str]()
    least = max(RARE * total, 2 if total >= ENOUGH else 1)
    for frame, count in counts.items():
        with_part.update(dict.fromkeys(frame, count))
    left = dict(sorted(counts.items()))
    usual = [frame for frame in left if all(with_part[part] >= least for part in frame)]
    found = []
    while usual := [frame for frame in usual if frame in left]:
        rivals = (_widened(frame, left, compulsory, least) for frame in usual)
        found.append(best := max(rivals, key=lambda pattern: sum(map(left.__getitem__, pattern.frames))))
        for frame in best.frames:
            del left[frame]
    return found + [Pattern(frame, frozenset(), (frame,)) for frame in left]


def _widened(full: Frame, left: Mapping[Frame, int], compulsory: Collection[str], least: float) -> Pattern:
    """Brackets one part after another, as long as enough occurrences lack just that part."""
    optional: frozenset[int] = frozenset()
    places = [n for n in range(1, len(full)) if not any(role in compulsory for role in forms_in(full[n]))]
    while True:
        covered = [gone for gone in _subsets(optional) if _without(full, gone) in left]
        lacking = [n for n in places if sum(left.get(_without(full, gone | {n}), 0) for gone in covered) >= least]
        if not (new := [n for n in lacking if n not in optional]):
            return Pattern(full, optional, tuple(dict.fromkeys(_without(full, gone) for gone in covered)))
        optional |= {new[-1]}


def _subsets(places: frozenset[int]) -> list[frozenset[int]]:
    return [frozenset(each) for size in range(len(places) + 1) for each in combinations(sorted(places), size)]


def _without(frame: Frame, gone: frozenset[int]) -> Frame:
    return tuple([part for n, part in enumerate(frame) if n not in gone])
