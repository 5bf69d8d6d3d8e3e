"""Voice and ellipsis, which a treebank shows by traces."""

from ptb_args.english.lemmas import BE
from ptb_args.english.valency import takes_clause, takes_two_objects, valency
from ptb_args.english.verbs import Verb, is_dependent, is_time
from ptb_args.english.wordlists import word_lists
from ptb_args.restore.editing import NEAR, child
from ptb_args.treebank.labels import WH_PHRASES
from ptb_args.treebank.tree import Tree

# He is gone: no passive, unless a preposition is stranded.
_PERFECT_WITH_BE = frozenset("arrived come departed descended died fallen gone happened risen vanished".split())
_NO_COMPLEMENT = ("RB", "ADVP", "INTJ", "PRN")


def settle_voice(verbs: list[Verb]) -> None:
    for verb in verbs:
        if verb.token.cat in ("VBN", "VBD") and verb.lemma != "be":
            verb.passive = _is_passive(verb)


def _is_passive(verb: Verb) -> bool:
    lemma, lists = verb.lemma, word_lists()
    first = next((node for node in verb.siblings[:4] if node.cat not in ("PRT", "ADVP", "``")), None)
    has_object = first is not None and first.label.sequence == "NP" and not is_time(first)
    if verb.passive:
        if verb.token.low in _PERFECT_WITH_BE:
            return any(node.cat == "PP" and len(node.children) == 1 for node in verb.siblings[:3])
        keeps_object = takes_two_objects(lemma) or lemma in lists["verb: naming"] or lemma in lists["verb: addressing"]
        return verb.auxiliary is not None or not has_object or keeps_object
    if verb.auxiliary is not None or has_object:
        return False
    if (
        verb.clause is not None
        and verb.clause.cat == "SINV"
        and (verb.token.cat == "VBN" or _fronted_before_be(verb.phrase))
    ):
        return True
    if any(node.cat in ("S", "SBAR", "NP", "ADJP") for node in verb.siblings[:2]) or _is_relative(verb.clause):
        return False
    # A headline or a caption: Papers found in the street.
    by = first is not None and first.cat == "PP" and first.children[0].low == "by" and not is_time(first.children[-1])
    if verb.token.cat == "VBN":
        return valency(lemma).object > 0.45 and not (takes_clause(lemma) and verb.clause and child(verb.clause, "S"))
    return by and valency(lemma).object > 0.7 and lemma not in lists["verb: scale"]


def _is_relative(clause: Tree | None) -> bool:
    above = clause.parent if clause else None
    if above is None or above.cat not in ("SBAR", "SBARQ") or not child(clause, "NP"):
        return False
    return bool(child(above, *WH_PHRASES)) or (above.parent is not None and above.parent.cat == "NP")


def _fronted_before_be(phrase: Tree) -> bool:
    """*Waiting at the gate* was a porter."""
    clause = phrase.parent
    if clause is None or clause.cat != "SINV":
        return False
    return any(node.cat == "VP" and node.start >= phrase.end and _is_bare_be(node) for node in clause.children[:NEAR])


def _is_bare_be(phrase: Tree) -> bool:
    while phrase.children and phrase.children[-1].cat == "VP":
        phrase = phrase.children[-1]
    return bool(phrase.children) and phrase.children[-1].low in BE


def without_auxiliaries(verbs: list[Verb]) -> list[Verb]:
    """Leaves out those whose verb is understood or fronted: you paid, *did* n't you? Waiting here *was* a porter."""
    return [verb for verb in verbs if verb.lemma not in ("be", "do", "have") or not _is_stranded(verb)]


def _is_stranded(verb: Verb) -> bool:
    for node in verb.siblings[:NEAR]:
        if is_dependent(node) and "SBJ" not in node.label.tags and not node.label.is_adverbial:
            if node.cat not in _NO_COMPLEMENT or node.label.tags or (node.cat == "ADVP" and verb.lemma == "have"):
                return False
        elif "PRD" in node.label.tags or "CLR" in node.label.tags:
            return False
    clause = verb.clause
    if verb.lemma == "be":
        if clause is not None and clause.cat == "SINV":
            return any(
                node.cat == "VP" and node.end <= verb.token.start and node is not verb.phrase
                for node in clause.children[:NEAR]
            )
        return verb.phrase.cat == "SQ" and verb.phrase.parent is not None and bool(child(verb.phrase.parent, "S", "VP"))
    if verb.lemma == "have" and verb.auxiliary is not None and verb.auxiliary.cat == "MD":
        return not verb.siblings
    is_tag = verb.phrase.cat != "VP" or any(node.low in ("not", "n't") for node in verb.siblings[:1])
    return verb.auxiliary is None and verb.token.cat in ("VBD", "VBP", "VBZ", "VB") and (verb.lemma == "do" or is_tag)
