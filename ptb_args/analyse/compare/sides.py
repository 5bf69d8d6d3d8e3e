"""Each analysis of one verb, reduced to what pairing needs. Tokens count from 0."""

from bisect import bisect_right
from collections import defaultdict
from dataclasses import dataclass, field

from ptb_args.analyse.frames.analysis import Analysis
from ptb_args.analyse.frames.places import SUBJECT, subject_words
from ptb_args.analyse.frames.results import Status
from ptb_args.analyse.frames.slots import Slot
from ptb_args.analyse.predpatt.pipeline import Extraction
from ptb_args.analyse.predpatt.state import SUBJECTS, Arg, Pred
from ptb_args.core.english.phrases import Predicator
from ptb_args.core.treebank.tree import Tree

SELECTED = (Status.COMPULSORY, Status.OPTIONAL, Status.AGENT)
_AUXILIARY = ("cop", "aux", "auxpass")


@dataclass(frozen=True, slots=True, eq=False)
class FramePhrase:
    """A dependent in the frames' analysis."""

    node: Tree | None  # In its canonical position.
    words: Tree
    pronoun: Tree | None  # The relative pronoun that stands for the same words.
    status: Status
    function: str | None


def covers(node: Tree | None, token: int) -> bool:
    return node is not None and node.start <= token < node.end


class FramesSide:
    def __init__(self, verb: Predicator, slots: list[Slot], analysis: Analysis) -> None:
        self.verb = verb
        self.subject = subject = analysis.subject(verb)
        found: dict[Tree, FramePhrase] = {}
        if words := subject_words(verb, analysis):
            pronoun = subject and analysis.traces.antecedent(subject)
            expletive = subject is not None and subject.start < subject.end
            found[words] = FramePhrase(subject, words, None if expletive else pronoun, Status.COMPULSORY, SUBJECT)
        for slot in slots:
            # A passive's subject and the trace of its object are one argument, with the object's function.
            if words := analysis.traces.referent(slot.node):
                found[words] = FramePhrase(slot.node, words, slot.filler, slot.status, slot.row.function)
        self.phrases = list(found.values())
        in_place = [each for each in self.phrases if each.words is each.node]
        self._in_place = sorted(in_place, key=lambda each: each.words.start)
        self._moved = [each for each in self.phrases if each.words is not each.node]

    def phrase_at(self, token: int) -> FramePhrase | None:
        """The smallest that covers a token."""
        after = bisect_right(self._in_place, token, key=lambda each: each.words.start)
        near = [*self._in_place[max(0, after - 1) : after], *self._moved[:50]]
        covering = [each for each in near if covers(each.words, token) or covers(each.pronoun, token)]
        # A quotation around its own verb of saying does not hold that verb's modifiers.
        clause = self.verb.clause
        covering = [
            each for each in covering if not (covers(each.words, self.verb.token.start) and covers(clause, token))
        ]
        return min(covering, key=lambda each: each.words.end - each.words.start, default=None)


@dataclass(slots=True)
class PredPattSide:
    """The instances of the predicate that holds a verb."""

    first: Pred
    args: dict[int, Arg] = field(default_factory=dict)
    # The subject of the predicate that an xcomp was merged into: it may pair, but is no surplus here.
    shared: dict[int, Arg] = field(default_factory=dict)
    # The xcomps and the predicative that are part of the predicate itself.
    absorbed: list[int] = field(default_factory=list)


def predpatt_sides(found: Extraction, verbs: list[int]) -> dict[int, PredPattSide]:
    """By the verb's token or, for a predicate without a verb, by its root."""
    state = found.state
    by_root: dict[int, PredPattSide] = {}
    for pred in found.instances:
        side = by_root.setdefault(pred.root, PredPattSide(pred))
        for arg in pred.args:
            side.args.setdefault(arg.root - 1, arg)
    tokens: defaultdict[int, list[int]] = defaultdict(list)
    main = set(verbs)
    for verb in verbs:
        governor = state.heads[verb + 1]
        # PredPatt's predicate is the complement of a copula.
        is_copula = state.relations[verb + 1] in _AUXILIARY and verb + 1 not in by_root
        tokens[governor if is_copula else verb + 1].append(verb)
    sides = {root - 1: side for root, side in by_root.items() if root not in tokens}
    for root, own in tokens.items():
        holder = by_root.get(root) or _merged(found, root, by_root)
        if holder is not None:
            # If the complement is itself a verb, as in "the plan is to leave", the arguments are its own.
            own_args = {} if root - 1 in main else holder.args
            of_copula = PredPattSide(holder.first, own_args, holder.args | holder.shared, [root - 1])
            sides |= {verb: holder if verb + 1 == root else of_copula for verb in own}
    if not state.options.cut:
        _note_absorbed(found, sides, tokens)
    return sides


def _merged(found: Extraction, root: int, by_root: dict[int, PredPattSide]) -> PredPattSide | None:
    """A merged xcomp takes back the arguments that hang on it."""
    state = found.state
    top = state.top(root) if state.relations[root] == "xcomp" and not state.options.cut else None
    host = by_root.get(top.root) if top else None
    if host is None:
        return None
    own = [word - 1 for word in state.children[root] if word - 1 in host.args]
    shared = {word: arg for word, arg in host.args.items() if arg.relation in SUBJECTS or arg.relation == "dobj"}
    return PredPattSide(host.first, {word: host.args.pop(word) for word in own}, shared)


def _note_absorbed(found: Extraction, sides: dict[int, PredPattSide], tokens: dict[int, list[int]]) -> None:
    state = found.state
    for word, relation in enumerate(state.relations):
        if relation == "xcomp":
            for verb in tokens.get(state.heads[word], ()):
                if verb in sides:
                    sides[verb].absorbed.append(word - 1)
