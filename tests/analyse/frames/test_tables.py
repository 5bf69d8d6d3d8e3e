"""Every tag sequence of the paper, written out again here rather than read from the rule file."""

import pytest
from helpers import clause

from ptb_args import InputError, extract_frames

_SEQUENCES = {
    ("compulsory", "DirObj"): "NP NP-TTL SBARQ-NOM ADJP ADJP-MNR",
    (
        "compulsory",
        "Predicative",
    ): "NP-PRD NP-TTL-PRD NP-LOC-PRD NP-TMP-PRD PP-LOC-PRD PP-PRD PP-PRD-LOC PP-TMP-PRD ADJP-CLR ADJP-PRD "
    "ADVP-PRD-LOC ADVP-LOC-PRD ADVP-PRD ADVP-TMP-PRD ADVP-TMP-CLR ADVP-MNR-CLR SBAR-PRD S-PRD SBAR-LOC-PRD",
    ("compulsory", "LocDirObj"): "NP-CLR-LOC NP-DIR NP-TMP-CLR PP-CLR-LOC PP-DIR-CLR ADVP-LOC-CLR",
    ("compulsory", "IndirectObj"): "PP PP-CLR PP-PUT",
    ("compulsory", None): "SBAR SBAR-CLR S-PRP-CLR SBARQ S-CLF SQ",
    ("optional", "SecondObj"): "NP-BNF PP-BNF PP-DTV",
    ("optional", "LocDirObj"): "NP-EXT NP-LOC-CLR PP-DIR PP-EXT PP-LOC-CLR ADVP-EXT",
    ("coanchor", None): "NP-CLR NP-MNR-CLR ADVP-CLR ADVP-DIR ADVP-DIR-CLR ADVP-PUT ADVP|PRT PRT",
    (
        "adjunct",
        None,
    ): "NP-ADV NP-MNR NP-TMP NP-LOC NP-VOC PP-LOC PP-MNR PP-PRP PP-TMP ADJP-LOC ADJP-ADV ADVP ADVP-LOC ADVP-MNR ADVP-PRP "
    "ADVP-TMP ADVP-LOC-TMP ADVP-LOC-TPC ADVP-MNR-TMP ADVP-PRD-TMP ADVP-CLR-MNR S-ADV SBAR-ADV SBAR-LOC SBAR-MNR SBAR-PRP SBAR-TMP S-PRP S-MNR",
}
_INSIDE = {
    "NP": "cod/NN",
    "PP": "on/IN (NP cod/NN)",
    "ADJP": "wet/JJ",
    "ADVP": "here/RB",
    "PRT": "up/RP",
    "ADVP|PRT": "up/RB",
}


def dependent(sequence, rules="paper"):
    inside = _INSIDE.get(sequence.split("-")[0], "(NP-SBJ it/PRP) (VP fell/VBD)")
    return extract_frames(clause(f"made/VBD ({sequence} {inside})"), rules)[0].dependents[1]


@pytest.mark.parametrize(
    ("sequence", "expected"), [(s, key) for key, names in _SEQUENCES.items() for s in names.split()]
)
def test_listed(sequence, expected):
    found = dependent(sequence)
    assert (found.status, found.function) == expected
    assert found.rule == sequence


@pytest.mark.parametrize(
    ("sequence", "status", "function"),
    [
        ("PP-DIR-TPC-4", "optional", "LocDirObj"),
        ("NP-HLN", "compulsory", "DirObj"),
        ("ADJP-LOC-PRD", "compulsory", "Predicative"),
        ("SBAR-NOM", "compulsory", "DirObj"),
        ("PP-MNR-CLR", "compulsory", "IndirectObj"),
        ("ADJP-TMP", "adjunct", None),
        ("S-TMP", "adjunct", None),
        ("S", "compulsory", None),
        ("S-CLR", "compulsory", None),
    ],
)
def test_unlisted(sequence, status, function):
    found = dependent(sequence)
    assert (found.status, found.function) == (status, function)
    assert "fall-back" in found.rule


@pytest.mark.parametrize(
    ("sequence", "status"),
    [
        ("NP", "compulsory"),
        ("SBAR", "compulsory"),
        ("PP-PRD", "compulsory"),
        ("PP-CLR", "adjunct"),
        ("NP-TMP", "adjunct"),
        ("S-CLR", "adjunct"),
    ],
)
def test_collins(sequence, status):
    assert dependent(sequence, "collins").status == status


def test_own_table(write):
    rules = write('PP-LOC if preposition=on optional Place "on a place"\ninclude paper\n', "my.rules")
    assert (dependent("PP-LOC", rules).function, dependent("PP-LOC", rules).rule) == ("Place", "on a place")
    assert dependent("NP", rules).function == "DirObj"


@pytest.mark.parametrize("row", ["NP maybe", "NP if sunny adjunct", "NP", "NP adjunct DirObj", "include more"])
def test_bad_table(write, row):
    with pytest.raises(InputError, match=r"my\.rules:2: "):
        dependent("NP", write(f"# mine\n{row}\n", "my.rules"))
