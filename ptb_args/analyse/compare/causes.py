"""Why one side has an argument and the other has not."""

from ptb_args.analyse.compare.results import Cause
from ptb_args.analyse.compare.sides import FramePhrase, FramesSide, PredPattSide, covers
from ptb_args.analyse.frames.results import Status
from ptb_args.analyse.predpatt.state import Arg, State
from ptb_args.core.treebank.traces import Traces, trace_kind
from ptb_args.core.treebank.tree import Tree

_BORROWED = frozenset({"borrow_subject", "borrow_object", "cut_borrow"})
_MODIFIERS = frozenset({"advcl", "acl", "acl:relcl", "dep", "parataxis", "appos", "advmod", "nmod", "nmod:tmod"})


def top_word(state: State, words: Tree) -> int:
    """The word, from 1, by which a phrase hangs in the dependency tree."""
    outside = (n for n in range(words.start + 1, words.end + 1) if not words.start < state.heads[n] <= words.end)
    return max(outside, key=lambda n: (state.relations[n] != "punct", len(state.children[n])))


def why_frames_only(phrase: FramePhrase, ours: FramesSide, theirs: PredPattSide, state: State) -> Cause:
    node, verb = phrase.node, ours.verb
    word = top_word(state, phrase.words)
    if state.relations[word] == "expl" or (
        node is ours.subject and node and node.start < node.end and node is not phrase.words
    ):
        return Cause.EXPLETIVE
    kind = trace_kind(node) if node else "*T*"
    if kind in ("*", "*PRO*") and node is not ours.subject:
        # A passive's object is wherever its subject is.
        kind = trace_kind(ours.subject) if ours.subject else "*T*"
    if kind in ("*T*", "*ICH*"):
        return Cause.LONG_DISTANCE_TRACE
    if kind in ("*", "*PRO*") or (kind and phrase.pronoun and phrase.pronoun.cat.startswith("WH")):
        return Cause.CONTROL_OR_RAISING
    if phrase.words.cat == "S" and any("PRD" in child.label.tags for child in phrase.words.children):
        return Cause.SMALL_CLAUSE
    if word in theirs.first.words:
        return Cause.INSIDE_PREDICATE
    if kind == "*RNR*" or _is_conjunct(state, theirs.first.root, word):
        return Cause.COORDINATION
    clause = verb.clause
    if phrase.words.end <= verb.token.start and clause and clause.parent and clause.parent.cat == "VP":
        return Cause.SMALL_CLAUSE
    return Cause.TAKEN_FOR_MODIFIER if state.relations[word] in _MODIFIERS else Cause.OTHER


def _is_conjunct(state: State, predicate: int, word: int) -> bool:
    """The word hangs on another conjunct of the predicate."""
    governor = state.heads[word]
    if state.relations[predicate] == "conj":
        return governor != predicate
    return state.relations[governor] == "conj" and state.heads[governor] == predicate


def why_predpatt_only(arg: Arg, around: FramePhrase | None, ours: FramesSide, state: State, traces: Traces) -> Cause:
    token, verb = arg.root - 1, ours.verb
    if around is not None:
        if around.status in (Status.ADJUNCT, Status.COANCHOR):
            return Cause.ADJUNCT if around.status is Status.ADJUNCT else Cause.COANCHOR
        is_its_subject = any("SBJ" in child.label.tags and covers(child, token) for child in around.words.children[:20])
        return Cause.SMALL_CLAUSE if around.words.cat == "S" and is_its_subject else Cause.PART_OF_ARGUMENT
    if covers(ours.subject, token):
        return Cause.EXPLETIVE
    if "relative_clause" in arg.rules:
        # A clause such as "the plan to leave" has no gap for its noun; PredPatt guesses a subject.
        return (
            Cause.CONTROL_OR_RAISING
            if verb.clause and verb.clause.parent and verb.clause.parent.cat != "SBAR"
            else Cause.LONG_DISTANCE_TRACE
        )
    if not _BORROWED.isdisjoint(arg.rules):
        return Cause.COORDINATION if state.relations[verb.token.end] == "conj" else Cause.CONTROL_OR_RAISING
    holder = _highest_without(verb.token, token)
    if holder is None:
        return Cause.OTHER
    if holder.cat.startswith("WH") or traces.understood_at(holder) or holder.label.index is not None:
        return Cause.LONG_DISTANCE_TRACE
    if holder.cat == "VP" or (
        holder.cat == "S" and holder.parent and any(c.cat == "CC" for c in holder.parent.children[:20])
    ):
        return Cause.COORDINATION
    return Cause.ADJUNCT if "SBJ" not in holder.label.tags else Cause.OTHER


def _highest_without(verb: Tree, token: int) -> Tree | None:
    """The largest phrase that holds a token but not the verb."""
    node: Tree | None = verb
    while node is not None and not covers(node, token):
        node = node.parent
    return next((child for child in node.children if covers(child, token)), None) if node else None
