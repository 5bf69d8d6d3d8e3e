import pickle
import subprocess
import sys

import pytest

from headrules import RuleFileError, explain_head, find_coordinations, find_head, load_rules, parse_rules


@pytest.mark.parametrize(
    ("parent", "children", "collins", "default"),
    [
        ("VP", "VB NP", 0, 0),
        ("VP", "MD VP", 0, 1),
        ("CONJP", "RB RB IN", 1, 0),
        ("ADJP", "NN JJ", 0, 1),
        ("PP", "PP , PP", 2, 0),
        ("RRC", "ADJP NP", 1, 0),
        ("S", "NP ADVP .", 0, 1),
        ("SINV", "VP , VP NP", 0, 2),
        ("NP", "NP POS", 1, 1),
        ("NP", "NNP POS NX", 1, 1),
        ("NP", "DT NN NNS", 2, 2),
        ("NP", "NP , NP", 0, 0),
        ("NP", "$ CD", 0, 0),
        ("NP", "CD JJ", 0, 0),
        ("NP", "JJ DT", 0, 0),
        ("NP", "PRP DT SBAR", 1, 1),
        ("NP", "NN CC NN", 0, 0),
        ("NP", "NN , CC NN", 1, 0),
        ("FRAG", "NP .", 1, 0),
        ("FRAG", ": .", 1, 1),
        ("UNHEARD", "NP VP", 1, 1),
    ],
)
def test_head(parent, children, collins, default):
    assert find_head(parent, children.split(), "collins") == collins
    assert find_head(parent, children.split()) == default


def test_the_rule_is_named():
    assert explain_head("NP", ["NN", "CC", "NN"]) == (0, "NP R*: NN, then back over the conjunction")


def test_no_children():
    with pytest.raises(ValueError, match="no children"):
        find_head("NP", [])


def test_own_file(write):
    rules = load_rules(write("\ufeff# Determiners rule.\r\nNP,NX L: DT; R\r\n", "dp.rules"))
    assert find_head("NX", ["DT", "NN"], pickle.loads(pickle.dumps(rules))) == 0


@pytest.mark.parametrize(
    ("text", "message"),
    [("NP L: NN\nVP up: VB", ":2: expected a direction"), ("coordination: last", ":1:"), ("# none", "no rules")],
)
def test_bad_file(text, message):
    with pytest.raises(RuleFileError, match=message):
        parse_rules(text)


@pytest.mark.parametrize(
    ("children", "ranges"),
    [
        ("DT NNS CC NNS", [(2, 4)]),
        ("N , N , CC N", [(1, 6)]),
        ("NN CC NN CC NN", [(1, 5)]),
        ("JJ CC JJ NNS CC NNS", [(1, 3), (4, 6)]),
        ("NP CONJP NP", [(1, 3)]),
        ("S ; S .", [(1, 3)]),
        ("CC NP VP", []),
        ("`` CC NP VP", []),
        ("NP CC", []),
    ],
)
def test_coordinations(children, ranges):
    assert find_coordinations(children.split()) == ranges


def test_stands_alone():
    subprocess.run([sys.executable, "-c", "import sys, headrules; assert 'ptb_args' not in sys.modules"], check=True)


@pytest.mark.parametrize("first", ["MD", "TO", "VBD", "VBZ", "VB"])
def test_the_main_verb_heads_its_auxiliaries_by_the_content_rules(first):
    assert find_head("VP", [first, "RB", "VP"], "content") == 2
    assert find_head("VP", ["VBD", "NP", "S"], "content") == 0


def test_a_file_can_include_a_table():
    rules = parse_rules("PP R: NP\ninclude collins")
    assert find_head("PP", ["IN", "NP"], rules) == 1
    assert find_head("VP", ["MD", "VP"], rules) == 0
    with pytest.raises(RuleFileError, match="colins"):
        parse_rules("include colins")
