"""What parsers and other corpora print, and properties of the reader."""

import contextlib
import io
import json
import warnings
from xml.sax.saxutils import escape

import nltk
import pytest
from helpers import clause, conllu, odd_trees, output, run, tree
from hypothesis import given
from hypothesis import strategies as st

from ptb_args import InputError, extract_frames, parse_tree, read_conllu, read_trees, to_dependencies


def binarized(text, **options):
    theirs = nltk.Tree.fromstring(text)
    theirs.collapse_unary(collapsePOS=True, collapseRoot=True)
    theirs.chomsky_normal_form(**options)
    return theirs.pformat(margin=10**6)


def in_corenlp_text(texts):
    return "".join(
        f"Sentence #{n} (3 tokens):\n(Update) Owls :)) hunt.\n\nConstituency parse: \n{parse_tree(text)!r}\n\npunct(a-1, )-2)\n"
        for n, text in enumerate(texts, 1)
    )


FORMS = {
    "blank tokens": lambda texts: "\n".join(text[:-1] + " (_SP  ) (NP (_SP \n)) (HYPH ))" for text in texts),
    "NLTK's binary": lambda texts: "\n".join(map(binarized, texts)),
    "NLTK's binary with parents": lambda texts: "\n".join(binarized(text, vertMarkov=1, horzMarkov=2) for text in texts),
    "CoreNLP's JSON": lambda texts: json.dumps({"sentences": [{"parse": repr(parse_tree(t)), "binaryParse": "(X (@X (a b)))"} for t in texts]}, indent=2),
    "SNLI": lambda texts: "".join(json.dumps({"sentence1_binary_parse": "( a b )", "sentence1_parse": t}) + "\n" for t in texts),
    "SNLI's table": lambda texts: "label\tsentence1_binary_parse\tsentence1_parse\tid\n" + "".join(f"-\t( a b )\t{t}\t1\n" for t in texts),
    "XML": lambda texts: '<?xml version="1.0"?>\n<root>' + "".join(f"<s><parse>{escape(t)} </parse></s>\n" for t in texts) + "</root>",
    "CoNLL-U": lambda texts: "".join(f"# constituency = {t}\n{conllu('Go VERB 0 root')}" for t in texts),
    "CoreNLP's text": in_corenlp_text,
}  # fmt: skip
TREES = [
    f"(ROOT {each})"
    for each in (clause("gave/VBD (NP R&D/NNP) (NP (NP a/DT pear/NN)) (S (VP to/TO (VP eat/VB)))"), clause("rows/VBZ"))
]


@pytest.mark.filterwarnings("ignore:.*no tree")
@pytest.mark.parametrize("form", FORMS)
def test_form_gives_the_same_trees(write, form):
    assert list(map(str, read_trees(write(FORMS[form](TREES))))) == TREES


@pytest.mark.parametrize("form", FORMS)
@given(trees=st.lists(odd_trees, min_size=1, max_size=3))
def test_any_tree_in_any_form_keeps_its_tokens(form, trees):
    texts = [f"(ROOT (S (NN x) {each.replace('(ROOT', '(S')}))" for each in trees]
    with warnings.catch_warnings(action="ignore"):
        assert [each.tokens() for each in read_trees(io.StringIO(FORMS[form](texts)))] == [
            parse_tree(each).tokens() for each in texts
        ]


@pytest.mark.parametrize("form", FORMS)
@given(
    edits=st.lists(
        st.tuples(
            st.integers(0, 10**4), st.sampled_from(["", "(", ")", '"', "\n", " ", "<", "{", "\\", "\t", "@", "|<"])
        ),
        max_size=6,
    )
)
def test_damaged_text_gives_trees_or_an_input_error(form, edits):
    text = FORMS[form](TREES)
    for at, new in edits:
        text = text[: at % len(text)] + new + text[at % len(text) + 1 :]
    with warnings.catch_warnings(action="ignore"), contextlib.suppress(InputError):
        for each in read_trees(io.StringIO(text), skip_bad=True):
            assert len(to_dependencies(each)) == len(extract_frames(each).tokens) == len(each.tokens())


@pytest.mark.parametrize("layout", ["{}\n{}\n", "(ROOT {}) (ROOT {})", "  {}\n  {}"])
@pytest.mark.parametrize(
    ("leaves", "words"),
    [
        ("(CD 555 0100)", ["555 0100"]),
        ("(-LRB- () (NN a) (-RRB- ))", ["(", "a", ")"]),
        ("(-RRB- )) (NN a)", [")", "a"]),
        ("(-LRB- ()", ["("]),
        ("(NFP :))", [":)"]),
        ("(NFP :-() (NN a)", [":-(", "a"]),
        ("(NNP (AP))", ["(AP)"]),
        ("(NNS owl(s))", ["owl(s)"]),
        ("(: :)", [":"]),
    ],
)
def test_raw_tokens(write, leaves, words, layout):
    text = f"(S (NP (PRP It)) (VP (VBZ is) (NP {leaves})))"
    assert [each.tokens() for each in read_trees(write(layout.format(text, text)))] == [["It", "is", *words]] * 2


def test_stanfords_binary_trees():
    assert str(parse_tree(tree("(VP (@VP gave/VBD (NP it/PRP)) (NP^VP cod/NN))"))) == tree(
        "(VP gave/VBD (NP it/PRP) (NP cod/NN))"
    )


def test_childes():
    text = "(S (NP-1 (PRP it)) (VP (COP is) (NOT not) (VP (VBN broken) (NP (-NONE-A-PASS- *T*-1)))))"
    (verb,) = extract_frames(text)
    assert (verb.lemma, verb.voice, verb.frames, verb.displaced) == ("break", "passive", ("NP#DirObj//",), False)
    assert [word.xpos for word in to_dependencies(text)] == ["PRP", "VBZ", "RB", "VBN"]


def test_switchboards_marks():
    text = (
        r"(S (EDITED (RM (-DFL- \[)) (NP-SBJ (PRP I)) (IP (-DFL- \+))) (NP-SBJ (PRP I)) (RS (-DFL- \])) (VP (VBP row)))"
    )
    assert [word.deprel for word in to_dependencies(text)] == ["punct", "reparandum", "punct", "nsubj", "punct", "root"]
    assert run("deps", "-", input=text).stderr == ""


def test_predpatt_takes_the_dependencies_and_seven_columns():
    rows = conllu("Ann PROPN 2 nsubj | rows VERB 0 root")
    assert "?a rows" in output("predpatt", "-", input=f"# constituency = (ROOT (NN x))\n{rows}")
    assert "?a rows" in output("predpatt", "-", input="1\tAnn\t_\tNNP\t_\t2\tnsubj\n2\trows\t_\tVBZ\t_\t0\tROOT\n")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("(3 (2 is) (4 lovely))", "sentiment trees"),
        ('{"text": "Owls hunt."}', "JSON Lines without"),
        ('{"parse": "(S (NN a))"}\n{"parse": "(S (NN', "a.mrg:2: damaged or truncated JSON"),
        ("<?xml version='1.0'?><root><a/></root>", "XML without"),
        ("<root><parse>(S (NN a))</parse><parse>(S", "truncated"),
        ('{"version": 1, "verbs": {"a": {"count": 1, "frames": []}}}', "a saved lexicon"),
        ("Owls hunt.", "ptb-args parse"),
    ],
)
def test_an_error_names_the_true_cause(write, text, cause):
    result = run("frames", write(text))
    assert (result.exit_code, cause in result.stderr, ".prd" in result.stderr) == (1, True, False)


@pytest.mark.parametrize("tag", ["_", "XX", "UNK", "VERB", "V"])
def test_words_without_penn_tags(tag):
    text = f"(S (NP ({tag} Ann)) (VP ({tag} gave) (NP ({tag} it))))\n"
    said = run("lexicon", "-", input=text * 2).stderr
    assert (said.count("lack Penn"), said.count("found no verb")) == (1, 1)
    with pytest.warns(UserWarning, match="lack Penn"):
        extract_frames(text)


def test_the_library_reads_lists_open_files_and_text(write):
    path = write("\n".join(TREES))
    with path.open() as text, path.open("rb") as data:
        for source in ([path], text, data, path.read_text()):
            assert list(map(str, read_trees(source))) == TREES
        assert not text.closed
    with pytest.raises(InputError, match="no such file"):
        list(read_trees("nowhere (1).mrg"))


def test_conllu_comes_back_whole():
    text = (
        "# newdoc\n# sent_id = x\n# text = Don't\n1-2\tDon't\t_\t_\t_\t_\t_\t_\t_\t_\n1\tDo\tdo\tVERB\tVB\t_\t0\troot\t0:root\t_\n"
        "1.1\tdo\tdo\tVERB\tVB\t_\t_\t_\t1:conj\t_\n2\tn't\tnot\tPART\tRB\t_\t1\tadvmod\t1:advmod|1.1:advmod\tA=b\n\n"
    )
    assert (
        [each.to_conllu() for each in read_conllu(text * 2)]
        == [each.to_conllu() for each in read_conllu(io.StringIO(text * 2))]
        == [text] * 2
    )


@pytest.mark.parametrize(
    "layout",
    [
        "# Parse 1 with score -41.5\n{0}\n# Parse 2 with score -43.0\n{1}\n# Parse 1 with score -9.0\n{2}\n",
        "2 s1\n-41.5\n{0}\n-43.0\n{1}\n\n1\ts2\n-9.0\n{2}\n",
    ],
)
def test_only_the_best_of_several_parses_counts(layout):
    trees = [f"(S (NP (PRP we)) (VP (VBP {verb})))" for verb in ("row", "sail", "swim")]
    result = run("lexicon", "-", "--format", "tsv", input=layout.format(*trees))
    assert [line.split()[0] for line in result.stdout.splitlines()[1:]] == ["row", "swim"]
    assert (result.stderr.count("warning"), "only its first counts" in result.stderr) == (1, True)


def test_words_with_ids_get_a_warning():
    text = "(S (NP (DT The/1.1) (NNS owls/1.2)) (VP (VBD were/1.3) (PP (IN in/1.4) (NP (NN bed/1.5)))))"
    assert "the words carry ids, as in The/1.1" in run("lexicon", "-", input=text).stderr
