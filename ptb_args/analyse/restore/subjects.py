"""Subjects, and the predicates of verbless clauses. Structure decides these."""

from ptb_args.analyse.restore.editing import set_tags
from ptb_args.analyse.restore.stages import Stage
from ptb_args.core.english.phrases import FINITE, child, first_verb_tag, is_adjunct, is_time, subject_of
from ptb_args.core.english.wordlists import FLOATING_QUANTIFIERS
from ptb_args.core.rules import example, rule
from ptb_args.core.treebank.heads import head_word
from ptb_args.core.treebank.labels import VERB_TAGS
from ptb_args.core.treebank.tree import Tree

_PREDICATES = ("ADJP", "NP", "PP", "ADVP", "UCP")


def _core(clause: Tree) -> list[Tree]:
    return [kid for kid in clause.children if kid.cat != "EDITED" and not (kid.label.tags and is_adjunct(kid))]


@example("(S (NP Last/JJ night/NN) (NP it/PRP) (VP fell/VBD))", "(NP-SBJ it/PRP)")
@rule(Stage.SUBJECT, on="S PRN FRAG", having="VP", only="trees treebank spacy trf")
def subject_before_verb(clause: Tree) -> Tree | None:
    """Also a clause, as in *mending sails* takes time; but not the one addressed in: Ann , look !"""
    kids, phrase = clause.children, child(clause, "VP")
    if phrase is None or kids[0] is phrase or subject_of(clause):
        return None
    if kids[0].cat == "NP" and kids[1] is phrase:
        return set_tags(kids[0], "SBJ")
    before = [kid for kid in _core(clause) if kid.end <= phrase.start and kid is not phrase]
    nouns, form = [kid for kid in before if kid.cat == "NP"], first_verb_tag(clause)
    if len(nouns) > 1:
        plain = [noun for noun in nouns if not is_time(noun) and head_word(noun).low not in FLOATING_QUANTIFIERS]
        return set_tags((plain or nouns)[-1], "SBJ")
    if nouns:
        return None if form == "VB" and before[-1].cat == "," and before[-2] is nouns[0] else set_tags(nouns[0], "SBJ")
    clauses = [kid for kid in before if kid.cat in ("S", "SBAR", "UCP")]
    if not clauses or form not in FINITE or before[-1].cat == ",":
        return None
    is_gerund = clauses[-1].cat == "S" and first_verb_tag(clauses[-1]) == "VBG"
    return set_tags(clauses[-1], *(("NOM", "SBJ") if is_gerund else ("SBJ",)))


@example("(SQ Did/VBD (NP it/PRP) (VP sink/VB))", "(NP-SBJ it/PRP)")
@rule(Stage.SUBJECT, on="SQ SINV", having="NP")
def inverted_subject(clause: Tree) -> Tree | None:
    verb, nouns = child(clause, "MD", "VP", *VERB_TAGS), [kid for kid in _core(clause) if kid.cat == "NP"]
    if verb is None or not nouns or subject_of(clause):
        return None
    return set_tags(next((noun for noun in nouns if noun.start >= verb.end), nouns[-1]), "SBJ")


@example("(VP found/VBD (S (NP it/PRP) (ADJP unsafe/JJ)))", "(NP-SBJ it/PRP) (ADJP-PRD unsafe/JJ)")
@rule(Stage.SUBJECT, on="S", having=" ".join(_PREDICATES), lacking="VP")
def small_clause(clause: Tree) -> Tree | None:
    core = _core(clause)
    if any(kid.cat == "S" for kid in core):
        return None
    parts, tagged = [kid for kid in core if kid.cat in _PREDICATES], None
    if len(parts) > 1 and parts[0].cat == "NP":
        noun = parts.pop(0)
        tagged = None if subject_of(clause) else set_tags(noun, "SBJ")
    parts = [kid for kid in parts if "SBJ" not in kid.label.tags]
    if parts and not any("PRD" in kid.label.tags for kid in core):
        tagged = set_tags(min(parts, key=lambda part: _PREDICATES.index(part.cat)), "PRD")
    return tagged
