"""A parse goes on where it stopped, and ends with the bytes of an unbroken run."""

import errno
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from helpers import PROGRAM, output, process, run
from hypothesis import given, settings
from hypothesis import strategies as st

from ptb_args.read.parsers import batching, journal
from ptb_args.read.parsers.spacy import SpacyParser

pytestmark = pytest.mark.usefixtures("nlp")
LINES = [f"Boat {n} gave the crew {n % 7} nets.\n\n" for n in range(12)]


class Study:
    """A text of six windows, and a count of those that reach the parser."""

    def __init__(self, folder, monkeypatch):
        self.text, self.out, self.part = (folder / name for name in ("a.txt", "a.conllu", "a.conllu.part"))
        self.text.write_text("".join(LINES))
        self.parsed, self.stop_after, parse = 0, None, SpacyParser.__call__

        def counted(parser, jobs):
            if self.parsed == self.stop_after:
                raise KeyboardInterrupt
            self.parsed += bool(jobs)
            return parse(parser, jobs)

        monkeypatch.setattr(batching, "_WINDOW", 50)
        monkeypatch.setattr(SpacyParser, "__call__", counted)

    def parse(self, *flags, stop_after=None, source=None):
        self.parsed, self.stop_after = 0, stop_after
        return run("parse", source or self.text, "--spacy", "sm", "--jobs", 1, "-o", self.out, *flags)

    def is_as_unbroken(self, *flags):
        self.stop_after = None
        whole = output("parse", self.text, "--spacy", "sm", "--jobs", 1, *flags)
        return self.out.read_text() == whole and not self.part.exists()


@pytest.fixture
def study(tmp_path, monkeypatch):
    return Study(tmp_path, monkeypatch)


def test_after_ctrl_c(study):
    stopped = study.parse(stop_after=4)
    assert (stopped.exit_code, "is kept in" in stopped.stderr, study.out.exists()) == (130, True, False)
    assert "unfinished parse" in run("lexicon", study.part).stderr
    assert ("going on" in study.parse().stderr, study.parsed) == (True, 2)
    assert study.is_as_unbroken()


def test_a_part_that_is_cut_or_damaged_anywhere(study):
    study.parse(stop_after=5)
    kept = study.part.read_bytes()

    @settings(max_examples=40)
    @given(st.integers(0, len(kept)), st.sampled_from([b"", b"\0" * 9, b"\xff" * 9]), st.booleans())
    def check(place, damage, has_rest):
        study.part.write_bytes(kept[:place] + damage + (kept[place + len(damage) :] if has_rest else b""))
        assert study.parse().exit_code == 0
        assert study.is_as_unbroken()

    check()


@pytest.mark.parametrize(("line", "parsed"), [(0, 6), (5, 4)])
def test_input_that_changed_is_parsed_anew(study, line, parsed):
    study.parse(stop_after=4)
    study.text.write_text("".join(LINES).replace(f"Boat {line} gave", f"Boat {line} sold"))
    assert ("anew" in study.parse().stderr, study.parsed) == (True, parsed)
    assert study.is_as_unbroken()


def test_input_that_became_shorter(study):
    study.parse(stop_after=5)
    study.text.write_text("".join(LINES[:4]))
    study.parse()
    assert study.is_as_unbroken()


@pytest.mark.parametrize("flags", [["--max-words", 4], ["--lines"], ["--verb", "give"]])
def test_other_options_start_anew(study, flags):
    study.parse(stop_after=4)
    assert ("anew" in study.parse(*flags).stderr, study.parsed) == (True, 6)
    assert study.is_as_unbroken(*flags)


def test_a_mistaken_command_leaves_the_finished_work(study):
    study.parse(stop_after=4)
    assert study.parse("--spacy", "no_such_model").exit_code == 1
    study.parse()
    assert study.parsed == 2


def test_after_a_full_disk(study, monkeypatch):
    write = journal.FileJournal._write

    def write_half(self, data):
        if study.parsed < 3:
            return write(self, data)
        write(self, data[: len(data) // 2])
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC), str(study.part))

    with monkeypatch.context() as patched:
        patched.setattr(journal.FileJournal, "_write", write_half)
        assert "No space left" in study.parse().stderr
    study.parse()
    assert study.parsed == 4
    assert study.is_as_unbroken()


def test_a_part_in_the_folder_of_the_input_is_not_read(study):
    study.parse(stop_after=4, source=study.text.parent)
    study.parse(source=study.text.parent)
    assert study.parsed == 2
    assert study.is_as_unbroken()


def test_a_users_own_file_of_that_name_is_not_lost(study):
    study.part.write_text("My notes.")
    assert study.parse(source=study.part).exit_code == 1
    study.parse()
    assert study.part.with_name("a.conllu.part~").read_text() == "My notes."


def test_a_damaged_last_row_is_found_before_anything_is_parsed(study, write):
    table = write("id,text\n" + "1,She left.\n" * 500 + '2,"She never\n', "a.csv")
    assert (study.parse(source=table).exit_code, study.parsed, study.part.exists()) == (1, 0, False)


@pytest.mark.skipif(sys.platform != "linux", reason="finds the workers in /proc")
@pytest.mark.parametrize("victim", ["the run", "a worker"])
def test_after_a_kill(write, victim):
    text = write("".join(f"Boat {n} gave the crew {n % 7} nets. " for n in range(6000)), "a.txt")
    out, part = text.with_name("a.conllu"), text.with_name("a.conllu.part")
    arguments = ["parse", text, "--spacy", "sm", "--jobs", "2", "-o", out]
    with subprocess.Popen([*PROGRAM, *arguments], stderr=subprocess.DEVNULL) as child:
        while child.poll() is None and not (part.exists() and part.stat().st_size > 20_000):
            time.sleep(0.01)
        child.send_signal(signal.SIGSTOP)
        assert b"another run" in process(*arguments).stderr
        workers = Path(f"/proc/{child.pid}/task/{child.pid}/children").read_text().split()
        os.kill(child.pid if victim == "the run" else int(workers[-1]), signal.SIGKILL)
        child.send_signal(signal.SIGCONT)
    assert child.returncode != 0
    assert b"going on" in process(*arguments).stderr
    assert sorted(each.name for each in text.parent.iterdir()) == ["a.conllu", "a.txt"]
    assert out.read_text() == output("parse", text, "--spacy", "sm", "--jobs", 1)
