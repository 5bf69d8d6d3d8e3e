"""Classes of words. The open ones are in wordlists.txt."""

from functools import cache
from typing import Final

from ptb_args.core.release import shipped

SUBJECT_PRONOUNS: Final = frozenset({"i", "we", "he", "she", "they"})
# These may stand apart from their noun: "the boats *all* sank".
FLOATING_QUANTIFIERS: Final = frozenset({"all", "both", "each"})
INDEFINITE_PRONOUNS: Final = frozenset(
    ["none", *(a + b for a in ("any", "every", "no", "some") for b in ("body", "one", "thing"))]
)
WEEKDAYS: Final = frozenset("monday tuesday wednesday thursday friday saturday sunday".split())
MONTHS: Final = frozenset(
    "january february march april may june july august september october november december "
    "jan. feb. mar. apr. aug. sept. oct. nov. dec.".split()
)


def parse_lists(text: str) -> dict[str, set[str]]:
    lists: dict[str, set[str]] = {}
    words: set[str] = set()
    for number, line in enumerate(text.splitlines(), 1):
        if line.startswith("["):
            if (name := line.strip("[]")) in lists:
                raise ValueError(f"line {number}: there is a list called {name!r} already")
            words = lists[name] = set() if words else words
        elif not line.startswith("#"):
            words.update(word.replace("_", " ") for word in line.split())
    return lists


_LISTS: Final = parse_lists(shipped("core/english/wordlists.txt").read_text(encoding="utf-8"))
LIST_NAMES: Final = tuple(_LISTS)


@cache
def listed(*names: str) -> frozenset[str]:
    """The words of one or more lists. An unknown name is a KeyError."""
    return frozenset().union(*(_LISTS[name] for name in names))
