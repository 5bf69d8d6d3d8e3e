"""Rows as text. Words from a corpus stay text, in a spreadsheet and in any markup."""

import csv
import io
import json
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from html import escape
from typing import Any

import click

from ptb_args.analyse.frames.levels import NO_ARGUMENTS
from ptb_args.read.inputs.where import text_of

_NEGATIVE_NUMBER = re.compile(r"-(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
_MARKDOWN = ("github", "pipe")
# These pass their cells on as markup.
_UNESCAPED = ("latex_raw", "unsafehtml")


def checked_style(context: click.Context, parameter: click.Parameter, style: str | None) -> str | None:
    if style is None:
        return None
    from tabulate import tabulate_formats

    known = [name for name in tabulate_formats if name not in _UNESCAPED]
    if style != "markdown" and style not in known:
        raise click.BadParameter(f"use one of markdown, {', '.join(known)}")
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


class RowWriter:
    """Writes rows as TSV, CSV or JSON Lines, a batch at a time. The header waits for the first, in case of an error."""

    def __init__(self, write: Callable[[str], object], columns: Iterable[str], form: str) -> None:
        self._write, self._form = write, form
        self._header = delimited([columns], form)

    def add(self, rows: list[dict[str, Any]]) -> None:
        if self._form == "jsonl":
            self._write(json_lines(rows))
        else:
            self._write(self._header + delimited((row.values() for row in rows), self._form))
        self._header = ""


def with_truth_in_words(rows: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """For a table to read, with `true` and `false` as a condition has them."""
    return [{name: text_of(cell) if isinstance(cell, bool) else cell for name, cell in row.items()} for row in rows]


def styled(columns: Sequence[str], rows: Sequence[Sequence[str]], style: str | None, title: str = "") -> str:
    """In a style of tabulate, with the columns of numbers set right."""
    from tabulate import tabulate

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
    sides = ["right" if is_number else "left" for is_number in numeric]
    table = tabulate(rows, columns, style, disable_numparse=True, colalign=sides if rows else None)
    if style.startswith("latex"):
        # The command that ends the row above would take either for its argument.
        table = re.sub(r"(?m)^( *)([\[*])", r"\1{\2}", table)
    return f"{title}{table}\n"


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


def table_of(rows: list[dict[str, Any]], columns: Sequence[str], form: str, style: str | None) -> str:
    """`columns` are the header if there is no row to take it from."""
    columns = list(rows[0]) if rows else columns
    if form == "jsonl":
        return json_lines(rows)
    if form != "table":
        return delimited([columns, *(row.values() for row in rows)], form)
    return styled(columns, [[_shown(*cell) for cell in row.items()] for row in rows], style) if rows else ""


def _shown(column: str, value: object) -> str:
    if isinstance(value, float):
        return f"{round(value, 2) + 0.0:.2f}"
    if value is None:
        return ""
    return NO_ARGUMENTS if value == "" and column in ("frame", "coarse") else str(value)
