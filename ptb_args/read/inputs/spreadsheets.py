"""Tables of texts, trees or tokens, as spreadsheets save them."""

import csv
import re
from collections import Counter, deque
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, groupby, islice
from typing import NamedTuple

from ptb_args.core.limits import MAX_CHARACTERS, MAX_TOKENS, TOO_LONG, TOO_WIDE
from ptb_args.read.inputs.brackets import TREE_START
from ptb_args.read.inputs.decoding import lines_of
from ptb_args.read.inputs.record import Piece, composed

_SEPARATORS = "\t,;|"
_ABOVE_HEADER = 12  # Rows of title that are looked past.
_SAMPLE = 1 << 18
_SAMPLED_ROWS = 50
_ESCAPED_QUOTE = re.compile(r'\\"(?! |$)')  # As R's `write.table` has it.
_NO_TREES = re.compile("binary|sentiment", re.IGNORECASE)


class TableShape(NamedTuple):
    separator: str
    above: int  # Rows before the header.
    header: list[str]
    wanted: list[int]  # The columns of the texts or trees.

    @property
    def names(self) -> list[str]:
        """The header with every name once. A second `age` becomes `age_2`."""
        names: list[str] = []
        for name in self.header:
            unique, number = name, 1
            while name and (unique in names or (number > 1 and unique in self.header)):
                number += 1
                unique = f"{name}_{number}"
            names.append(unique)
        return names

    def warnings(self) -> list[str]:
        renamed = [(old, new) for old, new in zip(self.header, self.names, strict=True) if old != new]
        return [f"several columns are called {old}, so a later one is called {new}" for old, new in renamed]


class TableLine(NamedTuple):
    line: int
    cells: list[str]
    meta: dict[str, str]
    problem: str | None = None


def layout_of_texts(start: str, column: str) -> TableShape | None:
    def find(rows: list[list[str]]) -> tuple[int, list[int]] | None:
        headers = [(n, [cell.strip() for cell in row]) for n, row in enumerate(rows[:_ABOVE_HEADER])]
        headers = [(n, names) for n, names in headers if column.lower() in map(str.lower, names)]
        # Below a row that is as full, the name is only a value.
        sizes = [sum(bool(cell.strip()) for cell in row) for row in rows[:_ABOVE_HEADER]]
        headers = [(n, names) for n, names in headers if sizes[n] < 2 or max(sizes[:n], default=0) < sizes[n]]
        # A title may be the column's name, but it stands alone in its row.
        fuller = [(n, names) for n, names in headers if sum(map(bool, names)) > 1]
        for n, names in fuller or headers:
            return n, [
                names.index(column) if column in names else [name.lower() for name in names].index(column.lower())
            ]
        return None

    return _layout(start, find, narrowest=1)


def layout_of_first_row(start: str) -> TableShape | None:
    """Returns the shape of a table whose first column is the wanted one.

    A row above the header, such as a title, fills only that.
    """

    def find(rows: list[list[str]]) -> tuple[int, list[int]] | None:
        for n, row in enumerate(rows[:_ABOVE_HEADER]):
            if any(cell.strip() for cell in row[1:]):
                return n, [0]
        return None

    def fit(layout: TableShape) -> tuple[int, int, bool]:
        """Any row could be this header, so the rows must tell the separator. A comma may be a decimal one."""
        widths = Counter(map(len, _sample(start[:_SAMPLE], layout.separator)))
        return widths[len(layout.header)], len(layout.header), layout.separator != ","

    layouts = (_layout(start, find, narrowest=2, separators=each) for each in _SEPARATORS)
    return max(filter(None, layouts), key=fit, default=None)


def layout_with(start: str, columns: set[str]) -> TableShape | None:
    """Returns the shape of a table whose header has all these names. R's `write.table` puts spaces between them."""
    lines = start[:_SAMPLE].lstrip().split("\n", _ABOVE_HEADER)[:_ABOVE_HEADER]
    if not any(all(name in line.lower() for name in columns) for line in lines):
        return None

    def find(rows: list[list[str]]) -> tuple[int, list[int]] | None:
        names = [{cell.strip().lower() for cell in row} for row in rows[:_ABOVE_HEADER]]
        return next(((n, []) for n, row in enumerate(names) if columns <= row), None)

    return _layout(start, find, narrowest=len(columns), separators=_SEPARATORS + " ")


def first_rows(start: str) -> list[list[str]]:
    """Returns a table's first rows, cut by the separator that gives the widest first row."""
    tables = (_sample(start[:_SAMPLE], separator)[:_ABOVE_HEADER] or [[""]] for separator in _SEPARATORS)
    return max(tables, key=lambda rows: len(rows[0]))


def layout_of_trees(start: str) -> TableShape | None:
    """The header is the last full row above the first tree. Without one, these are trees with text between them."""

    def find(rows: list[list[str]]) -> tuple[int, list[int]] | None:
        has_tree = (n for n, row in enumerate(rows[: 4 * _ABOVE_HEADER]) if any(map(_is_tree, row)))
        if not (first := next(has_tree, 0)):
            return None
        filled = [sum(bool(cell.strip()) for cell in row) for row in rows[:first]]
        above = filled.index(max(filled))
        names = [cell.strip() for cell in rows[above]]
        if len(names) != len(rows[first]) or any("(" in name[:1] or name.startswith("#") for name in names):
            return None
        wanted = [i for i, name in enumerate(names) if any(_is_tree(row[i]) for row in rows[first:] if i < len(row))]
        wanted = [i for i in wanted if names[i] and not _NO_TREES.search(names[i])]
        return (above, wanted) if wanted else None

    return None if start.lstrip().startswith("(") else _layout(start, find, narrowest=2)


def _is_tree(cell: str) -> bool:
    return bool(TREE_START.match(cell.lstrip())) and cell.count("(") <= cell.count(")") + 2


def _layout(
    start: str,
    find: Callable[[list[list[str]]], tuple[int, list[int]] | None],
    narrowest: int,
    separators: str = _SEPARATORS,
) -> TableShape | None:
    """The separator that gives the widest header wins."""
    found = []
    for separator in separators:
        rows = _sample(start[:_SAMPLE], separator)
        if rows and (place := find(rows)) and len(header := [cell.strip() for cell in rows[place[0]]]) >= narrowest:
            below = rows[place[0] + 1 :][:_ABOVE_HEADER]
            # R's `write.table` numbers the rows in a column that has no place in the header.
            if (
                below
                and all(len(row) == len(header) + 1 and row[0].isdecimal() for row in below)
                and (separator == " " or any(row[-1] for row in below))
            ):
                header, place = ["", *header], (place[0], [n + 1 for n in place[1]])
            found.append(TableShape(separator, place[0], header, place[1]))
    return max(found, key=lambda layout: len(layout.header), default=None)


def _sample(text: str, separator: str) -> list[list[str]]:
    first = next((line for line in text.split("\n", _ABOVE_HEADER) if separator in line), "")
    rows = _records(iter(text.split("\n")), separator, first.count(separator) + 1)
    return [row.cells for row in islice(rows, _SAMPLED_ROWS) if not row.problem]


def _records(lines: Iterator[str], separator: str, width: int) -> Iterator[TableLine]:
    """Each row that is not blank.

    Programs write tabs without any quoting. So there a quotation mark is just text, if it is not closed in its line
    and the next line is a row of its own.
    """
    csv.field_size_limit(MAX_CHARACTERS)
    numbered = enumerate(lines, 1)
    ahead: deque[tuple[int, str]] = deque()

    def rest() -> Iterator[str]:
        while line := ahead.popleft() if ahead else next(numbered, None):
            yield f"{line[1]}\n"

    def next_is_row() -> bool:
        while not (ahead and ahead[-1][1].strip()) and (line := next(numbered, None)):
            ahead.append(line)
        return not (ahead and ahead[-1][1].strip()) or ahead[-1][1].count("\t") >= width - 1 > 0

    while current := ahead.popleft() if ahead else next(numbered, None):
        number, line = current
        if separator == " ":
            line = _ESCAPED_QUOTE.sub('""', line)
        if len(line) > MAX_CHARACTERS:
            yield TableLine(number, [], {}, TOO_WIDE)
        elif '"' not in line:
            yield from [TableLine(number, line.split(separator), {})] if line.strip() else []
        else:
            row = _quoted(number, [line], separator)
            is_text = separator == "\t" and line.count("\t") >= width - 1
            if row.problem and is_text and ("end of data" not in row.problem or next_is_row()):
                row = TableLine(number, line.split("\t"), {})
            yield _quoted(number, chain([f"{line}\n"], rest()), separator) if row.problem else row


def _quoted(number: int, lines: Iterable[str], separator: str) -> TableLine:
    try:
        return TableLine(number, next(csv.reader(lines, delimiter=separator, strict=True)), {})
    except csv.Error as error:
        damaged = f"the row that begins here is damaged ({error}); check its quotation marks"
        return TableLine(number, [], {}, TOO_WIDE if "field limit" in str(error) else damaged)


def rows_of(blocks: Iterator[str], layout: TableShape) -> Iterator[TableLine]:
    """The wanted cells of each row that is not empty, with the other cells by their columns' names."""
    width, names = len(layout.header), [name for name in layout.header if name]
    others = [(i, name) for i, name in enumerate(layout.names) if name and i not in layout.wanted]
    for row in islice(_records(lines_of(blocks), layout.separator, width), layout.above + 1, None):
        line, cells, _, problem = row
        filled = list(filter(None, map(str.strip, cells)))
        if problem:
            yield row
        elif not filled or filled == names:
            continue
        elif len(cells) <= max(layout.wanted, default=width - 1) or any(cell.strip() for cell in cells[width:]):
            yield TableLine(line, [], {}, f"this row has {len(cells)} columns, but the header has {width}; mend it")
        else:
            meta = {name: composed(" ".join(cells[i].split())) for i, name in others if i < len(cells)}
            yield TableLine(line, [cells[i] for i in layout.wanted], meta)


# A table with a row for each token, as R's udpipe and spacyr save it, made into CoNLL-U.

_IDS = {"sentence_id", "token_id", "token"}
# Each column of CoNLL-U, with the names that it has in those tables.
_COLUMNS = ("token_id", "token", "lemma", "upos pos", "xpos tag", "feats", "head_token_id", "dep_rel", "deps", "misc")
_OF_TOKENS = frozenset(" ".join(_COLUMNS).split()) | {"entity", "nounphrase", "whitespace", "start", "end", "term_id"}
_ID, _FORM, _UPOS, _HEAD = 0, 1, 3, 6


def layout_of_tokens(start: str, parsed: bool = True) -> TableShape | None:
    return layout_with(start, _IDS | {"head_token_id", "dep_rel"} if parsed else _IDS)


def token_sentences(blocks: Iterator[str], layout: TableShape) -> Iterator[Piece]:
    known = _OF_TOKENS | {"doc_id", "sentence_id", "sentence"}
    header = [name.lower() if name.lower() in known else name for name in layout.header]
    rows = rows_of(blocks, layout._replace(header=header))
    for (document, number), group in groupby(rows, lambda row: (row.meta.get("doc_id"), row.meta.get("sentence_id"))):
        sentence = [row for n, row in enumerate(group) if n <= MAX_TOKENS and row.meta.get("token_id") != "TOKEN_ID"]
        if damaged := next((row for row in sentence if row.problem), None):
            yield Piece(damaged.line, "", damaged.problem)
        elif len(sentence) > MAX_TOKENS:
            yield Piece(sentence[0].line, "", TOO_LONG)
        elif sentence:
            meta = _constant(sentence) | {"sent_id": "_".join("-".join(filter(None, (document, number))).split())}
            meta |= {"doc": document} if document else {}
            meta |= {"text": meta.pop("sentence")} if "sentence" in meta else {}
            # The comments come last, so that an error can name its row's line.
            comments = [f"# {key} = {value}" for key, value in meta.items()]
            yield Piece(sentence[0].line, "\n".join([*map(_conllu_row, sentence), *comments]))


def _constant(rows: list[TableLine]) -> dict[str, str]:
    first = {key: value for key, value in rows[0].meta.items() if key not in _OF_TOKENS and value != "NA"}
    return {key: value for key, value in first.items() if all(row.meta.get(key) == value for row in rows)}


def _conllu_row(row: TableLine) -> str:
    """R writes NA for what is missing, and spacyr's root is its own head."""
    cells = [next((row.meta[name] for name in names.split() if name in row.meta), "") for names in _COLUMNS]
    cells = [cell if cell and (cell != "NA" or n == _FORM) else "_" for n, cell in enumerate(cells)]
    cells[_UPOS] = cells[_UPOS].upper() if row.meta["token"] else "SPACE"
    # pandas writes whole numbers with a point in a column that has a gap.
    number, head = cells[_ID].removesuffix(".0"), cells[_HEAD].removesuffix(".0")
    cells[_ID], cells[_HEAD] = number, "0" if head == number else head
    return "\t".join(cells)
