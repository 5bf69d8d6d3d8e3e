"""Classes of words. The open ones are in wordlists.txt."""

from functools import cache
from pathlib import Path

# They may stand apart from their noun: "the boats *all* sank".
FLOATING_QUANTIFIERS = frozenset({"all", "both", "each"})
INDEFINITE_PRONOUNS = frozenset(
    ["none", *(a + b for a in ("any", "every", "no", "some") for b in ("body", "one", "thing"))]
)
WEEKDAYS = frozenset("monday tuesday wednesday thursday friday saturday sunday".split())
MONTHS = frozenset(
    "january february march april may june july august september october november december "
    "jan. feb. mar. apr. aug. sept. oct. nov. dec.".split()
)


@cache
def word_lists() -> dict[str, frozenset[str]]:
    lists: dict[str, set[str]] = {}
    words: set[str] = set()
    for line in Path(__file__).with_suffix(".txt").read_text(encoding="utf-8").splitlines():
        if line.startswith("["):
            words = lists[line.strip("[]")] = set() if words else words
        elif not line.startswith("#"):
            words.update(word.replace("_", " ") for word in line.split())
    return {name: frozenset(words) for name, words in lists.items()}


@cache
def listed(*names: str) -> frozenset[str]:
    """The words of one or more lists."""
    return frozenset().union(*(word_lists()[name] for name in names))
