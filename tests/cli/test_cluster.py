"""A real Dask scheduler and two workers, on loopback."""

import json
import socket
import subprocess
import sys
import time
from contextlib import ExitStack

import pytest
from distributed import Client
from helpers import PROGRAM, SAMPLE, output, process, run


def wait_until(condition):
    deadline = time.monotonic() + 120
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return found


@pytest.fixture
def cluster(tmp_path):
    def start(*arguments):
        command = [
            sys.executable,
            "-m",
            "dask",
            *arguments,
            "--host",
            "127.0.0.1",
            "--no-dashboard",
            "--dashboard-address",
            "127.0.0.1:0",
        ]
        child = stack.enter_context(subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.DEVNULL))
        stack.callback(child.kill)
        return child

    file = tmp_path / "scheduler.json"
    with ExitStack() as stack:
        start("scheduler", "--port", "0", "--scheduler-file", file)
        wait_until(lambda: file.exists() and file.read_text().endswith("}"))
        address = json.loads(file.read_text())["address"]
        workers = {
            name: start("worker", address, "--nthreads", "1", "--no-nanny", "--name", name) for name in ("one", "two")
        }
        client = stack.enter_context(Client(address, set_as_default=False))
        client.wait_for_workers(2, timeout=120)
        yield address, client, workers


def test_same_result_though_a_worker_dies(cluster, write):
    address, client, workers = cluster
    path = write(SAMPLE.read_bytes() * 150)
    assert process("lexicon", "--sample", "--scheduler", address).stdout.decode() == output("lexicon", "--sample")
    for name, where in (("here", []), ("there", ["--scheduler", address])):
        assert process("index", "--sample", *where, "-o", path.with_name(f"{name}.parquet")).returncode == 0
    assert path.with_name("here.parquet").read_bytes() == path.with_name("there.parquet").read_bytes()
    names = {worker: about["name"] for worker, about in client.scheduler_info()["workers"].items()}
    out = path.with_name("out.conllu")
    with subprocess.Popen([*PROGRAM, "deps", path, "--scheduler", address, "-o", out]) as child:
        busy = wait_until(lambda: [worker for worker, tasks in client.processing().items() if tasks])
        workers[names[busy[0]]].kill()
        assert child.wait(timeout=300) == 0
    assert out.read_text() == output("deps", path, "--jobs", 1)


def test_no_scheduler():
    done = process("deps", "--sample", "--scheduler", "nonsense://127.0.0.1:1")
    assert done.returncode == 1
    assert done.stderr.startswith(b"ptb-args: error: no Dask scheduler")
    assert done.stderr.count(b"\n") == 1


@pytest.mark.parametrize("listening", [False, True])
def test_a_port_without_a_scheduler(listening, monkeypatch):
    monkeypatch.setattr("ptb_args.core.workers._PATIENCE", 0.5)
    with socket.socket() as port:
        port.bind(("127.0.0.1", 0))
        if listening:
            port.listen()
        result = run("deps", "--sample", "--scheduler", f"tcp://127.0.0.1:{port.getsockname()[1]}")
    assert result.exit_code == 1
    assert "no Dask scheduler" in result.stderr


def test_parsing_on_a_cluster(cluster, write):
    pytest.importorskip("en_core_web_sm", reason="no en_core_web_sm, so parse --spacy was not tested on a cluster")
    arguments = ("parse", write("The keeper gave the owl a mouse. It slept.\n\n" * 1200, "a.txt"), "--spacy", "sm")
    assert process(*arguments, "--scheduler", cluster[0]).stdout.decode() == output(*arguments, "--jobs", 1)
