"""Stages 1 and 2: which words are predicates, and which arguments hang on each."""

from ptb_args.analyse.predpatt.state import (
    CLAUSAL,
    NOMINAL_MODIFIERS,
    OBJECTS,
    SUBJECTS,
    Arg,
    Pred,
    PredicateType,
    State,
)

_CORE = SUBJECTS | OBJECTS
_MODIFYING_CLAUSES = frozenset({"advcl", "acl", "acl:relcl"})
_SHOW_A_PREDICATE = _CORE | {"ccomp", "xcomp", "advcl"}
_SHOW_A_VERB = frozenset({"nmod", "nmod:npmod", "obl", "obl:npmod"})
_ARGUMENT_LIKE = NOMINAL_MODIFIERS | OBJECTS | {"nsubj", "csubj", "csubjpass"}
_HIDE_ARGUMENTS = _MODIFYING_CLAUSES | {"amod", "dep", "conj"}
_TELLING = _SHOW_A_PREDICATE | _SHOW_A_VERB | _MODIFYING_CLAUSES | {"appos", "nmod:poss", "amod"}


def find_predicates(state: State) -> None:
    found: dict[int, Pred] = {}
    has_core = {state.heads[word] for word, relation in enumerate(state.relations) if relation in _CORE}

    def nominate(word: int, rule: str, kind: PredicateType = PredicateType.NORMAL) -> None:
        (found.get(word) or found.setdefault(word, Pred(word, kind, []))).rules.append(rule)

    for word, relation in enumerate(state.relations):
        if relation not in _TELLING or state.tags[word] == "PUNCT" or not (governor := state.heads[word]):
            continue
        if modifier := _modifier(state, word):
            nominate(word, *modifier)
        # What hangs below `dep` is mostly a parse error.
        if state.relations[governor] == "dep":
            continue
        if rule := _clause(state, relation):
            nominate(word, rule)
        if _shows_predicate(state, relation, governor, has_core):
            nominate(governor, "c")
    if state.options.use_traces:
        for word in _verbs_with_arguments(state, has_core) - found.keys():
            nominate(word, "trace")
    queue = list(found)
    for word in queue:
        for conjunct in state.children[word]:
            if state.relations[conjunct] == "conj" and _is_like(state, word, conjunct):
                if conjunct not in found:
                    queue.append(conjunct)
                nominate(conjunct, "f")
    state.preds = {word: found[word] for word in sorted(found)}


def _modifier(state: State, word: int) -> tuple[str, PredicateType] | None:
    """Ines , the *librarian* (d); *her* boat (v); the *old* pier (e)."""
    relation, options = state.relations[word], state.options
    if relation == "appos" and options.resolve_appos:
        return "d", PredicateType.APPOS
    if relation == "nmod:poss" and options.resolve_poss:
        return "v", PredicateType.POSS
    if relation == "amod" and options.resolve_amod and state.tags[word] == "ADJ" != state.tags[state.heads[word]]:
        return "e", PredicateType.AMOD
    return None


def _clause(state: State, relation: str) -> str | None:
    """She said it *sank* (a1); she wants to *row* (a2); the boat that *sank* (b)."""
    if relation in CLAUSAL:
        return "a1"
    if relation == "xcomp":
        return "a2"
    return "b" if relation in _MODIFYING_CLAUSES and state.options.resolve_relcl else None


def _shows_predicate(state: State, relation: str, governor: int, has_core: set[int]) -> bool:
    """Ann *rows* (c), but not the *hope* that it floats."""
    if relation not in _SHOW_A_PREDICATE and not (relation in _SHOW_A_VERB and state.tags[governor] == "VERB"):
        return False
    if relation == "ccomp" and state.relations[governor] in _ARGUMENT_LIKE:
        return False
    if state.relations[governor] == "xcomp":
        governor = state.heads[governor]
    return governor in has_core or state.relations[governor] not in _HIDE_ARGUMENTS


def _verbs_with_arguments(state: State, has_core: set[int]) -> set[int]:
    """A treebank's `dep` is no parse error, and a trace shows a clause as well as an overt argument does."""
    words = has_core | {edge.governor for edge in state.understood if edge.relation != "ref"}
    skipped = () if state.options.resolve_relcl else _MODIFYING_CLAUSES
    return {word for word in words if state.tags[word] == "VERB" and state.relations[word] not in skipped}


def _is_like(state: State, predicate: int, conjunct: int) -> bool:
    """She rowed and *sang* (f)."""
    return state.tags[conjunct] == "VERB" if state.tags[predicate] == "VERB" else state.tags[conjunct] != "PUNCT"


# Stage 2

_RULES = {"nsubj": "g1", "nsubjpass": "g1", "dobj": "g2", "iobj": "g2"} | dict.fromkeys(CLAUSAL, "k")
_OF_GOVERNOR = {PredicateType.AMOD: "i", PredicateType.APPOS: "j", PredicateType.POSS: "w1"}


def find_arguments(state: State, pred: Pred) -> None:
    relations, args = state.relations, pred.args
    for word in state.children[pred.root]:
        relation = relations[word]
        if relation in _RULES:
            args.append(Arg(word, relation, [_RULES[relation]]))
        elif relation.startswith(("nmod", "obl")):
            if pred.type is not PredicateType.AMOD:
                args.append(Arg(word, relation, ["h1"]))
        elif relation == "advmod":
            # It fell away from the *wall*.
            for inner in state.children[word]:
                if relations[inner].startswith("nmod") or relations[inner] == "obl":
                    args.append(Arg(inner, relations[inner], ["h2"]))
        elif relation == "xcomp" and state.options.cut:
            args.append(Arg(word, relation, ["k"]))
    if pred.type is not PredicateType.NORMAL:
        governor = state.heads[pred.root]
        args.append(Arg(governor, relations[governor], [_OF_GOVERNOR[pred.type]]))
    if pred.type is PredicateType.POSS:
        args.append(Arg(pred.root, relations[pred.root], ["w2"]))
