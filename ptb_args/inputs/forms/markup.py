"""What XML and HTML share: a parser that forgives SGML's habits, knows no DTD and opens nothing."""

import re
from collections.abc import Iterator
from html.parser import HTMLParser

from ptb_args.inputs.forms.form import Fault, Passage, Passages

MAX_TAG = 4_000_000  # Characters. A page may hold a picture in a tag.
_LONGEST_PASSAGE = 200_000
TAG = re.compile(r"</?([A-Za-z][\w:.-]*)(?=[\s/>])")


class Markup(HTMLParser):
    """Collects text until `end_passage` is called."""

    def __init__(self) -> None:
        super().__init__()
        self.found: list[Passage | Fault] = []
        self.text: list[str] = []
        self.is_stopped = False

    def passages(self, blocks: Iterator[str]) -> Passages:
        for block in blocks:
            self._take(block)
            if len(self.rawdata) > MAX_TAG:
                self.stop(f"a tag or comment here is not closed within {MAX_TAG:,} characters; mend it")
            if sum(map(len, self.text)) > _LONGEST_PASSAGE:
                self._cut_passage()
            yield from self.found
            self.found = []
            if self.is_stopped:
                return
        if self.rawdata.startswith("<") and len(self.rawdata) > 1:
            self.stop("the file ends inside the tag or comment that begins here; it is truncated")
        else:
            self.close()
            self.finish()
        yield from self.found

    def _take(self, block: str) -> None:
        try:
            self.feed(block)
        except AssertionError:  # So the parser refuses a marked section that it does not know.
            self.stop("this <![ opens no section that XML knows; mend it")

    def _cut_passage(self) -> None:
        """After the last sentence, or failing that the last word."""
        text = "".join(self.text)
        end = text.rfind(". ") + 1 or text.rfind(" ") + 1 or len(text)
        self.text = [text[:end]]
        self.end_passage()
        self.handle_data(text[end:])

    def stop(self, cause: str) -> None:
        if not self.is_stopped:
            self.end_passage()
            self.found.append(Fault(self.getpos()[0], cause))
        self.is_stopped = True

    def finish(self) -> None:
        self.end_passage()

    def end_passage(self) -> None:
        raise NotImplementedError
