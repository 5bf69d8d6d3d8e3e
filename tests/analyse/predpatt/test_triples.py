import pytest
from helpers import clause, output, tree

from ptb_args import compare_arguments, extract_predicates

GAVE = clause("gave/VBD (NP a/DT pear/NN) (PP to/TO (NP Bo/NNP)) (PP-TMP on/IN (NP Monday/NNP))")


def triples(text, **options):
    return [(row["subject"], row["relation"], row["object"]) for row in extract_predicates(text, **options).triples()]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (GAVE, [("Ann", "gave", "a pear"), ("Ann", "gave to", "Bo"), ("Ann", "gave on", "Monday")]),
        (clause("fell/VBD"), [("Ann", "fell", "")]),
        (tree("(S (VP Row/VB (NP it/PRP)))"), [("", "Row", "it")]),
        (clause("fell/VBD (PP because/IN of/IN (NP ice/NN))"), [("Ann", "fell because of", "ice")]),
        (
            clause("wrote/VBD (PP to/TO (NP (NP Bo/NNP) and/CC (NP Ida/NNP)))"),
            [("Ann", "wrote to", "Bo"), ("Ann", "wrote to", "Ida")],
        ),
        (tree("(NP (NP Bo/NNP 's/POS) old/JJ net/NN)"), [("Bo", "poss", "old net"), ("Bo 's net", "is/are old", "")]),
    ],
)
def test_each_object_has_its_own_preposition(text, expected):
    assert triples(text, resolve_conj=True, resolve_poss=True, resolve_amod=True) == expected


def test_the_command_prints_them_as_a_table():
    assert output("predpatt", "-", "--format", "csv", input=GAVE).splitlines()[:2] == [
        "id,head,pattern,subject,relation,object",
        "stdin-1,1,?a gave ?b to ?c on ?d,Ann,gave,a pear",
    ]


def test_adjuncts_can_be_left_out_of_the_comparison():
    assert "Monday" in output("compare", "-", "-f", "tsv", input=GAVE)
    assert "Monday" not in output("compare", "-", "-f", "tsv", "--no-adjuncts", input=GAVE)
    assert [row["verdict"] for row in compare_arguments(GAVE, adjuncts=False).rows()] == ["both"] * 3
