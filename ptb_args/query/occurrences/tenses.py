"""The form of the first verb in a group. Its tag mostly tells; a base form needs a look at the clause."""

from ptb_args.analyse.frames.clause_forms import clause_form
from ptb_args.analyse.frames.records import QUOTE
from ptb_args.core.treebank.labels import VERB_TAGS
from ptb_args.query.occurrences.clause import Clause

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
    """For a verb in its base form. It has no subject, and its clause is a main one or a quotation."""
    embedding, node = clause.embedding, clause.verb.clause
    if node is not None and "IMP" in node.label.tags:
        return True
    if clause.has_heard_subject or clause.is_question:
        return False
    if embedding.governing_verb and embedding.node.cat == "S":
        is_fronted = embedding.node.start < embedding.governing_verb.token.start
        return is_fronted or clause_form(embedding.node, embedding.node, embedding.governing_verb).predicate == QUOTE
    return embedding.type == "main"
