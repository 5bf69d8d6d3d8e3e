"""A small corpus with metadata, and its index."""

import pytest
from helpers import SAMPLE, clause, output

from ptb_args import read_trees

AWKWARD = [
    clause("gave/VBD (NP it's/PRP) (NP (NP 100%/NN) and/CC (NP a\"b/NN))", "O'Neil/NNP"),
    clause("spoke/VBD (PP-CLR (PP of/IN (NP cod/NN)) and/CC (PP to/TO (NP us/PRP)))"),
    clause("(VP rows/VBZ) and/CC (VP rows/VBZ)"),
    "(S (NP-SBJ (NNP Ann)) (VP (VBD called) (NP (CD 555 0100))))",
    clause("gave/VBD (PRT up/RP) (NP Hope/NN)"),
]


@pytest.fixture(scope="session")
def corpus(tmp_path_factory):
    trees = [
        each
        for pair in zip(map(str, read_trees(SAMPLE)), ["(NP (NNS Owls))", *AWKWARD] * 99, strict=False)
        for each in pair
    ]
    genres = ["news", "it's", "50%", 'a"b', ""]
    rows = [
        f"{genres[n % 5]}\t{n // 7 + 5}\tpart{n // 40}\t{tree}\n" for n, tree in enumerate([*trees, "(NP (NN End))"])
    ]
    path = tmp_path_factory.mktemp("corpus") / "corpus.tsv"
    path.write_text("".join(["genre\tthe age's\tdoc\ttree\n", *rows]))
    return path


@pytest.fixture(scope="session")
def index(corpus, tmp_path_factory):
    path = tmp_path_factory.mktemp("key=value") / "a[1]*'s.parquet"
    output("index", corpus, "--pos", "verb,noun", "-o", path)
    return path
