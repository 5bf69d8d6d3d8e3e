import json
import re

import pytest
from helpers import SAMPLE, clause, output, tree

from ptb_args import augment, extract_frames, extract_predicates, parse_tree, read_trees, restore_tree, to_dependencies
from ptb_args.analyse.restore.model import MODEL
from ptb_args.analyse.restore.order import RULES
from ptb_args.analyse.restore.stages import Stage, reason_of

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
    "reduced relative": ("(NP (NP coins/NNS) (VP found/VBN))", "find", "Subject=coins DirObj=coins"),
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


def frames_in(text, *options):
    rows = output("frames", "-", "--format", "jsonl", *options, input=text).splitlines()
    return [[(verb["lemma"], verb["voice"], verb["frames"]) for verb in json.loads(row)["verbs"]] for row in rows]


def test_a_file_is_held_to_one_standard():
    plain = clause("fell/VBD (PP after/IN (NP us/PRP))")
    with_empty = clause("fell/VBD (PP after/IN (NP $/$ 5/CD *U*))")
    assert frames_in(plain + with_empty) == [[("fall", "active", ["PP#IndirectObj(after)//"])]] * 2
    assert frames_in(plain + with_empty, "--bare") == frames_in(plain) * 2 == [[("fall", "active", [""])]] * 2


def test_a_parsers_tree_among_a_treebanks_is_still_restored():
    bare = tree(ROWS["passive"][0])
    assert frames_in(SAMPLE.read_text() + bare)[-1] == [("feed", "passive", ["NP#DirObj//"])]
    assert extract_frames(bare, "paper")[0].frames == ("",)


def test_on_a_treebank_the_default_adds_only_our_definitions_to_the_papers_method():
    ours, papers = (
        output("frames", "--sample", "--explain", "--rules", name).split("####\n") for name in ("auto", "paper")
    )
    differing = [verb for verb, other in zip(ours, papers, strict=True) if verb != other]
    definitions = [reason_of(rule) for rule in RULES if rule.stage is Stage.DEFINITION]
    assert 0 < len(differing) < len(ours) / 20
    assert all(any(name in verb for name in definitions) for verb in differing)


def test_printed_trees_have_the_frames_of_the_input():
    for text in [*(tree(short) for short, _, _ in ROWS.values()), output("trees", "--sample", "--bare", "--as-is")]:
        assert frames_in(output("trees", "-", input=text)) == frames_in(text)


def test_restore_tree_makes_a_new_tree():
    ours = parse_tree(tree("(S (NP it/PRP) (VP was/VBD (VP fed/VBN)))"), id="it")
    restored = restore_tree(ours)
    assert (str(restored), restored.id) == (tree("(S (NP-SBJ-1 it/PRP) (VP was/VBD (VP fed/VBN (NP *-1))))"), "it")
    assert (
        str(restore_tree(restored, "paper", bare=True))
        == str(ours)
        == tree("(S (NP it/PRP) (VP was/VBD (VP fed/VBN)))")
    )


@pytest.mark.parametrize(
    ("predicate", "voice"),
    [
        ("is/VBZ (VP gone/VBN)", "active"),
        ("'s/VBZ (VP sold/VBN (NP it/PRP))", "active"),
        ("got/VBD (VP tossed/VBD)", "passive"),
        ("has/VBZ (VP been/VBN (VP fed/VBN))", "passive"),
        ("fed/VBN (PP by/IN (NP Bo/NNP))", "passive"),
    ],
)
def test_frames_and_ud_have_one_voice(predicate, voice):
    (*_, verb), words = extract_frames(clause(predicate)), to_dependencies(clause(predicate))
    assert verb.voice == voice
    assert ("Voice=Pass" in words[verb.index].feats) == (voice == "passive")
    assert ("aux:pass" in [word.deprel for word in words]) == (voice == "passive" and verb.index > 1)


HABITS = {
    "subject inside the VP": ("(SQ (VP (AUX did) (NP (PRP you)) (VP (VB feed) (NP (NNS goats)))))", "you", "NP//"),
    "angle brackets": ("(S (NP-<INANIM> (DT that)) (VP (COP is) (NP-<INANIM>-THEME> (DT a) (NN kite))))", "that", "NP-PRD//"),
    "a null word": ("(NP (NP (NN hay)) (SBAR (WHNP-1 (WP *NULL*)) (S (NP (PRP we)) (VP (VBD cut) (NP (-NONE- *T*-1))))))", "we", "NP//"),
    "a caret": ("(S (NP-SBJ (PRP we)) (VP (^VBD fed) (NP (NNS goats))))", "we", "NP//"),
    "no children": ("(S (NP (PRP we)) (VP (VBD fed) (NP (NNS goats)) (NP)))", "we", "NP//"),
    "a label over a word": ("(S (NP we) (VP (VBD fed) (NP (NP (NNS goats)) (SBAR so))))", "we", "NP//"),
    "stars and underscores": ("(S (NP_PRP we) (VP (VBD gave) (VP* (NP_PRP them) (NP_NN hay))) (PUNC .))", "we", "NP//NP//"),
}  # fmt: skip


@pytest.mark.parametrize("name", HABITS)
def test_a_treebanks_own_habits(name):
    text, subject, frame = HABITS[name]
    found = extract_frames(text)
    assert (found[0].coarse, found.tokens[found[0].dependents[0].head]) == (frame, subject)
    assert "*NULL*" not in found.tokens
    for scheme in ("ud2", "ud1", "sd"):
        words = to_dependencies(text, scheme)
        assert [word.form for word in words if word.deprel == "nsubj"] == [subject]
        assert all(word.deprel == "punct" for word in words if word.form == ".")
    assert subject in [
        each.phrase for found in extract_predicates(text, resolve_relcl=True) for each in found.arguments
    ]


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
