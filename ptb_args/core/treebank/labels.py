"""Node labels, each parsed once."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Final

EMPTY: Final = "-NONE-"
WRAPPERS: Final = frozenset({"", "ROOT", "TOP", "S1"})
VERB_TAGS: Final = frozenset({"VB", "VBD", "VBG", "VBN", "VBP", "VBZ"})
CLAUSES: Final = frozenset({"S", "SBAR", "SBARQ", "SINV", "SQ"})
WH_PHRASES: Final = frozenset({"WHNP", "WHPP", "WHADVP", "WHADJP"})
_OTHER_PHRASES: Final = "ADJP ADVP CONJP FRAG INTJ LST NAC NML NP NX PP PRN PRT QP RRC UCP VP X"
PHRASES: Final = CLAUSES | WH_PHRASES | frozenset(_OTHER_PHRASES.split())
CONJUNCTIONS: Final = frozenset({"CC", "CONJP"})
PUNCTUATION: Final = frozenset({",", ".", ":", "``", "''", "-LRB-", "-RRB-", "HYPH", "NFP", "SU"})
ADVERBIAL_TAGS: Final = frozenset({"ADV", "BNF", "DIR", "EXT", "LOC", "MNR", "PRP", "TMP", "VOC"})

# The tags "#" and ":" are categories, so the plain label takes at least one character.
_OUR_MARKS: Final = re.compile(r"(.+?)(##?(?:[A-Za-z]\w*|\[.*\])?)?(?::(head|co))?", re.DOTALL)
_MARKS: Final = {
    mark: tag
    for tag, marks in {
        ",": ",",
        "``": "`` ` \u201c \u2018",
        "''": "'' ' \" \u201d \u2019",
        "-LRB-": "( [ { -LRB- -LSB- -LCB-",
        "-RRB-": ") ] } -RRB- -RSB- -RCB-",
    }.items()
    for mark in marks.split()
}
_ALIASES: Final = {
    **{"COP": "AUX", "NOT": "RB", "AUXG": "VBG", "BES": "VBZ", "HVS": "VBZ", "COMP": "IN"},
    **{"-LSB-": "-LRB-", "-RSB-": "-RRB-", "-LCB-": "-LRB-", "-RCB-": "-RRB-"},
}
_FUNCTION_TAGS: Final = ADVERBIAL_TAGS | frozenset("CLF CLR DTV HLN LGS NOM PRD PUT SBJ TPC TTL".split())
IMPLIED = "\3"  # Before a tag that the reader supplied, and that is not written back.


@dataclass(frozen=True, slots=True, eq=False)
class Label:
    """`NP-SBJ-1=3#Subject:head` has the category NP, the tag SBJ, the index 1 and the gap index 3."""

    text: str
    plain: str  # NP-SBJ-1=3
    sequence: str  # NP-SBJ
    category: str
    tags: tuple[str, ...] = ()
    index: int | None = None
    gap_index: int | None = None
    mark: str = ""  # The # or ## mark as it is written: #Subject
    role: str = ""  # head
    is_implied: bool = False  # The tag of a word that came without one.
    lemma: str = ""  # On the tag of a word that our dictionary lacks: the lemma that came with it.

    def __str__(self) -> str:
        return self.text

    def __eq__(self, other: object) -> bool:
        """A label equals its text."""
        return self.text == (other.text if isinstance(other, Label) else other)

    def __hash__(self) -> int:
        return hash(self.text)

    @property
    def is_adverbial(self) -> bool:
        return not ADVERBIAL_TAGS.isdisjoint(self.tags)

    def with_mark(self, mark: str) -> "Label":
        return parse_label(f"{self.plain}{mark}:{self.role}" if self.role else self.plain + mark)

    def with_role(self, role: str) -> "Label":
        return parse_label(f"{self.plain}{self.mark}:{role}")


def tag_of(label: Label, word: str) -> str:
    """A word's Penn tag, where its label does not give it."""
    if word[0] == "*" and (word == "*NULL*" or label.category == "NONE"):
        return EMPTY
    return punctuation_tag(word) if label.category in ("PUNC", "PUNCT") else label.category


def punctuation_tag(word: str) -> str:
    return _MARKS.get(word) or ("." if not word.strip(".!?") and word != "..." else ":")


@lru_cache(1 << 13)
def parse_label(text: str) -> Label:
    if text.startswith(IMPLIED):
        return replace(parse_label(text[1:]), is_implied=True)
    parts = _OUR_MARKS.fullmatch(text)
    plain, mark, role = parts.groups("") if parts else ("", "", "")
    if plain.startswith(("-", "=")):
        # CHILDES names the kind of an empty element in its tag: -NONE-A-PASS-.
        category = EMPTY if plain.startswith(EMPTY) else _ALIASES.get(plain, plain)
        return Label(text, plain, plain, category, mark=mark, role=role)
    name, *rest = re.split(r"([-=])", plain)
    tags: list[str] = []
    numbers: dict[str, int] = {}
    for sign, part in zip(rest[::2], rest[1::2], strict=True):
        if part.isdecimal() and len(part) < 10:
            numbers[sign] = int(part)
        elif part:
            tags.append(part)
    if "<" in plain or ">" in plain:
        # CHILDES adds animacy and roles in angle brackets, which are not always balanced.
        name, tags = name.partition("<")[0] or name, [tag for tag in tags if tag in _FUNCTION_TAGS]
    # Switchboard marks a misspelled word's tag with a caret.
    name = name.lstrip("^").partition("^")[0] or name
    # Of the annotators' alternatives, as in ADVP|PRT, the first is the category.
    category = name.partition("|")[0] or name
    category = _ALIASES.get(category, category)
    sequence = "-".join([name, *tags])
    return Label(text, plain, sequence, category, tuple(tags), numbers.get("-"), numbers.get("="), mark, role)
