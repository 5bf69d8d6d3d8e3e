"""The package as a new user meets it."""

import doctest
import inspect
import io
import pickle
import sys
from xml.etree import ElementTree

import nltk
import pandas
import pytest
from helpers import SAMPLE, arcs, clause, output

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


@pytest.mark.parametrize("name", [name for name in ptb_args.__all__ if inspect.isfunction(getattr(ptb_args, name))])
def test_each_public_function_has_an_example_that_runs(name, request):
    if name == "parse_text":
        request.getfixturevalue("nlp")
    text = inspect.getdoc(getattr(ptb_args, name))
    examples = doctest.DocTestParser().get_doctest(
        text, {each: getattr(ptb_args, each) for each in ptb_args.__all__}, name, None, 0
    )
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert attempted > 0 == failed


def sample():
    return ptb_args.read_trees(SAMPLE)


TABLES = {
    "lexicon --stats": lambda: ptb_args.build_lexicon(sample()).to_pandas(stats=True),
    "lexicon --wide --detail class": lambda: ptb_args.build_lexicon(sample(), detail="class").wide().to_pandas(),
    "lexicon --fillers": lambda: ptb_args.build_lexicon(sample()).to_pandas(fillers=True),
    "lexicon --min-count 99": lambda: ptb_args.build_lexicon(sample()).select(min_count=99).to_pandas(),
    "search --arguments --meta file": lambda: ptb_args.search(sample(), arguments=True, meta="file").to_pandas(),
    "search --voice passive --verb be": lambda: ptb_args.search(sample(), "be", voice="passive").to_pandas(),
    "alternation that --verb say": lambda: ptb_args.alternation("that", sample(), "say").to_pandas(),
    "alternation dative --tokens": lambda: ptb_args.alternation("dative", sample(), tokens=True).to_pandas(),
    "frames -n 1": lambda: ptb_args.extract_frames(sample()[0]).to_pandas(),
    "compare -n 1": lambda: ptb_args.compare_arguments(sample()[0]).to_pandas(),
}


@pytest.mark.filterwarnings("ignore:no occurrence")
@pytest.mark.parametrize("command", TABLES)
def test_a_data_frame_has_the_columns_and_rows_of_its_tsv(command):
    header, *rows = output(*command.split(), "--sample", "-f", "tsv").splitlines()
    frame = TABLES[command]()
    assert (list(frame), len(frame)) == (header.split("\t"), len(rows))
    assert "object" not in set(map(str, frame.dtypes))


def test_a_data_frame_has_types_and_missing_values():
    lines, rates = TABLES["search --arguments --meta file"](), TABLES["alternation that --verb say"]()
    assert [str(lines[name].dtype) for name in ("index", "displaced", "arg3_length")] == ["int64", "bool", "Int64"]
    assert (lines["arg2_words"].isna().any(), str(rates["g2"].dtype), rates["g2"].isna().all()) == (
        True,
        "float64",
        True,
    )


def test_without_pandas_the_error_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "pandas", None)
    with pytest.raises(ImportError, match="pip install pandas"):
        ptb_args.to_dependencies(sample()[0]).to_pandas()


@pytest.mark.parametrize("opened", [str, lambda path: io.StringIO(path.read_text())], ids=["file", "stream"])
def test_looking_at_a_corpus_takes_nothing_from_it(opened):
    corpus, trees = ptb_args.read_trees(opened(SAMPLE)), list(map(str, sample()))
    assert (str(corpus[0]), str(corpus[-1]), list(map(str, corpus[1:3]))) == (trees[0], trees[-1], trees[1:3])
    with pytest.raises(IndexError):
        corpus[len(trees)]
    assert list(map(str, corpus)) == trees


def test_counting_a_half_read_corpus_warns():
    next(corpus := sample())
    assert "1 taken with next" in repr(corpus)
    with pytest.warns(UserWarning, match="1 sentence.s. already taken"):
        assert ptb_args.build_lexicon(corpus)["give"].count == ptb_args.build_lexicon(sample())["give"].count - 1


def test_a_condition_may_be_a_number():
    text = "".join(f"# id = {n}\n{arcs('Row/VB/ROOT>0')}" for n in (1, 2, 3))
    assert [len(list(ptb_args.read_trees(text, where={"id": each}))) for each in (1, [1, "2"])] == [1, 2]


def test_raw_text_in_the_place_of_trees_is_sent_to_parse_text():
    with pytest.raises(ptb_args.InputError, match="parse_text"):
        ptb_args.build_lexicon("She gave me a pen.")
