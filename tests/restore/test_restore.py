import json
import re

import pytest
from helpers import SAMPLE, clause, output, run, tree

from ptb_args import augment, extract_frames, read_trees
from ptb_args.restore.model import MODEL

# A parser's tree, a verb, and its arguments.
ROWS = {
    "subject after a time": ("(S (NP Last/JJ night/NN) (NP it/PRP) (VP fell/VBD))", "fall", "Subject=it"),
    "question": ("(SQ Is/VBZ (NP it/PRP) (ADJP late/JJ))", "be", "Subject=it Predicative=late"),
    "time is no object": ("(S (NP we/PRP) (VP left/VBD (NP last/JJ week/NN)))", "leave", "Subject=we"),
    "selected PP": (
        "(S (NP we/PRP) (VP rely/VBP (PP on/IN (NP Bo/NNP)) (PP in/IN (NP winter/NN))))",
        "rely",
        "Subject=we IndirectObj=on_Bo",
    ),
    "dative": (
        "(S (NP we/PRP) (VP gave/VBD (NP it/PRP) (PP to/TO (NP Bo/NNP))))",
        "give",
        "Subject=we DirObj=it SecondObj=to_Bo",
    ),
    "passive": (
        "(S (NP it/PRP) (VP was/VBD (VP fed/VBN (PP by/IN (NP Bo/NNP)))))",
        "feed",
        "Subject=it DirObj=it agent=by_Bo",
    ),
    "prepositional passive": (
        "(S (NP it/PRP) (VP was/VBD (VP paid/VBN (PP for/IN))))",
        "pay",
        "Subject=it IndirectObj=for",
    ),
    "reduced relative": ("(NP (NP coins/NNS) (VP found/VBN))", "find", "DirObj=coins"),
    "subject relative": ("(NP (NP boats/NNS) (SBAR (WHNP that/WDT) (S (VP sank/VBD))))", "sink", "Subject=boats"),
    "silent relative": (
        "(NP (NP boats/NNS) (SBAR (S (NP we/PRP) (VP built/VBD))))",
        "build",
        "Subject=we DirObj=boats",
    ),
    "adverbial relative": ("(NP (NP the/DT day/NN) (SBAR (S (NP we/PRP) (VP left/VBD))))", "leave", "Subject=we"),
    "deep gap": (
        "(SBARQ (WHNP What/WP) (SQ did/VBD (NP Bo/NNP) (VP try/VB (S (VP to/TO (VP mend/VB))))))",
        "mend",
        "Subject=Bo DirObj=What",
    ),
    "fronted PP": (
        "(NP (NP men/NNS) (SBAR (WHPP on/IN (WHNP whom/WP)) (S (NP we/PRP) (VP rely/VBP))))",
        "rely",
        "Subject=we IndirectObj=men",
    ),
    "object control": (
        "(S (NP we/PRP) (VP persuaded/VBD (NP Bo/NNP) (S (VP to/TO (VP row/VB)))))",
        "row",
        "Subject=Bo",
    ),
    "raising": ("(S (NP it/PRP) (VP seems/VBZ (S (VP to/TO (VP float/VB)))))", "float", "Subject=it"),
    "raised passive": (
        "(S (NP it/PRP) (VP is/VBZ (VP expected/VBN (S (VP to/TO (VP fall/VB))))))",
        "expect",
        "Subject=it VerbalComp=to_fall",
    ),
    "participle": ("(S (S (VP Waving/VBG)) ,/, (NP Bo/NNP) (VP left/VBD))", "wave", "Subject=Bo"),
    "quotation": (
        "(S (S (NP it/PRP) (VP fell/VBD)) ,/, (NP Bo/NNP) (VP said/VBD))",
        "say",
        "Subject=Bo ClausalObj=it_fell",
    ),
    "inverted quotation": (
        "(SINV ``/`` (S (NP it/PRP) (VP fell/VBD)) ''/'' (VP said/VBD) (NP Bo/NNP))",
        "say",
        "Subject=Bo ClausalObj=it_fell",
    ),
    "fronted predicate": ("(SINV (ADVP Here/RB) (VP is/VBZ) (NP Bo/NNP))", "be", "Subject=Bo Predicative=Here"),
    "expletive": (
        "(S (NP it/PRP) (VP is/VBZ (ADJP fun/JJ) (S (VP to/TO (VP row/VB)))))",
        "be",
        "Subject=to_row Predicative=fun",
    ),
    "fixed phrase": ("(S (NP it/PRP) (VP took/VBD (NP place/NN)))", "take", "Subject=it coanchor=place"),
    "degree": ("(S (NP fares/NNS) (VP rose/VBD (ADVP sharply/RB)))", "rise", "Subject=fares LocDirObj=sharply"),
    "tags but no traces": ("(S (NP-SBJ it/PRP) (VP was/VBD (VP fed/VBN)))", "feed", "Subject=it DirObj=it"),
    "a bare PP in a tagged tree": (
        "(S (NP-SBJ it/PRP) (VP fell/VBD (PP despite/IN (NP us/PRP))))",
        "fall",
        "Subject=it",
    ),
    "a split argument": (
        "(S (NP-SBJ (NP news/NN) (PP *ICH*-1)) (VP came/VBD (PP-1 of/IN (NP Bo/NNP))))",
        "come",
        "Subject=news Subject=of_Bo",
    ),
}


@pytest.mark.parametrize("name", ROWS)
def test_refined(name):
    short, lemma, expected = ROWS[name]
    found = extract_frames(tree(short), "refined")
    (verb,) = [each for each in found if each.lemma == lemma]
    selected = [each for each in verb.dependents if each.status != "adjunct"]
    assert (
        " ".join(f"{each.function or each.status}={'_'.join(found.tokens[slice(*each.span)])}" for each in selected)
        == expected
    )


def test_augment_adds_only_marks():
    text = tree(ROWS["passive"][0])
    assert str(augment(text)) == text.replace("(NP", "(NP#Subject", 1)


def test_auto_chooses_by_tree():
    full, bare = clause("rose/VBD (NP-EXT $/$ 5/CD *U*) (PP despite/IN (NP us/PRP))"), tree(ROWS["passive"][0])
    result = run("frames", "-", "--format", "jsonl", input=full + bare + full)
    frames = [json.loads(line)["verbs"][0]["frames"][0] for line in result.stdout.splitlines()]
    assert frames[::2] == ["[NP-EXT#LocDirObj]//PP#IndirectObj(despite)//"] * 2
    assert (frames[1], result.stderr) == ("NP#DirObj//", "")
    assert extract_frames(bare, "paper")[0].frames == ("",)


def test_explain_shows_confidence_and_features():
    assert re.search(
        r"model: argument, confidence [01]\.\d\d \(\S+=\S+ \+\d",
        output("frames", "-", "--explain", input=tree(ROWS["selected PP"][0])),
    )


def test_the_sample_as_a_parser_would_print_it():
    def arguments(text, rules):
        return {
            (verb.index, d.head)
            for verb in extract_frames(text, rules)
            for d in verb.dependents
            if d.status != "adjunct" and d.span
        }

    agreed = either = 0
    for each in read_trees(SAMPLE):
        bare = re.sub(r"\(-NONE- [^()]*\)", "", str(each))
        for _ in range(3):
            bare = re.sub(r"\([^\s()]+\s*\)", "", bare)
        ours, theirs = arguments(re.sub(r"\(([A-Z]+)-\S+", r"(\1", bare), "auto"), arguments(each, "paper")
        agreed, either = agreed + len(ours & theirs), either + len(ours | theirs)
    assert agreed / either > 0.9


def test_the_model_is_small():
    assert MODEL.path.stat().st_size < 2_000_000
