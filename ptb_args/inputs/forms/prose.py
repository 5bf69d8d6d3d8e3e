"""Plain text: whatever is in no other form."""

import re
from collections.abc import Iterator

from ptb_args.inputs.forms.form import Form, Passage, Passages, Request
from ptb_args.inputs.plain_text import pieces_of

_PAIR_OF_TAGS = re.compile(r"<([A-Za-z]\w{0,20})(?: [^<>]{0,200})?>[^<]{0,2000}(</\1>)")


def read(blocks: Iterator[str], request: Request) -> Passages:
    if pair := _PAIR_OF_TAGS.search(request.start.text):
        request.warn(f"this is read as prose, but holds {pair[2]}; if that is markup, give --from html or --from xml")
    return map(Passage, pieces_of(blocks, request.by_line))


FORM = Form("text", "raw text", lambda start: True, read)
