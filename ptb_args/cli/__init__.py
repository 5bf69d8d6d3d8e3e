"""The command line. It holds no analysis, but only options, files, workers and printing.

Each command is a module. `ptb-args deps bank.mrg` reaches `deps.py`, which turns the options into a small task: a
function from one sentence to its text. `running.py` cuts the input into chunks, has workers run the task on them, and
writes the results in order. A command that counts makes a question instead, and `asking.py` puts that to a corpus or
an index.
"""

from ptb_args.cli.app import main

__all__ = ["main"]
