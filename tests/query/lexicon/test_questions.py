"""The lexicon's tables, and that their counts agree."""

import csv
import io
import json
from math import log2

import pandas
import pytest
from helpers import SAMPLE, clause, output, run, tree
from hypothesis import given
from hypothesis import strategies as st
from scipy.stats import binomtest, chi2_contingency

from ptb_args import Lexicon, build_lexicon, read_trees, search
from ptb_args.api import running
from ptb_args.query.lexicon.statistics import g2, wilson

SOLD = tree("(S (NP Nets/NNS) (VP were/VBD (VP sold/VBN (PP by/IN (NP Bo/NNP)))))")
TEXT = "\n".join(
    [
        SOLD,
        clause("sells/VBZ (NP (NP nets/NNS) and/CC (NP rope/NN)) (PP-DTV to/TO (NP us/PRP))"),
        clause("gave/VBD (NP us/PRP) (NP cod/NN)"),
        clause("gave/VBD (PRT up/RP) (NP hope/NN)"),
        clause("spoke/VBD (PP-CLR (PP of/IN (NP cod/NN)) and/CC (PP to/TO (NP us/PRP)))"),
        tree("(S (S (NP it/PRP) (VP fell/VBD)) ,/, (NP Bo/NNP) (VP said/VBD))"),
    ]
)
OLD = '{"version": 1, "verbs": {"give": {"count": 2, "frames": [{"frame": "PRT(up)//NP#DirObj//", "count": 2, "examples": ["a-1"]}]}}}'


def rows(*arguments, input=TEXT):
    return list(csv.DictReader(io.StringIO(output(*arguments, "--format", "csv", input=input))))


@given(st.integers(0, 500), st.integers(0, 500), st.integers(1, 10**6), st.integers(1, 10**6))
def test_statistics_equal_scipys(a, b, c, d):
    a += a + b == 0
    interval = binomtest(a, a + b).proportion_ci(method="wilson")
    assert wilson(a, a + b) == pytest.approx((interval.low, interval.high), abs=1e-12)
    theirs = chi2_contingency([[a, b], [c, d]], correction=False, lambda_="log-likelihood").statistic
    assert g2(a, a + b, c, c + d) == pytest.approx(theirs if a * d > b * c else -theirs, abs=1e-6)


def test_stats_are_those_of_the_whole_lexicon():
    (row,) = rows("lexicon", "-", "--verb", "sell", "--detail", "class", "--frame", "NP", "--stats")
    assert list(row) == "lemma frame count share passive displaced low high g2 delta_p".split()
    assert [float(row[key]) for key in ("share", "passive", "g2", "delta_p")] == [0.5, 1, round(g2(1, 2, 1, 5), 4), 0.3]


def test_a_frames_verbs_come_by_attraction():
    found = rows("lexicon", SAMPLE, "--detail", "coarse", "--frame", "NP//", "--stats")
    scores = [float(row["g2"]) for row in found]
    assert scores == sorted(scores, reverse=True)
    assert (scores[0] > 0, {row["frame"] for row in found}) == (True, {"NP//"})


def test_wide_phrasal_and_shares():
    (row,) = rows("lexicon", "-", "--detail", "class", "--wide", "--verb", "give")
    assert (len(row), row["count"], row["NP NP"], row["NP"], row["S"]) == (13, "2", "0.5", "0.5", "0.0")
    assert [(r["lemma"], r["share"]) for r in rows("lexicon", "-", "--phrasal", "--verb", "give up")] == [
        ("give up", "1.0")
    ]
    assert {row["lemma"] for row in rows("lexicon", "-", "--min-share", 0.6)} == {"speak", "fall", "say"}


def test_fillers_are_as_in_the_active():
    found = rows("lexicon", "-", "--verb", "sell", "--fillers")
    assert [(row["slot"], row["filler"], row["count"]) for row in found] == [
        ("DirObj", "net", "2"), ("DirObj", "rope", "1"), ("Subject", "Ann", "1"), ("Subject", "Bo", "1"), ("PP(to)", "we", "1"),
    ]  # fmt: skip
    assert float(found[0]["log_dice"]) == round(14 + log2(2 * 2 / (3 + 2)), 4)
    assert [line["id"] for line in rows("search", "-", "--filler", "net")] == ["stdin-1", "stdin-2"]


def test_displaced_can_be_left_out():
    assert rows("lexicon", "-", "--verb", "say", "--stats")[0]["displaced"] == "1"
    assert (
        rows("lexicon", "-", "--verb", "say", "--no-displaced")
        == rows("search", "-", "--verb", "say", "--no-displaced")
        == []
    )


@pytest.mark.parametrize("phrasal", [False, True])
@pytest.mark.parametrize("detail", ["fine", "coarse", "class"])
def test_search_lists_what_the_lexicon_counts(detail, phrasal):
    trees = list(read_trees(TEXT))
    lexicon = build_lexicon(trees).view(detail, phrasal=phrasal)
    assert len(search(trees)) == sum(entry.count for entry in lexicon.values()) == 7
    for row in lexicon.rows():
        assert len(search(trees, row["lemma"], frame=row["frame"], detail=detail, phrasal=phrasal)) == row["count"]


def test_a_random_sample_is_seeded_and_in_order():
    first, again, other = (rows("search", SAMPLE, "--random", 9, "--seed", seed) for seed in (1, 1, 2))
    assert first == again != other
    assert first == [row for row in rows("search", SAMPLE) if row in first]
    assert list(pandas.DataFrame(search(read_trees(SAMPLE), random=9, seed=1).rows())["id"]) == [
        row["id"] for row in first
    ]


OPTIONS = [
    "--stats --detail coarse",
    "--wide --detail class",
    "--phrasal",
    "--fillers",
    "--no-displaced -f json",
    "--by file --stats",
]


@pytest.mark.parametrize("options", OPTIONS)
def test_saved_parts_merge_into_the_whole(write, tmp_path, options):
    parts = [write(TEXT, "a.mrg"), write(SAMPLE.read_text(), "b.mrg")]
    saved = [write(output("lexicon", part, "--format", "json"), f"{part.stem}.json") for part in parts]
    assert output("merge", *saved, *options.split()) == output("lexicon", *parts, *options.split())


@pytest.mark.filterwarnings("ignore:.*fork")
@pytest.mark.parametrize("command", [*(f"lexicon {each}" for each in OPTIONS), "search --random 20", "search"])
def test_the_same_for_any_jobs(monkeypatch, command):
    alone = output(*command.split(), SAMPLE)
    monkeypatch.setattr(running, "CHUNK", 3000)
    assert output(*command.split(), SAMPLE, "--jobs", 2) == alone


def test_groups(write, tmp_path):
    write(TEXT, "all/news/trees/a.mrg"), write(SOLD, "all/talk/trees/a.mrg")
    found = rows("lexicon", tmp_path / "all", "--by", "folder", "--verb", "sell", "--frame", "NP#DirObj")
    assert [(next(iter(row.values())), row["share"]) for row in found] == [("news/trees", "0.5"), ("talk/trees", "1.0")]
    grouped = build_lexicon(read_trees(tmp_path / "all"), by=lambda tree: tree.id.partition("-")[0])
    assert ({row["group"] for row in grouped.rows()}, grouped["sell"].count) == ({"a", "a~2"}, 3)
    assert Lexicon.from_json(grouped.to_json()).rows() == grouped.rows()


def test_contrast(write):
    first, second = (
        write(build_lexicon(list(read_trees(text))).to_json(), name)
        for text, name in ((TEXT, "a.json"), (SOLD * 4, "b.json"))
    )
    found = rows("contrast", first, second, "--detail", "class")
    size = round(g2(1, 2, 0, 4), 4)
    assert [list(row.values()) for row in found] == [
        ["sell", "NP", "1", "4", "0.5", "1.0", f"-{size}"],
        ["sell", "NP PP", "1", "0", "0.5", "0.0", f"{size}"],
    ]


def test_merge_warns_of_other_rules(write):
    saved = [
        write(output("lexicon", "-", "--rules", name, "-f", "json", input=TEXT), f"{name}.json")
        for name in ("auto", "collins")
    ]
    result = run("merge", *saved, "-f", "json")
    assert ("--rules collins" in result.stderr, json.loads(result.stdout)["rules"]) == (True, ["auto", "collins"])


def test_what_an_old_file_lacks_is_unknown(write):
    old, new = write(OLD, "old.json"), write(output("lexicon", "-", "-f", "json", input=TEXT), "new.json")
    (row,) = rows("merge", old, new, "--verb", "give up", "--phrasal", "--detail", "class", "--stats")
    assert [row[key] for key in ("frame", "count", "passive", "displaced")] == ["NP", "3", "", ""]
    assert "fillers are unknown" in run("merge", old, new, "--fillers").stderr
    assert run("merge", old, "--no-displaced").exit_code == 1


def test_a_saved_selection_keeps_its_shares_and_knows_that_it_is_partial():
    saved = output("lexicon", "-", "--verb", "give", "--frame", "NP NP", "--detail", "class", "-f", "json", input=TEXT)
    (row,) = rows("merge", "-", "--stats", input=saved)
    assert (row["frame"], row["share"], row["g2"]) == ("NP#SecondObj//NP#DirObj//", "0.5", "")


def test_an_edited_file_is_not_misread():
    saved = json.loads(build_lexicon(SOLD).to_json())
    saved["verbs"]["sell"]["frames"][0]["count"] = 5
    assert "edited" in run("merge", "-", input=json.dumps(saved)).stderr


def test_words_stay_text():
    assert rows("search", "-", input=clause("rows/VBZ", "=1+1,2/NN"))[0]["left"] == "'=1+1,2"
    printed = output("lexicon", "-", "--tablefmt", "latex", input=TEXT)
    assert printed.startswith("\\begin{tabular}")
    assert "NP\\#DirObj//" in printed
