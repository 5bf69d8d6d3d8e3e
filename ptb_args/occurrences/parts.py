"""The columns that describe a subject or an argument, for a regression. docs/alternations.md defines each."""

from collections.abc import Iterable

from ptb_args.drawing import Row
from ptb_args.english.lemmas import token_lemma
from ptb_args.english.phrases import child, first_word
from ptb_args.english.wordlists import INDEFINITE_PRONOUNS
from ptb_args.frames.notation import content_word
from ptb_args.frames.results import Status
from ptb_args.frames.roles import subject_words
from ptb_args.frames.slots import ARGUMENTS, Slot, conjuncts_of
from ptb_args.occurrences.finding import Occurrence
from ptb_args.treebank.labels import CLAUSES, PUNCTUATION
from ptb_args.treebank.tree import Tree, unescape

PROPERTIES = ("words", "length", "head", "tag", "pronoun", "definite", "number", "person")
PARTS = ("subject", "arg1", "arg2", "arg3")
Description = tuple[object, ...]  # A value for each of the properties.
NOTHING: Description = (None,) * len(PROPERTIES)
_DEMONSTRATIVES = ("this", "that", "these", "those")
_PERSONS = dict.fromkeys("i me mine myself we us 's ours ourselves".split(), 1)
_PERSONS |= dict.fromkeys("you u ya yours yourself yourselves thou thee".split(), 2)
_PLURALS = frozenset(
    "we us 's ourselves they them 'em em themselves yourselves these those many both several few".split()
)
_SINGULARS = frozenset("i me myself yourself he him himself she her herself it itself this that one each".split())


def columns_of(part: str) -> list[str]:
    return [f"{part}_{name}" for name in PROPERTIES]


def subject_part(found: Occurrence) -> Tree | None:
    return subject_words(found.verb, found.analysis)


def slot_part(found: Occurrence, slot: Slot) -> Tree | None:
    """The words in a slot: those that a trace stands for, and of a PP the preposition's object."""
    words = found.object_of(slot)
    while words is not None and words.cat == "PP" and (inner := child(words, "NP", "PP", "S", "SBAR", "ADJP")):
        words = found.analysis.traces.referent(inner)
    return words


def argument_parts(found: Occurrence, count: int) -> list[Tree | None]:
    """In the order of the tree. A fixed noun counts, and a particle does not."""
    slots = [s for s in found.slots if s.status in ARGUMENTS or (s.status is Status.COANCHOR and s.node.cat == "NP")]
    return [*(slot_part(found, slot) for slot in slots), *[None] * count][:count]


def describe(found: Occurrence, node: Tree | None) -> Description:
    if node is None or node.start == node.end:
        return NOTHING
    values = _properties(node, found.analysis.sentence.tokens)
    return values + NOTHING[len(values) :]


def cells_of(parts: Iterable[str], descriptions: Iterable[Description]) -> Row:
    described = zip(parts, descriptions, strict=False)
    return {name: value for part, values in described for name, value in zip(columns_of(part), values, strict=True)}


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
    return (*shared, int(is_pronoun), int(is_definite), "plural" if is_series else _number(head), person)


def _is_definite(head: Tree, before: list[Tree]) -> bool:
    """The first determiner decides. Without one, a name is definite."""
    for word in before:
        if word.cat in ("PRP$", "POS", "WP$") or word.low in ("the", *_DEMONSTRATIVES):
            return True
        if word.cat == "DT" and word.low not in ("all", "both") and not any(each.cat == "POS" for each in before):
            return False
    return head.cat in ("NNP", "NNPS")


def _number(head: Tree) -> str | None:
    """*You* and *who* do not show theirs."""
    if head.cat in ("NNS", "NNPS") or (head.cat != "NNP" and head.low in _PLURALS):
        return "plural"
    if head.cat == "CD":
        return "singular" if head.low in ("one", "1") else "plural"
    return "singular" if head.cat in ("NN", "NNP") or head.low in _SINGULARS else None
