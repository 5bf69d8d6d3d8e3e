"""What `valency` returns: the entries as rows, as JSON, and as a dictionary to read."""

import json
from dataclasses import asdict, replace
from itertools import groupby
from typing import Any

from ptb_args.core.errors import InputError
from ptb_args.core.tables import Row, RowTable, aligned
from ptb_args.query.valency.entries import PatternEntry, RoleEntry, SenseEntry
from ptb_args.query.valency.patterns import ENOUGH, RARE

VERSION = 1
_ROLE_TYPES: dict[str, type] = dict.fromkeys(["lemma", "sense"], str) | {"count": int}
_ROLE_TYPES |= dict.fromkeys(["role", "thematic", "status"], str) | dict.fromkeys(["share", "low", "high"], float)
_ROLE_TYPES |= dict.fromkeys(["forms", "fillers"], str)
_PATTERN_TYPES = {"lemma": str, "sense": str, "pattern": str, "count": int, "share": float, "example": str}
RARE_SENSE = 0.005  # Of its verb's occurrences. A verb has many more senses than a sense has patterns.
_MOST_SHOWN = 20  # Entries, where a program or a notebook shows the whole.


class Valency:
    """A dictionary with an entry for each sense of each verb. `str` gives the text that the command prints."""

    def __init__(self, entries: list[SenseEntry], by: str | None = None, min_count: int | None = None) -> None:
        self._entries, self._by, self._min_count = entries, by, min_count

    def __len__(self) -> int:
        return len(self._kept())

    def _kept(self) -> list[SenseEntry]:
        """Returns the entries without the senses, roles and patterns that were seen less than `min_count` times."""
        least = self._min_count or 1
        return [
            replace(
                entry,
                roles=[each for each in entry.roles if each.count >= least],
                patterns=[each for each in entry.patterns if each.count >= least],
            )
            for entry in self._entries
            if entry.count >= least
        ]

    def rows(self, patterns: bool = False) -> RowTable:
        """A row for each role of each sense, or for each pattern."""
        types = ({"group": str} if self._by else {}) | (_PATTERN_TYPES if patterns else _ROLE_TYPES)
        cells = (row for entry in self._kept() for row in (_pattern_rows if patterns else _role_rows)(entry))
        return RowTable(({name: row[name] for name in types} for row in cells), types, types=types)

    def to_pandas(self, patterns: bool = False) -> Any:
        return self.rows(patterns).to_pandas()

    def to_json(self) -> str:
        """The whole dictionary, which `Valency.from_json` reads again."""
        entries = list(map(asdict, self._kept()))
        return json.dumps({"version": VERSION, "by": self._by, "entries": entries}, ensure_ascii=False)

    @classmethod
    def from_json(cls, text: str) -> "Valency":
        try:
            saved = json.loads(text)
            if saved["version"] != VERSION:
                raise InputError(f"valency version {saved['version']!r} is unknown to this release; upgrade ptb-args")
            return cls(list(map(_entry_from, saved["entries"])), saved["by"])
        except InputError:
            raise
        except (ValueError, KeyError, TypeError):
            raise InputError("this is not the JSON of `ptb-args valency`, or it is damaged") from None

    # To read

    def __str__(self) -> str:
        verbs = groupby(self._entries, lambda entry: (entry.group, entry.lemma))
        return "\n".join(self._verb_text(list(entries)) for _, entries in verbs)

    def __repr__(self) -> str:
        first = str(Valency(self._entries[:_MOST_SHOWN], self._by, self._min_count)) or "(nothing)"
        return first + (f"\n({len(self._entries) - _MOST_SHOWN:,} more senses)" if self._entries[_MOST_SHOWN:] else "")

    def _is_shown(self, count: int, total: int, rare: float = RARE) -> bool:
        return count >= self._min_count if self._min_count is not None else is_trusted(count, total, rare)

    def _verb_text(self, entries: list[SenseEntry]) -> str:
        total = sum(entry.count for entry in entries)
        hidden = [entry for entry in entries if not self._is_shown(entry.count, total, RARE_SENSE)]
        texts = [self._sense_text(entry) for entry in entries if entry not in hidden]
        if hidden:
            texts.append(f"{self._heading(entries[0], entries[0].lemma)}: {_hidden('sense', hidden, total)}\n")
        return "\n".join(texts)

    def _heading(self, entry: SenseEntry, name: str) -> str:
        return f"{name} [{self._by}={entry.group}]" if self._by else name

    def _sense_text(self, entry: SenseEntry) -> str:
        is_own = entry.sense.startswith((f"{entry.lemma}.", f"{entry.lemma}_"))
        name = entry.sense if is_own else f"{entry.lemma}: {entry.sense or 'no sense in PropBank'}"
        links = "; ".join(filter(None, [", ".join(entry.verbnet), ", ".join(entry.framenet)]))
        lines = [f"{self._heading(entry, name)} ({entry.count:,})  {links}"]
        roles = [self._role_cells(each) for each in entry.roles if self._is_shown(each.count, entry.count)]
        if roles:
            columns = ("role", "thematic", "status", "share", "forms", "fillers")
            table = aligned(columns, roles, "plain", [name == "share" for name in columns])
            lines += [f"  {line}" for line in table.splitlines()]
        shown = [each for each in entry.patterns if self._is_shown(each.count, entry.count)]
        width = max((len(each.pattern) for each in shown), default=0)
        lines += [f"  {each.count:>6,}  {each.pattern:{width}}  {each.example}" for each in shown]
        if hidden := entry.patterns[len(shown) :]:
            lines.append(f"          {_hidden('pattern', hidden, entry.count)}")
        return "".join(f"{line.rstrip()}\n" for line in lines)

    def _role_cells(self, role: RoleEntry) -> list[str]:
        forms = [form for form, count in role.forms.items() if self._is_shown(count, role.count)] or [*role.forms][:1]
        share = "" if role.share is None else f"{role.share:.0%}"
        return [role.role, role.thematic, role.status, share, ", ".join(forms), ", ".join(role.fillers)]


def is_trusted(count: int, total: int, rare: float = RARE) -> bool:
    """Whether something was seen too often to be put down to a parser's errors."""
    return count >= rare * total and (count > 1 or total < ENOUGH)


def _hidden(what: str, hidden: list[SenseEntry] | list[PatternEntry], total: int) -> str:
    count = sum(each.count for each in hidden)
    return f"({len(hidden)} rare {what}{'s' * (len(hidden) > 1)} hidden, with {count:,} of {total:,} occurrences)"


def _role_rows(entry: SenseEntry) -> list[Row]:
    return [
        vars(role) | vars(entry) | {"forms": ", ".join(role.forms), "fillers": ", ".join(role.fillers)}
        for role in entry.roles
    ]


def _pattern_rows(entry: SenseEntry) -> list[Row]:
    return [vars(entry) | vars(pattern) for pattern in entry.patterns]


def _entry_from(saved: dict[str, Any]) -> SenseEntry:
    roles = [RoleEntry(**each) for each in saved["roles"]]
    return replace(SenseEntry(**saved), roles=roles, patterns=[PatternEntry(**each) for each in saved["patterns"]])
