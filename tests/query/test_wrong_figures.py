"""No figure is confidently wrong: numbers are numbers, mistyped values are told, and checks hold for their own row."""

import pandas
import pytest
from helpers import clause, output, run, tree

import ptb_args
from ptb_args.core import tables

AGES = [".5", "1e-05", "2,5", "3", "5.0", "5", "05", "five", "2,500"]
WITH_THAT = "(SBAR that/IN (S (NP-SBJ it/PRP) (VP fell/VBD)))"
WITHOUT_THAT = "(SBAR 0 (S (NP-SBJ it/PRP) (VP fell/VBD)))"


@pytest.fixture(params=["corpus", "index"])
def corpus(request, write):
    """Makes a file of this text, or its index, which must answer and warn alike."""

    def corpus(text, name="a.mrg"):
        path = write(text, name)
        if request.param == "index":
            output("index", path, "-o", path := path.with_suffix(".parquet"))
        return path

    return corpus


@pytest.mark.parametrize(
    ("condition", "ages", "left_out"),
    [
        ("age<4", "1e-05 .5 2,5 3", True),
        ("age<.6", "1e-05 .5", True),
        ("age=5", "5 5.0", False),
        ("age=05", "05", False),
    ],
)
def test_numbers_in_any_spelling(corpus, condition, ages, left_out):
    path = corpus("tree;age\n" + "".join(f"{clause('row/VBP')};{age}\n" for age in AGES), "a.csv")
    done = run("count", path, "--where", condition, "--by", "age,lemma", "-f", "tsv")
    assert [line.split("\t")[0] for line in done.stdout.splitlines()[1:]] == ages.split()
    warning = "ptb-args: warning: 2 sentence(s) have a value under age that is no number, and are left out\n"
    assert done.stderr == warning * left_out


@pytest.mark.parametrize(
    ("arguments", "hint"),
    [
        (["alternation", "lemma=gvie vs lemma=give", "--pool"], "has lemma=gvie; did you mean give?"),
        (["alternation", "modal=will|can vs tense=past"], "write modal=will | modal=can"),
        (["alternation", "file=b vs lemma=give"], "has file=b; the values seen include: a"),
        (["count", "--where", "lemma!=be,have"], "write lemma!=be --where lemma!=have"),
        (["count", "--where", "tense=past|present"], "write tense=past --where tense=present"),
        (["search", "--verb", "give", "--where", "modal!=will"], "of the verbs that are counted has modal=will"),
    ],
)
def test_a_value_that_never_occurs_is_told(corpus, arguments, hint):
    path = corpus(clause("gave/VBD (NP it/PRP)") + clause("will/MD (VP row/VB)"))
    assert hint in run(*arguments, path).stderr
    assert run("count", path, "--where", "lemma!=give", "--where", "modal=w*").stderr == ""


def test_an_occurrence_counts_under_each_of_its_frames(corpus):
    both = clause(f"said/VBD (UCP (S (NP-SBJ *) (VP to/TO (VP wait/VB))) and/CC {WITH_THAT})")
    path = corpus(both + clause(f"said/VBD {WITH_THAT}"))

    def rows(command, *options):
        return [line.split("\t") for line in output(command, path, "--verb", "say", *options, "-f", "tsv").splitlines()]

    assert [row[:4] for row in rows("count", "--by", "lemma,class")[1:]] == rows("lexicon", "--detail", "class")[1:]
    assert rows("count", "--by", "file,class", "--wide")[1] == ["a", "2", "2", "0.9183", "1.0", "0.5"]
    assert [row[:3] for row in rows("count", "--by", "class,coarse")[1:]] == [
        ["S", "SBAR(that)//", "2"],
        ["VP", "VPinf(to)//", "1"],
    ]


def test_the_reference_has_eleven_classes():
    assert max(row["types"] for row in ptb_args.count(ptb_args.reference(), "genre,class", wide=True)) <= 11


def test_phrasal_verbs_in_a_row_are_told(corpus):
    path = corpus(clause(f"figured/VBD (PRT out/RP) {WITH_THAT}") + clause(f"figured/VBD {WITHOUT_THAT}") * 8)
    assert "variants of figure have a particle; --phrasal" in run("alternation", "that", path).stderr
    assert run("alternation", "that", path, "--phrasal").stderr == ""
    rare = corpus(clause(f"figured/VBD (PRT out/RP) {WITH_THAT}") + clause(f"figured/VBD {WITHOUT_THAT}") * 9, "b.mrg")
    assert run("alternation", "that", rare).stderr == ""


@pytest.mark.parametrize("command", ["count --by lemma,arg1_head", "lexicon"])
def test_a_huge_wide_table_is_refused(monkeypatch, command):
    monkeypatch.setattr(tables, "MAX_CELLS", 100)
    done = run(*command.split(), "--sample", "--wide")
    assert (done.exit_code, done.stdout, "past the limit of 100 cells" in done.stderr) == (1, "", True)


def uses(verb, a, b, other):
    return (
        clause(f"{verb}/VBP {WITHOUT_THAT}") * a + clause(f"{verb}/VBP {WITH_THAT}") * b + clause(f"{verb}/VBP") * other
    )


def filled(data, verdict, verbs=(), **options):
    sheet = ptb_args.alternation("that", data, verbs, **options).to_pandas()
    sheet["checked"] = [verdict(row) for row in sheet.itertuples()]
    return sheet


@pytest.fixture(scope="module")
def index(tmp_path_factory):
    text = tree(uses("know", 45, 5, 500) + uses("say", 400, 300, 1000))
    return ptb_args.build_index(ptb_args.read_trees(text), tmp_path_factory.mktemp("that") / "a.parquet")


def test_a_verb_does_not_take_on_another_verbs_errors(index):
    sheet = filled(
        index, lambda row: "b" if (row.lemma, row.found, row.Index % 5) == ("say", "other", 0) else "ok", draw=150
    )
    table = ptb_args.alternation("that", index, checked=sheet)
    know, say = table
    assert (know["rate"], say["rate"] < say["found_rate"]) == (0.9, True)
    assert know["low"] < know["low_ab"] < 0.9 < know["high_ab"] <= know["high"]
    summary = "\n".join(table.summary)
    assert "Too few checks to trust the rate of know:" in summary
    assert "For say, checking about" in summary


def test_a_sheet_for_one_verb_weighs_only_for_that_verb(index):
    def verdict(row):
        return "b" if (row.lemma, row.found) == ("know", "zero") else "ok"

    sheets = [filled(index, verdict, draw=150), filled(index, verdict, "know", draw=150)]
    table = ptb_args.alternation("that", index, ["know", "say"], pool=True, checked=sheets)
    assert table[0]["rate"] == pytest.approx(400 / 750)
    assert table.summary[0].startswith("Precision of A (zero): 0.90 (")


def test_added_columns_come_through_and_rs_empty_cells_are_unchecked(corpus, tmp_path):
    path = corpus(uses("know", 2, 1, 0))
    output("alternation", "that", path, "--draw", "all", "-o", sheet := tmp_path / "sheet.csv")
    added = {"checked": ["b", None, None], "Animacy": ["person", "thing", None], "form": ["x", None, None]}
    pandas.read_csv(sheet).assign(**added).to_csv(sheet, na_rep="NA")
    tokens = ptb_args.alternation("that", ptb_args.read_trees(path), tokens=True, checked=sheet)
    assert tokens.columns[-2:] == ["Animacy", "sheet_form"]
    assert [(row["variant"], row["Animacy"]) for row in tokens] == [
        ("that", "person"),
        ("zero", "thing"),
        ("that", None),
    ]
    chosen = output("alternation", "that", path, "--checked", sheet, "--columns", "form,Animacy", "-f", "csv")
    assert chosen.split() == ["form,Animacy", "know,person", "know,thing", "know,"]
