"""Warnings, notes and the progress bar."""

import sys
from typing import Any

from ptb_args.core.errors import cause_of

_MAX_REMEMBERED = 1000


class Messages:
    """Warnings, each said once, and a progress bar that appears on a terminal once the work proves long."""

    def __init__(self, quiet: bool) -> None:
        self._quiet = quiet
        self._said: set[str] = set()
        self._bar: Any = None

    def start(self, size: int | None) -> None:
        if size != 0 and not self._quiet and sys.stderr.isatty():
            from tqdm import tqdm

            self._bar = tqdm(total=size, unit="B", unit_scale=True, delay=1, leave=False)

    def note(self, message: str) -> None:
        self.warn(message, "note")

    def warn(self, message: str, kind: str = "warning") -> None:
        if self._quiet or cause_of(message) in self._said:
            return
        if len(self._said) < _MAX_REMEMBERED:
            self._said.add(cause_of(message))
        if self._bar is not None:
            self._bar.clear()
        print(f"ptb-args: {kind}: {message}", file=sys.stderr, flush=True)

    def progress(self, size: int) -> None:
        if self._bar is not None:
            self._bar.update(size)

    def close(self) -> None:
        if self._bar is not None:
            self._bar.close()
            self._bar = None
