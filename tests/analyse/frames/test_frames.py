import json

import pytest
from helpers import IT_FELL, TO_ROW, clause, odd_trees, output, tree
from hypothesis import given

from ptb_args import extract_frames, parse_tree

PREDICATES = {
    "intransitive": ("rowed/VBD", ""),
    "two objects": ("gave/VBD (NP Bo/NNP) (NP cod/NN)", "NP#SecondObj//NP#DirObj//"),
    "benefactive": ("baked/VBD (NP-BNF Bo/NNP) (NP bread/NN)", "[NP-BNF#SecondObj]//NP#DirObj//"),
    "duration and clause": (
        f"took/VBD (NP Bo/NNP) (NP-TMP-CLR days/NNS) (S-CLR {TO_ROW})",
        "NP#DirObj//NP-TMP-CLR#LocDirObj//VPinf(to)//",
    ),
    "direction": ("went/VBD (PP-DIR to/TO (NP Leith/NNP))", "[PP-DIR#LocDirObj(to)]//"),
    "place as predicative": ("was/VBD (PP-LOC-PRD in/IN (NP bed/NN))", "PP-LOC-PRD#Predicative(in)//"),
    "selected beside adjunct": (
        "spoke/VBD (PP-CLR about/IN (NP cod/NN)) (PP-LOC in/IN (NP Leith/NNP))",
        "PP-CLR#IndirectObj(about)//",
    ),
    "optional place": (
        "based/VBD (NP it/PRP) (PP-LOC-CLR in/IN (NP Leith/NNP))",
        "NP#DirObj//[PP-LOC-CLR#LocDirObj(in)]//",
    ),
    "PP after a comma": ("left/VBD ,/, (PP with/IN (NP regret/NN))", ""),
    "by after a predicative": ("is/VBZ (ADJP-PRD tall/JJ) (PP by/IN (NP any/DT measure/NN))", "ADJP-PRD#Predicative//"),
    "by as an argument": ("shrank/VBD (PP by/IN (NP half/NN))", "PP#IndirectObj(by)//"),
    "as": ("served/VBD (PP-CLR as/IN (NP cook/NN))", "[PP-CLR#IndirectObj(as)]//"),
    "ADJP after a comma": ("left/VBD ,/, (ADJP wet/JJ)", ""),
    "adjective of manner": ("travels/VBZ (ADJP-MNR light/JJ)", "ADJP-MNR#DirObj//"),
    "adverb as argument": ("behaved/VBD (ADVP-MNR-CLR well/RB)", "ADVP-MNR-CLR#Predicative//"),
    "adverb as predicative and co-anchor": ("is/VBZ (ADVP-PRD-LOC here/RB)", "ADVP-PRD-LOC#Predicative(here)//"),
    "fixed phrase": (
        "kept/VBD (NP-CLR watch/NN) (PP-CLR over/IN (NP us/PRP))",
        "NP-CLR(watch)//PP-CLR#IndirectObj(over)//",
    ),
    "fixed phrase of several words": ("stood/VBD (ADVP-CLR side/NN by/IN side/NN)", "ADVP-CLR(side by side)//"),
    "nested preposition": ("ran/VBD (PP-CLR out/IN (PP of/IN (NP rope/NN)))", "PP-CLR#IndirectObj(out of)//"),
    "flat preposition": ("fell/VBD (PP-CLR just/RB because/IN of/IN (NP ice/NN))", "PP-CLR#IndirectObj(because of)//"),
    "preposition with a noun": (
        "spoke/VBD (PP-CLR on/IN (NP (NP behalf/NN) (PP of/IN (NP us/PRP))))",
        "PP-CLR#IndirectObj(on behalf of)//",
    ),
    "distant particle": ("woke/VBD (NP Bo/NNP) (PRT up/RP)", "NP#DirObj//PRT(up)//"),
    **{
        f"particle {p}": (f"sat/VBD {p}", "PRT(down)//")
        for p in ("(PRT down/IN)", "(PRT down/RB)", "down/RP", "(ADVP down/RP)", "(ADVP|PRT down/RB)")
    },
    "adverb as co-anchor": ("turned/VBD (ADVP-DIR far/RB away/RB)", "ADVP-DIR(away)//"),
    "whether": (f"asked/VBD (SBAR whether/IN {IT_FELL})", "SBAR(whether)//"),
    **{
        f"that as {t}": (f"said/VBD (SBAR {t} {IT_FELL})", "SBAR(that)//")
        for t in ("that/IN", "that/DT", "that/WDT", "that/RB", "(WHNP that/WDT)")
    },
    "silent that": (f"said/VBD (SBAR 0 {IT_FELL})", "SBAR([that])//"),
    "predicative infinitive": (f"is/VBZ n't/RB (S-PRD {TO_ROW})", "S-PRD(VPinf(to))//"),
    "for to": ("waited/VBD (SBAR for/IN (S (NP-SBJ it/PRP) (VP to/TO (VP fall/VB))))", "SBAR(PP(for) VPinf(to))//"),
    "infinitive with a subject": ("let/VBD (S (NP-SBJ it/PRP) (VP fall/VB))", "S(NP VPbare)//"),
    "-ing": ("began/VBD (S (NP-SBJ *) (VP rowing/VBG))", "VPing//"),
    "small clause": ("found/VBD (S (NP-SBJ it/PRP) (ADJP-PRD wet/JJ))", "S(NP ADJP)//"),
    "indirect question": (f"knew/VBD (SBAR (WHADVP how/WRB) (S {TO_ROW}))", "SBAR(wh VPinf(to))//"),
    "question": ("asked/VBD (SQ did/VBD (NP-SBJ it/PRP) (VP fall/VB))", "SQ(question)//"),
    "quotation": (f"said/VBD ,/, ``/`` {IT_FELL}", "S(quote)//"),
    "coordinated PPs": (
        "looked/VBD (PP-CLR (PP at/IN (NP it/PRP)) and/CC (PP under/IN (NP it/PRP)))",
        "PP-CLR#IndirectObj(at)// | PP-CLR#IndirectObj(under)//",
    ),
    "equal conjuncts": (
        "looked/VBD (PP-CLR (PP at/IN (NP it/PRP)) and/CC (PP at/IN (NP us/PRP)))",
        "PP-CLR#IndirectObj(at)//",
    ),
    "coordinated prepositions": (
        "rowed/VBD (PP-DIR to/TO and/CC from/IN (NP it/PRP))",
        "[PP-DIR#LocDirObj(to)]// | [PP-DIR#LocDirObj(from)]//",
    ),
    "unlike conjuncts": (f"showed/VBD (UCP (NP rot/NN) and/CC (SBAR that/IN {IT_FELL}))", "NP#DirObj// | SBAR(that)//"),
    "cumulative conjuncts are taken apart too": (
        "gives/VBZ (UCP (NP freely/NN) and/CC (PP to/TO (NP all/DT)))",
        "NP#DirObj// | PP#IndirectObj(to)//",
    ),
}


@pytest.mark.parametrize("name", PREDICATES)
def test_frame(name):
    predicate, expected = PREDICATES[name]
    assert " | ".join(extract_frames(clause(predicate), "paper")[0].frames) == expected


def readings(short):
    """`feed: Subject=Ann DirObj=owls`, with `~` before what a trace stands for."""
    found = extract_frames(tree(short), "paper")

    def show(each):
        return f"{each.function or each.status}={'~' * each.via_trace}{'_'.join(found.tokens[slice(*each.span)]) if each.span else ''}"

    return "; ".join(" ".join([f"{verb.lemma}:", *map(show, verb.dependents)]) for verb in found)


SENTENCES = {
    "auxiliaries": ("(S (NP-SBJ it/PRP) (VP may/MD (VP have/VB (VP been/VBN (VP leaking/VBG)))))", "leak: Subject=it"),
    "verbs under NP and PP": ("(NP (NP a/DT rowing/VBG boat/NN) (PP including/VBG (NP oars/NNS)))", ""),
    "main verb under SQ": ("(SQ Is/VBZ (NP-SBJ it/PRP) (ADJP-PRD late/JJ))", "be: Subject=it Predicative=late"),
    "inverted auxiliary": ("(SQ Did/VBD (NP-SBJ it/PRP) (VP fall/VB))", "fall: Subject=it"),
    "subject after the verb": ("(S (PP-LOC here/RB) (VP lay/VBD (NP-SBJ boats/NNS)))", "lie: Subject=boats"),
    "inverted quotation": (
        f"(SINV (S-TPC-1 {IT_FELL[3:]} (VP said/VBD (S *T*-1)) (NP-SBJ Bo/NNP))",
        "fall: Subject=it; say: Subject=Bo compulsory=~it_fell",
    ),
    "coordinated VPs": (
        "(S (NP-SBJ we/PRP) (VP can/MD (VP (VP catch/VB (NP cod/NN)) and/CC (VP go/VB))))",
        "catch: Subject=we DirObj=cod; go: Subject=we",
    ),
    "coordinated verbs": (
        "(S (NP-SBJ we/PRP) (VP buy/VBP and/CC sell/VBP (NP cod/NN)))",
        "buy: Subject=we DirObj=cod; sell: Subject=we DirObj=cod",
    ),
    "right node raising": (
        "(S (NP-SBJ we/PRP) (VP (VP buy/VBP (NP *RNR*-1)) and/CC (VP sell/VBP (NP *RNR*-1)) (NP-1 cod/NN)))",
        "buy: Subject=we DirObj=~cod; sell: Subject=we DirObj=~cod",
    ),
    "passive without LGS": (
        "(S (NP-SBJ-1 it/PRP) (VP got/VBD (VP fed/VBN (NP *-1) (PP by/IN (NP Bo/NNP)))))",
        "feed: Subject=it DirObj=~it agent=by_Bo",
    ),
    "reduced relative": ("(NP (NP coins/NNS) (RRC (VP found/VBN (NP *))))", "find: Subject=~coins DirObj=~coins"),
    "active participle": ("(NP (NP owls/NNS) (VP hunting/VBG))", "hunt: Subject=~owls"),
    "relative": (
        "(NP (NP the/DT boat/NN) (SBAR (WHNP-1 that/WDT) (S (NP-SBJ *T*-1) (VP sank/VBD))))",
        "sink: Subject=~the_boat",
    ),
    "no antecedent": ("(S (NP-SBJ *) (VP Go/VB))", "go: Subject=~"),
    "extraposed from the object": (
        "(S (NP-SBJ we/PRP) (VP read/VBD (NP (NP it/PRP) (PP *ICH*-1)) (PP-1 on/IN (NP owls/NNS))))",
        "read: Subject=we DirObj=it",
    ),
    "expletive": (
        f"(S (NP-SBJ (NP it/PRP) (S *EXP*-1)) (VP is/VBZ (ADJP-PRD fun/JJ) (S-1 {TO_ROW})))",
        "be: Subject=~to_row Predicative=fun; row: Subject=~",
    ),
    "main verb before a VP": (
        "(S (NP-SBJ we/PRP) (VP stopped/VBD (VP rowing/VBG)))",
        "stop: Subject=we compulsory=rowing; row: Subject=we",
    ),
}


@pytest.mark.parametrize("name", SENTENCES)
def test_dependents(name):
    assert readings(SENTENCES[name][0]) == SENTENCES[name][1]


def test_a_trace_takes_its_preposition_from_the_antecedent():
    text = tree(
        "(NP (NP Bo/NNP) (SBAR (WHPP-1 to/TO (WHNP whom/WP)) (S (NP-SBJ we/PRP) (VP spoke/VBD (PP-CLR *T*-1)))))"
    )
    assert extract_frames(text)[0].frames == ("PP-CLR#IndirectObj(to)//",)


def test_a_raised_passive_has_the_active_frame():
    text = tree("(S (NP-SBJ-1 it/PRP) (VP is/VBZ (VP expected/VBN (S (NP-SBJ *-1) (VP to/TO (VP fall/VB))))))")
    assert extract_frames(text)[0].frames == ("S(NP VPinf(to))//",)


@pytest.mark.parametrize(
    ("predicate", "voice"),
    [
        ("has/VBZ (VP fed/VBN (NP it/PRP))", "active"),
        ("'s/VBZ (VP fed/VBN (NP it/PRP))", "active"),
        ("'s/VBZ (VP fed/VBN (NP *))", "passive"),
    ],
)
def test_voice(predicate, voice):
    assert extract_frames(clause(predicate))[0].voice == voice


@pytest.mark.parametrize(
    ("word", "lemma"),
    [
        ("'re/VBP", "be"),
        ("found/VBD", "find"),
        ("found/VB", "found"),
        ("saw/VBD", "see"),
        ("Co-wrote/VBD", "co-write"),
        ("zorbed/VBD", "zorb"),
    ],
)
def test_lemma(word, lemma):
    assert extract_frames(clause(word))[0].lemma == lemma


@pytest.mark.parametrize(
    ("level", "frame"),
    [
        ("none", "PRT//NP#DirObj//PP-CLR#IndirectObj//"),
        ("partial", "PRT(up)//NP#DirObj//PP-CLR#IndirectObj(with)//"),
        ("full", "PRT(up)//NP#DirObj{hole}//PP-CLR#IndirectObj(with){rag}//"),
    ],
)
def test_lexicalization(level, frame):
    text = clause("stopped/VBD (PRT up/RP) (NP holes/NNS) (PP-CLR with/IN (NP rags/NNS))")
    assert extract_frames(text, lexicalize=level)[0].frames == (frame,)


def test_formats(write):
    path = write(tree("(S (NP-SBJ-1 Nets/NNS) (VP were/VBD (VP sold/VBN (NP *-1) (PP by/IN (NP-LGS Bo/NNP)))))"))
    assert output("frames", path) == "###########\n#VB: sold\n#Subj: NP-SBJ\n#Arguments: NP#DirObj//\n"
    assert "#Why: PP is agent: passive by-phrase" in output("frames", path, "--explain")
    assert "passive by-phrase" in output("frames", path, "--explain", "--format", "table")
    (verb,) = json.loads(output("frames", path, "--format", "jsonl"))["verbs"]
    assert verb.pop("dependents")[1:] == [
        {
            "label": "NP",
            "status": "compulsory",
            "function": "DirObj",
            "coanchors": [],
            "span": [0, 1],
            "head": 0,
            "via_trace": True,
            "rule": "NP",
        },
        {
            "label": "PP",
            "status": "agent",
            "function": None,
            "coanchors": ["by"],
            "span": [3, 5],
            "head": 3,
            "via_trace": False,
            "rule": "passive by-phrase",
        },
    ]
    assert verb == {
        "index": 2,
        "form": "sold",
        "lemma": "sell",
        "voice": "passive",
        "frames": ["NP#DirObj//"],
        "coarse": "NP//",
        "class": "NP",
        "subject": "NP",
        "displaced": False,
    }


@given(odd_trees)
def test_any_tree_has_frames_and_stays_unchanged(text):
    ours = parse_tree(text)
    for rules in ("paper", "refined"):
        found = extract_frames(ours, rules, "full")
        assert all(
            d.span is None or d.span[0] <= d.head < d.span[1] <= len(found.tokens)
            for verb in found
            for d in verb.dependents
        )
    assert str(ours) == text
