"""The command line. Options come in, a function of `api` is called, and messages go out.

`ptb-args count bank.mrg --by tense` reaches `count` in `questions.py`. `running.py` has made a `Run` of the input and
the options that all commands share. The command gives that run and its other options to `ptb_args.count`, as a program
would, and prints the table that comes back.
"""

from ptb_args.cli.app import main

__all__ = ["main"]
