"""Checks that the compiled build prints the same bytes as this checkout.

    PTB_ARGS_COMPILE=1 pip install --no-deps --target FOLDER .
    python scripts/same_builds.py FOLDER [INPUT...]

Each command runs on the sample and on each INPUT. The compiled build has two workers, so that its results are pickled
too.
"""

import argparse
import os
import subprocess
import sys
import tempfile
from pathlib import Path

CHECKOUT = Path(__file__).parents[1]
# Both builds read this copy, because an index records the folders that its input lay in.
SAMPLE = CHECKOUT / "data/sample.mrg"
COMMANDS = [
    "frames --roles --explain --pos verb,noun,adjective --format jsonl",
    "deps --explain --enhanced",
    "deps",
    "predpatt --resolve-all --use-traces --track-rule",
    "index",
]


def start(build: Path, arguments: list[str]) -> subprocess.Popen[bytes]:
    command = [sys.executable, "-P", "-m", "ptb_args", *arguments]
    return subprocess.Popen(command, env=os.environ | {"PYTHONPATH": str(build)}, stdout=subprocess.PIPE)


def are_the_same(compiled: Path, arguments: list[str]) -> bool:
    """A run that fails is never the same as another."""
    with tempfile.TemporaryDirectory() as folder:
        first, second = Path(folder, "plain"), Path(folder, "compiled")
        runs = [
            start(CHECKOUT, [*arguments, "--quiet", "--jobs", "1", "-o", str(first)]),
            start(compiled, [*arguments, "--quiet", "--jobs", "2", "-o", str(second)]),
        ]
        for run in runs:
            run.communicate()
        return not any(run.returncode for run in runs) and first.read_bytes() == second.read_bytes()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path, metavar="FOLDER")
    parser.add_argument("inputs", nargs="*", metavar="INPUT")
    options = parser.parse_args()
    if b"compiled" not in start(options.folder, ["--version"]).communicate()[0]:
        sys.exit(f"{options.folder} holds no compiled build")
    differing = []
    for source in [str(SAMPLE), *options.inputs]:
        for command in COMMANDS:
            if not are_the_same(options.folder, [*command.split(), source]):
                differing.append(f"the builds differ in: {command} {source}")
    sys.exit("\n".join(differing) or 0)


if __name__ == "__main__":
    main()
