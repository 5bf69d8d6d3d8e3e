"""From a frame's arguments to its coarse parts and its class.

Treebanks and parsers bracket one construction in several ways. *Found it unsafe* may have a small clause, or an object
and an adjective. Each argument is first renamed by itself, and the parts are then set right as a whole, so that both
give `S(NP ADJP)//`, of the class `NP PRED`. grammar.py says what a coarse frame may hold.
"""

from collections.abc import Iterable
from functools import lru_cache
from typing import Literal, NamedTuple, get_args

from ptb_args.analyse.frames import grammar
from ptb_args.analyse.frames.coanchors import PARTICLES
from ptb_args.analyse.frames.records import INFINITIVE, QUOTE, ClauseForm, FrameArgument, Part, Place, frame_text
from ptb_args.core.english.wordlists import listed

Detail = Literal["fine", "coarse", "class"]
DETAILS: tuple[Detail, ...] = get_args(Detail)
NO_ARGUMENTS = "(no arguments)"  # The empty frame, wherever people read it.

OBJECT = Part(Place.OBJECT, "NP")
ADVERB = Part(Place.ADVERB, "ADVP")
TO_INFINITIVE = Part(Place.CLAUSE, "VP", form=INFINITIVE)
_FOR_TO_INFINITIVE = Part(Place.CLAUSE, "SBAR", "for", INFINITIVE)
_PARTICIPLE = Part(Place.CLAUSE, "VP", form="VPpart")
_PREDICATIVE_ADVERB = Part(Place.PREDICATIVE, "ADVP")
_OUT, _OF, _OUT_OF = Part(Place.FIXED, "PRT", "out"), Part(Place.PP, "PP", "of"), Part(Place.PP, "PP", "out of")

_USUAL_SPELLINGS = {
    **{"towards": "toward", "amongst": "among", "thru": "through", "till": "until", "w/": "with", "@": "at"},
    **{"upon": "on", "round": "around", "forwards": "forward", "as though": "as if", "how": "wh"},
}
# The predicate of a small clause is a noun or an adjective, whatever its category.
_VERBLESS_PREDICATES = {"UCP": "ADJP", "PP": "ADJP", "ADVP": "ADJP", "SBAR": "NP", "S": "NP"}
_LONGEST_PREPOSITION = 3  # Words.


class Spelling(NamedTuple):
    """One frame, printed at each level of detail."""

    fine: str
    coarse: str
    class_: str

    def at(self, detail: Detail) -> str:
        return self[DETAILS.index(detail)]


class Frame(NamedTuple):
    parts: tuple[Part, ...]  # Those of the coarse frame.
    spelling: Spelling
    particle: str  # Mostly none or one. Several have spaces between them.


class SlotReading(NamedTuple):
    """An argument as the fine frame shows it, and as the coarse frame reads it, which is mostly the same."""

    shown: FrameArgument
    meant: tuple[FrameArgument, ...]


class VerbKind(NamedTuple):
    """Treebanks differ on where the noun before an infinitive goes, so for the common verbs our lists decide."""

    is_be: bool
    is_linking: bool  # seem
    has_control: bool  # persuade
    has_raising: bool  # expect
    takes_small_clause: bool  # see
    takes_for_to: bool  # wait


@lru_cache(1 << 12)
def kind_of_verb(lemma: str) -> VerbKind:
    return VerbKind(
        is_be=lemma == "be",
        is_linking=lemma in listed("verb: linking"),
        has_control=lemma in listed("control verbs"),
        has_raising=lemma in listed("raising verbs"),
        takes_small_clause=lemma in listed("small clause verbs"),
        takes_for_to=f"{lemma} for" in listed("prepositions of control"),
    )


@lru_cache(1 << 14)
def frame_of(readings: tuple[SlotReading, ...], verb: VerbKind, with_words: bool = True) -> Frame:
    parts = _in_order(part for reading in readings for argument in reading.meant for part in parts_of(argument))
    parts = _after_be(parts) if verb.is_be else _after_another_verb(parts, verb)
    parts = _with_out_of(_each_once(parts))
    parts = with_clauses_joined(parts, verb)
    fine = frame_text([reading.shown.text(with_words) for reading in readings])
    spelling = Spelling(fine, frame_text([part.text() for part in parts]), _class_of(parts))
    return Frame(tuple(parts), spelling, " ".join(part.marker for part in parts if part.category == "PRT"))


def _in_order(parts: Iterable[Part]) -> list[Part]:
    """By their places, and within one place by the alphabet."""
    return sorted(parts, key=lambda part: (part.place, part.text()))


@lru_cache(1 << 12)
def parts_of(argument: FrameArgument) -> tuple[Part, ...]:
    """Mostly one. *Back to it* is two, a particle and a PP."""
    category, tags = argument.category, argument.tags
    is_predicative = "PRD" in tags
    if argument.fixed_word:
        place = Place.PP if category == "PP" else Place.FIXED
        return (Part(place, category, argument.marker, fixed_word=argument.fixed_word),)
    if argument.clause is not None:
        return (_clause(category, argument.clause, is_predicative),)
    if category == "PP":
        return _prepositional(argument, is_predicative)
    if category in ("PRT", "ADVP", "RP", "RB", "IN"):
        return (_PREDICATIVE_ADVERB,) if is_predicative else _adverbial(argument)
    if category == "ADJP" or is_predicative:
        return (Part(Place.PREDICATIVE, "ADJP" if category in ("ADJP", "UCP", "JJ") else "NP"),)
    if "DIR" in tags or "LOC" in tags or "MNR" in tags:
        return (ADVERB,)
    return (OBJECT._replace(is_measure="EXT" in tags or "TMP" in tags),) if category else ()


def _words_of(argument: FrameArgument) -> list[str]:
    return [_USUAL_SPELLINGS.get(word, word) for word in argument.marker.split()]


def _adverbial(argument: FrameArgument) -> tuple[Part, ...]:
    words = _words_of(argument)
    if words and PARTICLES.issuperset(words):
        return tuple(Part(Place.FIXED, "PRT", word) for word in words)
    return (ADVERB,)


def _prepositional(argument: FrameArgument, is_predicative: bool) -> tuple[Part, ...]:
    """`from to` is two prepositions, `back to` a particle and a preposition, and `from under` just the first."""
    words = _words_of(argument)
    parts = []
    if not is_predicative and _opens_with_particle(words):
        parts.append(Part(Place.FIXED, "PRT", words.pop(0)))
    preposition = _first_preposition(words)
    form = "SBAR" if argument.object_form == "S" else argument.object_form
    place = Place.PREDICATIVE if is_predicative else Place.PP
    parts.append(Part(place, "PP", preposition, form if preposition and form in grammar.OBJECT_FORMS else ""))
    if not is_predicative and preposition == "from" and "to" in words:
        parts.append(Part(Place.PP, "PP", "to"))
    return tuple(parts)


def _opens_with_particle(words: list[str]) -> bool:
    if len(words) < 2 or f"{words[0]} {words[1]}" in listed("prepositions with a particle"):
        return False
    return words[0] in PARTICLES and words[1] in grammar.PREPOSITIONS


def _first_preposition(words: list[str]) -> str:
    """The longest one that we know, at the earliest place. Empty if there is none."""
    for start in range(len(words)):
        for size in range(_LONGEST_PREPOSITION, 0, -1):
            if (preposition := " ".join(words[start : start + size])) in grammar.PREPOSITIONS:
                return preposition
    return ""


def _clause(category: str, clause: ClauseForm, is_predicative: bool) -> Part:
    place = Place.PREDICATIVE if is_predicative else Place.CLAUSE
    if category == "SBAR":
        if clause.predicate != INFINITIVE:
            return Part(place, "SBAR", _subordinator(clause.opener))
        if clause.opener in ("wh", "whether"):
            return Part(place, "SBAR", clause.opener, INFINITIVE)
        if clause.opener.endswith("for"):
            return Part(place, "SBAR", "for", INFINITIVE)
    predicate = _VERBLESS_PREDICATES.get(clause.predicate, clause.predicate)
    if predicate not in grammar.PREDICATES:
        return Part(place, "S", form=QUOTE)
    if clause.has_subject:
        return Part(place, "S", form=predicate, has_subject=True)
    if predicate in ("NP", "ADJP"):
        return Part(Place.PREDICATIVE, predicate)  # It seems (S * calm).
    return Part(place, "S" if is_predicative else "VP", form=predicate)


def _subordinator(opener: str) -> str:
    """The whole opener if we know it, or else its last word that we know. A clause without one has a silent *that*."""
    if not opener:
        return "that"
    opener = _USUAL_SPELLINGS.get(opener, opener)
    return next((each for each in (opener, *reversed(opener.split())) if each in grammar.SUBORDINATORS), "as")


def _after_be(parts: list[Part]) -> list[Part]:
    """*Be* has one predicative. If the tree marks none, it is the first PP or adverb, or else an infinitive."""
    if any(part.place is Place.PREDICATIVE for part in parts):
        return parts
    for n, part in enumerate(parts):
        if part.place in (Place.PP, Place.ADVERB) or part.category == "PRT":
            predicative = part._replace(place=Place.PREDICATIVE) if part.place is Place.PP else _PREDICATIVE_ADVERB
            return _in_order([*parts[:n], predicative, *parts[n + 1 :]])
    return [Part(Place.PREDICATIVE, "S", form=INFINITIVE) if part == TO_INFINITIVE else part for part in parts]


def _after_another_verb(parts: list[Part], verb: VerbKind) -> list[Part]:
    """A PP or an adverb is a predicative only after *be*. A lone participle after a linking verb is one."""

    def renamed(part: Part) -> Part:
        if part.place is Place.PREDICATIVE and part.category == "PP":
            return part._replace(place=Place.PP)
        if part == _PREDICATIVE_ADVERB:
            return ADVERB
        if part == _PARTICIPLE and verb.is_linking and OBJECT not in parts:
            return Part(Place.PREDICATIVE, "ADJP")
        return part

    return _in_order(map(renamed, parts))


def _each_once(parts: list[Part]) -> list[Part]:
    """A repeated part counts once, but there may be two objects. Of several predicatives or clauses, the first."""
    kept: list[Part] = []
    for part in parts:
        if part.place in (Place.PREDICATIVE, Place.CLAUSE):
            is_surplus = any(each.place is part.place for each in kept)
        else:
            is_surplus = kept.count(part) >= (2 if part == OBJECT else 1)
        if not is_surplus:
            kept.append(part)
    return kept


def _with_out_of(parts: list[Part]) -> list[Part]:
    """Some sources have a particle and a preposition in *out of*."""
    if _OUT not in parts or _OF not in parts:
        return parts
    return _in_order([*(each for each in parts if each not in (_OUT, _OF, _OUT_OF)), _OUT_OF])


def with_clauses_joined(parts: list[Part], verb: VerbKind) -> list[Part]:
    """An object and what is said of it are one small clause, however the tree brackets them.

    It is the other way round after a verb of control, whose object stands outside the clause.
    """
    if verb.takes_for_to and parts == [Part(Place.PP, "PP", "for"), TO_INFINITIVE]:
        return [_FOR_TO_INFINITIVE]
    for part in parts:
        others = [each for each in parts if each not in (part, OBJECT)]
        is_infinitive_with_subject = part == Part(Place.CLAUSE, "S", form=INFINITIVE, has_subject=True)
        if is_infinitive_with_subject and verb.has_control and OBJECT not in parts:
            return _in_order([*others, OBJECT, TO_INFINITIVE])
        if parts.count(OBJECT) == 1 and (predicate := _said_of_object(part, verb)):
            return _in_order([*others, Part(Place.CLAUSE, "S", form=predicate, has_subject=True)])
    return parts


def _said_of_object(part: Part, verb: VerbKind) -> str | None:
    """The predicate of the small clause that this part makes with an object, if it makes one."""
    if part.place is Place.PREDICATIVE and part.category in ("NP", "ADJP"):
        return part.category
    if part.category != "VP":
        return None
    joins = {INFINITIVE: verb.has_raising, "VPing": verb.takes_small_clause}.get(part.form, True)
    return part.form if joins else None


def _class_of(parts: list[Part]) -> str:
    objects = sum(
        part.category == "NP" and part.place is not Place.PREDICATIVE and not part.is_measure for part in parts
    )
    rest = None
    if any(part.place is Place.PREDICATIVE or part.category == "ADJP" for part in parts):
        rest = "PRED"
    for clause in (part for part in parts if part.place is Place.CLAUSE):
        has_subject = clause.has_subject or clause == _FOR_TO_INFINITIVE
        objects += 1 if has_subject else 0
        if clause.category == "VP" or (has_subject and clause.form in grammar.VERB_FORMS):
            rest = "VP"
        else:
            rest = "PRED" if has_subject else "S"
    if rest is None and objects > 1:
        return "NP NP"
    if rest is None and any(part.place is Place.PP for part in parts):
        rest = "PP"
    return " ".join(filter(None, ["NP" if objects else None, rest])) or "none"
