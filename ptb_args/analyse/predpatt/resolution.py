"""Stage 3: merging xcomps, and lending arguments to the predicates that lack them."""

from ptb_args.analyse.predpatt.state import ADJECTIVE_LIKE, OBJECTS, SUBJECTS, Arg, Pred, PredicateType, State


def resolve(state: State) -> list[Pred]:
    """The predicates that survive. The order of the sweeps matters: what one lends, the next can lend on."""
    preds = [pred for pred in state.preds.values() if state.options.cut or not _merge_xcomp(state, pred)]
    placed = nouns_with_gaps(state)
    for pred in preds:
        relation = state.relations[pred.root]
        if relation.startswith("acl"):
            if pred.root not in placed:
                _take_modified_noun(state, pred)
        elif relation == "conj":
            _share_with_conjunct(state, pred)
        elif relation == "advcl" and not _has_object_marker(state, pred):
            _borrow(pred, state.preds.get(state.heads[pred.root]), SUBJECTS)
    if state.options.cut:
        for pred in preds:
            if state.relations[pred.root] == "xcomp":
                _control_xcomp(state, pred)
    for pred in preds:
        if state.heads[pred.root] and not pred.first(SUBJECTS):
            _last_resort(state, pred)
    return preds


def _merge_xcomp(state: State, pred: Pred) -> bool:
    """`wants to mend the net` is one predicate (l)."""
    top = state.top(pred.root) if state.relations[pred.root] == "xcomp" else None
    if top is None:
        return False
    top.rules.append("l")
    for arg in pred.args:
        if not (arg.from_trace and (arg.relation in SUBJECTS or any(arg.root == own.root for own in top.args))):
            top.args.append(Arg(arg.root, arg.relation, [*arg.rules, "l"], from_trace=arg.from_trace))
    return True


def _take_modified_noun(state: State, pred: Pred) -> None:
    """the *boat* that sank"""
    if state.options.resolve_relcl and state.options.borrow_relcl:
        noun = state.heads[pred.root]
        pred.args.append(Arg(noun, state.relations[noun], ["relative_clause"]))
        pred.rules.append("relative_clause")
        pred.took_governor = True


def _borrow(pred: Pred, lender: Pred | None, relations: frozenset[str]) -> bool:
    """Only a predicate without a subject borrows."""
    if lender is None or pred.impersonal or pred.first(SUBJECTS) or not (arg := lender.first(relations)):
        return False
    pred.args.append(arg.lend("borrow_subject" if relations is SUBJECTS else "borrow_object"))
    return True


def _share_with_conjunct(state: State, pred: Pred) -> None:
    """*She* rowed and sang."""
    first = state.preds.get(state.heads[pred.root])
    if first is None:
        return
    pred.impersonal = pred.impersonal or first.impersonal
    if not _borrow(pred, first, SUBJECTS):
        _borrow(pred, state.top(first.root), SUBJECTS)
    if not pred.args and (shared := first.first(OBJECTS)):
        pred.args.append(shared.lend("borrow_object"))


def _has_object_marker(state: State, pred: Pred) -> bool:
    """They kept *him* from leaving."""
    return any(state.relations[w] == "mark" and state.forms[w] in ("from", "for") for w in state.children[pred.root])


def _control_xcomp(state: State, pred: Pred) -> None:
    """We asked *Lena* to row; *Lena* wants to row; a *plan* meant to fail."""
    if pred.impersonal or any(arg.from_trace and arg.relation in SUBJECTS for arg in pred.args):
        return
    word = pred.root
    while word := state.heads[word]:
        above = state.preds.get(word)
        if above is None:
            continue
        if arg := above.first(OBJECTS) or above.first(SUBJECTS):
            pred.args.append(arg.lend("cut_borrow"))
            return
        if state.relations[word] in ADJECTIVE_LIKE:
            noun = state.heads[word]
            pred.args.append(Arg(noun, state.relations[noun], ["cut_borrow"]))
            return


def _last_resort(state: State, pred: Pred) -> None:
    relation, governor = state.relations[pred.root], state.preds.get(state.heads[pred.root])
    if relation == "advcl" and _has_object_marker(state, pred):
        _borrow(pred, governor, OBJECTS)
    excluded = relation in ("csubj", "csubjpass") or relation.startswith("acl")
    if pred.type is PredicateType.NORMAL and not excluded and not any(arg.lender for arg in pred.args):
        if governor is not None and not _borrow(pred, governor, SUBJECTS):
            _borrow(pred, state.top(pred.root), SUBJECTS)


# Arguments that a treebank's traces supply, in place of the guesses of stage 3.


def add_understood_arguments(state: State) -> None:
    if state.pronouns:
        for each in state.preds.values():
            each.args = [arg for arg in each.args if arg.root not in state.pronouns]
    for relation, governor, dependent in state.understood:
        pred = state.preds.get(governor)
        if relation == "ref" or pred is None:
            continue
        if not dependent:
            pred.impersonal = True
        elif not any(arg.root == dependent for arg in pred.args[:50]):
            if relation == "csubj":
                # "It" only holds the place of the clause.
                pred.args = [arg for arg in pred.args if arg.relation not in SUBJECTS]
            pred.args.append(Arg(dependent, relation, ["trace"], from_trace=True))
            _withdraw_fronted(state, pred, dependent)


def _withdraw_fronted(state: State, pred: Pred, word: int) -> None:
    """In `what did she try to mend`, the converter gives `what` to `try`."""
    holder = state.preds.get(state.heads[word])
    if holder is not None and holder is not pred and state.relations[word] == "dobj" and word < holder.root:
        holder.args = [arg for arg in holder.args if arg.root != word]


def nouns_with_gaps(state: State) -> set[int]:
    """The relative clauses whose noun a trace has put in its place, which may be in a deeper clause."""
    return {
        state.branch_towards(dependent, governor)
        for relation, governor, dependent in state.understood
        if relation != "ref" and dependent
    }
