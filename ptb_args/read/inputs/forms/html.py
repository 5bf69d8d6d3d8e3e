"""The text that a browser shows, with a paragraph for each block."""

import re
from collections.abc import Iterator
from itertools import groupby
from typing import Any

from ptb_args.core.errors import InputError
from ptb_args.read.inputs.forms.form import Fault, Form, Passage, Passages, Request, Start
from ptb_args.read.inputs.forms.markup import TAG

MAX_PAGE = 32_000_000  # Characters.
_BLOCKS = frozenset(
    "address article aside blockquote body button caption center dd details dialog div dl dt fieldset figcaption "
    "figure footer form h1 h2 h3 h4 h5 h6 header hr html legend li main menu nav ol option p pre section select "
    "summary table tbody td textarea tfoot th thead tr ul".split()
)
_INLINE = frozenset(
    "a abbr b big br cite code del em font i img input ins label link mark meta q small span strong "
    "sub sup tt wbr".split()
)
_UNSHOWN = frozenset(
    "audio canvas datalist iframe noembed noframes noscript rp script style svg template title video".split()
)
_PAGE = re.compile(r"(?is)\s*(?:(?:<\?xml[^>]*>|<!--.*?-->)\s*)*+<(?:!doctype\s+html|html[\s>])")
_VOID = frozenset("area base br col embed hr img input link meta source track wbr".split())  # These have no end tag.
# A tag that closes itself, as XML allows. Comments and scripts are matched too, so that their insides are passed over.
_SELF_CLOSED = re.compile(
    r"(?is)<!--.*?(?:-->|\Z)|<(?P<name>[a-z][\w:-]*+)(?:\s(?:[^<>\"']|\"[^\"<]*\"|'[^'<]*')*?)?/>"
    r"|<(?P<raw>script|style)[\s>].*?(?:</(?P=raw)|\Z)"
)
_INVISIBLE = re.compile(r"(?i)display\s*:\s*none")


def recognizes(start: Start) -> bool:
    names = {name.lower() for line in start.lines for name in TAG.findall(line)}
    is_fragment = start.text.lstrip().startswith("<") and names <= _BLOCKS | _INLINE | _UNSHOWN | {"head"}
    is_fragment = is_fragment and not names.isdisjoint(_BLOCKS - {"article"}) and start.ending != "xml"
    return bool(_PAGE.match(start.text) or is_fragment or (names and start.ending in ("htm", "html", "xhtml")))


def read(blocks: Iterator[str], request: Request) -> Passages:
    """The standard's algorithm may move what it has read, so the library needs the whole page."""
    try:
        from selectolax.lexbor import LexborHTMLParser
    except ImportError:
        raise InputError("a web page needs selectolax; run: python -m pip install selectolax") from None
    parts, size = [], 0
    for block in blocks:
        parts.append(block)
        size += len(block)
        if size > MAX_PAGE:
            yield Fault(None, f"the page is past the limit of {MAX_PAGE:,} characters; split it")
            return
    page = LexborHTMLParser(_SELF_CLOSED.sub(_closed, "".join(parts)))
    for is_text, pieces in groupby(_shown(page.root), key=lambda piece: piece is not None):
        if is_text and (text := "".join(filter(None, pieces))).strip():
            yield Passage(text)


def _closed(match: re.Match[str]) -> str:
    """HTML's algorithm ignores the slash of `<script/>`, and would take the rest of the page for that script."""
    name = match["name"]
    return match[0] if name is None or name.lower() in _VOID else f"{match[0][:-2]} ></{name}>"


def _shown(root: Any) -> Iterator[str | None]:
    """The text in order, with None at each edge of a block."""
    pending: list[tuple[Any, bool]] = [(root, False)]  # Each node with whether it is in preformatted text.
    while pending:
        node, is_preformatted = pending.pop()
        if node is None:
            yield None
        elif node.tag == "-text":
            yield node.text_content if is_preformatted else node.text_content.replace("\n", " ")
        elif node.tag == "br":
            yield "\n"
        elif node.is_element_node and not _is_hidden(node):
            edge = [(None, False)] if node.tag in _BLOCKS else []
            children = [(child, is_preformatted or node.tag == "pre") for child in node.iter(include_text=True)]
            pending += [*edge, *reversed(children), *edge]


def _is_hidden(element: Any) -> bool:
    attributes = element.attributes
    if element.tag in _UNSHOWN or (element.tag == "dialog" and "open" not in attributes):
        return True
    return "hidden" in attributes or bool(_INVISIBLE.search(attributes.get("style") or ""))


FORM = Form("html", "a web page", recognizes, read)
