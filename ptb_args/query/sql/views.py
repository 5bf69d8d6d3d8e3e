"""Defines what a query can use: the views `verbs`, `sentences` and `reference`, and the statistics of the manual."""

import re
from itertools import accumulate
from typing import Any

from ptb_args.core.errors import Warn
from ptb_args.query.index.database import literal, pattern_of
from ptb_args.query.index.querying import Index
from ptb_args.query.index.reference import LEVELS, reference
from ptb_args.query.index.schema import VERBLESS_ID
from ptb_args.query.index.statements import SENTENCE, Statement
from ptb_args.query.lexicon.statistics import Z
from ptb_args.query.occurrences.columns import BETWEEN_FRAMES, COLUMNS
from ptb_args.query.occurrences.variants import NAMED
from ptb_args.query.sql.statement import Query
from ptb_args.read.inputs.record import NUMBER
from ptb_args.read.inputs.where import Meta

_WHOLE_NUMBER = "[-+]?[0-9]{1,15}"
_CODE = "0[0-9]+|[0-9]{16,}"  # As a number, the speaker 007 would lose digits.
_REPEATED = ("file", "doc")  # These keys of the metadata are columns already.
# The formulas of query/lexicon/statistics.py. A share of nothing has no interval.
_MACROS = {
    "_wilson(k, n, z)": "(k + z * z / 2 + z * sqrt(k * (n - k) / nullif(n, 0) + z * z / 4)) / (n + z * z)",
    "wilson_low(k, n)": f"if(k = 0 AND n > 0, 0, _wilson(k::DOUBLE, n::DOUBLE, -{Z}::DOUBLE))",
    "wilson_high(k, n)": f"if(k = n AND n > 0, 1, _wilson(k::DOUBLE, n::DOUBLE, {Z}::DOUBLE))",
    "_cell(seen, across, down, whole)": "if(seen = 0, 0, seen * ln(seen * whole / (across * down)))",
    "_g2(k, n, j, m)": "sign(k * m - j * n) * 2 * abs(_cell(k, n, k + j, n + m) + _cell(j, m, k + j, n + m)"
    " + _cell(n - k, n, n + m - k - j, n + m) + _cell(m - j, m, n + m - k - j, n + m))",
    "g2(k, n, j, m)": "_g2(k::DOUBLE, n::DOUBLE, j::DOUBLE, m::DOUBLE)",
}
_EACH_ONCE = f"array_to_string(list_filter(parts, lambda it, n: list_position(parts, it) = n), '{BETWEEN_FRAMES}')"
_REFERENCE_LAYOUT = (
    "sep = '\t', quote = '', header = true, all_varchar = true, sample_size = 1, "
    "types = {'count': 'BIGINT', 'displaced': 'BOOLEAN', 'aside': 'BOOLEAN'}"
)


def define_statistics(database: Any) -> None:
    for head, body in _MACROS.items():
        database.execute(f"CREATE MACRO {head} AS {body}")


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _select(cells: dict[str, str], table: str) -> str:
    return f"SELECT {', '.join(f'{cell} AS {_quoted(name)}' for name, cell in cells.items())} FROM {table}"


class IndexViews:
    """The views `verbs` and `sentences`. Of several indexes, they have the columns that all have."""

    def __init__(self, database: Any, index: Index, query: Query) -> None:
        self._database, self._shelf, self._query = database, index.shelf, query
        self._statement = Statement(index.shelf, ["id"])
        self.columns = [name for name in COLUMNS if all(name in each.columns for each in index.shelf.indexes)]

    def define(self) -> None:
        statement = self._statement
        metadata = self._metadata()
        starts = statement.value([0, *accumulate(each.occurrences for each in self._shelf.indexes)])
        cells = {name: statement.cell(name) for name in self.columns}
        cells["position"] = f"{starts}[file_index::BIGINT + 1] + file_row_number"
        self._run(f"CREATE VIEW verbs AS {_select(cells | metadata, statement.rows)}")
        if self._query.reads("sentences"):
            self._run(f"CREATE VIEW sentences AS {self._sentences(metadata)}")

    def _run(self, text: str) -> Any:
        """A view can hold no parameter, so each becomes a variable."""
        for name, value in self._statement.parameters_of(text).items():
            self._database.execute(f"SET VARIABLE {name} = ?", [value])
        return self._database.execute(re.sub(r'"[^"]*"|\$(p\d+)', _as_variable, text))

    def _metadata(self) -> dict[str, str]:
        """Returns the cell of each key, under a name that no column has. SQL ignores the case of names."""
        cells, taken = {}, {*COLUMNS, "position", "tokens", ""}
        for key in (key for key in self._shelf.keys if key not in _REPEATED):
            name = key
            while name.lower() in taken:
                name = f"meta_{name}"
            taken.add(name.lower())
            cell = self._statement.cell(Meta(key))
            cells[name] = self._typed(cell) if self._query.may_read(name, "verbs", "sentences") else cell
        return cells

    def _typed(self, cell: str) -> str:
        """Makes the cell a number if all its values are. The first value that is none ends the search."""
        statement = self._statement
        tables = [f"SELECT {cell} AS value FROM {table}" for table in (statement.rows, statement.verbless)]
        values = f"SELECT value FROM ({' UNION ALL '.join(tables)}) WHERE value != ''"
        fits = {"BIGINT": _WHOLE_NUMBER, "DOUBLE": NUMBER}
        for kind, pattern in fits.items() if self._run(f"{values} LIMIT 1").fetchall() else ():
            test = f"regexp_full_match(value, {statement.value(pattern)}) AND NOT regexp_full_match(value, '{_CODE}')"
            if not self._run(f"{values} AND NOT ({test}) LIMIT 1").fetchall():
                return f"replace(nullif({cell}, ''), ',', '.')::{kind}"
        return cell

    def _sentences(self, metadata: dict[str, str]) -> str:
        """An index of release 0.5 has no id of its own for a sentence without a verb, and one of 0.4 no size."""
        statement = self._statement
        shared = {name: statement.cell(name) for name in _REPEATED} | metadata | {SENTENCE: statement.cell(SENTENCE)}
        own = {"id": statement.cell("id"), "tokens": "_tokens"}
        with_verbs = _select(own | shared, f"{statement.rows} WHERE _tokens IS NOT NULL")
        if 1 in statement.versions:
            own["tokens"] = "coalesce(len(_words), len(string_split(sentence, ' ')))::INTEGER"
            with_verbs = f"SELECT DISTINCT * FROM ({_select(own | shared, statement.rows)})"
        with_ids = f"(SELECT *, coalesce(meta[{literal(VERBLESS_ID)}], _sent_id) AS id FROM {statement.verbless_rows})"
        without = _select(own | {"tokens": "_tokens"} | shared, with_ids + statement.renames)
        return f"SELECT * EXCLUDE {SENTENCE} FROM ({with_verbs} UNION ALL {without})"


def _as_variable(match: re.Match[str]) -> str:
    return f"getvariable('{match[1]}')" if match[1] else match[0]


def define_reference(database: Any, query: Query, warn: Warn) -> str:
    """Defines `reference` over the smallest table that has the query's columns, and returns that file."""
    table = reference().table_for([name for name in COLUMNS if query.may_read(name, "reference")], warn)
    rows = f"read_csv({literal(pattern_of(table))}, {_REFERENCE_LAYOUT})"
    # The cells are made as `verbs` has them. A frame may be the empty text, and only the usual verbs have a variant.
    cells = {name: f"_each_once(string_split(coalesce({name}, ''), {literal(BETWEEN_FRAMES)}))" for name in LEVELS}
    for name, alternation in NAMED.items():
        if query.may_read(column := f"variant_{name}", "reference") and alternation.verbs is not None:
            cells[column] = f"if(lemma IN ({', '.join(map(literal, sorted(alternation.verbs)))}), {column}, NULL)"
    if "surface" in database.sql(f"FROM {rows}").columns:
        cells["surface"] = "coalesce(surface, '')"
    replaced = ", ".join(f"{cell} AS {name}" for name, cell in cells.items())
    database.execute(f"CREATE MACRO _each_once(parts) AS {_EACH_ONCE}")
    database.execute(f"CREATE VIEW reference AS SELECT * REPLACE ({replaced}) FROM {rows}")
    return str(table.absolute())
