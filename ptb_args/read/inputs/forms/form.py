"""What a form of text has to tell, and the passages that it yields."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from ptb_args.core.annotation import NO_METADATA
from ptb_args.core.errors import Warn
from ptb_args.core.limits import MAX_TOKENS

# Running text; one sentence; or one sentence with spaces between its tokens.
Layout = Literal["text", "lines", "tokens"]
INCOMPLETE = {"incomplete": "true"}  # The metadata of a sentence with unheard words, or one that was broken off.
_SAMPLE = 20_000  # Characters.


@dataclass(frozen=True)
class Start:
    """The beginning of a file, and the ending of its name, such as `csv`."""

    text: str
    ending: str = ""

    @cached_property
    def lines(self) -> list[str]:
        """The first ones that are not blank."""
        lines = self.text[:_SAMPLE].split("\n")
        is_cut = len(self.text) > _SAMPLE and len(lines) > 1
        whole = lines[:-1] if is_cut else lines
        return [line for line in whole if line.strip()]


class Request(NamedTuple):
    start: Start
    column: str | None
    by_line: bool
    warn: Warn
    note: Warn
    is_guessed: bool  # Whether we chose the form, and not the user.


class Document(NamedTuple):
    name: str = ""  # Within its file, such as row3. The file's only document needs none.
    meta: Mapping[str, str] = NO_METADATA


class Passage(NamedTuple):
    text: str
    layout: Layout | None = None  # None leaves that to the user.
    document: Document = Document()
    meta: Mapping[str, str] = NO_METADATA  # What holds for this passage alone.


class Fault(NamedTuple):
    """It stops the run, or with --skip-bad gets a warning."""

    line: int | None
    cause: str


Passages = Iterator[Passage | Fault]


@dataclass(frozen=True)
class Form:
    name: str  # For --from.
    description: str
    recognizes: Callable[[Start], bool]
    read: Callable[[Iterator[str], Request], Passages]  # From blocks of text, as a stream.

    @property
    def value(self) -> str:
        """What to say to someone who wanted trees."""
        return f"no trees here, only {self.description}; parse it first, with `ptb-args parse` or another parser"


def layout_of(tokenized: bool, lines: bool) -> Layout:
    """What the two options of `parse` ask for."""
    if tokenized:
        return "tokens"
    return "lines" if lines else "text"


# The forms that come with their tokens share what follows.

# Of the Treebank, Brown, CLAWS, TreeTagger and UD, in upper case.
_TAG = re.compile(
    r"(?:N[NPR][\dA-Z]{0,2}|V[BDHMV][\dA-Z]{0,2}|[JR][A-Z]{1,2}\d?|A[JVTP][\dA-Z]{0,2}|AB[LNX]|D[A-Z]{1,2}\d?|D[AD]\d"
    r"|P[PRND][\dA-Z]{0,3}|W[A-Z]{1,2}|I[NIOFWT]J?|C[CSDJ][A-Z]?|[CO]RD|BE[A-Z]{0,2}|HV[A-Z]?|MD|MC\d?|TO0?|XX0?|EX0?"
    r"|QLP?|OD|UH|FW|LS|GE|POS|SYM|SENT|PU[NLRQ]|Y[A-Z]{3}|NOUN|VERB|PROPN|PUNCT|AD[JPV]|AUX|NUM|PART|[CS]?CONJ|X)[$*]*"
    r"(?:[-+/|][\w$*+/|-]+)?|[^\w\s]{1,3}(?:-[A-Z]{2})*|-[LR][RSC]B-"
)
# A tagger that leaves these on their word has one token where a parser needs two.
_CLITIC = re.compile(r"(?i)(?<=[a-z])(?=(?:n['\u2019]t|['\u2019](?:s|m|d|re|ve|ll))$)")
_FINAL = re.compile(r"[.!?]{1,2}")
_CLOSING = ("''", ")", "]", "\u201d", "\u2019")


def is_tag(text: str) -> bool:
    return len(text) < 20 and bool(_TAG.fullmatch(text.upper()))


def as_text(tokens: list[str]) -> str:
    return " ".join(_CLITIC.sub(" ", token) for token in tokens)


def sentences_in(tokens: Iterator[str | None]) -> Iterator[str]:
    """A sentence ends at None, and after a final mark with the quotation marks and brackets that it closes."""
    sentence: list[str] = []
    has_ended = False
    for token in tokens:
        closes = token in _CLOSING or (token in ('"', "'") and sentence.count(token) % 2 == 1)
        goes_on = token is not None and (
            closes or _FINAL.fullmatch(token) or (token.islower() and sentence[-1:] != ["."])
        )
        if token is None or (has_ended and not goes_on) or len(sentence) == MAX_TOKENS:
            if sentence:
                yield as_text(sentence)
            sentence, has_ended = [], False
        if token is not None:
            sentence.append(token)
            has_ended = bool(_FINAL.fullmatch(token)) or (has_ended and closes)
    if sentence:
        yield as_text(sentence)
