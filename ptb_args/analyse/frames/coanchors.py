"""The words that a verb selects: prepositions, particles, adverbs and fixed phrases."""

from ptb_args.core.limits import NEAR
from ptb_args.core.treebank.heads import head_word
from ptb_args.core.treebank.labels import CONJUNCTIONS, PUNCTUATION
from ptb_args.core.treebank.tree import Tree, unescape

PARTICLES = frozenset(
    "aboard about across ahead along apart around aside away back behind by down forth forward in off on out over "
    "past through together up".split()
)
_PREPOSITION_TAGS = frozenset({"IN", "TO", "RP", "VBG", "VBN"})
# Adverbs and adjectives that begin a preposition, unlike the "just" of "just before".
_FIRST_WORDS = PARTICLES | frozenset(
    "because close contrary due instead near next prior rather regardless such".split()
)
WITH_A_NOUN = frozenset(
    {
        *("by means of", "by way of", "in addition to", "in case of", "in charge of", "in exchange for"),
        *("in favor of", "in favour of", "in front of", "in lieu of", "in line with", "in place of"),
        *("in response to", "in spite of", "in terms of", "on behalf of", "on top of", "with respect to"),
    }
)
_BEFORE_A_NOUN = frozenset(words.split()[0] for words in WITH_A_NOUN)


def is_particle(node: Tree) -> bool:
    """A lone RP wherever it stands, or such a word straight under the VP."""
    if node.word:
        return node.cat == "RP" or (node.cat in ("IN", "RB") and node.low in PARTICLES)
    return len(node.children) == 1 and node.children[0].cat == "RP"


def prepositions(phrase: Tree) -> list[str]:
    """Mostly one, perhaps of several words. `from May to June` and `to and from Leeds` have two."""
    kids = phrase.children
    if len(kids) == 2 and kids[0].cat in ("IN", "TO") and kids[1].cat == "NP" and kids[0].low not in _BEFORE_A_NOUN:
        return [unescape(kids[0].low)] if kids[0].word else []
    found: list[str] = []
    stack = [(phrase, "")]
    while stack:
        node, words = stack.pop()
        inner = []
        for child in node.children:
            if child.word and (child.cat in _PREPOSITION_TAGS or child.low in _FIRST_WORDS):
                words = f"{words} {unescape(child.low)}".lstrip()
            elif child.cat in CONJUNCTIONS and words:
                found.append(words)
                words = ""
            elif child.cat in ("PP", "WHPP"):
                inner.append(child)
            elif words and not inner and child.cat not in PUNCTUATION:
                words = _with_noun(words, child)
                break
        if inner:
            stack += [(child, words) for child in reversed(inner[:1] if words else inner)]
        elif words:
            found.append(words)
        elif others := [c for c in node.children[:NEAR] if c.word and c.start < c.end and c.cat not in PUNCTUATION]:
            # A preposition with an adjective's or adverb's tag stands last, after any modifier: well *above*.
            found.append(unescape(others[-1].low))
    # "More from habit than from need" selects one preposition.
    return list(dict.fromkeys(found[:1] + [words for words in found[1:] if not words.startswith("than")]))


def _with_noun(preposition: str, noun_phrase: Tree) -> str:
    """`in (NP (NP front) (PP of ...))` is one preposition."""
    parts = noun_phrase.children
    if len(parts) == 2 and parts[1].cat == "PP" and parts[0].end - parts[0].start == 1 and parts[1].children:
        whole = f"{preposition} {head_word(parts[0]).low} {parts[1].children[0].low}"
        if whole in WITH_A_NOUN:
            return whole
    return preposition


def selected_words(phrase: Tree) -> list[str]:
    """A fixed phrase whole (`hand in hand`); otherwise the head (`far AWAY from home`, `full ADVANTAGE`)."""
    if phrase.start == phrase.end:
        return []
    if phrase.cat == "NP" and phrase.children[0].cat == "NP" and not _is_fixed_adverb(phrase):
        phrase = phrase.children[0]
    if phrase.cat == "PRT" or _is_fixed_adverb(phrase):
        words = [
            node.low for node in phrase.walk() if node.word and node.start < node.end and node.cat not in PUNCTUATION
        ]
        return [unescape(" ".join(words))] if words else []
    particle = next((child for child in phrase.children if child.low in PARTICLES and phrase.cat != "NP"), None)
    return [unescape((particle or head_word(phrase)).low)]


def _is_fixed_adverb(phrase: Tree) -> bool:
    """Back and forth, hand in hand."""
    if phrase.end - phrase.start != 3:
        return False
    first, middle, last = [node for node in phrase.walk() if node.word and node.start < node.end]
    is_pair = first.low == last.low if len(phrase.children) < 3 else first.cat == last.cat
    return is_pair and middle.cat in ("CC", "IN", "TO")
