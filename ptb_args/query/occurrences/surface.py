"""The phrases that follow a verb, as they stand: arguments or not, in their own order, and without gaps.

*Sneezed the napkin off the table again* has the surface `NP//PP(off)//ADVP//`, whatever its frame is.
"""

from ptb_args.analyse.frames.clause_forms import CLAUSAL, clause_form
from ptb_args.analyse.frames.coanchors import is_particle, prepositions
from ptb_args.analyse.frames.coarse import particle_in
from ptb_args.analyse.frames.levels import ADVERB, OBJECT, kind_of_verb, parts_of, with_clauses_joined
from ptb_args.analyse.frames.records import FrameArgument, Part, Place
from ptb_args.analyse.frames.slots import IN_FRAME, Slot, conjuncts_of
from ptb_args.core.english.phrases import Predicator, first_word, is_dependent, subject_of
from ptb_args.core.treebank.tree import Tree

ADVERBIAL_NOUN = Part(Place.ADVERB, "NP")
_ADJECTIVE = Part(Place.PREDICATIVE, "ADJP")
_NOUN_TAGS = ("NP", "NX", "NML", "QP", "NN", "NNS", "NNP", "NNPS", "PRP", "CD", "WHNP")
_NEGATIONS = ("not", "n't", "nt")


def surface_of(verb: Predicator, slots: list[Slot]) -> list[Part]:
    slot_of = {slot.node: slot for slot in slots}
    parts: list[Part] = []
    follows_object = False
    for node in verb.siblings:
        slot = slot_of.get(node)
        is_selected = slot is not None and slot.status in IN_FRAME
        is_subject = "SBJ" in node.label.tags and not is_selected
        if node.start == node.end or node.start < verb.token.end or is_subject or not is_dependent(node):
            continue
        own = _parts(node, slot, verb)
        if is_selected and len(own) == 1 and (own[0].place is Place.CLAUSE or "PRD" in node.label.tags):
            # As in a coarse frame, an object and what is said of it are spelled alike however they are bracketed.
            before = [parts.pop()] if follows_object else []
            said = own[0]._replace(place=Place.PREDICATIVE) if own[0] == OBJECT else own[0]
            own = with_clauses_joined([*before, said], kind_of_verb(verb.lemma))
        parts += own
        follows_object = is_selected and own == [OBJECT] and OBJECT not in parts[:-1]
    return parts


def _parts(node: Tree, slot: Slot | None, verb: Predicator) -> list[Part]:
    """An interjection or an aside has none. Of unlike conjuncts, the first decides."""
    is_adverbial = node.label.is_adverbial and "BNF" not in node.label.tags and "PRD" not in node.label.tags
    if node.cat == "UCP":
        node = next(iter(conjuncts_of(node)), node)
    if node.cat in CLAUSAL:
        return [_clause(node, verb)]
    if node.cat == "PP":
        return list(parts_of(FrameArgument("PP", marker=" ".join(prepositions(node)))))
    if node.cat == "PRT" or is_particle(node) or (slot is not None and particle_in(slot)):
        words = " ".join(each.low for each in node.walk() if each.word)
        return list(parts_of(FrameArgument("PRT", marker=words)))
    if node.cat in _NOUN_TAGS:
        return [ADVERBIAL_NOUN if is_adverbial else OBJECT]
    if node.cat in ("ADJP", "JJ", "JJR", "JJS"):
        return [_ADJECTIVE]
    is_adverb = node.cat in ("ADVP", "RB", "RBR", "RBS", "WHADVP")
    is_negation = node.end - node.start == 1 and first_word(node).low in _NEGATIONS
    return [ADVERB] if is_adverb and not is_negation else []


def _clause(node: Tree, verb: Predicator) -> Part:
    """A subject counts only if it is heard. An adverbial clause keeps a subordinator that no frame has."""
    form = clause_form(node, node, verb)
    subject = subject_of(node)
    if subject is not None and subject.start == subject.end:
        form = form._replace(has_subject=False)
    (part,) = parts_of(FrameArgument(node.cat, clause=form))
    if part.category == "SBAR" and part.marker == "as":
        return part._replace(marker=form.opener)
    return part


def surface_text(part: Part) -> str:
    """A surface does not tell predicatives from other phrases."""
    if part == ADVERBIAL_NOUN:
        return "NP-ADV"
    return part._replace(place=Place.OBJECT).text() if part.place is Place.PREDICATIVE else part.text()
