"""Joins the two published halves of the English Web Treebank.

UD English-EWT has the words, with people's dependencies. The PropBank release has brackets, senses and roles for the
same documents, in skeleton files whose words are blanked out.
"""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

_TAG, _BRACKETS, _SENSE, _FIRST_ROLES = 4, 5, 7, 8  # Columns of a skeleton.
_ESCAPES = {"(": "-LRB-", ")": "-RRB-"}


class Word(NamedTuple):
    """A row of CoNLL-U. Words count from 0 here, so the root's head is -1."""

    form: str
    lemma: str
    upos: str
    tag: str
    features: str
    head: int
    relation: str
    edges: list[tuple[int, str]]  # Its governors in the enhanced graph, each with the relation.


class Role(NamedTuple):
    label: str
    start: int
    end: int


class Predicate(NamedTuple):
    place: int
    sense: str
    roles: list[Role]


class Sentence(NamedTuple):
    words: list[Word]
    tree: str
    predicates: list[Predicate]


def sentences_of(ud: Path, propbank: Path, part: str) -> tuple[list[Sentence], int]:
    """Returns the sentences that both have with the same tokens, and the number of UD's sentences in all."""
    documents = _documents(ud / f"en_ewt-ud-{part}.conllu")
    joined: list[Sentence] = []
    for name, sentences in documents.items():
        genre, _, stem = name.partition("-")
        for path in sorted((propbank / "data/google/ewt" / genre).glob(f"*/{stem}.xml.gold_skel")):
            skeletons = [[line.split() for line in block] for block in _blocks(path)]
            joined += _paired(sentences, skeletons)
    return joined, sum(map(len, documents.values()))


def _paired(sentences: list[list[Word]], skeletons: list[list[list[str]]]) -> Iterator[Sentence]:
    """The two do not always cut a document alike. A sentence's partner is the next one that has its length and tags."""
    for words in sentences:
        for place, rows in enumerate(skeletons):
            if len(rows) == len(words) and _has_same_tags(words, rows, is_next=place == 0):
                yield _joined(words, rows)
                skeletons = skeletons[place + 1 :]
                break


def _has_same_tags(words: list[Word], rows: list[list[str]], is_next: bool) -> bool:
    """UD has corrected some tags. Where no skeleton is passed over, many may differ."""
    differing = sum(word.tag != row[_TAG] for word, row in zip(words, rows, strict=True))
    return differing <= (len(words) // 2 + 1 if is_next else len(words) // 5)


def _blocks(path: Path) -> list[list[str]]:
    return [block.split("\n") for block in re.split(r"\n\s*\n", path.read_text(encoding="utf-8").strip())]


def _documents(path: Path) -> dict[str, list[list[Word]]]:
    documents: dict[str, list[list[Word]]] = {}
    name = ""
    for lines in _blocks(path):
        name = next((line.partition("=")[2].strip() for line in lines if line.startswith("# newdoc id")), name)
        rows = [line.split("\t") for line in lines]
        documents.setdefault(name, []).append([_word(row) for row in rows if row[0].isdigit()])
    return documents


def _word(row: list[str]) -> Word:
    _, form, lemma, upos, tag, features, head, relation, graph, _ = row
    parts = [edge.partition(":") for edge in graph.split("|")]
    edges = [(int(governor) - 1, name) for governor, _, name in parts if governor.isdigit()]
    return Word(form, lemma, upos, tag, features, int(head) - 1, relation, edges)


def _joined(words: list[Word], rows: list[list[str]]) -> Sentence:
    forms = [re.sub(r"[()]", lambda bracket: _ESCAPES[bracket[0]], word.form).replace(" ", "_") for word in words]
    leaves = [row[_BRACKETS].replace("*", f"({row[_TAG]} {form})") for row, form in zip(rows, forms, strict=True)]
    places = [place for place, row in enumerate(rows) if row[_SENSE] != "-"]
    predicates = [
        Predicate(place, rows[place][_SENSE], list(_roles([row[column] for row in rows])))
        for column, place in enumerate(places, _FIRST_ROLES)
    ]
    return Sentence(words, "".join(leaves), predicates)


def _roles(cells: list[str]) -> Iterator[Role]:
    """Reads a column such as `(ARG0*`, `*)`, `(V*)`. The verb and its particle are no roles."""
    label, start = "", 0
    for place, cell in enumerate(cells):
        if cell.startswith("("):
            label, start = cell.strip("(*)"), place
        if cell.endswith(")") and label not in ("V", "C-V"):
            yield Role(label, start, place + 1)
