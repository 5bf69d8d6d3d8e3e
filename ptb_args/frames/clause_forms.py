"""The form of a clausal complement, in the notation of frames."""

from ptb_args.english.phrases import first_verb_tag
from ptb_args.english.predicate import Verb
from ptb_args.english.wordlists import listed
from ptb_args.frames.slots import Slot
from ptb_args.limits import NEXT_FEW
from ptb_args.treebank.labels import CLAUSES, EMPTY, PUNCTUATION, WH_PHRASES
from ptb_args.treebank.traces import trace_kind
from ptb_args.treebank.tree import Tree, unescape

_VERB_FORMS = {"TO": "VPinf", "VBG": "VPing", "VB": "VPbare", "VBN": "VPpart", None: "VP"}
_PREDICATES = frozenset({"NP", "ADJP", "PP", "ADVP", "UCP", "SBAR"})
_FINITE = "VPfin"


def clause_notation(slot: Slot, verb: Verb, with_words: bool) -> str:
    node, label = slot.node, slot.row.shown
    if node.cat == "VP":
        return verb_form(slot.filler, with_words)
    if node.cat == "SBAR":
        # In (SBAR 0 (S *T*)) the complementizer is here, and only the clause has moved.
        clause = slot.filler if slot.filler.cat == "SBAR" else node
        form = _subordinate_form(clause, with_words)
    elif slot.filler.cat in ("SBARQ", "SQ"):
        form = "question"
    elif node.cat == "FRAG" or (slot.filler is not node and trace_kind(node) == "*T*" and not node.label.tags):
        form = "quote"
    else:
        form = _plain_form(slot.filler, verb, with_words)
        if label in ("S", "S-CLR") and form.startswith("VP"):
            return form
    return f"{label}({form})" if form else label


def verb_form(phrase: Tree, with_words: bool) -> str:
    tag = first_verb_tag(phrase)
    return "VPinf(to)" if tag == "TO" and with_words else _VERB_FORMS.get(tag, _FINITE)


def object_form(phrase: Tree) -> str | None:
    """What a preposition takes, unless that is a noun phrase: from *leaving*, as *unsafe*, on *whether it sank*."""
    inner = phrase.children[-1] if phrase.children else phrase
    while inner.cat == "PP" and inner.children:
        inner = inner.children[-1]
    if inner.cat in ("S", "VP"):
        below = inner if inner.cat == "VP" else next((child for child in inner.children if child.cat == "VP"), None)
        form = verb_form(below, with_words=True) if below else "S"
        return "S" if form == _FINITE else form
    is_adjective = inner.cat == "ADJP" or (inner.cat == "JJ" and len(phrase.children) > 1)
    return "SBAR" if inner.cat in ("SBAR", "SBARQ") else "ADJP" if is_adjective else None


def _subordinate_form(clause: Tree, with_words: bool) -> str:
    while clause.children and clause.children[0].cat == "SBAR":
        clause = clause.children[0]
    opening = []
    body = None
    for child in clause.children:
        if child.cat in CLAUSES or child.cat == "FRAG":
            body = child
            break
        if child.cat in WH_PHRASES and child.start == child.end and first_verb_tag(clause.children[-1]) != "TO":
            continue  # Some treebanks mark the path of an extraction: the boat that we think _ sank.
        if child.cat in WH_PHRASES:
            # "That" is now and then bracketed as a relative pronoun, though it binds no trace.
            mistagged = child.label.index is None and child.children and child.children[0].low == "that"
            opening.append("that" if mistagged else "wh")
        elif child.word and child.cat != EMPTY and child.cat not in PUNCTUATION and child.cat not in ("RB", "CC"):
            opening.append(unescape(child.low))
        elif child.low == "that":
            opening.append("that")
    phrase = next((child for child in body.children if child.cat == "VP"), None) if body else None
    form = verb_form(phrase, with_words) if phrase else ""
    parts = [" ".join(opening)] if opening else []
    if not form.startswith("VPinf"):
        return (parts[0] if parts else "[that]") if with_words or opening == ["wh"] else ""
    if opening == ["for"]:
        parts = ["PP(for)" if with_words else "PP"]
    elif not with_words and opening != ["wh"]:
        parts = []
    return " ".join([*parts, form])


def _plain_form(clause: Tree, verb: Verb, with_words: bool) -> str:
    if clause.start == clause.end and not any(child.children for child in clause.children):
        return "quote" if trace_kind(clause) == "*T*" else ""
    # A clause that holds its own reporting verb, as in "Owls , he said , hunt", is a quotation too.
    if clause.cat != "S" or clause.start <= verb.token.start < clause.end or "IMP" in clause.label.tags:
        return "quote"
    phrases = [child for child in clause.children if child.children]
    subject = next((child for child in phrases if "SBJ" in child.label.tags), None)
    if subject is None and len(phrases) > 1 and phrases[0].cat == "NP":
        subject = phrases[0]
    rest = [child for child in phrases if child is not subject]
    predicate = next((child for child in rest if child.cat == "VP" or "PRD" in child.label.tags), None)
    predicate = predicate or next((child for child in rest if child.cat in _PREDICATES or child.cat == "S"), None)
    if predicate is None or (predicate.cat == "S" and not predicate.label.tags):
        return "quote"
    form = verb_form(predicate, with_words) if predicate.cat == "VP" else predicate.cat
    if form == "VP" and verb.lemma in listed("small clause verbs"):
        form = "VPbare"  # The verb has a noun's tag.
    if form in (_FINITE, "VP") or (form == "VPbare" and _is_quoted(clause, verb)):
        return "quote"
    return f"NP {form}" if subject and _is_canonical_subject(subject, verb) else form


def _is_quoted(clause: Tree, verb: Verb) -> bool:
    """An imperative looks like a bare infinitive, but for its quotation marks."""
    return any(node.cat == "``" for node in (*verb.siblings[:NEXT_FEW], clause.children[0]))


def _is_canonical_subject(subject: Tree, verb: Verb) -> bool:
    """`Owls are expected * to hunt` has the frame of `expect owls to hunt`."""
    if subject.start < subject.end or trace_kind(subject) == "*T*":
        return True
    has_object = any(sibling.label.sequence == "NP" for sibling in verb.siblings[:NEXT_FEW])
    return verb.passive and not has_object and trace_kind(subject) == "*"
