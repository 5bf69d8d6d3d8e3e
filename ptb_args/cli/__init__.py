"""The command line: options, files, workers and printing."""

from ptb_args.cli.app import main

__all__ = ["main"]
