"""Asks one or several indexes. DuckDB filters and groups, and every order is one that we ask for."""

from collections.abc import Collection, Iterator, Sequence
from itertools import accumulate, groupby
from pathlib import Path
from typing import Any

from ptb_args.core.errors import InputError, Warn, python_warning
from ptb_args.query.index.database import AGAIN, connect, failing
from ptb_args.query.index.description import check_alike, descriptions_of, overlapping, renamed_files
from ptb_args.query.index.reference import without_sentences
from ptb_args.query.index.schema import PACKED
from ptb_args.query.index.statements import PAGE, PLACE, ROWS, SENTENCE, Pager, Shelf, Span, Statement
from ptb_args.query.occurrences.columns import COLUMNS
from ptb_args.query.occurrences.finding import FILLERS, entry_name, variant_key
from ptb_args.query.occurrences.parts import PARTS
from ptb_args.query.occurrences.questions import Scope, Store
from ptb_args.query.occurrences.variants import NAMED
from ptb_args.read.inputs.content import Content
from ptb_args.read.inputs.files import Source
from ptb_args.read.inputs.reader import peek
from ptb_args.read.inputs.where import AllOf, Cells, Equals, Exists, Key, Meta, Test, metadata_test

_BATCH = 2048  # Rows that come to Python at a time.
_ACTIVE = Equals("voice", frozenset(["active"]))
_ALTERNATION_OF: dict[Key, str] = {variant_key(each): name for name, each in NAMED.items()}


class Index(Store):
    """Saved occurrences. `build_lexicon`, `search`, `alternation` and `count` take it in the place of trees."""

    def __init__(self, paths: list[Path], warn: Warn = python_warning) -> None:
        self._database = connect()
        self._indexes = indexes = descriptions_of(self._database, paths)
        check_alike(indexes)
        if pair := overlapping(indexes):
            warn(f"{pair[0].name} and {pair[1].name} hold the same sentences, which are then counted twice")
        self.options = indexes[0].options
        offsets = [0, *accumulate(each.sentences for each in indexes)]
        keys = list(dict.fromkeys(key for each in indexes for key in each.keys))
        self.shelf = Shelf(indexes, offsets, list(renamed_files(indexes)), keys)

    def __repr__(self) -> str:
        first, *others = self._indexes
        name = first.name + (f" and {len(others)} more" if others else "")
        units = ("occurrences", "sentences", "tokens")
        sizes = (f"{sum(getattr(each, unit) for each in self._indexes):,} {unit}" for unit in units)
        return f"<Index of {name}: {', '.join(sizes)}>"

    @property
    def metadata_keys(self) -> list[str]:
        return self.shelf.keys

    @property
    def verb_limits(self) -> set[str]:
        return {limit for each in self._indexes for limit in each.only_verbs}

    def check(self, scope: Scope, keys: Sequence[Key]) -> None:
        for key in (*keys, *scope.reads()):
            for each in self._indexes:
                if key in _ALTERNATION_OF and _ALTERNATION_OF[key] not in each.alternations:
                    raise InputError(f"it was made without the alternation {_ALTERNATION_OF[key]}; {AGAIN}", each.name)
                if key in COLUMNS and key not in each.columns:
                    raise InputError(f"it was made without the column {key}; {AGAIN}", each.name)

    def _results(self, statement: Statement, query: str) -> Iterator[tuple[Any, ...]]:
        with failing(self._indexes[0].path if len(self._indexes) == 1 else None, "read"):
            cursor = self._database.cursor().execute(query, statement.parameters_of(query))
            while batch := cursor.fetchmany(_BATCH):
                yield from batch

    def _condition(self, statement: Statement, scope: Scope, last: int | None) -> str:
        """The test of a row. `last` is the number of the last sentence that counts."""
        tests = [*metadata_test(scope.where).tests, scope.test]
        if scope.pos != self.options.pos:
            tests.append(Equals("pos", frozenset(scope.pos)))
        condition = statement.test(AllOf(*tests))
        return condition if last is None else f"{condition} AND {statement.cell(SENTENCE)} <= {last}"

    # Sentences

    def _sentence_table(self, statement: Statement, passes: Test, keys: Sequence[Key], last: int | None) -> str:
        """Returns a table with these keys, as k0, k1 and so on, for each sentence that passes the test."""
        cells = ", ".join(f"{statement.cell(key)} AS k{n}" for n, key in enumerate(keys))
        test = self._condition(statement, Scope(self.options.pos, test=AllOf(passes)), last)
        if 1 in statement.versions:
            with_rows = f"SELECT DISTINCT {cells} FROM {statement.rows} WHERE {test}"
        else:
            with_rows = f"SELECT {cells} FROM {statement.rows} WHERE _tokens IS NOT NULL AND {test}"
        return f"({with_rows} UNION ALL SELECT {cells} FROM {statement.verbless} WHERE {test})"

    def _last(self, scope: Scope) -> int | None:
        """The number of the last sentence that -n lets in."""
        if not (scope.where and scope.limit):
            return scope.limit
        statement = Statement(self.shelf, scope.reads())
        table = self._sentence_table(statement, metadata_test(scope.where), [SENTENCE], None)
        first = f"SELECT k0 FROM {table} ORDER BY k0"
        return int(next(self._results(statement, f"SELECT coalesce(max(k0), 0) FROM ({first} LIMIT {scope.limit})"))[0])

    def sentences(self, scope: Scope) -> int:
        size = self.sentences_with(metadata_test(scope.where)) if scope.where else self.shelf.offsets[-1]
        return size if scope.limit is None else min(size, scope.limit)

    def sentences_with(self, test: Test) -> int:
        statement = Statement(self.shelf, test.reads())
        table = self._sentence_table(statement, test, [SENTENCE], None)
        return int(next(self._results(statement, f"SELECT count(*) FROM {table}"))[0])

    def tokens(self, scope: Scope, keys: Sequence[Meta]) -> Iterator[tuple[Cells, int]]:
        if not (keys or scope.where or scope.limit is not None):
            yield {}, sum(each.tokens for each in self._indexes)
            return
        if old := next((each for each in self._indexes if each.version == 1), None):
            raise InputError(f"it was made without the size of each sentence, for per_million; {AGAIN}", old.name)
        statement = Statement(self.shelf, [*keys, *scope.reads()])
        table = self._sentence_table(statement, metadata_test(scope.where), ["_tokens", *keys], self._last(scope))
        cells = "".join(f", k{n}" for n in range(1, len(keys) + 1))
        for tokens, *values in self._results(statement, f"SELECT sum(k0){cells} FROM {table} GROUP BY ALL"):
            yield dict(zip(keys, values, strict=True)), tokens or 0

    def some_values(self, key: Meta, test: Test, most: int) -> list[str]:
        statement = Statement(self.shelf, [key])
        distinct = "DISTINCT" if most > 1 else ""
        for table in (statement.rows, statement.verbless):
            query = f"SELECT {distinct} {statement.cell(key)} FROM {table} WHERE {statement.test(test)} LIMIT {most}"
            if values := sorted(value for (value,) in self._results(statement, query) if value is not None):
                return values
        return []

    # Counts

    def groups(self, scope: Scope, keys: Sequence[Key]) -> Iterator[tuple[Cells, int]]:
        columns = _columns_for(keys)
        statement = Statement(self.shelf, [*columns, *scope.reads()])
        cells = "".join(f", {statement.cell(column)}" for column in columns)
        test = self._condition(statement, scope, self._last(scope))
        grouped = f"GROUP BY {_positions(len(columns), 2)}" if columns else ""
        query = f"SELECT count(*){cells} FROM {statement.rows} WHERE {test} {grouped}"
        for count, *values in self._results(statement, query):
            if count:
                yield _row(keys, columns, values), count

    def fillers(self, scope: Scope, keys: Sequence[Key]) -> Iterator[tuple[Cells, str, str, int]]:
        """Rows with these keys, each with a slot, its filler and their count."""
        columns = _columns_for(keys)
        statement = Statement(self.shelf, [*columns, *scope.reads()])
        test = self._condition(statement, scope, self._last(scope))
        cells = f"unnest({FILLERS}, recursive := true), {statement.cells(columns)}"
        query = f"SELECT count(*), * FROM (SELECT {cells} FROM {statement.rows} WHERE {test}) GROUP BY ALL"
        for count, slot, filler, *values in self._results(statement, query):
            yield _row(keys, columns, values), slot, filler, count

    def role_fillers(self, scope: Scope, keys: Sequence[Key]) -> Iterator[tuple[Cells, str, str, int]]:
        for part in PARTS:
            role, head = f"{part}_role", f"{part}_head"
            own = scope.narrowed(Exists(role), Exists(head), *([_ACTIVE] if part == "subject" else []))
            yield from ((row, row[role], row[head], times) for row, times in self.groups(own, [*keys, role, head]))

    # Single rows

    def first_places(self, scope: Scope, keys: Sequence[Key], most: int, by_sentence: bool) -> list[int]:
        """For each group of these keys, the places of its first few rows that stand in different sentences.

        Without `by_sentence`, the caller vouches that rows of one sentence with one word and frame share a group.
        """
        columns = _columns_for(keys)
        statement = Statement(self.shelf, [*columns, *scope.reads()])
        cells = ", ".join(f"{statement.cell(column)} AS k{n}" for n, column in enumerate(columns))
        source = f"FROM {statement.rows} WHERE {self._condition(statement, scope, self._last(scope))}"
        place = statement.cell(PLACE)
        if by_sentence and most > 1:
            rows = f"SELECT {cells}, {statement.cell(SENTENCE)}, min({place}) AS place {source} GROUP BY ALL"
        else:
            rows = f"SELECT {cells}, {place} AS place {source}" + (" AND _is_first" if most > 1 else "")
        grouped = ", ".join(f"k{n}" for n in range(len(columns)))
        firsts = f"SELECT min(place, {most}) AS places FROM ({rows}) GROUP BY {grouped}"
        return [place for (place,) in self._results(statement, f"SELECT unnest(places) FROM ({firsts})")]

    def rows_at(self, places: Collection[int], keys: Sequence[Key]) -> Iterator[Cells]:
        """Yields the rows at these places, in the order of the corpus. Only the files that hold them are opened."""
        columns = _columns_for(keys)
        for number, own in groupby(sorted(places), lambda place: place // ROWS):
            rows = [place % ROWS for place in own]
            statement = Statement(self.shelf, columns, range(number, number + 1))
            chosen = f"SELECT unnest(string_split({statement.value(','.join(map(str, rows)))}, ',')::BIGINT[])"
            test = f"file_row_number BETWEEN {rows[0]} AND {rows[-1]} AND file_row_number IN ({chosen})"
            query = f"SELECT {statement.cells(columns)} FROM {statement.rows} WHERE {test} ORDER BY file_row_number"
            yield from (_row(keys, columns, values) for values in self._results(statement, query))

    def rows(self, scope: Scope, keys: Sequence[Key], focus: Test | None = None) -> Iterator[Cells]:
        """Yields the scope's rows in the order of the corpus.

        With a `focus`, a row may be left out unless it or the next one passes that.
        """
        columns, last = _columns_for([PLACE, *keys]), self._last(scope)
        pager = Pager([each.occurrences for each in self._indexes])
        while (span := pager.span()) is not None:
            statement = Statement(self.shelf, [*columns, *scope.reads()], span.indexes)
            test = self._page_condition(statement, span, self._condition(statement, scope, last), focus)
            query = f"SELECT {statement.cells(columns)} FROM {statement.rows} WHERE {test} ORDER BY 1 LIMIT {PAGE}"
            found = place = 0
            for values in self._results(statement, query):
                found, place = found + 1, values[0]
                yield _row(keys, columns, values)
            pager.advance(span, found, place)

    def _page_condition(self, statement: Statement, span: Span, test: str, focus: Test | None) -> str:
        if span.start or span.end is not None:
            test += f" AND file_row_number >= {span.start} AND file_row_number < {span.end or ROWS}"
        if focus is None:
            return test
        place, passes = statement.cell(PLACE), statement.test(focus)
        narrow = f"SELECT {place} AS place, {passes} AS passes FROM {statement.rows} WHERE {test}"
        # What follows the last row lies in the next span, so that row is kept in any case.
        kept = f"SELECT place FROM ({narrow}) QUALIFY passes OR lead(passes, 1, true) OVER (ORDER BY place)"
        return f"{test} AND {place} IN ({kept})"


def _columns_for(keys: Sequence[Key]) -> list[Key]:
    """Returns the columns of the file from which the cells of these keys are made."""
    return list(dict.fromkeys(column for key in keys for column in (PACKED[key].columns if key in PACKED else [key])))


def _row(keys: Sequence[Key], columns: list[Key], values: Sequence[Any]) -> Cells:
    row = dict(zip(columns, values, strict=True))
    for key in PACKED.keys() & keys:
        row[key] = PACKED[key].unpack(row)
    return row


def _positions(count: int, first: int) -> str:
    return ", ".join(map(str, range(first, first + count)))


def with_sentences(store: Store, what: str) -> Index:
    if not isinstance(store, Index):
        raise without_sentences(what)
    return store


def names_in_store(store: Store, scope: Scope, phrasal: bool) -> set[str]:
    """Returns the names of all the store's entries, for advice on a word that it lacks."""
    return {entry_name(row["lemma"], row["particle"], phrasal) for row, _ in store.groups(scope, ["lemma", "particle"])}


def indexes_in(sources: list[Source]) -> list[Source]:
    return [each for each in sources if each.can_be_read_again and each.size and peek(each)[1] is Content.INDEX]
