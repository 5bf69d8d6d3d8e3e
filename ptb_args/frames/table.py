"""Reads a tag table and looks phrases up in it. paper.rules describes the format."""

import re
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from functools import cache, lru_cache
from pathlib import Path

from ptb_args.english.verbs import Verb
from ptb_args.errors import InputError
from ptb_args.frames.conditions import CONDITION_NAMES, Condition, condition_named
from ptb_args.frames.results import Status
from ptb_args.inputs.decoding import read_text
from ptb_args.treebank.tree import Tree

BUILT_IN = ("paper", "refined", "collins")
_ROW = re.compile(
    r"(?P<pattern>\S+)(?:\s+if\s+(?P<conditions>\S+))?\s+(?P<status>\w+)(?:\s+(?P<function>[A-Za-z]\w*))?"
    r'(?P<word>\s+\+word)?(?:\s+"(?P<name>[^"]+)")?'
)
_STATUSES: dict[str, Status | None] = {**{status.value: status for status in Status}, "discard": None}


@dataclass(frozen=True, slots=True)
class Row:
    pattern: str
    conditions: tuple[Condition, ...]
    status: Status | None
    function: str | None
    takes_word: bool
    name: str
    # The sequence as frames print it: without the ignored tags, if they had to go.
    shown: str = ""


class TagTable:
    def __init__(self, text: str, name: str) -> None:
        self._source = (text, name)
        self.restores = False
        self._ignored: set[str] = set()
        self._rows: list[Row] = []
        for number, line in enumerate(text.splitlines(), 1):
            words = line.split()
            if words == ["restore"]:
                self.restores = True
            elif words and words[0] == "ignore":
                self._ignored.update(words[1:])
            elif words and words[0] == "include":
                if len(words) != 2 or words[1] not in BUILT_IN:
                    raise InputError(f"include takes one of {', '.join(BUILT_IN)}", name, number)
                self._rows += built_in_table(words[1])._rows
                self._ignored |= built_in_table(words[1])._ignored
            elif words and not words[0].startswith("#"):
                self._rows.append(_parse_row(line.strip(), name, number))
        if not self._rows:
            raise InputError("no rules in this file; write rows such as 'NP compulsory DirObj'", name)
        self._candidates = lru_cache(1 << 12)(self._find_candidates)

    def __reduce__(self) -> tuple[object, tuple[str, str]]:
        return parse_table, self._source

    def look_up(self, sequence: str, verb: Verb, position: int, filler: Tree) -> Row:
        *conditional, last = self._candidates(sequence)
        for row in conditional:
            for holds in row.conditions:
                if not holds(verb, position, filler):
                    break
            else:
                return row
        return last

    def _find_candidates(self, sequence: str) -> list[Row]:
        """The rows that fit a sequence, up to the first that asks for no context."""
        shown = sequence
        if not any(row.pattern == sequence for row in self._rows):
            category, *tags = sequence.split("-")
            shown = "-".join([category, *(tag for tag in tags if tag not in self._ignored)])
        rows = []
        for row in [*self._rows, Row("*", (), Status.ADJUNCT, None, False, "")]:
            if fnmatchcase(shown, row.pattern):
                name = row.name or (sequence if row.pattern == sequence else f"{sequence} (fall-back: {row.pattern})")
                rows.append(replace(row, name=name, shown=shown))
                if not row.conditions:
                    break
        return rows


@lru_cache(8)
def parse_table(text: str, name: str) -> TagTable:
    return TagTable(text, name)


@cache
def built_in_table(name: str) -> TagTable:
    return parse_table(read_text(Path(__file__).with_name(f"{name}.rules")), name)


def _parse_row(line: str, file: str, number: int) -> Row:
    match = _ROW.fullmatch(line)
    if not match:
        raise InputError('expected SEQUENCE [if CONDITION] STATUS [FUNCTION] [+word] ["name"]', file, number)
    if match["status"] not in _STATUSES:
        raise InputError(f"unknown status {match['status']!r}; use one of {', '.join(_STATUSES)}", file, number)
    status = _STATUSES[match["status"]]
    if match["function"] and status not in (Status.COMPULSORY, Status.OPTIONAL):
        raise InputError("only a compulsory or optional argument has a function; remove it", file, number)
    conditions = []
    for name in match["conditions"].split(",") if match["conditions"] else ():
        if (condition := condition_named(name)) is None:
            raise InputError(f"unknown condition {name!r}; use one of {', '.join(CONDITION_NAMES)}", file, number)
        conditions.append(condition)
    return Row(match["pattern"], tuple(conditions), status, match["function"], bool(match["word"]), match["name"] or "")
