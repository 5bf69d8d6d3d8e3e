"""What `extract_frames` returns."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from ptb_args.core.tables import Table


class Status(StrEnum):
    COMPULSORY = "compulsory"
    OPTIONAL = "optional"
    ADJUNCT = "adjunct"
    COANCHOR = "coanchor"
    AGENT = "agent"


class Voice(StrEnum):
    ACTIVE = "active"
    PASSIVE = "passive"


@dataclass(frozen=True, slots=True)
class Dependent:
    """Tokens count from 0. For a trace, `span` and `head` are those of the words it stands for, or None."""

    label: str
    status: Status
    function: str | None
    coanchors: tuple[str, ...]
    span: tuple[int, int] | None
    head: int | None
    via_trace: bool
    rule: str
    role: str | None = None  # ARG0 to ARG5, if roles were asked for.


@dataclass(frozen=True, slots=True)
class VerbFrames:
    """One occurrence of a verb, noun or adjective. It has several frames only if an argument is coordinated."""

    index: int
    form: str
    lemma: str
    voice: Voice
    frames: tuple[str, ...]
    dependents: tuple[Dependent, ...]
    coarse: str = ""  # Like the class, that of the first frame.
    class_: str = "none"
    subject: str = "NP"
    displaced: bool = False
    pos: str = "verb"


class Frames(Table[VerbFrames]):
    """A sentence's verbs: a list, whose `rows()` has one row for each dependent."""

    columns: tuple[str, ...] = (
        "id",
        "index",
        "verb",
        "frame",
        "label",
        "status",
        "function",
        "words",
        "via_trace",
        "rule",
    )
    has_roles = False

    def rows(self) -> list[dict[str, Any]]:
        rows = []
        with_pos = any(each.pos != "verb" for each in self)
        for verb in self:
            about = {"id": self.id, "index": verb.index, "verb": verb.lemma, "frame": " | ".join(verb.frames)}
            last = {"pos": verb.pos} if with_pos else {}
            rows += [about | self._columns(dependent) | last for dependent in verb.dependents] or [about | last]
        return rows

    def _columns(self, dependent: Dependent) -> dict[str, Any]:
        return {
            "label": dependent.label,
            "status": dependent.status.value,
            "function": dependent.function,
            "words": " ".join(self.tokens[slice(*dependent.span)]) if dependent.span else None,
            "via_trace": dependent.via_trace,
            "rule": dependent.rule,
        } | ({"role": dependent.role} if self.has_roles else {})
