"""What is known of a sentence beside its words, and the choice of sentences by that."""

import re
from collections.abc import Iterable, Iterator, Mapping
from unicodedata import normalize

from ptb_args.errors import InputError, Warn
from ptb_args.inputs.record import Piece

_COMMENT = re.compile(
    r"^#[ \t]*([^=\n]*?)[ \t]*=[ \t]*(.*?)[ \t]*$|^#[ \t]*(sent_id|text|newdoc)(?:[ \t]+(.*\S)|$)", re.M
)
_LASTING = "meta::"
ONLY_VERBS = "only_verbs"  # `parse --verb` says under this key that it left other sentences out.
_MOST_LISTED = 30


def composed(value: str) -> str:
    """An accent may be typed in two ways, which must not make two groups."""
    return normalize("NFC", value)


def comments_of(text: str) -> dict[str, str]:
    found: dict[str, str] = {}
    for key, value, bare_key, bare_value in _COMMENT.findall(text, 0, _end_of_comments(text)):
        found.setdefault(key or bare_key, composed(value or bare_value))
    return found


def _end_of_comments(text: str) -> int:
    end = text.find("\n", text.rfind("\n#") + 1)
    return len(text) if end < 0 else end


def with_comments(pieces: Iterable[Piece], stem: str) -> Iterator[Piece]:
    """CoNLL-U's comments as metadata. `doc` and those that begin with `meta::` hold until the next document."""
    lasting: dict[str, str] = {}
    unnamed = 0
    for piece in pieces:
        own = comments_of(piece.text)
        if "newdoc id" in own or "newdoc" in own:
            unnamed += "newdoc id" not in own
            lasting = {"doc": own.pop("newdoc id", "") or own.pop("newdoc", "") or f"{stem}.{unnamed}"}
        for key in [key for key in own if key.startswith(_LASTING)]:
            lasting[key.removeprefix(_LASTING)] = own.pop(key)
        own.pop("constituency", None)
        yield piece._replace(meta=lasting | own)


def parse_conditions(conditions: Iterable[str]) -> dict[str, frozenset[str]]:
    """From `KEY=VALUE`, where the values of one key are alternatives."""
    where: dict[str, frozenset[str]] = {}
    for condition in conditions:
        key, sign, value = map(str.strip, condition.partition("="))
        if not (key and sign):
            raise ValueError(f"write a condition as KEY=VALUE, not {condition!r}")
        where[key] = where.get(key, frozenset()) | {composed(value)}
    return where


class Sieve:
    """Passes the sentences that meet the conditions, and notices a key or a value that none has."""

    def __init__(self, where: Mapping[str, frozenset[str]], keys: Iterable[str | None] = ()) -> None:
        self._where = where
        self.keys = [*where, *filter(None, keys)]
        self._seen: dict[str, None] = {}
        self._values: dict[str, dict[str, None]] = {key: {} for key in where}

    def passes(self, meta: Mapping[str, str]) -> bool:
        if self.keys and len(self._seen) < 10_000:
            self._seen.update(dict.fromkeys(meta))
        for key, values in self._values.items():
            if key in meta and (len(values) < _MOST_LISTED or meta[key] in self._where[key]):
                values[meta[key]] = None
        return all(meta.get(key) in values for key, values in self._where.items())

    def check(self, warn: Warn) -> None:
        """Once all sentences were seen."""
        for key in self.keys:
            if key not in self._seen:
                seen = ", ".join(list(self._seen)[:_MOST_LISTED]) or "none"
                raise InputError(f"no sentence has the metadata key {key!r}; the keys seen are: {seen}")
        for key, values in self._values.items():
            for value in sorted(self._where[key] - values.keys()):
                warn(
                    f"no sentence has {key}={value}; the values seen include: {', '.join(list(values)[:_MOST_LISTED])}"
                )
