"""Where a verb's clause stands in its sentence, and whose complement it is.

In *She tried to mend the net that tore*, the clause of *tried* is `main`, that of *mend* is a `complement` whose
governor is *try*, and that of *tore* is `relative`. We climb from the verb's group to the node of its whole
clause, with its subordinator and its conjuncts, and look at what holds that.
"""

from collections.abc import Mapping
from typing import NamedTuple

from ptb_args.analyse.frames.analysis import Analysis
from ptb_args.analyse.frames.slots import IN_FRAME
from ptb_args.core.annotation import Annotation
from ptb_args.core.english.clefts import focus_of
from ptb_args.core.english.lemmas import token_lemma
from ptb_args.core.english.phrases import FINITE, Predicator, child, first_verb_tag, first_word, noun_of
from ptb_args.core.english.wordlists import listed
from ptb_args.core.limits import NEAR
from ptb_args.core.treebank.heads import head_word
from ptb_args.core.treebank.labels import CLAUSES, WH_PHRASES, WRAPPERS
from ptb_args.core.treebank.traces import Traces, trace_kind
from ptb_args.core.treebank.tree import Tree

CLAUSE_TYPES = ("main", "complement", "relative", "cleft", "adverbial", "other")
_NOMINAL = ("NP", "NML", "NX", "WHNP")
_QUESTIONS = ("SQ", "SBARQ")
_NO_HOST = WRAPPERS | {"FRAG", "X", "TITLE", "HEADING", "CAPTION"}


class Embedding(NamedTuple):
    type: str
    node: Tree  # The whole clause.
    governor: Tree | None = None  # The word whose complement it is.
    governing_verb: Predicator | None = None  # The same, if that word is a verb.
    argument: Tree | None = None  # The phrase in that verb's frame: the clause itself, or a PP around it.
    focus: Tree | None = None  # Of a cleft.

    @property
    def governing_lemma(self) -> str | None:
        if self.governing_verb:
            return self.governing_verb.lemma
        return token_lemma(self.governor) if self.governor else None


def owners_in(analysis: Analysis) -> dict[Tree, Predicator]:
    """Maps each phrase that is in a verb's frame to that verb. Of coordinated verbs it is the first."""
    owners: dict[Tree, Predicator] = {}
    for verb, slots in analysis.verbs:
        for slot in slots:
            if slot.status in IN_FRAME and verb.pos == "verb":
                owners.setdefault(slot.filler, verb)
    return owners


def embedding_of(phrase: Tree, owners: Mapping[Tree, Predicator], traces: Traces) -> Embedding:
    """`phrase` is the highest VP of a verb's group."""
    node = phrase
    while (node not in owners or _is_clause_of_subordinator(node)) and node.parent and _is_part_of(node, node.parent):
        node = node.parent
    if focus := focus_of(node):
        return Embedding("cleft", node, focus=focus)
    if node.cat == "SBAR" and "NOM" in node.label.tags and child(node, *WH_PHRASES):
        return Embedding("relative", node)  # A free relative: she sold *what she had*.
    if node in owners:
        return Embedding("complement", node, owners[node].token, owners[node], node)
    # A clause that was moved counts where it belongs.
    place = traces.understood_at(node) if node.label.index is not None else None
    if "SBJ" in node.label.tags or (place and trace_kind(place) == "*EXP*"):
        return Embedding("other", node)
    return _under(node, (place or node).parent, owners, traces)


def _is_clause_of_subordinator(node: Tree) -> bool:
    return node.parent is not None and node.parent.cat == "SBAR"


def _is_part_of(node: Tree, parent: Tree) -> bool:
    """Whether the parent is the same clause at a higher level, or a coordination of it."""
    if node.cat not in CLAUSES and parent.cat in (*CLAUSES, "RRC"):
        return True
    if parent.cat in ("SBAR", "SBARQ", "UCP"):
        return not node.label.is_adverbial
    if parent.cat not in CLAUSES or node.label.tags not in ((), ("IMP",), ("TPC",), ("CLF",), ("UNF",)):
        return False
    has_own_predicate = first_verb_tag(parent) is not None or any("PRD" in e.label.tags for e in parent.children[:NEAR])
    return not has_own_predicate and (node.cat != "SBAR" or child(parent, "S", "SQ", "SBARQ", "SINV") is None)


def _under(node: Tree, host: Tree | None, owners: Mapping[Tree, Predicator], traces: Traces) -> Embedding:
    """Tells where a clause stands that is in no verb's frame."""
    if host is None or host.cat in _NO_HOST:
        return Embedding(_type_of_free_clause(node), node)
    if host.cat == "PP":
        return _after_preposition(node, host, owners)
    if host.cat in _NOMINAL:
        return _in_noun_phrase(node, host, traces.sentence.annotation is Annotation.FULL)
    if host.cat == "ADJP" and not _is_of_degree(node, host):
        return Embedding("complement", node, head_word(host))
    if host.cat == "PRN":
        return Embedding("relative" if _has_relative_pronoun(node) else "other", node)
    if _has_relative_pronoun(node):
        return Embedding("relative", node)  # It sank, *which was sad*.
    is_beside = node.cat != "SBAR" and not node.label.is_adverbial and _is_independent(node)
    return Embedding("main" if is_beside else "adverbial", node)


def _is_independent(clause: Tree) -> bool:
    """Whether it could be a sentence: it is finite, or an imperative."""
    while first_verb_tag(clause) is None and (inner := child(clause, "S", "SQ", "SINV", "SBARQ")):
        clause = inner
    return first_verb_tag(clause) in (*FINITE, "VB")


def _type_of_free_clause(node: Tree) -> str:
    """A clause that depends on nothing is a main one, unless a subordinator shows it to be a fragment."""
    if node.cat != "SBAR" or node.children[0].cat in CLAUSES:
        return "main"
    if _has_relative_pronoun(node):
        return "relative"
    return "other" if first_word(node).low == "that" or child(node, "WHNP") else "adverbial"


def _has_relative_pronoun(node: Tree) -> bool:
    pronoun = child(node, "WHNP", "WHPP") if node.cat == "SBAR" else None
    if pronoun is None:
        return False
    return pronoun.start == pronoun.end or not first_word(pronoun).low.startswith(("what", "whoever", "whichever"))


def _after_preposition(node: Tree, phrase: Tree, owners: Mapping[Tree, Predicator]) -> Embedding:
    """Kept from *rowing*, fond of *rowing*; but: left without *paying*."""
    while phrase not in owners and phrase.parent and phrase.parent.cat == "PP":
        phrase = phrase.parent
    if phrase in owners:
        return Embedding("complement", node, owners[phrase].token, owners[phrase], phrase)
    host = phrase.parent
    if host is not None and host.cat in (*_NOMINAL, "ADJP") and not phrase.label.is_adverbial:
        return Embedding("complement", node, head_word(host))
    return Embedding("adverbial", node)


def _in_noun_phrase(node: Tree, host: Tree, has_all_traces: bool) -> Embedding:
    """A relative clause has a gap for its noun, or is reduced to a participle. *The hope that it floats* has none."""
    if host.start == node.start:
        return Embedding("other", node)
    while node.children[0].cat == "SBAR":
        node = node.children[0]
    is_reduced = node.cat in ("VP", "RRC", "UCP") or first_verb_tag(node) in ("VBG", "VBN")
    if child(node, *WH_PHRASES) or (is_reduced and first_verb_tag(node) != "TO"):
        return Embedding("relative", node)
    if node.cat == "SBAR":
        opener = node.children[0]
        is_complement = opener.cat in CLAUSES or opener.low in ("that", "0", "whether", "for")
        return Embedding("complement", node, head_word(host)) if is_complement else Embedding("adverbial", node)
    if first_verb_tag(node) != "TO":
        return Embedding("other", node)
    # Only a treebank with all its traces tells *a plan to row* from *a place to row* by its brackets.
    noun = head_word(host)
    is_complement = has_all_traces or noun_of(noun) in listed("nouns with an infinitive", "content nouns")
    return Embedding("complement", node, noun) if is_complement else Embedding("relative", node)


def _is_of_degree(node: Tree, adjective_phrase: Tree) -> bool:
    """Older *than it looks*, so old *that it leaks*, too old *to row*."""
    if first_word(node).low in ("than", "as"):
        return True
    degree_words = (each for each in adjective_phrase.children[:NEAR] if each.end <= node.start)
    return any(first_word(each).low in ("so", "too", "enough") for each in degree_words)


def is_direct_question(phrase: Tree, embedding: Embedding, tokens: list[Tree]) -> bool:
    """Whether a clause is a question, by its inversion or else by its question mark. An indirect question is none."""
    clause = phrase if phrase.cat in CLAUSES else phrase.parent
    if clause is None or clause.cat not in CLAUSES or embedding.node.cat == "SBAR":
        return False
    if clause.cat in _QUESTIONS or (clause.parent is not None and clause.parent.cat == "SBARQ"):
        return True
    is_quoted = embedding.type == "complement" and _is_independent(clause) and first_verb_tag(clause) != "VB"
    at_its_end = tokens[clause.end - 1 : clause.end + 1]
    return (embedding.type == "main" or is_quoted) and any(word.low.startswith("?") for word in at_its_end)
