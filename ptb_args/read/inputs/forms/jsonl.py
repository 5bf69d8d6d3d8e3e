"""JSON Lines, with a text in each object."""

import json
from collections.abc import Iterator
from typing import Any

from ptb_args.core.limits import MAX_CHARACTERS, TOO_WIDE
from ptb_args.read.inputs.decoding import lines_of
from ptb_args.read.inputs.forms.form import Fault, Form, Passages, Request, Start
from ptb_args.read.inputs.forms.text_records import passage_of


def _object(line: str) -> dict[str, Any] | None:
    try:
        found = json.loads(line)
    except (ValueError, RecursionError):
        return None
    return found if isinstance(found, dict) else None


def recognizes(start: Start) -> bool:
    """A first line that is too long to be seen whole, damaged or a stray is given the benefit of the doubt."""
    first, _, rest = start.text.lstrip().partition("\n")
    if (first.startswith('{"') and (not rest or rest.lstrip()[:1] in "{")) or _object(first) is not None:
        return True
    return 2 * sum(line.startswith('{"') for line in start.lines) > len(start.lines)


def read(blocks: Iterator[str], request: Request) -> Passages:
    rows = 0
    for number, line in enumerate(lines_of(blocks), 1):
        if not line.strip():
            continue
        rows += 1
        if len(line) > MAX_CHARACTERS:
            yield Fault(number, TOO_WIDE)
        elif (found := _object(line)) is None:
            yield Fault(number, "this line is no whole JSON object; mend it")
        else:
            yield passage_of(found, request.column, rows, number)


FORM = Form("jsonl", "JSON Lines without trees", recognizes, read)
