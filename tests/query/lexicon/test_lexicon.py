import json

import pytest
from helpers import SAMPLE, clause, output, run

from ptb_args import Lexicon, build_lexicon, read_trees

TREES = [clause("fed/VBD (NP owls/NNS)"), clause("feeds/VBZ"), clause("feed/VBP (NP it/PRP)"), clause("rows/VBZ")]


def test_counts_and_examples():
    entry = build_lexicon(TREES)["feed"]
    assert [(f.frame, f.count, f.share, f.examples) for f in entry.frames] == [
        ("NP#DirObj//", 2, 2 / 3, ("tree-1", "tree-3")),
        ("", 1, 1 / 3, ("tree-2",)),
    ]
    assert entry.frames[0].sentences[0] == "Ann *fed* owls"


def test_formats_and_filters(write):
    path = write("\n".join(TREES))
    assert (
        output("lexicon", path, "--min-count", 2, "--format", "tsv")
        == "lemma\tframe\tcount\tshare\nfeed\tNP#DirObj//\t2\t0.6667\n"
    )
    assert output("lexicon", path, "--verb", "row") == "row (1)\n      1  100%  (no arguments)  Ann *rows*  [a-4]\n\n"
    data = json.loads(output("lexicon", path, "--format", "json"))
    assert (data["version"], data["verbs"]["feed"]["count"], data["verbs"]["feed"]["frames"][0]["examples"]) == (
        1,
        3,
        ["a-1", "a-3"],
    )
    assert "does not occur" in run("lexicon", path, "--verb", "fed").stderr


@pytest.mark.parametrize("word", ["=a1+1", "+a1", "@sum", '"x'])
def test_a_spreadsheet_runs_no_formula(word):
    assert (
        output("lexicon", "-", "--format", "tsv", input=clause(f"{word}/VB")).splitlines()[1].startswith(f"'{word}\t")
    )


@pytest.mark.parametrize("form", ["table", "tsv", "json"])
def test_merging_the_parts_equals_the_whole(write, tmp_path, form):
    trees = list(map(str, read_trees(SAMPLE))) * 2
    parts = [write("\n".join(trees[n : n + 50]), f"trees/{n:03}.mrg") for n in (0, 50, 100)]
    for part in parts:
        write(output("lexicon", part, "--format", "json"), f"saved/{part.stem}.json")
    assert output("merge", tmp_path / "saved", "--format", form) == output("lexicon", *parts, "--format", form)


def test_version_1_opens():
    stored = '{"version": 1, "verbs": {"feed": {"count": 3, "frames": [{"frame": "NP#DirObj//", "count": 2, "examples": ["a-1"]}]}}}'
    lexicon = Lexicon.from_json(stored)
    assert (lexicon + lexicon).rows() == [{"lemma": "feed", "frame": "NP#DirObj//", "count": 4, "share": 2 / 3}]
    assert Lexicon.from_json(lexicon.to_json()) == lexicon


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{"version": 7, "verbs": {}}', "version 7 is unknown"),
        ("(S (NN a))", "not a lexicon"),
        ("[]", "not a lexicon"),
        ('{"version": 1, "verbs": {"a": {"count": "3", "frames": []}}}', "damaged"),
        ('{"version": 1, "lexicalize": "none", "verbs": {}}', "--lexicalize none"),
    ],
)
def test_merge_refuses(write, text, message):
    result = run("merge", write(build_lexicon(TREES).to_json(), "a.json"), write(text, "b.json"))
    assert result.exit_code == 1
    assert "b.json: " in result.stderr
    assert message in result.stderr
