"""Our errors, and warnings about input."""

import warnings
from collections.abc import Callable, Sequence

Warn = Callable[[str], None]
_MOST_REMEMBERED = 1000  # Warnings. A damaged corpus may give a different one for each sentence.


class InputError(ValueError):
    """Input that cannot be read. The message gives the place, the cause and the remedy."""

    def __init__(self, cause: str, file: str | None = None, line: int | None = None) -> None:
        super().__init__(cause, file, line)
        self.cause = cause
        self.file = file
        self.line = line

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line) if part is not None)
        return f"{place}: {self.cause}" if place else self.cause

    def at(self, file: str | None, line: int | None) -> "InputError":
        """This error with a place, unless it has one."""
        return self if self.file is not None else InputError(self.cause, file, line)


class Mistake(ValueError):
    """A condition or a pattern that is wrongly written. For a command it is bad usage."""

    @classmethod
    def at(cls, cause: str, text: str, place: int) -> "Mistake":
        """The message shows the text, with a mark under the place."""
        return cls(f"{cause}:\n  {' '.join(text.splitlines())}\n  {' ' * place}^")


def python_warning(message: str) -> None:
    warnings.warn(message, stacklevel=3)


def ignore(message: str) -> None:
    """Takes the place of a function that warns, where input is only looked at or is read a second time."""


def check_choice(name: str, value: object, choices: Sequence[str]) -> None:
    if value not in choices:
        raise ValueError(f"{name} must be one of {', '.join(choices)}, not {value!r}")


class Recurring(str):
    """A warning that holds for many sentences. It is given once, at the first place."""

    cause: str

    def at(self, place: str) -> "Recurring":
        placed = Recurring(f"{place}: {self}")
        placed.cause = str(self)
        return placed


def cause_of(message: str) -> str:
    """Two warnings are the same if this is."""
    return getattr(message, "cause", message)


def once(warn: Warn) -> Warn:
    """Returns a function that passes each warning on only the first time."""
    said: set[str] = set()

    def warn_once(message: str) -> None:
        cause = cause_of(message)
        if cause in said:
            return
        if len(said) < _MOST_REMEMBERED:
            said.add(cause)
        warn(message)

    return warn_once
