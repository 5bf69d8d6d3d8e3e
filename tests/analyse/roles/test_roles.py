"""Numbered roles, constructions, and the alternations that rest on them."""

import json
import re

import pytest
from helpers import SAMPLE, clause, odd_trees, output, tree
from hypothesis import given, settings

from ptb_args import alternation, extract_frames, read_trees, search
from ptb_args.analyse.roles import constructions

GAVE = clause("gave/VBD (NP a/DT pear/NN) (PP to/TO (NP Bo/NNP)) (NP-TMP today/NN)")


def cells(text, *columns):
    return tuple(search([text], columns=columns)[0].values())


@pytest.mark.parametrize(
    ("text", "roles"),
    [
        ("(S (NP The/DT net/NN) (VP broke/VBD))", "SBJ:ARG1//"),
        ("(S (NP She/PRP) (VP ate/VBD))", "SBJ:ARG0//"),
        ("(S (NP She/PRP) (VP gave/VBD (NP us/PRP) (NP it/PRP)))", "SBJ:ARG0//NP:ARG2//NP:ARG1//"),
        ("(S (NP It/PRP) (VP was/VBD (VP given/VBN (PP to/TO (NP us/PRP)))))", "SBJ:ARG0//NP:ARG1//PP(to):ARG2//"),
        ("(S (VP Pick/VB (NP it/PRP) (PRT up/RP)))", "SBJ:ARG0//PRT(up)//NP:ARG1//"),
        ("(S (NP There/EX) (VP are/VBP (NP seals/NNS)))", "SBJ//NP-PRD:ARG1//"),
        ("(S (NP She/PRP) (VP seems/VBZ (S (VP to/TO (VP row/VB)))))", "SBJ//VPinf(to):ARG1//"),
        # The training text lacks this verb, so its roleset decides.
        ("(S (NP The/DT tide/NN) (VP ebbed/VBD))", "SBJ:ARG1//"),
    ],
)
def test_the_roles_of_a_frame(text, roles):
    assert cells(tree(text), "roles") == (roles,)


def test_a_passive_subject_has_the_role_of_its_trace_and_an_adjunct_none():
    text = tree("(S (NP It/PRP) (VP was/VBD (VP sold/VBN (PRT off/RP) (PP by/IN (NP Bo/NNP)) (NP today/NN))))")
    (verb,) = extract_frames(text, roles=True)
    found = sorted((each.label, each.role or "") for each in verb.dependents)
    assert found == [("NP", "ARG1"), ("NP-SBJ", "ARG1"), ("NP-TMP", ""), ("PP", "ARG0"), ("PRT", "")]
    assert cells(text, "subject_role", "arg1_role", "arg2_role") == ("ARG1", "ARG1", None)


def test_roles_show_only_when_asked_for_and_explain_says_why():
    plain, with_roles = (
        json.loads(output("frames", "-", "-f", "jsonl", *flag, input=GAVE)) for flag in ([], ["--roles"])
    )
    assert [each.pop("role") for each in with_roles["verbs"][0]["dependents"]] == ["ARG0", "ARG1", "ARG2", None]
    assert with_roles == plain
    assert "role: ARG2 (" in output("frames", "-", "--roles", "--explain", input=GAVE)
    assert output("frames", "-", "--roles", "-f", "tsv", input=GAVE).splitlines()[0].endswith("rule\trole")
    assert list(extract_frames(GAVE, roles=True).to_pandas()["role"][:2]) == ["ARG0", "ARG1"]


@pytest.mark.filterwarnings("ignore")
@settings(max_examples=200)
@given(odd_trees)
def test_no_two_arguments_have_one_number(text):
    for row in search([text], columns=["roles", "construction"]):
        numbers = re.findall(r"ARG\d", row["roles"])
        assert len(numbers) == len(set(numbers))
        assert row["construction"] in constructions.CONSTRUCTIONS


def test_roles_change_no_frame():
    for each in read_trees(SAMPLE):
        assert [verb.frames for verb in extract_frames(each, roles=True)] == [
            verb.frames for verb in extract_frames(each)
        ]


@pytest.mark.parametrize("rule", constructions.RULES, ids=lambda rule: rule.fits.__name__)
def test_each_rule_of_a_construction_decides_its_example(rule, monkeypatch):
    form = re.search(r"\*(\w+)\*", rule.example)[1]

    def construction():
        (row,) = search([tree(rule.example.replace("*", ""))], where=f"form={form}", columns=["construction"])
        return row["construction"]

    assert construction() == rule.name
    marked = [each._replace(name="this one") if each is rule else each for each in constructions.RULES]
    monkeypatch.setattr(constructions, "RULES", marked)
    assert construction() == "this one"


@pytest.mark.parametrize(
    ("predicate", "expected"),
    [
        ("went/VBD (PRT on/RP)", "intransitive"),
        ("fell/VBD (PP-CLR on/IN (NP the/DT deck/NN))", "motion"),
        ("rode/VBD (PP-CLR on/IN (NP a/DT mule/NN))", "intransitive"),
        ("changed/VBD (PP-CLR to/TO (NP rain/NN))", "change"),
        ("cost/VBD (NP us/PRP) (NP ten/CD pounds/NNS)", "ditransitive"),
        ("lasted/VBD (NP us/PRP) (NP a/DT week/NN)", "ditransitive"),
        ("raised/VBD (NP fares/NNS) (NP-EXT 4/CD %/NN)", "transitive"),
        ("posted/VBD (NP net/NN) (PP-CLR of/IN (NP $/$ 2/CD))", "transitive"),
        ("encouraged/VBD (NP us/PRP) (S (VP to/TO (VP row/VB)))", "resultative"),
    ],
)
def test_constructions_that_look_like_others(predicate, expected):
    first, *_ = search([tree(f"(S (NP-SBJ It/PRP) (VP {predicate}))")], columns=["construction"])
    assert first["construction"] == expected


@pytest.mark.parametrize(
    ("name", "subject", "predicate", "expected"),
    [
        ("causative", "nets/NNS", "tore/VBD", {"variant": "inchoative", "patient_words": "nets"}),
        ("causative", "Bo/NNP", "tore/VBD (NP nets/NNS)", {"variant": "causative", "patient_words": "nets"}),
        ("conative", "Bo/NNP", "pulled/VBD (PP at/IN (NP ropes/NNS))", {"variant": "at", "target_words": "ropes"}),
        ("conative", "Bo/NNP", "pulled/VBD (NP ropes/NNS)", {"variant": "object", "target_words": "ropes"}),
        (
            "locative",
            "Bo/NNP",
            "loaded/VBD (NP carts/NNS) (PP with/IN (NP hay/NN))",
            {"variant": "with", "theme_words": "hay"},
        ),
        (
            "locative",
            "Bo/NNP",
            "loaded/VBD (NP hay/NN) (PP onto/IN (NP carts/NNS))",
            {"variant": "place", "theme_words": "hay"},
        ),
    ],
)
def test_levins_alternations(name, subject, predicate, expected):
    (row,) = alternation(name, [tree(f"(S (NP {subject}) (VP {predicate}))")], tokens=True)
    assert {key: row[key] for key in expected} == expected


@pytest.mark.filterwarnings("ignore:neither variant")
@pytest.mark.parametrize(
    ("name", "predicate"), [("causative", "ate/VBD"), ("conative", "ate/VBD (PP at/IN (NP noon/NN))")]
)
def test_a_dropped_object_and_a_time_are_no_variants(name, predicate):
    (row,) = alternation(name, [tree(f"(S (NP She/PRP) (VP {predicate}))")], "eat")
    assert (row["count_a"], row["count_b"], row["other"]) == (0, 0, 1)


@pytest.mark.parametrize(
    ("name", "predicate", "variant"),
    [
        ("conative", "tugged/VBD (PP at/IN (NP the/DT rope/NN))", "at"),
        ("causative", "cracked/VBD (NP the/DT glass/NN)", "causative"),
        ("causative", "collected/VBD (NP the/DT fares/NNS)", None),
        ("causative", "constructed/VBD (NP a/DT pier/NN)", None),
        ("causative", "uploaded/VBD (NP the/DT file/NN)", None),
        ("locative", "smeared/VBD (NP the/DT wall/NN) (PP with/IN (NP tar/NN))", "with"),
        ("locative", "sprayed/VBD (NP the/DT wall/NN) (PP in/IN (NP the/DT kitchen/NN))", None),
    ],
)
def test_the_sense_decides_which_verbs_alternate(name, predicate, variant):
    assert cells(tree(f"(S (NP She/PRP) (VP {predicate}))"), f"variant_{name}") == (variant,)


@pytest.mark.parametrize(("subject", "expected"), [("She/PRP", "motion"), ("Prices/NNS", "intransitive")])
def test_the_sense_decides_the_construction(subject, expected):
    text = tree(f"(S (NP {subject}) (VP jumped/VBD (PP over/IN (NP the/DT limit/NN))))")
    assert cells(text, "construction") == (expected,)
