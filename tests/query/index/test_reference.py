"""The reference lexicon, and the script that makes it."""

import csv
import gzip
import io
import json
import subprocess
import sys

import pandas
import pytest
from helpers import ROOT, SAMPLE, output, run

from ptb_args import InputError, alternation, build_lexicon, reference, search

TABLE = ROOT / "data/reference.tsv.gz"
GENRES = ["fiction", "government", "nonfiction", "science", "speech"]


@pytest.fixture(scope="module")
def table():
    return pandas.read_csv(TABLE, sep="\t", keep_default_na=False)


def rows(*arguments):
    return list(csv.DictReader(io.StringIO(output(*arguments, "-f", "csv"))))


def test_it_is_small_and_describes_itself(table):
    about = json.loads((ROOT / "data/reference.json").read_text())
    assert sum(each.stat().st_size for each in (ROOT / "data").iterdir()) < 8_000_000
    assert table.groupby("genre")["count"].sum().to_dict() == {g: about["genres"][g]["occurrences"] for g in GENRES}
    assert table["lemma"].nunique() == about["verbs"] > 3000
    assert table["lemma"].str.fullmatch("[a-z]+(-[a-z]+)?").all()


def test_the_lexicon_has_the_counts_of_the_table(table):
    own = table.query("lemma == 'give' and genre == 'speech' and voice == 'active' and coarse == 'NP//NP//'")
    found = rows("lexicon", "--reference", *"--verb give --where genre=speech --voice active --detail coarse".split())
    assert {row["frame"]: int(row["count"]) for row in found}["NP//NP//"] == own["count"].sum() > 100


def test_the_file_keeps_the_columns_of_the_last_release(table):
    variants = "dative particle placement that passive clause gerund intransitive".split()
    released = ["lemma", "genre", "voice", "displaced", "frame", "coarse", "class", "aside"]
    assert list(table.columns[:17]) == [*released, *[f"variant_{name}" for name in variants], "count"]


def test_both_tables_count_the_same_occurrences(table):
    detailed = pandas.read_csv(TABLE.with_name("reference-detailed.tsv.gz"), sep="\t", keep_default_na=False)
    keys = [name for name in table.columns if name != "count"]
    assert detailed.groupby(keys)["count"].sum().equals(table.groupby(keys)["count"].sum())


@pytest.mark.parametrize(
    ("verb", "column", "commonest"),
    [
        ("give", "construction", "ditransitive"),
        ("eat", "roles", "SBJ:ARG0//NP:ARG1//"),
        ("reply", "tense", "past"),
        ("depend", "surface", "PP(on)//"),
    ],
)
def test_it_answers_for_the_detailed_columns(table, verb, column, commonest):
    found = rows("count", "--reference", "--verb", verb, "--by", column)
    assert found[0][column] == commonest
    assert sum(int(row["count"]) for row in found) == table.query("lemma == @verb")["count"].sum()


@pytest.mark.parametrize(("name", "verb"), [("causative", "break"), ("conative", "pull"), ("locative", "load")])
def test_it_has_both_variants_of_levins_alternations(name, verb):
    (found,) = rows("alternation", name, "--reference", "--verb", verb)
    assert min(int(found["count_a"]), int(found["count_b"])) > 3


@pytest.mark.parametrize(("verb", "frame"), [("contain", "NP//NP//"), ("make", "SBAR(that)//"), ("exist", "NP//")])
def test_frames_that_a_verb_lacks_stay_under_the_threshold(verb, frame):
    found = rows("lexicon", "--reference", "--verb", verb, *"--detail coarse --min-count 3 --min-share 0.01".split())
    assert found
    assert frame not in [row["frame"] for row in found]


def test_rates_by_genre(table):
    own = table.query("lemma == 'think' and variant_that == 'zero'").groupby("genre")["count"].sum()
    found = rows("alternation", "that", "--reference", "--verb", "think", "--by", "genre")
    assert {row["group"]: int(row["count_a"]) for row in found} == own.to_dict()


def test_statistics_of_one_verb_are_those_in_the_whole():
    whole = build_lexicon(reference(), detail="coarse", by="genre").select("sink").rows(stats=True)
    found = rows("lexicon", "--reference", *"--verb sink --detail coarse --stats --by genre".split())
    assert [(r["group"], r["frame"], float(r["g2"])) for r in found] == [
        (r["group"], r["frame"], round(r["g2"], 4)) for r in whole
    ]


def test_a_verb_that_it_lacks_gets_the_nearest_spellings():
    for command in (["lexicon"], ["alternation", "that"]):
        assert "receive" in run(*command, "--reference", "--verb", "recieve").stderr


def test_contrast_chooses_the_genre_of_the_reference_alone():
    found = rows("contrast", SAMPLE, "--reference", *"--where genre=speech --verb give --stats".split())
    (spoken,) = rows("lexicon", "--reference", *"--verb give --where genre=speech --wide".split())
    assert {(row["total_a"], row["total_b"]) for row in found} == {("5", spoken["count"])}


@pytest.mark.parametrize(
    ("question", "message"),
    [
        ("lexicon --fillers", "no sentences"),
        ("alternation dative --tokens", "no sentences"),
        ("search --verb give", "no sentences"),
        ("lexicon --by speaker", "its one key is genre"),
        ("lexicon --rules paper", "another analysis"),
    ],
)
def test_what_it_does_not_hold_is_an_error(question, message):
    done = run(*question.split(), "--reference")
    assert (done.exit_code, message in done.stderr) == (1, True)


def test_it_stands_in_the_place_of_input():
    assert run("lexicon", "--reference", SAMPLE).exit_code == run("contrast", "--reference").exit_code == 2


def test_in_the_library():
    assert alternation("dative", reference(), "give")[0]["rate"] > 0.5
    assert "verbs" in repr(reference())
    with pytest.raises(InputError, match="no sentences"):
        search(reference())


@pytest.mark.usefixtures("nlp")
def test_the_script_goes_on_where_it_stopped_and_repeats_itself(write, tmp_path):
    write(gzip.compress(b"text\n" + b"She gave me a pen. He gives us bread. We sneezed.\n" * 2), "texts/fiction.csv.gz")

    def built():
        command = [
            sys.executable,
            ROOT / "scripts/reference.py",
            tmp_path / "texts",
            tmp_path / "work",
            "--spacy",
            "sm",
        ]
        done = subprocess.run([*command, "-o", tmp_path], capture_output=True, text=True, check=True)
        return done.stderr.count("making"), (tmp_path / TABLE.name).read_bytes()

    steps, data = built()
    (tmp_path / "work/sm/fiction.parquet").unlink()
    assert (steps, built()) == (2, (1, data))
    assert pandas.read_csv(tmp_path / TABLE.name, sep="\t")[["lemma", "count"]].values.tolist() == [["give", 4]]
    assert json.loads((tmp_path / "reference.json").read_text())["genres"]["fiction"]["left_out"] == 2
