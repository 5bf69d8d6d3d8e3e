"""Short examples with their roles, for the patterns, constructions and variants that the page counts.

Unlike the examples of frames, these do not open to a tree, so their sentences need no second analysis.
"""

from typing import Any, NamedTuple

from ptb_args.query.occurrences.finding import WORDS, Occurrence

MOST_GLIMPSES = 2  # Of each thing that is counted.
_REACH = 14  # Tokens on either side of the verb.


class Glimpse(NamedTuple):
    awkwardness: int
    id: str
    words: list[str]
    verb: int
    roles: list[tuple[int, int, str]]  # The start, end and number of each argument.


def glimpse_of(row: Occurrence, awkwardness: int) -> Glimpse:
    numbering = row.clause.numbering
    # A small clause comes before its subject, which is then labelled over it.
    bearers = sorted(numbering.bearers, key=lambda each: each.is_inner)
    roles = [
        (each.words.start, each.words.end, role) for each in bearers if each.words and (role := numbering.labels[each])
    ]
    return Glimpse(awkwardness, row["id"], row[WORDS], row["index"], roles)


def is_wanted(kept: list[Glimpse], awkwardness: int) -> bool:
    return len(kept) < MOST_GLIMPSES or awkwardness < kept[-1].awkwardness


def keep(kept: list[Glimpse], glimpse: Glimpse) -> None:
    """Of equally clear examples, the earlier stays."""
    if all(each.words != glimpse.words for each in kept):
        kept[:] = sorted([*kept, glimpse], key=lambda each: each.awkwardness)[:MOST_GLIMPSES]


def glimpse_data(glimpse: Glimpse) -> list[Any]:
    """Returns the sentence's id, and its stretches of words, each with its label. The verb's label is V."""
    start, end = max(0, glimpse.verb - _REACH), min(len(glimpse.words), glimpse.verb + _REACH + 1)
    labels = dict.fromkeys(range(start, end), "")
    for first, last, role in glimpse.roles:
        labels.update(dict.fromkeys(range(max(first, start), min(last, end)), role))
    labels[glimpse.verb] = "V"
    stretches = [["", "\u2026"]] if start else []
    for place, label in labels.items():
        if stretches and stretches[-1][0] == label:
            stretches[-1][1] += f" {glimpse.words[place][:99]}"
        else:
            stretches.append([label, glimpse.words[place][:99]])
    return [glimpse.id, stretches + ([["", "\u2026"]] if end < len(glimpse.words) else [])]
