"""Chooses sentences by their metadata, and says what is wrong with a choice that cannot be met."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from difflib import get_close_matches

from ptb_args.core.errors import InputError, Warn
from ptb_args.read.inputs.record import NUMBER, ONLY_VERBS, number_in, only_verbs
from ptb_args.read.inputs.where import COMPARISONS, Condition, Key, Matches, Meta, Test, metadata_test, test_of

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
        # The conditions whose value has not been seen yet, each with its test.
        self._unmet = {each: sought_by(each) for each in where if each.value or each.sign in COMPARISONS}
        self._compared = {each.key for each in where if each.sign in COMPARISONS}
        self.without_number: Counter[str] = Counter()  # For each compared key, the sentences whose value is no number.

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
            if value is not None and len(values) < MOST_LISTED:
                values[value] = None
            if value is not None and key in self._compared and number_in(value) is None:
                self.without_number[key] += 1
        if self._unmet:
            self._unmet = {each: test for each, test in self._unmet.items() if not test.holds(row)}
        return self._test.holds(row)

    def notice(self, keys: Iterable[str]) -> None:
        self._seen.update(dict.fromkeys(keys))

    def check(self, warn: Warn) -> None:
        """Call this once all sentences were seen. An unknown key is an error, and all else a warning."""
        asked = {verb.partition(" ")[0] for verb in self._verbs or ()}
        for limit in sorted(self._limits):
            if self._verbs is not None and not (asked and asked <= only_verbs(limit)):
                warn(
                    f"the input comes from `parse --verb {limit}`, so other verbs are left out; parse it all for those"
                )
        for key in self._needed:
            if key not in self._seen:
                raise unknown_key(key, self._seen, self._columns)
        for condition in sorted(self._unmet):
            key, sign, value = condition
            lacking = f"a number under {key}" if sign in COMPARISONS else f"{key}={value}"
            warn(f"no sentence has {lacking}; the values seen include: {', '.join(sorted(self._values[key]))}")
        without_any = {each.key for each in self._unmet if each.sign in COMPARISONS}
        for key, count in sorted((+self.without_number).items()):
            if key not in without_any:
                warn(f"{count:,} sentence(s) have a value under {key} that is no number, and are left out")


def sought_by(condition: Condition) -> Test:
    """Returns the test of the values that a condition on metadata is about: numbers, or its own value."""
    key = Meta(condition.key)
    return Matches(key, NUMBER) if condition.sign in COMPARISONS else test_of(key, "=", [condition.value])


def advice_on(condition: Condition, values: Collection[str], between: str) -> str:
    """Returns a hint for a value that never occurs. `between` is what joins two conditions where this one stands."""
    several = [each.strip() for each in re.split(r"[,|]", condition.value)]
    if len(several) > 1 and all(several):
        return "for several values, write " + between.join(str(condition._replace(value=each)) for each in several)
    close = get_close_matches(condition.value.lower(), values)
    if close:
        return f"did you mean {' or '.join(close)}?"
    return f"the values seen include: {', '.join(filter(None, sorted(values)[:MOST_LISTED])) or 'none'}"


def unknown_key(key: str, seen: Collection[str], columns: Collection[str]) -> InputError:
    lacking = f"no sentence has the metadata key {key!r}" + (", and no column has that name" if columns else "")
    listed = ", ".join(list(seen)[:MOST_LISTED]) or "none"
    return InputError(f"{lacking}; {nearest(key, [*columns, *seen])}the keys seen are: {listed}")


def nearest(name: str, known: Iterable[str]) -> str:
    """The start of a hint, or nothing if no name is near."""
    close = get_close_matches(name.lower(), list(dict.fromkeys(each for each in known if each != name)))
    return f"did you mean {' or '.join(close)}? " if close else ""
