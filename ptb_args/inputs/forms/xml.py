"""The text of XML and SGML: TEI, the BNC, newswire and learners' exams."""

import re
from collections.abc import Iterator
from html import unescape

from ptb_args.errors import Recurring, Warn
from ptb_args.inputs.forms.elements import BLOCKS, SENTENCES, TOO_NESTED, Elements
from ptb_args.inputs.forms.form import Form, Layout, Passage, Passages, Request, Start
from ptb_args.inputs.forms.markup import TAG, Markup

_WORDS = frozenset({"w", "word", "tok", "token"})
_INLINE = _WORDS | frozenset(
    "a add b c choice corr date em emph foreign hi i mw name ns orig pc persname placename q quote ref reg said "
    "seg sic span strong sub sup supplied term unclear".split()
)
_SPACES = frozenset({"br", "gap", "l", "lb", "pause", "pb"})
# Headers, descriptions, and what was struck out or broken off.
_NO_TEXT = frozenset(
    "bncheader candidate del desc docno facsimile figdesc fw header meta metadata rdg speaker standoff teiheader "
    "trunc".split()
)
# The writer's own words count, and not an editor's or a marker's beside them.
_CORRECTIONS = {"choice": ("corr", "expan", "reg"), "ns": ("c",), "change": ("tag",)}
_NOTES = frozenset({"note", "footnote"})
_BNC_ENTITIES = {"&bquo;": "\u201c", "&equo;": "\u201d"}
_ENTITY = re.compile(r"&[A-Za-z][\w.-]*;")
_CLITIC = re.compile(r"(?i)n['\u2019]t|\W")
_DECLARATION = re.compile(r"(?i)\s*<(?:\?xml|!doctype)")


def recognizes(start: Start) -> bool:
    """A play may begin with `<sighs>`, but does not close it."""
    if _DECLARATION.match(start.text):
        return True
    first = TAG.search(start.text) if start.text.lstrip().startswith("<") else None
    if first is None:
        return False
    if first[1].lower() in _INLINE:
        return start.ending in ("xml", "sgm", "sgml")
    return "</" in start.text or (len(TAG.findall(start.text)) > 1 and first[1].lower() in (*BLOCKS, "doc", "text"))


class _Document(Markup):
    CDATA_CONTENT_ELEMENTS = RCDATA_CONTENT_ELEMENTS = ()  # type: ignore[misc, unused-ignore]

    def __init__(self, warn: Warn) -> None:
        super().__init__()
        self._warn = warn
        self._elements = Elements()
        self._place = self._elements.inner  # Where the passage began.
        self._is_sentence = self._starts_word = self._has_begun = self._is_declared = False
        self._skipped: list[str] = []
        self._interrupted: list[tuple[list[str], bool]] = []  # The passages that open notes stand in.
        self._with_text = 0  # The depth of the last element that was seen to hold text of its own.

    def handle_pi(self, data: str) -> None:
        self._is_declared = self._is_declared or data.lower().startswith("xml ")

    def handle_starttag(self, tag: str, attrs: object) -> None:
        name, elements = tag.rpartition(":")[2], self._elements
        self._has_begun = True
        if self._skipped or name in _NO_TEXT or name in _CORRECTIONS.get(elements.inner.name, ()):
            self._skipped += [name] if self._skipped[:1] in ([], [name]) else []
            return
        if elements.inner.name in (*_WORDS, "c") and name in (*_WORDS, "c", *BLOCKS):
            elements.stack.pop()  # SGML leaves them unclosed.
        if name in _SPACES:
            is_in_word = 'break="no"' in (self.get_starttag_text() or "")
            self.text = ["".join(self.text).rstrip(" -")] if is_in_word else [*self.text, " "]
            return
        if name in _NOTES:
            self._interrupted.append((self.text, self._is_sentence))
            self.text = []
        is_in_text = elements.inner.name in BLOCKS - {"div", "head"} or 0 < self._with_text <= len(elements.stack)
        if name not in BLOCKS and (name in _INLINE or is_in_text):
            self._starts_word = self._starts_word or name in _WORDS
            elements.open(name)
        else:
            self.end_passage()
            elements.open(name, self.get_starttag_text() or "")
        if elements.is_too_deep:
            self.stop(TOO_NESTED)

    def handle_startendtag(self, tag: str, attrs: object) -> None:
        """An empty element, such as a pause or an event, ends no sentence."""
        if tag in _SPACES or tag in BLOCKS:
            self.handle_starttag(tag, attrs)
            self.handle_endtag(tag)

    def handle_endtag(self, tag: str) -> None:
        name = tag.rpartition(":")[2]
        if self._skipped:
            self._skipped = self._skipped[:-1] if name == self._skipped[-1] else self._skipped
            return
        for each in reversed(self._elements.close(name)):
            if each.name in _NOTES:
                self.end_passage()
                self.text, self._is_sentence = self._interrupted.pop()
            elif each.name in BLOCKS or each.document is not self._elements.inner.document:
                self.end_passage()
        if self._with_text > len(self._elements.stack):
            self._with_text = 0

    def unknown_decl(self, data: str) -> None:
        if data.upper().startswith("CDATA["):
            self._add(data[len("CDATA[") :])

    def handle_data(self, data: str) -> None:
        self._add(_ENTITY.sub(self._entity, data) if self._has_begun else "")

    def _entity(self, match: re.Match[str]) -> str:
        """Those of HTML are text by now. Text that was escaped twice leaves one of them."""
        if match[0] not in _BNC_ENTITIES and unescape(match[0]) == match[0]:
            self._warn(Recurring(f"the entity {match[0]} is not resolved, and is left out"))
            return ""
        return _BNC_ENTITIES.get(match[0]) or unescape(match[0])

    def _add(self, data: str) -> None:
        if self._skipped or not data:
            return
        if words := data.strip():
            stack = self._elements.stack
            self._place, self._is_sentence = stack[-1], any(each.name in SENTENCES for each in stack)
            if stack[-1].name not in _INLINE:
                self._with_text = self._with_text or len(stack)
            is_apart = self._starts_word and not _CLITIC.match(words) and self.text[-1:] not in (["\u201c"], ["("])
            is_apart = is_apart or data[0].isspace()
            self.text += [" " if is_apart else "", words]
            self._starts_word = False
        if data[-1].isspace():
            self.text.append(" ")

    def end_passage(self) -> None:
        text, self.text, self._with_text = "".join(self.text), [], 0
        if text.strip():
            layout: Layout | None = "lines" if self._is_sentence else None
            self.found.append(Passage(text, layout, self._place.document, self._place.meta))

    def finish(self) -> None:
        unclosed = [each.name for each in self._elements.stack[1:] if self._is_declared] + self._skipped
        if unclosed:
            self.stop(f"the file ends before </{unclosed[0]}>; it is truncated")
        self.end_passage()


def read(blocks: Iterator[str], request: Request) -> Passages:
    return _Document(request.warn).passages(blocks)


FORM = Form("xml", "XML without trees", recognizes, read)
