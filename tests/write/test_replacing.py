"""Everything is kept, unless it is provably an unchanged result of the same command."""

import bz2
import errno
import lzma
import os
import sqlite3
import subprocess
import sys
import tempfile
import warnings
from concurrent.futures import ThreadPoolExecutor
from contextlib import chdir, closing, suppress
from pathlib import Path

import pytest
from helpers import PROGRAM, SAMPLE, clause, output, run
from hypothesis import example, given, settings
from hypothesis import strategies as st

import ptb_args
from ptb_args.write import ledger

FIRST = clause("took/VBD (NP it/PRP)") + "\n"
SECOND = clause("gave/VBD (NP us/PRP) (NP it/PRP)") + "\n"
NAMES = ["bank/a.mrg", "bank/a.conllu", "bank/00/a.mrg", "bank/a.mrg~", "out.csv", "out.mrg", "out.json"]
CONTENTS = [FIRST, SECOND, FIRST.replace("SBJ", "SBJ#Subject"), "notes\n", "id,index,found,checked\n1,1,other,\n"]
COMMANDS = ["augment", "augment --strip -f line", "trees --as-is -f line", "heads", "deps", "lexicon", "count -n 1"]
LIBRARY = {
    "write_folder": lambda source, target: ptb_args.write_folder(
        source, target, ptb_args.to_dependencies, ending=".conllu"
    ),
    "write_report": lambda source, target: ptb_args.write_report(ptb_args.read_trees(source), target),
}
PUTTING = st.tuples(st.sampled_from(["put", "append"]), st.sampled_from(NAMES), st.sampled_from(CONTENTS))
RUNNING = st.tuples(
    st.sampled_from([*COMMANDS, *LIBRARY]),
    st.sampled_from(["bank", *NAMES]),
    st.sampled_from(["bank/", "bank/00/", *NAMES]),
)


def contents_under(folder):
    return {path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()}


@settings(max_examples=150)
@given(st.lists(st.one_of(PUTTING, RUNNING, RUNNING), min_size=2, max_size=10))
@example(
    [("trees --as-is -f line", "bank/a.mrg", "bank/a.mrg"), ("trees --as-is -f line", "bank/00/a.mrg", "bank/a.mrg")]
)
@example([("deps", "bank", "bank/"), ("append", "bank/a.conllu", "notes\n"), ("deps", "bank", "bank/")])
def test_every_byte_string_that_a_person_put_there_still_exists(steps):
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        Path("bank/00").mkdir(parents=True)
        precious = set()
        for action, name, argument in [("put", "bank/a.mrg", FIRST), ("put", "bank/00/a.mrg", SECOND), *steps]:
            if action in ("put", "append"):
                with Path(name).open("a" if action == "append" else "w") as file:
                    file.write(argument)
                # What a person replaces is their own affair.
                precious = precious & contents_under(".") | {Path(name).read_bytes()}
            elif action in LIBRARY:
                with suppress(ValueError, OSError), warnings.catch_warnings(action="ignore"):
                    LIBRARY[action](name, argument)
            else:
                run(*action.split(), name, "-o", argument)
            assert precious <= contents_under(".")


def names_in(folder):
    return sorted(each.name for each in folder.iterdir())


def test_only_an_unchanged_result_of_the_same_command_goes_without_a_backup(tmp_path):
    path = tmp_path / "a.tsv"
    for limit in (1, 2):
        assert run("lexicon", "--sample", "-n", limit, "-o", path).stderr == ""
    earlier = path.read_text()
    assert "kept as a.tsv~" in run("count", "--sample", "-o", path).stderr
    path.write_text(corrected := path.read_text() + "by hand\n")
    assert "kept as a.tsv~2~" in run("count", "--sample", "-o", path).stderr
    assert [(tmp_path / name).read_text() for name in names_in(tmp_path)[1:]] == [earlier, corrected]


def test_the_same_bytes_need_no_backup(write):
    path = write(output("deps", "--sample"), "a.conllu")
    assert (run("deps", "--sample", "-o", path).stderr, names_in(path.parent)) == ("", ["a.conllu"])


def test_indexes_and_plots_are_kept_too(tmp_path):
    index, copy = tmp_path / "a.parquet", tmp_path / "b.parquet"
    ptb_args.build_index(FIRST, index)
    ptb_args.build_index(SECOND, index)
    copy.write_bytes(index.read_bytes())
    with pytest.warns(UserWarning, match="kept as b.parquet~"):
        ptb_args.build_index(FIRST, copy)
    (tmp_path / "a.svg").write_text("drawn by hand")
    output("alternation", "dative", "--sample", "-o", tmp_path / "a.svg")
    assert names_in(tmp_path) == ["a.parquet", "a.svg", "a.svg~", "b.parquet", "b.parquet~"]


@pytest.mark.parametrize("trouble", ["lost", "damaged", "no folder"])
def test_without_the_ledger_the_backup_is_made(tmp_path, monkeypatch, trouble):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    output("count", "--sample", "-n", 1, "-o", path := tmp_path / "a.tsv")
    ledger.ledger_path().unlink()
    if trouble == "damaged":
        ledger.ledger_path().write_bytes(b"no database" * 100)
    elif trouble == "no folder":
        monkeypatch.setenv("XDG_CACHE_HOME", str(path))
    assert "kept as a.tsv~" in run("count", "--sample", "-o", path).stderr
    assert ("kept as" in run("count", "--sample", "-n", 2, "-o", path).stderr) == (trouble == "no folder")


def test_the_ledger_stays_bounded_and_serves_two_runs_at_once(tmp_path, write, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    paths, made = [write(str(n), f"{n}.txt") for n in range(40)], ledger.Provenance("count")
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(lambda path: ledger.remember(path, ledger.checksum_of(path), made), paths))
    assert list(map(ledger.provenance_of, paths)) == [made] * 40
    monkeypatch.setattr(ledger, "MOST_FILES", 5)
    ledger.remember(paths[0], ledger.checksum_of(paths[0]), made)
    with closing(sqlite3.connect(ledger.ledger_path())) as database:
        assert (database.execute("SELECT count(*) FROM results").fetchone(), ledger.provenance_of(paths[0])) == (
            (5,),
            made,
        )


def test_a_backup_that_fails_replaces_nothing(write, monkeypatch):
    def full_disk(*arguments):
        raise OSError(errno.ENOSPC, "No space left on device", "a.tsv~")

    path = write("mine", "a.tsv")
    monkeypatch.setattr("shutil.copy2", full_disk)
    assert (run("count", "--sample", "-o", path).exit_code, path.read_text(), names_in(path.parent)) == (
        1,
        "mine",
        ["a.tsv"],
    )


@pytest.mark.parametrize("is_ours", [False, True])
def test_a_marked_file_of_the_corpus_does_not_get_another_files_trees(write, tmp_path, is_ours):
    write(SECOND, "raw/00/a.mrg")
    raw, bank = write(FIRST, "raw/a.mrg").parent, tmp_path / "bank"
    output("augment", raw, "-o", f"{bank}/")
    if not is_ours:
        ledger.ledger_path().unlink()
    before, done = contents_under(bank), run("augment", bank, "-o", f"{bank}/00/")
    assert (done.exit_code, "would replace this input" in done.stderr, contents_under(bank)) == (1, True, before)


def test_an_earlier_result_in_the_corpus_gives_way(write):
    """The ledger knows it after its source has changed, and without the ledger its words show it."""
    source = write(FIRST, "bank/a.mrg")
    command = ("augment", source.parent, "-o", f"{source.parent}/marked/")
    output(*command)
    source.write_text(FIRST + SECOND)
    output(*command)
    ledger.ledger_path().unlink()
    output(*command)
    assert contents_under(source.parent / "marked") == {output("augment", source).encode()}


@pytest.mark.parametrize(
    ("start", "header", "is_refused"),
    [("A study\nof datives\nby Ann\n", "checked", True), ("", "verdict", False), ("", "checked,checked", False)],
)
def test_a_filled_sheet_is_refused_or_kept(write, start, header, is_refused):
    sheet = write(text := f"{start}id,index,found,{header}\nsample-1,2,double,ok\n", "sheet.csv")
    done = run("alternation", "dative", "--sample", "--draw", 3, "-o", sheet)
    assert done.exit_code == is_refused
    assert (sheet if is_refused else sheet.with_name("sheet.csv~")).read_text() == text


@pytest.mark.parametrize(
    ("ending", "unpack"), [("bz2", bz2.decompress), ("xz", lzma.decompress), ("XZ", lzma.decompress)]
)
def test_an_ending_compresses(tmp_path, ending, unpack):
    output("heads", "--sample", "-o", path := tmp_path / f"x.mrg.{ending}")
    assert unpack(path.read_bytes()).decode() == output("heads", "--sample")


@pytest.mark.parametrize("name", ["corpus.zip", "corpus.tar.gz"])
def test_no_archive_is_written(write, name):
    done = run("count", "--sample", "-o", path := write("an archive", name))
    assert (done.exit_code, ".gz, .bz2 and .xz" in done.stderr, path.read_text()) == (2, True, "an archive")


@pytest.mark.skipif(sys.platform != "linux", reason="names streams as Linux does")
@pytest.mark.parametrize(
    ("name", "stream"), [("/dev/stdout", "stdout"), ("/dev/fd/1", "stdout"), ("/dev/stderr", "stderr")]
)
def test_a_log_behind_a_stream_is_added_to(write, name, stream):
    log = write("earlier\n", "log.txt")
    with log.open("a") as file:
        subprocess.run([*PROGRAM, "count", SAMPLE, "-o", name], check=True, **{stream: file})
    assert (log.read_text(), names_in(log.parent)) == ("earlier\n" + output("count", SAMPLE), ["log.txt"])


def test_a_closed_pipe_is_quiet_on_windows_too(monkeypatch):
    def closed_pipe(*arguments, **options):
        raise OSError(errno.EINVAL, os.strerror(errno.EINVAL))

    monkeypatch.setattr("ptb_args.api.questions.count", closed_pipe)
    monkeypatch.setattr("ptb_args.cli.app._drop_output", lambda: None)
    assert run("count", "--sample").exit_code == 1
    monkeypatch.setattr("ptb_args.cli.app.sys", type("Windows", (), {"platform": "win32"}))
    done = run("count", "--sample")
    assert (done.exit_code, done.stderr) == (0, "")
