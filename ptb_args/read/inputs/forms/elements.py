"""The elements that enclose a passage in XML or in a vertical file, and the metadata that they give it."""

import re
from html import unescape
from typing import NamedTuple

from ptb_args.core.limits import MAX_DEPTH
from ptb_args.read.inputs.forms.form import Document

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
    """Those that are open, the innermost last."""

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
        """Those that this closes: itself, and what was left open in it."""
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
