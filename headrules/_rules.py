"""The interpreter for a table of head rules."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from headrules._coordination import ADJUSTMENTS

ANY_WORD = "<word>"
# With names alone to go on, whatever is not one of these counts as a part of speech.
PHRASES = frozenset(
    "ADJP ADVP CO CONJP EDITED FRAG INTJ LST NAC NML NP NX PP PRN PRT QP RRC S SBAR SBARQ SINV SQ UCP VP "
    "WHADJP WHADVP WHNP WHPP X".split()
)


@dataclass(frozen=True, slots=True)
class Search:
    """One step of a rule. The modes are described in the rule files."""

    mode: str
    categories: tuple[str, ...]

    def order(self, count: int) -> range:
        return range(count) if self.mode[0] == "L" else range(count - 1, -1, -1)

    def find(self, children: Sequence[str]) -> int | None:
        order = self.order(len(children))
        if self.mode.endswith("!"):
            word = next((i for i in order if children[i] not in PHRASES), None)
            return word if word is not None and children[word] in self.categories else None
        groups = [self.categories] if self.mode.endswith("*") else [(category,) for category in self.categories]
        for group in groups:
            for i in order:
                if children[i] in group or (ANY_WORD in group and children[i] not in PHRASES):
                    return i
        return None


class HeadRules:
    """A table of head rules. Get one from `load_rules` or `parse_rules`."""

    def __init__(self, table: Mapping[str, Sequence[Search]], avoid: frozenset[str], coordination: str) -> None:
        self._table = table
        self._avoid = avoid
        self._coordination = coordination
        # A few thousand productions cover nearly all of a treebank.
        self.choose: Callable[[str, tuple[str, ...]], tuple[int, str]] = lru_cache(1 << 14)(self._choose)

    def __reduce__(self) -> tuple[type["HeadRules"], tuple[object, ...]]:
        return HeadRules, (self._table, self._avoid, self._coordination)

    def __str__(self) -> str:
        """As a rule file."""
        lines = [f"avoid: {' '.join(sorted(self._avoid))}"] if self._avoid else []
        lines.append(f"coordination: {self._coordination}")
        for parent, searches in self._table.items():
            steps = [f"{each.mode}: {' '.join(each.categories)}" if each.categories else each.mode for each in searches]
            lines.append(f"{parent:8} {'; '.join(steps)}")
        return "\n".join(lines)

    def _choose(self, parent: str, children: tuple[str, ...]) -> tuple[int, str]:
        if not children:
            raise ValueError(f"{parent} has no children, so it has no head")
        head, rule = self._search(parent, children)
        moved = ADJUSTMENTS[self._coordination](children, head, self._avoid)
        return (head, rule) if moved == head else (moved, f"{rule}, then back over the conjunction")

    def _search(self, parent: str, children: tuple[str, ...]) -> tuple[int, str]:
        searches = self._table.get(parent, ())
        for search in searches:
            if (found := search.find(children)) is not None:
                return found, f"{parent} {search.mode}: {children[found]}"
        last = searches[-1] if searches else Search("R", ())
        order = last.order(len(children))
        head = next((i for i in order if children[i] not in self._avoid), order[0])
        side = "leftmost" if order.step > 0 else "rightmost"
        return head, f"{parent} {'fall-back' if searches else 'has no rule'}: {side} child"
