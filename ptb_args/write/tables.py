"""Rows as text. Words from a corpus stay text, in a spreadsheet and in any markup."""

import csv
import io
import json
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from html import escape
from typing import Any

from ptb_args.analyse.frames.levels import NO_ARGUMENTS
from ptb_args.core.tables import Row, RowTable, aligned, cell_text
from ptb_args.read.inputs.where import text_of
from ptb_args.write.whole_files import Write

_NEGATIVE_NUMBER = re.compile(r"-(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
_MARKDOWN = ("github", "pipe")
# These pass their cells on as markup.
_UNESCAPED = ("latex_raw", "unsafehtml")


def style_named(style: str) -> str:
    """Returns tabulate's name for a style, or raises ValueError if we do not print in it."""
    from tabulate import tabulate_formats

    known = [name for name in tabulate_formats if name not in _UNESCAPED]
    if style != "markdown" and style not in known:
        raise ValueError(f"use one of markdown, {', '.join(known)}")
    return "github" if style == "markdown" else style


def delimited(rows: Iterable[Iterable[object]], form: str = "tsv") -> str:
    cells = ([_guarded(value) for value in row] for row in rows)
    if form == "tsv":
        return "".join("\t".join(row) + "\n" for row in cells)
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(cells)
    return text.getvalue()


def _guarded(value: object) -> str:
    """An apostrophe keeps a spreadsheet from running a formula, or from reading on to a closing quote."""
    if not isinstance(value, str):
        if value is None:
            return ""
        return json.dumps(round(value, 4) + 0.0 if isinstance(value, float) else value)
    text = " ".join(value.replace("\t", " ").splitlines())
    is_formula = text.lstrip().startswith(("=", "+", "-", "@", '"')) and not _NEGATIVE_NUMBER.fullmatch(text)
    return f"'{text}" if is_formula else text


def json_lines(records: Iterable[Mapping[str, Any]]) -> str:
    return "".join(json.dumps(record, ensure_ascii=False) + "\n" for record in records)


def styled(columns: Sequence[str], rows: Sequence[Sequence[str]], style: str | None, title: str = "") -> str:
    """Returns a table in a style of tabulate, with the columns of numbers set right."""
    style = style or "simple"
    numeric = [all(re.fullmatch(r"-?[\d.]*", row[i]) for row in rows) for i in range(len(columns))]
    if guard := _GUARDS.get(style):
        title, columns = guard(title), [name if name.isidentifier() else guard(name) for name in columns]
        rows = [
            [cell if is_number else guard(cell) for cell, is_number in zip(row, numeric, strict=True)] for row in rows
        ]
    if title:
        if style == "html":
            title = f"<p>{escape(title)}</p>"
        elif style.startswith("latex"):
            title = f"% {title}"
        title += "\n\n" if style in _MARKDOWN else "\n"
    table = aligned(columns, rows, style, numeric)
    if style.startswith("latex"):
        # The command that ends the row above would take either for its argument.
        table = re.sub(r"(?m)^( *)([\[*])", r"\1{\2}", table)
    return f"{title}{table}\n"


def header_text(columns: Iterable[str], form: str) -> str:
    """Returns the first line of a table whose rows are printed as they come. Only TSV and CSV have one."""
    return delimited([columns], form) if form in ("tsv", "csv") else ""


def rows_text(rows: Iterable[Row], form: str) -> str:
    """Returns rows as TSV, CSV or JSON Lines, without a header."""
    return json_lines(rows) if form == "jsonl" else delimited((row.values() for row in rows), form)


def table_text(rows: RowTable, form: str, style: str | None = None, as_conditions: bool = False) -> str:
    """Returns a whole table. With `as_conditions`, one to read has `true` and `false`, as a condition spells them."""
    if form != "table":
        return header_text(rows.columns, form) + rows_text(rows, form)
    cells = [[_shown(column, value, as_conditions) for column, value in row.items()] for row in rows]
    return styled(rows.columns, cells, style) if rows else ""


def _shown(column: str, value: object, as_conditions: bool) -> str:
    if isinstance(value, bool) and as_conditions:
        return text_of(value)
    return NO_ARGUMENTS if value == "" and column in ("frame", "coarse") else cell_text(value)


class TablePrinter:
    """Prints a long table a batch of rows at a time. One with aligned columns has to wait for its last row."""

    def __init__(self, write: Write, form: str, style: str | None = None, as_conditions: bool = False) -> None:
        self._write, self._form, self._style, self._as_conditions = write, form, style, as_conditions
        self._has_begun = False  # The header waits for the first batch, in case of an error.
        self._held: list[Row] = []

    def add(self, rows: RowTable) -> None:
        if self._form == "table":
            self._held += rows
        else:
            self._write(rows_text(rows, self._form) if self._has_begun else table_text(rows, self._form))
        self._has_begun = True

    def finish(self) -> None:
        if self._held:
            self._write(table_text(RowTable(self._held, ()), self._form, self._style, self._as_conditions))


def _as_markdown(text: str) -> str:
    return re.sub(r"[\\`*|<>\[\]$&~]|(?<!\w)_|_(?!\w)", r"\\\g<0>", text)


def _as_entities(text: str) -> str:
    """The wikis and AsciiDoc show a numbered entity as its character, and take none for markup."""
    return re.sub(r"[^\w\s.,()]|_", lambda sign: f"&#{ord(sign[0])};", text)


def _as_org(text: str) -> str:
    """Org has names for the signs that end a cell or open a link or a snippet. A space without width stops the rest."""
    names = {"\\": "backslash", "|": "vert", "<": "lt", ">": "gt", "$": "dollar", "_": "under", "^": "asciicirc"}
    return re.sub(
        r"[\\|<>$_^]|[*/=~+\[@{]", lambda s: f"\\{names[s[0]]}{{}}" if s[0] in names else f"{s[0]}\u200b", text
    )


def _as_rst(text: str) -> str:
    return re.sub(r"[\\`*|_<>]|^[^\w\s\\`*|<>]|(?<=^\w)[.)]|:(?=:|/)", r"\\\g<0>", text)


_GUARDS: dict[str, Callable[[str], str]] = {"tsv": _guarded, "orgtbl": _as_org, "rst": _as_rst}
_GUARDS |= dict.fromkeys(_MARKDOWN, _as_markdown)
_GUARDS |= dict.fromkeys(("mediawiki", "textile", "moinmoin", "asciidoc", "jira", "youtrack"), _as_entities)
