"""The coarse spelling of a frame and its class. Each part is brought into the grammar of grammar.py."""

import re
from functools import lru_cache
from typing import Literal, NamedTuple, get_args

from ptb_args.english.wordlists import listed
from ptb_args.frames import grammar
from ptb_args.frames.coanchors import PARTICLES
from ptb_args.frames.grammar import ADVERB, CLAUSE, FIXED, OBJECT, PP, PREDICATIVE

Detail = Literal["fine", "coarse", "class"]
DETAILS: tuple[Detail, ...] = get_args(Detail)
NO_ARGUMENTS = "(no arguments)"  # The empty frame, wherever people read it.
LISTED = "LISTED"  # As a tag, it marks the word of a fixed expression.

_PART = re.compile(r"\[?([^#({\]]*)(#\w+)?(?:\((.*)\))?(?:\{.*\})?\]?", re.DOTALL)
_CLAUSES = ("S", "SBAR", "SBARQ", "SQ", "SINV", "FRAG")
_SPELLINGS = {"towards": "toward", "amongst": "among", "thru": "through", "till": "until", "w/": "with", "@": "at"}
_SPELLINGS |= {
    "upon": "on",
    "round": "around",
    "forwards": "forward",
    "as though": "as if",
    "how": "wh",
    "[that]": "that",
}
_KINDS = {
    "control verbs": "control",
    "raising verbs": "raising",
    "verb: linking": "linking",
    "small clause verbs": "small",
}
Ranked = tuple[int, str]  # A part, with its place in the fixed order.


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
    with_words: str  # As under `partial`, whatever the lexicalization. It may be several parts, with // between.
    form: str | None = None  # Of a preposition's object that is no noun phrase.


@lru_cache(1 << 12)
def kinds_of_verb(lemma: str) -> frozenset[str]:
    """Treebanks differ on where the noun before an infinitive goes, so for the common verbs a list decides."""
    kinds = {kind for name, kind in _KINDS.items() if lemma in listed(name)}
    kinds |= {"for"} if f"{lemma} for" in listed("prepositions of control") else set()
    return frozenset({"be"} if lemma == "be" else kinds)


@lru_cache(1 << 14)
def spelling_of(parts: tuple[Part, ...], kinds: frozenset[str]) -> Spelling:
    fine = "".join(f"{part.fine}//" for part in parts)
    ranked = [each for part in parts for text in part.with_words.split("//") for each in _coarse_parts(text, part.form)]
    ranked = _join_clauses(_once(_by_verb(sorted(ranked), kinds)), kinds)
    return Spelling(fine, "".join(f"{text}//" for _, text in ranked), _class(ranked))


def spelling_from_text(fine: str, lemma: str) -> Spelling:
    """For a saved frame, which shows neither the form of a preposition's object nor what its tree held."""
    parts = tuple(Part(text, text) for text in fine.split("//") if text)
    return spelling_of(parts, kinds_of_verb(lemma))._replace(fine=fine)


@lru_cache(1 << 12)
def particle_of(coarse: str) -> str:
    return " ".join(re.findall(r"(?:^|(?<=//))PRT\(([^()]+)\)//", coarse))


def coarse_part(text: str, form: str | None = None) -> str:
    return next((part for _, part in reversed(_coarse_parts(text, form))), text)


@lru_cache(1 << 12)
def _coarse_parts(text: str, form: str | None) -> tuple[Ranked, ...]:
    match = _PART.fullmatch(text)
    label, _, words = match.groups("") if match else (text, "", "")
    cat, *tags = label.split("-")
    cat = cat.partition("|")[0].removeprefix("WH")
    if LISTED in tags:
        return ((PP if cat == "PP" else FIXED, f"{cat}({words})"),)
    if cat in _CLAUSES or cat.startswith("VP"):
        return (_clause(cat, words, "PRD" in tags),)
    if cat == "PP":
        return _prepositional(words, "SBAR" if form == "S" else form, "PRD" in tags)
    if cat in ("PRT", "ADVP", "RP", "RB", "IN"):
        particles = [_SPELLINGS.get(word, word) for word in words.split()]
        if "PRD" not in tags and particles and PARTICLES.issuperset(particles):
            return tuple((FIXED, f"PRT({word})") for word in particles)
        return ((PREDICATIVE, "ADVP-PRD") if "PRD" in tags else (ADVERB, "ADVP"),)
    if cat == "ADJP" or "PRD" in tags:
        return ((PREDICATIVE, "ADJP-PRD" if cat in ("ADJP", "UCP", "JJ") else "NP-PRD"),)
    if not {"DIR", "LOC", "MNR"}.isdisjoint(tags):
        return ((ADVERB, "ADVP"),)
    return ((OBJECT, "NP-EXT" if "EXT" in tags or "TMP" in tags else "NP"),) if cat else ()


def _prepositional(words: str, form: str | None, is_predicative: bool) -> tuple[Ranked, ...]:
    """`from to` is two prepositions, `back to` a particle and one, and `from under` just the first."""
    rest = [_SPELLINGS.get(word, word) for word in words.split()]
    found: list[Ranked] = []
    if len(rest) > 1 and rest[0] in PARTICLES and " ".join(rest[:2]) not in listed("prepositions with a particle"):
        if not is_predicative and rest[1] in grammar.PREPOSITIONS:
            found.append((FIXED, f"PRT({rest.pop(0)})"))
    starts = (" ".join(rest[start : start + size]) for start in range(len(rest)) for size in (3, 2, 1))
    preposition = next((each for each in starts if each in grammar.PREPOSITIONS), None)
    inside = f"({preposition} {form})" if form in grammar.OBJECT_FORMS else f"({preposition})"
    if is_predicative:
        return ((PREDICATIVE, f"PP-PRD{inside}" if preposition else "PP-PRD"),)
    found.append((PP, f"PP{inside}" if preposition else "PP"))
    return (*found, (PP, "PP(to)")) if preposition == "from" and "to" in rest else tuple(found)


def _clause(cat: str, form: str, is_predicative: bool) -> Ranked:
    form = f"{cat}({form})" if cat == "VPinf" else cat if cat.startswith("VP") else form
    form = form.replace("VPinf(to)", "VPinf").replace("VPinf()", "VPinf").replace("VPinf", "VPinf(to)")
    opener, _, predicate = form.rpartition(" ")
    if cat == "SBAR" and predicate != "VPinf(to)":
        form = _SPELLINGS.get(form, form)
        known = [word for word in (form, *reversed(form.split())) if word in grammar.SUBORDINATORS]
        form = known[0] if known else "that" if not form else "as"
    elif cat == "SBAR" and opener not in grammar.INFINITIVE_OPENERS:
        cat, form = ("SBAR", "PP(for) VPinf(to)") if opener.endswith("for") else ("S", predicate)
    elif cat != "SBAR":
        predicate = {"UCP": "ADJP", "SBAR": "NP", "PP": "ADJP", "ADVP": "ADJP", "S": "NP"}.get(predicate, predicate)
        if predicate in ("NP", "ADJP") and not opener:
            return PREDICATIVE, f"{predicate}-PRD"  # seems (S * calm)
        cat, form = "S", f"{opener} {predicate}".lstrip() if predicate in grammar.PREDICATES else "quote"
    if is_predicative:
        return PREDICATIVE, f"{cat}-PRD({form})"
    return CLAUSE, form if form in grammar.VERB_FORMS else f"{cat}({form})"


def _by_verb(parts: list[Ranked], kinds: frozenset[str]) -> list[Ranked]:
    """A PP or an adverb is a predicative after *be* alone, and there the first one is."""
    if "be" in kinds:
        if any(rank == PREDICATIVE for rank, _ in parts):
            return parts
        for n, (rank, text) in enumerate(parts):
            if rank in (PP, ADVERB) or text.startswith("PRT"):
                predicative = text.replace("PP", "PP-PRD", 1) if rank == PP else "ADVP-PRD"
                return sorted([*parts[:n], (PREDICATIVE, predicative), *parts[n + 1 :]])
        return [(PREDICATIVE, "S-PRD(VPinf(to))") if text == "VPinf(to)" else (rank, text) for rank, text in parts]
    plain = {"ADVP-PRD": (ADVERB, "ADVP")} | ({"VPpart": (PREDICATIVE, "ADJP-PRD")} if "linking" in kinds else {})
    parts = [(PP, text.replace("-PRD", "", 1)) if text.startswith("PP-PRD") else (rank, text) for rank, text in parts]
    has_object = (OBJECT, "NP") in parts
    return sorted(part if has_object and part[1] == "VPpart" else plain.get(part[1], part) for part in parts)


def _once(parts: list[Ranked]) -> list[Ranked]:
    """A repeated part counts once, but there may be two objects. Of several predicatives or clauses, the first."""
    kept: list[Ranked] = []
    for part in parts:
        is_second = part[0] in (PREDICATIVE, CLAUSE) and any(rank == part[0] for rank, _ in kept)
        if not is_second and kept.count(part) < (2 if part[1] == "NP" else 1):
            kept.append(part)
    if (FIXED, "PRT(out)") in kept and (PP, "PP(of)") in kept:
        kept = sorted(
            [*(each for each in kept if each[1] not in ("PRT(out)", "PP(of)", "PP(out of)")), (PP, "PP(out of)")]
        )
    return kept


def _join_clauses(parts: list[Ranked], kinds: frozenset[str]) -> list[Ranked]:
    """An object and what is said of it are one small clause, however the tree brackets them."""
    noun = (OBJECT, "NP")
    if "for" in kinds and parts == [(PP, "PP(for)"), (CLAUSE, "VPinf(to)")]:
        return [(CLAUSE, "SBAR(PP(for) VPinf(to))")]
    joining = {"NP-PRD", "ADJP-PRD", "VPbare", "VPpart"} | ({"VPinf(to)"} if "raising" in kinds else set())
    joining |= {"VPing"} if "small" in kinds else set()
    for part in parts:
        others = [each for each in parts if each is not part]
        if part[1] == "S(NP VPinf(to))" and "control" in kinds and noun not in parts:
            return sorted([*others, noun, (CLAUSE, "VPinf(to)")])
        if parts.count(noun) == 1 and part[1] in joining:
            return sorted(
                [*(each for each in others if each != noun), (CLAUSE, f"S(NP {part[1].removesuffix('-PRD')})")]
            )
    return parts


def _class(parts: list[Ranked]) -> str:
    objects = sum(text == "NP" or text.startswith("NP(") for _, text in parts)
    rest = "PRED" if any(rank == PREDICATIVE or text.startswith("ADJP(") for rank, text in parts) else None
    for text in (text for rank, text in parts if rank == CLAUSE):
        has_subject = text.startswith(("S(NP ", "SBAR(PP(for) VP"))
        objects += has_subject
        rest = "VP" if text.startswith("VP") or (has_subject and " VP" in text) else "PRED" if has_subject else "S"
    if not rest and objects > 1:
        return "NP NP"
    rest = rest or ("PP" if any(rank == PP for rank, _ in parts) else None)
    return " ".join(filter(None, ["NP" if objects else None, rest])) or "none"
