"""The five stages, in order."""

from dataclasses import dataclass
from operator import attrgetter

from ptb_args.analyse.predpatt.expansion import clean_up, expand
from ptb_args.analyse.predpatt.resolution import add_understood_arguments, resolve
from ptb_args.analyse.predpatt.roots import find_arguments, find_predicates
from ptb_args.analyse.predpatt.state import Pred, PredPattOptions, State
from ptb_args.analyse.predpatt.wording import argument_words, complete_conjunct, predicate_words, simplify
from ptb_args.core.dependencies import Dependencies


@dataclass(frozen=True, slots=True)
class Extraction:
    parse: Dependencies
    state: State
    predicates: list[Pred]  # Before expansion, also those without arguments.
    instances: list[Pred]


def run_predpatt(parse: Dependencies, options: PredPattOptions) -> Extraction:
    state = State(parse, options)
    find_predicates(state)
    for pred in state.preds.values():
        find_arguments(state, pred)
    add_understood_arguments(state)
    predicates = resolve(state)
    return Extraction(parse, state, predicates, clean_up(state, _phrases_and_instances(state, predicates)))


def _phrases_and_instances(state: State, predicates: list[Pred]) -> list[Pred]:
    """The original expands each predicate before it looks at the next, and what it prints depends on that."""
    surviving = {pred.root for pred in predicates}
    instances = []
    for pred in predicates:
        pred.args.sort(key=attrgetter("root"))
    for pred in predicates:
        _find_words(state, pred, surviving)
        if not state.options.use_traces:
            instances += expand(state, pred)
    if state.options.use_traces:
        instances = [instance for pred in predicates for instance in expand(state, pred)]
    return instances


def _find_words(state: State, pred: Pred, surviving: set[int]) -> None:
    predicate_words(state, pred, surviving)
    taken = set(pred.words)
    for arg in pred.args:
        if arg.lender is None:
            argument_words(state, pred, arg, taken)
    if state.options.simple:
        simplify(state, pred)
    if state.relations[pred.root] == "conj":
        complete_conjunct(state, pred)
