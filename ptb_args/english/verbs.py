"""Finds the main verbs of a sentence, each with its clause, its voice and the phrases that follow it."""

from collections.abc import Sequence
from dataclasses import dataclass
from operator import attrgetter

from ptb_args.english.lemmas import BE, CLITIC_S, DO, GET, HAVE, lemma, verb_lemma
from ptb_args.english.valency import is_intransitive
from ptb_args.english.wordlists import word_lists
from ptb_args.treebank.heads import head_word
from ptb_args.treebank.labels import CONJUNCTIONS, PUNCTUATION, VERB_TAGS
from ptb_args.treebank.traces import trace_kind
from ptb_args.treebank.tree import Sentence, Tree

AUXILIARIES = BE | HAVE | DO | GET
VERB_HOSTS = frozenset({"VP", "SQ", "SINV"})
# What may follow a verb without depending on it.
_NO_DEPENDENT = PUNCTUATION | CONJUNCTIONS | VERB_TAGS | {"CODE", "EDITED", "-DFL-", "RS", "-NONE-", "MD", "TO", "GW"}
_VERBAL = VERB_TAGS | {"TO", "MD", "VP"}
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


def is_dependent(node: Tree) -> bool:
    return node.cat not in _NO_DEPENDENT


@dataclass(slots=True)
class _Chain:
    """What a VP inherits from the VPs above it."""

    top: Tree
    auxiliary: Tree | None
    shared: list[Tree]


def find_verbs(sentence: Sentence) -> list[Verb]:
    verbs: list[Verb] = []
    chains: dict[Tree, _Chain] = {}
    taken_back: set[Tree] = set()
    for phrase in reversed(sentence.phrases):
        if (cat := phrase.cat) == "EDITED" or (taken_back and phrase.parent in taken_back):
            taken_back.add(phrase)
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
        if child.cat in _VERBAL or child.cat == "UCP":
            return False
    return True


def _verb(token: Tree, phrase: Tree, top: Tree, auxiliary: Tree | None, siblings: list[Tree]) -> Verb:
    verb = Verb(token, verb_lemma(token), phrase, top, auxiliary, siblings)
    verb.passive = token.cat in ("VBN", "VBD") and _is_passive(verb)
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


def _is_passive(verb: Verb) -> bool:
    if verb.lemma == "be":
        return False
    if verb.auxiliary is not None:
        if verb.auxiliary.low in CLITIC_S:
            return not means_has(verb.auxiliary, verb.token, verb.siblings)
        return verb.auxiliary.low in BE or verb.auxiliary.low in GET
    if any(node.cat == "NP" and trace_kind(node) == "*" for node in verb.siblings[:3]):
        return True
    return verb.token.cat == "VBN" and not _is_main_clause(verb.clause)


def means_has(clitic: Tree, participle: Tree, following: Sequence[Tree]) -> bool:
    """`'s` before a participle: it *'s* arrived, she *'s* sold it; but it 's sold, he 's called Bo."""
    if clitic.label.plain in ("HVS", "BES"):
        return clitic.label.plain == "HVS"
    verb, lists = verb_lemma(participle), word_lists()
    first = next((node for node in following[:4] if is_dependent(node) and node.cat not in ("PRT", "ADVP")), None)
    if first is not None and first.cat == "NP" and first.start == first.end:
        return trace_kind(first) != "*"
    if first is not None and first.cat == "NP" and not first.label.is_adverbial and not is_time(first):
        return verb not in ("call", "name", "title", "dub", "consider")
    if verb in ("be", "get", "have", "become", "begin", "try", "want") or participle.low == "done":
        return participle.low != "done" or _subject_word(clitic) in ("he", "she", "who")
    if first is not None and first.cat == "SBAR" and verb in lists["verb: saying"]:
        return _subject_word(clitic) != "it"
    if first is not None and first.cat == "PP" and first.children and first.children[-1].cat in ("IN", "TO"):
        return False
    return is_intransitive(verb) and (first is None or first.cat != "S" or verb in lists["verb: intransitive"])


def _subject_word(auxiliary: Tree) -> str:
    clause = auxiliary.parent
    while clause is not None and clause.cat == "VP":
        clause = clause.parent
    nouns = [child for child in clause.children[:9] if child.cat == "NP"] if clause else []
    return head_word(nouns[-1]).low if nouns else ""


def is_time(phrase: Tree) -> bool:
    word = head_word(phrase)
    return lemma(word.word, word.cat).lower() in word_lists()["noun: time"]


def _is_main_clause(clause: Tree | None) -> bool:
    """There a participle without an auxiliary is mostly a mistagged past tense."""
    if clause is None or clause.cat != "S" or not any(c.cat == "NP" and c.start < c.end for c in clause.children[:9]):
        return False
    return clause.parent is None or clause.parent.cat not in ("VP", "PP")


def first_verb_tag(node: Tree) -> str:
    """The tag of the first verb, modal or `to` of a VP or a clause; empty if there is none."""
    while True:
        for child in node.children:
            if child.cat in _VERBAL:
                break
        else:
            return ""
        if child.word:
            return child.cat
        node = child


def subject_of(clause: Tree | None) -> Tree | None:
    """The child that is tagged SBJ."""
    if clause is not None:
        for child in clause.children:
            if "SBJ" in child.label.tags:
                return child
    return None
