"""An occurrence of a verb, as the alternations ask about it."""

from ptb_args.english.phrases import FINITE, child, first_verb_tag, first_word, subject_of
from ptb_args.frames.coanchors import prepositions
from ptb_args.frames.coarse import is_object, particle_in
from ptb_args.frames.results import Status
from ptb_args.frames.slots import ARGUMENTS, Slot
from ptb_args.occurrences.finding import Occurrence
from ptb_args.occurrences.parts import slot_part, subject_part
from ptb_args.restore.fronting import is_aside
from ptb_args.treebank.labels import PUNCTUATION, WH_PHRASES
from ptb_args.treebank.tree import Tree


def follows(slot: Slot) -> bool:
    """Whether its words stand after the verb, and not just their trace."""
    return slot.node.start < slot.node.end


def _is_clausal_complement(slot: Slot) -> bool:
    is_clause = slot.node.cat in ("S", "SBAR", "VP") and slot.status in ARGUMENTS
    return is_clause and follows(slot) and "PRD" not in slot.node.label.tags


class Clause:
    def __init__(self, found: Occurrence) -> None:
        self.found = found
        self.is_active = not found.verb.passive
        _, self.coarse, self.class_ = found.use.frames[0]
        # With fixed nouns and free relatives, but without measures and predicatives.
        self.objects = [slot for slot in found.slots if is_object(slot, found.verb)]
        self._clauses = list(filter(_is_clausal_complement, found.slots))
        self.statement = self._statement() if self._clauses and not self._has_clause_as_subject else None

    @property
    def is_counted(self) -> bool:
        """Asides and unfinished phrases are not. Speech that was taken back has no verbs to begin with."""
        verb, clause = self.found.verb, self.found.verb.clause
        if any("UNF" in node.label.tags for node in (verb.phrase, verb.top, clause or verb.top)):
            return False
        if self._opens_a_turn:
            return False
        is_inserted = clause is not None and "PRN" in (clause.cat, clause.parent and clause.parent.cat)
        if not (is_inserted or is_aside(verb)):
            return True
        complements = [slot for slot in self.found.slots if slot.status is not Status.ADJUNCT]
        if is_inserted and not is_aside(verb):
            return any(map(follows, complements)) or subject_of(clause) is None or self.class_ not in ("none", "S")
        return any(slot.node.cat == "NP" or (follows(slot) and not self._is_set_off(slot)) for slot in complements)

    @property
    def _opens_a_turn(self) -> bool:
        """Speech is often written without the comma: I mean it sank; see it sank."""
        if self.statement is None:
            return False
        verb, subject = self.found.verb, self.subject
        said = (first_word(subject).low if subject else "", verb.token.low)
        is_formula = said == ("i", "mean") or (said == ("", "see") and verb.token.start == 0)
        return is_formula and not verb.auxiliary and self.statement[0].start == self.statement[1].start

    def words(self, slot: Slot) -> Tree | None:
        return slot_part(self.found, slot)

    @property
    def subject(self) -> Tree | None:
        return subject_part(self.found)

    @property
    def particle(self) -> Slot | None:
        """Only what the source calls a particle."""
        particles = (slot for slot in self.found.slots if slot.node.label.sequence == "PRT")
        return next((slot for slot in particles if follows(slot) and particle_in(slot)), None)

    @property
    def particle_or_adverb(self) -> Slot | None:
        return next((slot for slot in self.found.slots if follows(slot) and particle_in(slot)), None)

    @property
    def agent(self) -> Slot | None:
        return next((slot for slot in self.found.slots if slot.status is Status.AGENT), None)

    @property
    def small_clause_subject(self) -> Tree | None:
        subjects = (subject_of(slot.filler) for slot in self._clauses)
        return next((self.found.analysis.traces.referent(each) for each in subjects if each), None)

    def with_preposition(self, preposition: str) -> Slot | None:
        """The first PP after the verb that has it and a noun phrase, whether or not the frame selects it."""
        for slot in self.found.slots:
            if slot.node.cat == "PP" and prepositions(slot.node)[:1] == [preposition]:
                if (noun := child(slot.node, "NP", "SBAR")) and noun.start < noun.end:
                    return slot
        return None

    def _statement(self) -> tuple[Tree, Tree] | None:
        """A finite declarative complement after the verb that is no quotation, with its clause proper."""
        for slot in self._clauses:
            node = slot.node
            while node.children and node.children[0].cat == "SBAR":
                node = node.children[0]
            body = child(node, "S", "SINV") if node.cat == "SBAR" and not child(node, *WH_PHRASES) else None
            if body is None or body.start == body.end or "SBAR(that)" not in self.coarse:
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
        return "-PRD" in self.coarse and self.found.subject == "expletive"

    def _is_set_off(self, slot: Slot) -> bool:
        return self.found.analysis.sentence.tokens[slot.node.start - 1].cat in PUNCTUATION

    def verbal_complement(self, form: str) -> Slot | None:
        """One in the form `VPing` or `VPinf(to)` that has no subject of its own, nor an object as its subject."""
        fits = f"//{form}//" in f"//{self.coarse}" and self.class_ == "VP"
        return self._clauses[-1] if fits and self._clauses else None
