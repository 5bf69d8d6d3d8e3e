"""Frames that were once wrong, each with others of its kind."""

import pytest
from helpers import arcs, clause, output, run, tree

from ptb_args import augment, extract_frames, search

TAGGED = "(S (NP-SBJ-1 Ann/NNP) (VP {}) (ADVP-TPC so/RB))"


def coarse(source, lemma, **options):
    (row,) = search([source], lemma, columns=["coarse"], **options).rows()
    return row["coarse"]


@pytest.mark.parametrize("word", ["pressured/JJ", "pressured/NN", "put/VB"])
def test_a_trace_shows_a_passive_whatever_the_tag(word):
    (verb,) = extract_frames(tree(TAGGED.format(f"were/VBD (VP {word} (NP *-1))")))
    assert verb.voice == "passive"


@pytest.mark.parametrize(("form", "lemma"), [("gone", "go"), ("come", "come"), ("fallen", "fall")])
def test_a_perfect_with_be_has_no_object(form, lemma):
    *_, verb = extract_frames(arcs(f"They/PRP/nsubjpass>3 are/VBP/auxpass>3 {form}/VBN/ROOT>0"))
    assert (verb.lemma, verb.voice, verb.frames) == (lemma, "active", ("",))


@pytest.mark.parametrize(
    ("words", "lemma", "frame"),
    [
        ("Ask/VB/ROOT>0 what/WP/dobj>6 --/:/punct>6 what/WP/dobj>6 we/PRP/nsubj>6 did/VBD/ccomp>1", "do", "NP//"),
        ("Give/VB/ROOT>0 the/DT/dobj>1 --/:/punct>1 a/DT/det>5 net/NN/dobj>1", "give", "NP//"),
        ("Give/VB/ROOT>0 it/PRP/dobj>1 ,/,/punct>1 uh/UH/intj>1 it/PRP/dobj>1", "give", "NP//"),
        ("Give/VB/ROOT>0 her/PRP/dative>1 her/PRP$/poss>4 net/NN/dobj>1", "give", "NP//NP//"),
    ],
)
def test_a_false_start_is_no_object(words, lemma, frame):
    assert coarse(arcs(words), lemma) == frame


def test_a_shared_phrase_is_a_predicative_only_of_a_verb_that_takes_one():
    text = tree(TAGGED.format("became/VBD and/CC hired/VBD (NP-PRD a/DT pilot/NN)"))
    assert (coarse(text, "become"), coarse(text, "hire")) == ("NP-PRD//", "NP//")
    words = arcs("Ann/NNP/nsubj>2 named/VBN/ROOT>0 and/CC/cc>2 touched/VBD/conj>2 shells/NNS/dobj>4")
    assert coarse(words, "touch") == "NP//"


@pytest.mark.parametrize("verb", ["go", "work"])
def test_hand_in_hand_is_no_object(verb):
    text = tree(TAGGED.format(f"{verb}/VBP (NP-CLR (NP hand/NN) (PP in/IN (NP hand/NN)))"))
    assert coarse(text, verb) == "ADVP//"


@pytest.mark.parametrize("label", ["S-CLF", "S"])
def test_the_clause_of_a_cleft_is_no_question(label):
    relative = "(SBAR (WHNP-1 that/WDT) (S (NP-SBJ *T*-1) (VP rowed/VBD)))"
    text = tree(f"({label} (NP-SBJ It/PRP) (VP was/VBD (NP-PRD Ida/NNP) {relative}))")
    assert coarse(text, "be") == coarse(text, "be", bare=True) == "NP-PRD//"


def test_joined_clauses_are_one_quotation_or_one_infinitive():
    second = "(S (ADVP-TMP now/RB) (S (NP-SBJ we/PRP) (VP get/VB (ADJP-PRD wet/JJ))))"
    quoted = f"(S-TPC-2 (S (NP-SBJ it/PRP) (VP sank/VBD)) and/CC {second})"
    said = tree(f"(SINV ``/`` {quoted} ''/'' (VP said/VBD (S *T*-2)) (NP-SBJ Bo/NNP))")
    assert coarse(said, "say") == "S(quote)//"
    infinitive = "(S (NP-SBJ *-1) (VP to/TO (VP row/VB)))"
    assert coarse(tree(TAGGED.format(f"tried/VBD (S {infinitive} and/NN {infinitive})")), "try") == "VPinf(to)//"


@pytest.mark.parametrize(
    "phrase",
    ["despite/IN (NP ice/NN)", "according/VBG (PP to/TO (NP Bo/NNP))", "compared/VBN (PP with/IN (NP May/NNP))"],
)
def test_a_preposition_that_no_verb_selects_is_an_argument_only_for_the_paper(phrase):
    text = tree(TAGGED.format(f"rose/VBD (PP {phrase})"))
    assert coarse(text, "rise") == coarse(text, "rise", bare=True) == ""
    assert coarse(text, "rise", rules="paper").startswith("PP(")


@pytest.mark.parametrize(("rules", "mark"), [("auto", "(S# "), ("refined", "(S#VerbalComp ")])
def test_the_marks_depend_on_the_rules_and_not_on_the_source(rules, mark):
    bare = tree("(S (NP I/PRP) (VP want/VBP (S (VP to/TO (VP go/VB)))))")
    tagged = tree("(S (NP-SBJ-1 I/PRP) (VP want/VBP (S (NP-SBJ *-1) (VP to/TO (VP go/VB)))))")
    assert mark in str(augment(bare, rules))
    assert mark in str(augment(tagged, rules))


def test_the_dative_has_the_verbs_that_alternate():
    trees = "".join(clause(f"{form}/VBD (NP us/PRP) (NP a/DT net/NN)") for form in ("denied", "wished", "cost"))
    rows = output("alternation", "dative", "-", "--format", "tsv", input=trees).splitlines()[1:]
    assert sorted(row.split("\t")[0] for row in rows) == ["deny", "wish"]


@pytest.mark.parametrize(("asked", "other"), [("realize", "realise"), ("realise", "realize"), ("honor", "honour")])
def test_a_note_names_the_other_spelling(asked, other):
    trees = clause("realized/VBD (NP it/PRP)") + clause("honored/VBD (NP it/PRP)")
    assert f"spelled {other!r}" in run("lexicon", "-", "--verb", asked, input=trees).stderr
    assert "spelled" not in run("lexicon", "-", "--verb", "prize", input=trees).stderr
