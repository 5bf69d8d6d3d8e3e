"""The coarse spelling of a frame and its class, both derived from its fine spelling."""

import re
from functools import lru_cache
from typing import Literal, NamedTuple, get_args

from ptb_args.english.wordlists import word_lists
from ptb_args.frames.coanchors import PARTICLES

Detail = Literal["fine", "coarse", "class"]
DETAILS: tuple[Detail, ...] = get_args(Detail)
CLASSES = ("none", "NP", "NP NP", "NP PP", "PP", "PRED", "NP PRED", "S", "NP S", "VP", "NP VP")

_PART = re.compile(r"\[?([^#({\]]*)(#\w+)?(?:\((.*)\))?(?:\{.*\})?\]?", re.DOTALL)
_FIXED, _OBJECT, _PREDICATIVE, _ADVERB, _PP, _CLAUSE = range(6)
_PHRASES = ("NP", "ADJP", "PP", "ADVP", "UCP")


class Spelling(NamedTuple):
    """One frame at each level of detail."""

    fine: str
    coarse: str
    class_: str

    def at(self, detail: Detail) -> str:
        return self[DETAILS.index(detail)]


class Part(NamedTuple):
    """One argument or co-anchor."""

    fine: str
    with_words: str  # As under `partial`, whatever the lexicalization.
    form: str = ""  # Of a preposition's object that is no noun phrase.


@lru_cache(1 << 12)
def kind_of_verb(lemma: str) -> str:
    """Treebanks differ on where the noun before an infinitive goes, so for the common verbs a list decides."""
    lists = word_lists()
    return "control" if lemma in lists["control verbs"] else "raising" if lemma in lists["raising verbs"] else ""


@lru_cache(1 << 14)
def spelling_of(parts: tuple[Part, ...], kind: str) -> Spelling:
    fine = "".join(f"{part.fine}//" for part in parts)
    ranked = [each for part in parts for each in _coarse_parts(part.with_words, part.form)]
    ranked = _join_clauses(sorted(ranked), kind)
    return Spelling(fine, "".join(f"{text}//" for _, text in ranked), _class(ranked))


def spelling_from_text(fine: str, lemma: str) -> Spelling:
    """For a saved frame, which does not show the form of a preposition's object."""
    parts = tuple(Part(text, text) for text in fine.split("//") if text)
    return spelling_of(parts, kind_of_verb(lemma))._replace(fine=fine)


@lru_cache(1 << 12)
def particle_of(coarse: str) -> str:
    return " ".join(re.findall(r"(?:^|(?<=//))PRT\(([^()]+)\)//", coarse))


def coarse_part(text: str, form: str = "") -> str:
    return _coarse_parts(text, form)[0][1]


@lru_cache(1 << 12)
def _coarse_parts(text: str, form: str) -> tuple[tuple[int, str], ...]:
    """Each with its rank in the fixed order."""
    match = _PART.fullmatch(text)
    label, function, words = match.groups("") if match else (text, "", "")
    cat, *tags = label.split("-")
    cat = cat.partition("|")[0]
    if cat in ("S", "SBAR", "SBARQ", "SQ", "SINV", "FRAG") or cat.startswith("VP"):
        return (_clause(cat, words.replace("[that]", "that"), "PRD" in tags),)
    if cat == "PP":
        if words == "from to" and "PRD" not in tags:
            return (_PP, "PP(from)"), (_PP, "PP(to)")
        inside = f"({words} {form})" if words and form else f"({words})" if words else ""
        return ((_PREDICATIVE, f"PP-PRD{inside}") if "PRD" in tags else (_PP, f"PP{inside}"),)
    if "PRD" in tags or cat == "ADJP":
        return ((_PREDICATIVE, f"{cat}-PRD"),)
    inside = f"({words})" if words and not function else ""
    if cat == "PRT" or (cat == "ADVP" and words in PARTICLES):
        return ((_FIXED, f"PRT({words})" if words else "PRT"),)
    if cat == "ADVP":
        return ((_ADVERB, f"ADVP{inside}"),)
    return ((_FIXED if inside else _OBJECT, f"{cat}{inside}"),)


def _clause(cat: str, form: str, is_predicative: bool) -> tuple[int, str]:
    if form in ("quote", "question") or cat in ("SBARQ", "SQ", "SINV", "FRAG"):
        cat = "S"
    if is_predicative:
        return _PREDICATIVE, f"{cat}-PRD({form})" if form else f"{cat}-PRD"
    if form in _PHRASES:
        return _PREDICATIVE, f"{form}-PRD"  # seems (S * calm)
    if form.startswith("VP"):
        return _CLAUSE, form
    return _CLAUSE, f"{cat}({form})" if form else cat


def _join_clauses(parts: list[tuple[int, str]], kind: str) -> list[tuple[int, str]]:
    """An object and what is said of it are one small clause, however the tree brackets them."""
    noun = (_OBJECT, "NP")
    for part in parts:
        rank, text = part
        others = [each for each in parts if each is not part]
        if text == "S(NP VPinf(to))" and kind == "control" and noun not in parts:
            return sorted([*others, noun, (_CLAUSE, "VPinf(to)")])
        predicate = text.removesuffix("-PRD") if rank == _PREDICATIVE else text
        joins = predicate in _PHRASES if rank == _PREDICATIVE else text in ("VPbare", "VPpart")
        if parts.count(noun) == 1 and (joins or (text == "VPinf(to)" and kind == "raising")):
            return sorted([*(each for each in others if each != noun), (_CLAUSE, f"S(NP {predicate})")])
    return parts


def _class(parts: list[tuple[int, str]]) -> str:
    objects = sum(rank == _OBJECT or text.startswith("NP(") for rank, text in parts)
    rest = "PRED" if any(rank == _PREDICATIVE for rank, _ in parts) else ""
    for text in (text for rank, text in parts if rank == _CLAUSE):
        has_subject = text.startswith(("S(NP ", "SBAR(PP(for) VP"))
        objects += has_subject
        rest = "VP" if text.startswith("VP") or (has_subject and " VP" in text) else "PRED" if has_subject else "S"
    if not rest and objects > 1:
        return "NP NP"
    rest = rest or ("PP" if any(rank == _PP for rank, _ in parts) else "")
    return " ".join(filter(None, ["NP" * bool(objects), rest])) or "none"
