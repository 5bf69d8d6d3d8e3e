"""From an analysed sentence to the rows of its occurrences."""

from functools import partial
from typing import Any, NamedTuple

from ptb_args.analyse.frames.analysis import Analysis
from ptb_args.analyse.frames.levels import Spelling
from ptb_args.core.annotation import Annotation
from ptb_args.query.occurrences.clause import Clause, SentenceFacts
from ptb_args.query.occurrences.columns import COLUMNS, Compute
from ptb_args.query.occurrences.parts import Description
from ptb_args.query.occurrences.variants import NAMED, Alternation, variant_of
from ptb_args.read.inputs.record import ONLY_VERBS, only_verbs
from ptb_args.read.inputs.where import Cells, Key, Meta, text_of

_CONTEXT = 30  # Tokens on either side of the word, in an example.
_SOURCES = {
    Annotation.FULL: "a treebank",
    Annotation.TAGGED: "a treebank",
    Annotation.PARTIAL: "partly annotated trees",
    Annotation.BARE: "bare trees",
    Annotation.RELATIONS: "UD",
    Annotation.GUESSED_RELATIONS: "spaCy's labels",
    Annotation.ACCURATE_GUESSES: "spaCy's labels",
}

# Beside its columns, a row has these cells, which only our own tables read.
SPELLINGS = "_spellings"  # Each of its frames at all three levels.
WORDS = "_word_list"  # The tokens of its sentence.
FILLERS = "_fillers"  # The name of each slot, with the lemma that heads it.
SOURCE = "_source"  # The kind of annotation that it was read from.
LIMIT = Meta(ONLY_VERBS)  # It has a value if `parse --verb` left other sentences out.


def variant_key(alternation: Alternation) -> str:
    """The cell with its variant, also for a verb that the alternation counts only when it is named."""
    return f"variant_{alternation.name}" if alternation.is_for_all_verbs else f"_variant_{alternation.name}"


def parts_key(alternation: Alternation) -> str:
    """The cell with a description of each part of its variant."""
    return f"_parts_{alternation.name}"


def _any_variant(alternation: Alternation, clause: Clause) -> str | None:
    variant = variant_of(clause, alternation)
    return variant[0] if variant else None


def _parts(alternation: Alternation, clause: Clause) -> list[Description]:
    variant = variant_of(clause, alternation)
    return list(map(clause.describe, variant[1:])) if variant else []


COMPUTE: dict[str, Compute] = {
    SPELLINGS: lambda clause: tuple([frame.spelling for frame in clause.frames]),
    WORDS: lambda clause: clause.context.words,
    FILLERS: Clause.fillers,
    SOURCE: lambda clause: _SOURCES[clause.analysis.sentence.annotation],
    **{variant_key(each): partial(_any_variant, each) for each in NAMED.values()},
    **{parts_key(each): partial(_parts, each) for each in NAMED.values()},
    **{name: column.compute for name, column in COLUMNS.items()},
}


class Occurrence(dict[Key, Any]):
    """The row of a word in a tree. Each cell is worked out when it is first asked for."""

    __slots__ = ("clause",)

    def __init__(self, clause: Clause) -> None:
        self.clause = clause

    def __missing__(self, key: Key) -> Any:
        if isinstance(key, Meta):
            return self.clause.analysis.sentence.meta.get(key.name)
        cell = self[key] = COMPUTE[key](self.clause)
        return cell


def occurrences_in(analysis: Analysis) -> list[Occurrence]:
    """Where `parse --verb` chose the sentences, other words only happen to be there, and are left out."""
    words, context = analysis.verbs, SentenceFacts(analysis)
    if (limit := analysis.sentence.meta.get(ONLY_VERBS)) is not None:
        words = [(verb, slots) for verb, slots in words if verb.pos == "verb" and verb.lemma in only_verbs(limit)]
    return [Occurrence(Clause(verb, slots, context)) for verb, slots in words]


class Use(NamedTuple):
    """The cells that a lexicon counts by. None stands for what an older saved lexicon does not tell."""

    group: str
    pos: str
    lemma: str
    particle: str
    frames: tuple[Spelling, ...]  # Several only if an argument is coordinated.
    passive: bool | None
    displaced: bool | None

    def name(self, phrasal: bool) -> str:
        return entry_name(self.lemma, self.particle, phrasal)


def use_of(row: Cells, by: Key | None) -> Use:
    passive, particle = row["voice"] == "passive", row["particle"] or ""
    return Use(group_of(row, by), row["pos"], row["lemma"], particle, row[SPELLINGS], passive, row["displaced"])


def group_of(row: Cells, by: Key | None) -> str:
    return "" if by is None else text_of(row[by])


def entry_name(lemma: str, particle: str | None, phrasal: bool) -> str:
    return f"{lemma} {particle}" if phrasal and particle else lemma


def words_around(row: Cells, reach: int) -> tuple[str, str, str]:
    """The word, between the tokens on its left and on its right. Each side has at most `reach`."""
    words, at = row[WORDS], row["index"]
    return " ".join(words[max(0, at - reach) : at]), words[at], " ".join(words[at + 1 : at + 1 + reach])


def example_of(row: Cells, reach: int = _CONTEXT) -> str:
    """The words around the occurrence, with itself between asterisks."""
    left, word, right = words_around(row, reach)
    return " ".join(filter(None, [left, f"*{word}*", right]))
