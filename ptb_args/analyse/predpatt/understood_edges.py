"""Arguments that a treebank's traces supply, in place of the guesses of stage 3."""

from ptb_args.analyse.predpatt.state import SUBJECTS, Arg, Pred, State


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
