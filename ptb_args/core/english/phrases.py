"""Small questions about phrases and clauses, asked wherever a tree is read as English."""

from dataclasses import dataclass
from typing import Final

from ptb_args.core.english.lemmas import lemma
from ptb_args.core.english.wordlists import listed
from ptb_args.core.limits import NEAR
from ptb_args.core.treebank.heads import head_word
from ptb_args.core.treebank.labels import CONJUNCTIONS, PUNCTUATION, VERB_TAGS, WH_PHRASES
from ptb_args.core.treebank.tree import Tree, unescape

VERBAL: Final = VERB_TAGS | {"TO", "MD", "VP"}
FINITE: Final = ("VBD", "VBP", "VBZ", "MD")
# What may follow a verb without depending on it.
_NO_DEPENDENT: Final = (
    PUNCTUATION | CONJUNCTIONS | VERB_TAGS | {"CODE", "EDITED", "-DFL-", "RS", "-NONE-", "MD", "TO", "GW"}
)


def child(node: Tree | None, *cats: str) -> Tree | None:
    """The first of one of these categories."""
    if node is not None:
        for each in node.children[:NEAR]:
            if each.cat in cats:
                return each
    return None


def first_word(node: Tree) -> Tree:
    while node.children:
        for each in node.children:
            if each.start < each.end:
                break
        node = each
    return node


def first_verb_tag(node: Tree) -> str | None:
    """The tag of the first verb, modal or `to` of a VP or a clause."""
    while True:
        for each in node.children:
            if each.cat in VERBAL:
                break
        else:
            return None
        if each.word:
            return each.cat
        node = each


def subject_of(clause: Tree | None) -> Tree | None:
    """The child that is tagged SBJ. In an inverted clause it may stand among the verb's dependents."""
    is_inverted = clause is not None and clause.cat == "SINV"
    while clause is not None:
        for each in clause.children:
            if "SBJ" in each.label.tags:
                return each
        clause = child(clause, "VP") if is_inverted else None
    return None


def is_dependent(node: Tree) -> bool:
    return node.cat not in _NO_DEPENDENT


def is_adjunct(node: Tree) -> bool:
    """By its tags alone."""
    tags = node.label.tags
    return node.label.is_adverbial and "CLR" not in tags and "PRD" not in tags


def is_stranded(node: Tree) -> bool:
    """A preposition without its object: the boat was paid *for*."""
    return node.cat == "PP" and bool(node.children) and node.children[-1].cat in ("IN", "TO")


def noun_of(word: Tree) -> str:
    return lemma(word.word, word.cat).lower()


def is_time(phrase: Tree) -> bool:
    """Of a phrase's head, or of a word."""
    return noun_of(head_word(phrase)) in listed("noun: time")


def is_person(phrase: Tree) -> bool:
    word = head_word(phrase)
    return (word.cat == "PRP" and word.low != "it") or noun_of(word) in listed("noun: person")


def modifies_noun(clause: Tree) -> bool:
    return clause.parent is not None and clause.parent.label.category == "NP"


def is_relative_or_question(clause: Tree | None) -> bool:
    """Whether this clause has its own subject, and yet may lack a phrase that stands before it."""
    above = clause.parent if clause else None
    if above is None or above.cat not in ("SBAR", "SBARQ") or not child(clause, "NP"):
        return False
    return bool(child(above, *WH_PHRASES)) or modifies_noun(above)


def is_direct_speech(clause: Tree, tokens: list[Tree]) -> bool:
    """Speech that is only partly in quotation marks is reported. Its opening mark may be in an earlier sentence."""
    start = max(0, clause.start - 1)
    marks = [each for each in tokens[start : min(clause.end + 2, start + 200)] if each.cat in ("``", "''")]
    return bool(marks) and (marks[0].cat == "''" or marks[0].start <= clause.start)


@dataclass(slots=True, eq=False)
class Predicator:
    """A verb, noun or adjective that has a frame, with the places in the tree that the frame is read from."""

    token: Tree
    lemma: str
    phrase: Tree  # The VP, or the SQ of "Is it late?".
    top: Tree  # The highest VP of the chain of auxiliaries and conjuncts.
    auxiliary: Tree | None  # The nearest one.
    siblings: list[Tree]  # What follows it, with what coordinated VPs share; punctuation too.
    passive: bool = False
    pos: str = "verb"
    holder: Tree | None = None  # A noun's possessor, or what an adjective is said of.
    prefix: tuple[Tree, ...] = ()  # The first two tokens of *co - wrote*.

    @property
    def form(self) -> str:
        return unescape("".join([each.word for each in (*self.prefix, self.token)]))

    @property
    def clause(self) -> Tree | None:
        return self.top.parent if self.top.cat in ("VP", "UCP") else self.top

    def dependents(self) -> list[Tree]:
        return [node for node in self.siblings if is_dependent(node)]


class Verb(Predicator):
    """A main verb. Restoring and the converter deal with these alone."""

    __slots__ = ()
