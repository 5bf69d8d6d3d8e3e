"""Finds the tables and rule files that are installed beside our modules.

A compiled module cannot use its own `__file__` for that, as it does not know it until it has been imported.
"""

from pathlib import Path


def shipped(name: str) -> Path:
    """`name` is the path from `ptb_args`, such as `core/english/habits.tsv`."""
    return Path(__file__).parents[1] / name
