"""Queries of the user's own: what they see, what is refused, and how their results are written."""

import os
import shutil
import signal
import subprocess
import time

import pandas
import pytest
from helpers import PROGRAM, ROOT, SAMPLE, arcs, heed_signals, output, run
from scipy import stats

from ptb_args import InputError, columns, count, read_trees, reference, search, sql
from ptb_args.query.lexicon.statistics import wilson

ROWS = "Ann/NNP/nsubj>2 rows/VBZ/ROOT>0"
WITH_METADATA = (
    f"# age = 4\n# code = 007\n# tense = own\n{arcs(ROWS)}# age = 2.5\n# code = 8\n{arcs('Oh/UH/ROOT>0')}{arcs(ROWS)}"
)


def values(query, trees=None, **tables):
    return [tuple(row.values()) for row in sql(query, trees, **tables)]


def test_verbs_has_the_rows_of_search_in_their_order():
    names = [row["name"] for row in columns()]
    found = sql("SELECT * FROM verbs ORDER BY position", read_trees(SAMPLE))
    assert [{name: row[name] for name in names} for row in found] == search(
        read_trees(SAMPLE), columns=[f"column:{name}" for name in names]
    )


def test_metadata_are_columns_and_numbers_where_they_can_be(write):
    corpus = read_trees(write(WITH_METADATA, "a.conllu"))
    assert values("SELECT position, age + 1, code, meta_tense, tense FROM verbs ORDER BY 1", corpus) == [
        (0, 5, "007", "own", "present"),
        (1, None, None, None, "present"),
    ]
    assert values("SELECT id, tokens, age FROM sentences ORDER BY 1", corpus) == [
        ("a-1", 2, 4),
        ("a-2", 1, 2.5),
        ("a-3", 2, None),
    ]


@pytest.mark.filterwarnings("ignore:the reference has")
@pytest.mark.parametrize("column", ["voice", "construction", "sense", "variant_dative"])
def test_the_reference_has_the_counts_of_the_command(column):
    found = values(f"SELECT {column}, sum(count) FROM reference WHERE lemma = 'send' GROUP BY ALL")
    assert dict(found) == {row[column] or None: row["count"] for row in count(reference(), column, where="lemma=send")}


@pytest.mark.parametrize("release", ["0.4", "0.5"])
def test_older_indexes_and_their_folders_have_the_columns_that_they_had(release, tmp_path):
    index = ROOT / "tests/released" / release / "index.parquet"
    for name in "ab":
        shutil.copy(index, tmp_path / f"{name}.parquet")
    query, rows = "SELECT count(DISTINCT position) AS n FROM verbs", output("search", index).count("\n")
    assert output("sql", query, index, "-f", "tsv").split() == ["n", str(rows)]
    assert output("sql", query, tmp_path, "-f", "tsv").split() == ["n", str(2 * rows)]
    assert output("sql", "SELECT min(tokens) > 0 AS n FROM sentences", index, "-f", "tsv").split() == ["n", "true"]
    assert "without the column sense" in run("sql", "SELECT sense FROM verbs", index).stderr


@pytest.mark.parametrize(
    ("k", "n", "j", "m"),
    [(0, 7, 3, 50), (7, 7, 0, 9), (12, 40, 900, 100_000), (2, 9, 4, 18), (10**9, 3 * 10**9, 5, 90)],
)
def test_the_macros_agree_with_python_and_scipy(k, n, j, m):
    ((low, high, g2),) = values(f"SELECT wilson_low({k}, {n}), wilson_high({k}, {n}), g2({k}, {n}, {j}, {m})")
    assert (low, high) == pytest.approx(wilson(k, n))
    assert (low, high) == pytest.approx(tuple(stats.binomtest(k, n).proportion_ci(method="wilson")), abs=1e-4)
    size = stats.chi2_contingency([[k, n - k], [j, m - j]], correction=False, lambda_="log-likelihood").statistic
    assert g2 == pytest.approx(size if k / n > j / m else -size, abs=1e-4)


def test_a_share_of_nothing_has_no_interval():
    assert values("SELECT wilson_low(0, 0), wilson_high(0, 0)") == [(None, None)]


@pytest.mark.parametrize(
    "query",
    [
        "CREATE TABLE t AS SELECT 1",
        "COPY (SELECT 1) TO 'made.csv'",
        "SELECT 1; COPY (SELECT 1) TO 'made.csv'",
        "ATTACH 'made.db'",
        "EXPLAIN ANALYZE COPY (SELECT 1) TO 'made.csv'",
        "SET enable_external_access = true",
        "LOAD json",
        "SELECT * FROM query('SELECT 1')",
        "SELECT * FROM enable_logging(storage = 'file', storage_path = 'made')",
        "",
    ],
)
def test_nothing_but_one_select_runs(query, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(InputError, match="only one SELECT"):
        sql(query)
    assert list(tmp_path.iterdir()) == []


def test_no_extension_is_fetched_or_loaded():
    names = ["autoinstall_known_extensions", "autoload_known_extensions", "enable_external_access"]
    assert values(f"SELECT {', '.join(f'current_setting({name!r})' for name in names)}") == [(False, False, False)]


def test_duckdbs_error_has_its_place_and_suggestion():
    result = run("sql", "SELECT lema FROM verbs", "--sample")
    assert result.exit_code == 1
    assert all(text in result.stderr for text in ('"lemma"', "LINE 1: SELECT lema", "^"))
    assert "need an INPUT" in run("sql", "SELECT lemma FROM verbs").stderr


def test_the_users_own_tables(write, monkeypatch):
    monkeypatch.chdir(write("word,n\nowl,1\n=a1,2\n", "norms.csv").parent)
    assert output("sql", "SELECT word FROM 'norms.csv'", "-f", "csv") == "word\nowl\n'=a1\n"
    assert values("SELECT sum(n) FROM 'n*.csv' JOIN mine USING (word)", mine=pandas.DataFrame({"word": ["owl"]})) == [
        (1,)
    ]


@pytest.mark.parametrize("name", ["norms.csv", "query.txt"])
def test_what_a_query_reads_is_an_input_that_the_result_may_not_replace(name, write, monkeypatch):
    monkeypatch.chdir(write("word\nowl\n", "norms.csv").parent)
    path = write("SELECT count(*) FROM 'norms.csv'", "query.txt").with_name(name)
    before = path.read_text()
    assert run("sql", "@query.txt", "-o", name).exit_code != 0
    assert path.read_text() == before


def test_rows_are_printed_as_they_come():
    with subprocess.Popen(
        [*PROGRAM, "sql", "FROM range(1e12::BIGINT)", "-f", "tsv"], stdout=subprocess.PIPE
    ) as process:
        assert [process.stdout.readline() for _ in range(2)] == [b"range\n", b"0\n"]
        process.kill()


def test_ctrl_c_stops_a_long_query_and_the_temporary_index_goes(tmp_path):
    query = "SELECT sum(hash(range, lemma)) FROM range(1e12::BIGINT), verbs"
    environment = os.environ | {"TMPDIR": str(tmp_path)}
    command = [*PROGRAM, "sql", query, "--sample"]
    with subprocess.Popen(command, env=environment, stderr=subprocess.PIPE, preexec_fn=heed_signals) as process:
        try:
            while process.poll() is None and not list(tmp_path.glob("*/[!.]*.parquet")):
                time.sleep(0.05)
            time.sleep(1)
            process.send_signal(signal.SIGINT)
            assert process.wait(60) == 130
        finally:
            process.kill()
        assert b"Traceback" not in process.stderr.read()
    assert list(tmp_path.iterdir()) == []
