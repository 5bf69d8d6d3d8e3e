"""One construction has one coarse frame, however a source spells it."""

import pytest
from helpers import SAMPLE, TO_ROW, clause, odd_trees, tree
from hypothesis import given, settings

from ptb_args import extract_frames, read_trees, to_dependencies
from ptb_args.analyse.frames.grammar import CLASSES, is_coarse

SANK = "(S (NP-SBJ it/PRP) (VP sank/VBD))"
SPELLINGS = {
    "ADVP//": [
        "went/VBD (NP-DIR home/NN)",
        "went/VBD (ADVP-DIR home/RB)",
        "went/VBD (NP home/NN)",
        "went/VBD (ADVP-CLR home/NN)",
    ],
    "PP(in)//": ["lives/VBZ (PP-LOC in/IN (NP Oslo/NNP))", "lives/VBZ (PP-LOC-CLR in/IN (NP Oslo/NNP))"],
    "NP//PP(in)//": ["is/VBZ (VP based/VBN (NP *) (PP-LOC in/IN (NP Oslo/NNP)))"],
    "NP-EXT//": ["costs/VBZ (NP nothing/NN)", "rose/VBD (NP 4/CD %/NN)", "rose/VBD (NP-EXT 4/CD %/NN)"],
    "NP//VPinf(to)//": [f"urged/VBD (NP us/PRP) (S {TO_ROW})", f"urged/VBD (NP us/PRP) (S-CLR {TO_ROW})"],
    "S-PRD(VPinf(to))//": [f"is/VBZ (S {TO_ROW})", f"is/VBZ (S-PRD {TO_ROW})"],
    "NP(advantage)//PP(of)//": [
        "took/VBD (NP-CLR advantage/NN) (PP-CLR of/IN (NP us/PRP))",
        "took/VBD (NP (NP full/JJ advantage/NN) (PP of/IN (NP us/PRP)))",
    ],
    "ADJP(sure)//SBAR(that)//": [
        f"made/VBD (ADJP-CLR sure/JJ (SBAR 0 {SANK}))",
        f"made/VBD (S (NP-SBJ *) (ADJP-PRD sure/JJ (SBAR that/IN {SANK})))",
    ],
    "PRT(on)//VPing//": [
        "went/VBD (PRT on/RP) (S (NP-SBJ *) (VP rowing/VBG))",
        "went/VBD (PP-CLR on/IN (S-NOM (NP-SBJ *) (VP rowing/VBG)))",
    ],
    "S(quote)//": [f"said/VBD ,/, ``/`` {SANK} ''/''", "said/VBD (INTJ hello/UH)"],
    "SBAR-PRD(that)//": [f"is/VBZ ,/, {SANK.replace('(S ', '(S-PRD ')}", f"is/VBZ (SBAR-PRD that/IN {SANK})"],
    "S-PRD(quote)//": [f"was/VBD ,/, ``/`` {SANK.replace('(S ', '(S-PRD ')} ''/''"],
    "SBAR(wh)//": ["knows/VBZ (ADVP why/WRB)", f"knows/VBZ (SBAR (WHADVP why/WRB) {SANK})"],
    "": ["is/VBZ (ADJP-PRD *?*)", "is/VBZ"],
}


@pytest.mark.parametrize(
    ("frame", "predicate"), [(frame, each) for frame, found in SPELLINGS.items() for each in found]
)
def test_one_spelling(frame, predicate):
    text = clause(predicate)
    assert extract_frames(text)[0].coarse == extract_frames(text, bare=True)[0].coarse == frame


@pytest.mark.parametrize(
    ("text", "frame"),
    [
        ("(S (NP we/PRP) (VP live/VBP (PP in/IN (NP Oslo/NNP))))", "PP(in)//"),
        ("(S (NP we/PRP) (VP flew/VBD (PP to/TO (NP Oslo/NNP))))", "PP(to)//"),
        ("(S (NP attention/NN) (VP was/VBD (VP paid/VBN (PP to/TO (NP it/PRP)))))", "NP(attention)//PP(to)//"),
        (f"(S (NP it/PRP) (VP is/VBZ (ADJP true/JJ) (SBAR that/IN {SANK.replace('-SBJ', '')})))", "ADJP-PRD//"),
        ("(S (NP we/PRP) (VP moved/VBD (ADVP back/RB (PP to/TO (NP Oslo/NNP)))))", "PRT(back)//PP(to)//"),
    ],
)
def test_from_a_parsers_tree_and_from_dependencies(text, frame):
    assert [extract_frames(each)[0].coarse for each in (tree(text), to_dependencies(tree(text)))] == [frame] * 2


def fits(tree, rules):
    return [
        verb.coarse for verb in extract_frames(tree, rules) if not (is_coarse(verb.coarse) and verb.class_ in CLASSES)
    ] == []


def test_the_samples_frames_fit_the_grammar():
    assert all(fits(each, rules) for each in read_trees(SAMPLE) for rules in ("auto", "refined", "collins"))


@pytest.mark.filterwarnings("ignore")
@settings(max_examples=600)
@given(odd_trees)
def test_any_trees_frames_fit_the_grammar(text):
    assert fits(f"(S (VP (VBD gave) {text}))", "auto")
    assert fits(text, "paper")


@pytest.mark.parametrize("junk", ["PP(from - per)//", "PP(and ADJP)//", "PRT(put)//", "NP//S(S)//", "PP(to)//NP//"])
def test_the_grammar_refuses_junk(junk):
    assert not is_coarse(junk)
