"""The text of XML and SGML: TEI, the BNC, newswire and learners' exams.

An element that stands among text is inline, whatever its name, and one whose parent holds only elements is a block.
Names only say what is no text, and settle what the structure leaves open.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from html import unescape

from ptb_args.core.errors import Recurring
from ptb_args.read.inputs.forms.form import INCOMPLETE, Fault, Form, Passage, Passages, Request, Start
from ptb_args.read.inputs.forms.markup import (
    BLOCKS,
    SENTENCES,
    TAG,
    Closing,
    Element,
    Elements,
    Events,
    Node,
    Opening,
    attributes_of,
)
from ptb_args.read.inputs.forms.tagged import untagged_sentences

# These are inline even where they stand side by side, with no text between them.
_WORDS = frozenset({"w", "word", "tok", "token", "c", "pc"})
_STYLES = frozenset("b em emph hi i span strong sub sup".split())
_INLINE = _WORDS | _STYLES | frozenset("a add choice corr l mw name ns orig q quote reg said seg sic unclear".split())
# The elements in these are parts of running text, unless they have one of the next names.
_RUNNING = frozenset("ab head heading headline item li p para paragraph title turn u utterance".split())
_DIVISIONS = SENTENCES | frozenset("div head item lg li list p para paragraph sp turn u utterance".split())
_LINES = frozenset({"br", "l", "lb", "pb"})
# Headers, descriptions, and what was struck out or broken off.
_NO_TEXT = frozenset(
    "bncheader candidate del desc docno facsimile figdesc fw header meta metadata rdg speaker standoff teiheader "
    "trunc".split()
)
# The writer's own words count, and not an editor's or a marker's beside them.
_CORRECTIONS = {"choice": ("corr", "expan", "reg"), "ns": ("c",), "change": ("tag",)}
_NOTES = frozenset({"note", "footnote"})
_HIDDEN_NAME = "Anon"
_UNHEARD = "\ue000"  # A character for private use, which marks the place of unheard words until the passage ends.
_SENTENCE_END = re.compile(r"(?<=[.!?])\s+")
_BNC_ENTITIES = {"&bquo;": "\u201c", "&equo;": "\u201d"}
_ENTITY = re.compile(r"&[A-Za-z][\w.-]*;")
_CLINGS_TO_LAST_WORD = re.compile(r"(?i)n['\u2019]t|['\u2019.,;:!?)\]\u201d%-]")
_DECLARATION = re.compile(r"(?i)\s*<(?:\?xml|!doctype)")
_LONGEST_PASSAGE = 200_000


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


@dataclass
class _Draft:
    """The passage that is being collected."""

    parts: list[str] = field(default_factory=list)
    size: int = 0
    place: Element | None = None  # Where its words stand.
    is_sentence: bool = False
    afterwards: list[Passage] = field(default_factory=list)  # The turns that interrupted it.


class _OpenDocument:
    def __init__(self, request: Request) -> None:
        self.found: list[Passage | Fault] = []
        self._request = request
        self._elements = Elements()
        self._draft = _Draft()
        self._interrupted: list[tuple[Node, _Draft]] = []  # Each note or turn, with the passage that it stands in.
        self._inline: set[Node] = set()  # Those that are open.
        self._fields: set[Node] = set()  # Those that were read as metadata.
        self.skipped: Node | None = None
        self._just_closed: Node | None = None
        self._starts_word = False

    def open(self, node: Node) -> None:
        name, parent = node.name, node.parent
        assert parent is not None
        if self.skipped:
            return
        if name in _NO_TEXT or name in _CORRECTIONS.get(parent.name, ()) or node in self._fields:
            self._fields.discard(node)
            self.skipped = node
            return
        if name in _NOTES or (name == "u" and "speaker" in attributes_of(node.tag) and self._is_in("u")):
            self._interrupted.append((node, self._draft))
            self._draft = _Draft()
            self._elements.open(name, node.tag if name == "u" else "")
        elif self._is_inline(node, parent):
            self._open_inline(node)
        else:
            self.end_passage()
            self._elements.open(name, node.tag, self._fields_of(node))

    def _is_in(self, *names: str) -> bool:
        return any(each.name in names for each in self._elements.stack)

    def _is_inline(self, node: Node, parent: Node) -> bool:
        if node.name in _INLINE or parent in self._inline or parent.name in SENTENCES:
            return True
        if parent.has_text:
            # Newswire has paragraphs after loose text, each on a line of its own.
            return not (node.name in _DIVISIONS and node.begins_line)
        return node.name not in _DIVISIONS and (node.is_empty or parent.name in _RUNNING)

    def _open_inline(self, node: Node) -> None:
        speaker = attributes_of(node.tag).get("speaker") if not node.is_empty and "=" in node.tag else None
        if speaker and self._draft.place and self._draft.place.meta.get("speaker", speaker) != speaker:
            self.end_passage()
        self._inline.add(node)
        self._elements.open_inline(speaker)
        if node.name in _LINES and 'break="no"' in node.tag:
            self._draft.parts = ["".join(self._draft.parts).rstrip(" -")]
        elif node.is_empty and node.name == "anon":
            self.add(f" {_HIDDEN_NAME}")
            self._starts_word = True
        elif node.is_empty and node.name in ("gap", "unclear"):
            self._draft.parts.append(f" {_UNHEARD}")
        elif node.name in _LINES:
            self._draft.parts.append(" ")
        elif node.is_empty or node.name in _WORDS or (self._just_closed and node.name not in _STYLES):
            self._starts_word = True

    def _fields_of(self, record: Node) -> dict[str, str]:
        """Beside an element that is named as the text, the short ones are its metadata."""
        wanted = (self._request.column or "text").lower()
        if record.has_text or not any(child.name == wanted for child in record.children):
            return {}
        fields: dict[str, str] = {}
        for child in record.children:
            if child.name == wanted or child.name in BLOCKS or child.name in _NO_TEXT or child.value is None:
                continue
            self._fields.add(child)
            written = TAG.findall(child.tag)[0].rpartition(":")[2]
            fields |= {
                f"{written}_id" if key == "id" else key: value for key, value in attributes_of(child.tag).items()
            }
            if child.value.strip():
                fields[written] = " ".join(child.value.split())
        return fields

    def close(self, node: Node) -> None:
        node.children = []
        if self.skipped:
            self.skipped = None if node is self.skipped else self.skipped
            return
        if node in self._inline:
            self._inline.remove(node)
            self._just_closed = None if node.is_empty else node
        elif self._interrupted and self._interrupted[-1][0] is node:
            own, self._draft = self._passages_of(self._draft), self._interrupted.pop()[1]
            (self._draft.afterwards if node.name == "u" else self.found).extend(own)
        else:
            self.end_passage()
        self._elements.stack.pop()

    def add(self, data: str) -> None:
        if self.skipped:
            return
        data, draft = _ENTITY.sub(self._entity, data), self._draft
        if words := data.strip():
            if draft.place is None or "speaker" not in draft.place.meta:
                draft.place, draft.is_sentence = self._elements.inner, self._is_in(*SENTENCES)
            is_apart = self._starts_word and not _CLINGS_TO_LAST_WORD.match(words)
            is_apart = is_apart and draft.parts[-1:] not in (["\u201c"], ["("])
            draft.parts += [" " if is_apart or data[0].isspace() else "", words]
            draft.size += len(words)
            self._starts_word = False
        if data[-1:].isspace() and draft.parts[-1:] != [" "]:
            draft.parts.append(" ")
        self._just_closed = None
        if draft.size > _LONGEST_PASSAGE:
            self._cut_passage()

    def _entity(self, match: re.Match[str]) -> str:
        """Those of HTML are text by now. Text that was escaped twice leaves one of them."""
        if match[0] not in _BNC_ENTITIES and unescape(match[0]) == match[0]:
            self._request.warn(Recurring(f"the entity {match[0]} is not resolved, and is left out"))
            return ""
        return _BNC_ENTITIES.get(match[0]) or unescape(match[0])

    def _cut_passage(self) -> None:
        """Cuts a long passage after its last sentence, or failing that after its last word."""
        text, place = "".join(self._draft.parts), self._draft.place
        end = text.rfind(". ") + 1 or text.rfind(" ") + 1 or len(text)
        self._draft.parts = [text[:end]]
        self.end_passage()
        self._draft = _Draft([text[end:]], len(text) - end, place)

    def end_passage(self) -> None:
        self.found += self._passages_of(self._draft)
        self._draft, self._just_closed = _Draft(), None

    def finish(self) -> None:
        self.end_passage()
        while self._interrupted:
            self._draft = self._interrupted.pop()[1]
            self.end_passage()

    @staticmethod
    def _passages_of(draft: _Draft) -> list[Passage]:
        if draft.place is None:
            return draft.afterwards
        text, (_, document, meta) = "".join(draft.parts), draft.place
        if sentences := untagged_sentences(text):
            return [*(Passage(each, "tokens", document, meta) for each in sentences), *draft.afterwards]
        passages = []
        pieces = _SENTENCE_END.split(text) if _UNHEARD in text and not draft.is_sentence else [text]
        for piece in pieces:
            own = meta | INCOMPLETE if _UNHEARD in piece else meta
            passages.append(Passage(piece.replace(_UNHEARD, ""), "lines" if draft.is_sentence else None, document, own))
        return passages + draft.afterwards


def read(blocks: Iterator[str], request: Request) -> Passages:
    document, events = _OpenDocument(request), Events(request.start.text)
    for event in events.of(blocks):
        if isinstance(event, str):
            document.add(event)
        elif isinstance(event, Opening):
            document.open(event.node)
        elif isinstance(event, Closing):
            document.close(event.node)
        else:
            document.finish()
            yield from [*document.found, event]
            return
        yield from document.found
        document.found.clear()
    document.finish()
    yield from document.found
    if document.skipped:
        yield Fault(events.getpos()[0], f"the file ends before </{document.skipped.name}>; it is truncated")


FORM = Form("xml", "XML without trees", recognizes, read)
