"""The one record of a word's occurrence, which the counts, the fillers, the concordance and the report all read."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from ptb_args.corpus import AnyTrees, Corpus, several_trees
from ptb_args.english.lemmas import token_lemma
from ptb_args.english.predicate import Verb
from ptb_args.errors import python_warning
from ptb_args.frames.analysis import Analysis, FrameRules, analyse
from ptb_args.frames.clause_forms import object_form
from ptb_args.frames.levels import Spelling, coarse_part, particle_of
from ptb_args.frames.notation import Lexicalization, content_word, spell_frames, spell_slot
from ptb_args.frames.results import Status
from ptb_args.frames.roles import POSSESSOR, SUBJECT, is_displaced, possessor_head, subject_kind, subject_words
from ptb_args.frames.slots import ARGUMENTS, Slot, conjuncts_of
from ptb_args.inputs.metadata import Sieve
from ptb_args.treebank.labels import CLAUSES
from ptb_args.treebank.tree import Tree, unescape

_CONTEXT = 30  # Tokens on either side of the word, in an example.


class Use(NamedTuple):
    """What is counted. None stands for what an older saved lexicon does not tell."""

    group: str
    pos: str
    lemma: str
    particle: str
    frames: tuple[Spelling, ...]  # Several only if an argument is coordinated.
    passive: bool | None
    displaced: bool | None

    def name(self, phrasal: bool) -> str:
        return entry_name(self.lemma, self.particle, phrasal)


def entry_name(lemma: str, particle: str, phrasal: bool) -> str:
    return f"{lemma} {particle}" if phrasal and particle else lemma


@dataclass(slots=True)
class Occurrence:
    use: Use
    verb: Verb
    slots: list[Slot]
    analysis: Analysis

    @property
    def index(self) -> int:
        return self.verb.token.start

    @property
    def subject(self) -> str:
        return subject_kind(self.verb, self.analysis)

    def example(self) -> str:
        """The words around it, with itself between asterisks."""
        start = max(0, self.index - _CONTEXT)
        words = [token.word for token in self.analysis.sentence.tokens[start : self.index + _CONTEXT + 1]]
        words[self.index - start] = f"*{self.verb.token.word}*"
        return unescape(" ".join(words))

    def fillers(self) -> list[tuple[str, str]]:
        """Each slot with the lemma that heads it."""
        return [(slot, token_lemma(word)) for slot, word in self.filling_words()]

    def filling_words(self) -> list[tuple[str, Tree]]:
        """As in the active, a passive's agent is its Subject."""
        verb, referent = self.verb, self.analysis.traces.referent
        found: list[tuple[str, Tree | None]] = []
        if not verb.passive and self.subject != "expletive":
            found.append((SUBJECT, subject_words(verb, self.analysis)))
        if verb.pos == "noun" and verb.holder:
            found.append((POSSESSOR, possessor_head(verb.holder)))
        for slot in [part for whole in self.slots for part in whole.conjuncts or (whole,)]:
            if slot.status is Status.AGENT:
                found.append((SUBJECT, self.object_of(slot)))
            elif slot.status in ARGUMENTS and slot.node.cat == "PP":
                name = coarse_part(spell_slot(slot, verb, True)[0], object_form(slot.filler))
                found.append((name, self.object_of(slot)))
            elif slot.status in ARGUMENTS:
                name = (slot.row.function or "") if slot.node.cat not in CLAUSES and slot.node.cat != "VP" else ""
                found.append((name or coarse_part(spell_slot(slot, verb, True)[0]), referent(slot.node)))
        return [(name, content_word(each)) for name, words in found if words for each in conjuncts_of(words) or [words]]

    def object_of(self, slot: Slot) -> Tree | None:
        """Past the preposition, also where that is stranded: the farmer that we spoke to."""
        words = self.analysis.traces.referent(slot.node)
        if words is None or words.cat != "PP" or not words.children:
            return words
        last = words.children[-1]
        return self.analysis.traces.referent(last) if last.cat == "NP" else None if len(words.children) == 1 else words


def occurrences_in(analysis: Analysis, level: Lexicalization, group: str = "") -> list[Occurrence]:
    found = []
    for verb, slots in analysis.verbs:
        frames = spell_frames(verb, slots, level, analysis.traces)
        displaced = bool(analysis.sentence.empties) and is_displaced(slots)
        use = Use(group, verb.pos, verb.lemma, particle_of(frames[0].coarse), frames, verb.passive, displaced)
        found.append(Occurrence(use, verb, slots, analysis))
    return found


def occurrences_of(
    trees: AnyTrees,
    rules: FrameRules,
    level: Lexicalization,
    by: str | Callable[[Any], str] | None = None,
    keys: Iterable[str] = (),
    may_matter: Callable[[str], object] | None = None,
) -> Iterator[list[Occurrence]]:
    """Those of each sentence that a program gives. What comes straight from files is neither copied nor, unless it
    may matter, parsed."""
    sieve = Sieve({}, [*keys, by if isinstance(by, str) else None])
    if isinstance(trees, Corpus) and not callable(by):
        for record in trees.records():
            sieve.passes(record.meta)
            if record.problem or may_matter is None or may_matter(record.text):
                yield occurrences_in(
                    Analysis(trees.sentence(record), rules), level, record.meta.get(by, "") if by else ""
                )
    else:
        for number, tree in enumerate(several_trees(trees), 1):
            analysis = analyse(tree, rules, f"tree-{number}")
            sieve.passes(meta := analysis.sentence.meta)
            yield occurrences_in(analysis, level, str(by(tree)) if callable(by) else meta.get(by, "") if by else "")
    sieve.check(python_warning)
