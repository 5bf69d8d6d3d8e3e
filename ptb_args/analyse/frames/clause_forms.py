"""Reads the form of a clause from its tree: what opens it, whether it has a subject, and what its predicate is.

(SBAR (IN whether) (S ... (VP (TO to) ...)))      ClauseForm("VPinf", opener="whether")
(S (NP-SBJ it) (ADJP-PRD unsafe))                 ClauseForm("ADJP", has_subject=True)
"""

from typing import Final

from ptb_args.analyse.frames.records import FINITE_VERB, INFINITIVE, QUOTE, ClauseForm
from ptb_args.core.english.phrases import Predicator, child, first_verb_tag
from ptb_args.core.english.verbs import AUXILIARIES
from ptb_args.core.english.wordlists import listed
from ptb_args.core.limits import NEXT_FEW
from ptb_args.core.treebank.labels import CLAUSES, EMPTY, PUNCTUATION, WH_PHRASES
from ptb_args.core.treebank.traces import trace_kind
from ptb_args.core.treebank.tree import Tree, unescape

CLAUSAL: Final = CLAUSES | {"VP", "FRAG"}
_VERBLESS: Final = "VP"  # The form of a VP in which no word has a verb's tag.
_VERB_FORMS: Final = {"TO": INFINITIVE, "VBG": "VPing", "VB": "VPbare", "VBN": "VPpart", None: _VERBLESS}
_PREDICATES: Final = frozenset({"NP", "ADJP", "PP", "ADVP", "UCP", "SBAR", "S"})
_QUOTATION: Final = ClauseForm(QUOTE)


def clause_form(node: Tree, filler: Tree, verb: Predicator) -> ClauseForm:
    """`node` is a clausal dependent of the verb, and `filler` has its words: it is the node, or its antecedent."""
    if node.cat == "VP":
        return ClauseForm(verb_form(filler))
    if node.cat == "SBAR":
        # In (SBAR 0 (S *T*)) the complementizer is here, and only the clause has moved.
        return _subordinate_form(filler if filler.cat == "SBAR" else node)
    if filler.cat in ("SBARQ", "SQ"):
        return ClauseForm("question")
    is_fronted = filler is not node and trace_kind(node) == "*T*" and not node.label.tags
    if is_fronted or node.cat == "FRAG":
        return _QUOTATION
    return _plain_form(filler, verb)


def verb_form(phrase: Tree) -> str:
    """By the first verb of a VP, which may be an auxiliary."""
    return _VERB_FORMS.get(first_verb_tag(phrase), FINITE_VERB)


def object_form(phrase: Tree) -> str | None:
    """What a preposition takes, unless that is a noun phrase: from *leaving*, as *unsafe*, on *whether it sank*."""
    inner = phrase.children[-1] if phrase.children else phrase
    while inner.cat == "PP" and inner.children:
        inner = inner.children[-1]
    if inner.cat in ("S", "VP"):
        verb_phrase = inner if inner.cat == "VP" else _verb_phrase_in(inner)
        form = verb_form(verb_phrase) if verb_phrase else FINITE_VERB
        return "S" if form == FINITE_VERB else form
    if inner.cat in ("SBAR", "SBARQ"):
        return "SBAR"
    is_adjective = inner.cat == "ADJP" or (inner.cat == "JJ" and len(phrase.children) > 1)
    return "ADJP" if is_adjective else None


def _verb_phrase_in(clause: Tree) -> Tree | None:
    return next((child for child in clause.children if child.cat == "VP"), None)


def _subordinate_form(clause: Tree) -> ClauseForm:
    """Of coordinated clauses, the first decides."""
    while clause.children and clause.children[0].cat == "SBAR":
        clause = clause.children[0]
    opening = []
    verb_phrase = None
    for part in clause.children:
        if part.cat in CLAUSES or part.cat == "FRAG":
            verb_phrase = _verb_phrase_in(part)
            break
        if word := _opening_word(part, clause):
            opening.append(word)
    is_infinitive = verb_phrase is not None and verb_form(verb_phrase) == INFINITIVE
    return ClauseForm(INFINITIVE if is_infinitive else FINITE_VERB, opener=" ".join(opening))


def subordinator_of(clause: Tree) -> str:
    """Returns the words before the clause proper, such as *because* or *as if*, but none of a wh-phrase."""
    body = child(clause, *CLAUSAL)
    before = [each for each in clause.children[:NEXT_FEW] if each.word and body and each.end <= body.start]
    return " ".join(filter(None, [_opening_word(each, clause) for each in before]))


def _opening_word(node: Tree, clause: Tree) -> str | None:
    """What this child of an SBAR adds to its opener."""
    if node.cat in WH_PHRASES:
        if node.start == node.end and first_verb_tag(clause.children[-1]) != "TO":
            return None  # Some treebanks mark the path of an extraction: the boat that we think _ sank.
        # "That" is now and then bracketed as a relative pronoun, though it binds no trace.
        is_that = node.label.index is None and bool(node.children) and node.children[0].low == "that"
        return "that" if is_that else "wh"
    is_subordinator = bool(node.word) and node.cat not in (EMPTY, "RB", "CC") and node.cat not in PUNCTUATION
    return unescape(node.low) if is_subordinator or node.low == "that" else None


def _plain_form(clause: Tree, verb: Predicator) -> ClauseForm:
    """Without a subordinator, a clause is an infinitive, a gerund or a small clause. A finite one is a quotation."""
    if clause.start == clause.end and not any(child.children for child in clause.children):
        return _QUOTATION if trace_kind(clause) == "*T*" else ClauseForm()
    holds_its_verb = clause.start <= verb.token.start < clause.end  # Owls , he said , hunt.
    if clause.cat != "S" or holds_its_verb or "IMP" in clause.label.tags:
        return _QUOTATION
    subject, predicate = subject_and_predicate(clause)
    if predicate is None:
        return _QUOTATION
    if predicate.cat == "S" and not predicate.label.tags:
        # Of joined clauses, the first decides. Only infinitives and gerunds are joined outside a quotation.
        first = _plain_form(predicate, verb)
        return first if subject is None and first.predicate in (INFINITIVE, "VPing") else _QUOTATION
    form = verb_form(predicate) if predicate.cat == "VP" else predicate.cat
    if form == _VERBLESS and verb.lemma in listed("small clause verbs"):
        form = "VPbare"  # The verb has a noun's tag.
    if form == FINITE_VERB and verb.lemma in listed("small clause verbs") and _is_lone_past(predicate, verb):
        form = "VPpart"
    if form in (FINITE_VERB, _VERBLESS) or (form == "VPbare" and _is_quoted(clause, verb)):
        return _QUOTATION
    return ClauseForm(form, has_subject=subject is not None and _is_canonical_subject(subject, verb))


def subject_and_predicate(clause: Tree) -> tuple[Tree | None, Tree | None]:
    """The tags decide where the clause has them, and else the order of its phrases."""
    phrases = [child for child in clause.children if child.children]
    subject = next((child for child in phrases if "SBJ" in child.label.tags), None)
    if subject is None and len(phrases) > 1 and phrases[0].cat == "NP":
        subject = phrases[0]
    rest = [child for child in phrases if child is not subject]
    predicate = next((child for child in rest if child.cat == "VP" or "PRD" in child.label.tags), None)
    predicate = predicate or next((child for child in rest if child.label.sequence == "S"), None)
    return subject, predicate or next((child for child in rest if child.cat in _PREDICATES), None)


def _is_lone_past(predicate: Tree, verb: Predicator) -> bool:
    """In *got it changed*, a participle may have the tag of the past tense. No comma or mark sets such a clause off."""
    is_set_off = any(each.cat in PUNCTUATION and each.end <= predicate.start for each in verb.siblings[:NEXT_FEW])
    word = predicate.children[0]
    return word.cat == "VBD" and word.low not in AUXILIARIES and child(predicate, "VP", "NP") is None and not is_set_off


def _is_quoted(clause: Tree, verb: Predicator) -> bool:
    """An imperative looks like a bare infinitive, but for its quotation marks."""
    return any(node.cat == "``" for node in (*verb.siblings[:NEXT_FEW], clause.children[0]))


def _is_canonical_subject(subject: Tree, verb: Predicator) -> bool:
    """`Owls are expected * to hunt` has the frame of `expect owls to hunt`."""
    if subject.start < subject.end or trace_kind(subject) == "*T*":
        return True
    has_object = any(sibling.label.sequence == "NP" for sibling in verb.siblings[:NEXT_FEW])
    return verb.passive and not has_object and trace_kind(subject) == "*"
