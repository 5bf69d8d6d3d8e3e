import pytest
from helpers import IT_FELL, TO_ROW, clause, tree

from ptb_args import extract_frames

ROWING = "(S-NOM (NP-SBJ *) (VP rowing/VBG))"
# Ways to write one frame, with its coarse spelling and its class.
ROWS = [
    (["slept/VBD"], "", "none"),
    (["gave/VBD (PRT up/RP)", "gave/VBD (ADVP-CLR up/RB)", "gave/VBD (ADVP|PRT up/RB)"], "PRT(up)//", "none"),
    (["switched/VBD (NP it/PRP) (PRT off/RP)", "switched/VBD (PRT off/RP) (NP lamps/NNS)"], "PRT(off)//NP//", "NP"),
    (["gave/VBD (NP her/PRP) (NP pears/NNS)"], "NP//NP//", "NP NP"),
    (["sent/VBD (NP it/PRP) (PP-DTV to/TO (NP us/PRP))", "sent/VBD (PP-DIR to/TO (NP us/PRP)) (NP mail/NN)"], "NP//PP(to)//", "NP PP"),
    ([f"kept/VBD (NP us/PRP) (PP-CLR from/IN {ROWING})", f"kept/VBD (NP us/PRP) (PP from/IN {ROWING})"], "NP//PP(from VPing)//", "NP PP"),
    (["talked/VBD (PP-CLR to/TO (NP us/PRP)) (PP-CLR about/IN (NP it/PRP))"], "PP(about)//PP(to)//", "PP"),
    (["seems/VBZ (ADJP-PRD calm/JJ)", "seems/VBZ (S (NP-SBJ *) (ADJP-PRD calm/JJ))"], "ADJP-PRD//", "PRED"),
    (["found/VBD (S (NP-SBJ it/PRP) (ADJP-PRD wet/JJ))", "found/VBD (NP it/PRP) (ADJP-PRD wet/JJ)"], "S(NP ADJP)//", "NP PRED"),
    ([f"said/VBD (SBAR that/IN {IT_FELL})", f"said/VBD (SBAR 0 {IT_FELL})"], "SBAR(that)//", "S"),
    ([f"said/VBD (PP-CLR to/TO (NP us/PRP)) (SBAR that/IN {IT_FELL})"], "PP(to)//SBAR(that)//", "S"),
    ([f"told/VBD (NP us/PRP) (SBAR that/IN {IT_FELL})"], "NP//SBAR(that)//", "NP S"),
    ([f"wants/VBZ (S {TO_ROW})"], "VPinf(to)//", "VP"),
    (["expects/VBZ (S (NP-SBJ it/PRP) (VP to/TO (VP drop/VB)))", f"expects/VBZ (NP it/PRP) (S {TO_ROW})"], "S(NP VPinf(to))//", "NP VP"),
    (["urged/VBD (S (NP-SBJ us/PRP) (VP to/TO (VP row/VB)))", f"urged/VBD (NP us/PRP) (S {TO_ROW})"], "NP//VPinf(to)//", "NP VP"),
]  # fmt: skip


@pytest.mark.parametrize("lexicalize", ["partial", "none", "full"])
@pytest.mark.parametrize(("ways", "coarse", "class_"), ROWS)
def test_one_frame_has_one_coarse_spelling(ways, coarse, class_, lexicalize):
    found = [extract_frames(clause(way), "paper", lexicalize)[0] for way in ways]
    assert {(verb.coarse, verb.class_) for verb in found} == {(coarse, class_)}


@pytest.mark.parametrize(
    ("short", "subject", "displaced"),
    [
        ("(S (S (NP Prices/NNS) (VP fell/VBD)) ,/, (NP he/PRP) (VP said/VBD))", "NP", True),
        ("(NP (NP men/NNS) (SBAR (S (NP we/PRP) (VP rely/VBP (PP on/IN)))))", "NP", True),
        ("(NP (NP men/NNS) (SBAR (WHNP who/WP) (S (VP row/VBP))))", "NP", False),
        ("(SBARQ (WHADVP When/WRB) (SQ did/VBD (NP it/PRP) (VP sink/VB)))", "NP", False),
        ("(S (NP it/PRP) (VP was/VBD (VP sold/VBN)))", "NP", False),
        ("(S (NP There/EX) (VP is/VBZ (NP fog/NN)))", "expletive", False),
        ("(S (NP It/PRP) (VP is/VBZ (ADJP odd/JJ) (SBAR that/IN (FRAG so/RB))))", "expletive", False),
        ("(S (S (VP Rowing/VBG)) (VP helps/VBZ))", "clause", False),
        ("(S (VP Look/VB))", "none", False),
    ],
)
def test_subject_and_displaced(short, subject, displaced):
    verb = extract_frames(tree(short))[-1]
    assert (verb.subject, verb.displaced) == (subject, displaced)
