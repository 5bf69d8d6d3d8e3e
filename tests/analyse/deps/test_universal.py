"""The columns, the enhanced graph and the validity of UD v2."""

import subprocess
import sys
from pathlib import Path

import pytest
from helpers import IT_FELL, RELATIVE, SAMPLE, TO_ROW, clause, odd_trees, output, run, tree
from hypothesis import given, settings

from ptb_args import read_conllu, to_dependencies

GAPPED = tree(
    "(S (S (NP-SBJ=1 Ann/NNP) (VP caught/VBD (NP=2 cod/NN))) and/CC (S (NP-SBJ=1 Bo/NNP) (VP (NP=2 ling/NN))))"
)


def rows(text, *flags):
    return [line.split("\t") for line in output("deps", "-", *flags, input=text).splitlines() if line[:1].isdigit()]


def cell(text, form, column, *flags):
    return next(row[column] for row in rows(text, *flags) if row[1] == form)


def complaints(path):
    command = [Path(sys.executable).with_name("udvalidate"), "--lang", "en", "--level", "5", path]
    done = subprocess.run(command, capture_output=True, text=True)
    return [line for line in done.stderr.splitlines() if "WARNING" not in line] if done.returncode else []


@pytest.mark.parametrize("flags", [(), ("--enhanced", "--multiword")])
def test_the_sample_and_generated_trees_are_valid(write, flags):
    trees = [SAMPLE.read_text(), GAPPED]

    @settings(max_examples=250)
    @given(odd_trees)
    def collect(text):
        trees.append(f"( {text} )")

    collect()
    assert complaints(write(output("deps", "-", *flags, input="\n".join(trees)), "all.conllu")) == []


@pytest.mark.parametrize(
    ("text", "form", "features"),
    [
        (clause("row/VBP", "we/PRP"), "row", "Mood=Ind|Number=Plur|Person=1|Tense=Pres|VerbForm=Fin"),
        (
            clause("rowed/VBD", "Ann/NNP and/CC Bo/NNP"),
            "rowed",
            "Mood=Ind|Number=Plur|Person=3|Tense=Past|VerbForm=Fin",
        ),
        (clause("was/VBD (VP fed/VBN)"), "fed", "Tense=Past|VerbForm=Part|Voice=Pass"),
        (clause("has/VBZ (VP fed/VBN (NP it/PRP))"), "fed", "Tense=Past|VerbForm=Part"),
        (clause("fed/VBD (NP it/PRP)"), "it", "Case=Acc|Gender=Neut|Number=Sing|Person=3|PronType=Prs"),
        (tree("(S (VP Row/VB))"), "Row", "Mood=Imp|VerbForm=Fin"),
        (RELATIVE, "that", "PronType=Rel"),
        (clause("left/VBD (PP because/IN of/IN (NP fog/NN))"), "because", "ExtPos=ADP"),
    ],
)
def test_features(text, form, features):
    assert cell(text, form, 5) == features


@pytest.mark.parametrize(
    ("word", "lemma"),
    [("American/JJ", "American"), ("States/NNPS", "State"), ("Feb./NNP", "February"), ("Old/JJ", "old")],
)
def test_lemmas(word, lemma):
    assert rows(tree(f"(NP {word} boats/NNS)"))[0][2] == lemma


def test_multiword_tokens_are_written_and_read(write):
    text = clause("ca/MD n't/RB (VP row/VB)")
    assert [row[:2] for row in rows(text, "--multiword")][1:4] == [["2-3", "can't"], ["2", "ca"], ["3", "n't"]]
    written = output("deps", "-", "--multiword", "--enhanced", input=text + GAPPED)
    assert "".join(each.to_conllu() for each in read_conllu(write(written, "a.conllu"))) == written


def test_marks_hang_on_what_they_enclose():
    text = clause("said/VBD ,/, ``/`` (S (NP-SBJ it/PRP) (VP fell/VBD)) ./. ''/''")
    assert {row[6] for row in rows(text) if row[3] == "PUNCT"} == {"6"}


def test_gapping():
    assert [row[6:8] for row in rows(GAPPED)][4:] == [["2", "conj"], ["5", "orphan"]]
    graph = {row[0]: (row[1], row[8]) for row in rows(GAPPED, "--enhanced")}
    assert (graph["5.1"], graph["5"], graph["6"]) == (
        ("caught", "2:conj:and"),
        ("Bo", "5.1:nsubj"),
        ("ling", "5.1:obj"),
    )


@pytest.mark.parametrize(
    ("text", "form", "edges"),
    [
        (clause("rows/VBZ (PP to/IN (NP town/NN))"), "town", "2:obl:to"),
        (clause("(VP rows/VBZ) and/CC (VP sings/VBZ)"), "Ann", "2:nsubj|4:nsubj"),
        (clause("caught/VBD (NP cod/NN and/CC ling/NN)"), "ling", "2:obj|3:conj:and"),
        (clause(f"wants/VBZ (S {TO_ROW})"), "Ann", "2:nsubj|4:nsubj:xsubj"),
        (tree("(S (NP Ann/NNP) (VP told/VBD (NP Bo/NNP) (S (VP to/TO (VP row/VB)))))"), "Bo", "2:iobj|5:nsubj:xsubj"),
        (RELATIVE, "boats", "0:root|3:nsubj"),
        (RELATIVE, "that", "1:ref"),
        (
            tree("(NP (NP books/NNS) (SBAR (WHNP that/WDT) (S (NP I/PRP) (VP bought/VBD and/CC read/VBD))))"),
            "books",
            "0:root|4:obj|6:obj",
        ),
        (
            tree("(NP (NP books/NNS) (SBAR (S (NP I/PRP) (VP bought/VBD and/CC read/VBD))))"),
            "books",
            "0:root|3:obj|5:obj",
        ),
        (
            clause("became/VBD (NP (NP captain/NN) ,/, (SBAR (WHNP which/WDT) (S (NP he/PRP) (VP is/VBZ))))"),
            "he",
            "3:nsubj",
        ),
    ],
)
def test_enhanced_graph(text, form, edges):
    assert cell(text, form, 8, "--enhanced") == edges


def test_a_repair_shows():
    text = tree("(S (NP-SBJ Ann/NNP) (NP-SBJ she/PRP) (VP rows/VBZ))")
    assert rows(text, "--explain")[0][7:] == ["nsubj:outer", "_", "Rule=repair_two_subjects"]


@pytest.mark.parametrize(
    ("text", "form", "wanted"),
    [
        (tree("(NP cod/NN //SYM ling/NN)"), "ling", ["1", "conj"]),
        (clause("greet/VBP (NP each/DT other/JJ)"), "other", ["3", "fixed"]),
        (clause(f"seems/VBZ (SBAR that/IN {IT_FELL})", "It/PRP"), "It", ["2", "expl"]),
        (tree("(NP (NP cod/NN) ,/, not/RB (NP ling/NN))"), "not", ["4", "advmod"]),
        (clause("is/VBZ (VP being/VBG (VP fed/VBN))"), "is", ["4", "aux"]),
        (tree("(NP (QP 3/CD to/TO 5/CD) days/NNS)"), "to", ["3", "case"]),
    ],
)
def test_relations(text, form, wanted):
    assert next(row[6:8] for row in rows(text) if row[1] == form) == wanted


def triples(text, *flags):
    return output("deps", "-", "--format", "triples", *flags, input=text).splitlines()


def test_the_flags_of_corenlp():
    to_and_from = clause("rows/VBZ (PP to/TO and/CC from/IN (NP town/NN))")
    assert "prep_from(rows-2', town-6)" in triples(to_and_from, "--scheme", "sd", "--collapsed")
    both = clause("(VP rows/VBZ (PP to/TO (NP town/NN))) and/CC (VP sings/VBZ)")
    assert {"nmod:to(rows-2, town-4)", "nsubj(sings-6, Ann-1)"} < set(triples(both, "--scheme", "ud1", "--propagated"))
    tall = clause("is/VBZ (ADJP-PRD tall/JJ)")
    assert "acomp(is-2, tall-3)" in triples(tall, "--scheme", "sd", "--copula-head")


def test_two_examples_of_the_stanford_manual():
    question = tree("(SBARQ (WHNP who/WP) (SQ am/VBP (NP I/PRP) (S (VP to/TO (VP judge/VB)))))")
    assert "vmod(who-1, judge-5)" in triples(question, "--scheme", "sd")
    wh = "(WHNP (NP the/DT oars/NNS) (WHPP of/IN (WHNP which/WDT)))"
    relative = tree(f"(NP (NP boats/NNS) (SBAR {wh} (S (NP Ann/NNP) (VP made/VBD))))")
    assert "ref(boats-1, which-5)" in triples(relative, "--scheme", "sd", "--extras")


def test_a_flag_of_another_scheme_is_refused():
    assert run("deps", "--sample", "--scheme", "sd", "--enhanced").exit_code == 2
    with pytest.raises(ValueError, match="ud2"):
        to_dependencies(RELATIVE, "ud1", multiword=True)
