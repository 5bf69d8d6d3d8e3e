"""Senses, and all roles with their spans, in each format and through spaCy."""

import json
from itertools import pairwise

import conllu
import pytest
from helpers import SAMPLE, clause, odd_trees, output, tree
from hypothesis import given, settings

from ptb_args import extract_roles, read_trees, remove_empties

GAVE = tree("(S (NP She/PRP) (VP gave/VBD (NP us/PRP) (NP a/DT net/NN) (NP today/NN)) ./.)")


@pytest.mark.parametrize(
    ("predicate", "sense"),
    [
        ("ran/VBD (NP the/DT company/NN)", "run.01"),
        ("ran/VBD (PP to/TO (NP the/DT door/NN))", "run.02"),
        ("gave/VBD (PRT up/RP)", "give_up.07"),
        ("put/VBD (NP the/DT vote/NN) (PRT off/RP)", "put_off.06"),
        ("called/VBD (S (NP it/PRP) (NP a/DT boat/NN))", "call.01"),
        ("called/VBD (NP me/PRP) (NP yesterday/NN)", "call.02"),
        ("glorped/VBD (NP it/PRP)", ""),
    ],
)
def test_senses(predicate, sense):
    assert extract_roles(tree(f"(S (NP She/PRP) (VP {predicate}))"))[0].sense == sense


@pytest.mark.parametrize(
    ("text", "line"),
    [
        (GAVE, "[ARG0: She] [V: gave] [ARG2: us] [ARG1: a net] [ARGM-TMP: today] ."),
        (
            "(S (NP We/PRP) (VP will/MD not/RB (VP sleep/VB (PP in/IN (NP the/DT barn/NN)))))",
            "[ARG0: We] [ARGM-MOD: will] [ARGM-NEG: not] [V: sleep] [ARGM-LOC: in the barn]",
        ),
        (
            "(NP (NP the/DT net/NN) (SBAR (WHNP that/WDT) (S (NP we/PRP) (VP sold/VBD))))",
            "[ARG1: the net] [R-ARG1: that] [ARG0: we] [V: sold]",
        ),
        (
            "(S (NP It/PRP) (VP seems/VBZ (S (VP to/TO (VP float/VB)))))",
            "[ARG1: It] [V: seems] [C-ARG1: to float]",
        ),
        (clause("called/VBD (S (NP-SBJ it/PRP) (NP-PRD a/DT boat/NN))"), "[ARG0: Ann] [V: called] [ARG1: it] [ARG2: a boat]"),
        (clause("forced/VBD (S (NP-SBJ him/PRP) (VP to/TO (VP go/VB)))"), "[ARG0: Ann] [V: forced] [ARG1: him] [ARG2: to go]"),
        ("(S (NP They/PRP) (VP got/VBD (ADJP riskier/JJR)))", "[ARG1: They] [V: got] [ARG2: riskier]"),
    ],
)  # fmt: skip
def test_spans(text, line):
    found = extract_roles(tree(text))
    assert found.line(found[0]).partition("  ")[2] == line


@pytest.mark.filterwarnings("ignore")
@settings(max_examples=200)
@given(odd_trees)
def test_no_two_spans_overlap_and_none_covers_the_verb(text):
    for verb in extract_roles(text):
        spans = sorted([(verb.index, verb.index + 1), *(role.span for role in verb.roles)])
        assert all(start < end <= later for (start, end), (later, _) in pairwise(spans))
        assert all(role.span[0] <= role.head < role.span[1] for role in verb.roles)
        assert sum(tag != "O" for tag in verb.tags) == sum(end - start for start, end in spans)


def test_json_has_allennlps_tags_and_verbnets_names():
    (verb,) = json.loads(output("roles", "-", "-f", "jsonl", input=GAVE))["verbs"]
    assert verb["tags"] == ["B-ARG0", "B-V", "B-ARG2", "B-ARG1", "I-ARG1", "B-ARGM-TMP", "O"]
    assert verb["roles"][1] == {"label": "ARG2", "span": [2, 3], "head": 2, "thematic": "recipient"}
    assert "give-13.1" in verb["verbnet"]


def test_a_table_has_a_row_for_each_role_and_keeps_formulas_text():
    header, first, *_ = output("roles", "-", "-f", "csv", input=GAVE.replace("She", "=1+1")).splitlines()
    assert header == "id,index,lemma,sense,label,thematic,start,end,words"
    assert first.endswith(",1,give,give.01,ARG0,agent,0,1,'=1+1")


def test_the_conllu_library_reads_universal_propositions():
    (sentence,) = conllu.parse(output("roles", "-", "-f", "conllu", input=GAVE))
    cells = [sentence[1][name] for name in ("up:pred", "up:argheads", "up:argspans")]
    assert cells == ["give.01", "A0:1|A2:3|A1:5|AM-TMP:6", "A0:1-1|A2:3-3|A1:4-5|AM-TMP:6-6"]


def test_propbanks_columns_give_the_trees_back():
    rows = [line.split("\t") for line in output("roles", "-", "-f", "conll", input=GAVE).splitlines() if line]
    assert rows[1][1:] == ["0", "1", "gave", "VBD", "(VP*", "give", "give.01", "(V*)"]
    assert [row[8] for row in rows] == ["(ARG0*)", "(V*)", "(ARG2*)", "(ARG1*", "*)", "(ARGM-TMP*)", "*"]

    def brackets(trees):
        nodes = [[node for node in each.walk() if node.label.category not in ("", "TOP")] for each in trees]
        return [[(node.label.category, node.start, node.end) for node in each] for each in nodes]

    again = read_trees(output("roles", "--sample", "-f", "conll"))
    assert brackets(again) == brackets(map(remove_empties, read_trees(SAMPLE)))


def test_explain_gives_a_reason_for_the_sense_and_for_each_role():
    (verb,) = extract_roles(clause("ran/VBD (NP the/DT shop/NN) (NP-TMP today/NN)"), explain=True)
    assert verb.reason.startswith("before run.")
    assert all("=" in role.reason for role in verb.roles)


def test_words_stay_text_in_a_notebook():
    page = extract_roles(clause("<i>sold/VBD (NP <script>/NN)", "<b>/NNP"))._repr_html_()
    assert "&lt;script&gt;" in page
    assert "<script>" not in page
    assert "<i>" not in page
