"""What the report keeps of a corpus: counts, and the text of a few examples for each frame."""

from dataclasses import dataclass, field
from typing import NamedTuple, Self

from ptb_args.compare.pairing import compare_sentence
from ptb_args.compare.summary import Summary
from ptb_args.frames.analysis import Analysis
from ptb_args.lexicon.counts import EXAMPLES, Counts
from ptb_args.lexicon.occurrences import occurrences_in
from ptb_args.predpatt.options import ONE_PER_VERB, options_from
from ptb_args.treebank.tree import Sentence
from ptb_args.treebank.writing import write_line

PREDPATT = options_from(ONE_PER_VERB)
_BEST_LENGTH = 10
_MAX_TOKENS = 120
_MAX_CHARACTERS = 6000


class Candidate(NamedTuple):
    awkwardness: int
    id: str
    tree: str
    verb: int


@dataclass
class Survey:
    sentences: int = 0
    lexicon: Counts = field(default_factory=Counts)
    summary: Summary = field(default_factory=Summary)
    examples: dict[tuple[str, str], list[Candidate]] = field(default_factory=dict)

    def add(self, sentence: Sentence, analysis: Analysis) -> None:
        comparison = compare_sentence(sentence, analysis, PREDPATT)
        found = occurrences_in(analysis, "partial")
        self.lexicon.add_sentence(found)
        spelled = [(each.verb, [frame.fine for frame in each.use.frames]) for each in found]
        self.summary.add(comparison)
        self.sentences += 1
        size = len(sentence.tokens)
        if size <= _MAX_TOKENS and len(tree := write_line(sentence.root)) <= _MAX_CHARACTERS:
            for verb, frames in spelled:
                for frame in frames:
                    self._offer(
                        (verb.lemma, frame), Candidate(abs(size - _BEST_LENGTH), sentence.id, tree, verb.token.start)
                    )

    def __iadd__(self, other: Self) -> Self:
        self.sentences += other.sentences
        self.lexicon += other.lexicon
        self.summary += other.summary
        for key, candidates in other.examples.items():
            for candidate in candidates:
                self._offer(key, candidate)
        return self

    def _offer(self, key: tuple[str, str], candidate: Candidate) -> None:
        """Short sentences make the clearest examples. Of equals, the earlier stays."""
        kept = self.examples.setdefault(key, [])
        if all(each.tree != candidate.tree for each in kept):
            kept[:] = sorted([*kept, candidate], key=lambda each: each.awkwardness)[:EXAMPLES]
