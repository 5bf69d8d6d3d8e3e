"""Reads a tag table and looks phrases up in it. paper.rules describes the format."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from functools import cache, lru_cache

from ptb_args.analyse.frames.coanchors import is_particle, prepositions
from ptb_args.analyse.frames.results import Status
from ptb_args.core.english.phrases import Predicator, first_verb_tag
from ptb_args.core.errors import InputError
from ptb_args.core.limits import NEXT_FEW
from ptb_args.core.release import shipped
from ptb_args.core.treebank.labels import PUNCTUATION
from ptb_args.core.treebank.tree import Tree
from ptb_args.read.inputs.decoding import read_text

# The contexts that a row of a tag table can ask for.

# The verb, the phrase's position among its siblings, and the phrase or the antecedent of its trace.
Condition = Callable[[Predicator, int, Tree], bool]


def after_comma(verb: Predicator, position: int, filler: Tree) -> bool:
    """They left , *with regret*."""
    return position > 0 and verb.siblings[position - 1].cat == ","


def after_predicative(verb: Predicator, position: int, filler: Tree) -> bool:
    """It is small *by our standards*."""
    return position > 0 and "PRD" in verb.siblings[position - 1].label.tags


def before_object(verb: Predicator, position: int, filler: Tree) -> bool:
    """She gave *the owl* a mouse."""
    for sibling in verb.siblings[position + 1 : position + 5]:
        label = sibling.label
        if label.sequence in ("NP", "NP-TTL") or (label.tags == ("NOM",) and verb.lemma != "be"):
            # An indexed phrase after its own trace has only been moved to the right.
            return filler is not sibling
        if sibling.cat == "CC" or (sibling.cat in PUNCTUATION and sibling.cat != "``"):
            break
    return False


def logical_subject(verb: Predicator, position: int, filler: Tree) -> bool:
    """It was fed *by (NP-LGS Ann)*."""
    nodes = [filler, *filler.children[:NEXT_FEW]]
    if filler.children and filler.children[0].cat == "PP":
        nodes += filler.children[0].children[:NEXT_FEW]
    return any("LGS" in node.label.tags for node in nodes)


def nonfinite(verb: Predicator, position: int, filler: Tree) -> bool:
    """She wants *to row*; she found *it unsafe*. A moved or coordinated clause is a quotation."""
    in_place = verb.siblings[position].start < verb.siblings[position].end
    tag = first_verb_tag(filler)
    small = not tag and any("PRD" in child.label.tags for child in filler.children)
    return in_place and "IMP" not in filler.label.tags and (small or tag in ("TO", "VB", "VBG", "VBN"))


_CONDITIONS: dict[str, Condition] = {
    "after-comma": after_comma,
    "after-predicative": after_predicative,
    "before-object": before_object,
    "logical-subject": logical_subject,
    "nonfinite": nonfinite,
    "particle": lambda verb, position, filler: is_particle(filler),
    "passive": lambda verb, position, filler: verb.passive,
}
CONDITION_NAMES = (*_CONDITIONS, "preposition=WORD")


def condition_named(name: str) -> Condition | None:
    key, _, word = name.partition("=")
    if key == "preposition" and word:
        wanted = [word.replace("_", " ").lower()]
        return lambda verb, position, filler: prepositions(filler)[:1] == wanted
    return _CONDITIONS.get(name)


BUILT_IN = ("paper", "refined", "collins")
_WORD = re.compile(r'"[^"]+"|\S+')
_FORM = 'a row is SEQUENCE [if CONDITION] STATUS [FUNCTION] [+word] ["name"]'
_STATUSES: dict[str, Status | None] = {**{status.value: status for status in Status}, "discard": None}


@dataclass(frozen=True, slots=True)
class TagRule:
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
        self.warnings: list[str] = []
        self._ignored: set[str] = set()
        self._rows: list[TagRule] = []
        for number, line in enumerate(text.splitlines(), 1):
            words = line.split()
            if words == ["restore"]:
                self.restores = True
            elif words and words[0] == "ignore":
                self._ignored.update(words[1:])
            elif words and words[0] == "include":
                if len(words) != 2 or words[1] not in BUILT_IN:
                    raise InputError(
                        f"include takes one of {', '.join(BUILT_IN)}, not {' '.join(words[1:])!r}", name, number
                    )
                self._rows += built_in_table(words[1])._rows
                self._ignored |= built_in_table(words[1])._ignored
            elif words and not words[0].startswith("#"):
                row = _parse_row(line.strip(), name, number)
                if hider := self._hider(row):
                    self.warnings.append(
                        f"{name}:{number}: this row can never fire, as the earlier row {hider.pattern} always fits "
                        "first; move it up, above any include"
                    )
                self._rows.append(row)
        if not self._rows:
            raise InputError("no rules in this file; write rows such as 'NP compulsory DirObj'", name)
        self._candidates = lru_cache(1 << 12)(self._find_candidates)

    def _hider(self, row: TagRule) -> TagRule | None:
        return next(
            (each for each in self._rows if not each.conditions and fnmatchcase(row.pattern, each.pattern)), None
        )

    def __reduce__(self) -> tuple[object, tuple[str, str]]:
        return parse_table, self._source

    def look_up(self, sequence: str, verb: Predicator, position: int, filler: Tree) -> TagRule:
        for row in self._candidates(sequence):
            for holds in row.conditions:
                if not holds(verb, position, filler):
                    break
            else:
                break
        return row

    def _find_candidates(self, sequence: str) -> list[TagRule]:
        """The rows that fit a sequence, up to the first that asks for no context."""
        shown = sequence
        if not any(row.pattern == sequence for row in self._rows):
            category, *tags = sequence.split("-")
            shown = "-".join([category, *(tag for tag in tags if tag not in self._ignored)])
        rows = []
        for row in [*self._rows, TagRule("*", (), Status.ADJUNCT, None, False, "")]:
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
    return parse_table(read_text(shipped(f"analyse/frames/{name}.rules")), name)


def _parse_row(line: str, file: str, number: int) -> TagRule:
    pattern, *words = _WORD.findall(line)
    conditions = []
    if len(words) > 1 and words[0] == "if":
        for name in words[1].split(","):
            if (condition := condition_named(name)) is None:
                raise InputError(f"unknown condition {name!r}; use one of {', '.join(CONDITION_NAMES)}", file, number)
            conditions.append(condition)
        del words[:2]
    if not words:
        raise InputError(f"no status after {line.split()[-1]!r}; {_FORM}", file, number)
    if words[0] not in _STATUSES:
        raise InputError(f"unknown status {words[0]!r}; use one of {', '.join(_STATUSES)}", file, number)
    status = _STATUSES[words.pop(0)]
    function, takes_word, title = (
        words.pop(0) if words and re.fullmatch(form, words[0]) else "" for form in (r"[A-Za-z]\w*", r"\+word", r'".+"')
    )
    if words:
        raise InputError(f"unexpected {words[0]!r}; {_FORM}", file, number)
    if function and status not in (Status.COMPULSORY, Status.OPTIONAL):
        raise InputError(f"only a compulsory or optional argument has a function; remove {function!r}", file, number)
    return TagRule(pattern, tuple(conditions), status, function or None, bool(takes_word), title[1:-1])
