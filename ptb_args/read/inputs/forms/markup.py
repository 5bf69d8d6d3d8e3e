"""Reads XML or SGML as a stream of events, in which each element knows whether it holds text of its own.

In `<p><title>Emma</title> is long.</p>`, only the text after the title shows that the title is inline. So an event
waits until that is known, or until too many are waiting. The parser forgives SGML's habits, knows no DTD and opens
nothing.
"""

import re
from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass, field
from html import unescape
from html.parser import HTMLParser
from typing import NamedTuple

from ptb_args.core.limits import MAX_DEPTH
from ptb_args.read.inputs.forms.form import Document, Fault

MAX_TAG = 16_000_000  # Characters, also of a comment or a CDATA section.
TAG = re.compile(r"</?([A-Za-z][\w:.-]*)(?=[\s/>])")
_LOOKAHEAD = 400_000  # Characters of tags and text. An element without text so far is then taken to have none.
_MOST_FIELDS = 100
_LONGEST_FIELD = 300  # Characters.
_PAIRED_TAG = re.compile(r"<([A-Za-z][\w:.-]{0,40})(?:\s[^<>]{0,200})?>[^<]{0,2000}</\1>")
_WORDS = ("w", "c")
# SGML may leave these unclosed, so that the next of the same name ends one.
_IMPLICITLY_CLOSED = ("p", "s", "u", "li", *_WORDS)
_ALWAYS_EMPTY = ("br", "gap", "lb", "pause", "pb")


@dataclass(eq=False, slots=True)
class Node:
    name: str  # In lower case, and without a namespace.
    tag: str  # Its start tag as it is written.
    parent: "Node | None"
    begins_line: bool = False
    has_text: bool = False  # Of its own, beside any elements.
    is_known: bool = False  # Whether `has_text` is final.
    is_empty: bool = True
    value: str | None = ""  # Its text, if that is short and it holds no element.
    children: list["Node"] = field(default_factory=list)  # The first ones.


class Opening(NamedTuple):
    node: Node


class Closing(NamedTuple):
    node: Node


Event = Opening | Closing | str | Fault


class Events(HTMLParser):
    CDATA_CONTENT_ELEMENTS = RCDATA_CONTENT_ELEMENTS = ()  # type: ignore[misc, unused-ignore]

    def __init__(self, start: str) -> None:
        super().__init__()
        self._is_declared = bool(re.match(r"(?i)\s*<\?xml\s", start))
        self._closed_names = set(re.findall(r"</(?:\w+:)?([\w.-]+)", start.lower()))
        self._open = [Node("", "", None, is_known=True)]
        self._waiting: deque[tuple[Event, int]] = deque()  # Each with the number of characters up to it.
        self._read = 0
        self._has_begun = self._is_stopped = self._at_line_start = False

    def of(self, blocks: Iterator[str]) -> Iterator[Event]:
        for block in blocks:
            try:
                self.feed(block)
            except AssertionError:  # So the parser refuses a marked section that it does not know.
                self._stop("this <![ opens no section that XML knows; mend it")
            if len(self.rawdata) > MAX_TAG:
                self._stop(f"a tag, comment or CDATA section here is past the limit of {MAX_TAG:,} characters")
            yield from self._ready()
            if self._is_stopped:
                return
        self._finish()
        yield from (event for event, _ in self._waiting)

    def _finish(self) -> None:
        if self.rawdata.startswith("<") and len(self.rawdata) > 1:
            self._stop("the file ends inside the tag or comment that begins here; it is truncated")
            return
        self.close()
        if self._is_declared and len(self._open) > 1:
            self._stop(f"the file ends before </{self._open[1].name}>; it is truncated")

    def _ready(self) -> Iterator[Event]:
        while self._waiting:
            event, place = self._waiting[0]
            is_open_question = isinstance(event, Opening) and not event.node.is_known
            if is_open_question and self._read - place < _LOOKAHEAD and not self._is_stopped:
                return
            yield self._waiting.popleft()[0]

    def _put(self, event: Event, size: int) -> None:
        if not self._is_stopped:
            self._read += size
            self._waiting.append((event, self._read))

    def _stop(self, cause: str) -> None:
        self._put(Fault(self.getpos()[0], cause), 0)
        self._is_stopped = True

    def _is_left_open(self, name: str) -> bool:
        return not self._is_declared and name not in self._closed_names

    def open_element(self, tag: str, written: str) -> None:
        name, inner = tag.rpartition(":")[2], self._open[-1].name
        if inner in _WORDS and self._is_left_open(inner):
            self.handle_endtag(inner)
        if name in _IMPLICITLY_CLOSED and self._is_left_open(name) and self._open[-1].name == name:
            self.handle_endtag(name)
        parent = self._open[-1]
        node = Node(name, written, parent, self._at_line_start)
        parent.is_empty, parent.value = False, None
        if len(parent.children) < _MOST_FIELDS and parent.parent is not None:
            parent.children.append(node)
        self._has_begun, self._at_line_start = True, False
        self._open.append(node)
        self._put(Opening(node), len(written))
        if len(self._open) > MAX_DEPTH:
            self._stop(TOO_NESTED)
        elif name in _ALWAYS_EMPTY and self._is_left_open(name):
            self.handle_endtag(name)

    def handle_starttag(self, tag: str, attrs: object) -> None:
        self.open_element(tag, self.get_starttag_text() or "")

    def handle_endtag(self, tag: str) -> None:
        """It also closes what was left open in the element. An end tag without a start is passed over."""
        name = tag.rpartition(":")[2]
        depth = next((n for n in range(len(self._open) - 1, 0, -1) if self._open[n].name == name), len(self._open))
        while len(self._open) > depth:
            node = self._open.pop()
            node.is_known = True
            self._put(Closing(node), len(name))

    def handle_data(self, data: str) -> None:
        if not self._has_begun:
            return
        node = self._open[-1]
        if data.strip():
            node.is_empty, node.is_known = False, True
            node.has_text = node.parent is not None
        if node.value is not None:
            node.value = node.value + data if len(node.value) + len(data) <= _LONGEST_FIELD else None
        self._at_line_start = data.rstrip(" \t").endswith("\n")
        self._put(data, len(data))

    def unknown_decl(self, data: str) -> None:
        if not data.upper().startswith("CDATA["):
            return
        content = data[len("CDATA[") :]
        if _PAIRED_TAG.search(content):
            inner = _Section(self)
            inner.feed(content)
            inner.close()
        else:
            self.handle_data(content)


class _Section(HTMLParser):
    """Markup that was wrapped in a CDATA section, as in some learner corpora, counts as markup all the same."""

    def __init__(self, outer: Events) -> None:
        super().__init__()
        self._outer = outer

    def handle_starttag(self, tag: str, attrs: object) -> None:
        self._outer.open_element(tag, self.get_starttag_text() or "")

    def handle_endtag(self, tag: str) -> None:
        self._outer.handle_endtag(tag)

    def handle_data(self, data: str) -> None:
        self._outer.handle_data(data)


# The elements that enclose a passage in XML or in a vertical file, and the metadata that they give it.

TOO_NESTED = f"the elements are past the limit of {MAX_DEPTH} levels; check that they are closed"
# These end a sentence, and are parts of a text.
BLOCKS = frozenset(
    "ab align cell div div1 div2 div3 head heading headline item lg li list p para paragraph row s sent sentence sp "
    "stage title turn u utterance".split()
)
SENTENCES = frozenset({"s", "sent", "sentence"})
TEXTS = frozenset("article bncdoc doc document essay file tei text writing".split())
_ATTRIBUTE = re.compile(r"""(?<=\s)([^\s=<>"'/]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'<>]*?)(?=/?>|\s))""")
_TECHNICAL = ("xmlns", "xsi:")
_KEYS = {"who": "speaker", "xml:id": "id", "xml:lang": "lang"}


class Element(NamedTuple):
    name: str  # In lower case.
    document: Document
    meta: dict[str, str]  # From it and those around it, as far as its document does not have them.


class Elements:
    """The elements that are open, of which the innermost is the last."""

    def __init__(self) -> None:
        self.stack = [Element("", Document(), {})]
        self._texts = 0

    @property
    def inner(self) -> Element:
        return self.stack[-1]

    def open(self, name: str, tag: str = "", fields: dict[str, str] | None = None) -> None:
        """`tag` is the start tag as it is written, if its attributes count. Unknown elements with any hold a text."""
        _, document, meta = self.inner
        own = attributes_of(tag) | (fields or {})
        if tag and (fields or name in TEXTS or (own and name not in BLOCKS and "speaker" not in own)):
            outer = {**document.meta, **meta}
            self._texts += 1
            self.stack.append(Element(name, Document(f"text{self._texts}", outer | _apart(own, name, outer)), {}))
        else:
            self.stack.append(Element(name, document, meta | _apart(own, name, {**document.meta, **meta})))

    def open_inline(self, speaker: str | None) -> None:
        """It changes nothing about the passage, unless it names a speaker."""
        _, document, meta = self.inner
        self.stack.append(Element("", document, meta | {"speaker": speaker} if speaker else meta))

    def close(self, name: str) -> list[Element]:
        """Returns the elements that this closes: itself, and what was left open in it.

        itself, and what was left open in it.
        """
        at = next((n for n in range(len(self.stack) - 1, 0, -1) if self.stack[n].name == name), len(self.stack))
        closed, self.stack = self.stack[at:], self.stack[:at]
        return closed

    @property
    def is_too_deep(self) -> bool:
        return len(self.stack) > MAX_DEPTH


def attributes_of(tag: str) -> dict[str, str]:
    found = {}
    for key, *values in _ATTRIBUTE.findall(tag):
        name, value = _KEYS.get(key.lower(), key), unescape("".join(values))
        if not key.startswith(_TECHNICAL):
            found[name] = value.removeprefix("#") if name == "speaker" else value
    return found


def _apart(own: dict[str, str], element: str, outer: dict[str, str]) -> dict[str, str]:
    """An attribute that an outer element has too gets its element's name before it: `s_id`."""
    return {f"{element}_{key}" if key in outer and key != "speaker" else key: value for key, value in own.items()}
