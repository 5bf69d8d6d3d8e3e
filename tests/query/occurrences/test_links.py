"""How a clause hangs together, and ordinary English that was once misread. Each tree is also tried as dependencies."""

import pytest
from helpers import arcs, clause, output, run, tree

from ptb_args import read_trees, restore_tree, search, to_dependencies

LINKS = ["clause_type", "gap", "introducer", "antecedent"]


def relative(noun, inside):
    return f"(S (NP (NP The/DT {noun}/NN) {inside}) (VP vanished/VBD) ./.)"


def main(predicate, subject="We/PRP"):
    return f"(S (NP {subject}) (VP {predicate}) ./.)"


CLAUSES = [
    (relative("gull", "(SBAR (WHNP which/WDT) (S (VP stole/VBD (NP it/PRP))))"), "steal", "relative subject which gull"),
    (relative("fish", "(SBAR (WHNP that/WDT) (S (NP we/PRP) (VP caught/VBD)))"), "catch", "relative object that fish"),
    (relative("fish", "(SBAR (S (NP we/PRP) (VP caught/VBD)))"), "catch", "relative object - fish"),
    (relative("fish", "(VP caught/VBN (NP today/NN))"), "catch", "relative subject - fish"),
    (relative("year", "(SBAR (S (NP we/PRP) (VP sold/VBD (NP it/PRP))))"), "sell", "relative adjunct - year"),
    (relative("cove", "(SBAR (WHADVP where/WRB) (S (NP we/PRP) (VP swam/VBD)))"), "swim", "relative adjunct where cove"),
    (relative("cook", "(SBAR (WHNP whose/WP$ pot/NN) (S (VP leaked/VBD)))"), "leak", "relative possessor whose cook"),
    (relative("cook", "(SBAR (WHPP to/IN (WHNP whom/WP)) (S (NP we/PRP) (VP spoke/VBD)))"), "speak", "relative prepositional whom cook"),
    (relative("cook", "(SBAR (S (NP we/PRP) (VP spoke/VBD (PP to/IN))))"), "speak", "relative prepositional - cook"),
    (relative("fish", "(SBAR (WHNP that/WDT) (S (NP I/PRP) (VP think/VBP (SBAR (S (NP he/PRP) (VP caught/VBD))))))"), "think", "relative lower that fish"),
    ("(SBARQ (WHNP What/WP) (SQ did/VBD (NP he/PRP) (VP catch/VB)) ?/.)", "catch", "main object what -"),
    (main("left/VBD (SBAR because/IN (S (NP it/PRP) (VP snowed/VBD)))"), "snow", "adverbial - because -"),
    (main("left/VBD (SBAR (WHADVP when/WRB) (S (NP it/PRP) (VP snowed/VBD)))"), "snow", "adverbial - when -"),
    (main("know/VBP (SBAR that/IN (S (NP it/PRP) (VP snowed/VBD)))"), "snow", "complement - that -"),
    (main("was/VBD (NP Ida/NNP) (SBAR (WHNP that/WDT) (S (NP he/PRP) (VP thanked/VBD)))", "It/PRP"), "thank", "cleft object that Ida"),
]  # fmt: skip


@pytest.mark.parametrize("scheme", [None, "ud2", "sd"])
@pytest.mark.parametrize(("text", "verb", "expected"), CLAUSES)
def test_links(text, verb, expected, scheme):
    if scheme == "sd":
        expected = expected.replace("lower", "object")  # Like CoreNLP, we hang a wh-word on the nearest verb there.
    source = tree(text) if scheme is None else read_trees(to_dependencies(restore_tree(tree(text)), scheme).to_conllu())
    (row,) = search(source, verb, columns=LINKS)
    assert " ".join(cell or "-" for cell in row.values()).lower() == expected.lower()


OLD_AND_KNEW = "(S (S (NP it/PRP) (VP leaked/VBD)) and/CC (S (NP he/PRP) (VP knew/VBD)))"
MISREAD = [
    (main("was/VBD (NP the/DT cook/NN) (SBAR (WHNP that/WDT) (S (NP he/PRP) (VP thanked/VBD)))", "It/PRP"), "thank", {"clause_type": "cleft", "arg1_head": "cook"}),
    (main(f"hate/VBP (NP (NP the/DT idea/NN) (SBAR that/IN {OLD_AND_KNEW}))"), "know", {"clause_type": "complement", "coarse": ""}),
    (main("cut/VBD (NP (NP a/DT lot/NN) (PP of/IN (NP rope/NN)))"), "cut", {"coarse": "NP//"}),
    (main("rose/VBD (NP 4/CD %/NN)", "Fares/NNS"), "rise", {"coarse": "NP-EXT//"}),
    (main("ai/VBP n't/RB (VP caught/VBN (NP a/DT thing/NN))"), "catch", {"voice": "active", "perfect": True, "coarse": "NP//"}),
    (main("are/VBP not/RB (VP (VP rowing/VBG) but/CC (VP sailing/VBG))"), "sail", {"negated": False, "auxiliaries": "are"}),
    (main("need/VBP not/RB (VP row/VB)"), "row", {"modal": "need", "negated": True}),
    (main("ought/MD not/RB (S (VP to/TO (VP row/VB)))"), "row", {"modal": "ought", "negated": True}),
    (main("had/VBD (ADVP better/RBR) (VP row/VB)"), "row", {"modal": "had better", "perfect": False}),
    (main("talked/VBD (NP him/PRP) (PP into/IN (S (VP rowing/VBG)))"), "talk", {"control": "object"}),
    (main("put/VBD (NP work/NN) (PP into/IN (S (VP mending/VBG (NP it/PRP))))"), "mend", {"subject_words": "We"}),
    (main("rows/VBZ", "Ida/NNP or/CC Bo/NNP"), "row", {"subject_number": "singular"}),
    (main("ended/VBD", "1999/CD"), "end", {"subject_number": "singular"}),
    (main("took/VBD (PRT on/RP) (NP responsibility/NN)"), "take", {"coarse": "PRT(on)//NP//"}),
    (main("paid/VBD (NP attention/NN) (PP to/TO (NP Bo/NNP))"), "pay", {"variant_dative": None}),
    (main("(VP agreed/VBD (S (VP to/TO (VP row/VB)))) --/: (NP a/DT blunder/NN)"), "agree", {"coarse": "VPinf(to)//"}),
    (clause("ended/VBD (NP-TMP-CLR May/NNP 3/CD)"), "end", {"coarse": "ADVP//"}),
    (clause("got/VBD (S (NP-SBJ it/PRP) (VP fixed/VBD))"), "get", {"coarse": "S(NP VPpart)//"}),
    (clause("go/VBP (NP-CLR (NP hand/NN) (PP in/IN (NP hand/NN)))"), "go", {"frame": "NP-CLR(hand in hand)//"}),
]  # fmt: skip


@pytest.mark.parametrize(("text", "verb", "cells"), MISREAD)
def test_what_was_misread(text, verb, cells):
    assert search(tree(text), verb, columns=list(cells)) == [cells]


def test_a_coordinated_participle_shares_the_auxiliary_that_a_parser_gave_to_the_first():
    rows = (
        "He/PRP/nsubjpass>3 was/VBD/auxpass>3 found/VBN/ROOT>0 and/CC/cc>3 fined/VBN/conj>3 but/CC/cc>5 fled/VBD/conj>5"
    )
    found = search(read_trees(arcs(rows)), columns=["auxiliaries", "voice"])
    assert [tuple(row.values()) for row in found] == [("was", "passive"), ("was", "passive"), (None, "active")]


@pytest.mark.parametrize(
    "rows",
    [
        "Bo/NNP/nsubj>4 is/VBZ/cop>4 a/DT/det>4 cook/NN/root>0 at/IN/prep>4 sea/NN/pobj>5",
        "Bo/NNP/nsubj>2 is/VBZ/root>0 a/DT/det>4 cook/NN/xcomp>2 at/IN/prep>4 sea/NN/pobj>5",
    ],
)
def test_stanfords_dependencies_with_either_copula(rows):
    assert search(read_trees(arcs(rows)), columns="coarse") == [{"coarse": "NP-PRD//"}]
    assert "?a is a cook" in output("predpatt", "-", input=arcs(rows))


@pytest.mark.parametrize("form", ["conllu", "triples"])
@pytest.mark.parametrize(
    "flags",
    [
        *("ud2", "ud2 --enhanced", "ud2 --multiword", "ud1", "ud1 --collapsed", "ud1 --copula-head"),
        *("sd", "sd --copula-head", "sd --collapsed", "sd --extras", "sd --propagated"),
    ],
)
def test_we_read_back_the_dependencies_that_we_write_or_refuse_them_by_name(flags, form):
    written = output("deps", "--sample", "--scheme", *flags.split(), "--format", form)
    classes = ("count", "--by", "id,index,class", "--format", "tsv")
    again = run(*classes, "-", input=written)
    if form == "triples":
        assert again.exit_code == 1
        assert "triples" in again.stderr
    else:
        wanted = {tuple(line.split("\t")[:3]) for line in output(*classes, "--sample").splitlines()}
        found = {tuple(line.split("\t")[:3]) for line in again.stdout.splitlines()}
        assert len(wanted & found) > 0.9 * len(wanted)
