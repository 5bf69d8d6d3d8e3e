"""Finds the main verbs of a sentence, each with its clause, its voice and the phrases that follow it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from operator import attrgetter
from typing import Final, NamedTuple

from ptb_args.core.english.lemmas import BE, DO, GET, HAVE, MARGINAL_MODALS, verb_lemma
from ptb_args.core.english.phrases import VERBAL, Verb, first_verb_tag
from ptb_args.core.english.voice import is_passive
from ptb_args.core.english.wordlists import listed
from ptb_args.core.treebank.labels import CONJUNCTIONS, VERB_TAGS
from ptb_args.core.treebank.tree import Sentence, Tree

AUXILIARIES: Final = BE | HAVE | DO | GET
VERB_HOSTS: Final = frozenset({"VP", "SQ", "SINV"})
_BETWEEN_VERBS: Final = CONJUNCTIONS | {",", "HYPH", "SYM", "ADVP", "RB", "``", "''", "-LRB-"}
_COMPLICATIONS: Final = VERBAL | {"UCP"}
_NO_WORD: Final = re.compile(
    r"(?:[\W\d_]|-[LR][RSC]B-)*$|.*(?:://|\w@\w|www\.|\w\.(?:com|org|net|edu|gov|html?)\b)", re.I
)


def can_be_verb(word: str) -> bool:
    """Whatever its tag, a bullet, a number or an address is none."""
    return word.isalpha() or not _NO_WORD.match(word)


@dataclass(slots=True)
class _Chain:
    """What a VP inherits from the VPs above it."""

    top: Tree
    auxiliary: Tree | None
    shared: list[Tree]


def find_verbs(sentence: Sentence) -> list[Verb]:
    verbs: list[Verb] = []
    chains: dict[Tree, _Chain] = {}
    reparanda: set[Tree] = set()
    for phrase in reversed(sentence.phrases):
        if (cat := phrase.cat) == "EDITED" or (reparanda and phrase.parent in reparanda):
            reparanda.add(phrase)
        elif cat in VERB_HOSTS or (cat == "UCP" and phrase in chains):
            _visit(phrase, chains, verbs)
    verbs.sort(key=attrgetter("token.start"))
    return verbs


def _visit(phrase: Tree, chains: dict[Tree, _Chain], verbs: list[Verb]) -> None:
    """Adds the phrase's own verbs, and notes what the VPs in it inherit."""
    chain, children = chains.get(phrase) or _Chain(phrase, None, []), phrase.children
    if _is_simple(children):
        verbs.append(_verb(phrase, 0, chain.top, chain.auxiliary, children[1:] + chain.shared))
    elif len(children) == 2 and children[1].cat == "VP" and _is_auxiliary(children[0]):
        chains[children[1]] = _Chain(chain.top, children[0], chain.shared)
    else:
        parts = _parts_of(phrase, chain)
        chains.update(_inner_chains(children, parts, chain))
        verbs += _main_verbs(phrase, parts, chain)


def _is_simple(children: list[Tree]) -> bool:
    """One verb, and its dependents after it, as in most VPs."""
    if not (children and children[0].cat in VERB_TAGS and children[0].low.isalpha()):
        return False
    return _COMPLICATIONS.isdisjoint([child.cat for child in children[1:]])


def _is_auxiliary(word: Tree) -> bool:
    return word.cat in ("MD", "TO") or (word.cat in VERB_TAGS and word.low in AUXILIARIES)


class _Parts(NamedTuple):
    """Of a VP, by their positions."""

    main: list[int]
    inner: list[int]  # Its VPs.
    auxiliary: Tree | None
    has_verb: bool  # A main one, or a form of be, have, do or get.


def _parts_of(phrase: Tree, chain: _Chain) -> _Parts:
    children = phrase.children
    inner = [i for i, child in enumerate(children) if child.cat == "VP" or _is_mixed_series(child)]
    words = [i for i, child in enumerate(children) if child.cat in VERB_TAGS and not _is_prefix(children, i)]
    auxiliary = next((child for child in reversed(children) if child.cat in ("MD", "TO")), None)
    if phrase.cat == "VP" and not (words or inner or auxiliary):
        words = _mistagged_verb(children)
    main = []
    for i in words:
        if inner and _can_support(children[i], children[inner[0]]) and _supports(children, i, inner):
            auxiliary = children[i]
        elif can_be_verb(children[i].word):
            main.append(i)
    return _Parts(main, inner, auxiliary or chain.auxiliary, bool(words))


def _can_support(word: Tree, verb_phrase: Tree) -> bool:
    """*Need* and *dare* are modals before a bare infinitive: she need not come."""
    return word.low in AUXILIARIES or (word.low in MARGINAL_MODALS and first_verb_tag(verb_phrase) == "VB")


def _is_mixed_series(node: Tree) -> bool:
    """It is *old and falling apart*."""
    return node.cat == "UCP" and any(child.cat == "VP" for child in node.children)


def _inner_chains(children: list[Tree], parts: _Parts, chain: _Chain) -> Iterator[tuple[Tree, _Chain]]:
    main, inner = parts.main, parts.inner
    for i in inner:
        if main and children[i].cat == "UCP":
            yield children[i], _Chain(chain.top, children[main[0]], [])
        elif main and main[0] < i and children[i - 1].cat not in CONJUNCTIONS:
            yield children[i], _Chain(chain.top, None, [])  # A main verb's own VP: stopped *using it*.
        elif len(inner) > 1 or not parts.has_verb:
            yield children[i], _Chain(chain.top, parts.auxiliary, children[inner[-1] + 1 :] + chain.shared)
        else:
            yield children[i], _Chain(chain.top, parts.auxiliary, chain.shared)


def _main_verbs(phrase: Tree, parts: _Parts, chain: _Chain) -> Iterator[Verb]:
    """Coordinated verbs share what follows the last of them."""
    children, end = phrase.children, len(phrase.children)
    siblings: list[Tree] = []
    for i in reversed(parts.main):
        if end == len(children) or not all(child.cat in _BETWEEN_VERBS for child in children[i + 1 : end]):
            siblings = _before_conjoined_phrase(children[i + 1 : end]) + chain.shared
        yield (verb := _verb(phrase, i, chain.top, parts.auxiliary, siblings))
        end = i - len(verb.prefix)


def _is_prefix(children: list[Tree], position: int) -> bool:
    """Of the *dry* and the hyphen of *dry - clean*, which some sources tag as verbs too."""
    return any(_has_prefix(children, at) and children[at].cat in VERB_TAGS for at in (position + 1, position + 2))


def _has_prefix(children: list[Tree], position: int) -> bool:
    if not 2 <= position < len(children) or children[position - 1].low != "-":
        return False
    first, hyphen = children[position - 2 : position]
    is_joined = hyphen.cat == "HYPH" or hyphen.cat in VERB_TAGS or first.low in listed("prefixes")
    return is_joined and first.low.isalpha()


def _verb(phrase: Tree, position: int, top: Tree, auxiliary: Tree | None, siblings: list[Tree]) -> Verb:
    token = phrase.children[position]
    verb = Verb(token, verb_lemma(token), phrase, top, auxiliary, siblings)
    if position and _has_prefix(phrase.children, position):
        verb.prefix = tuple(phrase.children[position - 2 : position])
        if _is_part_of_verb(verb.prefix[0], token):
            verb.lemma = f"{verb.prefix[0].low}-{verb.lemma}"
    verb.passive = is_passive(verb)
    return verb


def _is_part_of_verb(first: Tree, verb: Tree) -> bool:
    """One can *hand-pick*, but not *well-know* or *Leeds-base*."""
    return verb.cat not in ("VBN", "VBG") or not (first.cat == "NNP" or first.low in listed("adverbs in compounds"))


def _mistagged_verb(children: list[Tree]) -> list[int]:
    """A VP that opens with a noun or an adjective, as in `(VP (NNS claims) ...)`, shows a slip in the tag."""
    first = children[0] if children else None
    return [0] if first and first.word and first.cat in ("NN", "NNS", "JJ", "POS") else []


def _supports(children: list[Tree], position: int, inner: list[int]) -> bool:
    """Whether a form of be, have, do or get is the auxiliary of a VP that follows it."""
    following = inner[-1] if inner[0] < position else inner[0]
    if following < position or children[following - 1].cat in CONJUNCTIONS:
        return False
    return children[following].cat == "VP" or "PRD" not in children[following].label.tags


def _before_conjoined_phrase(siblings: list[Tree]) -> list[Tree]:
    for i in range(1, len(siblings)):
        if siblings[i].cat == "VP" and siblings[i - 1].cat in CONJUNCTIONS:
            return siblings[: i - 1]
    return siblings
