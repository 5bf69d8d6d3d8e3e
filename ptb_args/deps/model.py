"""A sentence's dependencies."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple, overload

from ptb_args.drawing import draw_arcs, text_table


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


class Edge(NamedTuple):
    relation: str
    governor: int
    dependent: int


class Surround(NamedTuple):
    """What CoNLL-U holds beside the words of the tree."""

    comments: tuple[str, ...] | None = None
    deps: tuple[str, ...] | None = None
    # Ranges and empty nodes, each with the number of words before it.
    rows: tuple[tuple[int, str], ...] = ()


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
        """As in a list, so the first word is at 0."""
        return self.words[position]

    def rows(self) -> list[dict[str, Any]]:
        """One for each edge: the dependent's columns, with the edge's `head` and `deprel`."""
        return [
            {"sentence": self.id, **self.words[dependent - 1]._asdict(), "head": governor, "deprel": relation}
            for relation, governor, dependent in self.edges
        ]

    def to_conllu(self) -> str:
        """A graph goes into the DEPS column. A sentence without words gives the empty string."""
        graph: dict[int, list[str]] = {}
        for relation, governor, dependent in sorted(self._graph or (), key=lambda edge: edge.governor):
            graph.setdefault(dependent, []).append(f"{governor}:{relation}")
        comments, deps, others = self._surround
        deps = deps or tuple("|".join(graph.get(word.id, "_")) for word in self.words)
        rows = ["\t".join([*map(str, word[:8]), cell, word.misc]) for word, cell in zip(self.words, deps, strict=True)]
        for before, row in reversed(others):
            rows.insert(before, row)
        if comments is None or not rows:
            return conllu_block(self.id, self.text, rows)
        return "\n".join([*comments, *rows, "\n"])

    def to_triples(self) -> str:
        names = ["ROOT-0", *(f"{word.form}-{word.id}" for word in self.words)]
        lines = [f"{relation}({names[governor]}, {names[dependent]})\n" for relation, governor, dependent in self.edges]
        return f"{''.join(lines)}\n" if lines else ""

    def __repr__(self) -> str:
        shown = ("id", "form", "lemma", "upos", "xpos", "head", "deprel")
        table = text_table([{key: row[key] for key in shown} for row in self.rows()])
        return table if self._graph is None else self.to_triples().rstrip()

    def _repr_html_(self) -> str:
        return draw_arcs([(word.form, word.upos) for word in self.words], self.edges)


def conllu_block(id: str, text: str | None, rows: list[str]) -> str:
    lines = "\n".join(rows)
    comments = f"# sent_id = {id}\n" if text is None else f"# sent_id = {id}\n# text = {text}\n"
    return f"{comments}{lines}\n\n" if lines else ""
