"""An alternation's occurrences, as rates for each verb or as a row for each token."""

from collections import Counter, defaultdict
from collections.abc import Generator, Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import NamedTuple, Self

from ptb_args.alternations.pairs import variant_by_frame
from ptb_args.drawing import Row
from ptb_args.english.spotting import Spotter
from ptb_args.errors import Warn
from ptb_args.inputs.metadata import ONLY_VERBS, group_order
from ptb_args.lexicon.layouts import metadata_cells
from ptb_args.lexicon.selection import Selection
from ptb_args.lexicon.statistics import g2, wilson
from ptb_args.lexicon.stores import names_in, with_sentences
from ptb_args.occurrences.facts import Counted, Facts, Scope, Store
from ptb_args.occurrences.finding import Use
from ptb_args.occurrences.parts import cells_of, columns_of
from ptb_args.occurrences.variants import Alternation

RATE_COLUMNS = ("lemma", "count_a", "count_b", "other", "rate", "low", "high", "g2")
_TOKEN_COLUMNS = ("id", "index", "lemma", "form", "tag", "variant", "previous", "sentence")
_BATCH = 2000


class Token(NamedTuple):
    """An occurrence with a variant. It has no row if it only counts as the one before another."""

    text: tuple[str | None, str | None] | None  # A file and a document in it; None if verbs were left out of that.
    variant: str
    entry: tuple[str, str] | None = None
    row: Row | None = None


@dataclass(frozen=True)
class Study:
    """What is asked. It is sent to the workers."""

    alternation: Alternation
    selection: Selection = field(default_factory=Selection)
    by: str | None = None
    tokens: bool = False
    meta: tuple[str, ...] = ()

    def lemmas(self) -> frozenset[str]:
        """Those that have to be looked at; none for all. The column `previous` needs more than those asked for."""
        asked, usual = frozenset(self.selection.verbs), self.alternation.verbs
        if self.tokens:
            return asked | usual if usual else frozenset()
        return asked or usual or frozenset()

    def spotter(self) -> Spotter | None:
        return Spotter(lemmas) if (lemmas := self.lemmas()) else None

    def columns(self) -> list[str]:
        own = list(RATE_COLUMNS)
        if self.tokens:
            own = [
                *_TOKEN_COLUMNS,
                *(name for part in ("subject", *self.alternation.parts) for name in columns_of(part)),
            ]
        own = ["group", *own] if self.by else own
        return [*own, *metadata_cells({}, self.meta if self.tokens else (), own)]

    def metadata_columns(self) -> list[str]:
        return self.columns()[len(self.columns()) - len(self.meta) :] if self.tokens else []

    def name_of(self, use: Use) -> str | None:
        """Its entry, if it is one of those asked for."""
        name, asked = use.name(self.alternation.is_phrasal or self.selection.phrasal), self.selection.verbs
        is_wanted = name in asked or use.lemma in asked if asked else self.alternation.counts(use.lemma)
        return name if is_wanted else None

    def counts(self, use: Use) -> bool:
        return self.selection.counts(use.passive, use.displaced)

    def variant_of(self, found: Facts) -> str | None:
        chosen = self.alternation
        return found.variant(chosen.name) if chosen.variant else variant_by_frame(chosen, found.use)

    def token(self, found: Facts, variant: str) -> Token:
        text = None if ONLY_VERBS in found.meta else (found.meta.get("file"), found.meta.get("doc"))
        if (name := self.name_of(found.use)) is None:
            return Token(text, variant)
        cells = (found.id, found.index, name, found.form, found.tag, variant, None, " ".join(found.words()))
        row: Row = ({"group": found.use.group} if self.by else {}) | dict(zip(_TOKEN_COLUMNS, cells, strict=True))
        subject, *arguments = found.arguments()
        parts = found.parts(self.alternation.name) if self.alternation.variant else arguments
        row |= cells_of(("subject", *self.alternation.parts), (subject, *parts))
        return Token(text, variant, (found.use.group, name), row | metadata_cells(found.meta, self.meta, row))


@dataclass
class Findings:
    """They add up in the order of the corpus."""

    study: Study
    counts: Counter[tuple[str, str, str | None]] = field(default_factory=Counter)  # By group, entry and variant.
    tokens: list[Token] = field(default_factory=list)
    lemmas: set[str] = field(default_factory=set)
    is_whole: bool = True
    _last: Token | None = None

    def add(self, occurrences: Iterable[Facts]) -> None:
        study = self.study
        for found in occurrences:
            if study.name_of(found.use) or (study.tokens and study.alternation.counts(found.use.lemma)):
                is_counted = found.is_counted
                variant = study.variant_of(found) if is_counted and study.counts(found.use) else None
                self.count(Counted(found.use, 1, "", ONLY_VERBS not in found.meta, is_counted, variant))
                self.tokens += [study.token(found, variant)] if variant and study.tokens else []

    def count(self, alike: Counted) -> None:
        if name := self.study.name_of(use := alike.use):
            self.lemmas.update((name, use.lemma))
            self.is_whole = self.is_whole and alike.is_whole
            if alike.is_counted and self.study.counts(use):
                self.counts[use.group, name, alike.variant] += alike.times

    def __iadd__(self, other: Self) -> Self:
        self.counts.update(other.counts)
        self.tokens += other.tokens
        self.lemmas |= other.lemmas
        self.is_whole = self.is_whole and other.is_whole
        return self

    def take_tokens(self) -> list[Row]:
        """Those found since the last call. A minimum count holds only if that is all of them."""
        rows, (a, b) = [], (self.study.alternation.a, self.study.alternation.b)
        for token in self.tokens:
            text, _, entry, row = token
            if entry and row and self.counts[*entry, a] + self.counts[*entry, b] >= self.study.selection.min_count:
                is_known = self._last is not None and text is not None and self._last.text == text
                rows.append(row | {"previous": self._last.variant if self._last and is_known else None})
            self._last = token
        self.tokens = []
        return rows

    def rates(self) -> list[Row]:
        """Within each group by falling rate. A verb is set against all the others of its group."""
        groups: dict[str, dict[str, Counter[str | None]]] = defaultdict(lambda: defaultdict(Counter))
        for (group, name, variant), count in self.counts.items():
            groups[group][name][variant] += count
        rows = [row for group, found in (groups or {"": {}}).items() for row in self._rates_in(group, found)]
        return sorted(rows, key=_rank)

    def _rates_in(self, group: str, counts: dict[str, Counter[str | None]]) -> Iterator[Row]:
        study, asked = self.study, self.study.selection.verbs
        found = {
            name: (each[study.alternation.a], each[study.alternation.b], each[None]) for name, each in counts.items()
        }
        all_a, all_b = (sum(cells[i] for cells in found.values()) for i in (0, 1))
        shown = {name for name, (a, b, _) in found.items() if a + b >= max(1, study.selection.min_count)}
        # A verb that was asked for always gets a row, unless that would pass for the sum of its phrasal verbs.
        shown |= set(asked) - {name.partition(" ")[0] for name, (a, b, _) in found.items() if a + b and " " in name}
        for name in shown:
            a, b, other = found.get(name, (0, 0, 0))
            share = (a / (a + b), *wilson(a, a + b)) if a + b else (None, None, None)
            score = g2(a, a + b, all_a - a, all_a + all_b - a - b) if a + b and self.is_whole and not asked else None
            cells = dict(zip(RATE_COLUMNS, (name, a, b, other, *share, score), strict=True))
            yield {"group": group} | cells if study.by else cells

    def explain(self, warn: Warn) -> None:
        """The hints for a mistaken verb or frame, or for an empty result."""
        alternation = self.study.alternation
        selection = replace(self.study.selection, frames=alternation.frames, detail="coarse", phrasal=True)
        is_explained = selection.explain(warn, self.lemmas or alternation.verbs or (), is_empty=True)
        if not is_explained and not any(variant for _, _, variant in self.counts):
            warn(
                f"neither variant, {alternation.a} or {alternation.b}, occurs"
                + (" with these verbs" if selection.verbs else "")
            )
        elif not is_explained and not self.rates():
            warn(f"no verb has the two variants {selection.min_count} times; lower the minimum count")


def _rank(row: Row) -> tuple[object, ...]:
    rate = -1 if row["rate"] is None else row["rate"]
    return group_order(row.get("group", "")), -rate, -row["count_a"] - row["count_b"], row["lemma"]


def findings_in(store: Store, scope: Scope, study: Study) -> Generator[Findings, None, None]:
    """First all the counts, and then the tokens, as the chunks of a corpus give them."""
    index = with_sentences(store, "--tokens") if study.tokens else None
    chosen, name = study.alternation, study.alternation.name if study.alternation.variant else None
    findings = Findings(study)
    for each in store.variants(scope._replace(lemmas=scope.lemmas or chosen.verbs or frozenset()), name):
        findings.count(each if name else each._replace(variant=variant_by_frame(chosen, each.use)))
    if set(study.selection.verbs) - findings.lemmas:
        findings.lemmas |= {other for other in names_in(store, scope, False) if other not in study.selection.verbs}
    yield findings
    if index:
        wide = scope._replace(lemmas=scope.lemmas | chosen.verbs if chosen.verbs else frozenset())
        keys = tuple(dict.fromkeys(("file", "doc", ONLY_VERBS, *study.meta)))

        def fits(use: Use) -> bool:
            return study.counts(use) and bool(name or variant_by_frame(chosen, use))

        found = index.with_variant(wide, keys, name, fits, scope.lemmas)
        while batch := list(islice(found, _BATCH)):
            counted = (each for each in batch if study.name_of(each.use) or chosen.counts(each.use.lemma))
            yield Findings(study, tokens=[study.token(each, study.variant_of(each) or "") for each in counted])
