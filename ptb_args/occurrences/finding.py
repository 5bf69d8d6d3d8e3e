"""The one record of a word's occurrence, which the counts, the fillers, the concordance and the report all read."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from ptb_args.corpus import AnyTrees, Corpus, several_trees
from ptb_args.english.lemmas import token_lemma
from ptb_args.english.predicate import Verb
from ptb_args.errors import python_warning
from ptb_args.frames.analysis import Analysis, FrameRules, analyse
from ptb_args.frames.levels import Spelling, parts_of
from ptb_args.frames.notation import Lexicalization, arguments_in, content_word, frames_of_verb
from ptb_args.frames.results import Status
from ptb_args.frames.roles import POSSESSOR, SUBJECT, is_displaced, possessor_head, subject_kind, subject_words
from ptb_args.frames.slots import ARGUMENTS, Slot, conjuncts_of
from ptb_args.inputs.annotation import Annotation
from ptb_args.inputs.metadata import ONLY_VERBS, Sieve, only_verbs
from ptb_args.treebank.labels import CLAUSES
from ptb_args.treebank.tree import Tree

Grouping = str | Callable[[Any], str] | None  # A key of the metadata, or a function from a tree to its group.
_CONTEXT = 30  # Tokens on either side of the word, in an example.
_SOURCES = {
    Annotation.FULL: "a treebank",
    Annotation.TAGGED: "a treebank",
    Annotation.PARTIAL: "partly annotated trees",
    Annotation.BARE: "bare trees",
    Annotation.RELATIONS: "UD",
    Annotation.GUESSED_RELATIONS: "spaCy's labels",
}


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


def example_of(words: list[str], index: int) -> str:
    """The words around one, with itself between asterisks."""
    return " ".join([*words[max(0, index - _CONTEXT) : index], f"*{words[index]}*", *words[index + 1 :][:_CONTEXT]])


def source_of(annotation: Annotation) -> str:
    return _SOURCES[annotation]


@dataclass(slots=True)
class Occurrence:
    use: Use
    verb: Verb
    slots: list[Slot]
    analysis: Analysis
    _subject: str = ""

    @property
    def index(self) -> int:
        return self.verb.token.start

    @property
    def subject(self) -> str:
        self._subject = self._subject or subject_kind(self.verb, self.analysis)
        return self._subject

    def example(self) -> str:
        start = max(0, self.index - _CONTEXT)
        return example_of(self.analysis.sentence.words(start, self.index + _CONTEXT + 1), self.index - start)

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
                name = parts_of(arguments_in(slot, verb)[0])[-1].text()
                found.append((name, self.object_of(slot)))
            elif slot.status in ARGUMENTS:
                name = (slot.row.function or "") if slot.node.cat not in CLAUSES and slot.node.cat != "VP" else ""
                found.append((name or parts_of(arguments_in(slot, verb)[0])[-1].text(), referent(slot.node)))
        return [(name, content_word(each)) for name, words in found if words for each in conjuncts_of(words) or [words]]

    def object_of(self, slot: Slot) -> Tree | None:
        """Past the preposition, also where that is stranded: the farmer that we spoke to."""
        words = self.analysis.traces.referent(slot.node)
        if words is None or words.cat != "PP" or not words.children:
            return words
        last = words.children[-1]
        return self.analysis.traces.referent(last) if last.cat == "NP" else None if len(words.children) == 1 else words


def occurrences_in(analysis: Analysis, level: Lexicalization, group: str = "") -> list[Occurrence]:
    """Where `parse --verb` chose the sentences, other words only happen to be there, and are left out."""
    found, limit = [], analysis.sentence.meta.get(ONLY_VERBS)
    for verb, slots in analysis.verbs:
        if limit is not None and (verb.pos != "verb" or verb.lemma not in only_verbs(limit)):
            continue
        frames = frames_of_verb(verb, slots, level, analysis.traces)
        displaced = bool(analysis.sentence.empties) and is_displaced(slots)
        use = Use(
            group,
            verb.pos,
            verb.lemma,
            frames[0].particle,
            tuple([each.spelling for each in frames]),
            verb.passive,
            displaced,
        )
        found.append(Occurrence(use, verb, slots, analysis))
    return found


def analyses_of(
    trees: AnyTrees,
    rules: FrameRules,
    by: Grouping = None,
    keys: Iterable[str] = (),
    verbs: tuple[str, ...] | None = None,
    may_matter: Callable[[str], object] | None = None,
) -> Iterator[tuple[Analysis, str]]:
    """Each sentence that a program gives, with its group.

    What comes straight from files is neither copied nor, unless it may matter, parsed.
    """
    key = by if isinstance(by, str) else None
    sieve = Sieve({}, [*keys, key], verbs)
    if isinstance(trees, Corpus):
        trees.warn_if_half_read()
    if isinstance(trees, Corpus) and not callable(by):
        for record in trees.records():
            sieve.passes(record.meta)
            if record.problem or may_matter is None or may_matter(record.text):
                yield Analysis(trees.sentence(record), rules), group_of(record.meta, key)
    else:
        for number, tree in enumerate(several_trees(trees), 1):
            analysis = analyse(tree, rules, f"tree-{number}")
            sieve.passes(meta := analysis.sentence.meta)
            yield analysis, str(by(tree)) if callable(by) else group_of(meta, key)
    sieve.check(python_warning)


def group_of(meta: Mapping[str, str], by: str | None) -> str:
    return meta.get(by, "") if by else ""
