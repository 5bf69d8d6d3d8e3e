"""A sentence's dependencies."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple, overload

from ptb_args.core.drawing import draw_arcs
from ptb_args.core.tables import data_frame, text_table


class Word(NamedTuple):
    """A row of CoNLL-U. Words count from 1, and the root's `head` is 0."""

    id: int
    form: str
    lemma: str
    upos: str
    xpos: str
    feats: str
    head: int
    deprel: str
    misc: str = "_"


class Surround(NamedTuple):
    """What CoNLL-U holds beside the words of the tree."""

    comments: tuple[str, ...] | None = None
    deps: tuple[str, ...] | None = None
    # Ranges and empty nodes, each with the number of words before it.
    rows: tuple[tuple[int, str], ...] = ()


class Copy(int):
    """A word that is understood once more, as in gapping. As a number it is the word that it copies.

    In CoNLL-U it is the empty node `after.number`, and in Stanford's triples it has `number` primes.
    """

    after: int
    number: int

    def __new__(cls, word: int, after: int = 0, number: int = 1) -> "Copy":
        copy = super().__new__(cls, word)
        copy.after, copy.number = after or word, number
        return copy

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Copy) and place_of(self) == place_of(other)

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash(place_of(self))

    def __repr__(self) -> str:
        return f"{self.after}.{self.number}"


def place_of(node: int) -> tuple[int, int]:
    return (node.after, node.number) if isinstance(node, Copy) else (node, 0)


def in_order(edges: Iterable["Edge"]) -> tuple["Edge", ...]:
    return tuple(sorted(set(edges), key=lambda e: (place_of(e.dependent), place_of(e.governor), e.relation)))


class Edge(NamedTuple):
    relation: str
    governor: int
    dependent: int


@dataclass(frozen=True, slots=True, repr=False)
class Dependencies:
    """`words` always form a tree. `edges` is that tree, or the collapsed or extended graph if one was asked for."""

    id: str
    words: tuple[Word, ...]
    scheme: str
    text: str | None = None
    _graph: tuple[Edge, ...] | None = None
    # For PredPatt: what the traces of a tree showed.
    _understood: tuple[Edge, ...] | None = field(default=None, compare=False)
    _surround: Surround = field(default=Surround(), compare=False)
    metadata: Mapping[str, str] = field(default_factory=dict, compare=False)

    @property
    def edges(self) -> tuple[Edge, ...]:
        if self._graph is not None:
            return self._graph
        return tuple(Edge(word.deprel, word.head, word.id) for word in self.words)

    def __len__(self) -> int:
        return len(self.words)

    def __iter__(self) -> Iterator[Word]:
        return iter(self.words)

    @overload
    def __getitem__(self, position: int) -> Word: ...
    @overload
    def __getitem__(self, position: slice) -> tuple[Word, ...]: ...
    def __getitem__(self, position: int | slice) -> Word | tuple[Word, ...]:
        """Words are counted as in a list, so the first is at 0."""
        return self.words[position]

    def rows(self) -> list[dict[str, Any]]:
        """Returns a row for each edge: the dependent's columns, with the edge's `head` and `deprel`."""
        return [
            {"sentence": self.id, **self.words[dependent - 1]._asdict(), "head": governor, "deprel": relation}
            for relation, governor, dependent in self.edges
        ]

    def to_pandas(self) -> Any:
        return data_frame(self.rows(), ("sentence", *Word._fields))

    def to_conllu(self) -> str:
        """A graph goes into the DEPS column. A sentence without words gives the empty string."""
        graph: dict[int, list[str]] = {}
        for relation, governor, dependent in self._graph or ():
            graph.setdefault(dependent, []).append(f"{governor!r}:{relation}")
        comments, deps, others = self._surround
        deps = deps or tuple(["|".join(graph.get(word.id, "_")) for word in self.words])
        rows = [
            f"{n}\t{form}\t{lemma}\t{upos}\t{xpos}\t{feats}\t{head}\t{relation}\t{cell}\t{misc}"
            for (n, form, lemma, upos, xpos, feats, head, relation, misc), cell in zip(self.words, deps, strict=True)
        ]
        copies = [
            (
                node.after,
                "\t".join([repr(node), *self.words[node - 1][1:6], "_", "_", "|".join(edges), f"CopyOf={int(node)}"]),
            )
            for node, edges in graph.items()
            if isinstance(node, Copy)
        ]
        for before, row in sorted([*copies, *others], key=lambda each: each[0])[::-1]:
            rows.insert(before, row)
        if comments is None or not rows:
            return conllu_block(self.id, self.text, rows)
        return "\n".join([*comments, *rows, "\n"])

    def to_triples(self) -> str:
        lines = [f"{relation}({self._name(head)}, {self._name(word)})\n" for relation, head, word in self.edges]
        return f"{''.join(lines)}\n" if lines else ""

    def _name(self, node: int) -> str:
        form = self.words[node - 1].form if node else "ROOT"
        if isinstance(node, Copy) and self.scheme != "ud2":
            return f"{form}-{int(node)}" + "'" * node.number
        return f"{form}-{node!r}"

    def __repr__(self) -> str:
        shown = ("id", "form", "lemma", "upos", "xpos", "head", "deprel")
        if self._graph is not None:
            return self.to_triples().rstrip()
        return text_table([{key: row[key] for key in shown} for row in self.rows()])

    def _repr_html_(self) -> str:
        return draw_arcs(
            [(word.form, word.upos) for word in self.words],
            [(r, int(g), int(d)) for r, g, d in self.edges if int(g) != int(d)],
        )


def conllu_block(id: str, text: str | None, rows: list[str]) -> str:
    lines = "\n".join(rows)
    comments = f"# sent_id = {id}\n" if text is None else f"# sent_id = {id}\n# text = {text}\n"
    return f"{comments}{lines}\n\n" if lines else ""


# Stanford's relations form a hierarchy under `dep`.

_CHILDREN = {
    "dep": "agent arg aux cc conj expl mod parataxis pred punct ref sdep",
    "aux": "auxpass cop",
    "arg": "comp subj",
    "subj": "csubj nsubj",
    "nsubj": "nsubjpass",
    "csubj": "csubjpass",
    "comp": "acomp ccomp obj pcomp rel xcomp",
    "obj": "dobj iobj pobj",
    "mod": "advcl advmod amod appos det discourse goeswith mark mwe nn npadvmod num number poss possessive preconj "
    "predet prep prt quantmod rcmod vmod",
    "advmod": "neg",
    "npadvmod": "tmod",
    "prep": "prepc",
}
_PARENTS = {child: parent for parent, children in _CHILDREN.items() for child in children.split()}


def relation_is_a(relation: str, ancestor: str) -> bool:
    """Whether a relation is the ancestor, or lies below it in Stanford's hierarchy.

    >>> relation_is_a("nsubjpass", "subj"), relation_is_a("prep_of", "prep"), relation_is_a("dobj", "subj")
    (True, True, False)
    """
    name: str | None = relation
    while name is not None and name != ancestor:
        name = name.partition("_")[0] if "_" in name else _PARENTS.get(name)
    return name is not None
