"""One occurrence of a word in its tree, with all that the columns and the alternations ask about it.

Only the frames are worked out at once. The rest waits until a question needs it.
"""

from collections.abc import Callable
from typing import Any, Generic, TypeVar

from ptb_args.analyse.frames.analysis import Analysis
from ptb_args.analyse.frames.clause_forms import CLAUSAL, clause_form
from ptb_args.analyse.frames.coanchors import prepositions
from ptb_args.analyse.frames.coarse import is_object, particle_in
from ptb_args.analyse.frames.levels import parts_of
from ptb_args.analyse.frames.notation import arguments_in, content_word, frames_of_verb
from ptb_args.analyse.frames.places import POSSESSOR, SUBJECT, possessor_head, subject_kind, subject_words
from ptb_args.analyse.frames.records import QUOTE, Part, Place
from ptb_args.analyse.frames.results import Status
from ptb_args.analyse.frames.slots import ARGUMENTS, Slot, conjuncts_of
from ptb_args.analyse.restore.fronting import is_aside
from ptb_args.analyse.roles.constructions import VerbInClause, construction_of
from ptb_args.analyse.roles.numbering import Numbering
from ptb_args.core.english.lemmas import token_lemma, usual_name
from ptb_args.core.english.phrases import FINITE, Predicator, child, first_verb_tag, first_word, subject_of
from ptb_args.core.treebank.heads import head_word
from ptb_args.core.treebank.labels import PUNCTUATION, VERB_TAGS, WH_PHRASES
from ptb_args.core.treebank.tree import Tree
from ptb_args.query.occurrences.complements import Complement, complement_of
from ptb_args.query.occurrences.embedding import Embedding, embedding_of, is_direct_question, owners_in
from ptb_args.query.occurrences.links import opening_of
from ptb_args.query.occurrences.parts import NOTHING, PARTS, Description, describe
from ptb_args.query.occurrences.surface import surface_of
from ptb_args.query.occurrences.verb_group import VerbGroup, group_of_verb

Variant = tuple[str, *tuple[Tree | None, ...]] | None  # Its name, and then the words of each of its parts.
_THAT_CLAUSE = Part(Place.CLAUSE, "SBAR", "that")


T = TypeVar("T")


class lazy(Generic[T]):
    """A property that is worked out once. In Python 3.11, the lock of `cached_property` costs more than ours do."""

    def __init__(self, compute: Callable[[Any], T]) -> None:
        self._compute = compute
        self.__doc__ = compute.__doc__

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def __get__(self, instance: Any, owner: type | None = None) -> T:
        # The instance's own attribute hides this one from now on.
        value = instance.__dict__[self._name] = self._compute(instance)
        return value


def follows(slot: Slot) -> bool:
    """Whether its words stand after the verb, and not just their trace."""
    return slot.node.start < slot.node.end


class SentenceFacts:
    """What the occurrences of one sentence share."""

    def __init__(self, analysis: Analysis) -> None:
        self.analysis = analysis

    @lazy
    def words(self) -> list[str]:
        return self.analysis.sentence.words()

    @lazy
    def text(self) -> str:
        return " ".join(self.words)

    @lazy
    def groups(self) -> dict[Predicator, VerbGroup]:
        verbs = [verb for verb, _ in self.analysis.verbs if verb.pos == "verb"]
        main_verbs = {verb.token for verb in verbs}
        return {verb: group_of_verb(verb, main_verbs, self.analysis.sentence.tokens) for verb in verbs}

    @lazy
    def embeddings(self) -> dict[Predicator, Embedding]:
        owners, traces = owners_in(self.analysis), self.analysis.traces
        return {verb: embedding_of(group.phrase, owners, traces) for verb, group in self.groups.items()}

    @lazy
    def complement_verbs(self) -> dict[Tree, Predicator]:
        """Maps each phrase that is a verb's complement to the first main verb of its clause."""
        found: dict[Tree, Predicator] = {}
        for verb, embedding in self.embeddings.items():
            if embedding.argument is not None:
                found.setdefault(embedding.argument, verb)
        return found


class Clause:
    def __init__(self, verb: Predicator, slots: list[Slot], context: SentenceFacts) -> None:
        self.verb, self.slots, self.context = verb, slots, context
        self.analysis = context.analysis
        level = self.analysis.options.lexicalize
        self.frames = frames_of_verb(verb, slots, level, self.analysis.traces)  # Several only if conjuncts differ.
        self.is_active = not verb.passive
        self.parts, self.class_ = self.frames[0].parts, self.frames[0].spelling.class_  # Of its first frame.
        self.variants: dict[str, Variant] = {}  # By alternation, as far as they were asked for.
        self._descriptions: dict[Tree | None, Description] = {}

    # The words in its places

    @lazy
    def subject(self) -> Tree | None:
        return subject_words(self.verb, self.analysis)

    @lazy
    def subject_kind(self) -> str:
        return subject_kind(self.verb, self.analysis)

    @lazy
    def arguments(self) -> list[Slot]:
        """The verb's arguments, in the order of the tree. A fixed noun counts, and a particle does not."""
        return [
            slot
            for slot in self.slots
            if slot.status in ARGUMENTS or (slot.status is Status.COANCHOR and slot.node.cat == "NP")
        ]

    @lazy
    def objects(self) -> list[Slot]:
        """The verb's objects, with fixed nouns and free relatives, but without measures and predicatives."""
        return [slot for slot in self.slots if is_object(slot, self.verb)]

    def words(self, slot: Slot) -> Tree | None:
        """The words in a slot: those that a trace stands for, and of a PP the preposition's object."""
        words = self._object_of(slot)
        while words is not None and words.cat == "PP" and (inner := child(words, "NP", "PP", "S", "SBAR", "ADJP")):
            words = self.analysis.traces.referent(inner)
        return words

    def _object_of(self, slot: Slot) -> Tree | None:
        """Past the preposition, also where that is stranded: the farmer that we spoke to."""
        words = self.analysis.traces.referent(slot.node)
        if words is None or words.cat != "PP" or not words.children:
            return words
        if words.children[-1].cat == "NP":
            return self.analysis.traces.referent(words.children[-1])
        return words if len(words.children) > 1 else None

    def describe(self, words: Tree | None) -> Description:
        if words not in self._descriptions:
            self._descriptions[words] = describe(words, self.analysis.sentence.tokens)
        return self._descriptions[words]

    @lazy
    def descriptions(self) -> list[Description]:
        """A description for each of PARTS: the subject, and then the first arguments."""
        found = [self.describe(self.subject), *[self.describe(self.words(slot)) for slot in self.arguments]]
        return (found + [NOTHING] * len(PARTS))[: len(PARTS)]

    def fillers(self) -> list[tuple[str, str]]:
        """The name of each slot, with the lemma that heads it."""
        return [(slot, token_lemma(word)) for slot, word in self.filling_words()]

    def filling_words(self) -> list[tuple[str, Tree]]:
        """As in the active, a passive's agent is its Subject."""
        verb = self.verb
        found: list[tuple[str, Tree | None]] = []
        if not verb.passive and self.subject_kind != "expletive":
            found.append((SUBJECT, self.subject))
        if verb.pos == "noun" and verb.holder:
            found.append((POSSESSOR, possessor_head(verb.holder)))
        for slot in [part for whole in self.slots for part in whole.conjuncts or (whole,)]:
            if slot.status is Status.AGENT:
                found.append((SUBJECT, self._object_of(slot)))
            elif slot.status in ARGUMENTS:
                words = self._object_of(slot) if slot.node.cat == "PP" else self.analysis.traces.referent(slot.node)
                found.append((self._name_of(slot), words))
        return [(name, content_word(each)) for name, words in found if words for each in conjuncts_of(words) or [words]]

    def _name_of(self, slot: Slot) -> str:
        """A noun phrase goes by its function, and a PP or a clause by its part of the coarse frame."""
        if slot.row.function and slot.node.cat != "PP" and (slot.node.cat not in CLAUSAL or slot.node.cat == "FRAG"):
            return slot.row.function
        argument = arguments_in(slot, self.verb)[0]
        parts = parts_of(argument)
        return parts[-1].text() if parts else argument.text()

    @property
    def particle(self) -> Slot | None:
        """The verb's particle, but only if the source calls it one."""
        particles = (slot for slot in self.slots if slot.node.label.sequence == "PRT")
        return next((slot for slot in particles if follows(slot) and particle_in(slot)), None)

    @property
    def particle_or_adverb(self) -> Slot | None:
        return next((slot for slot in self.slots if follows(slot) and particle_in(slot)), None)

    @property
    def agent(self) -> Slot | None:
        return next((slot for slot in self.slots if slot.status is Status.AGENT), None)

    def with_preposition(self, *wanted: str) -> Slot | None:
        """The first PP after the verb that has one of these and a noun phrase, whether or not the frame selects it."""
        for slot in self.slots:
            if slot.node.cat == "PP" and any(each in wanted for each in prepositions(slot.node)[:1]):
                if (noun := child(slot.node, "NP", "SBAR")) and noun.start < noun.end:
                    return slot
        return None

    @lazy
    def surface(self) -> list[Part]:
        return surface_of(self.verb, self.slots)

    # Its roles. These are for verbs alone.

    @lazy
    def numbering(self) -> Numbering:
        return Numbering(self.verb, self.slots, self.frames[0], self.analysis)

    def role_fillers(self) -> list[tuple[str, str]]:
        """The role of each of PARTS, with the lemma that heads it. A passive's subject is among its arguments."""
        subject: list[Slot | None] = [None] if self.is_active else []
        found = []
        for slot in [*subject, *self.arguments[: len(PARTS) - 1]]:
            role, words = self.numbering.role(slot), self.words(slot) if slot else self.subject
            if role and words and words.start < words.end:
                found.append((role, token_lemma(content_word(words))))
        return found

    @lazy
    def construction(self) -> str:
        adverbs = [
            head_word(slot.filler).low for slot in self.slots if slot.node.cat == "ADVP" or slot.label == "NP-DIR"
        ]
        phrases = [slot for slot in self.arguments if slot.node.cat == "PP"]
        use = VerbInClause(
            lemma=usual_name(self.verb.lemma),
            roleset=self.numbering.roleset,
            is_passive=self.verb.passive,
            parts=self.parts,
            surface=self.surface,
            subject_role=self.numbering.deep_subject,
            prepositional_roles={" ".join(slot.coanchors): self.numbering.role(slot) for slot in phrases},
            adverbs=adverbs,
        )
        return construction_of(use)

    # Its own clause. These are for verbs alone.

    @lazy
    def group(self) -> VerbGroup:
        return self.context.groups[self.verb]

    @lazy
    def embedding(self) -> Embedding:
        return self.context.embeddings[self.verb]

    @lazy
    def opening(self) -> Tree | None:
        return opening_of(self.verb, self.group.phrase, self.embedding)

    @property
    def is_question(self) -> bool:
        return is_direct_question(self.group.phrase, self.embedding, self.analysis.sentence.tokens)

    @property
    def has_heard_subject(self) -> bool:
        subject = self.analysis.subject(self.verb)
        return subject is not None and subject.start < subject.end

    # The clauses that it takes

    @lazy
    def complement(self) -> Complement:
        return complement_of(self.verb, self.slots, self.parts, self.analysis)

    @lazy
    def clause_subject(self) -> Description:
        return self.describe(self.complement.subject) if self.verb.pos == "verb" else NOTHING

    @lazy
    def _clauses(self) -> list[Slot]:
        """The clauses after it that are arguments, but no predicatives."""
        clauses = [slot for slot in self.slots if slot.node.cat in ("S", "SBAR", "VP") and slot.status in ARGUMENTS]
        return [slot for slot in clauses if follows(slot) and "PRD" not in slot.node.label.tags]

    @property
    def small_clause_subject(self) -> Tree | None:
        subjects = (subject_of(slot.filler) for slot in self._clauses)
        return next((self.analysis.traces.referent(each) for each in subjects if each), None)

    def verbal_complement(self, form: str) -> Slot | None:
        """Returns a complement whose verb has this form, and whose subject is neither its own nor an object."""
        fits = self.class_ == "VP" and Part(Place.CLAUSE, "VP", form=form) in self.parts
        return self._clauses[-1] if fits and self._clauses else None

    @lazy
    def statement(self) -> tuple[Tree, Tree] | None:
        """A finite declarative complement after the verb that is no quotation, with its clause proper."""
        if _THAT_CLAUSE not in self.parts or self._has_clause_as_subject:
            return None
        for slot in self._clauses:
            node = slot.node
            while node.children and node.children[0].cat == "SBAR":
                node = node.children[0]
            body = child(node, "S", "SINV") if node.cat == "SBAR" and not child(node, *WH_PHRASES) else None
            if body is None or body.start == body.end:
                continue
            while not first_verb_tag(body) and (conjunct := child(body, "S")):
                body = conjunct
            has_that = first_word(node).low == "that" and node.start < body.start
            if has_that or (first_verb_tag(body) in FINITE and not self._is_set_off(slot)):
                return slot.node, body
        return None

    @property
    def _has_clause_as_subject(self) -> bool:
        """It is odd that we won. The clause stands for *it*, and is no complement."""
        return any(part.place is Place.PREDICATIVE for part in self.parts) and self.subject_kind == "expletive"

    def _is_set_off(self, slot: Slot) -> bool:
        return self.analysis.sentence.tokens[slot.node.start - 1].cat in PUNCTUATION

    # Whether the speaker had a choice of frames at all

    @lazy
    def is_aside(self) -> bool:
        """An aside or an unfinished phrase. Speech that was taken back has no verbs to begin with."""
        verb, clause = self.verb, self.verb.clause
        if verb.pos != "verb":
            return False
        if any("UNF" in node.label.tags for node in (verb.phrase, verb.top, clause or verb.top)) or self._opens_a_turn:
            return True
        complements = [slot for slot in self.slots if slot.status is not Status.ADJUNCT]
        if is_aside(verb):
            return not any(s.node.cat == "NP" or (follows(s) and not self._is_set_off(s)) for s in complements)
        is_inserted = clause is not None and "PRN" in (clause.cat, clause.parent and clause.parent.cat)
        if not is_inserted or any(map(follows, complements)):
            return False
        return subject_of(clause) is not None and self.class_ in ("none", "S")

    @property
    def _opens_a_turn(self) -> bool:
        """Speech is often written without the comma: I mean it sank; see it sank."""
        verb = self.verb
        if verb.token.low not in ("mean", "see") or verb.auxiliary or self.statement is None:
            return False
        said = (first_word(self.subject).low if self.subject else "", verb.token.low)
        is_formula = said == ("i", "mean") or (said == ("", "see") and verb.token.start == 0)
        whole, body = self.statement
        return is_formula and whole.start == body.start


# The form of the first verb in a group. Its tag mostly tells; a base form needs a look at the clause.

TENSES = ("present", "past", "modal", "imperative", "infinitive", "bare", "ing", "participle")
_TENSES = {"TO": "infinitive", "VBG": "ing", "VBN": "participle", "VBD": "past", "VBZ": "present", "VBP": "present"}


def tense_of(clause: Clause) -> str:
    group = clause.group
    first = group.first
    if group.modal and first.cat != "TO":
        return "modal"
    if first.cat == "MD":
        return "past"  # It is *'d* for *had*.
    tag = first.cat if group.auxiliaries else _tag_of_lone_verb(clause)
    is_do_not = first.low == "do" and group.is_negated and tag == "VBP"
    if tag in _TENSES and not is_do_not:
        return _TENSES[tag]
    if _is_imperative(clause):
        return "imperative"
    # In a main clause with a subject, the tag of the base form is a slip for that of the present.
    return "present" if is_do_not or (clause.embedding.type == "main" and clause.has_heard_subject) else "bare"


def _tag_of_lone_verb(clause: Clause) -> str:
    """Taggers confuse the past with the participle, which the voice tells apart. A verb may even have a noun's tag."""
    word = clause.verb.token
    if word.cat in ("VBD", "VBN") or (word.cat not in VERB_TAGS and word.low.endswith("ed")):
        is_past = word.cat != "VBN" or (clause.embedding.type == "main" and clause.has_heard_subject)
        return "VBD" if is_past and clause.is_active else "VBN"
    if word.cat in VERB_TAGS or word.low == clause.verb.lemma:
        return word.cat
    return "VBG" if word.low.endswith("ing") else "VBZ"


def _is_imperative(clause: Clause) -> bool:
    """Whether a verb in its base form is an imperative.

    It has no subject, and its clause is a main one or a quotation.
    """
    embedding, node = clause.embedding, clause.verb.clause
    if node is not None and "IMP" in node.label.tags:
        return True
    if clause.has_heard_subject or clause.is_question:
        return False
    if embedding.governing_verb and embedding.node.cat == "S":
        is_fronted = embedding.node.start < embedding.governing_verb.token.start
        return is_fronted or clause_form(embedding.node, embedding.node, embedding.governing_verb).predicate == QUOTE
    return embedding.type == "main"
