"""The package as a new user meets it."""

import pickle
from xml.etree import ElementTree

import nltk
import pandas
import pytest
from helpers import SAMPLE, clause

import headrules
import ptb_args

THEIRS = nltk.Tree.fromstring(clause("feeds/VBZ (NP <owls>/NNS)"))
RESULTS = [
    ptb_args.extract_frames,
    ptb_args.to_dependencies,
    ptb_args.extract_predicates,
    ptb_args.compare_arguments,
    ptb_args.build_lexicon,
]


@pytest.mark.parametrize("function", [*RESULTS, ptb_args.mark_heads, ptb_args.augment])
def test_results_show_in_a_terminal_and_a_notebook(function):
    result = function(THEIRS)
    assert "feed" in repr(result)
    shown = "".join(ElementTree.fromstring(result._repr_html_()).itertext())
    assert "feed" in shown
    assert "<owls>" in shown or function is ptb_args.build_lexicon


@pytest.mark.parametrize("function", RESULTS)
def test_rows_go_into_pandas(function):
    table = pandas.DataFrame(function(THEIRS).rows())
    assert len(table) == {ptb_args.to_dependencies: 3, ptb_args.build_lexicon: 1}.get(function, 2)
    assert function(THEIRS) == function(str(THEIRS)) == function(ptb_args.parse_tree(THEIRS))


def test_things_do_what_they_look_like():
    tree, lexicon = ptb_args.parse_tree(THEIRS), ptb_args.build_lexicon(THEIRS)
    assert list(lexicon.select("feed")) == ["feed"]
    assert sum([lexicon] * 3)["feed"].count == 3
    assert ptb_args.to_dependencies(tree)[0].form == "Ann"
    assert (tree.label == "S", tree.label != "NP", tree.children[0].label in {"NP-SBJ"}) == (True, True, True)
    assert isinstance(ptb_args.extract_frames(tree)[0].dependents[0], ptb_args.Dependent)


def test_an_id_stays_with_its_tree():
    tree = ptb_args.augment(ptb_args.parse_tree(ptb_args.parse_tree(THEIRS, id="owls-7")))
    assert ptb_args.to_dependencies(tree).to_conllu().startswith("# sent_id = owls-7\n")
    assert "owls-7-root-0" in ptb_args.to_uds_graph(tree)
    with pytest.raises(ValueError, match="without spaces"):
        ptb_args.parse_tree(THEIRS, id="owls 7")


def test_a_deep_tree_pickles():
    tree = ptb_args.parse_tree("(S " * 499 + "(NN a) (NN b)" + ")" * 499, id="deep")
    root, part = pickle.loads(pickle.dumps((tree, tree.children[0])))
    assert (str(root), root.id, root.end, part.parent) == (str(tree), "deep", 2, root)


def test_rows_of_a_graph_are_its_edges():
    graph = ptb_args.to_dependencies(clause("lives/VBZ (PP on/IN (NP cod/NN))"), "sd", collapsed=True)
    assert [(row["deprel"], row["head"], row["form"]) for row in graph.rows()] == [
        ("nsubj", 2, "Ann"),
        ("root", 0, "lives"),
        ("prep_on", 2, "cod"),
    ]


@pytest.mark.parametrize("name", ["default", "collins"])
def test_head_rules_print_as_their_file(name):
    rules = headrules.load_rules(name)
    again = headrules.parse_rules(str(rules))
    assert [str(ptb_args.mark_heads(each, again)) for each in ptb_args.read_trees(SAMPLE)] == [
        str(ptb_args.mark_heads(each, name)) for each in ptb_args.read_trees(SAMPLE)
    ]
