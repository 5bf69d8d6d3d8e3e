"""Chooses sentences by their metadata, and says what is wrong with a choice that cannot be met."""

import re
from collections.abc import Collection, Iterable, Mapping
from difflib import get_close_matches

from ptb_args.core.errors import InputError, Warn
from ptb_args.read.inputs.record import ONLY_VERBS, only_verbs
from ptb_args.read.inputs.where import COMPARISONS, NUMBER, Condition, Key, Meta, metadata_test

MOST_LISTED = 30  # Keys or values, in a message.
MOST_KEYS = 10_000  # More can only come from damaged input, and would fill the memory.


class Sieve:
    """Passes the sentences that meet the conditions, and notices a key or a value that none has.

    `keys` are further ones that a question needs, and `columns` the names that the user may have meant instead.
    `verbs` are given by what counts verbs: those that were asked for, or none for all.
    """

    def __init__(
        self,
        where: Collection[Condition],
        keys: Iterable[str] = (),
        verbs: Collection[str] | None = None,
        columns: Collection[str] = (),
    ) -> None:
        self._where, self._test = where, metadata_test(where)
        self._verbs, self._columns = verbs, columns
        self._needed = [*(each.key for each in where), *keys]
        self._limits: set[str] = set()
        self._seen: dict[str, None] = {}
        self._values: dict[str, dict[str, None]] = {each.key: {} for each in where}
        self._wanted = {(each.key, each.value) for each in where}
        self._compared = {each.key for each in where if each.sign in COMPARISONS}
        self._with_numbers: set[str] = set()

    def passes(self, meta: Mapping[str, str]) -> bool:
        if ONLY_VERBS in meta:
            self._limits.add(meta[ONLY_VERBS])
        if self._needed and len(self._seen) < MOST_KEYS:
            self.notice(meta)
        if not self._where:
            return True
        row: dict[Key, str | None] = {}
        for key, values in self._values.items():
            value = row[Meta(key)] = meta.get(key)
            if value is not None and (len(values) < MOST_LISTED or (key, value) in self._wanted):
                values[value] = None
            if value is not None and key in self._compared and re.fullmatch(NUMBER, value):
                self._with_numbers.add(key)
        return self._test.holds(row)

    def notice(self, keys: Iterable[str]) -> None:
        self._seen.update(dict.fromkeys(keys))

    def check(self, warn: Warn) -> None:
        """To be called once all sentences were seen. An unknown key is an error, and all else a warning."""
        asked = {verb.partition(" ")[0] for verb in self._verbs or ()}
        for limit in sorted(self._limits):
            if self._verbs is not None and not (asked and asked <= only_verbs(limit)):
                warn(
                    f"the input comes from `parse --verb {limit}`, so other verbs are left out; parse it all for those"
                )
        for key in self._needed:
            if key not in self._seen:
                raise unknown_key(key, self._seen, self._columns)
        for key, sign, value in sorted(self._where):
            values = self._values[key]
            seen = f"the values seen include: {', '.join(sorted(values)[:MOST_LISTED])}"
            if sign in COMPARISONS and key not in self._with_numbers:
                warn(f"no sentence has a number under {key}; {seen}")
            elif sign not in COMPARISONS and value and value not in values:
                warn(f"no sentence has {key}={value}; {seen}")


def unknown_key(key: str, seen: Collection[str], columns: Collection[str]) -> InputError:
    lacking = f"no sentence has the metadata key {key!r}" + (", and no column has that name" if columns else "")
    listed = ", ".join(list(seen)[:MOST_LISTED]) or "none"
    return InputError(f"{lacking}; {nearest(key, [*columns, *seen])}the keys seen are: {listed}")


def nearest(name: str, known: Iterable[str]) -> str:
    """The start of a hint, or nothing if no name is near."""
    close = get_close_matches(name.lower(), list(dict.fromkeys(each for each in known if each != name)))
    return f"did you mean {' or '.join(close)}? " if close else ""
