"""The eight properties that describe a subject or an argument, for a regression."""

import re
from typing import NamedTuple

from ptb_args.analyse.frames.notation import content_word
from ptb_args.analyse.frames.slots import conjuncts_of
from ptb_args.core.english.lemmas import token_lemma
from ptb_args.core.english.phrases import child, first_word
from ptb_args.core.english.wordlists import INDEFINITE_PRONOUNS
from ptb_args.core.treebank.labels import CLAUSES, PUNCTUATION
from ptb_args.core.treebank.tree import Tree, unescape


class Property(NamedTuple):
    name: str
    type: type
    meaning: str  # It has a place for the name of the phrase.
    values: tuple[str, ...] = ()


PROPERTIES = (
    Property("words", str, "The words of {}, without a preposition or an opening *that*."),
    Property("length", int, "The number of words in {}, without punctuation."),
    Property("head", str, "The lemma that heads {}, which in a PP is the noun."),
    Property("tag", str, "The Penn tag of the head of {}."),
    Property("pronoun", int, "1 if {} is a pronoun of any kind or existential *there*, and else 0."),
    Property("definite", int, "1 if {} is a personal pronoun, a name, or has *the*, a demonstrative or a possessor."),
    Property(
        "number", str, "Whether {} is `singular` or `plural`. A series with *and* is plural.", ("singular", "plural")
    ),
    Property("person", int, "The person of {}: 1, 2 or 3."),
)
PARTS = ("subject", "arg1", "arg2", "arg3")
Description = tuple[object, ...]  # A value for each of the properties.
NOTHING: Description = (None,) * len(PROPERTIES)
_YEAR = re.compile(r"1[0-9]{3}|20[0-9]{2}")
_DEMONSTRATIVES = ("this", "that", "these", "those")
_PERSONS = dict.fromkeys("i me mine myself we us 's ours ourselves".split(), 1)
_PERSONS |= dict.fromkeys("you u ya yours yourself yourselves thou thee".split(), 2)
_PLURALS = frozenset(
    "we us 's ourselves they them 'em em themselves yourselves these those many both several few".split()
)
_SINGULARS = frozenset("i me myself yourself he him himself she her herself it itself this that one each".split())


def columns_of(*parts: str) -> list[str]:
    return [f"{part}_{each.name}" for part in parts for each in PROPERTIES]


def describe(node: Tree | None, tokens: list[Tree]) -> Description:
    if node is None or node.start == node.end:
        return NOTHING
    values = _properties(node, tokens)
    return values + NOTHING[len(values) :]


def _properties(node: Tree, tokens: list[Tree]) -> tuple[object, ...]:
    has_that = node.cat == "SBAR" and first_word(node).low == "that" and not child(node, "WHNP")
    words = tokens[node.start + (1 if has_that else 0) : node.end]
    head = content_word(node)
    text = unescape(" ".join([word.word for word in words]))
    length = len([word for word in words if word.cat not in PUNCTUATION])
    shared = (text, length, token_lemma(head), head.cat)
    if node.cat in CLAUSES or node.cat in ("VP", "ADJP", "ADVP", "FRAG"):
        return (*shared, 0)
    is_series = bool(conjuncts_of(node)) or child(node, "CC") is not None
    is_pointing = head.cat in ("PRP", "EX") or head.low in _DEMONSTRATIVES
    is_pronoun = not is_series and (is_pointing or head.low in INDEFINITE_PRONOUNS or head.cat in ("WP", "WDT"))
    is_definite = _is_definite(head, tokens[node.start : head.start]) or (is_pointing and head.cat != "EX")
    person = min(_PERSONS.get(word.low, 3) for word in words) if is_series and length < 6 else _PERSONS.get(head.low, 3)
    return (*shared, int(is_pronoun), int(is_definite), _number_of_series(node) if is_series else _number(head), person)


def _is_definite(head: Tree, before: list[Tree]) -> bool:
    """The first determiner decides. Without one, a name is definite."""
    for word in before:
        if word.cat in ("PRP$", "POS", "WP$") or word.low in ("the", *_DEMONSTRATIVES):
            return True
        if word.cat == "DT" and word.low not in ("all", "both") and not any(each.cat == "POS" for each in before):
            return False
    return head.cat in ("NNP", "NNPS")


def _number_of_series(node: Tree) -> str | None:
    """With *or* or *nor*, the last noun decides: Ann or Bo *knows*."""
    conjunctions = [each.low for each in node.children if each.cat == "CC"]
    if not conjunctions or conjunctions[-1] not in ("or", "nor"):
        return "plural"
    return _number(content_word([each for each in node.children if each.cat not in PUNCTUATION][-1]))


def _is_name(number: Tree) -> bool:
    """A year, or a number after its noun, names one thing: 2005; May 5; room 12."""
    before = [each for each in (number.parent or number).children if each.end <= number.start]
    if before:
        return before[-1].cat in ("NN", "NNP")
    return _YEAR.fullmatch(number.low) is not None


def _number(head: Tree) -> str | None:
    """*You* and *who* do not show theirs."""
    if head.cat in ("NNS", "NNPS") or (head.cat != "NNP" and head.low in _PLURALS):
        return "plural"
    if head.cat == "CD":
        return "singular" if head.low in ("one", "1") or _is_name(head) else "plural"
    return "singular" if head.cat in ("NN", "NNP") or head.low in _SINGULARS else None
