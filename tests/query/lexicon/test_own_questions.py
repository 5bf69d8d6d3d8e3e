"""Conditions, `count`, free pairs and patterns."""

import csv
import io
import math

import pytest
from helpers import SAMPLE, clause, output, run, tree

from ptb_args import InputError, alternation, build_lexicon, count, match_trees, read_trees, reference, search

GOT = clause("got/VBD (VP arrested/VBN (NP *))")
WAS = clause("was/VBD (VP arrested/VBN (NP *))")
TEXTS = [("news", 9, WAS), ("news", 9, WAS), ("news", 10, "(NP (NN End))"), ("talk", 10, GOT), ("talk", 30, WAS)]


@pytest.fixture
def corpus(write):
    return write("genre\tage\ttree\n" + "".join("\t".join(map(str, row)) + "\n" for row in TEXTS), "a.tsv")


def rows(*arguments):
    return list(csv.reader(io.StringIO(output(*arguments, "-f", "csv"))))


def test_count_gives_shares_and_rates_by_all_the_tokens_of_a_genre(corpus):
    assert rows("count", corpus, "--by", "genre,passive_auxiliary") == [
        ["genre", "passive_auxiliary", "count", "share", "per_million"],
        ["news", "be", "2", "1.0", str(round(2e6 / 7, 4))],
        ["talk", "be", "1", "0.5", str(round(1e6 / 6, 4))],
        ["talk", "get", "1", "0.5", str(round(1e6 / 6, 4))],
    ]


def test_a_wide_table_has_the_diversity_of_each_row(corpus):
    assert rows("count", corpus, "--by", "genre", "--by", "passive_auxiliary", "--wide") == [
        ["genre", "count", "types", "entropy", "be", "get"],
        ["news", "2", "1", "0.0", "1.0", "0.0"],
        ["talk", "2", "2", "1.0", "0.5", "0.5"],
    ]
    (whole,) = count(read_trees(corpus), "passive_auxiliary", wide=True)
    assert whole["entropy"] == pytest.approx(-0.75 * math.log2(0.75) - 0.25 * math.log2(0.25))


def test_a_value_does_not_take_the_place_of_a_column():
    assert count(clause("counts/VBZ"), "lemma", wide=True) == [{"count": 1, "types": 1, "entropy": 0, "lemma=count": 1}]


@pytest.mark.parametrize(
    ("where", "found"),
    [
        (["age>9"], 2),
        (["age>=9", "age<30"], 3),
        (["age!=9", "age!=10"], 1),
        (["genre=news", "genre=talk", "passive_auxiliary=g*"], 1),
        (["modal=", "negated=FALSE"], 4),
        (["arg2_length<9"], 0),
        ({"passive_auxiliary": ["get", "be"], "perfect": False, "age": 9}, 2),
    ],
)
@pytest.mark.filterwarnings("ignore:no verb in the input has")
def test_conditions(corpus, where, found):
    assert len(search(read_trees(corpus), where=where)) == found


def test_a_star_in_metadata_is_a_star(corpus):
    done = run("search", corpus, "--where", "genre=n*")
    assert (done.stdout, "no sentence has genre=n*" in done.stderr) == ("", True)


def test_only_the_chosen_occurrences_count_in_the_statistics():
    by_voice = build_lexicon(read_trees(SAMPLE)).view(voice="passive").rows(stats=True)
    assert build_lexicon(read_trees(SAMPLE), where=["voice=passive"]).rows(stats=True) == by_voice


@pytest.mark.parametrize(
    ("flags", "status", "shown"),
    [
        (["search", "--where", "tense"], 2, "  tense\n       ^"),
        (["search", "--where", "arg1_length>many"], 2, "  arg1_length>many\n              ^"),
        (["search", "--where", "lemma>3"], 2, "holds no numbers"),
        (["search", "--where", "tense=pats"], 2, "holds only present, past"),
        (["search", "--where", "negated=yes"], 2, "holds only true, false"),
        (["count", "--by", "tens"], 1, "did you mean tense"),
        (["count", "--by", "column:tens"], 1, "did you mean tense"),
        (["count", "--wide"], 2, "--by"),
        (["alternation", "tense=past & vs tense=present"], 2, "on each side of &"),
        (["alternation", "datve"], 2, "did you mean dative"),
        (["trees", "--match", "VP < (NP"], 2, "  VP < (NP\n     ^"),
        (["trees", "--match", "/(/"], 2, "/(/"),
        (["search", "--match", "VP < @NOUN"], 2, "macro NOUN not defined"),
    ],
)
def test_a_mistake_is_shown_where_it_is(flags, status, shown):
    done = run(*flags, "--sample")
    assert (done.exit_code, shown in done.stderr) == (status, True), done.stderr


def test_a_pair_of_conditions_for_all_verbs_together(corpus):
    found = rows("alternation", "passive_auxiliary=get vs passive_auxiliary=be", corpus, "--pool", "--by", "genre")
    assert [row[:6] for row in found[1:]] == [["news", "*", "0", "2", "0", "0.0"], ["talk", "*", "1", "1", "0", "0.5"]]


def test_what_fits_both_sides_is_neither(corpus):
    (row,) = alternation("genre=talk & age<20 | age=9 vs passive_auxiliary=be", read_trees(corpus))
    assert (row["count_a"], row["count_b"], row["other"]) == (1, 1, 2)


def test_exactly_these_columns_with_their_types(corpus):
    table = alternation("passive", read_trees(corpus), columns="variant,previous,age,perfect,arg2_length")
    assert table[1] == {"variant": "passive", "previous": "passive", "age": "9", "perfect": False, "arg2_length": None}
    assert list(map(str, table.to_pandas().dtypes))[2:] == ["int64", "bool", "Int64"]
    assert {"surface", "genre", "file"} <= set(rows("search", corpus, "--columns", "all")[0])


KICKED = tree("(S (NP-SBJ Bo/NNP) (VP kicked/VBD (PP-DIR at/IN (NP (NP it/PRP) (PP of/IN (NP ours/PRP))))))")


def test_nodes_that_match():
    assert output("trees", "-", "--as-is", "--match", "/^PP/ > NP", "-f", "tsv", input=KICKED).splitlines() == [
        "id\tstart\tend\twords\ttree",
        "stdin-1\t4\t6\tof ours\t(PP (IN of) (NP (PRP ours)))",
    ]
    assert [row["tree"] for row in match_trees(KICKED, "kicked")] == ["(VBD kicked)"]


def test_a_search_by_the_shape_of_the_verbs_phrase(tmp_path):
    assert [row["lemma"] for row in search([KICKED, WAS], match="VP < (/^PP/ < (IN < at))")] == ["kick"]
    output("index", "--sample", "-o", index := tmp_path / "a.parquet")
    assert "needs the corpus" in run("search", index, "--match", "VP").stderr


def test_the_reference_counts_by_its_columns():
    found = count(reference(), ["genre", "voice"], verbs="give", where="genre=speech")
    assert sum(row["count"] for row in found) == build_lexicon(reference(), where={"genre": "speech"})["give"].count
    tokens = reference().about["genres"]["speech"]["tokens"]
    assert found[0]["per_million"] == pytest.approx(1e6 * found[0]["count"] / tokens)
    with pytest.raises(InputError, match="lacks the column arg1_words"):
        count(reference(), "arg1_words")


def test_a_saved_lexicon_has_no_columns(tmp_path):
    output("lexicon", "--sample", "-o", saved := tmp_path / "a.json")
    assert "saved lexicon" in run("count", saved, "--by", "lemma").stderr
