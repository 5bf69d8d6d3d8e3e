"""Stage 2: the arguments that hang on each predicate."""

from ptb_args.analyse.predpatt.state import CLAUSAL, Arg, Pred, PredicateType, State

_RULES = {"nsubj": "g1", "nsubjpass": "g1", "dobj": "g2", "iobj": "g2"} | dict.fromkeys(CLAUSAL, "k")
_OF_GOVERNOR = {PredicateType.AMOD: "i", PredicateType.APPOS: "j", PredicateType.POSS: "w1"}


def find_arguments(state: State, pred: Pred) -> None:
    relations, args = state.relations, pred.args
    for word in state.below[pred.root]:
        relation = relations[word]
        if relation in _RULES:
            args.append(Arg(word, relation, [_RULES[relation]]))
        elif relation.startswith(("nmod", "obl")):
            if pred.type is not PredicateType.AMOD:
                args.append(Arg(word, relation, ["h1"]))
        elif relation == "advmod":
            # It fell away from the *wall*.
            for inner in state.below[word]:
                if relations[inner].startswith("nmod") or relations[inner] == "obl":
                    args.append(Arg(inner, relations[inner], ["h2"]))
        elif relation == "xcomp" and state.options.cut:
            args.append(Arg(word, relation, ["k"]))
    if pred.type is not PredicateType.NORMAL:
        governor = state.heads[pred.root]
        args.append(Arg(governor, relations[governor], [_OF_GOVERNOR[pred.type]]))
    if pred.type is PredicateType.POSS:
        args.append(Arg(pred.root, relations[pred.root], ["w2"]))
