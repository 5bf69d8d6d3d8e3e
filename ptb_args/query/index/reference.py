"""The reference lexicon of English: the counts of an index, saved as tables. scripts/reference.py makes them.

Each table has more columns than the one before it, and so many more rows. A question is put to the first table that has
all the columns that it needs. The last, with the senses, has a description of its own, as it may count only a sample.
"""

import gzip
import json
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence
from functools import cache, lru_cache, partial
from operator import itemgetter
from pathlib import Path
from typing import Any, NamedTuple

from ptb_args.analyse.frames.analysis import AnalysisOptions
from ptb_args.analyse.frames.levels import Spelling
from ptb_args.analyse.frames.reading_back import particle_in_text
from ptb_args.core.errors import InputError, Warn
from ptb_args.core.release import data_path
from ptb_args.query.occurrences.columns import BETWEEN_FRAMES, COLUMNS
from ptb_args.query.occurrences.finding import LIMIT, SOURCE, SPELLINGS, variant_key
from ptb_args.query.occurrences.questions import Scope, Store
from ptb_args.query.occurrences.variants import NAMED, Alternation
from ptb_args.read.inputs.sieve import nearest
from ptb_args.read.inputs.where import AllOf, Cells, Equals, Key, Meta, Test, metadata_test

TABLES = ("reference.tsv.gz", "reference-detailed.tsv.gz")
DESCRIPTION = "reference.json"
SENSE_TABLE, SENSE_DESCRIPTION = "reference-senses.tsv.gz", "reference-senses.json"
FILLER_TABLE = "reference-fillers.tsv.gz"  # The commonest fillers of each role of each sense, by genre.
GENRE = Meta("genre")
LEVELS = ("frame", "coarse", "class")


class _CellRecipe(NamedTuple):
    """How a cell is made from the text in some of the table's columns."""

    columns: tuple[str, ...]
    make: Callable[[list[str]], object]  # It gets the text of those columns.


class Reference(Store):
    """Counts of English verbs by genre. `build_lexicon`, `alternation` and `count` take it in the place of trees."""

    def __init__(self, tables: Sequence[Path], description: Path, wider: "Reference | None" = None) -> None:
        self._tables, self._wider = tables, wider
        self._fillers = description.with_name(FILLER_TABLE)
        self.about: dict[str, Any] = json.loads(description.read_text(encoding="utf-8"))
        self.options = AnalysisOptions(self.about["rules"], self.about["lexicalize"])

    def __repr__(self) -> str:
        sizes = f"{self.about['verbs']:,} verbs, {self.about['occurrences']:,} occurrences"
        return f"<Reference lexicon of English: {sizes}; genre is one of {', '.join(self.about['genres'])}>"

    @property
    def metadata_keys(self) -> list[str]:
        return [GENRE.name]

    def holding(self, keys: Sequence[Key], note: Warn) -> "Reference":
        lacking = [key for key in keys if key not in _cells(self._tables[-1], self.about["source"])]
        if self._wider is None or not lacking:
            return self
        own, theirs = (sum(genre["tokens"] for genre in each.about["genres"].values()) for each in (self, self._wider))
        if theirs < own and all(key in COLUMNS and key in _header(self._wider._tables[-1]) for key in lacking):
            note(f"the reference has {lacking[0]} for a sample of its texts, {theirs:,} of {own:,} tokens")
        return self._wider

    def table_for(self, names: Collection[str], note: Warn) -> Path:
        """Returns the smallest table that has those of these columns which any table has."""
        widest = (self._wider or self)._tables[-1]
        keys = [name for name in COLUMNS if name in names and name in _header(widest)]
        return self.holding(keys, note)._table_with(keys)

    def check(self, scope: Scope, keys: Sequence[Key]) -> None:
        if scope.limit is not None:
            raise without_sentences("-n")
        cells = _cells(self._table_with([*keys, *scope.reads()]), self.about["source"])
        held = [name for name in COLUMNS if name in cells]
        for key in (key for key in (*keys, *scope.reads()) if key not in cells):
            if isinstance(key, Meta):
                hint = nearest(key.name, [GENRE.name, *held])
                raise InputError(f"the reference lexicon has no metadata key {key.name!r}; {hint}its one key is genre")
            if key.lstrip("_").startswith("variant_"):
                lacking = f"the alternation {key.partition('variant_')[2]}"
                raise InputError(f"the reference lexicon was made without {lacking}; make it again, or give a corpus")
            lacking = f"the reference lexicon holds no sentences, and lacks the column {key}"
            raise InputError(f"{lacking}; give a corpus, or use {', '.join(held)}")

    def _table_with(self, keys: Sequence[Key]) -> Path:
        """If none has them all, the one with the most columns."""
        for table in self._tables:
            if all(key in _cells(table, self.about["source"]) for key in keys):
                return table
        return self._tables[-1]

    def _genres(self, test: Test) -> dict[str, Any]:
        return {genre: about for genre, about in self.about["genres"].items() if test.holds({GENRE: genre})}

    def some_values(self, key: Meta, test: Test, most: int) -> list[str]:
        return list(self._genres(test))[:most]

    def sentences(self, scope: Scope) -> int:
        return self.sentences_with(metadata_test(scope.where))

    def sentences_with(self, test: Test) -> int:
        return sum(about["sentences"] for about in self._genres(test).values())

    def tokens(self, scope: Scope, keys: Sequence[Meta]) -> Iterator[tuple[Cells, int]]:
        return (({GENRE: genre}, about["tokens"]) for genre, about in self._genres(metadata_test(scope.where)).items())

    def groups(self, scope: Scope, keys: Sequence[Key]) -> Iterator[tuple[Cells, int]]:
        """The lines are first added up by their text, so that few rows have to be made and tested."""
        return self._groups_in(self._table_with([*keys, *scope.reads()]), scope, keys)

    def role_fillers(self, scope: Scope, keys: Sequence[Key]) -> Iterator[tuple[Cells, str, str, int]]:
        """The fillers are known by sense and genre alone, so a question about any other column gets none."""
        if {*keys, *scope.reads()} <= {"lemma", "sense", GENRE}:
            for row, count in self._groups_in(self._fillers, scope, [*keys, "role", "filler"]):
                yield row, row["role"], row["filler"], count

    def _groups_in(self, table: Path, scope: Scope, keys: Sequence[Key]) -> Iterator[tuple[Cells, int]]:
        all_cells, header = _cells(table, self.about["source"]), _header(table)
        cells = {key: all_cells[key] for key in (*keys, *scope.reads())}
        columns = list(dict.fromkeys(["genre", *(column for cell in cells.values() for column in cell.columns)]))
        chosen = itemgetter(*map(header.index, columns), 1)  # With two places or more, it always gives a tuple.
        counts: dict[tuple[str, ...], int] = defaultdict(int)
        count_at = header.index("count")
        for line in _lines(table, scope.test):
            texts = line.split("\t")
            counts[chosen(texts)] += int(texts[count_at])
        test = AllOf(*metadata_test(scope.where).tests, *scope.test.tests)
        makers = [(key, cell.make, list(map(columns.index, cell.columns))) for key, cell in cells.items()]
        for found, count in counts.items():
            row = {key: make([found[n] for n in places]) for key, make, places in makers}
            if not test.tests or test.holds(row):
                yield row, count


@cache
def _text(table: Path) -> str:
    return gzip.decompress(table.read_bytes()).decode()


@cache
def _header(table: Path) -> list[str]:
    with gzip.open(table, "rt", encoding="utf-8") as lines:
        return next(lines).rstrip("\n").split("\t")


def _lines(table: Path, test: AllOf) -> list[str]:
    """A verb's lines stand together, so only those of the lemmas that the test names are looked at."""
    text = _text(table)
    named = next((each for each in test.tests if isinstance(each, Equals) and each.key == "lemma"), None)
    if named is None:
        return text.split("\n")[1:-1]
    lines = []
    for lemma in sorted(named.values):
        first = text.find(f"\n{lemma}\t")
        if first >= 0 and "\t" not in lemma:
            end = text.find("\n", text.rfind(f"\n{lemma}\t") + 1)
            lines += text[first + 1 : end].split("\n")
    return lines


@cache
def _cells(table: Path, source: str) -> dict[Key, _CellRecipe]:
    """Returns a recipe for each cell that the table can tell."""
    header = _header(table)
    cells: dict[Key, _CellRecipe] = {
        GENRE: _CellRecipe(("genre",), _as_text),
        SPELLINGS: _CellRecipe(LEVELS, lambda texts: _spellings(*texts)),
        SOURCE: _CellRecipe((), lambda texts: source),
        LIMIT: _CellRecipe((), lambda texts: None),
        "particle": _CellRecipe(("coarse",), _particle),
        "pos": _CellRecipe((), lambda texts: "verb"),
    }
    for name in header:
        if name in LEVELS:
            cells[name] = _CellRecipe((name,), _each_once)
        elif name in COLUMNS:
            cells[name] = _CellRecipe((name,), _as_truth if COLUMNS[name].type is bool else _as_text)
        elif name in ("role", "filler"):
            cells[name] = _CellRecipe((name,), _as_text)
    for name, alternation in NAMED.items():
        # The table has a variant also for the verbs that an alternation counts only when they are named.
        if (column := f"variant_{name}") in header:
            cells[column] = _CellRecipe(("lemma", column), partial(_usual_variant, alternation))
            cells[variant_key(alternation)] = _CellRecipe((column,), _as_text)
    return cells


def _as_text(texts: list[str]) -> str | None:
    return texts[0] or None


def _as_truth(texts: list[str]) -> bool | None:
    return {"true": True, "false": False}.get(texts[0])


def _each_once(texts: list[str]) -> str:
    """The table keeps the three levels of each frame in step, and so may repeat a coarse frame or a class."""
    return BETWEEN_FRAMES.join(dict.fromkeys(texts[0].split(BETWEEN_FRAMES)))


@lru_cache(1 << 15)
def _spellings(*levels: str) -> tuple[Spelling, ...]:
    return tuple(map(Spelling, *(each.split(BETWEEN_FRAMES) for each in levels)))


def _particle(texts: list[str]) -> str | None:
    first_frame = texts[0].partition(BETWEEN_FRAMES)[0]
    return particle_in_text(first_frame) or None


def _usual_variant(alternation: Alternation, texts: list[str]) -> str | None:
    lemma, variant = texts
    return variant if variant and alternation.counts(lemma) else None


def without_sentences(what: str) -> InputError:
    return InputError(f"the reference lexicon holds counts and no sentences, so it cannot serve {what}; give a corpus")


def reference() -> Reference:
    """The reference lexicon of English, which `build_lexicon`, `alternation` and `count` take in the place of trees.

    It holds a parser's counts for five genres, which `by="genre"` keeps apart, and no sentences.

    >>> build_lexicon(reference(), detail="class")["arrive"].frames[0].frame in ("none", "PP")
    True
    """
    with_senses = Reference([data_path(SENSE_TABLE)], data_path(SENSE_DESCRIPTION))
    return Reference([data_path(name) for name in TABLES], data_path(DESCRIPTION), with_senses)
