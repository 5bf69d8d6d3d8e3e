import gzip
import json
import subprocess
import sys

import pytest
from helpers import ROOT, SAMPLE, clause

from ptb_args.analyse.restore.model import COLUMNS


def script(name, *arguments):
    return subprocess.run(
        [sys.executable, ROOT / "scripts" / name, *map(str, arguments)], capture_output=True, text=True, check=True
    ).stdout


def test_the_shipped_tables_were_trained_with_todays_features():
    """If this fails, train again, as docs/maintaining.md says."""
    assert json.loads(script("fingerprints.py")) == json.loads((ROOT / "scripts/trained.json").read_text())


def test_the_tables_of_senses_and_roles_are_small_and_only_read_when_needed():
    tables = [*ROOT.glob("ptb_args/analyse/roles/*.tsv"), ROOT / "ptb_args/core/english/uses.tsv"]
    assert sum(each.stat().st_size for each in tables) < 3_000_000
    program = (
        "import sys, ptb_args; sys.addaudithook(lambda event, found: event == 'open' and print(found[0]));"
        "getattr(ptb_args, sys.argv[1])('(S (NP (PRP We)) (VP (VBD ran) (NP (PRP it)) (ADVP (RB well))))')"
    )
    for function, is_needed in (("build_lexicon", False), ("extract_roles", True)):
        opened = subprocess.check_output([sys.executable, "-c", program, function], text=True)
        assert {str(each) in opened for each in tables} == {is_needed}


def test_training_repeats_itself(write, tmp_path):
    labels = "ARG1 ARG2 ARG3 ARGM-LOC ARGM-TMP ARGM-MNR ARGM-PRP ARGM-ADV".split()
    roles = dict(zip("on to from in at with for despite".split(), labels, strict=True))
    write("\n".join(clause(f"rows/VBZ (PP {word}/IN (NP it/PRP))") for word in roles), "corpus/trees/a.mrg")
    verbs = [{"index": 1, "roles": [[role, 2, 4]], "phrases": [["PP", 2, 4, "M" not in role]]} for role in labels]
    lines = [json.dumps({"length": 4, "verbs": [verb]}) for verb in verbs]
    write(gzip.compress("\n".join(lines).encode()), "corpus/roles.jsonl.gz")
    program = "import sys, pathlib, train_frames; print(train_frames.verb_table([pathlib.Path(sys.argv[1])]))"
    command = [sys.executable, "-c", program, tmp_path / "corpus"]
    one, two = (subprocess.check_output(command, cwd=ROOT / "scripts", text=True) for _ in range(2))
    assert one == two
    rows = {row[0]: dict(zip(COLUMNS, row, strict=False)) for row in (line.split("\t") for line in one.splitlines())}
    assert int(rows["phrase PP:on"]["argument"]) > 0 > int(rows["phrase PP:at"]["argument"])
    assert int(rows["phrase PP:at"]["TMP"]) > int(rows["phrase PP:at"]["LOC"])


def test_propbank_and_ud_each_teach_their_own_label(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "scripts")
    from train_frames import examples_in, own_sentence, read_trees

    (tree,) = read_trees("(S (NP (PRP We)) (VP (VBD voted) (S (VP (TO to) (VP (VB go))))))")
    roles = {"verbs": [{"index": 1, "roles": [["ARG1", 2, 4]], "phrases": [["S", 2, 4, True]]}]}
    rows = ["1 We we PRON _ _ 2 _ 2:nsubj", "2 voted vote VERB _ _ 0 _ 0:root", "3 to to PART _ _ 4 _ 4:mark"]
    words = [row.split() for row in [*rows, "4 go go VERB _ _ 2 _ 2:advcl"]]
    examples = examples_in(own_sentence(tree), roles, words, 1)
    assert [(each.kind, each.weight) for each in examples] == [("ADV", 0.5), ("ARG1", 1)]


UD = """\
# newdoc id = answers-a1
1 Owls owl NOUN NNS _ 2 nsubj 2:nsubj _
2 hunt hunt VERB VBP _ 0 root 0:root _
3 mice mouse NOUN NNS _ 2 {relation} 2:{relation} _
4 today today NOUN NN _ 2 obl:unmarked 2:obl:unmarked _

1 Oh oh INTJ UH _ 0 root 0:root _
"""
SKELETON = """\
a1.xml 0 0 [WORD] NNS (TOP(S(NP*) - - (ARG0*)
a1.xml 0 1 [WORD] VBP (VP* hunt {sense} (V*)
a1.xml 0 2 [WORD] NNS (NP*) - - ({role}*)
a1.xml 0 3 [WORD] NN (NP*)))) - - (ARGM-TMP*)
"""


@pytest.mark.parametrize(
    ("labels", "figures"),
    [
        ({"relation": "obj", "sense": "hunt.01", "role": "ARG1"}, [100, 100, 100, 100, 100]),
        ({"relation": "obl", "sense": "hunt.09", "role": "ARGM-LOC"}, [0, 50, 75, 0, 66.67]),
    ],
)
def test_evaluate_joins_two_checkouts(labels, figures, write, tmp_path):
    head, _, rows = UD.format(**labels).partition("\n")
    write(head + "\n" + rows.replace(" ", "\t"), "ud/en_ewt-ud-test.conllu")
    write(SKELETON.format(**labels), "propbank/data/google/ewt/answers/00/a1.xml.gold_skel")
    found = json.loads(
        script("evaluate.py", tmp_path / "ud", tmp_path / "propbank", "--part", "test", "--format", "json")
    )
    assert found == dict(zip(["frames", "argumenthood", "las", "senses", "spans"], figures, strict=True))
    with pytest.raises(subprocess.CalledProcessError) as failure:
        script("evaluate.py", tmp_path / "ud", tmp_path / "propbank")
    assert "en_ewt-ud-dev.conllu" in failure.value.stderr
    assert "Traceback" not in failure.value.stderr


def test_rules_are_counted(write):
    lines = script("rules.py", write(clause("was/VBD (VP fed/VBN)") * 2)).replace(" ", "").splitlines()
    assert {"|object_of_passive|2|", "|direct_object|0|"} <= set(lines)


def test_benchmark_reports_each_command():
    rows = [
        line.split("|")[1].strip()
        for line in script("benchmark.py", SAMPLE, "--rounds", 1, "--commands", "heads").splitlines()
    ]
    assert rows[2:] == ["baseline", "heads"]


def test_benchmark_of_the_index_asks_each_question():
    table = script("benchmark.py", SAMPLE, "--index", "--rounds", 1, "--copies", 2)
    asked = {line.split()[1] for line in table.splitlines() if line.startswith("| ")}
    assert asked >= {"lexicon", "alternation", "search", "count", "sql", "DuckDB"}


def test_agreement_counts_a_frame_that_only_the_tags_give(write):
    corpus = write(clause("feeds/VBZ (NP owls/NNS)") + clause("rows/VBZ (PP-CLR during/IN (NP the/DT night/NN))"))
    assert script("agreement.py", corpus).splitlines()[2].replace(" ", "") == "|auto|fine|50.0|50.0|50.0|"


def test_agreement_with_a_parser(write):
    correct, parsed = write(clause("rows/VBZ"), "a.mrg"), write(clause("rows/VBZ") + clause("sails/VBZ"), "b.mrg")
    assert (
        script("agreement.py", correct, "--parsed", parsed).splitlines()[2].replace(" ", "")
        == "|1|0|2|50.0|100.0|100.0|"
    )


@pytest.mark.parametrize(
    ("scores", "status"),
    [
        ("bare   ewt: role F1   95.30  target  94.5\nall targets met\n", 0),
        ("bare   ewt: argumenthood   94.40  target  94.5  SHORT\nshort: ewt: argumenthood\n", 0),
        ("bare   ewt: argumenthood   94.39  target  94.5  SHORT\nshort: ewt: argumenthood\n", 1),
        ("bare   ewt: role F1   94.40  target  94.5  SHORT\nshort: ewt: role F1 94.4<94.5\n", 1),
        ("short: deps stopped early: Mismatch\n", 1),
        ("bare   ewt: role F1   95.30  target  94.5\n", 1),
        ("", 1),
    ],
)
def test_the_guard_holds_targets_and_floors(scores, status):
    guard = subprocess.run([sys.executable, ROOT / "scripts/guard.py"], input=scores, capture_output=True, text=True)
    assert (guard.returncode, guard.stdout) == (status, scores)
