import nltk
from helpers import odd_trees, output, run, tree
from hypothesis import given

from ptb_args import decoordinate, mark_heads, parse_tree


def test_marks_in_place():
    ours = parse_tree(tree("(S (NP owls/NNS) (VP hunt/VBP (NP mice/NNS)))"))
    assert mark_heads(ours) is ours
    assert str(ours) == "(S (NP (NNS:head owls)) (VP:head (VBP:head hunt) (NP (NNS:head mice))))"


def test_an_nltk_tree_is_left_alone():
    theirs = nltk.Tree.fromstring("(NP (NN owl))")
    assert str(mark_heads(theirs)) == "(NP (NN:head owl))"
    assert theirs[0].label() == "NN"


def test_a_marked_head_stays():
    assert str(mark_heads("(NP (DT:head the) (NN owl))")) == "(NP (DT:head the) (NN owl))"


def test_an_empty_child_is_not_the_head():
    assert "(S:head" in str(mark_heads(tree("(SBAR (WHNP 0) (S (VP go/VB)))")))


def test_decoordinate():
    assert (
        str(decoordinate(tree("(NP the/DT cats/NNS and/CC dogs/NNS)")))
        == "(NP (DT the) (NNS cats) (CO:co (CC and) (NNS:head dogs)))"
    )


@given(odd_trees)
def test_marking_twice_changes_nothing(text):
    once = mark_heads(decoordinate(text))
    assert str(mark_heads(decoordinate(str(once)))) == str(once)
    assert once.tokens() == parse_tree(text).tokens()


def test_command(write):
    path = write(tree("(S (NP owls/NNS) (VP will/MD (VP hunt/VB)))"))
    rows = [
        line.split("\t")
        for line in output("heads", path, "--rules", "collins", "--format", "conllu").splitlines()[1:-1]
    ]
    assert [row[6] for row in rows] == ["2", "0", "2"]
    explained = output("heads", path, "--explain")
    assert "VP [1, 3) -> VP: VP L: VP" in explained
    assert output("heads", "-", input=explained) == output("heads", path)


def test_bad_rule_file(write):
    result = run("heads", "--sample", "--rules", write("NP L: NN\nVP\n", "my.rules"))
    assert result.exit_code == 1
    assert "my.rules:2" in result.stderr
