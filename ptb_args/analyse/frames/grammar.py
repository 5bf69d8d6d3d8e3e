"""What a coarse frame may hold. docs/lexicon.md has the same in words."""

import re
from collections.abc import Iterable
from functools import cache

from ptb_args.analyse.frames.coanchors import PARTICLES, WITH_A_NOUN
from ptb_args.analyse.frames.records import INFINITIVE
from ptb_args.core.english.expressions import expressions
from ptb_args.core.english.wordlists import listed

CLASSES = {
    "none": "intransitive",
    "NP": "transitive",
    "NP NP": "ditransitive",
    "NP PP": "object and prepositional phrase",
    "PP": "prepositional phrase",
    "PRED": "predicative",
    "NP PRED": "object and predicative",
    "S": "that-clause, question or quotation",
    "NP S": "object and clause",
    "VP": "infinitive or gerund",
    "NP VP": "object and infinitive or participle",
}
PREPOSITIONS = listed("prepositions", "further prepositions") - {"and", "but", "or", "plus"} | WITH_A_NOUN
VERB_FORMS = (INFINITIVE, "VPing", "VPbare", "VPpart")
OBJECT_FORMS = (*VERB_FORMS, "ADJP", "SBAR")
PREDICATES = ("NP", "ADJP", *VERB_FORMS)
SUBORDINATORS = ("that", "wh", "whether", "if", "as if", "like", "as", "because")
INFINITIVE_OPENERS = ("wh", "whether", "PP(for)")


@cache
def _parts() -> list[re.Pattern[str]]:
    """For each place in the fixed order, what may stand there."""

    def one_of(words: Iterable[str]) -> str:
        printed = ("VPinf(to)" if word == INFINITIVE else word for word in words)
        return f"(?:{'|'.join(map(re.escape, sorted(printed)))})"

    entries = [each for words in expressions().values() for found in words.values() for each in found]
    fixed = {f"{each.cat}({each.word})" for each in entries if each.cat in ("NP", "ADJP", "ADVP")}
    idioms = {f"PP({each.preposition} {each.word})" for each in entries if each.cat == "PP"}
    preposition = rf"(?:\({one_of(PREPOSITIONS)}(?: {one_of(OBJECT_FORMS)})?\))?"
    openers = one_of([*SUBORDINATORS, *(f"{each} VPinf(to)" for each in INFINITIVE_OPENERS)])
    clause = rf"\((?:quote|NP {one_of(PREDICATES)})\)"
    return [
        re.compile(pattern)
        for pattern in (
            rf"PRT\({one_of(PARTICLES)}\)|{one_of(fixed)}",
            "NP|NP-EXT",
            rf"(?:NP|ADJP|ADVP)-PRD|PP-PRD{preposition}|S-PRD(?:{clause}|\({one_of(VERB_FORMS)}\))|SBAR-PRD\({openers}\)",
            "ADVP",
            rf"PP{preposition}|{one_of(idioms)}",
            rf"{one_of(VERB_FORMS)}|S{clause}|SBAR\({openers}\)",
        )
    ]


def is_coarse(frame: str) -> bool:
    """Whether a user's text spells a coarse frame."""
    *parts, rest = frame.split("//")
    places = [next((n for n, pattern in enumerate(_parts()) if pattern.fullmatch(part)), -1) for part in parts]
    return not rest and -1 not in places and places == sorted(places)
