"""An alternation's occurrences, as counts for each verb or as a row for each token."""

from collections import Counter
from collections.abc import Collection, Generator, Iterator, Mapping
from contextlib import closing
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from typing import NamedTuple, Self

from ptb_args.core.english.lemmas import Spotter
from ptb_args.core.tables import Row
from ptb_args.core.treebank.tree import Sentence
from ptb_args.query.alternations.pairs import VariantPair
from ptb_args.query.index.querying import names_in_store, with_sentences
from ptb_args.query.lexicon.selection import Selection
from ptb_args.query.occurrences.choosing import Names, Shown
from ptb_args.query.occurrences.columns import COLUMNS
from ptb_args.query.occurrences.datasets import Dataset
from ptb_args.query.occurrences.finding import LIMIT, Occurrence, entry_name, group_of
from ptb_args.query.occurrences.parts import columns_of
from ptb_args.query.occurrences.questions import Question, Scope, Store
from ptb_args.read.inputs.where import AllOf, AnyOf, Cells, Equals, Key, Meta, Not

ALL_VERBS = "*"  # The entry under which `--pool` counts.
OTHER = "other"  # In a sheet, the name for neither variant.
_TOKEN_COLUMNS = ("id", "index", "lemma", "form", "tag", "variant", "previous", "sentence")
_DOCUMENT = (Meta("file"), Meta("doc"))
_IS_ASIDE = Equals("aside", frozenset(["true"]))
_BATCH = 2000


class Cell(NamedTuple):
    """What occurrences are counted by."""

    group: str
    entry: str
    variant: str | None  # None for a verb's other occurrences.


Place = tuple[str, int]  # The id of a sentence, and the index of a token.


class Check(NamedTuple):
    """An occurrence that a person has judged."""

    place: Place
    cell: Cell  # With the variant that we found.
    verb: str  # With `--pool`, the cell does not tell it.
    unit: str
    verdict: str | None  # The variant that it really has.


class VariantToken(NamedTuple):
    """An occurrence with a variant. It has no row if it only counts as the one before another."""

    document: tuple[str | None, ...] | None  # None if `parse --verb` left other verbs out of it.
    cell: Cell
    row: Row | None = None


@dataclass
class Findings:
    """They add up in the order of the corpus."""

    counts: Counter[Cell] = field(default_factory=Counter)
    by_unit: Counter[tuple[Cell, str]] = field(default_factory=Counter)  # Only if a unit is named.
    by_verb: Counter[tuple[Cell, str]] = field(default_factory=Counter)  # Only if there are checks to weigh.
    with_particle: Counter[Cell] = field(default_factory=Counter)  # Where phrasal verbs count under their plain verb.
    tokens: list[VariantToken] = field(default_factory=list)
    lemmas: set[str] = field(default_factory=set)  # Those that were met, for the hints.
    is_whole: bool = True  # Whether all the verbs of the text were parsed.
    last: VariantToken | None = None  # Of those that were taken.

    def __iadd__(self, other: Self) -> Self:
        self.counts.update(other.counts)
        self.by_unit.update(other.by_unit)
        self.by_verb.update(other.by_verb)
        self.with_particle.update(other.with_particle)
        self.tokens += other.tokens
        self.lemmas |= other.lemmas
        self.is_whole = self.is_whole and other.is_whole
        return self


@dataclass(frozen=True)
class Study(Question[Findings]):
    pair: VariantPair
    selection: Selection
    by: Key | None = None
    pool: bool = False
    shown: Shown | None = None  # The columns of the tokens, if those are wanted.
    unit: Key | None = None  # Its values, such as speakers, are what the intervals take as independent.
    checks: tuple[Check, ...] | None = None  # None without a sheet.
    # What the user has written into a sheet's further columns, by occurrence and by header.
    added: Mapping[tuple[Place, Cell], Mapping[str, str]] = field(default_factory=dict)

    @property
    def verbs(self) -> tuple[str, ...]:
        return self.selection.verbs

    def named_keys(self) -> list[Key]:
        return [*self._counted_keys, *(self.shown.of_row() if self.shown else ())]

    @property
    def _counted_keys(self) -> list[Key]:
        return [*(key for key in (self.by, self.unit) if key is not None), *self.pair.is_either.reads()]

    @cached_property
    def entry_lemmas(self) -> frozenset[str]:
        """The lemmas that get an entry; none for all."""
        return self.selection.lemmas() or self.pair.verbs or frozenset()

    @cached_property
    def _read_lemmas(self) -> frozenset[str]:
        """The lemmas that have to be looked at; none for all. The column `previous` needs more than were asked for."""
        if self.shown is None:
            return self.entry_lemmas
        return self.entry_lemmas | self.pair.verbs if self.pair.verbs else frozenset()

    @cached_property
    def counted(self) -> AllOf:
        """The occurrences that count at all."""
        return AllOf(*self.selection.tests(), Not(_IS_ASIDE))

    def spotter(self) -> Spotter | None:
        return Spotter(self._read_lemmas) if self._read_lemmas else None

    def start(self) -> Findings:
        return Findings()

    @property
    def is_phrasal(self) -> bool:
        return self.pair.is_phrasal or self.selection.phrasal

    def name_of(self, row: Cells) -> str | None:
        """The verb, perhaps with its particle, if it is one of those that were asked for."""
        lemma = row["lemma"]
        name = entry_name(lemma, row["particle"], True) if self.is_phrasal else lemma
        is_wanted = name in self.verbs or lemma in self.verbs if self.verbs else self._is_usual(lemma)
        return name if is_wanted else None

    def _is_usual(self, lemma: str) -> bool:
        return self.pair.verbs is None or lemma in self.pair.verbs

    def cell_of(self, row: Cells, name: str) -> Cell:
        return Cell(group_of(row, self.by), ALL_VERBS if self.pool else name, self.pair.variant(row))

    def counted_cell(self, row: Cells) -> Cell | None:
        """Returns the cell that an occurrence counts under, or None if it does not count."""
        name = self.name_of(row)
        return self.cell_of(row, name) if name and self.counted.holds(row) else None

    def cell_keys(self) -> list[Key]:
        """The keys that `counted_cell` and `unit_of` read."""
        return [*self.naming_keys(), *self._counted_keys, *self.counted.reads()]

    def unit_of(self, row: Cells) -> str:
        """Occurrences without a value are all one unit."""
        return group_of(row, self.unit)

    @cached_property
    def _verdicts(self) -> dict[tuple[Place, Cell], str | None]:
        return {(check.place, check.cell): check.verdict for check in self.checks or ()}

    def corrected(self, counts: Counter[Cell]) -> Counter[Cell]:
        """Returns the counts with each checked occurrence moved to the variant that it really has."""
        moved = counts.copy()
        for check in self.checks or ():
            moved[check.cell] -= 1
            moved[check.cell._replace(variant=check.verdict)] += 1
        return +moved

    def _checked_cell(self, row: Cells) -> Cell:
        cell = self.cell_of(row, self.name_of(row) or "")
        if not self.checks:
            return cell
        return cell._replace(variant=self._verdicts.get(((row["id"], row["index"]), cell), cell.variant))

    def add(self, answer: Findings, sentence: Sentence, rows: list[Occurrence]) -> None:
        for row in rows:
            name = self.name_of(row)
            if name:
                self._count(answer, row, name, 1 if self.counted.holds(row) else 0)
            if self.shown and (name or self._is_usual(row["lemma"])):
                if self.counted.holds(row) and self._checked_cell(row).variant:
                    answer.tokens.append(self._token(row, self.shown))

    def _count(self, answer: Findings, row: Cells, name: str, times: int) -> None:
        """With 0 times, the verb is only noted as one that occurs."""
        answer.lemmas.update((name, row["lemma"]))
        answer.is_whole = answer.is_whole and row[LIMIT] is None
        if times:
            cell = self.cell_of(row, name)
            answer.counts[cell] += times
            if self.unit is not None:
                answer.by_unit[cell, self.unit_of(row)] += times
            if self.checks:
                answer.by_verb[cell, row["lemma"]] += times
            if cell.variant and not self.is_phrasal and row["particle"]:
                answer.with_particle[cell] += times

    def _token(self, row: Cells, shown: Shown) -> VariantToken:
        document = None if row[LIMIT] is not None else tuple([row[key] for key in _DOCUMENT])
        name = self.name_of(row)
        cell = self._checked_cell(row)
        if name is None:
            return VariantToken(document, cell)
        own: dict[Key, object] = {"group": cell.group, "lemma": name, "variant": cell.variant}
        if self.added:
            own.update(self.added.get(((row["id"], row["index"]), self.cell_of(row, name)), {}).items())
        values = (value for description in self.pair.descriptions(row) for value in description)
        # A variant that we missed and a person found has no parts.
        own.update(zip(self._part_columns, values, strict=False))
        return VariantToken(document, cell, shown.cells(own, row))

    @cached_property
    def _part_columns(self) -> list[str]:
        return columns_of(*self.pair.parts)

    def tokens(self, data: Dataset, findings: Findings) -> Generator[list[Row], None, None]:
        """Yields the tokens' rows, and adds the counts to `findings`. A minimum count or a sheet needs all first."""
        is_streamed = self.selection.min_count <= 1 and not self.checks
        with closing(data.answers(self)) as answers:
            for answer in answers:
                findings += answer
                if is_streamed:
                    yield self._take_tokens(findings)
        yield self._take_tokens(findings)

    def _take_tokens(self, findings: Findings) -> list[Row]:
        """Returns the rows of the tokens that were found since the last call."""
        has_previous = self.shown is not None and self.shown.keys.get("previous") == "previous"
        counts = self.corrected(findings.counts) if self.checks else findings.counts
        rows = []
        for token in findings.tokens:
            last, findings.last = findings.last, token
            both = sum(counts[token.cell._replace(variant=each)] for each in (self.pair.a, self.pair.b))
            if token.row is None or both < self.selection.min_count:
                continue
            if has_previous and last and token.document is not None and last.document == token.document:
                token.row["previous"] = last.cell.variant
            rows.append(token.row)
        findings.tokens = []
        return rows

    def ask(self, store: Store, scope: Scope) -> Iterator[Findings]:
        """First all the counts, and then the tokens."""
        index = with_sentences(store, "--tokens") if self.shown else None
        keys = ["lemma", "particle", LIMIT, *self._counted_keys]
        findings = Findings()
        for row, times in store.groups(scope.of_lemmas(self.entry_lemmas), [*keys, *self.counted.reads()]):
            if name := self.name_of(row):
                self._count(findings, row, name, times if self.counted.holds(row) else 0)
        if set(self.verbs) - findings.lemmas:
            findings.lemmas |= names_in_store(store, scope, False) - set(self.verbs)
        yield findings
        if index is None or self.shown is None:
            return
        keys += [*_DOCUMENT, *self.pair.part_keys(), *self.shown.of_row()]
        is_wanted, focus = self.pair.is_either, self._focus()
        keys += ["id", "index"] if self.checks or self.added else []
        if self.checks:
            is_wanted, focus = AnyOf(is_wanted, Equals("id", frozenset(each.place[0] for each in self.checks))), None
        rows = index.rows(scope.of_lemmas(self._read_lemmas).narrowed(self.counted, is_wanted), keys, focus)
        while batch := list(islice(rows, _BATCH)):
            wanted = (row for row in batch if self.name_of(row) or self._is_usual(row["lemma"]))
            tokens = (self._token(row, self.shown) for row in wanted)
            yield Findings(tokens=[token for token in tokens if token.cell.variant])

    def naming_keys(self) -> list[Key]:
        """The keys that `name_of` reads."""
        return ["lemma", "particle"] if self.is_phrasal else ["lemma"]

    def _focus(self) -> Equals | None:
        """Where some verbs were asked for, the others matter only just before one of those."""
        lemmas = self.selection.lemmas()
        has_unusual_verb = not all(map(self._is_usual, lemmas))  # Its rows without the right particle do not count.
        return Equals("lemma", lemmas) if lemmas and not has_unusual_verb else None


def token_columns(
    data: Dataset, pair: VariantPair, has_groups: bool, columns: Names | None, meta: Names, added: Collection[str]
) -> Shown:
    """`added` are the headers of a sheet's further columns."""
    parts = columns_of(*pair.parts)
    usual = [*(["group"] if has_groups else []), *_TOKEN_COLUMNS, *columns_of("subject"), *parts, *added]
    own = [*(["group"] if has_groups else []), "lemma", "variant", "previous", *parts, *added]
    return Shown.of(data, usual, own, columns, meta)


def added_header(name: str, pair: VariantPair) -> str:
    """Returns the header of a column that the user added to a sheet. One with a name of ours becomes `sheet_NAME`."""
    is_taken = name in COLUMNS or name in (*_TOKEN_COLUMNS, *columns_of(*pair.parts))
    return f"sheet_{name}" if is_taken else name
