"""Each column's own example, from a tree and from a parse; and the harder cases of the columns of grammar."""

import re

import pytest
from helpers import ROOT, arcs, output, tree

from ptb_args import columns, read_trees, search
from ptb_args.query.occurrences.columns import COLUMNS

# A tree for each sentence that the columns give as an example.
TREES = [
    "(S (NP The/DT window/NN) (VP broke/VBD) ./.)",
    "(S (NP She/PRP) (VP pulled/VBD (PP at/IN (NP the/DT rope/NN))) ./.)",
    "(S (NP She/PRP) (VP loaded/VBD (NP the/DT cart/NN) (PP with/IN (NP hay/NN))) ./.)",
    "(S (NP She/PRP) (VP gave/VBD (NP the/DT old/JJ nets/NNS) (PP to/TO (NP a/DT friend/NN))) ./.)",
    "(S (NP She/PRP) (VP gave/VBD (NP us/PRP) (NP a/DT net/NN)) ./.)",
    "(S (NP The/DT net/NN) (VP got/VBD (VP mended/VBN)) ./.)",
    "(S (NP She/PRP) (VP has/VBZ (VP mended/VBN (NP the/DT net/NN))) ./.)",
    "(S (NP She/PRP) (VP is/VBZ (VP mending/VBG (NP the/DT net/NN))) ./.)",
    "(SBARQ (WHNP What/WP) (SQ did/VBD (NP she/PRP) (VP mend/VB)) ?/.)",
    "(S (NP She/PRP) (VP picked/VBD (NP the/DT net/NN) (PRT up/RP) (NP yesterday/NN)) ./.)",
    "(S (NP It/PRP) (VP was/VBD (PRN ,/, (S (NP I/PRP) (VP think/VBP)) ,/,) (ADJP too/RB late/JJ)) ./.)",
    "(S (NP I/PRP) (VP do/VBP n't/RB (VP think/VB (SBAR (S (NP it/PRP) (VP sank/VBD))))) ./.)",
    "(S (NP She/PRP) (VP stopped/VBD (S (VP talking/VBG))) ./.)",
    "(S (NP It/PRP) (VP could/MD not/RB (VP have/VB (VP been/VBN (VP sold/VBN)))) ./.)",
    "(S (NP She/PRP) (VP persuaded/VBD (NP us/PRP) (S (VP to/TO (VP leave/VB)))) ./.)",
    "(S (NP (NP The/DT man/NN) (SBAR (WHNP that/WDT) (S (NP we/PRP) (VP spoke/VBD (PP to/TO))))) (VP left/VBD) ./.)",
]
EXAMPLES = sorted({column.example for column in COLUMNS.values()})


def check(example, path):
    index = next(n for n, word in enumerate(example.split()) if word.startswith("*"))
    names = [name for name, column in COLUMNS.items() if column.example == example]
    (row,) = search(read_trees(path), where=f"index={index}", columns=[f"column:{name}" for name in names])
    assert row == {name: COLUMNS[name].gives for name in names}
    assert all(isinstance(cell, COLUMNS[name].type | None) for name, cell in row.items())


@pytest.mark.parametrize("example", EXAMPLES)
def test_each_example_from_its_tree(example, write):
    words = example.replace("*", "").split()
    (own,) = [each for each in read_trees("\n".join(map(tree, TREES))) if each.tokens() == words]
    check(example, write(str(own), "example.mrg"))


@pytest.mark.parametrize("example", EXAMPLES)
def test_each_example_through_a_parser(example, write, nlp):
    rows = output("parse", "-", "--spacy", "sm", "--tokenized", input=example.replace("*", ""))
    check(example, write("".join(line for line in rows.splitlines(True) if line[0] != "#"), "example.conllu"))


def test_the_manual_has_each_row_of_the_declarations_or_one_that_stands_for_it():
    manual = (ROOT / "docs/columns.md").read_text()
    for row in output("columns", "--format", "markdown").splitlines():
        if part := re.match(r"\| `(?:subject|arg\d|clause_subject)_(?!role)(\w+)", row):
            assert f"| `PART_{part[1]}` |" in manual
        else:
            assert ("| `variant_NAME` |" if row.startswith("| `variant_") else row) in manual
    assert [row["name"] for row in columns()] == list(COLUMNS)


CASES = [
    ("(S (VP Do/VBP n't/RB (VP row/VB)) !/.)", "row", {"tense": "imperative", "negated": True}),
    ("(S (NP She/PRP) (VP said/VBD ,/, ``/`` (S (VP Row/VB)) ''/''))", "row", {"tense": "imperative", "governor": "say"}),
    ("(S (NP She/PRP) (VP 'd/MD (VP rowed/VBN)))", "row", {"tense": "past", "perfect": True, "modal": None}),
    ("(S (NP She/PRP) (VP 'd/MD (VP row/VB)))", "row", {"modal": "would", "perfect": False}),
    ("(S (NP It/PRP) (VP 's/VBZ (VP been/VBN (VP sold/VBN))))", "sell", {"perfect": True, "passive_auxiliary": "be"}),
    ("(S (NP We/PRP) (VP (VP did/VBD not/RB (VP row/VB)) but/CC (VP sailed/VBD)))", "sail", {"negated": False}),
    ("(S (NP We/PRP) (VP did/VBD not/RB (VP row/VB or/CC sail/VB)))", "sail", {"negated": True, "tense": "past"}),
    ("(S (NP We/PRP) (VP (CONJP not/RB only/RB) (VP rowed/VBD) but/CC (VP sang/VBD)))", "row", {"negated": False}),
    ("(S (NP We/PRP) (VP did/VBD not/RB (VP stop/VB (VP rowing/VBG))))", "row", {"negated": False, "tense": "ing"}),
    ("(S (NP We/PRP) (ADVP never/RB) (VP row/VBP))", "row", {"negated": True}),
    ("(S (NP It/PRP) (VP is/VBZ (ADJP not/RB late/JJ)))", "be", {"negated": True, "surface": "ADJP//"}),
    ("(S (S (NP We/PRP) (VP rowed/VBD)) and/CC (S (NP it/PRP) (VP sank/VBD)))", "sink", {"clause_type": "main"}),
    ("(S (S (VP Rowing/VBG)) (VP hurts/VBZ))", "row", {"clause_type": "other", "governor": None}),
    ("(NP the/DT hope/NN (SBAR that/IN (S (NP it/PRP) (VP floats/VBZ))))", "float", {"governor": "hope"}),
    ("(NP (NP a/DT place/NN) (S (VP to/TO (VP row/VB))))", "row", {"clause_type": "relative"}),
    ("(S (NP We/PRP) (VP left/VBD (PP without/IN (S (VP paying/VBG)))))", "pay", {"clause_type": "adverbial"}),
    ("(S (NP We/PRP) (VP insist/VBP (PP on/IN (S (VP paying/VBG)))))", "pay", {"governor": "insist"}),
    ("(S (NP I/PRP) (VP wonder/VBP (SBAR (WHNP who/WP) (S (VP rows/VBZ)))) ?/.)", "row", {"question": False}),
    ("(S (NP You/PRP) (VP rowed/VBD) ?/.)", "row", {"question": True}),
    ("(S (NP We/PRP) (VP expect/VBP (S (NP it/PRP) (VP to/TO (VP sink/VB)))))", "expect", {"control": None, "clause_subject_words": "it"}),
    ("(S (NP It/PRP) (VP is/VBZ (VP said/VBN (S (VP to/TO (VP float/VB))))))", "say", {"control": "raising", "surface": "VPinf(to)//"}),
    ("(S (NP Bo/NNP) (VP was/VBD (VP urged/VBN (S (VP to/TO (VP row/VB))))))", "urge", {"control": "object", "clause_subject_words": "Bo"}),
    ("(S (NP We/PRP) (VP urged/VBD (S (NP Bo/NNP) (VP to/TO (VP row/VB)))))", "urge", {"control": "object", "surface": "NP//VPinf(to)//"}),
    ("(S (NP We/PRP) (VP helped/VBD (S (VP to/TO (VP row/VB)))))", "help", {"control": "subject", "clause_subject_words": None}),
    ("(S (NP It/PRP) (VP seems/VBZ (S (ADJP old/JJ))))", "seem", {"control": None, "surface": "ADJP//"}),
    ("(S (NP It/PRP) (VP was/VBD (VP paid/VBN (PP for/IN))))", "pay", {"stranded": True, "surface": "PP(for)//"}),
    ("(S (NP We/PRP) (VP left/VBD (SBAR although/IN (S (NP it/PRP) (VP rained/VBD)))))", "leave", {"surface": "SBAR(although)//"}),
]  # fmt: skip


@pytest.mark.parametrize(("sentence", "verb", "cells"), CASES)
def test_grammar(sentence, verb, cells):
    assert search(tree(sentence), verb, columns=list(cells)) == [cells]


@pytest.mark.parametrize(
    "rows",
    [
        "The/DT/det>2 man/NN/nsubj>6 who/WP/nsubjpass>5 was/VBD/auxpass>5 arrested/VBN/relcl>2 left/VBD/ROOT>0",
        "The/DT/det>2 man/NN/nsubj>3 wants/VBZ/ROOT>0 to/TO/aux>6 be/VB/auxpass>6 arrested/VBN/xcomp>3",
    ],
)
def test_a_passive_has_its_object_also_where_its_subject_is_understood(rows):
    assert search(read_trees(arcs(rows)), "arrest", columns="arg1_words") == [{"arg1_words": "The man"}]
