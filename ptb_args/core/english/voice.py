"""The one decision on voice, which frames, restored gaps and UD all follow."""

from typing import Final

from ptb_args.core.english.lemmas import BE, BE_OR_HAVE, GET
from ptb_args.core.english.phrases import Verb, child, is_dependent, is_relative_or_question, is_stranded, is_time
from ptb_args.core.english.valency import is_intransitive, takes_clause, takes_two_objects, valency
from ptb_args.core.english.wordlists import listed
from ptb_args.core.limits import NEAR, NEXT_FEW
from ptb_args.core.treebank.heads import head_word
from ptb_args.core.treebank.labels import VERB_TAGS, WRAPPERS
from ptb_args.core.treebank.traces import trace_kind
from ptb_args.core.treebank.tree import Tree


def is_passive(verb: Verb) -> bool:
    """A trace of the object settles it. Failing that the auxiliary does, and failing that the verb's habits."""
    auxiliary = verb.auxiliary
    if verb.lemma == "be" or (auxiliary is not None and auxiliary.low not in BE and auxiliary.low not in GET):
        return False
    if verb.token.cat not in ("VBN", "VBD"):
        # A participle may have the wrong tag, as in: were *pressured*/JJ.
        could_be_participle = auxiliary is not None or verb.token.cat not in VERB_TAGS
        return could_be_participle and not verb.token.low.endswith("ing") and _has_object_trace(verb)
    if _has_object_trace(verb):
        return True
    if verb.lemma in listed("perfects with be"):
        return any(_lost_its_object(node) for node in verb.siblings[:NEXT_FEW])
    following = next(
        (each for each in verb.siblings[:NEXT_FEW] if is_dependent(each) and each.cat not in _SKIPPED), None
    )
    if auxiliary is None:
        return _is_passive_participle(verb, following)
    return auxiliary.low not in BE_OR_HAVE or not _means_has(auxiliary, verb, following)


_SKIPPED: Final = ("PRT", "ADVP")


def _has_object_trace(verb: Verb) -> bool:
    gaps = [node for node in verb.siblings[:NEXT_FEW] if node.start == node.end]
    return any(gap.cat == "NP" and trace_kind(gap) == "*" for gap in gaps)


def _lost_its_object(node: Tree) -> bool:
    """It was arrived *at*."""
    return is_stranded(node) or (node.cat == "PP" and bool(node.children) and trace_kind(node.children[-1]) == "*")


def _is_object(node: Tree | None) -> bool:
    return node is not None and node.label.sequence == "NP" and not is_time(node)


def _means_has(clitic: Tree, verb: Verb, following: Tree | None) -> bool:
    """`'s` or *ain't* before a participle: it *'s* arrived, she *'s* sold it; but it 's sold, he 's called Bo."""
    if clitic.label.plain in ("HVS", "BES"):
        return clitic.label.plain == "HVS"
    if _is_object(following):
        return verb.lemma not in listed("verbs of dubbing")
    if verb.lemma in ("get", "have", "become") or verb.lemma in listed("catenative verbs"):
        return True
    if verb.lemma == "do":
        return _subject_word(verb) in ("he", "she", "who")
    if following is None:
        return is_intransitive(verb.lemma)
    if following.cat == "SBAR" and verb.lemma in listed("verb: saying"):
        return _subject_word(verb) != "it"
    if following.cat == "S":
        return verb.lemma in listed("verb: intransitive")
    return is_intransitive(verb.lemma) and not _lost_its_object(following)


def _subject_word(verb: Verb) -> str | None:
    nouns = [each for each in verb.clause.children[:NEAR] if each.cat == "NP"] if verb.clause else []
    return head_word(nouns[-1]).low if nouns else None


def _is_passive_participle(verb: Verb, following: Tree | None) -> bool:
    """Without an auxiliary: nets *mended* by Bo; or, in a headline, Keys *found* in the street."""
    lemma, clause = verb.lemma, verb.clause
    if verb.token.cat == "VBN" and not _is_main_clause(clause):
        keeps_object = takes_two_objects(lemma) or lemma in listed("verb: naming", "verb: addressing")
        return keeps_object or not _is_object(following)
    if is_fronted_before_be(verb.phrase):
        return True
    if any(node.cat in ("S", "SBAR", "NP", "ADJP") for node in verb.siblings[:2]) or is_relative_or_question(clause):
        return False
    if verb.token.cat == "VBN":
        return valency(lemma).object > 0.45 and not (takes_clause(lemma) and child(clause, "S"))
    if following is None or following.cat != "PP" or not following.children or following.children[0].low != "by":
        return False
    return valency(lemma).object > 0.7 and lemma not in listed("verb: scale") and not is_time(following.children[-1])


def _is_main_clause(clause: Tree | None) -> bool:
    """There a participle without an auxiliary is mostly a mistagged past tense."""
    if clause is None or clause.cat != "S":
        return False
    above = clause.parent.cat if clause.parent else ""
    has_subject = any(each.cat == "NP" and each.start < each.end for each in clause.children[:NEAR])
    return above in WRAPPERS or (has_subject and above not in ("VP", "PP"))


def is_fronted_before_be(phrase: Tree) -> bool:
    """*Attached* is a map."""
    clause = phrase.parent
    if clause is None or clause.cat != "SINV":
        return False
    return any(each.cat == "VP" and each.start >= phrase.end and _ends_in_be(each) for each in clause.children[:NEAR])


def _ends_in_be(phrase: Tree) -> bool:
    while overt := [each for each in phrase.children if each.start < each.end]:
        phrase = overt[-1]
    return phrase.low in BE
