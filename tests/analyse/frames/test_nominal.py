import json

import pytest
from helpers import IT_FELL, SAMPLE, TO_ROW, clause, output, tree

from ptb_args import augment, build_lexicon, extract_frames, read_trees
from ptb_args.core.english.derivation import verb_behind

FELL = f"(SBAR that/IN {IT_FELL})"


def entry(text, lemma):
    return next(each for each in extract_frames(text, pos="noun,adjective") if each.lemma == lemma)


def noun(word, rest):
    return tree(f"(NP (NP the/DT {word}/NN) {rest})")


def adjective(words):
    return clause(f"is/VBZ (ADJP-PRD {words})")


@pytest.mark.parametrize(
    ("text", "lemma", "frame"),
    [
        (noun("reliance", "(PP on/IN (NP wind/NN))"), "reliance", "PP(on)//"),
        (noun("insistence", "(PP on/IN (NP oars/NNS))"), "insistence", "PP(on)//"),
        (tree(f"(NP the/DT decision/NN (S {TO_ROW}))"), "decision", "VPinf(to)//"),
        (tree(f"(NP the/DT fact/NN {FELL})"), "fact", "SBAR(that)//"),
        (noun("fact", FELL), "fact", "SBAR(that)//"),
        (noun("lamp", "(PP in/IN (NP the/DT hall/NN))"), "lamp", ""),
        (noun("man", "(PP with/IN (NP a/DT hat/NN))"), "man", ""),
        (noun("lot", "(PP of/IN (NP cod/NN))"), "lot", ""),
        (noun("decision", "(SBAR (WHNP-1 that/WDT) (S (NP-SBJ *T*-1) (VP fell/VBD)))"), "decision", ""),
        (noun("fact", "(SBAR that/IN (S (NP Bo/NNP) (VP sold/VBD (NP it/PRP))))"), "fact", "SBAR(that)//"),
        (tree("(NP (NP the/DT sale/NN and/CC repair/NN) (PP of/IN (NP boats/NNS)))"), "sale", "PP(of)//"),
        (tree("(NP (NP the/DT boat/NN sale/NN) (PP of/IN (NP Ann/NNP)))"), "boat", ""),
        (adjective("proud/JJ (PP of/IN (NP her/PRP))"), "proud", "PP(of)//"),
        (adjective(f"eager/JJ (S {TO_ROW})"), "eager", "VPinf(to)//"),
        (adjective(f"easy/JJ (SBAR (WHNP-1 0) (S {TO_ROW}))"), "easy", "VPinf(to)//"),
        (adjective(f"sure/JJ {FELL}"), "sure", "SBAR(that)//"),
        (adjective(f"too/RB old/JJ (S {TO_ROW})"), "old", ""),
        (adjective(f"so/RB old/JJ {FELL}"), "old", ""),
        (adjective("(ADJP older/JJR) (PP than/IN (NP Bo/NNP))"), "old", ""),
    ],
)
def test_frames(text, lemma, frame):
    assert entry(text, lemma).coarse == frame


@pytest.mark.parametrize(
    ("text", "lemma", "function", "head"),
    [
        (adjective("old/JJ"), "old", "Subject", 0),
        (tree("(NP an/DT old/JJ boat/NN)"), "old", "Subject", 2),
        (clause("found/VBD (S (NP-SBJ it/PRP) (ADJP-PRD empty/JJ))"), "empty", "Subject", 2),
        (tree("(NP (NP the/DT cook/NN 's/POS) decision/NN)"), "decision", "Possessor", 1),
        (tree("(NP her/PRP$ decision/NN)"), "decision", "Possessor", 0),
    ],
)
def test_subject_and_possessor(text, lemma, function, head):
    assert [(each.function, each.head) for each in entry(text, lemma).dependents] == [(function, head)]


def test_names_numbers_and_pronouns_have_no_entry():
    text = tree("(NP Ann/NNP 3/CD %/NN 1990s/NNS 3rd/JJ nobody/NN boats/NNS)")
    assert [each.lemma for each in extract_frames(text, pos="noun,adjective")] == ["boat"]


@pytest.mark.parametrize(("word", "verb"), [("reliance", "rely"), ("decision", "decide"), ("hall", "")])
def test_the_verb_behind_a_noun(word, verb):
    assert verb_behind(word)[0] == verb


def test_marks():
    marked = augment(noun("reliance", "(PP on/IN (NP wind/NN))"), pos="noun")
    assert "(PP#IndirectObj (IN on)" in str(marked)


def test_verbs_stay_as_they_are():
    alone, together = (output("frames", "--sample", "--format", "jsonl", *pos) for pos in ((), ("--pos", "verb,noun")))
    assert [json.loads(line)["verbs"] for line in alone.splitlines()] == [
        json.loads(line)["verbs"] for line in together.splitlines()
    ]


def test_the_commands(write):
    rows = build_lexicon(read_trees(SAMPLE), pos="noun,adjective").view("coarse").rows()
    assert {("reliance", "PP(on)//", "noun"), ("proud", "PP(of)//", "adjective")} < {
        (row["lemma"], row["frame"], row["pos"]) for row in rows
    }
    saved = write(output("lexicon", "--sample", "--pos", "noun", "--format", "json"), "nouns.json")
    assert output("merge", saved, "-f", "table") == output("lexicon", "--sample", "--pos", "noun")
    assert "reliance" in output("search", "--sample", "--pos", "noun", "--detail", "coarse", "--frame", "PP(on)//")
    assert "model: argument" in output("frames", "--sample", "--pos", "noun", "--explain")
