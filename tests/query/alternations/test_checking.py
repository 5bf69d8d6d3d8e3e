"""A sheet is drawn, filled in as people do it, and read back."""

import csv
import io

import pandas
import pytest
from helpers import clause, output, run

from ptb_args import alternation, build_lexicon, read_trees

PREDICATES = {
    "double": "{}/VBD (NP us/PRP) (NP {}/CD cafés/NNS)",
    "prepositional": "{}/VBD (NP {}/CD nets/NNS) (PP to/TO (NP Bo/NNP))",
    "other": "{}/VBD (NP {}/CD talks/NNS)",
}


@pytest.fixture
def corpus(write):
    """Each of twelve files has `give` in each variant, `send` with two objects, and `hand` with neither."""
    for n in range(12):
        trees = [clause(each.format("gave", n)) for each in PREDICATES.values()]
        trees += [
            clause(PREDICATES["double"].format("sent", n), "-/NNP"),
            clause(PREDICATES["other"].format("handed", n)),
        ]
        path = write("\n".join(trees), f"texts/mar{n}.mrg")
    return path.parent


@pytest.fixture(params=["corpus", "index"])
def source(request, corpus, tmp_path):
    if request.param == "corpus":
        return corpus
    output("index", corpus, "-o", tmp_path / "texts.parquet")
    return tmp_path / "texts.parquet"


def rows_in(text):
    return list(csv.DictReader(io.StringIO(text)))


def drawn(source, *options):
    return rows_in(output("alternation", "dative", source, "-f", "csv", "--draw", *options))


def saved(rows, path, encoding="utf-8", delimiter=","):
    with path.open("w", encoding=encoding, newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]), delimiter=delimiter)
        writer.writeheader()
        writer.writerows(rows)
    return path


def corrected(source, *options):
    return rows_in(output("alternation", "dative", source, "-f", "csv", "--checked", *options))


def filled(rows):
    """The first three double objects of `give` are false, and its first other use is a missed variant."""
    wrong = {"mar0-1": "other", "mar1-1": "Other", "mar2-1": "B", "mar0-3": "prepositional"}
    return [row | {"checked": wrong.get(row["id"], "ok")} for row in rows]


def test_a_sheet_has_a_third_from_each_stratum_and_is_the_same_from_any_source(source, corpus):
    rows = drawn(source, "15")
    assert list(rows[0]) == ["id", "index", "group", "lemma", "left", "verb", "right", "found", "checked"]
    assert sorted(row["found"] for row in rows) == sorted(list(PREDICATES) * 5)
    assert rows == drawn(corpus, "15", "--jobs", "2") != drawn(source, "15", "--seed", "1")
    assert [row["id"] for row in rows] == [row["id"] for row in alternation("dative", read_trees(corpus), draw=15)]
    assert len(drawn(source, "45")) == 45
    assert [row["id"] for row in drawn(source, "all")][:4] == ["mar0-1", "mar0-2", "mar0-4", "mar1-1"]


def test_with_all_rows_checked_the_rate_is_that_of_the_corrected_rows(source, tmp_path):
    sheet = saved(filled(drawn(source, "1000")), tmp_path / "sheet.csv")
    give = corrected(source, sheet)[1]
    names = ("count_a", "count_b", "other", "rate", "low", "high", "checked", "found_rate")
    assert [give[name] for name in names] == ["9", "14", "13", "0.3913", "0.2216", "0.5921", "36", "0.5"]
    table = output("alternation", "dative", source, "--checked", sheet)
    assert "Precision of A (double): 0.88 (21 of 24;" in table
    assert "Missed variants among other: 0.08 (1 of 12;" in table
    tokens = {row["id"]: (row["variant"], row["previous"]) for row in corrected(source, sheet, "--tokens")}
    assert ("mar0-1" in tokens, tokens["mar0-3"], len(tokens)) == (False, ("prepositional", "prepositional"), 35)


@pytest.mark.parametrize(
    ("encoding", "delimiter"), [("utf-8-sig", ";"), ("cp1252", ";"), ("utf-16", "\t"), ("mac_roman", ",")]
)
def test_a_sheet_comes_back_as_people_save_it(source, tmp_path, encoding, delimiter):
    rows = filled(drawn(source, "40"))
    expected = corrected(source, saved(rows[:30], tmp_path / "plain.csv"))
    changed = [
        {"Notes": "hm; yes"}
        | row
        | {"id": "03-Mar", "left": row["left"].lstrip("'"), "checked": f"{row['checked'].upper()} "}
        for row in rows[:30]
    ]
    changed += [{"Notes": ""} | row | {"checked": ""} for row in rows[30:35]]
    changed.sort(key=lambda row: row["right"])
    assert corrected(source, saved(changed, tmp_path / "sheet.csv", encoding, delimiter)) == expected


def test_several_sheets_add_up_and_must_agree(corpus, tmp_path):
    rows = filled(drawn(corpus, "30"))
    first, second = saved(rows[:20], tmp_path / "a.csv"), saved(rows[10:], tmp_path / "b.csv")
    assert corrected(corpus, first, "--checked", second) == corrected(corpus, saved(rows, tmp_path / "all.csv"))
    saved([row | {"checked": "a"} for row in rows if row["found"] == "other"], second)
    result = run("alternation", "dative", corpus, "--checked", first, "--checked", second)
    assert (result.exit_code, "a.csv:" in result.stderr, "b.csv:2 has double" in result.stderr) == (1, True, True)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"checked": "yes"}, "'yes' is no verdict"),
        ({"found": "split"}, "no variant of this alternation"),
        ({"id": "elsewhere-1", "right": "a pear"}, "has no such verb"),
        ({"verb": "took"}, "has no such verb"),
        ({"index": "x"}, "no number"),
    ],
)
def test_a_faulty_row_is_an_error_with_its_line(source, tmp_path, change, message):
    rows = filled(drawn(source, "9"))
    rows[2] |= change
    result = run("alternation", "dative", source, "--checked", saved(rows, tmp_path / "sheet.csv"))
    assert (result.exit_code, "sheet.csv:4: " in result.stderr, message in result.stderr) == (1, True, True)


@pytest.mark.parametrize("command", [["alternation", "dative", "--draw", "9"], ["frames"], ["index"]])
def test_no_run_overwrites_verdicts(corpus, tmp_path, command):
    sheet = saved(filled(drawn(corpus, "9")), tmp_path / "sheet.txt", "utf-16", ";")
    before = sheet.read_bytes()
    assert (run(*command, corpus, "-o", sheet).exit_code, sheet.read_bytes()) == (1, before)


def test_an_empty_sheet_may_be_drawn_again(corpus, tmp_path):
    for size in ("9", "12"):
        output("alternation", "dative", corpus, "--draw", size, "-o", tmp_path / "sheet.csv")
    assert len(rows_in((tmp_path / "sheet.csv").read_text())) == 12


def test_what_the_estimate_cannot_see_is_said(corpus, tmp_path):
    sheet = saved(filled(drawn(corpus, "all")), tmp_path / "sheet.csv")
    text = (corpus / "mar0.mrg").read_text()
    assert "Missed variants among other: none was checked" in output(
        "alternation", "dative", corpus, "--checked", sheet
    )
    narrowed = run("alternation", "dative", corpus, "--checked", sheet, "--where", "file=mar0")
    assert "33 checked row(s) are not among" in narrowed.stderr
    piped = rows_in(output("alternation", "dative", "-", "--draw", "all", "-f", "csv", input=text))
    sheet = saved([row | {"checked": "b"} for row in piped], sheet)
    assert "0.00" in output("alternation", "dative", "-", "--checked", sheet, input=text)


def test_the_library_takes_a_data_frame(corpus, tmp_path):
    rows = filled(drawn(corpus, "30"))
    sheet = saved([*rows[:20], rows[20] | {"checked": ""}], tmp_path / "sheet.csv")
    table = alternation("dative", iter(list(read_trees(corpus))), checked=pandas.read_csv(sheet))
    assert table == alternation("dative", read_trees(corpus), checked=sheet)
    assert [f"{row['low']:.4f}" for row in table] == [f"{float(row['low']):.4f}" for row in corrected(corpus, sheet)]
    assert table.summary[0].startswith("Precision of A")


def test_units_widen_the_intervals_and_too_few_get_a_warning(write, tmp_path):
    for n in range(12):
        path = write(
            clause(PREDICATES["double" if n % 2 else "prepositional"].format("gave", n)) * 20, f"people/{n}.mrg"
        )
    output("index", path.parent, "-o", index := tmp_path / "people.parquet")
    for command in (["alternation", "dative"], ["lexicon", "--stats"]):
        plain, by_file, from_index = (
            rows_in(output(*command, source, "-f", "csv", *options))[0]
            for source, options in [(path.parent, []), (path.parent, ["--unit", "file"]), (index, ["--unit", "file"])]
        )
        assert (float(plain["low"]) > 0.43, 0.2 < float(by_file["low"]) < 0.26, by_file) == (True, True, from_index)
        assert "too few units" in run(*command, path.parent, "--unit", "folder").stderr
    row = build_lexicon(read_trees(path.parent), unit="file").rows(stats=True)[0]
    assert round(row["low"], 4) == float(by_file["low"])
