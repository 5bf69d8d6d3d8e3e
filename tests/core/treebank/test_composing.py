"""Whatever `heads`, `augment` or `trees --as-is` adds to a tree changes nothing that an analysis prints for it."""

import nltk
import pytest
from helpers import SAMPLE, clause, odd_trees, output, run, tree
from hypothesis import given, settings
from hypothesis import strategies as st

import ptb_args

STEPS = [
    ("heads",),
    ("heads", "--decoordinate"),
    ("heads", "--binarize", "--rules", "collins"),
    ("heads", "--decoordinate", "--binarize", "--format", "line"),
    ("augment", "--pos", "verb,noun"),
    ("trees", "--as-is"),
]
ANALYSES = [
    ("frames", "--format", "jsonl"),
    ("frames", "--format", "jsonl", "--bare"),
    ("lexicon", "--format", "tsv"),
    ("deps", "--enhanced"),
    ("deps", "--scheme", "sd", "--propagated"),
    ("predpatt", "--resolve-all", "--use-traces"),
    ("compare", "--format", "jsonl"),
]
HIRING = clause("accept/VBP and/CC hire/VBP (NP cats/NNS and/CC dogs/NNS)")


def piped(text, *commands):
    for name, *options in commands:
        text = output(name, "-", *options, input=text)
    return text


@pytest.mark.parametrize("steps", [*([each] for each in STEPS), STEPS, STEPS[::-1]])
def test_the_sample_gives_the_same_through_any_pipe(steps):
    plain = SAMPLE.read_text() + HIRING
    marked = piped(plain, *steps)
    for analysis in ANALYSES:
        assert piped(marked, analysis) == piped(plain, analysis)


def results_for(root):
    return [
        ptb_args.extract_frames(root).rows(),
        ptb_args.to_dependencies(root, enhanced=True).to_conllu(),
        ptb_args.to_dependencies(root, scheme="sd").to_conllu(),
        ptb_args.extract_predicates(root, resolve_conj=True, use_traces=True).rows(),
        ptb_args.compare_arguments(root).rows(),
    ]


FUNCTIONS = [
    ptb_args.mark_heads,
    ptb_args.decoordinate,
    ptb_args.augment,
    lambda root: ptb_args.mark_heads(root, binarize=True),
    lambda root: ptb_args.parse_tree(repr(root)),
]


@pytest.mark.filterwarnings("ignore")
@settings(max_examples=150)
@given(odd_trees, st.lists(st.sampled_from(FUNCTIONS), max_size=4))
def test_the_same_holds_in_python_for_any_tree(text, functions):
    root = ptb_args.parse_tree(text)
    for function in functions:
        root = function(root)
    before = str(root)
    assert results_for(root) == results_for(text)
    assert str(root) == before


def test_binarizing_goes_outwards_from_the_head_and_to_the_right_first():
    phrase = tree("(VP (ADVP soon/RB) gave/VBD (NP us/PRP) (NP it/PRP))")
    assert piped(phrase, ("heads", "--binarize", "-f", "line")) == (
        "(VP (ADVP (RB:head soon)) (@VP:head (@VP:head (VBD:head gave) (NP (PRP:head us))) (NP (PRP:head it))))\n"
    )


def test_a_copy_to_train_on_is_binary_has_no_empties_and_is_read_by_nltk():
    steps = [("augment", "--no-empties"), ("heads", "--binarize", "--no-empties", "-f", "line")]
    trees = [nltk.Tree.fromstring(line) for line in piped(SAMPLE.read_text(), *steps).splitlines()]
    assert [len(each.leaves()) for each in trees] == [len(each.tokens()) for each in ptb_args.read_trees(SAMPLE)]
    for node in (node for each in trees for node in each.subtrees()):
        assert len(node) in (1, 2)
        assert not any(character.isdigit() for character in node.label())


def test_a_tree_too_deep_to_read_again_is_not_binarized():
    result = run("heads", "-", "--binarize", input=tree(f"(NP {'cod/NN ' * 600})"))
    assert (result.exit_code, "levels deep" in result.stderr) == (1, True)


TAGGED = tree("(SBAR (WHNP-1 what/WP) (S (NP-SBJ we/PRP) (VP saw/VBD (NP *T*-1))))")


@pytest.mark.parametrize("text", [TAGGED, tree("(SBAR (WHNP what/WP) (S (NP we/PRP) (VP saw/VBD)))")])
def test_a_fronted_phrase_takes_the_mark_of_its_gap(text):
    printed = piped(text, ("augment", "--no-empties", "-f", "line"))
    assert printed.startswith("(SBAR (WHNP#DirObj (WP what))")
    assert printed == f"{ptb_args.augment(text, empties=False)}\n"


@pytest.mark.parametrize("command", ["heads", "trees"])
def test_it_takes_a_mark_that_was_made_earlier_too(command):
    assert "(WHNP#DirObj" in piped(TAGGED, ("augment",), (command, "--no-empties"))
