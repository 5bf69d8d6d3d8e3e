import subprocess
import sys
from pathlib import Path

import conllu
import pytest
from helpers import SAMPLE, clause, odd_trees, output, run, tree
from hypothesis import example, given, settings

from ptb_args import parse_tree, read_conllu, read_trees, to_dependencies


@settings(max_examples=300)
@given(odd_trees)
@example(tree("(SBARQ is/VBZ (WHNP is/VBZ))"))
def test_any_tree_gives_one_root_and_no_cycle(text):
    ours = parse_tree(text)
    for scheme in ("sd", "ud1", "ud2"):
        words = to_dependencies(ours, scheme).words
        assert [word.form for word in words] == ours.tokens()
        assert [word.deprel for word in words if word.head == 0 or word.deprel == "root"] == ["root"] * bool(words)
        for word in words:
            above = word.id
            for _ in words:
                above = above and words[above - 1].head
            assert above == 0
    graph = to_dependencies(ours, "sd", propagated=True, extras=True)
    assert all(0 <= edge.governor <= len(graph) >= edge.dependent > 0 for edge in graph.edges)
    assert str(ours) == text


def test_ud2_columns():
    text = tree("(S ``/`` (NP-SBJ Owls/NNS) (VP do/VBP n't/RB (VP swim/VB)) ./. ''/'')")
    found = to_dependencies(text)
    assert found.text == "``Owls don't swim.''"
    assert [(word.lemma, word.upos, word.misc) for word in found][1:4] == [
        ("owl", "NOUN", "_"),
        ("do", "AUX", "SpaceAfter=No"),
        ("not", "PART", "_"),
    ]
    assert (found.words[1].feats, found.words[4].feats) == ("Number=Plur", "VerbForm=Inf")


def test_version_1_tags():
    assert [word.upos for word in to_dependencies(tree("(NP Ann/NNP and/CC I/PRP)"), "ud1")] == [
        "PROPN",
        "CONJ",
        "PRON",
    ]


@pytest.mark.parametrize("scheme", ["ud2", "ud1", "sd"])
def test_command_and_library_agree(scheme):
    assert output("deps", "--sample", "--scheme", scheme) == "".join(
        to_dependencies(each, scheme).to_conllu() for each in read_trees(SAMPLE)
    )


def test_the_sample_is_valid_ud(write):
    path = write(output("deps", "--sample"), "sample.conllu")
    subprocess.run([Path(sys.executable).with_name("udvalidate"), "--lang", "en", "--level", "5", path], check=True)
    theirs, ours = conllu.parse(path.read_text()), list(read_conllu(path))
    assert [[token["head"] for token in each] for each in theirs] == [[word.head for word in each] for each in ours]
    assert ours == [to_dependencies(each) for each in read_trees(SAMPLE)]


def test_triples_and_explanations():
    assert (
        output("deps", "-", "--scheme", "sd", "--collapsed", input=clause("rows/VBZ"))
        == "nsubj(rows-2, Ann-1)\nroot(ROOT-0, rows-2)\n\n"
    )
    assert "\t2:nsubj\t" in output(
        "deps", "-", "--scheme", "sd", "--collapsed", "--format", "conllu", input=clause("rows/VBZ")
    )
    assert "\tnsubj\t_\tRule=subject\n" in output("deps", "-", "--explain", input=clause("rows/VBZ"))


def test_graphs_are_for_sd():
    assert run("deps", "--sample", "--collapsed").exit_code == 2
    with pytest.raises(ValueError, match="sd"):
        to_dependencies(clause("rows/VBZ"), collapsed=True)
