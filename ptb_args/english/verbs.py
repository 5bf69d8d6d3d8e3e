"""Finds the main verbs of a sentence, each with its clause, its voice and the phrases that follow it."""

from dataclasses import dataclass
from operator import attrgetter

from ptb_args.english.lemmas import BE, DO, GET, HAVE, verb_lemma
from ptb_args.english.phrases import VERBAL, is_dependent
from ptb_args.english.voice import is_passive
from ptb_args.treebank.labels import CONJUNCTIONS, VERB_TAGS
from ptb_args.treebank.tree import Sentence, Tree

AUXILIARIES = BE | HAVE | DO | GET
VERB_HOSTS = frozenset({"VP", "SQ", "SINV"})
_BETWEEN_VERBS = CONJUNCTIONS | {",", "HYPH", "SYM", "ADVP", "RB", "``", "''", "-LRB-"}


@dataclass(slots=True, eq=False)
class Verb:
    token: Tree
    lemma: str
    phrase: Tree  # The VP, or the SQ of "Is it late?".
    top: Tree  # The highest VP of the chain of auxiliaries and conjuncts.
    auxiliary: Tree | None  # The nearest one.
    siblings: list[Tree]  # What follows it, with what coordinated VPs share; punctuation too.
    passive: bool = False
    pos: str = "verb"  # Nouns and adjectives with frames are held in the same way.
    holder: Tree | None = None  # A noun's possessor, or what an adjective is said of.

    @property
    def clause(self) -> Tree | None:
        return self.top.parent if self.top.cat in ("VP", "UCP") else self.top

    def dependents(self) -> list[Tree]:
        return [node for node in self.siblings if is_dependent(node)]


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
    chain = chains.get(phrase) or _Chain(phrase, None, [])
    children = phrase.children
    if children and children[0].word and children[0].cat in VERB_TAGS and _is_simple(children):
        verbs.append(_verb(children[0], phrase, chain.top, chain.auxiliary, children[1:] + chain.shared))
        return
    if (
        len(children) == 2
        and children[1].cat == "VP"
        and (children[0].cat in ("MD", "TO") or _is_auxiliary(children[0]))
    ):
        chains[children[1]] = _Chain(chain.top, children[0], chain.shared)
        return
    words: list[int] = []
    inner: list[int] = []
    auxiliary = chain.auxiliary
    for i, child in enumerate(children):
        if child.cat in VERB_TAGS:
            words.append(i)
        elif child.cat == "VP" or (child.cat == "UCP" and any(c.cat == "VP" for c in child.children)):
            inner.append(i)
        elif child.cat in ("MD", "TO"):
            auxiliary = child
    if not words and not inner and phrase.cat == "VP" and auxiliary is chain.auxiliary:
        words = _mistagged_verb(children)
    main = []
    for i in words:
        if inner and children[i].low in AUXILIARIES and _supports(children, i, inner):
            auxiliary = children[i]
        elif children[i].word:
            main.append(i)
    if inner:
        shared = children[inner[-1] + 1 :] + chain.shared if len(inner) > 1 or not words else chain.shared
        for i in inner:
            # A main verb's own VP, as in "stopped using it", has no auxiliary and shares nothing.
            governed = bool(main) and main[0] < i and children[i - 1].cat not in CONJUNCTIONS
            if children[i].cat == "UCP" and main:
                chains[children[i]] = _Chain(chain.top, children[main[0]], [])
            else:
                chains[children[i]] = _Chain(chain.top, None, []) if governed else _Chain(chain.top, auxiliary, shared)
    siblings: list[Tree] = []
    end = len(children)
    for i in reversed(main):
        # Coordinated verbs share what follows the last of them.
        if end == len(children) or not all(child.cat in _BETWEEN_VERBS for child in children[i + 1 : end]):
            siblings = children[i + 1 : end]
            if inner:
                siblings = _before_conjoined_phrase(siblings)
            siblings += chain.shared
        end = i
        verbs.append(_verb(children[i], phrase, chain.top, auxiliary, siblings))


def _is_auxiliary(word: Tree) -> bool:
    return word.cat in VERB_TAGS and word.low in AUXILIARIES


def _is_simple(children: list[Tree]) -> bool:
    """No other verb follows the first word, as in most VPs."""
    for child in children[1:]:  # noqa: SIM110 (twice as fast as a generator, on a hot path)
        if child.cat in VERBAL or child.cat == "UCP":
            return False
    return True


def _verb(token: Tree, phrase: Tree, top: Tree, auxiliary: Tree | None, siblings: list[Tree]) -> Verb:
    verb = Verb(token, verb_lemma(token), phrase, top, auxiliary, siblings)
    verb.passive = is_passive(verb)
    return verb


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
