"""People's labels, in a corpus folder as docs/maintaining.md describes it."""

import gzip
import json
from collections.abc import Iterable
from itertools import repeat
from pathlib import Path
from typing import Any

Rows = list[list[str]]


def records(corpus: Path, name: str) -> Iterable[Any]:
    """A record for each tree, or None for each if the corpus lacks the file."""
    path = corpus / name
    if not path.exists():
        return repeat(None)
    if name.endswith(".conllu.gz"):
        blocks = gzip.decompress(path.read_bytes()).decode().strip().split("\n\n")
        return ([row for line in block.split("\n") if (row := line.split("\t"))[0].isdigit()] for block in blocks)
    return map(json.loads, gzip.decompress(path.read_bytes()).splitlines())


def edges_from(head: list[str], words: Rows) -> list[tuple[str, int]]:
    """Each dependent in the enhanced graph, by its place from 0. Only a passive's subject keeps its subtype."""
    edges = [(edge.split(":"), at) for at, row in enumerate(words) for edge in row[8].split("|")]
    return [(":".join(edge[1:3]) if edge[2:3] == ["pass"] else edge[1], at) for edge, at in edges if edge[0] == head[0]]
