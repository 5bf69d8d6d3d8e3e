"""Stanford's edges beyond the tree: relative clauses, control, and what conjuncts share."""

from collections import defaultdict

from ptb_args.core.dependencies import Edge, Word, relation_is_a
from ptb_args.core.errors import InputError
from ptb_args.core.limits import MAX_EDGES, NEAR, NEXT_FEW

_RELATIVE_CLAUSES = ("rcmod", "acl:relcl")
_RELATIVE_WORDS = frozenset({"that", "what", "which", "who", "whom", "whose"})


def _below(edges: list[Edge]) -> defaultdict[int, list[Edge]]:
    below: defaultdict[int, list[Edge]] = defaultdict(list)
    for edge in edges:
        below[edge.governor].append(edge)
    return below


def _subjects(edges: list[Edge]) -> list[Edge]:
    return [edge for edge in edges if relation_is_a(edge.relation, "subj")]


def add_extras(words: tuple[Word, ...], edges: list[Edge], collapsed: bool, keep_ref: bool) -> list[Edge]:
    """In a collapsed graph the noun replaces the relative word; otherwise both have the role."""
    below = _below(edges)
    added: list[Edge] = []
    replaced: set[Edge] = set()
    for relation, noun, verb in edges:
        if relation not in _RELATIVE_CLAUSES:
            continue
        wh = _relative_word(words, below, verb)
        if wh is not None and wh.dependent < verb:
            if keep_ref:
                added.append(Edge("ref", noun, wh.dependent))
            added.append(Edge(wh.relation, wh.governor, noun))
            if collapsed:
                replaced.add(wh)
    edges = [edge for edge in edges if edge not in replaced] + added
    return edges + _controlled_subjects(edges)


def _relative_word(words: tuple[Word, ...], below: defaultdict[int, list[Edge]], verb: int) -> Edge | None:
    """In the clause's first phrase, however deep: the book the cover of *which* you designed."""
    near = [*below[verb], *(inner for edge in below[verb] for inner in below[edge.dependent])]
    opening = sorted(near, key=lambda edge: edge.dependent)[:NEXT_FEW]
    deeper = sorted((edge for edge in below[verb] if edge.relation != "punct"), key=lambda edge: edge.dependent)[:1]
    for edge in deeper:
        if len(deeper) < NEAR:
            deeper += [each for each in below[edge.dependent] if each.relation not in _RELATIVE_CLAUSES]
    return next((edge for edge in opening + deeper if _is_relative_pronoun(words[edge.dependent - 1])), None)


def _is_relative_pronoun(word: Word) -> bool:
    return word.form.lower() in _RELATIVE_WORDS and word.xpos != "DT"


def _controlled_subjects(edges: list[Edge]) -> list[Edge]:
    """`Lena wants to row`, `we asked Lena to row`: Lena rows."""
    below = _below(edges)
    added = []
    for relation, governor, verb in edges:
        if (
            relation == "xcomp"
            and not _subjects(below[verb])
            and any(e.relation in ("aux", "mark") for e in below[verb])
        ):
            objects = [edge for edge in below[governor] if edge.relation == "dobj"]
            controllers = objects or [edge for edge in below[governor] if edge.relation.startswith("nsubj")]
            name = "nsubjpass" if any(edge.relation == "auxpass" for edge in below[verb]) else "nsubj"
            added += [Edge(name, verb, edge.dependent) for edge in controllers[:10]]
    return added


def propagate(words: tuple[Word, ...], edges: list[Edge]) -> list[Edge]:
    """A conjunct gets the governors of the first conjunct and, if it is a verb without one, its subject."""
    below = _below(edges)
    above: defaultdict[int, list[Edge]] = defaultdict(list)
    for edge in edges:
        above[edge.dependent].append(edge)
    subjects = {governor: _subjects(found) for governor, found in below.items()}
    added = []
    for relation, first, conjunct in edges:
        if not relation.startswith("conj"):
            continue
        for edge in above[first]:
            shared = edge.relation != "root" and edge.governor != conjunct
            if shared and not (edge.relation in ("nsubj", "dobj") and _modifies(edge, below)):
                added.append(edge._replace(dependent=conjunct))
        if words[conjunct - 1].xpos.startswith(("VB", "JJ")) and not subjects.get(conjunct):
            passive = any(edge.relation == "auxpass" for edge in below[conjunct])
            for edge in subjects.get(first, [])[-1:]:
                plain = edge.relation.removesuffix("pass")
                active = words[conjunct - 1].xpos in ("VB", "VBZ", "VBP", "JJ")
                relation = plain if active else edge.relation
                added.append(Edge(f"{plain}pass" if passive else relation, conjunct, edge.dependent))
        if len(added) > MAX_EDGES:
            raise InputError(f"the conjuncts multiply past the limit of {MAX_EDGES:,} edges; split the sentence")
    return edges + added


def _modifies(edge: Edge, below: defaultdict[int, list[Edge]]) -> bool:
    """A relative clause on the first conjunct says nothing of the others."""
    return any(
        each.relation in _RELATIVE_CLAUSES and each.dependent == edge.governor for each in below[edge.dependent][-5:]
    )
