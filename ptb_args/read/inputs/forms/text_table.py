"""CSV and TSV, with a text in each row."""

import re
from collections.abc import Iterator

from ptb_args.read.inputs.forms.form import Document, Fault, Form, Passage, Passages, Request, Start
from ptb_args.read.inputs.forms.text_records import DEFAULT_COLUMN, as_shown, lacking
from ptb_args.read.inputs.spreadsheets import first_rows, layout_of_texts, rows_of

_NAME = re.compile(r"(?:[^\W\d][\w.-]*(?<!\.)(?: \w+){0,2})?")


def recognizes(start: Start) -> bool:
    """Without an ending to tell, it needs a header of names over rows as wide as that."""
    if start.ending in ("csv", "tsv"):
        return True
    layout = layout_of_texts(start.text, DEFAULT_COLUMN)
    header, *rows = first_rows(start.text)
    if layout and len(layout.header) > 1 and all(map(_NAME.fullmatch, layout.header)):
        return not any(cell.startswith(" ") for cell in header) or len(header) > 2
    is_header = len(header) > 1 and all(map(_NAME.fullmatch, header))
    # Two columns may also be a speaker and a speech.
    is_header = is_header and (len(header) > 2 or header[0].islower() or all(row[0].isdecimal() for row in rows))
    return is_header and bool(rows) and all(len(row) == len(header) and row[0] != header[0] for row in rows)


def read(blocks: Iterator[str], request: Request) -> Passages:
    layout = layout_of_texts(request.start.text, request.column or DEFAULT_COLUMN)
    if layout is None:
        yield lacking(request.column, first_rows(request.start.text)[0])
        return
    for warning in layout.warnings():
        request.warn(warning)
    for number, row in enumerate(rows_of(blocks, layout), 1):
        yield (
            Fault(row.line, row.problem)
            if row.problem
            else Passage(as_shown(row.cells[0]), None, Document(f"row{number}", row.meta))
        )


FORM = Form("table", "a table of texts", recognizes, read)
