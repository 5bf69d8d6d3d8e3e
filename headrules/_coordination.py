"""Coordination: which conjunct is the head, and where the later conjuncts lie."""

from collections.abc import Callable, Sequence

CONJUNCTIONS = frozenset({"CC", "CONJP"})
SEPARATORS = frozenset({",", ";"})
PUNCTUATION = frozenset({",", ";", ":", ".", "``", "''", "-LRB-", "-RRB-"})
_NO_CONJUNCT = CONJUNCTIONS | PUNCTUATION


def _previous_child(children: Sequence[str], head: int, avoid: frozenset[str]) -> int:
    """Collins's adjustment: `cats and DOGS` becomes `CATS and dogs`."""
    return head - 2 if head >= 2 and children[head - 1] == "CC" else head


def _previous_conjunct(children: Sequence[str], head: int, avoid: frozenset[str]) -> int:
    """The same, but `cats , and DOGS` is not headed by its comma."""
    if head < 2 or children[head - 1] != "CC":
        return head
    before = head - 3 if children[head - 2] == "," else head - 2
    return before if before >= 0 and children[before] not in avoid else head


def _first_conjunct(children: Sequence[str], head: int, avoid: frozenset[str]) -> int:
    """All the way back: `owls , cats and DOGS` becomes `OWLS , cats and dogs`."""
    if head < 2 or children[head - 1] not in CONJUNCTIONS:
        return head
    passed = PUNCTUATION if children[head] == "UH" else PUNCTUATION | {"INTJ", "UH"}
    first, separated = head, True
    for i in range(head - 2, -1, -1):
        if children[i] in passed:
            separated = separated or children[i] in (",", ":")
        elif separated:
            first, separated = i, False
        else:
            break
    return first


ADJUSTMENTS: dict[str, Callable[[Sequence[str], int, frozenset[str]], int]] = {
    "none": lambda children, head, avoid: head,
    "previous-child": _previous_child,
    "previous-conjunct": _previous_conjunct,
    "first-conjunct": _first_conjunct,
}


def find_coordinations(children: Sequence[str]) -> list[tuple[int, int]]:
    """The ranges `[start, end)` that hold all but the first conjunct of each coordination.

    A range ends with its last conjunct. Pass a semicolon as `";"`, since its tag does not tell it from a colon.
    """
    ranges: list[tuple[int, int]] = []
    before = None
    for i, category in enumerate(children):
        if ranges and i < ranges[-1][1]:
            before = i
        elif category not in _NO_CONJUNCT:
            # "Oh , and ..." opens a sentence; it conjoins nothing.
            before = None if category == "INTJ" and "INTJ" not in children[i + 1 : i + 4] else i
        elif before is not None and _joins(children, before, i) and (last := _conjunct_after(children, before, i)):
            floor = ranges[-1][1] - 1 if ranges else 0
            first = _start_of_list(children, before, floor)
            start = ranges.pop()[0] if ranges and first == floor else first + 1
            ranges.append((start, last + 1))
    return ranges


def _joins(children: Sequence[str], before: int, i: int) -> bool:
    if children[i] == ";":
        return i + 1 < len(children) and children[i + 1] == children[before]
    return children[i] in CONJUNCTIONS


def _conjunct_after(children: Sequence[str], before: int, conjunction: int) -> int | None:
    """The next child like the previous conjunct (`cats and big DOGS`), or else simply the next."""
    nearest = None
    for i in range(conjunction + 1, len(children)):
        if children[i] in CONJUNCTIONS and nearest is not None:
            break
        if children[i] not in _NO_CONJUNCT:
            if children[i][:2] == children[before][:2]:
                return i
            nearest = nearest or i
    return nearest


def _start_of_list(children: Sequence[str], conjunct: int, floor: int) -> int:
    while (
        conjunct - 2 >= floor
        and children[conjunct - 1] in SEPARATORS
        and children[conjunct - 2][:2] == children[conjunct][:2]
    ):
        conjunct -= 2
    return conjunct
