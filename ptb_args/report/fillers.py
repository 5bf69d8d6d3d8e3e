"""The words that fill each slot, as the page shows them: the most typical, each with a few words of context."""

from typing import Any, NamedTuple

from ptb_args.lexicon.counts import Counts
from ptb_args.lexicon.entries import View, entries_of
from ptb_args.lexicon.layouts import filler_rows
from ptb_args.occurrences.finding import Occurrence
from ptb_args.treebank.tree import Tree

_SHOWN = {False: 8, True: 4}  # For each slot: words, and pronouns.
_AROUND, _BETWEEN = 3, 10  # Tokens.
_PRONOUN_TAGS = ("PRP", "PRP$", "WP", "WDT", "DT", "EX")
Pair = tuple[str, str, str, str]  # The part of speech, the entry, the slot and the filler.


class Snippet(NamedTuple):
    is_pronoun: bool
    id: str
    parts: tuple[str, ...]  # Context, the word or its filler, context, the other of the two, context.


def snippet_of(found: Occurrence, filler: Tree) -> Snippet:
    sentence = found.clause.analysis.sentence
    first, last = sorted((found["index"], filler.start))

    def text(start: int, end: int) -> str:
        return " ".join(word[:40] for word in sentence.words(max(0, start), end))

    is_far = last - first > _BETWEEN
    between = (
        f"{text(first + 1, first + 1 + _AROUND)} \u2026 {text(last - _AROUND, last)}"
        if is_far
        else text(first + 1, last)
    )
    parts = (text(first - _AROUND, first), text(first, first + 1), between, text(max(last, first + 1), last + 1))
    return Snippet(filler.cat in _PRONOUN_TAGS, sentence.id, (*parts, text(last + 1, last + 1 + _AROUND)))


def fillers_data(counts: Counts, snippets: dict[Pair, Snippet], phrasal: bool) -> dict[tuple[str, str], list[Any]]:
    """For each entry its slots, commonest first, each with its size and its fillers by falling logDice."""
    slots: dict[tuple[str, str, str], list[tuple[float, int, str]]] = {}
    for row, _ in filler_rows(counts, entries_of(counts, View("class", phrasal)), phrasal, lambda each: True):
        key = (row.get("pos", "verb"), row["lemma"], row["slot"])
        slots.setdefault(key, []).append((row["log_dice"] or 0, row["count"], row["filler"]))
    found: dict[tuple[str, str], list[Any]] = {}
    for (pos, name, slot), fillers in slots.items():
        kinds: dict[bool, list[Any]] = {False: [], True: []}
        for score, count, filler in sorted(fillers, key=lambda each: (-each[0], -each[1])):
            snippet = snippets[pos, name, slot, filler]
            if len(kept := kinds[snippet.is_pronoun]) < _SHOWN[snippet.is_pronoun]:
                kept.append((filler, count, round(score, 1) or None, snippet.id, snippet.parts))
        found.setdefault((pos, name), []).append((slot, sum(count for _, count, _ in fillers), *kinds.values()))
    return found
