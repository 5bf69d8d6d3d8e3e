"""Files, workers and ways of ending, mostly on real processes."""

import os
import pty
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest
from helpers import COMMANDS, PROGRAM, SAMPLE, heed_signals, output, process, run

from ptb_args import __version__
from ptb_args.api import running
from ptb_args.core import workers
from ptb_args.core.workers import map_in_order

TEXT = SAMPLE.read_bytes()
linux = pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full, rlimits and process groups")


@pytest.mark.parametrize("command", [*COMMANDS, "merge"])
def test_help_has_an_example(command):
    assert f"\n    ptb-args {command} " in output(command, "--help")


def test_help_imports_nothing_heavy():
    done = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "ptb_args", "--help"], capture_output=True, text=True, check=True
    )
    imported = {line.split("|")[-1].strip() for line in done.stderr.splitlines()}
    assert "click" in imported
    assert not imported & {"nltk", "numpy", "networkx"}


def test_version():
    build = " (compiled)" if os.environ.get("EXPECT_COMPILED") else ""
    assert output("--version") == f"ptb-args {__version__}{build}\n"


@pytest.mark.parametrize(
    "arguments",
    [
        "lexicon",
        "lexicon x --sample",
        "deps --sample --jobs 0",
        "deps --sample --encoding hex",
        "compare --sample --tablefmt fancy",
        "parse",
    ],
)
def test_bad_usage(arguments):
    assert run(*arguments.split()).exit_code == 2


@pytest.mark.filterwarnings("ignore:.*fork")
@pytest.mark.parametrize("command", COMMANDS)
def test_same_bytes_for_any_jobs(write, monkeypatch, command):
    path = write(TEXT + b"(())\n(S (NN bad)\n" + TEXT)
    alone = run(command, path, "--skip-bad", "--jobs", 1)
    monkeypatch.setattr(running, "CHUNK", 3000)
    shared = run(command, path, "--skip-bad", "--jobs", 2)
    assert (shared.exit_code, shared.stdout, shared.stderr) == (0, alone.stdout, alone.stderr)


@pytest.mark.filterwarnings("ignore:.*fork")
def test_work_in_flight_is_bounded():
    items = iter(range(1000))
    results = map_in_order(abs, items, 2, None)
    assert next(results) == 0
    results.close()
    assert next(items) < 10


DIES_WHILE_SENDING = """
import multiprocessing, os, struct
from ptb_args.core.workers import map_in_order

def send_half(pipe, message):
    os.write(pipe.fileno(), struct.pack("!i", len(message)) + message[:10])
    os._exit(1)

def work(number):
    multiprocessing.connection.Connection._send_bytes = send_half

if __name__ == "__main__":
    list(map_in_order(work, [1], 2, None))
"""


@pytest.mark.skipif(sys.platform == "win32", reason="writes to a pipe of Unix")
def test_a_worker_that_dies_while_it_sends_a_result_ends_the_run(write):
    done = subprocess.run([sys.executable, write(DIES_WHILE_SENDING, "a.py")], capture_output=True, timeout=120)
    assert b"a worker died" in done.stderr


def test_workers_start_only_for_large_input(write, monkeypatch):
    asked = []
    monkeypatch.setattr(running, "LARGE", len(TEXT) * 2)
    monkeypatch.setattr(
        running, "map_in_order", lambda work, chunks, jobs, _: asked.append(jobs) or map_in_order(work, chunks, 1, None)
    )
    output("heads", write(TEXT))
    output("heads", write(TEXT * 3))
    assert asked == [1, workers.all_cores()]


def test_quiet():
    assert run("deps", "-", "--quiet", input="(())").stderr == ""


def test_output_is_utf8_whatever_the_locale():
    assert (
        "Zoë".encode()
        in process(
            "deps", "-", input="(NP (NN Zoë))".encode(), env=os.environ | {"PYTHONIOENCODING": "ascii", "LC_ALL": "C"}
        ).stdout
    )


def test_a_bad_tree_leaves_the_old_file(write, tmp_path):
    old = write("old", "out.txt")
    assert run("deps", write(TEXT + b"(S (NN"), "-o", old).exit_code == 1
    assert old.read_text() == "old"
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a.mrg", "out.txt"]


def test_a_file_can_replace_its_own_input(write):
    path = write(TEXT)
    path.chmod(0o640)
    output("augment", path, "-o", path)
    assert path.read_text() == output("augment", "--sample")
    assert path.stat().st_mode & 0o777 == 0o640


def test_output_folder_is_missing(tmp_path):
    result = run("deps", "--sample", "-o", tmp_path / "none" / "out")
    assert result.exit_code == 1
    assert "cannot write" in result.stderr


@linux
def test_a_full_disk(write, tmp_path):
    import resource

    old = write("old", "out.txt")
    done = process(
        "deps",
        "--sample",
        "-o",
        old,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000)),
        env=os.environ | {"PYTHONDONTWRITEBYTECODE": "1"},
    )
    assert (done.returncode, old.read_text(), list(tmp_path.iterdir())) == (1, "old", [old])
    assert done.stderr.startswith(b"ptb-args: error: cannot write")
    with Path("/dev/full").open("wb") as full:
        done = subprocess.run([*PROGRAM, "deps", "--sample"], stdout=full, stderr=subprocess.PIPE)
    assert (done.returncode, done.stderr.count(b"\n")) == (1, 1)


def test_a_closed_pipe_is_quiet(write):
    with subprocess.Popen(
        [*PROGRAM, "heads", write(TEXT * 60), "--jobs", "2"], stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as child:
        child.stdout.read(10)
        child.stdout.close()
        assert (child.stderr.read(), child.wait()) == (b"", 0)


@linux
@pytest.mark.parametrize(
    ("sign", "send"),
    [(signal.SIGINT, os.killpg), (signal.SIGTERM, os.kill), (signal.SIGHUP, os.killpg), (signal.SIGKILL, os.kill)],
)
def test_stopping_leaves_the_old_file_and_no_worker(write, tmp_path, sign, send):
    old = write("old", "out.txt")
    command = [*PROGRAM, "heads", "-", "--jobs", "2", "-o", old]
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stderr=subprocess.PIPE, start_new_session=True, preexec_fn=heed_signals
    ) as child:
        # The pipe holds little, so by the end of this write the workers have had several chunks.
        child.stdin.write(TEXT * 250)
        send(child.pid, sign)
        # Standard error closes only when every worker has gone.
        said = child.communicate(timeout=60)[1]
    assert old.read_text() == "old"
    if sign != signal.SIGKILL:
        assert (child.returncode, said, list(tmp_path.iterdir())) == (130, b"ptb-args: error: interrupted\n", [old])


@linux
def test_progress_shows_on_a_terminal():
    import fcntl
    import struct
    import termios

    screen, terminal = pty.openpty()
    fcntl.ioctl(terminal, termios.TIOCSWINSZ, struct.pack("4H", 24, 80, 0, 0))
    with subprocess.Popen(
        [*PROGRAM, "heads", "-", "--jobs", "1"], stdin=subprocess.PIPE, stdout=subprocess.DEVNULL, stderr=terminal
    ) as child:
        child.stdin.write(TEXT * 10)
        time.sleep(1.2)  # The bar waits a second, so that short work has none.
        child.communicate(TEXT * 30)
    os.close(terminal)
    assert b"B/s" in os.read(screen, 10_000)
