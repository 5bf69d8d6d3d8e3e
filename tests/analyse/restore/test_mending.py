"""Each row is a kind of fault in a parser's trees. The default rules must give its frame, with tags or without."""

import re

import pytest
from helpers import clause, odd_trees, output, run, tree
from hypothesis import given

from ptb_args import augment, extract_frames, parse_tree
from ptb_args.analyse.restore.restoring import restore
from ptb_args.core.treebank.tree import Sentence
from ptb_args.read.sentences import own_sentence

OBJECT = "NP#DirObj//"
THAT = "(SBAR that/IN (S (NP-SBJ Bo/NNP) (VP swam/VBD)))"
# A tree, a verb and its frame; None if the word is no main verb.
ROWS = {
    "passive": (clause("was/VBD (VP mended/VBN)"), "mend", OBJECT),
    "passive tagged as a past": (clause("was/VBD (VP mended/VBD)"), "mend", OBJECT),
    "past tagged as a participle": (clause("mended/VBN (NP nets/NNS)"), "mend", OBJECT),
    "reduced relative tagged as a past": ("(NP (NP nets/NNS) (VP mended/VBD (PP by/IN (NP Bo/NNP))))", "mend", OBJECT),
    "headline": ("(S (NP-SBJ Keys/NNS) (VP stolen/VBN (PP-TMP at/IN (NP noon/NN))))", "steal", OBJECT),
    "participle in an ADJP": (clause("was/VBD (ADJP (ADVP badly/RB) flooded/VBN)"), "flood", OBJECT),
    "be gone": (clause("is/VBZ (VP gone/VBN)"), "go", ""),
    "relative": ("(NP (NP jam/NN) (SBAR (WHNP that/WDT) (S (NP-SBJ we/PRP) (VP sold/VBD))))", "sell", OBJECT),
    "relative pronoun as NP": ("(NP (NP jam/NN) (SBAR (NP-SBJ which/WDT) (S (NP-SBJ we/PRP) (VP sold/VBD))))", "sell", OBJECT),
    "relative after a flat noun": ("(NP a/DT deal/NN (SBAR that/IN (S (NP-SBJ we/PRP) (VP signed/VBD))))", "sign", OBJECT),
    "relative under the verb": (clause("met/VBD (NP a/DT man/NN) (SBAR (WHNP who/WP) (S (VP rows/VBZ)))"), "meet", OBJECT),
    "purpose under the verb": (clause("opened/VBD (NP the/DT door/NN) (S (VP to/TO (VP get/VB (NP air/NN))))"), "open", OBJECT),
    "selected infinitive": (clause("voted/VBD (S (VP to/TO (VP row/VB)))"), "vote", "VPinf(to)//"),
    "object as a clause": (clause("signed/VBD (S (NP the/DT forms/NNS) (VP filed/VBN))"), "sign", OBJECT),
    "two objects as one": (clause("gave/VBD (NP (NP her/PRP) (NP a/DT pear/NN))"), "give", "NP#SecondObj//NP#DirObj//"),
    "object tagged as a subject": (clause("asked/VBD (NP-SBJ us/PRP) (S (VP to/TO (VP row/VB)))"), "ask", "NP#DirObj//VPinf(to)//"),
    "particle": (clause("ran/VBD (ADVP away/RB)"), "run", "ADVP-DIR(away)//"),
    "extraposed from a passive": (clause(f"is/VBZ (VP said/VBN {THAT})", "It/PRP"), "say", "SBAR(that)//"),
    "extraposed subject": (clause(f"annoyed/VBD (NP me/PRP) {THAT}", "It/PRP"), "annoy", OBJECT),
    "noun's tag on a verb": (clause("let/VBD (S (NP-SBJ it/PRP) (VP drop/NN))"), "let", "S(NP VPbare)//"),
    "verb after a modal": (clause("will/MD (NP book/NN a/DT room/NN)"), "book", OBJECT),
    "questioned name": ("(SBARQ (WHNP What/WP) (SQ do/VBP (NP-SBJ you/PRP) (VP call/VB (NP it/PRP))))", "call", "NP#DirObj//NP-PRD#Predicative//"),
    "modified fixed object": (clause("took/VBD (NP good/JJ care/NN) (PP of/IN (NP us/PRP))"), "take", "NP-CLR(care)//PP-CLR#IndirectObj(of)//"),
    "fixed object with its PP inside": (clause("took/VBD (NP (NP care/NN) (PP of/IN (NP us/PRP)))"), "take", "NP-CLR(care)//PP-CLR#IndirectObj(of)//"),
    "fixed object in a passive": (clause("was/VBD (VP taken/VBN (NP advantage/NN) (PP of/IN))"), "take", "NP-CLR(advantage)//PP-CLR#IndirectObj(of)//"),
    "predicative": (clause("sounds/VBZ (ADJP calm/JJ)"), "sound", "ADJP-PRD#Predicative//"),
    "existential": ("(S (NP There/EX) (VP was/VBD (NP-SBJ fog/NN)))", "be", "NP-PRD#Predicative//"),
    "tough": (clause("is/VBZ (ADJP easy/JJ (S (VP to/TO (VP please/VB))))"), "please", OBJECT),
    "eager": (clause("is/VBZ (ADJP eager/JJ (S (VP to/TO (VP please/VB))))"), "please", ""),
    "topic": ("(S (NP Those/DT boots/NNS) (NP-SBJ she/PRP) (VP loves/VBZ))", "love", OBJECT),
    "time is no topic": ("(S (NP That/DT day/NN) (NP-SBJ she/PRP) (VP wrote/VBD))", "write", ""),
    "gap in an infinitive's subject": ("(NP (NP men/NNS) (SBAR (WHNP whom/WP) (S (NP-SBJ we/PRP) (VP want/VBP (S (VP to/TO (VP come/VB)))))))", "want", "S(NP VPinf(to))//"),
    "tag question with be": ("(SQ (S (NP-SBJ It/PRP) (VP sank/VBD)) ,/, (SQ has/VBZ n't/RB (NP-SBJ it/PRP)))", "have", None),
    "ellipsis": (clause("did/VBD n't/RB"), "do", None),
    "do with a gap": ("(SBAR (WHNP what/WP) (S (NP-SBJ we/PRP) (VP did/VBD)))", "do", OBJECT),
    "adverbial clause": (clause("sang/VBD (SBAR because/IN (S (NP-SBJ it/PRP) (VP rained/VBD)))"), "sing", ""),
    "be after a participle": ("(SINV (VP Attached/VBN) (VP is/VBZ) (NP-SBJ a/DT map/NN))", "be", None),
    "fronted passive": ("(SINV (VP Attached/VBN) (VP is/VBZ) (NP-SBJ a/DT map/NN))", "attach", OBJECT),
    "'s for has": (clause("'s/VBZ (VP vanished/VBN)"), "vanish", ""),
    "'s for is": (clause("'s/VBZ (VP broken/VBN)", "It/PRP"), "break", OBJECT),
    "home": (clause("walked/VBD (NP home/NN)"), "walk", "NP-DIR#LocDirObj//"),
    "home as an object": (clause("left/VBD (NP home/NN)"), "leave", OBJECT),
    "aside": (clause("is/VBZ (PRN ,/, (S (NP-SBJ I/PRP) (VP mean/VBP)) ,/,) (ADJP old/JJ)"), "mean", ""),
    "no VP": ("(S (NP-SBJ We/PRP) need/VBP (NP rope/NN) ./.)", "need", OBJECT),
    "no VP in a fragment": ("(FRAG Thank/VBP (NP you/PRP) ./.)", "thank", OBJECT),
    "quoted word": ("(S ``/`` (NP Bo/NNP) ,/, ''/'' (NP-SBJ she/PRP) (VP whispered/VBD))", "whisper", "S(quote)//"),
    "complementizer inside": (clause("knew/VBD (S that/IN (NP-SBJ it/PRP) (VP sank/VBD))"), "know", "SBAR(that)//"),
    "lemma": (clause("is/VBZ (VP mimicking/VBG (NP us/PRP))"), "mimic", OBJECT),
}  # fmt: skip


@pytest.mark.parametrize("tags", ["with tags", "bare"])
@pytest.mark.parametrize("name", ROWS)
def test_kind(name, tags):
    short, lemma, frame = ROWS[name]
    text = tree(short) if "/" in short else short
    text = text if tags == "with tags" else re.sub(r"\(([A-Z]+)-\S+", r"(\1", text)
    assert [verb.frames[0] for verb in extract_frames(text) if verb.lemma == lemma] == [frame] * (frame is not None)


TREEBANK = {
    "selected adverb": (clause("brought/VBD (ADVP-DIR in/RB) (NP cod/NN)"), "ADVP-DIR(in)//NP#DirObj//"),
    "selected place": (clause("based/VBD (NP it/PRP) (PP-LOC-CLR in/IN (NP Leeds/NNP))"), "NP#DirObj//[PP-LOC-CLR#LocDirObj(in)]//"),
    "wh-word": (tree("(SBAR (WHADVP-1 where/WRB) (S (NP-SBJ it/PRP) (VP went/VBD (ADVP-DIR *T*-1))))"), "ADVP-DIR//"),
    "modifier of a co-anchor": (clause("paid/VBD (NP-CLR close/JJ attention/NN)"), "NP-CLR(attention)//"),
    "preposition tagged as an adjective": (clause("is/VBZ (PP-PRD ``/`` (ADVP far/RB) below/JJ (NP par/NN))"), "PP-PRD#Predicative(below)//"),
    "extracted predicate": (tree("(SBAR (WHNP-1 what/WP) (S (NP-SBJ we/PRP) (VP call/VBP (NP-2 it/PRP) (S-CLR (NP-SBJ *PRO*-2) (NP-PRD *T*-1)))))"), "NP#DirObj//S-CLR(NP)//"),
    "extraposition": (tree("(S (NP-SBJ-2 (NP It/PRP) (SBAR *EXP*-1)) (VP is/VBZ (VP hoped/VBN (NP *-2) (SBAR-1 that/IN (S (NP-SBJ Bo/NNP) (VP swam/VBD))))))"), "SBAR(that)//"),
    "BNF among other tags": (clause("baked/VBD (NP it/PRP) (PP-CLR-BNF for/IN (NP us/PRP))"), "NP#DirObj//PP-CLR-BNF#SecondObj(for)//"),
    "DTV among other tags": (clause("gave/VBD (NP it/PRP) (PP-DTV-CLR to/TO (NP us/PRP))"), "NP#DirObj//[PP-DTV-CLR#SecondObj(to)]//"),
}  # fmt: skip


@pytest.mark.parametrize("rules", ["auto", "refined"])
@pytest.mark.parametrize("name", TREEBANK)
def test_what_the_treebank_marks_stays(name, rules):
    text, frame = TREEBANK[name]
    assert extract_frames(text, rules)[0].frames == (frame,)


def test_flat_question_keeps_subject_and_object_apart():
    found = extract_frames(tree("(SBARQ (WHNP Who/WP) (SQ wrote/VBD (NP it/PRP)) ?/.)"))
    assert [(each.function, found.tokens[each.head]) for each in found[0].dependents] == [
        ("Subject", "Who"),
        ("DirObj", "it"),
    ]


def test_a_verb_that_the_parser_took_for_a_noun():
    text = tree("(S (NP We/PRP) (VP want/VBP (PP to/IN (NP review/NN it/PRP))))")
    assert [verb.frames for verb in extract_frames(text)] == [("VPinf(to)//",), (OBJECT,)]
    assert "mended: verb tagged as noun" in output("frames", "-", "--explain", input=text)
    assert len(extract_frames(tree("(S (NP We/PRP) (VP walk/VBP (PP to/IN (NP school/NN))))"))) == 1


def test_marks():
    assert "(NP#SecondObj (PRP her))" in str(
        augment(tree("(S (NP The/DT book/NN) (VP was/VBD (VP given/VBN (NP her/PRP))))"))
    )
    assert "(NP#DirObj (DT a)" in str(augment(tree("(S (NP She/PRP) (VP was/VBD (VP given/VBN (NP a/DT book/NN))))")))
    moved = tree(
        "(S (NP-SBJ (NP It/PRP) (S *EXP*-1)) (VP is/VBZ (ADJP-PRD fun/JJ) (S-1 (NP-SBJ *) (VP to/TO (VP row/VB)))))"
    )
    assert "(S-1#Subject " in str(augment(moved))


def test_a_rule_file_can_ask_for_restoring(write):
    text = clause("was/VBD (VP fed/VBN)")
    assert extract_frames(text, write("include paper\n", "plain.rules"))[0].frames == ("",)
    assert extract_frames(text, write("restore\ninclude paper\n", "my.rules"))[0].frames == (OBJECT,)


def test_restoring_is_silent_and_a_treebank_keeps_the_papers_tables():
    assert run("lexicon", "-", input=tree("(S (NP it/PRP) (VP was/VBD (VP fed/VBN)))")).stderr == ""
    full = clause("was/VBD (VP fed/VBN (NP *) (PP after/IN (NP us/PRP)))")
    assert extract_frames(full)[0].frames == ("NP#DirObj//PP#IndirectObj(after)//",)


@given(odd_trees)
def test_restoring_keeps_the_words_and_the_spans(text):
    restored = restore(own_sentence(text)).sentence
    spans = {node: (node.start, node.end, node.parent) for node in restored.root.walk()}
    again = Sentence.of(restored.root, "")
    assert again.words() == parse_tree(text).tokens()
    assert spans == {node: (node.start, node.end, node.parent) for node in again.root.walk()}
    assert set(again.phrases) == set(restored.phrases)


@pytest.mark.parametrize(
    ("text", "frame"),
    [
        ("(S (NP it/PRP) (VP ended/VBD (NP June/NNP 29/CD)))", ""),
        ("(S (NP we/PRP) (VP took/VBD (NP it/PRP) (NP Monday/NNP)))", "NP//"),
        ("(S (NP we/PRP) (VP found/VBD (NP it/PRP) (S (VP using/VBG (NP maps/NNS)))))", "NP//"),
        ("(S (NP we/PRP) (VP know/VBP (SBAR -LRB-/-LRB- (WHNP which/WDT) (S (VP helps/VBZ)) -RRB-/-RRB-)))", ""),
        ("(S (NP it/PRP) (VP remains/VBZ (PP in/IN (NP effect/NN))))", "PP(in)//"),
        ("(S (NP (NP it/PRP)) (VP is/VBZ (ADJP wise/JJ) (S (VP to/TO (VP wait/VB)))))", "ADJP-PRD//"),
        ("(S ``/`` (S (NP it/PRP) (VP is/VBZ (ADJP old/JJ))) ,/, ''/'' (NP Bo/NNP) (VP said/VBD))", "S(quote)//"),
        ("(S (S (NP it/PRP) (VP is/VBZ ``/`` (ADJP old/JJ))) ,/, ''/'' (NP Bo/NNP) (VP said/VBD))", "SBAR(that)//"),
    ],
)
def test_a_bare_tree_gets_the_coarse_frame_of_the_full_one(text, frame):
    verbs = extract_frames(tree(text))
    assert verbs[-1 if "said" in text else 0].coarse == frame
