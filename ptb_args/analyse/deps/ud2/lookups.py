"""Word classes and small tests that the UD v2 rules share."""

from ptb_args.analyse.deps.convert.site import Site, child
from ptb_args.analyse.deps.convert.words import NOUNS, VERBS, among
from ptb_args.core.english import phrases
from ptb_args.core.english.lemmas import verb_lemma, word_classes
from ptb_args.core.english.wordlists import listed
from ptb_args.core.treebank.labels import PUNCTUATION
from ptb_args.core.treebank.tree import Tree

CLAUSAL = "S SQ SINV SBARQ"
NOISE = PUNCTUATION | among("CODE -DFL- EDITED INTJ")
SLASHES = ("/", "\\/")  # The Treebank escapes it.
CLOCK = among("am pm a.m. p.m. a.m p.m o'clock")
_POINTING = among("this that last next every each all one some most many several")
_NEVER_OBJECTS = among("today tomorrow tonight yesterday everyday anytime everytime")
_EVENTS = listed("nouns of occasion")
_TAKE_TIME = listed("verbs with an object of time")


def governing_verb(site: Site) -> str:
    """The lemma of the head child, if that is a verb."""
    head = site.kids[site.head]
    return verb_lemma(head) if head.cat in VERBS and head.word else ""


def is_adjective_in_name(word: str) -> bool:
    """*New* Zealand, the *Nuclear* Safety Board: the Treebank tags these NNP."""
    if word in listed("adjectives in names") or word in listed("proper adjectives"):
        return True
    classes = word_classes(word)
    return classes == {"ADJ"} or ("ADJ" in classes and word.endswith(("al", "ary", "ic", "ous", "ble", "ed", "an")))


def is_person(node: Tree) -> bool:
    """A name counts too."""
    return node.anchor.cat == "NNP" or phrases.is_person(node.anchor)


def is_time(node: Tree) -> bool:
    """By its tag, or by the word that heads it in UD."""
    return node.cat == "NP-TMP" or (node.anchor.cat in NOUNS and phrases.is_time(node.anchor))


def is_adverbial(node: Tree, verb: str = "") -> bool:
    """By its tag or, for a noun phrase without one, by its words: `last week`, but not `spend a week`."""
    if node.label.tags:
        return node.label.is_adverbial and "BNF" not in node.label.tags
    word = node.anchor.low
    if word in _NEVER_OBJECTS:
        return True
    first = node.children[0].anchor.low if node.children else ""
    if is_time(node):
        if word.removesuffix("s") in _EVENTS and first not in _POINTING:
            return False
        return verb not in _TAKE_TIME or first in ("last", "next", "every") or word == "times"
    return (word == "way" and first in _POINTING) or (
        word in ("lot", "bit", "little") and node.end - node.start == 2 and verb not in _TAKE_TIME
    )


def verb_form(clause: Tree) -> str:
    """The tag of the clause's first verb, modal or `to`; empty for a verbless clause."""
    phrase = child(clause, "VP") or (clause if clause.cat == "VP" else None)
    while phrase is not None:
        for cat in phrase.cats:
            if cat in VERBS or cat in ("TO", "MD"):
                return cat
        phrase = child(phrase, "VP")
    return ""


def has_subject(clause: Tree) -> bool:
    return "NP" in clause.cats[: clause.cats.index("VP")] if "VP" in clause.cats else False
