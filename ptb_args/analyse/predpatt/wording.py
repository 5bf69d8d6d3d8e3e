"""Stage 4: the words of each predicate and argument."""

from collections.abc import Container

from ptb_args.analyse.predpatt.state import (
    ADJECTIVE_LIKE,
    CLAUSAL,
    NOMINAL_MODIFIERS,
    OBJECTS,
    SUBJECTS,
    Arg,
    Pred,
    PredicateType,
    State,
)

_NOT_IN_PREDICATE = frozenset("ccomp csubj advcl acl acl:relcl nmod:tmod parataxis appos dep".split())
_NOT_IF_SIMPLE = {"advmod": "q", "aux": "r"}
# If the argument is itself a clause's predicate, as `boat` in `it is a boat that leaks`.
_OF_A_CLAUSE = OBJECTS | CLAUSAL | frozenset("nsubj neg aux auxpass cop mark fixed advcl parataxis".split())
_COORDINATION = {"cc": "o5", "cc:preconj": "o5", "conj": "o6"}


def predicate_words(state: State, pred: Pred, surviving: Container[int]) -> None:
    pred.words = words = [pred.root]
    if pred.type is PredicateType.POSS:
        return
    relations, rules, simple = state.relations, pred.rules, state.options.simple
    arguments = {arg.root for arg in pred.args}
    for governor in words:
        for word in state.children[governor]:
            relation = relations[word]
            if word in arguments:
                rule = "n2"
            elif word in surviving and relation != "amod":
                rule = "n3"
            elif relation in _NOT_IN_PREDICATE:
                rule = "n4"
            elif relation in ("cc", "conj") and (governor == pred.root or relations[governor] == "xcomp"):
                rule = "n5"
            elif simple and relation in _NOT_IF_SIMPLE:
                rule = _NOT_IF_SIMPLE[relation]
            else:
                rule = "n1"
                words.append(word)
            rules.append(rule)
    if not simple:
        _add_prepositions(state, pred)


def _add_prepositions(state: State, pred: Pred) -> None:
    """`?a depends on ?b`"""
    modified = state.heads[pred.root] if state.relations[pred.root] in ADJECTIVE_LIKE else 0
    for arg in pred.args:
        if arg.root == modified or (arg.from_trace and not _keeps_preposition(state, arg)):
            continue
        for word in state.children[arg.root]:
            if state.relations[word] == "case":
                pred.words += state.subtree(word) if state.children[word] else (word,)
                pred.rules.append("n6")
                arg.rules.append("o2")
    # the farmer *to* whom we spoke
    if pronouns := state.pronouns_of(pred):
        pred.words = [word for word in pred.words if word not in pronouns]


def _keeps_preposition(state: State, arg: Arg) -> bool:
    """A fronted PP brings its own; the preposition of a controller or a modified noun belongs elsewhere."""
    return arg.relation == "nmod" and not any(state.relations[w].startswith("acl") for w in state.children[arg.root])


def argument_words(state: State, pred: Pred, arg: Arg, taken: Container[int]) -> None:
    """`taken` holds the predicate's words."""
    root, options, relations = arg.root, state.options, state.relations
    arg.words = arg.unstripped = words = state.subtree(root) if options.big_args else [root]
    if options.big_args or not state.children[root]:
        return
    inner = state.branch_towards(root, pred.root) if arg.from_trace else 0
    is_governor = root == state.heads[pred.root] or bool(inner and arg.relation != "ccomp")
    for governor in words:
        for word in state.children[governor]:
            relation = relations[word]
            if word in taken or word == inner:
                rule = "o7" if relation == "case" else "o3"
            elif relation == "dep" or (relation == "appos" and options.resolve_appos):
                rule = "o4"
            elif governor != root:
                words.append(word)
                continue
            elif relation == "case":
                rule = "o7"
            elif is_governor and relation in _OF_A_CLAUSE:
                rule = "drop_clause"
            elif options.resolve_conj and relation in _COORDINATION:
                rule = _COORDINATION[relation]
            else:
                rule = "o1"
                words.append(word)
            arg.rules.append(rule)


def simplify(state: State, pred: Pred) -> None:
    """Keeps the core arguments."""
    kept = []
    for arg in pred.args:
        governor = state.heads[arg.root]
        modified = state.relations[pred.root] in ADJECTIVE_LIKE and state.heads[pred.root] == arg.root
        if pred.type is PredicateType.POSS or modified or arg.relation in SUBJECTS:
            kept.append(arg)
        elif arg.relation in NOMINAL_MODIFIERS:
            pred.rules.append("p1")
        elif governor == pred.root or state.relations[governor] == "xcomp" or arg.from_trace:
            kept.append(arg)
        else:
            pred.rules.append("p2")
    pred.args = kept


def complete_conjunct(state: State, pred: Pred) -> None:
    """She did *not* row or sing; she *wants to* row and sing."""
    governor, relations = state.heads[pred.root], state.relations
    first, subject = state.preds.get(governor), pred.first(SUBJECTS)
    if first and subject and (other := first.first(SUBJECTS)) and other.root == subject.root:
        if negations := state.negations(governor):
            pred.words += negations
            pred.rules.append("share_negation")
    if not state.options.cut and relations[governor] == "xcomp" and (top := state.top(pred.root)):
        pred.rules.append("share_xcomp")
        pred.words += [
            word
            for word in top.words
            if word != governor
            and relations[word] != "case"
            and not (relations[word] == "advmod" and state.heads[word] == governor)
        ]
