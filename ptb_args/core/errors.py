"""Our errors, and warnings about input."""

import warnings
from collections.abc import Callable, Sequence

Warn = Callable[[str], None]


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
    """What makes two warnings the same."""
    return getattr(message, "cause", message)
