"""What a form of text has to tell, and the passages that it yields."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from ptb_args.core.annotation import NO_METADATA
from ptb_args.core.errors import Warn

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
