"""The text that a browser shows, with a paragraph for each block."""

import re

from ptb_args.inputs.forms.form import Form, Passage, Start
from ptb_args.inputs.forms.markup import TAG, Markup

_BLOCKS = frozenset(
    "address article aside blockquote body button caption center dd details dialog div dl dt fieldset figcaption "
    "figure footer form h1 h2 h3 h4 h5 h6 header hr html legend li main menu nav ol option p pre section select "
    "summary table tbody td textarea tfoot th thead tr ul".split()
)
_INLINE = frozenset(
    "a abbr b big br cite code del em font i img input ins label link mark meta q small span strong "
    "sub sup tt wbr".split()
)
_UNSHOWN = frozenset("datalist iframe noscript rp script style svg template title".split())
_VOID = frozenset("area base br col embed hr img input link meta source track wbr".split())
_PAGE = re.compile(r"(?is)\s*(?:(?:<\?xml[^>]*>|<!--.*?-->)\s*)*+<(?:!doctype\s+html|html[\s>])")
_INVISIBLE = re.compile(r"(?i)display\s*:\s*none")


def recognizes(start: Start) -> bool:
    names = {name.lower() for line in start.lines for name in TAG.findall(line)}
    is_fragment = start.text.lstrip().startswith("<") and names <= _BLOCKS | _INLINE | _UNSHOWN | {"head"}
    is_fragment = is_fragment and not names.isdisjoint(_BLOCKS - {"article"}) and start.ending != "xml"
    return bool(_PAGE.match(start.text) or is_fragment or (names and start.ending in ("htm", "html", "xhtml")))


class _Page(Markup):
    def __init__(self) -> None:
        super().__init__()
        self._hidden: list[str] = []  # An element that is not shown, and those open in it.
        self._is_preformatted = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if self._hidden == [tag] and tag in ("p", "li"):
            self._hidden = []  # One ends the other.
        is_hidden = any(
            name == "hidden" or (name == "style" and _INVISIBLE.search(value or "")) for name, value in attrs
        )
        if self._hidden or is_hidden or tag in _UNSHOWN:
            self._hidden += [tag] if tag not in _VOID and self._hidden[:1] in ([], [tag]) else []
        elif tag == "br":
            self.text.append("\n")
        elif tag in _BLOCKS:
            self.end_passage()
            self._is_preformatted = self._is_preformatted or tag == "pre"

    def handle_endtag(self, tag: str) -> None:
        if self._hidden:
            self._hidden = self._hidden[:-1] if tag == self._hidden[-1] else self._hidden
        elif tag in _BLOCKS:
            self.end_passage()
            self._is_preformatted = self._is_preformatted and tag != "pre"

    def handle_data(self, data: str) -> None:
        if not self._hidden:
            self.text.append(data if self._is_preformatted else data.replace("\n", " "))

    def end_passage(self) -> None:
        text, self.text = "".join(self.text), []
        if text.strip():
            self.found.append(Passage(text))

    def finish(self) -> None:
        if self._hidden:
            self.stop(f"the file ends before </{self._hidden[0]}>; it is truncated")
        self.end_passage()


FORM = Form("html", "a web page", recognizes, lambda blocks, request: _Page().passages(blocks))
