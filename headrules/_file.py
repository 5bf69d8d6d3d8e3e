"""Reading rule files."""

import re
from functools import cache
from os import PathLike
from pathlib import Path

from headrules._coordination import ADJUSTMENTS
from headrules._rules import HeadRules, Search

BUILT_IN = ("default", "collins", "content")
_SEARCH = re.compile(r"([LR][*!]?)(?::(?:\s+(.*))?)?")


class RuleFileError(ValueError):
    """A rule file cannot be used. The message names the file and line."""


def load_rules(source: str | PathLike[str] = "default") -> HeadRules:
    """The rules `default`, `collins` or `content`, or those in a file."""
    if source in BUILT_IN:
        return _built_in(str(source))
    try:
        data = Path(source).read_bytes()
        text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except OSError as error:
        raise RuleFileError(
            f"{source}: {error.strerror}; give a rule file, 'default', 'collins' or 'content'"
        ) from None
    except UnicodeError:
        raise RuleFileError(f"{source}: not UTF-8 text; save the rule file as UTF-8") from None
    return parse_rules(text, str(source))


@cache
def _built_in(name: str) -> HeadRules:
    return load_rules(Path(__file__).with_name(f"{name}.rules"))


def parse_rules(text: str, name: str = "<rules>") -> HeadRules:
    """The rules in the text of a rule file. `name` is for error messages."""
    table: dict[str, list[Search]] = {}
    avoid: frozenset[str] | None = None
    coordination = None
    included = HeadRules({}, frozenset(), "previous-child")
    for number, line in enumerate(text.splitlines(), 1):
        words = line.split()
        if not words or words[0].startswith("#"):
            continue
        key, rest = words[0], " ".join(words[1:])
        if key == "avoid:":
            avoid = frozenset(words[1:])
        elif key == "include":
            if rest not in BUILT_IN:
                raise RuleFileError(f"{name}:{number}: include takes one of {', '.join(BUILT_IN)}, not {rest!r}")
            included = _built_in(rest)
            for parent, own in included._table.items():
                table.setdefault(parent, []).extend(own)
        elif key == "coordination:":
            if rest not in ADJUSTMENTS:
                raise RuleFileError(
                    f"{name}:{number}: coordination must be one of {', '.join(ADJUSTMENTS)}, not {rest!r}"
                )
            coordination = rest
        else:
            searches = [_search(step.strip(), f"{name}:{number}") for step in rest.split(";")]
            for parent in key.split(","):
                table.setdefault(parent, []).extend(searches)
    if not table:
        raise RuleFileError(f"{name}: no rules in this file; write lines such as 'VP L: VBD VBZ VP'")
    return HeadRules(table, included._avoid if avoid is None else avoid, coordination or included._coordination)


def _search(step: str, place: str) -> Search:
    match = _SEARCH.fullmatch(step)
    if not match:
        raise RuleFileError(f"{place}: expected a direction (L or R) at {step!r}; write 'VP L: VBD VBZ VP'")
    return Search(match[1], tuple((match[2] or "").split()))
