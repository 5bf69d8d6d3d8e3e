"""Asks one or several indexes. DuckDB filters and groups; all text reaches it as parameters."""

import json
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import accumulate
from pathlib import Path
from typing import Any

from ptb_args.errors import InputError, Warn
from ptb_args.index.database import connect, failing_as, pattern_of
from ptb_args.index.schema import KEY, OWN_COLUMNS, VERSION, Stored, kind_from, variants_from
from ptb_args.inputs.content import Content
from ptb_args.inputs.files import Input, Source, find_sources
from ptb_args.inputs.metadata import ONLY_VERBS, Sieve
from ptb_args.inputs.reader import peek
from ptb_args.occurrences.facts import OTHER_WORDS, Counted, Options, Scope, Store
from ptb_args.occurrences.finding import Use

_BATCH = 2048  # Rows that come to Python at a time.
_AGAIN = "make it again with `ptb-args index`"
_ROWS = 1 << 40  # A row's place is its file's number times this, plus its number there.
_PLACE = f"(file_index::BIGINT * {_ROWS} + file_row_number)"
_MOST_LISTED = 30
Place = int


class _Statement:
    """Collects the parameters of one query."""

    def __init__(self, paths: list[Path]) -> None:
        self.parameters: list[object] = []
        files = self.value(list(map(pattern_of, paths)))
        self.table = f"read_parquet({files}, hive_partitioning = false, file_row_number = true)"

    def value(self, value: object) -> str:
        # Bytes of an argument that are no UTF-8 cannot be in an index, and DuckDB refuses them.
        self.parameters.append(value.encode("utf-8", "replace").decode() if isinstance(value, str) else value)
        return f"${len(self.parameters)}"

    def among(self, expression: str, values: Iterable[object]) -> str:
        return f"{expression} IN ({', '.join(map(self.value, values)) or 'NULL'})"

    def metadata(self, key: str | None) -> str:
        return "NULL" if key is None else OWN_COLUMNS.get(key) or f"meta[{self.value(key)}]"


class Index(Store):
    """Saved occurrences. `build_lexicon`, `search` and `alternation` take it in the place of trees."""

    def __init__(self, paths: list[Path]) -> None:
        self._paths, self._database = paths, connect()
        self._about = self._descriptions()
        options = [
            Options(each["rules"], each["lexicalize"], tuple(each["pos"]), each["bare"])
            for each in (about["options"] for about in self._about)
        ]
        self.options = options[0]
        for path, own in zip(paths, options, strict=True):
            if other := [f"--{name}" for name, a, b in zip(Options._fields, own, self.options, strict=True) if a != b]:
                raise InputError(
                    f"this index differs from {paths[0]} in {', '.join(other)}; make them alike", str(path)
                )
        self._offsets = [0, *accumulate(about["sentences"] for about in self._about)]

    def __repr__(self) -> str:
        name = str(self._paths[0]) + (f" and {len(self._paths) - 1} more" if len(self._paths) > 1 else "")
        sizes = (f"{sum(each[key] for each in self._about):,} {key}" for key in ("occurrences", "sentences", "tokens"))
        return f"<Index of {name}: {', '.join(sizes)}>"

    def _descriptions(self) -> list[dict[str, Any]]:
        found = []
        for path in self._paths:
            with failing_as(InputError, f"this Parquet file is cut or damaged ({{}}); {_AGAIN}", str(path)):
                query = "SELECT value FROM parquet_kv_metadata(?) WHERE key = ?"
                row = self._database.execute(query, [pattern_of(path), KEY.encode()]).fetchone()
            found.append(_description(row[0] if row else None, str(path)))
        return found

    def _rows(self, statement: _Statement, query: str) -> Iterator[Any]:
        place = str(self._paths[0]) if len(self._paths) == 1 else None
        with failing_as(InputError, f"an index is damaged ({{}}); {_AGAIN}", place):
            cursor = self._database.cursor().execute(query, statement.parameters)
            while batch := cursor.fetchmany(_BATCH):
                yield from batch

    def _passing(self, statement: _Statement, scope: Scope) -> str:
        """The condition on a row's sentence."""
        tests = [statement.among(statement.metadata(key), sorted(values)) for key, values in scope.where.items()]
        if scope.limit is not None:
            tests.append(f"{statement.value(self._offsets)}[file_index::BIGINT + 1] + _sentence <= {self._last(scope)}")
        return " AND ".join(tests) or "true"

    def _wanted(self, statement: _Statement, scope: Scope) -> str:
        tests = [self._passing(statement, scope)]
        tests += [statement.among("lemma", sorted(scope.lemmas))] if scope.lemmas else []
        tests += [statement.among("pos", scope.pos)] if scope.pos != self.options.pos else []
        return " AND ".join(tests)

    def _sentences(self, statement: _Statement, scope: Scope) -> str:
        """The number of each sentence that meets the conditions, also of those without a row."""
        offset = f"{statement.value(self._offsets)}[file_index::BIGINT + 1]"
        tests = [
            statement.among(f"each.meta[{statement.value(key)}]", sorted(each)) for key, each in scope.where.items()
        ]
        verbless = f"SELECT file_index, unnest(_verbless) AS each FROM {statement.table}"
        return (
            f"SELECT {offset} + _sentence AS number FROM {statement.table} "
            f"WHERE {self._passing(statement, scope._replace(limit=None))} "
            f"UNION SELECT {offset} + each.sentence FROM ({verbless}) WHERE {' AND '.join(tests)}"
        )

    def _last(self, scope: Scope) -> int:
        """The number of the last sentence that -n lets in."""
        if not (scope.where and scope.limit):
            return scope.limit or 0
        statement = _Statement(self._paths)
        first = f"{self._sentences(statement, scope)} ORDER BY number LIMIT {scope.limit}"
        return int(next(self._rows(statement, f"SELECT coalesce(max(number), 0) FROM ({first})"))[0])

    def size(self, scope: Scope) -> int:
        size, statement = self._offsets[-1], _Statement(self._paths)
        if scope.where:
            (size,) = next(self._rows(statement, f"SELECT count(*) FROM ({self._sentences(statement, scope)})"))
        return size if scope.limit is None else min(size, scope.limit)

    def check(self, scope: Scope, keys: Sequence[str | None], verbs: Sequence[str], warn: Warn) -> None:
        sieve = Sieve(scope.where, keys, verbs)
        sieve.notice(key for about in self._about for key in about["keys"])
        for limit in {each for about in self._about for each in about["only_verbs"]}:
            sieve.passes({ONLY_VERBS: limit})
        for key, wanted in scope.where.items():
            for value in self._values(key, wanted):
                sieve.passes({key: value})
        sieve.check(warn)

    def _values(self, key: str, wanted: frozenset[str]) -> list[str]:
        """Those of the wanted values that occur; and if one does not, some that do."""

        def first(values: Iterable[str] | None, count: int) -> list[str]:
            statement = _Statement(self._paths)
            column = statement.metadata(key)
            test = f"{column} IS NOT NULL" if values is None else statement.among(column, values)
            distinct = "DISTINCT" if values is None else ""
            query = f"SELECT {distinct} {column} FROM {statement.table} WHERE {test} LIMIT {count}"
            return sorted(value for (value,) in self._rows(statement, query))

        found = [each for value in sorted(wanted) for each in first([value], 1)]
        return found if len(found) == len(wanted) else [*found, *first(None, _MOST_LISTED)]

    def _groups(self, scope: Scope, *columns: str) -> Iterator[Any]:
        """The group, the columns and a count."""
        statement = _Statement(self._paths)
        keys = [statement.metadata(scope.by), *columns]
        grouped = ", ".join(str(n) for n in range(1 if scope.by else 2, len(keys) + 1))
        wanted = self._wanted(statement, scope)
        query = f"SELECT {', '.join(keys)}, count(*) FROM {statement.table} WHERE {wanted} GROUP BY {grouped}"
        return self._rows(statement, query)

    def uses(self, scope: Scope) -> Iterator[Counted]:
        rest: Counter[tuple[str | None, str]] = Counter()
        if scope.lemmas and scope.with_others:
            rest.update(
                {(group, kind): n for group, kind, n in self._groups(scope._replace(lemmas=frozenset()), "_kind")}
            )
        for group, lemma, kind, count in self._groups(scope, "lemma", "_kind"):
            rest[group, kind] -= count
            yield _counted(group, lemma, kind, count)
        yield from (_counted(group, OTHER_WORDS, kind, count) for (group, kind), count in rest.items() if count > 0)

    def variants(self, scope: Scope, alternation: str | None) -> Iterator[Counted]:
        if alternation is None:
            for group, lemma, kind, is_counted, count in self._groups(scope, "lemma", "_kind", "_variants IS NOT NULL"):
                yield _counted(group, lemma, kind, count)._replace(is_counted=is_counted)
            return
        limits = any(about["only_verbs"] for about in self._about)
        columns = ("lemma", "particle", "voice", "displaced", "_variants", "_kind" if limits else "''")
        for group, lemma, particle, voice, displaced, variants, kind, count in self._groups(scope, *columns):
            use = Use(group or "", "verb", lemma, particle or "", (), voice == "passive", displaced)
            is_whole = not kind or kind_from(kind).is_whole
            yield Counted(use, count, "", is_whole, variants is not None, variants_from(variants).get(alternation))

    def fillers(self, scope: Scope) -> Iterator[tuple[Use, str, str, int]]:
        """Each use with a slot, its filler and their count. Those of other words tell only their voice."""
        statement = _Statement(self._paths)
        is_wanted = statement.among("lemma", sorted(scope.lemmas)) if scope.lemmas else "true"
        word = f"if({is_wanted}, lemma, '') AS word, if({is_wanted}, _kind, '') AS kind, pos, voice, displaced"
        wanted = self._wanted(statement, scope._replace(lemmas=frozenset()))
        rows = f"SELECT {statement.metadata(scope.by)} AS part, {word}, unnest(_fillers) AS each FROM {statement.table}"
        keys = "part, word, kind, pos, voice, displaced, if(word = '', '', each.slot), each.filler"
        query = f"SELECT {keys}, count(*) FROM ({rows} WHERE {wanted}) GROUP BY ALL"
        for group, lemma, kind, pos, voice, displaced, slot, filler, count in self._rows(statement, query):
            other = Use(group or "", pos, OTHER_WORDS, "", (), voice == "passive", displaced)
            yield kind_from(kind).use(group, lemma) if kind else other, slot, filler, count

    def examples(self, scope: Scope, most: int) -> Iterator[tuple[int, Stored]]:
        """The first occurrences of each use in different sentences, with those sentences' numbers."""
        statement = _Statement(self._paths)
        firsts = f"SELECT min({_PLACE}, {most}) AS places FROM {statement.table}"
        grouped = f"GROUP BY lemma, _kind, {statement.metadata(scope.by)}" if scope.by else "GROUP BY lemma, _kind"
        query = f"SELECT unnest(places) FROM ({firsts} WHERE _is_first AND {self._wanted(statement, scope)} {grouped})"
        return self.at([place for (place,) in self._rows(statement, query)], scope, (), ())

    def at(
        self, places: list[Place], scope: Scope, keys: Sequence[str], more: Sequence[str]
    ) -> Iterator[tuple[int, Stored]]:
        """In the order of the corpus, each with its sentence's number. Only the files that hold them are opened."""
        by_file = defaultdict(list)
        for place in sorted(places):
            by_file[place // _ROWS].append(place % _ROWS)
        for file, numbers in by_file.items():
            statement = _Statement([self._paths[file]])
            chosen = f"SELECT unnest(string_split({statement.value(','.join(map(str, numbers)))}, ',')::BIGINT[])"
            test = f"file_row_number BETWEEN {numbers[0]} AND {numbers[-1]} AND file_row_number IN ({chosen})"
            for row in self._records(statement, scope, keys, (*more, "_sentence"), f"{test} ORDER BY file_row_number"):
                yield self._offsets[file] + row["_sentence"], Stored(row)

    def _records(
        self, statement: _Statement, scope: Scope, keys: Sequence[str], more: Sequence[str], test: str
    ) -> Iterator[dict[str, Any]]:
        names = [*Stored.ALWAYS, *more]
        columns = [*(f'"{name}"' for name in names), *map(statement.metadata, (scope.by, *keys))]
        for cells in self._rows(statement, f"SELECT {', '.join(columns)} FROM {statement.table} WHERE {test}"):
            meta = {key: value for key, value in zip(keys, cells[len(names) + 1 :], strict=True) if value is not None}
            yield dict(zip(names, cells, strict=False), _group=cells[len(names)], _meta=meta)

    def _fitting(
        self, statement: _Statement, scope: Scope, fits: Callable[[Use], bool] | None, filler: str | None
    ) -> str:
        """Python decides on each distinct frame and filler, so that patterns and case mean what they do elsewhere."""
        tests = [self._wanted(statement, scope)]
        if fits:
            kinds = [kind for _, kind, _ in self._groups(scope._replace(by=None), "_kind")]
            tests.append(statement.among("_kind", [kind for kind in kinds if fits(kind_from(kind).use(None, ""))]))
        if filler:
            other = _Statement(self._paths)
            words = f"SELECT DISTINCT unnest(_fillers).filler FROM {other.table} WHERE {self._wanted(other, scope)}"
            spellings = [word for (word,) in self._rows(other, words) if word.lower() == filler.lower()]
            tests.append(f"list_has_any([each.filler FOR each IN _fillers], {statement.value(spellings)}::VARCHAR[])")
        return " AND ".join(tests)

    def occurrences(
        self,
        scope: Scope,
        keys: Sequence[str],
        more: Sequence[str],
        fits: Callable[[Use], bool] | None,
        filler: str | None,
    ) -> Iterator[Stored]:
        """In the order of the corpus. `more` are columns beyond those that are always read."""
        statement = _Statement(self._paths)
        return map(Stored, self._records(statement, scope, keys, more, self._fitting(statement, scope, fits, filler)))

    def places(self, scope: Scope, fits: Callable[[Use], bool] | None, filler: str | None) -> Iterator[Any]:
        """Of the same occurrences, each with its sentence's id, its index, its lemma and its particle."""
        statement = _Statement(self._paths)
        test, nothing = self._fitting(statement, scope, fits, filler), "''"
        return self._rows(
            statement,
            f'SELECT {_PLACE}, id, "index", lemma, coalesce(particle, {nothing}) FROM {statement.table} WHERE {test}',
        )

    def with_variant(
        self,
        scope: Scope,
        keys: Sequence[str],
        alternation: str | None,
        fits: Callable[[Use], bool],
        shown: frozenset[str],
    ) -> Iterator[Stored]:
        """The occurrences that have a variant. With `shown`, only those of these lemmas, and the one before each."""
        statement = _Statement(self._paths)
        test = f"{self._fitting(statement, scope, fits, None)} AND _variants IS NOT NULL"
        test += (
            f" AND contains(_variants, {statement.value(f'{chr(34)}{alternation}{chr(34)}:')})" if alternation else ""
        )
        if shown:
            is_shown = statement.among("lemma", sorted(shown))
            test += f" QUALIFY {is_shown} OR lead({is_shown}) OVER ()"
        return map(Stored, self._records(statement, scope, keys, Stored.ARGUMENTS, test))

    def lemmas(self, scope: Scope) -> Iterator[tuple[str, str]]:
        return ((lemma, particle or "") for _, lemma, particle, _ in self._groups(scope, "lemma", "particle"))


def _counted(group: str | None, lemma: str, text: str, count: int) -> Counted:
    kind = kind_from(text)
    return Counted(kind.use(group, lemma), count, kind.source, kind.is_whole)


def _description(text: bytes | None, name: str) -> dict[str, Any]:
    if text is None:
        raise InputError(
            "this Parquet file is no index; make one with `ptb-args index`, or save its texts as CSV", name
        )
    try:
        about = json.loads(text)
        if about["version"] != VERSION:
            raise InputError(f"index version {about['version']!r} is unknown to this release; upgrade ptb-args", name)
        own = {key: about[key] for key in ("options", "sentences", "tokens", "occurrences", "keys", "only_verbs")}
        return own | {"options": {key: own["options"][key] for key in Options._fields}}
    except (json.JSONDecodeError, UnicodeError, KeyError, TypeError):
        raise InputError(f"the description of this index is damaged; {_AGAIN}", name) from None


def indexes_in(sources: list[Source]) -> list[Source]:
    return [each for each in sources if each.can_be_read_again and each.size and peek(each)[1] is Content.INDEX]


def read_index(*paths: Input) -> Index:
    """Opens indexes, or folders of them, for `build_lexicon`, `search` and `alternation` to take in the place of trees.

    They then answer as for the corpus itself. This needs the extra `index`.

    >>> import tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     _ = build_index("(S (NP (NNS Owls)) (VP (VBP hunt) (NP (NNS mice))))", f"{folder}/owls.parquet")
    ...     search(read_index(folder), "hunt")[0]["right"]
    'mice'
    """
    sources = find_sources(paths)
    indexes = indexes_in(sources)
    if stray := next((each for each in sources if not each.in_folder and each not in indexes), None):
        raise InputError("this is no index; make one with build_index, or read it with read_trees", stray.name)
    if not indexes:
        raise InputError("no index in the input; make one with build_index")
    return Index([Path(each.name) for each in indexes])
