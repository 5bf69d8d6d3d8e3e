"""The words that fill each slot, as the page shows them: the most typical, each with a few words of context."""

from typing import Any, NamedTuple

from ptb_args.core.treebank.tree import Tree
from ptb_args.query.lexicon.counts import Counts
from ptb_args.query.lexicon.entries import View, entries_of
from ptb_args.query.lexicon.layouts import filler_rows
from ptb_args.query.occurrences.finding import Occurrence

_MOST_WORDS, _MOST_PRONOUNS = 8, 5  # For each slot.
_LEAST_COUNT = 2  # logDice is highest for a word that was seen just once, which is typical of nothing.
_AROUND, _BETWEEN = 3, 10  # Tokens.
_PRONOUN_TAGS = ("PRP", "PRP$", "WP", "WDT", "DT", "EX")
FillerKey = tuple[str, str, str, str]  # The part of speech, the entry, the slot and the filler.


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


def fillers_data(counts: Counts, snippets: dict[FillerKey, Snippet], phrasal: bool) -> dict[tuple[str, str], list[Any]]:
    """Returns each entry's slots, commonest first.

    A slot has its words by falling logDice, and its pronouns by count.
    """
    slots: dict[tuple[str, str, str], list[dict[str, Any]]] = {}
    for row, _ in filler_rows(counts, entries_of(counts, View("class", phrasal)), phrasal, lambda each: True):
        if row["count"] >= _LEAST_COUNT and any(map(str.isalnum, row["filler"])):
            pos, name, slot, text = row.get("pos", "verb"), row["lemma"], row["slot"], row["filler"]
            filler = {"text": text, "count": row["count"], "logDice": row["log_dice"]}
            slots.setdefault((pos, name, slot), []).append(filler | snippets[pos, name, slot, text]._asdict())
    found: dict[tuple[str, str], list[Any]] = {}
    for (pos, name, slot), commonest_first in slots.items():
        pronouns = [each for each in commonest_first if each["is_pronoun"]]
        words = [each for each in commonest_first if not each["is_pronoun"]]
        words.sort(key=lambda each: -(each["logDice"] or 0))
        shown = {"slot": slot, "words": words[:_MOST_WORDS], "pronouns": pronouns[:_MOST_PRONOUNS]}
        found.setdefault((pos, name), []).append(shown)
    return found
