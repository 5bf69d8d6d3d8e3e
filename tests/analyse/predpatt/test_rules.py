"""Each rule on a sentence: the flags, the rules that must fire, and the text. `|` separates lines."""

import json
import re

import pytest
from helpers import RELATIVE, clause, conllu, odd_trees, output, tree
from hypothesis import given

from ptb_args import extract_predicates, read_conllu, to_dependencies

TO_MEND = "(S (NP-SBJ *) (VP to/TO (VP mend/VB (NP nets/NNS))))"
APPOSITION = "(NP Ann/NNP) ,/, (NP a/DT pilot/NN)"
ROWS = [
    (
        clause("gave/VBD (NP Bo/NNP) (NP the/DT cod/NN)"),
        "",
        "c g1 g2 n2 o1",
        "?a gave ?b ?c|?a: Ann|?b: Bo|?c: the cod",
    ),
    (
        clause("said/VBD (SBAR that/IN (S (NP it/PRP) (VP fell/VBD)))"),
        "",
        "a1 k u",
        "?a said ?b|?a: Ann|?b: SOMETHING := it fell|?a fell|?a: it",
    ),
    (clause(f"wants/VBZ {TO_MEND}"), "", "l n1", "?a wants to mend ?b|?a: Ann|?b: nets"),
    (
        clause(f"wants/VBZ {TO_MEND}"),
        "--cut",
        "a2 cut_borrow",
        "?a wants ?b|?a: Ann|?b: SOMETHING := to mend nets|?a mend ?b|?a: Ann|?b: nets",
    ),
    (RELATIVE, "--resolve-relcl", "b relative_clause o3", "?a sank|?a: boats"),
    (RELATIVE, "--resolve-relcl --no-borrow-relcl", "b", "?a sank|?a: that"),
    (tree(f"(NP {APPOSITION})"), "--resolve-appos", "d j s", "?a is/are a pilot|?a: Ann"),
    (clause("rows/VBZ", APPOSITION), "--resolve-appos", "o4", "?a is/are a pilot|?a: Ann|?a rows|?a: Ann"),
    (tree("(NP old/JJ boats/NNS)"), "--resolve-amod", "e i t", "?a is/are old|?a: boats"),
    (tree("(NP her/PRP$ boat/NN)"), "--resolve-poss", "v w1 w2", "?a poss ?b|?a: her|?b: boat"),
    (clause("(VP rows/VBZ) and/CC (VP sings/VBZ)"), "", "f n3 n5 borrow_subject", "?a rows|?a: Ann|?a sings|?a: Ann"),
    (
        clause("does/VBZ not/RB (VP row/VB or/CC sing/VB)"),
        "",
        "share_negation",
        "?a does not row|?a: Ann|?a not sing|?a: Ann",
    ),
    (
        clause("wants/VBZ (S (VP to/TO (VP row/VB and/CC sing/VB)))"),
        "",
        "share_xcomp",
        "?a wants to row|?a: Ann|?a wants to sing|?a: Ann",
    ),
    (clause("depends/VBZ (PP on/IN (NP Bo/NNP))"), "", "h1 n6 o2 o7", "?a depends on ?b|?a: Ann|?b: Bo"),
    (clause("ran/VBD (ADVP away/RB (PP from/IN (NP Bo/NNP)))"), "", "h2", "?a ran away from ?b|?a: Ann|?b: Bo"),
    (clause("left/VBD (SBAR-ADV if/IN (ADJP tired/JJ))"), "", "n4", "?a left|?a: Ann"),
    (
        clause("sells/VBZ (NP cod/NN and/CC ling/NN)"),
        "--resolve-conj",
        "m o5 o6",
        "?a sells ?b|?a: Ann|?b: cod|?a sells ?b|?a: Ann|?b: ling",
    ),
    (clause("can/MD (VP row/VB (ADVP well/RB) (PP to/TO (NP Leith/NNP)))"), "--simple", "p1 q r", "?a row|?a: Ann"),
    (
        clause("kept/VBD (NP Bo/NNP) (PP from/IN (S (VP leaving/VBG)))"),
        "--resolve-relcl",
        "borrow_object",
        "?a kept ?b|?a: Ann|?b: Bo|?a leaving|?a: Bo",
    ),
    (clause("depends/VBZ (PP on/IN (NP Bo/NNP)) ./."), "--big-args", "h1", "?a depends on ?b .|?a: Ann|?b: on Bo"),
    (clause("rows/VBZ ./."), "--no-strip", "n1", "?a rows .|?a: Ann"),
    (
        conllu("Ann PROPN 2 nsubj | ran VERB 0 root | away ADV 2 advmod | today NOUN 3 nmod:x"),
        "--simple",
        "p2",
        "?a ran|?a: Ann",
    ),
]


@pytest.mark.parametrize(("text", "flags", "rules", "expected"), ROWS, ids=[row[2] for row in ROWS])
def test_rule(text, flags, rules, expected):
    printed = output("predpatt", "-", *flags.split(), input=text).split("ppatt:\n")[1]
    assert "|".join(line.strip() for line in printed.strip().splitlines()) == expected
    tracked = output("predpatt", "-", "--track-rule", *flags.split(), input=text)
    assert set(rules.split()) <= set(re.findall(r",(\w+)", tracked))


def test_layout():
    text = "# sent_id = s1\n" + conllu("Ann PROPN 2 nsubj | rows VERB 0 root")
    assert (
        output("predpatt", "-", input=text)
        == "label:    s1\nsentence: Ann rows\n\nppatt:\n\t?a rows\n\t\t?a: Ann\n\n\n"
    )
    assert "\ntags: Ann/PROPN rows/VERB\n\nnsubj(Ann/0, rows/1)  root(rows/1, ROOT/-1)\n" in output(
        "predpatt", "-", "--show-deps", input=text
    )
    assert "\x1b[32mrows\x1b[0m" in output("predpatt", "-", "--format", "color", input=text)
    assert json.loads(output("predpatt", "-", "--format", "jsonl", input=text))["predicates"] == [
        {
            "head": 1,
            "tokens": [1],
            "type": "normal",
            "pattern": "?a rows",
            "rules": ["c", "n2"],
            "arguments": [
                {"name": "?a", "head": 0, "tokens": [0], "phrase": "Ann", "rules": ["g1"], "relation": "nsubj"}
            ],
        }
    ]


def test_n_stops():
    assert output("predpatt", "--sample", "-n", 3).count("label:") == 3


def test_names_after_z():
    (predicate,) = extract_predicates(clause("rows/VBZ " + "(PP to/TO (NP it/PRP)) " * 26))
    assert [each.name for each in predicate.arguments[-2:]] == ["?z", "?a1"]


def test_the_version_is_detected_once_for_a_file(write):
    undecided = conllu("Ann PROPN 2 nsubj | rows VERB 0 root")
    path = write(undecided * 300 + conllu("Feed VERB 0 root | owls NOUN 1 obj"), "a.conllu")
    sentences = list(read_conllu(path))
    assert {each.scheme for each in sentences} == {"ud2"}
    assert extract_predicates(sentences[-1])[0].pattern == "Feed ?a"
    assert "Feed ?a" not in output("predpatt", path, "--ud", 1)


def test_library_refuses_what_it_cannot_read():
    with pytest.raises(TypeError, match="resolve_relcl"):
        extract_predicates(RELATIVE, resolve_relc=True)


def test_stanfords_dependencies_give_the_predicates_of_their_tree():
    patterns = [
        [each.pattern for each in extract_predicates(source)] for source in (RELATIVE, to_dependencies(RELATIVE, "sd"))
    ]
    assert patterns[0] == patterns[1] != []


@given(odd_trees)
def test_any_tree_gives_phrases_with_words(text):
    for options in ({}, {"resolve_all": True, "cut": True}, {"resolve_all": True, "use_traces": True, "simple": True}):
        assert all(
            each.tokens and all(a.tokens for a in each.arguments) for each in extract_predicates(text, **options)
        )
