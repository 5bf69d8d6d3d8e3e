"""PredPatt's predicates as rows of subject, relation and object, as tools for information extraction print them."""

from collections.abc import Iterator

from ptb_args.analyse.predpatt.pipeline import Extraction
from ptb_args.analyse.predpatt.printing import pattern, phrase_text
from ptb_args.analyse.predpatt.state import SUBJECTS, Arg, Pred, PredicateType, State
from ptb_args.core.tables import Row

TRIPLE_COLUMNS = ("id", "head", "pattern", "subject", "relation", "object")


def triples_of(found: Extraction) -> Iterator[Row]:
    """A row for each argument beside the subject, or one with an empty object."""
    state = found.state
    for pred in found.instances:
        subject = _subject(state, pred)
        about = (found.parse.id, pred.root - 1, pattern(state, pred), phrase_text(state, subject) if subject else "")
        others = [arg for arg in pred.args if arg is not subject]
        endings = [(_relation(state, pred, arg), phrase_text(state, arg)) for arg in others]
        for ending in endings or [(_relation(state, pred, None), "")]:
            yield dict(zip(TRIPLE_COLUMNS, (*about, *ending), strict=True))


def _subject(state: State, pred: Pred) -> Arg | None:
    """Without a subject of its own, a modifier has the noun that it modifies, and a possessive its owner."""
    if pred.type is PredicateType.POSS:
        return pred.args[0] if pred.args else None
    modified = next((arg for arg in pred.args if arg.root == state.heads[pred.root]), None)
    if pred.type is not PredicateType.NORMAL:
        return modified or next(iter(pred.args), None)
    # A borrowed noun keeps the relation that it has in the clause above, which says nothing about this one.
    own = next((arg for arg in pred.args if arg.relation in SUBJECTS and arg is not modified), None)
    return own or modified or next((arg for arg in pred.args if arg.lender is not None), None)


def _relation(state: State, pred: Pred, arg: Arg | None) -> str:
    """The predicate's words, and after them the preposition of this argument alone."""
    if pred.type is PredicateType.POSS:
        return "poss"
    objects = {word: _object_of_preposition(state, pred, word) for word in pred.words}
    words = [word for word in pred.words if objects[word] is None]
    if arg is not None:
        heads = _heads_of(state, arg)
        words += [word for word in pred.words if objects[word] in heads]
    opening = [] if pred.type is PredicateType.NORMAL else ["is/are"]
    return " ".join([*opening, *(state.forms[word] for word in words)])


def _object_of_preposition(state: State, pred: Pred, word: int) -> int | None:
    """None unless the word is, or is part of, the preposition of an argument."""
    while state.relations[word] in ("mwe", "fixed"):
        word = state.heads[word]
    if state.relations[word] == "case" and state.heads[word] not in pred.words:
        return state.heads[word]
    return None


def _heads_of(state: State, arg: Arg) -> set[int]:
    """The words on which its preposition may hang: its own head, an earlier conjunct's, or its relative pronoun."""
    heads = {arg.root, *(pronoun for pronoun, noun in state.pronouns.items() if noun == arg.root)}
    if state.relations[arg.root] == "conj" and not any(state.relations[w] == "case" for w in state.below[arg.root]):
        heads.add(state.heads[arg.root])
    return heads
