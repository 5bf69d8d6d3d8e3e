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


def test_training_repeats_itself(write, tmp_path):
    roles = dict(
        zip(
            "on to from in at with for despite".split(),
            "ARG1 ARG2 ARG3 ARGM-LOC ARGM-TMP ARGM-MNR ARGM-PRP ARGM-ADV".split(),
            strict=True,
        )
    )
    write("\n".join(clause(f"rows/VBZ (PP {word}/IN (NP it/PRP))") for word in roles), "corpus/trees/a.mrg")
    lines = [
        {
            "length": 4,
            "verbs": [
                {"index": 1, "lemma": "row", "roles": [[role, 2, 4]], "phrases": [["PP", 2, 4, "M" not in role]]}
            ],
        }
        for role in roles.values()
    ]
    write(gzip.compress("\n".join(map(json.dumps, lines)).encode()), "corpus/roles.jsonl.gz")
    for name in ("one", "two"):
        script("train.py", tmp_path / "corpus", "-o", tmp_path / name)
    assert (tmp_path / "one").read_bytes() == (tmp_path / "two").read_bytes()
    rows = {
        row[0]: dict(zip(COLUMNS, row, strict=False))
        for row in (line.split("\t") for line in (tmp_path / "one").read_text().splitlines())
    }
    assert int(rows["phrase PP:on"]["argument"]) > 0 > int(rows["phrase PP:at"]["argument"])
    assert int(rows["phrase PP:at"]["TMP"]) > int(rows["phrase PP:at"]["LOC"])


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
    table = script("benchmark.py", SAMPLE, "--index", "--rounds", 1)
    assert {line.split("|")[1].split()[0] for line in table.splitlines()[6:]} == {
        "lexicon",
        "alternation",
        "search",
        "count",
    }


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
        ("bare   ewt: argumenthood   94.30  target  94.5  SHORT\nshort: ewt: argumenthood 94.3<94.5\n", 0),
        ("bare   ewt: argumenthood   94.29  target  94.5  SHORT\nshort: ewt: argumenthood 94.3<94.5\n", 1),
        ("bare   ewt: role F1   94.40  target  94.5  SHORT\nshort: ewt: role F1 94.4<94.5\n", 1),
        ("short: deps stopped early: Mismatch\n", 1),
        ("bare   ewt: role F1   95.30  target  94.5\n", 1),
        ("", 1),
    ],
)
def test_the_guard_holds_targets_and_floors(scores, status):
    guard = subprocess.run([sys.executable, ROOT / "scripts/guard.py"], input=scores, capture_output=True, text=True)
    assert (guard.returncode, guard.stdout) == (status, scores)
