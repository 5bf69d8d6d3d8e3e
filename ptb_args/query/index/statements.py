"""Writes the SQL for one query. A user's text reaches DuckDB only as a parameter, and never in the statement."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ptb_args.query.index.database import pattern_of
from ptb_args.query.index.description import IndexDescription, Renamed
from ptb_args.query.index.schema import FROM_FIRST_FORMAT, OWN_COLUMNS
from ptb_args.query.occurrences.columns import COLUMNS
from ptb_args.query.occurrences.questions import HasFiller
from ptb_args.read.inputs.record import NUMBER
from ptb_args.read.inputs.where import AllOf, AnyOf, Compares, Equals, Exists, Key, Matches, Meta, Not, Test

PLACE = "_place"  # The key of a row's place in the corpus: its index's number times ROWS, plus its number there.
SENTENCE = "_sentence_number"  # The key of the number that its sentence has in the whole corpus.
ROWS = 1 << 40
_NAMING = ("id", "file", "doc", Meta("file"), Meta("folder"), Meta("doc"))  # The cells that hold a file's name.
_TEXT = (
    "coalesce(_text, CASE WHEN {glued} IS NOT NULL THEN array_to_string(list_transform(string_split(sentence, ' '), "
    "lambda word, n: word || if(list_contains({glued}, n), '', ' ')), '') END)"
)


class Shelf(NamedTuple):
    """The indexes that are read as one corpus."""

    indexes: list[IndexDescription]
    offsets: list[int]  # For each, the sentences in those before it.
    renamed: list[Renamed]
    keys: list[str]  # Of their metadata.


class Statement:
    """A query over some neighbouring indexes of a shelf, which may read these keys."""

    def __init__(self, shelf: Shelf, keys: Iterable[Key], numbers: range | None = None) -> None:
        self._shelf, self._numbers = shelf, numbers or range(len(shelf.indexes))
        self._parameters: dict[str, object] = {}
        indexes = [shelf.indexes[number] for number in self._numbers]
        self.versions = {each.version for each in indexes}
        self._index = f"(file_index::BIGINT + {self._numbers.start})"
        differ = len({(each.version, each.columns) for each in indexes}) > 1
        self._files = (
            f"read_parquet({self.value([pattern_of(each.path) for each in indexes])}, "
            f"hive_partitioning = false, file_row_number = true, union_by_name = {differ})"
        )
        renamed = [each for each in shelf.renamed if each.index_number in self._numbers]
        self.renames = self._join_with(renamed) if renamed and any(key in _NAMING for key in keys) else ""

    def _join_with(self, renamed: list[Renamed]) -> str:
        cells = zip(Renamed._fields, zip(*renamed, strict=True), strict=True)
        table = ", ".join(f"unnest({self.value(list(values))}) AS {name}" for name, values in cells)
        return f" LEFT JOIN (SELECT {table}) ON index_number = {self._index} AND old_file = file"

    def value(self, value: object) -> str:
        # Bytes of an argument that are no UTF-8 cannot be in an index, and DuckDB refuses them.
        name = f"p{len(self._parameters)}"
        self._parameters[name] = value.encode("utf-8", "replace").decode() if isinstance(value, str) else value
        return f"${name}"

    def parameters_of(self, query: str) -> dict[str, object]:
        return {name: self._parameters[name] for name in re.findall(r"\$(p\d+)", query)}

    @property
    def rows(self) -> str:
        """The table of the occurrences."""
        return self._files + self.renames

    @property
    def verbless(self) -> str:
        """The table of the sentences without an occurrence. Their metadata stand in the same columns."""
        return self.verbless_rows + self.renames

    @property
    def verbless_rows(self) -> str:
        """The same without the join that tells the files' new names."""
        own = ", ".join(f"each.meta['{key}'] AS {column}" for key, column in OWN_COLUMNS.items())
        tokens = "each.tokens" if self.versions != {1} else "NULL::INTEGER"
        cells = f"file_index, each.sentence AS _sentence, each.meta AS meta, {own}, {tokens} AS _tokens"
        absent = "NULL::VARCHAR AS sentence, NULL::INTEGER[] AS _glued, NULL AS _kind"
        unnested = f"SELECT file_index, unnest(_verbless) AS each FROM {self._files} WHERE _verbless IS NOT NULL"
        return f"(SELECT {cells}, {absent} FROM ({unnested}))"

    def cells(self, keys: Sequence[Key]) -> str:
        return ", ".join(map(self.cell, keys))

    def cell(self, key: Key) -> str:
        if key == PLACE:
            return f"({self._index} * {ROWS} + file_row_number)"
        if key == SENTENCE:
            return f"({self.value(self._shelf.offsets)}[{self._index} + 1] + _sentence)"
        if self.renames and key in _NAMING:
            return self._renamed(key.name if isinstance(key, Meta) else key)
        return self._metadata(key.name) if isinstance(key, Meta) else self._column(key)

    def _column(self, name: str) -> str:
        """The name is one of ours, and never a user's."""
        if name == "_parts":
            return name if 1 in self.versions else "NULL"
        if name not in FROM_FIRST_FORMAT or 1 not in self.versions:
            return f'"{name}"'
        if self.versions == {1}:
            return FROM_FIRST_FORMAT[name]
        return f'if(_kind IS NULL, "{name}", {FROM_FIRST_FORMAT[name]})'

    def _metadata(self, name: str) -> str:
        if name not in self._shelf.keys:
            return "NULL::VARCHAR"
        if name == "text":
            return _TEXT.format(glued=self._column("_glued"))
        return OWN_COLUMNS.get(name) or f"meta[{self.value(name)}]"

    def _renamed(self, name: str) -> str:
        """An id or a document that we named after its file follows the file's new name."""
        if name == "file":
            return "coalesce(new_file, file)"
        if name == "folder":
            return "coalesce(new_folder, meta['folder'])"
        rest = f"substr({name}, length(file) + 1)"
        is_ours = "_sent_id IS NULL" if name == "id" else rf"regexp_full_match({rest}, '\.[0-9]+')"
        return f"if(starts_with({name}, old_file) AND {is_ours}, new_file || {rest}, {name})"

    def test(self, test: Test) -> str:
        """Where the test holds, this is true. Elsewhere it is false or null."""
        match test:
            case AllOf():
                return f"({' AND '.join(map(self.test, test.tests)) or 'true'})"
            case AnyOf():
                return f"({' OR '.join(map(self.test, test.tests)) or 'false'})"
            case Not():
                return f"({self.test(test.test)} IS NOT TRUE)"
            case Exists():
                return f"({self.cell(test.key)} IS NOT NULL)"
            case Equals():
                values = ", ".join(map(self.value, sorted(test.values))) or "NULL"
                return f"({self._text(test.key, '' in test.values)} IN ({values}))"
            case Matches():
                return f"regexp_full_match({self._text(test.key, True)}, {self.value(test.pattern)})"
            case Compares():
                return f"({self._number(test.key)} {test.sign} {self.value(test.number)})"
            case HasFiller():
                fillers = f"[lower(each.filler) FOR each IN {self.cell(test.key)}]"
                return f"list_contains({fillers}, lower({self.value(test.lemma)}))"
        raise TypeError(f"no SQL for {test!r}")

    def _text(self, key: Key, may_be_empty: bool) -> str:
        """A bare column lets DuckDB skip whole groups of rows, so a cell is converted only where it must be."""
        is_text = key not in COLUMNS or COLUMNS[str(key)].type is str
        text = self.cell(key) if is_text else f"{self.cell(key)}::VARCHAR"
        return f"coalesce({text}, '')" if may_be_empty else text

    def _number(self, key: Key) -> str:
        cell = self.cell(key)
        if isinstance(key, Meta):
            number = f"TRY_CAST(replace({cell}, ',', '.') AS DOUBLE)"
            return f"CASE WHEN regexp_full_match({cell}, {self.value(NUMBER)}) THEN {number} END"
        return cell


# Cuts the rows of several indexes into pages, so that they can come in order and in bounded memory.
#
# To sort all the rows that fit a question could take gigabytes. So each query looks at one span of the rows, and gives
# at most a page of them. The next span is made as long as should fill half a page: short where most rows fit, and most
# of the corpus for a rare verb.

PAGE = 40_000  # Rows.
_MOST_GROWTH = 32  # From one span to the next.


class Span(NamedTuple):
    """Some whole indexes, or a stretch of one."""

    indexes: range
    start: int = 0
    end: int | None = None  # None for the end of the file.


class Pager:
    def __init__(self, sizes: list[int]) -> None:
        """`sizes` has the number of rows in each index."""
        self._sizes = sizes
        self._index = self._row = 0
        self._length = 4 * PAGE

    def span(self) -> Span | None:
        """The next one, or None at the end."""
        first = self._index
        if first == len(self._sizes):
            return None
        if self._sizes[first] - self._row > self._length:
            return Span(range(first, first + 1), self._row, self._row + self._length)
        after, length = first + 1, self._sizes[first]
        while not self._row and after < len(self._sizes) and length + self._sizes[after] <= self._length:
            after, length = after + 1, length + self._sizes[after]
        return Span(range(first, after), self._row)

    def advance(self, span: Span, found: int, last_place: int) -> None:
        """Goes on after the span, or after the last row of a page that was full."""
        before = self._position()
        if found == PAGE:
            self._index, self._row = divmod(last_place + 1, ROWS)
        elif span.end is None:
            self._index, self._row = span.indexes.stop, 0
        else:
            self._row = span.end
        to_fill_half = (self._position() - before) * PAGE // (2 * found) if found else ROWS
        self._length = max(PAGE, min(to_fill_half, _MOST_GROWTH * self._length))

    def _position(self) -> int:
        return sum(self._sizes[: self._index]) + self._row
