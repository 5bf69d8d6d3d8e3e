import json

import pytest
from helpers import clause, output, tree

from ptb_args import compare_arguments
from ptb_args.analyse.compare.results import Cause

WANTS = tree("(S (NP-SBJ-1 Ann/NNP) (VP wants/VBZ (S (NP-SBJ *-1) (VP to/TO (VP mend/VB (NP nets/NNS))))))")
AGREEMENTS = {
    "preposition against its noun": (clause("depends/VBZ (PP-CLR on/IN (NP Bo/NNP))"), {}, 2),
    "copula": (clause("is/VBZ (NP-PRD a/DT pilot/NN)"), {}, 2),
    "copula with a PP": (clause("is/VBZ (PP-LOC-PRD in/IN (NP bed/NN))"), {}, 2),
    "cut xcomp": (WANTS, {}, 4),
    "merged xcomp": (WANTS, {"cut": False}, 4),
    "passive": (tree("(S (NP-SBJ-1 it/PRP) (VP was/VBD (VP fed/VBN (NP *-1) (PP by/IN (NP-LGS Bo/NNP)))))"), {}, 2),
    "relative": (tree("(NP (NP men/NNS) (SBAR (WHNP-1 whom/WP) (S (NP-SBJ we/PRP) (VP met/VBD (NP *T*-1)))))"), {}, 2),
    "expanded conjunction": (clause("sells/VBZ (NP cod/NN and/CC ling/NN)"), {"resolve_conj": True}, 2),
}
CAUSES = {
    "adjunct": (clause("rows/VBZ (PP-TMP at/IN (NP dawn/NN))"), "predpatt-only", "dawn"),
    "nonverbal-predicate": (clause("found/VBD (S (NP-SBJ it/PRP) (ADJP-PRD wet/JJ))"), "predpatt-only", "it"),
    "missed-verb": (clause("rows/VBZ", "(NP Ann/NNP) (PRN (S (NP-SBJ I/PRP) (VP think/VBP)))"), "frames-only", "I"),
    "part-of-argument": (clause("is/VBZ (NP-PRD (NP captain/NN) (PP of/IN (NP it/PRP)))"), "predpatt-only", "it"),
    "long-distance-trace": (
        tree(
            "(NP (NP cod/NN) (SBAR (WHNP-1 that/WDT) (S (NP-SBJ we/PRP) (VP said/VBD (SBAR 0 (S (NP-SBJ Bo/NNP) (VP ate/VBD (NP *T*-1))))))))"
        ),
        "frames-only",
        "cod",
    ),
    "control-or-raising": (
        tree("(S (NP-SBJ-1 Ann/NNP) (VP asked/VBD (NP leave/NN) (S (NP-SBJ *-1) (VP to/TO (VP go/VB)))))"),
        "frames-only",
        "Ann",
    ),
    "small-clause": (clause("expects/VBZ (S (NP-SBJ us/PRP) (VP to/TO (VP row/VB)))"), "predpatt-only", "us"),
    "co-anchor": (clause("took/VBD (NP-CLR aim/NN)"), "predpatt-only", "aim"),
    "inside-predicate": (clause("behaved/VBD (ADVP-MNR-CLR well/RB)"), "frames-only", "well"),
    "taken-for-modifier": (
        clause("accused/VBD (NP Bo/NNP) (PP-CLR of/IN (S-NOM (NP-SBJ *) (VP lying/VBG)))"),
        "frames-only",
        "of",
    ),
    "coordination": (clause("buys/VBZ and/CC sells/VBZ (NP cod/NN)"), "frames-only", "cod"),
    "expletive": (clause("are/VBP (NP-PRD seals/NNS)", "There/EX"), "frames-only", "There"),
    "other": (tree("(S (NP-SBJ Ann/NNP) (NP-SBJ Bo/NNP) (VP rows/VBZ))"), "predpatt-only", "Bo"),
}


@pytest.mark.parametrize("name", AGREEMENTS)
def test_pairing(name):
    text, options, count = AGREEMENTS[name]
    assert [(row["verdict"], row["cause"]) for row in compare_arguments(text, **options).rows()] == [
        ("both", None)
    ] * count


@pytest.mark.parametrize("cause", Cause)
def test_cause(cause):
    text, verdict, word = CAUSES[cause]
    found = compare_arguments(text, "paper")
    assert (verdict, word, cause) in [(row["verdict"], found.tokens[row["head"]], row["cause"]) for row in found.rows()]


def test_traces_remove_a_disagreement():
    found = compare_arguments(CAUSES["long-distance-trace"][0], use_traces=True)
    assert {row["verdict"] for row in found.rows()} == {"both"}


def test_summary():
    rows = [
        line.split()
        for line in output("compare", "-", input=CAUSES["adjunct"][0] + CAUSES["inside-predicate"][0]).splitlines()
    ]
    assert ["arguments", "2", "1", "1", "66.7", "66.7", "66.7"] in rows
    assert ["Predicative", "0", "1", "0", "-", "0.0", "0.0"] in rows
    assert ["adjunct", "1", "50.0", "rows", "[dawn]", "stdin-1"] in rows


def test_every_pair():
    text = WANTS + CAUSES["adjunct"][0]
    assert (
        output("compare", "-", "--format", "tsv", input=text).splitlines()[-1]
        == "stdin-2\t1\trow\tpredpatt-only\t3\tadjunct\t\tadjunct\tdawn"
    )
    records = [json.loads(line) for line in output("compare", "-", "--format", "jsonl", input=text).splitlines()]
    assert [[len(verb["pairs"]) for verb in record["verbs"]] for record in records] == [[2, 2], [2]]
    listed = output("compare", "-", "--disagreements", input=text)
    assert listed.startswith("stdin-2: Ann rows at dawn\n")
    assert "nmod: dawn" in listed


@pytest.mark.parametrize(("style", "escaped"), [("latex", r"\&"), ("html", "&lt;b&gt;"), ("github", r"\<b\>")])
def test_words_stay_text_in_tables(style, escaped):
    text = clause("rows/VBZ (PP-TMP at/IN (NP <b>&/NN))")
    for extra in ([], ["--disagreements"]):
        table = "\n".join(
            line
            for line in output("compare", "-", "--tablefmt", style, *extra, input=text).splitlines()
            if not line.startswith("%")
        )
        assert escaped in table
        assert "<b>" not in table


@pytest.mark.parametrize("noun", ["*PRO*", "(NP *PRO*)"])
def test_a_participle_on_an_empty_noun_has_no_subject(noun):
    found = compare_arguments(tree(f"(NP {noun} (VP mending/VBG (NP nets/NNS)))"), "paper")
    assert [row["function"] for row in found.rows()] == ["DirObj"]
