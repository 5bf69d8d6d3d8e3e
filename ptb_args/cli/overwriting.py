"""Keeps a run from reading its own output, and from writing over what it reads."""

import os
import re
import stat
from contextlib import suppress
from pathlib import Path

from ptb_args.errors import InputError
from ptb_args.inputs.content import Content
from ptb_args.inputs.reading import peek
from ptb_args.inputs.sources import Source

_MARKS = {"#": re.compile(r"\([A-Z][^\s()]*#"), ":head": re.compile(r"\([^\s()]+:head\s")}


def sources_beside(
    sources: list[Source], output: str | None, writes: Content | None, marks: str | None, reads: frozenset[Content]
) -> list[Source]:
    """The sources, with the run's own output skipped. `writes` is its kind, and `marks` what its trees are known by."""
    redirected = output in (None, "-")
    target = _identity(1 if redirected else output or "")
    if target is None:
        return sources
    kept = []
    for source in sources:
        is_target = _identity(0 if source.name == "<stdin>" else source.name) == target
        is_own = is_target and (source.in_folder if redirected else _is_own_output(source, writes, marks, reads))
        kept.append(source.skipped() if is_own else source)
    return kept


def _is_own_output(source: Source, writes: Content | None, marks: str | None, reads: frozenset[Content]) -> bool:
    start, content = peek(source) if source.name != "<stdin>" else ("", Content.TREES)
    if source.in_folder and content not in reads:
        return True
    if content is not writes:
        raise InputError(
            "-o names this input, which a result of another kind would replace; choose another name", source.name
        )
    # Unmarked trees in the folder are part of the corpus: skipping them and then writing here would lose them.
    found = {mark for mark, pattern in _MARKS.items() if pattern.search(start)}
    return source.in_folder and (marks is None or (marks in found if marks else "#" not in found))


def same_file(first: str, second: str) -> bool:
    return (identity := _identity(first)) is not None and identity == _identity(second)


def _identity(file: str | int) -> tuple[int, int] | None:
    """The same through any path or link. None for anything but an ordinary file."""
    with suppress(OSError, ValueError):
        status = os.fstat(file) if isinstance(file, int) else Path(file).stat()
        if stat.S_ISREG(status.st_mode):
            return status.st_dev, status.st_ino
    return None
