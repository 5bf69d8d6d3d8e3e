import nltk
import pytest
from helpers import SAMPLE, odd_trees, tree
from hypothesis import given

from ptb_args import InputError, parse_tree, read_trees
from ptb_args.core.treebank.labels import parse_label
from ptb_args.core.treebank.traces import Traces
from ptb_args.read.sentences import own_sentence


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("NP-SBJ-1=3", ("NP", ("SBJ",), 1, 3, "", "")),
        ("NP-SBJ=1-3", ("NP", ("SBJ",), 3, 1, "", "")),
        ("ADVP|PRT", ("ADVP", (), None, None, "", "")),
        ("-LRB-", ("-LRB-", (), None, None, "", "")),
        ("PRP$", ("PRP$", (), None, None, "", "")),
        ("#", ("#", (), None, None, "", "")),
        ("#:head", ("#", (), None, None, "", "head")),
        ("::head", (":", (), None, None, "", "head")),
        ("PP-LOC-CLR##LocDirObj", ("PP", ("LOC", "CLR"), None, None, "##LocDirObj", "")),
        ("PRT#[up]:head", ("PRT", (), None, None, "#[up]", "head")),
    ],
)
def test_label(text, parts):
    label = parse_label(text)
    assert (label.category, label.tags, label.index, label.gap_index, label.mark, label.role) == parts
    assert label.text == text


@given(odd_trees)
def test_reading_and_writing_lose_nothing(text):
    ours = parse_tree(text)
    assert str(ours) == text
    assert str(parse_tree(repr(ours))) == text
    assert ours.to_nltk() == nltk.Tree.fromstring(text)
    assert str(parse_tree(ours.to_nltk())) == text


@pytest.mark.parametrize(
    "text", ["( (S (NN a)))", "(ROOT)", "(())", "()", "( (S (NN a) ( (S (NN b)))))", r"(NP (SYM \ ) (SYM \() (SYM \)))"]
)
def test_written_as_read(text):
    assert str(parse_tree(text)) == text


def test_a_backslash_is_a_word():
    assert parse_tree("(NP (SYM \\))\n").tokens() == ["\\"]


def test_nltk_words_with_brackets_and_spaces():
    ours = parse_tree(nltk.Tree("NP", [nltk.Tree("-LRB-", ["("]), nltk.Tree("CD", ["4 1/2"])]))
    assert parse_tree(str(ours)).tokens() == ["(", "4\u00a01/2"]


@pytest.mark.parametrize(
    ("text", "message"),
    [("Owls hunt.", "no bracketed tree"), ("(NP (NN a)) (NP (NN b))", "2 trees"), ("(NP (NN a)", "bracket")],
)
def test_bad_string(text, message):
    with pytest.raises(InputError, match=message):
        parse_tree(text)


def test_untagged_nltk_tree():
    with pytest.raises(InputError, match="part-of-speech"):
        parse_tree(nltk.Tree.fromstring("(NP grey owls)"))


def test_trees_know_their_place(write):
    trees = list(read_trees(write("# note\n\n(S\n  (NN a))\n(S (NN b))")))
    assert [(each.id, each.line) for each in trees] == [("a-1", 3), ("a-2", 5)]


def test_skip_bad(write):
    with pytest.warns(UserWarning, match="a.mrg:1"):
        trees = list(read_trees(write("(S (NN a)\n(S (NN b))"), skip_bad=True))
    assert [each.tokens() for each in trees] == [[], ["b"]]


def test_the_sample_is_large_enough():
    assert len(list(read_trees(SAMPLE))) >= 60


@pytest.mark.parametrize(
    ("short", "referents"),
    [
        ("(S (NP-1 Ann/NNP) (S (NP-2 *-1) (VP fed/VBN (NP *-2))))", ["Ann", "Ann"]),
        ("(S (NP-1 Ann/NNP) (VP fed/VBN (NP-1 *)))", ["Ann"]),
        ("(NP (NP owls/NNS) (SBAR (WHNP-1 0) (S (VP fed/VBD (NP *T*-1)))))", ["owls", "owls"]),
        ("(NP (NP owls/NNS) (SBAR (WHNP-1 whose/WP$ nest/NN) (S (NP *T*-1) (VP fell/VBD))))", ["whose nest"]),
        ("(S (NP *-9) (VP go/VB))", [None]),
        ("(S (NP-1 *-2) (VP go/VB (NP-2 *-1)))", [None, None]),
        ("(S (NP-1 Ann/NNP) (NN x) (NP-1 Bo/NNP) (VP go/VB (NP *-1)))", ["Bo"]),
    ],
    ids=["chain", "index on the label", "silent pronoun", "whose", "no antecedent", "cycle", "used twice"],
)
def test_traces(short, referents):
    sentence = own_sentence(tree(short))
    found = [Traces(sentence).referent(empty.parent) for empty in sentence.empties]
    assert [each and " ".join(each.tokens()) for each in found] == referents
