"""A right parse gives the right frame, for any verb and from any source. The sentences are model-labelled."""

import pytest
from helpers import arcs, tree

from ptb_args import alternation, extract_frames, read_trees

# Common, rare and invented.
VERBS = ["gave", "shipped", "tossed", "knitted", "visited", "lobbed", "glimmed"]


def verbs(sentence):
    return extract_frames(tree(sentence) if sentence.startswith("(") else arcs(sentence))


@pytest.mark.parametrize("verb", VERBS)
@pytest.mark.parametrize(
    ("sentence", "frame"),
    [
        ("(S (NP We/PRP) (VP _/VBD (NP the/DT dog/NN) (NP a/DT bone/NN)))", "NP//NP//"),
        ("(S (NP We/PRP) (VP _/VBD (NP him/PRP) (NP ten/CD crates/NNS)))", "NP//NP//"),
        ("(S (NP We/PRP) (VP _/VBD (NP the/DT dog/NN) (NP every/DT day/NN)))", "NP//"),
        ("We/PRP/nsubj>2 _/VBD/ROOT>0 dogs/NNS/dative>2 bones/NNS/dobj>2", "NP//NP//"),
        ("We/PRP/nsubj>2 _/VBD/ROOT>0 dogs/NNS/dobj>2 bones/NNS/dobj>2", "NP//NP//"),
        ("We/PRP/nsubj>2 _/VBD/ROOT>0 dogs/NNS/dobj>2 each/DT/det>5 day/NN/dobj>2", "NP//"),
        ("Bo/NNP/nsubjpass>3 was/VBD/auxpass>3 _/VBN/ROOT>0 a/DT/det>5 bone/NN/dobj>3", "NP//NP//"),
        ("Bo/NNP/nsubj:pass>3 was/VBD/aux:pass>3 _/VBN/root>0 bones/NNS/obj>3", "NP//NP//"),
        ("We/PRP/nsubj>2 _/VBD/ROOT>0 that/IN/mark>5 it/PRP/nsubj>5 sank/VBD/ccomp>2 it/PRP/dobj>5", "SBAR(that)//"),
    ],
)
def test_no_verb_is_a_reason_to_drop_an_argument(verb, sentence, frame):
    assert verbs(sentence.replace("_", verb))[0].coarse == frame


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("``/``/punct>5 No/UH/intj>5 ,/,/punct>5 ''/''/punct>5 said/VBD/ROOT>0 Ida/NNP/nsubj>5 to/IN/prep>5 Bo/NNP/pobj>7", "say NP PP(to)//S(quote)//"),
        ("``/``/punct>5 Row/VB/ccomp>5 ,/,/punct>5 ''/''/punct>5 cried/VBD/ROOT>0 Ida/NNP/dobj>5", "cry NP S(quote)//"),
        ("On/IN/prep>3 deck/NN/pobj>1 stood/VBD/ROOT>0 Ida/NNP/npadvmod>3 quietly/RB/advmod>3", "stand NP "),
        ("There/EX/expl>2 exists/VBZ/root>0 a/DT/det>4 map/NN/nsubj>2", "exist expletive "),
        ("It/PRP/nsubj>2 happened/VBD/ROOT>0 that/IN/mark>5 we/PRP/nsubj>5 met/VBD/ccomp>2 Bo/NNP/dobj>5", "happen expletive SBAR(that)//"),
        ("It/PRP/expl>2 appears/VBZ/root>0 that/IN/mark>5 we/PRP/nsubj>5 won/VBD/csubj>2", "appear expletive SBAR(that)//"),
        ("(S (NP-SBJ It/PRP) (VP seems/VBZ (SBAR 0 (S (NP-SBJ we/PRP) (VP won/VBD)))))", "seem expletive SBAR(that)//"),
        ("(S (NP It/PRP) (VP began/VBD (S (VP to/TO (VP rain/VB)))))", "begin expletive VPinf(to)//"),
        ("(S (NP It/PRP) (VP began/VBD (S (VP to/TO (VP sink/VB)))))", "begin NP VPinf(to)//"),
        ("(S (NP It/PRP) (VP is/VBZ (ADJP wise/JJ (S (VP to/TO (VP wait/VB))))))", "be expletive ADJP-PRD//"),
        ("(S (NP It/PRP) (VP is/VBZ (ADJP likely/JJ (S (VP to/TO (VP sink/VB))))))", "be NP ADJP-PRD//"),
        ("It/PRP/expl>2 glims/VBZ/root>0", "glim expletive "),
        ("We/PRP/nsubj>2 called/VBD/ROOT>0 on/IN/prep>2 Bo/NNP/pobj>3 to/TO/aux>6 row/VB/advcl>2", "call NP PP(on)//VPinf(to)//"),
        ("We/PRP/nsubj>2 waited/VBD/ROOT>0 for/IN/mark>6 Bo/NNP/nsubj>6 to/TO/aux>6 row/VB/advcl>2", "wait NP SBAR(PP(for) VPinf(to))//"),
        ("We/PRP/nsubj>2 called/VBD/ROOT>0 for/IN/prep>2 Bo/NNP/pobj>3 to/TO/aux>6 row/VB/advcl>2", "call NP SBAR(PP(for) VPinf(to))//"),
        ("We/PRP/nsubj>2 promised/VBD/ROOT>0 Bo/NNP/dobj>2 to/TO/aux>5 leave/VB/xcomp>2", "promise NP NP//VPinf(to)//"),
        ("(SBAR as/IN (S (NP we/PRP) (VP call/VBP (NP it/PRP))))", "call NP S(NP NP)//"),
        ("It/PRP/nsubj>2 went/VBD/ROOT>0 well/RB/advmod>2", "go NP ADVP//"),
        ("It/PRP/nsubj>2 lay/VBD/ROOT>0", "lie NP "),
    ],
)  # fmt: skip
def test_constructions(sentence, expected):
    lemma = expected.split()[0]
    assert [f"{each.lemma} {each.subject} {each.coarse}" for each in verbs(sentence) if each.lemma == lemma] == [
        expected
    ]


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("We/PRP/nsubj>2 re/VBD/ROOT>0 -/VBD/ccomp>2 elected/VBD/conj>2 Bo/NNP/dobj>4", "re-elected re-elect active NP NP//"),
        ("We/PRP/nsubj>4 dry/RB/advmod>4 -/HYPH/punct>4 cleaned/VBD/ROOT>0 it/PRP/dobj>4", "dry-cleaned dry-clean active NP NP//"),
        ("(S (NP-SBJ We/PRP) (VP dry/VB -/HYPH clean/VBP (NP it/PRP)))", "dry-clean dry-clean active NP NP//"),
        ("(S (NP We/PRP) (VP co/AFX -/HYPH wrote/VBD (NP it/PRP)))", "co-wrote co-write active NP NP//"),
        ("(S (NP We/PRP) (VP _gave_/VBD (NP it/PRP)))", "_gave_ give active NP NP//"),
        ("(S (NP We/PRP) (VP \ufb01nished/VBD (NP it/PRP)))", "\ufb01nished finish active NP NP//"),
        ("(S (NP We/PRP) (VP breastfed/VBD (NP him/PRP)))", "breastfed breastfeed active NP NP//"),
        ("(S (NP We/PRP) (VP said--/VBD (NP it/PRP)))", "said-- say active NP NP//"),
        ("We/PRP/nsubj>2 recieve/VBP/root/receive>0 it/PRP/obj>2", "recieve receive active NP NP//"),
        ("He/PRP/nsubj>2 giveth/VBZ/root/give>0 it/PRP/obj>2", "giveth give active NP NP//"),
        ("We/PRP/nsubj>2 gave/VBD/root/gift>0 it/PRP/obj>2", "gave give active NP NP//"),
        ("We/PRP/nsubj>2 breastfed/VBD/root/breastf>0 it/PRP/obj>2", "breastfed breastfeed active NP NP//"),
        ("It/PRP/nsubj>3 was/VBD/cop>3 stolen/VBN/root>0", "stolen steal passive NP NP//"),
    ],
)  # fmt: skip
def test_words(sentence, expected):
    assert [f"{v.form} {v.lemma} {v.voice} {v.subject} {v.coarse}" for v in verbs(sentence)] == [expected]


@pytest.mark.parametrize("word", ["\u2022", "=", "-", "8-RRB-", "bo@example.org", "www.example.org"])
def test_what_is_no_word_is_no_verb(word):
    assert verbs(f"(S (VP {word}/VB (NP nets/NNS)))") == verbs(f"{word}/VB/ROOT>0 nets/NNS/dobj>1") == []


def tokens(name, sentence):
    return alternation(name, read_trees(arcs(sentence)), tokens=True)


def test_the_recipient_may_come_second():
    (row,) = tokens("dative", "She/PRP/nsubj>2 gave/VBD/ROOT>0 it/PRP/dative>2 me/PRP/dobj>2")
    assert (row["recipient_words"], row["theme_words"]) == ("me", "it")


@pytest.mark.parametrize("verb", ["seems", "appears"])
def test_impersonal_verbs_count_alike(verb):
    (row,) = tokens("that", f"It/PRP/nsubj>2 {verb}/VBZ/ROOT>0 that/IN/mark>5 we/PRP/nsubj>5 won/VBD/ccomp>2")
    assert row["variant"] == "that"


def test_an_adverb_of_direction_counts_apart():
    sentence = "We/PRP/nsubj>2 carried/VBD/ROOT>0 it/PRP/dobj>2 in/RB/advmod>2"
    with pytest.warns(UserWarning, match="neither variant"):
        assert tokens("particle", sentence) == []
    assert [row["variant"] for row in tokens("placement", sentence)] == ["split"]


@pytest.mark.parametrize(
    "words",
    [
        "``/``/punct>3 More/JJR/amod>3 money/NN/nsubj>6 ,/,/punct>6 ''/''/punct>6 cried/VBD/ROOT>0 Ida/NNP/dobj>6",
        "``/``/punct>2 Why/WRB/advmod>5 ?/./punct>2 ''/''/punct>2 cried/VBD/ROOT>0 Ida/NNP/nsubj>5",
        "``/``/punct>2 Hooray/NNP/dobj>6 !/./punct>2 ''/''/punct>2 Ida/NNP/nsubj>6 cried/VBD/ROOT>0",
        "``/``/punct>2 Fish/NN/ROOT>0 ?/./punct>2 ''/''/punct>2 Ida/NNP/nsubj>6 cried/VBD/parataxis>2",
        "``/``/punct>3 We/PRP/nsubj>3 won/VBD/ROOT>0 !/./punct>3 ''/''/punct>3 Ida/NNP/nsubj>7 cried/VBD/ccomp>3",
    ],
)
def test_quotation_marks_show_what_was_said(words):
    found = extract_frames(arcs(words))
    *others, cry = found
    assert (cry.coarse, found.tokens[cry.dependents[0].head]) == ("S(quote)//", "Ida")
    assert not any(each.coarse for each in others)


def test_a_compound_adjective_is_no_verb():
    words = "He/PRP/nsubj>2 sat/VBD/ROOT>0 dim/JJ/amod>5 -/HYPH/punct>5 eyed/VBN/advcl>2"
    assert [each.lemma for each in extract_frames(arcs(words))] == ["sit"]


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("We/PRP/nsubj>2 spoke/VBD/ROOT>0 of/IN/prep>2 existing/VBG/amod>5 maps/NNS/pobj>3", "speak PP(of)//"),
        ("Around/IN/prep>3 it/PRP/pobj>1 lie/VBP/ROOT>0 fields/NNS/dobj>3", "lie "),
        ("Close/RB/advmod>4 to/IN/prep>1 it/PRP/pobj>2 lay/VBD/ROOT>0 Bo/NNP/dobj>4", "lie "),
        ("Bo/NNP/nsubj>2 turned/VBD/ROOT>0 to/IN/prep>2 Ida/NNP/pobj>3", "turn PP(to)//"),
        ("Bo/NNP/nsubj>2 stole/VBD/ROOT>0 off/RP/prt>2 to/IN/prep>2 Leeds/NNP/pobj>4", "steal PRT(off)//PP(to)//"),
        ("Bo/NNP/nsubj>2 turned/VBD/ROOT>0 round/RB/advmod>2", "turn PRT(around)//"),
        ("We/PRP/nsubj>2 rowed/VBD/ROOT>0 [/-LRB-/punct>5 2/CD/nummod>5 3/CD/dobj>2 ]/-RRB-/punct>5", "row "),
        ("Buy/VB/ROOT>0 ,/,/punct>1 pack/VB/conj>1 and/CC/cc>3 sell/VB/conj>3 cod/NN/dobj>5", "buy NP// pack NP// sell NP//"),
        ("Come/VB/ROOT>0 ,/,/punct>1 sit/VB/conj>1 and/CC/cc>3 eat/VB/conj>3 cod/NN/dobj>5", "come  sit  eat NP//"),
        ("(S (NP Bo/NNP) (VP took/VBD (NP a/DT net/NN) (S (VP to/TO (VP build/VB)))))", "take NP// build "),
    ],
)  # fmt: skip
def test_faults_that_recur_in_a_large_corpus(sentence, expected):
    assert " ".join(f"{verb.lemma} {verb.coarse}" for verb in verbs(sentence)) == expected
