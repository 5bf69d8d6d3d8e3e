"""An alternation's occurrences, as rates for each verb or as a row for each token."""

from collections import Counter
from dataclasses import dataclass, field, replace
from typing import Self

from ptb_args.alternations.named import Alternation
from ptb_args.drawing import Row
from ptb_args.english.spotting import Spotter
from ptb_args.errors import Warn
from ptb_args.inputs.metadata import ONLY_VERBS
from ptb_args.lexicon.layouts import metadata_cells
from ptb_args.lexicon.selection import Selection
from ptb_args.lexicon.statistics import g2, wilson
from ptb_args.occurrences.clause import Clause
from ptb_args.occurrences.finding import Occurrence
from ptb_args.occurrences.parts import columns_of, describe

RATE_COLUMNS = ("lemma", "count_a", "count_b", "other", "rate", "low", "high", "g2")
_TOKEN_COLUMNS = ("id", "index", "lemma", "form", "tag", "variant", "previous", "sentence")
Text = tuple[str | None, str | None]  # A file, and a document in it.


@dataclass(frozen=True)
class Study:
    """What is asked. It is sent to the workers."""

    alternation: Alternation
    selection: Selection = field(default_factory=Selection)
    by: str | None = None
    tokens: bool = False
    meta: tuple[str, ...] = ()

    def spotter(self) -> Spotter | None:
        verbs = self.selection.verbs or self.alternation.verbs
        return Spotter(verbs) if verbs else None

    def columns(self) -> list[str]:
        own = list(RATE_COLUMNS)
        if self.tokens:
            own = [
                *_TOKEN_COLUMNS,
                *(name for part in ("subject", *self.alternation.parts) for name in columns_of(part)),
            ]
        own = ["group", *own] if self.by else own
        return [*own, *metadata_cells({}, self.meta if self.tokens else (), own)]

    def name_of(self, found: Occurrence) -> str | None:
        """Its entry, if it is one of those asked for."""
        name, asked = found.use.name(self.alternation.is_phrasal or self.selection.phrasal), self.selection.verbs
        if asked:
            return name if name in asked or found.use.lemma in asked else None
        return name if self.alternation.verbs is None or found.use.lemma in self.alternation.verbs else None


@dataclass
class Findings:
    """They add up in the order of the corpus."""

    study: Study
    counts: Counter[tuple[str, str, str | None]] = field(default_factory=Counter)  # By group, entry and variant.
    tokens: list[tuple[Text, Row]] = field(default_factory=list)
    lemmas: set[str] = field(default_factory=set)
    is_whole: bool = True
    _last: tuple[Text, str] | None = None

    def add(self, occurrences: list[Occurrence]) -> None:
        study = self.study
        for found in occurrences:
            if (name := study.name_of(found)) is None or found.use.pos != "verb":
                continue
            self.lemmas |= {name, found.use.lemma}
            meta, clause = found.analysis.sentence.meta, Clause(found)
            self.is_whole = self.is_whole and ONLY_VERBS not in meta
            if clause.is_counted and study.selection.counts(found.use.passive, found.use.displaced):
                variant, *parts = study.alternation.variant(clause) or (None,)
                self.counts[found.use.group, name, variant] += 1
                if variant and study.tokens:
                    row = _token(found, name, variant, study)
                    for part, words in zip(
                        ("subject", *study.alternation.parts), (clause.subject, *parts), strict=True
                    ):
                        row |= describe(found, part, words)
                    self.tokens.append(
                        ((meta.get("file"), meta.get("doc")), row | metadata_cells(meta, study.meta, row))
                    )

    def __iadd__(self, other: Self) -> Self:
        self.counts.update(other.counts)
        self.tokens += other.tokens
        self.lemmas |= other.lemmas
        self.is_whole = self.is_whole and other.is_whole
        return self

    def take_tokens(self) -> list[Row]:
        """Those found since the last call. A minimum count holds only if that is all of them."""
        rows, (a, b) = [], (self.study.alternation.a, self.study.alternation.b)
        for text, row in self.tokens:
            entry = (row.get("group", ""), row["lemma"])
            if self.counts[*entry, a] + self.counts[*entry, b] >= self.study.selection.min_count:
                rows.append(row | {"previous": self._last[1] if self._last and self._last[0] == text else None})
            self._last = (text, row["variant"])
        self.tokens = []
        return rows

    def rates(self) -> list[Row]:
        """Within each group by falling rate. A verb is set against all the others of its group."""
        study, counts = self.study, self.counts
        variants, asked = (study.alternation.a, study.alternation.b), study.selection.verbs
        rows = []
        for group in sorted({group for group, _, _ in counts} or {""}):
            names = {name for each, name, _ in counts if each == group}
            found = {name: [counts[group, name, each] for each in (*variants, None)] for name in names}
            all_a, all_b = (sum(cells[i] for cells in found.values()) for i in (0, 1))
            shown = {name for name, (a, b, _) in found.items() if a + b >= max(1, study.selection.min_count)}
            shown |= set(asked) - {name.partition(" ")[0] for name in shown}
            for name in shown:
                a, b, other = found.get(name, (0, 0, 0))
                share = (a / (a + b), *wilson(a, a + b)) if a + b else (None, None, None)
                score = (
                    g2(a, a + b, all_a - a, all_a + all_b - a - b) if a + b and self.is_whole and not asked else None
                )
                cells = dict(zip(RATE_COLUMNS, (name, a, b, other, *share, score), strict=True))
                rows.append({"group": group} | cells if study.by else cells)
        return sorted(rows, key=_rank)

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
    return row.get("group", ""), -rate, -row["count_a"] - row["count_b"], row["lemma"]


def _token(found: Occurrence, name: str, variant: str, study: Study) -> Row:
    sentence, word = found.analysis.sentence, found.verb.token
    cells = (sentence.id, found.index, name, found.verb.form, word.cat, variant, None, " ".join(sentence.words()))
    row = dict(zip(_TOKEN_COLUMNS, cells, strict=True))
    return {"group": found.use.group} | row if study.by else row
