"""A verb's group: the verb with its auxiliaries and negation, which coordinated verbs share.

In *could not have been mended and sold*, each of the two verbs has the auxiliaries *could*, *have* and *been*, and is
negated. We find them by climbing from the verb through the VPs above it, until another main verb or the clause begins.
"""

from collections.abc import Container
from typing import NamedTuple

from ptb_args.core.english.lemmas import BE, BE_OR_HAVE, GET, HAVE, MARGINAL_MODALS, lemma
from ptb_args.core.english.phrases import Predicator, first_word
from ptb_args.core.limits import NEAR
from ptb_args.core.treebank.labels import CLAUSES, CONJUNCTIONS, VERB_TAGS
from ptb_args.core.treebank.tree import Tree

_NEGATIONS = frozenset({"not", "n't", "nt", "n", "never"})
_PARTICIPLE_TAGS = ("VBN", "VBD")  # After *have*, a word with the tag of the past tense is a participle.


class VerbGroup(NamedTuple):
    verb: Predicator
    auxiliaries: list[Tree]  # From left to right, with any modal and *to*.
    is_negated: bool
    phrase: Tree  # The highest VP that holds only this group and its conjuncts, or the SQ of a question.
    better: Tree | None = None  # The second word of the modal *had better*.

    @property
    def first(self) -> Tree:
        return self.auxiliaries[0] if self.auxiliaries else self.verb.token

    def _pairs(self) -> list[tuple[Tree, Tree]]:
        """Each auxiliary with the verb after it."""
        return list(zip(self.auxiliaries, [*self.auxiliaries[1:], self.verb.token], strict=False))

    def _is_have(self, word: Tree, following: Tree) -> bool:
        """*'s*, *ain't* and *'d* stand for other auxiliaries too."""
        if self.better is not None and word is self.first:
            return False
        if word.low in BE_OR_HAVE:
            is_passive = following is self.verb.token and self.verb.passive
            return following.cat in _PARTICIPLE_TAGS and not is_passive
        if word.cat == "MD" or word.low in ("'d", "d"):
            return word.low in HAVE and following.cat in _PARTICIPLE_TAGS
        return word.low in HAVE

    @property
    def modal(self) -> str | None:
        if self.better is not None:
            return "had better"
        modals = (word for word, after in self._pairs() if _is_modal(word) and not self._is_have(word, after))
        return next((MARGINAL_MODALS.get(word.low) or lemma(word.word, "MD") for word in modals), None)

    def written_auxiliaries(self) -> list[str]:
        words = [word.low for word in self.auxiliaries if word.cat != "TO"]
        return [words[0], self.better.low, *words[1:]] if self.better else words

    @property
    def is_perfect(self) -> bool:
        return any(self._is_have(word, following) for word, following in self._pairs())

    @property
    def is_progressive(self) -> bool:
        return any(word.low in BE and following.cat == "VBG" for word, following in self._pairs())

    @property
    def passive_auxiliary(self) -> str | None:
        nearest = self.auxiliaries[-1].low if self.auxiliaries and self.verb.passive else None
        if nearest in GET:
            return "get"
        return "be" if nearest in BE else None


def _is_modal(word: Tree) -> bool:
    return word.cat == "MD" or word.low in ("'d", "d", "'ll") or word.low in MARGINAL_MODALS


def group_of_verb(verb: Predicator, main_verbs: Container[Tree], tokens: list[Tree]) -> VerbGroup:
    """`main_verbs` has the tokens of all the sentence's main verbs."""
    levels = [_own_sisters(verb.phrase, verb.token, main_verbs)]  # What stands before the verb, from the inside out.
    phrase = verb.phrase
    while phrase is not verb.top and (above := phrase.parent) is not None and not _governs(above, phrase, main_verbs):
        levels.append(_own_sisters(above, phrase, main_verbs))
        phrase = above
    is_whole = phrase is verb.top
    if is_whole and (clause := phrase.parent) and (above := clause.parent) and _is_under_ought(clause, above):
        levels += [_own_sisters(clause, phrase, main_verbs), _own_sisters(above, clause, main_verbs)]
        phrase = above
    before = [each for level in reversed(levels) for each in level]
    auxiliaries = [word for word in before if word.cat in VERB_TAGS or word.cat in ("MD", "TO")]
    better = _better_after_had(auxiliaries, before, verb)
    # A negation may also stand before the whole VP, as in: she *never* rows; she tried *not* to row.
    if is_whole and phrase.cat not in CLAUSES and phrase.parent and phrase.parent.cat in CLAUSES:
        before = [each for each in phrase.parent.children[:NEAR] if each.end <= phrase.start] + before
    is_negated = any(_is_negation(each, tokens) for each in _after_but(before)) or _is_negated_afterwards(verb, tokens)
    return VerbGroup(verb, auxiliaries, is_negated, phrase, better)


def _is_under_ought(clause: Tree, above: Tree) -> bool:
    """Treebanks give *ought* a clause of its own, as they do to *want*."""
    return clause.cat == "S" and any(each.low == "ought" and each.cat == "MD" for each in above.children[:NEAR])


def _better_after_had(auxiliaries: list[Tree], before: list[Tree], verb: Predicator) -> Tree | None:
    """You had *better* leave; but not: she had better understood it."""
    if not auxiliaries or auxiliaries[0].low not in ("had", "'d", "d"):
        return None
    following = auxiliaries[1] if len(auxiliaries) > 1 else verb.token
    if following.cat not in ("VB", "VBP"):
        return None
    return next((word for word in map(first_word, before) if word.low in ("better", "best")), None)


def _after_but(before: list[Tree]) -> list[Tree]:
    """A negation does not reach past *but*: she is not sleeping but reading."""
    contrasts = [n for n, each in enumerate(before) if each.cat in CONJUNCTIONS and first_word(each).low == "but"]
    return before[contrasts[-1] :] if contrasts else before


def _governs(above: Tree, phrase: Tree, main_verbs: Container[Tree]) -> bool:
    """Whether the VP is the complement of a main verb beside it, as in: stopped *rowing*."""
    for each in reversed([each for each in above.children[:NEAR] if each.end <= phrase.start]):
        if each.cat in CONJUNCTIONS:
            return False
        if each in main_verbs:
            return True
    return False


def _own_sisters(parent: Tree, node: Tree, main_verbs: Container[Tree]) -> list[Tree]:
    """What precedes the node and belongs to it: all before the first conjunct, and all after the last one before it."""
    shared: list[Tree] = []
    own: list[Tree] = []
    has_conjunct = False
    for each in parent.children[:NEAR]:
        if each is node:
            break
        if each.cat == "VP" or each in main_verbs:
            has_conjunct, own = True, []
        else:
            (own if has_conjunct else shared).append(each)
    return shared + own


def _is_negation(node: Tree, tokens: list[Tree]) -> bool:
    """*Not only* denies nothing, and in *not always* the negation belongs to the verb all the same."""
    if node.start == node.end or not (node.word or node.cat in ("ADVP", "CONJP")):
        return False
    for word in tokens[node.start : min(node.end, node.start + NEAR)]:
        if word.low in _NEGATIONS and word.cat != "CC":
            return not any(following.low == "only" for following in tokens[word.end : word.end + 1])
    return False


def _is_negated_afterwards(verb: Predicator, tokens: list[Tree]) -> bool:
    """*Be* and *have* take their negation after them, also as main verbs: it was*n't* late; is it *not* late?"""
    if verb.lemma not in ("be", "have", "do"):
        return False
    for node in verb.siblings[:NEAR]:
        if node.start == node.end or "SBJ" in node.label.tags or first_word(node).cat == "EX":
            continue
        if node.cat in CLAUSES or node.cat == "VP":
            return False
        if _is_negation(node, tokens) or _is_negation(first_word(node), tokens):
            return True
        if node.cat not in ("ADVP", "RB", "DT", ",", "PRN", "INTJ") or "PRD" in node.label.tags:
            return False
    return False
