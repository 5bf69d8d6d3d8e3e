"""Frames as data. Rules read these records, and a frame's text is printed from them last.

In *gave the key to her*, the phrase *to her* is one `FrameArgument`, as the tree has it:

    Argument(label="PP-DTV", function="SecondObj", marker="to", is_optional=True)     [PP-DTV#SecondObj(to)]

It is also one `Part` of the coarse frame, which is the same for any source:

    Part(Place.PP, "PP", marker="to")                                                 PP(to)
"""

from enum import IntEnum
from typing import NamedTuple

INFINITIVE, FINITE_VERB, QUOTE = "VPinf", "VPfin", "quote"


class ClauseForm(NamedTuple):
    """What a clause looks like inside."""

    # A form of verb (VPinf, VPing, VPbare, VPpart, VPfin), the category of a verbless predicate, quote or question.
    predicate: str = ""
    has_subject: bool = False  # Only for a clause that is not finite: expects *it* to drop.
    opener: str = ""  # Its complementizer or other subordinator, or wh for any question word.


class FrameArgument(NamedTuple):
    """One argument or co-anchor of a fine frame."""

    label: str  # Its category with its function tags, such as PP-DTV.
    function: str | None = None
    marker: str = ""  # The words that the verb selects: a preposition, a particle, an adverb or a fixed noun.
    clause: ClauseForm | None = None
    object_form: str | None = None  # What its preposition takes, unless that is a noun phrase.
    is_optional: bool = False
    head: str | None = None  # The lemma of its head, which only `--lexicalize full` gives.
    fixed_word: str = ""  # The word that makes it a listed expression: take *advantage*, bear in *mind*.

    @property
    def category(self) -> str:
        """Of the annotators' alternatives, as in ADVP|PRT, it is the first. WHNP counts as NP."""
        return self.label.partition("-")[0].partition("|")[0].removeprefix("WH")

    @property
    def tags(self) -> list[str]:
        return self.label.split("-")[1:]

    def text(self, with_words: bool = True) -> str:
        """In the notation of fine frames."""
        if self.clause is not None:
            text = self._clause_text(self.clause, with_words)
        else:
            text = f"{self.label}#{self.function}" if self.function else self.label
            text += f"({self.marker})" if self.marker and with_words else ""
        if self.head is not None:
            text += f"{{{self.head}}}"
        return f"[{text}]" if self.is_optional else text

    def _clause_text(self, clause: ClauseForm, with_words: bool) -> str:
        predicate = _verb_form_text(clause.predicate, with_words)
        if self.category == "VP":
            return predicate
        if self.category != "SBAR":
            inside = f"NP {predicate}" if clause.has_subject else predicate
        elif clause.predicate == INFINITIVE:
            inside = f"{_opener_of_infinitive(clause.opener, with_words)} {predicate}".lstrip()
        elif with_words or clause.opener == "wh":
            inside = clause.opener or "[that]"
        else:
            inside = ""
        return f"{self.label}({inside})" if inside else self.label


def _verb_form_text(form: str, with_words: bool = True) -> str:
    return "VPinf(to)" if form == INFINITIVE and with_words else form


def _opener_of_infinitive(opener: str, with_words: bool = True) -> str:
    if opener == "for":
        return "PP(for)" if with_words else "PP"
    return opener if with_words or opener == "wh" else ""


class Place(IntEnum):
    """The fixed order of a coarse frame's parts."""

    FIXED = 0  # Particles and the words of listed expressions.
    OBJECT = 1
    PREDICATIVE = 2
    ADVERB = 3
    PP = 4
    CLAUSE = 5


class Part(NamedTuple):
    """One part of a coarse frame."""

    place: Place
    category: str  # NP, PP, PRT, ADJP, ADVP, VP, S or SBAR
    marker: str = ""  # Its preposition, particle or complementizer.
    form: str = ""  # The predicate of a clause, or what a preposition takes if that is no noun phrase.
    has_subject: bool = False
    fixed_word: str = ""
    is_measure: bool = False  # rose *4%*

    def text(self) -> str:
        """In the notation of coarse frames."""
        form = _verb_form_text(self.form)
        if self.category == "VP":
            return form
        label = self.category
        if self.place is Place.PREDICATIVE:
            label += "-PRD"
        elif self.is_measure:
            label += "-EXT"
        marker = _opener_of_infinitive(self.marker) if self.category == "SBAR" and self.form else self.marker
        inside = " ".join(filter(None, [marker, "NP" if self.has_subject else "", form, self.fixed_word]))
        return f"{label}({inside})" if inside else label


def frame_text(texts: list[str]) -> str:
    return "".join(f"{text}//" for text in texts)
