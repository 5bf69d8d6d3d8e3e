"""The index as a file: for other programs, and when something is wrong."""

import json
import os
import resource
import signal
import subprocess
import sys
import time

import duckdb
import pandas
import pyarrow.parquet
import pytest
from helpers import PROGRAM, SAMPLE, clause, output, process, run

from ptb_args import InputError, build_index, build_lexicon, read_index, read_trees
from ptb_args.query.index import building
from ptb_args.query.index.database import connect, failing
from ptb_args.query.index.querying import Index


@pytest.fixture(scope="module")
def table(index):
    with index.open("rb") as file:
        return pyarrow.parquet.read_table(file)


def test_columns_are_those_of_search_and_have_types(corpus, table):
    lines = [
        json.loads(line)
        for line in output("search", corpus, "--pos", "verb,noun", "--arguments", "-f", "jsonl").splitlines()
    ]
    names = [name for name in lines[0] if name not in ("left", "verb", "right")]
    assert table.select(names).to_pylist() == [{name: line[name] for name in names} for line in lines]
    types = {name: str(table.schema.field(name).type) for name in ("index", "displaced", "arg1_length", "particle")}
    assert types == {"index": "int32", "displaced": "bool", "arg1_length": "int32", "particle": "string"}
    assert dict(table["meta"][0].as_py())["genre"] == "news"


def test_a_variant_column_has_the_tokens_of_its_alternation(corpus, table):
    tokens = [
        json.loads(line) for line in output("alternation", "dative", corpus, "--tokens", "-f", "jsonl").splitlines()
    ]
    rows = table.to_pandas().dropna(subset="variant_dative")
    assert rows[["id", "index", "variant_dative"]].values.tolist() == [
        [t["id"], t["index"], t["variant"]] for t in tokens
    ]


def test_the_file_describes_itself(table, index):
    with index.open("rb") as file:
        about = json.loads(pyarrow.parquet.read_metadata(file).metadata[b"ptb_args"])
    assert (about["version"], about["options"]["pos"], about["occurrences"]) == (2, ["verb", "noun"], len(table))


def test_rows_do_not_depend_on_workers_or_parts(tmp_path, monkeypatch):
    output("index", SAMPLE, "-o", one := tmp_path / "one.parquet")
    monkeypatch.setattr(building, "_BATCH", 10)
    monkeypatch.setattr("ptb_args.api.running.CHUNK", 3000)
    output("index", SAMPLE, "--jobs", 2, "-o", two := tmp_path / "two.parquet")
    first, second = (pandas.read_parquet(each).filter(regex="^[^_]") for each in (one, two))
    assert first.equals(second)


def test_a_corpus_without_verbs_has_an_empty_index(tmp_path):
    assert len(build_lexicon(build_index("(NP (NN Owls))", tmp_path / "a.parquet"))) == 0


def rewritten(index, path, about):
    with index.open("rb") as file:
        table = pyarrow.parquet.read_table(file)
    pyarrow.parquet.write_table(table.replace_schema_metadata(about), path)


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda index, path: path.write_bytes(index.read_bytes()[:-500]), "cut or damaged"),
        (lambda index, path: rewritten(index, path, {}), "is no index; make one"),
        (lambda index, path: rewritten(index, path, {"ptb_args": '{"version": 3}'}), "upgrade ptb-args"),
        (lambda index, path: rewritten(index, path, {"ptb_args": '{"version": 1}'}), "damaged; make it again"),
        (lambda index, path: output("index", SAMPLE, "--bare", "-o", path), "in --pos, --bare; make them alike"),
    ],
)
def test_a_bad_index_is_named_with_a_remedy(index, tmp_path, spoil, message):
    spoil(index, path := tmp_path / "bad.parquet")
    done = run("lexicon", index, path)
    assert (done.exit_code, done.stdout) == (1, "")
    assert f"{path}: " in done.stderr
    assert message in done.stderr


@pytest.mark.parametrize(
    ("question", "message"),
    [
        ("lexicon --bare", "another analysis"),
        ("search --rules paper", "another analysis"),
        ("lexicon --lexicalize none", "another analysis"),
        ("lexicon --pos adjective", "another analysis"),
        ("frames", "needs the corpus"),
        ("predpatt", "needs the corpus"),
        ("report", "needs the corpus"),
    ],
)
def test_what_an_index_cannot_tell_is_an_error(index, question, message):
    done = run(*question.split(), index)
    assert (done.exit_code, message in done.stderr) == (1, True)


def test_without_duckdb_the_error_names_the_extra(index, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "duckdb", None)
    for done in (run("lexicon", index), run("index", SAMPLE, "-o", tmp_path / "a.parquet")):
        assert (done.exit_code, '".[index]"' in done.stderr) == (1, True)
    assert not list(tmp_path.iterdir())


def test_a_name_is_no_pattern(tmp_path):
    for name, verb in (("a[1]*.parquet", "rows"), ("a1x.parquet", "sings")):
        build_index(clause(f"{verb}/VBZ"), tmp_path / name)
    assert list(build_lexicon(read_index(tmp_path / "a[1]*.parquet"))) == ["row"]


def test_duckdb_loads_and_installs_no_extension():
    settings = "SELECT current_setting('autoinstall_known_extensions'), current_setting('autoload_known_extensions')"
    assert connect().execute(settings).fetchone() == (False, False)
    with pytest.raises(duckdb.Error, match="extension"):
        connect().execute("SELECT * FROM sqlite_scan('none', 'none')")


def test_an_index_replaces_no_corpus(write):
    path = write(text := clause("rows/VBZ"))
    assert run("index", path, "-o", path).exit_code == 1
    with pytest.raises(InputError, match="would be lost"):
        build_index(text, path)
    assert path.read_text() == text


def test_an_index_in_its_corpus_folder_can_be_made_again(write, tmp_path):
    write(clause("rows/VBZ"))
    for _ in range(2):
        output("index", tmp_path, "-o", tmp_path / "own.parquet")
    assert output("lexicon", tmp_path, "-f", "tsv").splitlines()[1:] == ["row\t\t1\t1.0"]


def test_a_full_disk_leaves_the_old_index_and_no_draft(tmp_path):
    output("index", SAMPLE, "-n", 1, "-o", path := tmp_path / "a.parquet")
    old = path.read_bytes()
    done = process(
        "index", SAMPLE, "-o", path, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (9000, 9000))
    )
    assert (done.returncode, b"Traceback" in done.stderr) == (1, False)
    assert (list(tmp_path.iterdir()), path.read_bytes()) == ([path], old)


def test_a_signal_leaves_nothing(tmp_path):
    with subprocess.Popen([*PROGRAM, "index", "-", "-o", tmp_path / "a.parquet"], stdin=subprocess.PIPE) as running:
        running.stdin.write(SAMPLE.read_bytes() * 30)
        while len(list(tmp_path.iterdir())) < 2 and running.poll() is None:
            time.sleep(0.01)
        running.send_signal(signal.SIGTERM)
        assert running.wait(60) == 130
    assert not list(tmp_path.iterdir())


def test_an_index_works_in_a_notebook_without_widgets(tmp_path):
    """DuckDB knows a notebook by IPython's settings, and there refuses any change to its progress bar."""
    (tmp_path / "IPython.py").write_text(
        "class Shell:\n    config = {'IPKernelApp': {}}\n\nget_ipython = Shell\n", encoding="utf-8"
    )
    cell = (
        "import IPython, sys; sys.modules['ipywidgets'] = None; from ptb_args import *;"
        "print(*build_lexicon(build_index('(S (NP (NNS Owls)) (VP (VBP hunt)))', 'a.parquet')))"
    )
    done = subprocess.run([sys.executable, "-c", cell], cwd=tmp_path, capture_output=True, text=True)
    assert (done.stdout, done.stderr) == ("hunt\n", "")


@pytest.mark.parametrize("name", ["texts.csv", "texts.parquet"])
def test_an_index_replaces_no_table_of_the_users(tmp_path, name):
    table, path = pandas.DataFrame({"text": ["She left."]}), tmp_path / name
    table.to_csv(path) if name.endswith("csv") else table.to_parquet(path)
    held = path.read_bytes()
    assert "would be lost" in run("index", SAMPLE, "-o", path).stderr
    with pytest.raises(InputError, match="would be lost"):
        build_index(clause("rows/VBZ"), path)
    assert (list(tmp_path.iterdir()), path.read_bytes()) == ([path], held)


@pytest.mark.parametrize(("first", "second", "warns"), [(60, 60, True), (25, 60, True), (0, 60, False)])
def test_indexes_of_the_same_text_get_a_warning(tmp_path, first, second, warns):
    for name, size in (("a", first), ("b", second)):
        output("index", SAMPLE, "-n", size, "-o", tmp_path / f"{name}.parquet")
    assert ("counted twice" in run("lexicon", tmp_path).stderr) == warns


def test_parts_of_a_corpus_get_no_such_warning(tmp_path):
    trees = read_trees(SAMPLE)[:]
    build_index(trees[:30], tmp_path / "a.parquet")
    build_index(trees[30:], tmp_path / "b.parquet")
    assert run("lexicon", tmp_path).stderr == ""


def test_an_alternation_that_it_was_made_without(tmp_path, monkeypatch):
    with monkeypatch.context() as patched:
        patched.setattr(building, "NAMED", {name: each for name, each in building.NAMED.items() if name != "gerund"})
        output("index", SAMPLE, "-o", path := tmp_path / "a.parquet")
    assert "without the alternation gerund; make it again" in run("alternation", "gerund", path).stderr


def test_it_stays_open_in_another_working_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    index = build_index(clause("rows/VBZ"), "a.parquet")
    monkeypatch.chdir(tmp_path.parent)
    assert list(build_lexicon(index)) == ["row"]
    (tmp_path / "a.parquet").unlink()
    with pytest.raises(InputError, match="still there"):
        build_lexicon(index)


def test_a_fault_of_duckdb_is_not_blamed_on_the_index(index):
    with pytest.raises(InputError, match="itself failed"), failing(index, "read"):
        raise duckdb.InternalException("INTERNAL Error: out of bounds")


def test_a_folder_whose_name_is_not_utf8(tmp_path):
    (folder := tmp_path / os.fsdecode(b"caf\xe9")).mkdir()
    (folder / "a.mrg").write_text(clause("rows/VBZ"))
    assert b"not UTF-8" in process("index", folder, "-o", folder / "a.parquet").stderr
    output("index", folder, "-o", tmp_path / "a.parquet")
    assert output("count", tmp_path / "a.parquet", "--by", "folder") == output("count", folder, "--by", "folder")


def test_a_users_text_reaches_duckdb_only_as_a_parameter(index, monkeypatch):
    queries, results = [], Index._results
    monkeypatch.setattr(Index, "_results", lambda self, *given: queries.append(given[1]) or results(self, *given))
    odd = "zq'); --"
    where = [f"--where={key}{odd}" for key in ("lemma!=", "genre!=", "sentence!=*")]
    output("count", index, "--by", "the age's", "--where", "the age's>6", *where)
    output("search", index, "--verb", odd, "--frame", odd, "--filler", odd)
    output("alternation", f"lemma={odd} vs {odd}", index, "--tokens")
    assert len(queries) > 5
    assert not [query for query in queries if "zq" in query or "age's" in query]
