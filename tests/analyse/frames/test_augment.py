import nltk
import pytest
from helpers import SAMPLE, clause, odd_trees, output
from hypothesis import given

from ptb_args import augment, read_trees


@pytest.mark.parametrize(
    ("predicate", "marked"),
    [
        (
            "stopped/VBD (VP using/VBG (NP tar/NN) (PP-LOC-CLR in/IN (NP it/PRP)) (PP-TMP in/IN (NP May/NNP)))",
            "VP#[ing] NP#DirObj PP-LOC-CLR##LocDirObj",
        ),
        ("gave/VBD (PRT up/RP)", "PRT#[up]"),
        ("made/VBD (NP-CLR good/JJ time/NN)", "NP-CLR#[time]"),
        ("said/VBD (SBAR-2 0 (S *T*-1))", "SBAR-2#"),
        ("was/VBD (VP paid/VBN (NP #/# 5/CD) (PP by/IN (NP-LGS Bo/NNP)))", "NP#DirObj"),
    ],
)
def test_marks(predicate, marked):
    labels = [node.label.text for node in augment(clause(predicate)).walk() if node.label.mark]
    assert labels == ["NP-SBJ#Subject", *marked.split()]


@pytest.mark.parametrize("all_heads", [False, True])
@given(odd_trees)
def test_augmenting_and_stripping_lose_nothing(all_heads, text):
    marked = str(augment(text, all_heads=all_heads))
    assert str(augment(marked, strip=True)) == text
    assert str(augment(marked, all_heads=all_heads)) == marked
    assert nltk.Tree.fromstring(marked).leaves() == nltk.Tree.fromstring(text).leaves()


def test_command_gives_the_sample_back():
    marked = output("augment", "--sample")
    assert output("augment", "-", "--strip", input=marked) == "".join(f"{each!r}\n" for each in read_trees(SAMPLE))


def test_all_heads_get_their_complements_marked():
    reason = "(SBAR-PRP because/IN (S (NP-SBJ it/PRP) (VP is/VBZ (ADJP-PRD fond/JJ (PP of/IN (NP mice/NNS))))))"
    marked = augment(clause(f"sleeps/VBZ (PP-LOC in/IN (NP barns/NNS)) {reason}"), all_heads=True)
    labels = " ".join(node.label.category + node.label.mark for node in marked.walk() if node.label.mark)
    assert labels == "NP#Subject NP#PrepObj S#Clause NP#Subject ADJP#Predicative PP#IndirectObj NP#PrepObj"


@pytest.mark.parametrize("command", ["frames", "roles", "deps", "predpatt", "compare"])
def test_the_marks_for_a_grammar_change_no_analysis(command, write):
    marked = output("heads", "-", "--rules", "content", input=output("augment", "--sample", "--all"))
    assert output(command, write(marked, "sample.mrg")) == output(command, "--sample")
