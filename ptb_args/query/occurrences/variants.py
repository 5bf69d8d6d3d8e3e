"""The named alternations. Each is a function that gives a clause's variant with the words of its parts, or None."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache

from ptb_args.analyse.frames.records import INFINITIVE
from ptb_args.analyse.frames.results import Status
from ptb_args.analyse.frames.slots import Slot
from ptb_args.core.english.phrases import first_word, noun_of, subject_of
from ptb_args.core.english.rolesets import Roleset, all_verbs, rolesets_of
from ptb_args.core.english.uses import numbers_by_place, uses_of
from ptb_args.core.english.wordlists import listed
from ptb_args.core.treebank.heads import head_word
from ptb_args.query.occurrences.clause import Clause, Variant, follows


@dataclass(frozen=True)
class Alternation:
    name: str
    a: str
    b: str
    parts: tuple[str, ...]
    variant: Callable[[Clause], Variant]
    example: str  # Of the variant A, with its verb between asterisks.
    listed_verbs: frozenset[str] | None = None  # Only these are counted, unless others are named.
    fits: Callable[[str, Roleset], bool] | None = None  # Or else only the verbs that have such a sense.
    is_phrasal: bool = False  # An entry is the verb with its particle.

    @property
    def is_for_all_verbs(self) -> bool:
        return self.listed_verbs is None and self.fits is None

    @cached_property
    def verbs(self) -> frozenset[str] | None:
        """Those that are counted unless others are named; None for all."""
        return frozenset(filter(self.counts, all_verbs())) if self.fits else self.listed_verbs

    def counts(self, lemma: str) -> bool:
        if self.fits is not None:
            return _has_sense(lemma, self.fits)
        return self.listed_verbs is None or lemma in self.listed_verbs

    def counts_sense(self, clause: Clause) -> bool:
        """Of a verb that has a fitting sense, only such senses count. Any other verb counts whole, if it is named."""
        lemma = clause.verb.lemma
        return self.fits is None or not self.counts(lemma) or self.fits(lemma, clause.numbering.roleset)


@lru_cache(1 << 15)
def _has_sense(lemma: str, fits: Callable[[str, Roleset], bool]) -> bool:
    return any(fits(lemma, roleset) for roleset in rolesets_of(lemma))


def variant_of(clause: Clause, alternation: Alternation) -> Variant:
    """None for an aside, and for any word but a verb."""
    if alternation.name not in clause.variants:
        has_choice = clause.verb.pos == "verb" and not clause.is_aside
        variant = alternation.variant(clause) if has_choice else None
        clause.variants[alternation.name] = variant if variant and alternation.counts_sense(clause) else None
    return clause.variants[alternation.name]


def dative(clause: Clause) -> Variant:
    """gave her a pear; gave a pear to her"""
    if not clause.is_active or not all(map(follows, clause.objects)):
        return None
    if any(each.status is Status.COANCHOR for each in clause.objects):
        return None  # A fixed expression such as *give rise to* leaves no free choice.
    if len(clause.objects) == 2:
        recipient, theme = clause.objects[::-1] if "DTV" in clause.objects[1].node.label.tags else clause.objects
        return "double", clause.words(recipient), clause.words(theme)
    if len(clause.objects) == 1 and (phrase := clause.with_preposition("to")):
        return "prepositional", clause.words(phrase), clause.words(clause.objects[0])
    return None


def particle(clause: Clause) -> Variant:
    """picked the net up; picked up the net"""
    return _order(clause, clause.particle)


def placement(clause: Clause) -> Variant:
    """carried the box in; carried in the box (a particle or an adverb)"""
    return _order(clause, clause.particle_or_adverb)


def _order(clause: Clause, word: Slot | None) -> Variant:
    if not (word and clause.is_active and clause.objects and follows(noun := clause.objects[0])):
        return None
    return "split" if noun.node.start < word.node.start else "joined", clause.words(noun)


def that(clause: Clause) -> Variant:
    """said it sank; said that it sank"""
    if not clause.is_active or clause.statement is None:
        return None
    whole, body = clause.statement
    has_that = first_word(whole).low == "that" and whole.start < body.start
    subject = subject_of(body)
    if subject and subject.start == subject.end and not has_that:
        return None  # English has no choice in: the boat that you said sank.
    return "that" if has_that else "zero", whole, subject and clause.analysis.traces.referent(subject)


def passive(clause: Clause) -> Variant:
    """the net was mended by Bo; Bo mended the net"""
    if not clause.class_.startswith("NP"):
        return None
    if not clause.is_active:
        patient = clause.subject or (clause.words(clause.objects[0]) if clause.objects else None)
        return "passive", clause.words(clause.agent) if clause.agent else None, patient
    return "active", clause.subject, clause.words(clause.objects[-1]) if clause.objects else clause.small_clause_subject


def clause_or_object(clause: Clause) -> Variant:
    """knew the answer was wrong; knew the answer"""
    if clause.is_active and clause.class_ == "S" and clause.statement:
        return "clause", clause.statement[0]
    if clause.is_active and clause.class_ in ("NP", "NP NP", "NP PP") and clause.objects:
        return "object", clause.words(clause.objects[-1])
    return None


def gerund(clause: Clause) -> Variant:
    """began rowing; began to row"""
    for variant, form in (("gerund", "VPing"), ("infinitive", INFINITIVE)):
        if clause.is_active and (complement := clause.verbal_complement(form)):
            return variant, complement.node
    return None


def intransitive(clause: Clause) -> Variant:
    """the boat sank; Bo sank the boat"""
    if clause.is_active and clause.class_ in ("none", "PP"):
        return "intransitive", None
    if clause.is_active and clause.class_.startswith("NP") and clause.objects:
        return "transitive", clause.words(clause.objects[-1])
    return None


def causative(clause: Clause) -> Variant:
    """the net tore; Bo tore the net"""
    if not clause.is_active or clause.class_ not in ("none", "PP", "NP", "NP PP"):
        return None
    if clause.objects:
        is_caused = clause.numbering.role(clause.objects[0]) == "ARG1"
        return ("causative", clause.words(clause.objects[0])) if is_caused else None
    # In *Bo cooked*, the subject is the agent, and the object was dropped.
    return ("inchoative", clause.subject) if clause.numbering.deep_subject == "ARG1" else None


def conative(clause: Clause) -> Variant:
    """pulled at the rope; pulled the rope"""
    if not clause.is_active or clause.particle_or_adverb:
        return None
    if clause.objects:
        return ("object", clause.words(clause.objects[0])) if len(clause.objects) == 1 else None
    phrase = clause.with_preposition("at")
    is_circumstance = phrase is not None and not {"TMP", "MNR"}.isdisjoint(phrase.node.label.tags)
    return ("at", clause.words(phrase)) if phrase and not is_circumstance and not _is_place(clause, phrase) else None


def _is_place(clause: Clause, phrase: Slot) -> bool:
    """We ate *at home*."""
    words = clause.words(phrase)
    head = head_word(words) if words else None
    return head is not None and (head.cat == "CD" or noun_of(head) in listed("noun: place", "noun: time"))


def locative(clause: Clause) -> Variant:
    """loaded the cart with hay; loaded hay onto the cart"""
    if not clause.is_active or len(clause.objects) != 1 or not follows(clause.objects[0]):
        return None
    own = clause.words(clause.objects[0])
    substance, place = clause.with_preposition("with"), clause.with_preposition(*_OF_PLACE)
    if substance and _noun_in(clause, substance) not in listed("noun: manner", "noun: person"):
        return "with", clause.words(substance), own
    if place and not _is_setting(clause, place):
        return "place", own, clause.words(place)
    return None


def _noun_in(clause: Clause, phrase: Slot) -> str:
    words = clause.words(phrase)
    return noun_of(head_word(words)) if words else ""


def _is_setting(clause: Clause, phrase: Slot) -> bool:
    """Whether the phrase says when or where it happened, and not where the stuff went: sprayed it *in the kitchen*."""
    noun = _noun_in(clause, phrase)
    if "TMP" in phrase.node.label.tags or noun in listed("noun: time", "noun: manner"):
        return True
    return first_word(phrase.node).low in ("in", "inside") and noun in listed("noun: place")


_OF_PLACE = ("on", "onto", "upon", "in", "into", "over", "across", "around", "round", "under", "inside")


# The senses that take part, by their classes in VerbNet, which follows Levin (1993).

_WELL_ATTESTED = 5  # So many of a sense's uses were labelled by people.


def _is_change(lemma: str, roleset: Roleset) -> bool:
    """Break, bend, bake, roll. The class 45.4 is a catch-all, so there people must have seen the sense alternate."""
    if roleset.is_in(("45.1", "45.2", "45.3", "45.6.2", "26.6.1", "51.3.1", "11.2")):
        return True
    if not roleset.is_in(("45.4",)):
        return False
    uses, lone_subjects = uses_of(lemma).get(roleset.name), numbers_by_place(lemma, roleset.name).get("SBJ")
    if uses is None or uses.total < _WELL_ATTESTED:
        return True
    return lone_subjects is not None and lone_subjects["1"] >= max(2, uses.total / 50)


def _is_contact(lemma: str, roleset: Roleset) -> bool:
    """Push, hit, swat, poke, cut, eat, chew. VerbNet has *use* with the verbs of eating, for drugs."""
    return lemma != "use" and roleset.is_in(("12", "18.1", "18.2", "19", "21.1", "39.1", "39.2"))


def _is_spraying(lemma: str, roleset: Roleset) -> bool:
    return roleset.is_in(("9.7",))


_BROKE, _PULLED, _LOADED = "The window *broke* .", "She *pulled* at the rope .", "She *loaded* the cart with hay ."
_GAVE, _PICKED = "She *gave* us a net .", "She *picked* the net up yesterday ."
_DATIVES = listed("dative verbs", "more dative verbs")
_THINK = "I do n't *think* it sank ."
_ALL = (
    Alternation("dative", "double", "prepositional", ("recipient", "theme"), dative, _GAVE, _DATIVES),
    Alternation("particle", "split", "joined", ("object",), particle, _PICKED, is_phrasal=True),
    Alternation("placement", "split", "joined", ("object",), placement, _PICKED, is_phrasal=True),
    Alternation("that", "zero", "that", ("clause", "clause_subject"), that, _THINK),
    Alternation("passive", "passive", "active", ("agent", "patient"), passive, "The net got *mended* ."),
    Alternation("clause", "clause", "object", ("complement",), clause_or_object, _THINK),
    Alternation("gerund", "gerund", "infinitive", ("complement",), gerund, "She *stopped* talking ."),
    Alternation("intransitive", "intransitive", "transitive", ("object",), intransitive, "I do n't think it *sank* ."),
    Alternation("causative", "inchoative", "causative", ("patient",), causative, _BROKE, fits=_is_change),
    Alternation("conative", "at", "object", ("target",), conative, _PULLED, fits=_is_contact),
    Alternation("locative", "with", "place", ("theme", "location"), locative, _LOADED, fits=_is_spraying),
)
NAMED = {each.name: each for each in _ALL}
