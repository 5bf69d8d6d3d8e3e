"""The named alternations. Each is a function that gives a clause's variant with the words of its parts, or None."""

from collections.abc import Callable
from dataclasses import dataclass

from ptb_args.analyse.frames.records import INFINITIVE
from ptb_args.analyse.frames.results import Status
from ptb_args.analyse.frames.slots import Slot
from ptb_args.core.english.phrases import first_word, noun_of, subject_of
from ptb_args.core.english.rolesets import verbs_in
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
    verbs: frozenset[str] | None = None  # Those that are counted unless others are named; None for all.
    is_phrasal: bool = False  # An entry is the verb with its particle.

    def counts(self, lemma: str) -> bool:
        return self.verbs is None or lemma in self.verbs


def variant_of(clause: Clause, alternation: Alternation) -> Variant:
    """None for an aside, and for any word but a verb."""
    if alternation.name not in clause.variants:
        has_choice = clause.verb.pos == "verb" and not clause.is_aside
        clause.variants[alternation.name] = alternation.variant(clause) if has_choice else None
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
    if substance and "MNR" not in substance.node.label.tags:
        return "with", clause.words(substance), own
    if place and "TMP" not in place.node.label.tags:
        return "place", own, clause.words(place)
    return None


_OF_PLACE = ("on", "onto", "upon", "in", "into", "over", "across", "around", "round", "under", "inside")
# By their classes in VerbNet, which follows Levin (1993).
_CHANGING = verbs_in("45.1", "45.2", "45.3", "45.4", "45.6.2", "26.6.1", "51.3.1", "11.2")  # break, bend, bake, roll
_TOUCHING = verbs_in("12", "18.1", "18.2", "19", "21.1", "39.1", "39.2")  # push, hit, swat, poke, cut, eat, chew
_TOUCHING -= {"use"}  # VerbNet has it with the verbs of eating, for drugs.
_SPRAYING = verbs_in("9.7")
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
    Alternation("causative", "inchoative", "causative", ("patient",), causative, _BROKE, _CHANGING),
    Alternation("conative", "at", "object", ("target",), conative, _PULLED, _TOUCHING),
    Alternation("locative", "with", "place", ("theme", "location"), locative, _LOADED, _SPRAYING),
)
NAMED = {each.name: each for each in _ALL}
