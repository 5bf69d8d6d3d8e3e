"""Stage 5: an instance for each combination of conjuncts, and the cleaning up."""

from dataclasses import replace
from itertools import product
from operator import attrgetter

from ptb_args.analyse.predpatt.state import Arg, Pred, PredicateType, State
from ptb_args.analyse.predpatt.wording import argument_words
from ptb_args.core.errors import InputError
from ptb_args.core.limits import MAX_INSTANCES

_TRIVIAL = frozenset({"mark", "cc", "punct"})
_RELATIVE_PRONOUNS = frozenset({"that", "which", "who"})


def expand(state: State, pred: Pred) -> list[Pred]:
    if not state.options.resolve_conj or pred.type is PredicateType.AMOD:
        # A flaw kept from the original: what is borrowed from a later predicate has no words yet, and is lost.
        pred.args = [arg for arg in pred.args if (arg.lender or arg).unstripped]
        return [pred] if pred.args else []
    strip(state, pred)
    choices, count, taken = [], 1, set(pred.words)
    for arg in pred.args:
        if arg.lender is None:
            strip(state, arg)
        if arg.lender or arg.words:
            choices.append(sorted([arg, *_conjuncts(state, pred, arg, taken)], key=attrgetter("root")))
            count *= len(choices[-1])
            if count > MAX_INSTANCES:
                raise InputError(
                    f"the conjunctions of {state.forms[pred.root]!r} multiply past the limit of {MAX_INSTANCES:,} "
                    "instances of one predicate; leave out --resolve-conj, or split the sentence"
                )
    # The first argument varies fastest.
    return [replace(pred, args=list(reversed(args))) for args in product(*reversed(choices)) if args]


def _conjuncts(state: State, pred: Pred, arg: Arg, taken: set[int]) -> list[Arg]:
    """She sells cod and *ling* (m)."""
    if arg.relation in ("ccomp", "csubj"):
        return []
    conjuncts = [Arg(word, "conj", ["m"]) for word in state.children[arg.root] if state.relations[word] == "conj"]
    for conjunct in conjuncts:
        argument_words(state, pred, conjunct, taken)
    return conjuncts


def clean_up(state: State, instances: list[Pred]) -> list[Pred]:
    kept = []
    for pred in instances:
        for arg in pred.args:
            if arg.lender is not None:
                arg.words = arg.lender.unstripped
            if state.options.use_traces:
                # The original looks for the pronoun before stripping, and so misses "which ,".
                strip(state, arg)
        if pred.took_governor:
            pred.args = [arg for arg in pred.args if not _is_relative_pronoun(state, arg)]
        pred.args = sorted(map(_copy, pred.args), key=attrgetter("root")) if state.options.resolve_conj else pred.args
        complete = strip(state, pred)
        for arg in pred.args:
            complete = strip(state, arg) and complete
        if complete and (pred.type is not PredicateType.POSS or len(pred.args) == 2):
            kept.append(pred)
    return kept


def _copy(arg: Arg) -> Arg:
    """Instances share their arguments until now."""
    return Arg(arg.root, arg.relation, arg.rules[:], arg.words, from_trace=arg.from_trace)


def _is_relative_pronoun(state: State, arg: Arg) -> bool:
    return len(arg.words) == 1 and state.forms[arg.words[0]] in _RELATIVE_PRONOUNS


def strip(state: State, phrase: Pred | Arg) -> bool:
    """Puts the words in order and trims markers, conjunctions and punctuation (u). False if none are left."""
    phrase.words = words = sorted(phrase.words)
    relations = state.relations
    if state.options.big_args or not state.options.strip or _TRIVIAL.isdisjoint(map(relations.__getitem__, words)):
        return bool(words)
    start, end = 0, len(words)
    while start < end and relations[words[start]] in _TRIVIAL:
        # An argument keeps the "to" of "to row".
        if isinstance(phrase, Arg) and relations[words[start]] == "mark" and start + 1 < end:
            if state.tags[words[start + 1]] == "VERB":
                break
        start += 1
    while start < end and relations[words[end - 1]] in _TRIVIAL:
        end -= 1
    phrase.words = [
        words[i] for i in range(start, end) if relations[words[i]] != "punct" or relations[words[i + 1]] != "punct"
    ]
    if len(phrase.words) < len(words):
        phrase.rules.append("u")
    return bool(phrase.words)
