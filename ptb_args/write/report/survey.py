"""What the report keeps of a corpus: counts, and the text of a few examples for each frame of each word."""

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple, Self

from ptb_args.analyse.compare.pairing import compare_sentence
from ptb_args.analyse.compare.results import Cause, ComparedVerb, Comparison, Pair, Verdict
from ptb_args.analyse.compare.summary import Summary
from ptb_args.analyse.frames.analysis import Analysis
from ptb_args.analyse.frames.levels import Spelling
from ptb_args.analyse.predpatt.state import ONE_PER_VERB, options_from
from ptb_args.core.english.lemmas import token_lemma
from ptb_args.core.limits import MAX_TOKENS
from ptb_args.core.treebank.tree import Sentence
from ptb_args.query.lexicon.counts import EXAMPLES, Counts
from ptb_args.query.occurrences.finding import Occurrence, Use, occurrences_in, use_of
from ptb_args.query.occurrences.variants import NAMED
from ptb_args.query.valency.counting import Tallies, ValencyCounting
from ptb_args.read.inputs.record import Record
from ptb_args.write.report.fillers import FillerKey, Snippet, snippet_of
from ptb_args.write.report.glimpses import Glimpse, glimpse_of, is_wanted, keep

PREDPATT = options_from(ONE_PER_VERB)
_BEST_LENGTH = 10
UNUSUAL = 2 * MAX_TOKENS  # This much awkwardness outweighs any length.
_WITHOUT_SUBJECT = 8  # An understood subject is as awkward as so many tokens too many.
_COUNTED = ("construction", "roles", *(f"variant_{name}" for name in NAMED))
_VALENCY = ValencyCounting(with_examples=False)
_MARKERS = {"PP": "preposition", "PRT": "particle", "SBAR": "complementizer"}

Key = tuple[str, str, Spelling]  # The part of speech, the lemma and the frame.
Name = tuple[str, str]  # The part of speech, and the lemma with or without its particle.
Shown = tuple[str, str, str]  # A verb with a column and its value, or with a sense and a value of `roles`.


# For each cause of disagreement with PredPatt, a whole sentence that shows it, with both readings.

_BEST_FOR_DISAGREEMENT = 9  # Tokens.
_REACH = 60  # Tokens on either side of the verb, in a huge sentence.


class Disagreement(NamedTuple):
    awkwardness: int
    id: str
    left: str
    verb: str
    right: str
    frame: str | None  # None if we have no verb there.
    pattern: str | None  # None if PredPatt has no predicate there.
    # Each side's arguments, with whether the other side lacks it.
    ours: list[tuple[str, bool]]
    theirs: list[tuple[str, bool]]


def offer(kept: dict[Cause, Disagreement], cause: Cause, example: Disagreement) -> None:
    """Of equally clear examples, the earlier stays."""
    if cause not in kept or example.awkwardness < kept[cause].awkwardness:
        kept[cause] = example


def add_disagreements(kept: dict[Cause, Disagreement], comparison: Comparison) -> None:
    for verb in comparison:
        for pair in verb.pairs:
            if pair.cause:
                offer(kept, pair.cause, _example(comparison, verb, pair))


def _example(comparison: Comparison, verb: ComparedVerb, disputed: Pair) -> Disagreement:
    """A clear example is short, and its two readings differ in nothing else."""
    tokens, at = comparison.tokens, verb.index
    other_disputes = [pair for pair in verb.pairs if pair.cause and pair.cause is not disputed.cause]
    return Disagreement(
        awkwardness=abs(len(tokens) - _BEST_FOR_DISAGREEMENT) + _BEST_FOR_DISAGREEMENT * len(other_disputes),
        id=comparison.id,
        left=" ".join(tokens[max(0, at - _REACH) : at]),
        verb=tokens[at],
        right=" ".join(tokens[at + 1 : at + _REACH]),
        frame=verb.frame,
        pattern=verb.pattern,
        ours=_arguments(verb, Verdict.FRAMES_ONLY),
        theirs=_arguments(verb, Verdict.PREDPATT_ONLY),
    )


def _arguments(verb: ComparedVerb, side: Verdict) -> list[tuple[str, bool]]:
    return [(pair.words, pair.verdict is side) for pair in verb.pairs if pair.verdict in (side, Verdict.BOTH)]


class ExampleCandidate(NamedTuple):
    awkwardness: int
    record: Record
    token: int


def _unusual(found: Occurrence) -> int:
    """A plain example is active, has nothing displaced and shows its subject."""
    awkwardness = 0
    if found["voice"] == "passive":
        awkwardness += UNUSUAL
    if found["displaced"]:
        awkwardness += UNUSUAL
    subject = found.clause.analysis.subject(found.clause.verb)
    if found["pos"] == "verb" and (subject is None or subject.start == subject.end):
        awkwardness += _WITHOUT_SUBJECT
    return awkwardness


def _cells(row: Occurrence) -> set[tuple[str, str]]:
    """The cells of a row that the page counts, and as further cells the words that its frames select."""
    cells = {(column, row[column]) for column in _COUNTED if row[column]}
    for frame in row.clause.frames:
        for part in frame.parts:
            if part.category in _MARKERS and part.marker:
                cells.add((_MARKERS[part.category], part.marker))
            if part.fixed_word:
                cells.add(("fixed word", part.fixed_word))
    return cells


@dataclass
class Survey:
    lexicon: Counts = field(default_factory=lambda: Counts(examples=0))
    summary: Summary = field(default_factory=Summary)
    examples: dict[Key, list[ExampleCandidate]] = field(default_factory=dict)
    forms: set[tuple[str, str, str]] = field(default_factory=set)
    snippets: dict[FillerKey, Snippet] = field(default_factory=dict)
    cells: dict[Name, Counter[tuple[str, str]]] = field(default_factory=dict)  # By column and value.
    valency: Tallies = field(default_factory=Tallies)
    glimpses: dict[Shown, list[Glimpse]] = field(default_factory=dict)
    disagreements: dict[Cause, Disagreement] = field(default_factory=dict)
    compared: int = 0  # Sentences.

    def add(self, record: Record, sentence: Sentence, analysis: Analysis, compare: bool) -> None:
        found = occurrences_in(analysis)
        if compare:
            analysis.verbs = [each for each in analysis.verbs if each[0].pos == "verb"]
            self.compared += 1
            comparison = compare_sentence(sentence, analysis, PREDPATT)
            self.summary.add(comparison)
            add_disagreements(self.disagreements, comparison)
        self.lexicon.add_sentence(found)
        awkwardness = abs(len(sentence.tokens) - _BEST_LENGTH)
        for row in found:
            use = use_of(row, None)
            self.forms.add((use.pos, use.lemma, row.clause.verb.token.low))
            candidate = ExampleCandidate(awkwardness + _unusual(row), record, row["index"])
            for frame in use.frames:
                self._offer((use.pos, use.lemma, frame), candidate)
            self._add_snippets(row, use)
            cells = _cells(row)
            for name in {use.lemma, use.name(phrasal=True)}:
                self.cells.setdefault((use.pos, name), Counter()).update(cells)
            if use.pos == "verb":
                self._add_glimpses(row, use, cells, candidate.awkwardness)
        _VALENCY.add(self.valency, sentence, [row for row in found if row["pos"] == "verb"])

    def _add_glimpses(self, row: Occurrence, use: Use, cells: set[tuple[str, str]], awkwardness: int) -> None:
        names, glimpse = {use.lemma, use.name(phrasal=True)}, None
        shown = [(name, *cell) for cell in cells if cell[0] in _COUNTED for name in names]
        for key in [*shown, (use.lemma, row["sense"] or "", row["roles"])]:
            if is_wanted(kept := self.glimpses.setdefault(key, []), awkwardness):
                keep(kept, glimpse := glimpse or glimpse_of(row, awkwardness))

    def _add_snippets(self, row: Occurrence, use: Use) -> None:
        for slot, word in row.clause.filling_words():
            for name in (use.lemma, use.name(phrasal=True)):
                if (pair := (use.pos, name, slot, token_lemma(word))) not in self.snippets:
                    self.snippets[pair] = snippet_of(row, word)

    def __iadd__(self, other: Self) -> Self:
        self.lexicon += other.lexicon
        self.summary += other.summary
        self.forms |= other.forms
        self.valency += other.valency
        for shown, glimpses in other.glimpses.items():
            for glimpse in glimpses:
                keep(self.glimpses.setdefault(shown, []), glimpse)
        self.compared += other.compared
        for name, cells in other.cells.items():
            self.cells.setdefault(name, Counter()).update(cells)
        for cause, example in other.disagreements.items():
            offer(self.disagreements, cause, example)
        self.snippets |= {pair: each for pair, each in other.snippets.items() if pair not in self.snippets}
        for key, candidates in other.examples.items():
            for candidate in candidates:
                self._offer(key, candidate)
        return self

    def _offer(self, key: Key, candidate: ExampleCandidate) -> None:
        """Plain and short sentences make the clearest examples. Of equals, the earlier stays."""
        kept = self.examples.get(key)
        if kept is None:
            self.examples[key] = [candidate]
        elif len(kept) < EXAMPLES or candidate.awkwardness < kept[-1].awkwardness:
            if all(each.record.text != candidate.record.text for each in kept):
                kept[:] = sorted([*kept, candidate], key=lambda each: each.awkwardness)[:EXAMPLES]
