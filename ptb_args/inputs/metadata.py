"""What is known of a sentence beside its words, and the choice of sentences by that."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from unicodedata import normalize

from ptb_args.errors import InputError, Warn
from ptb_args.inputs.record import Piece

_BARE = re.compile(r"(sent_id|text|newdoc)(?:[ \t]+(.*)|$)")
_NEW_DOCUMENT = re.compile(r"^#[ \t]*newdoc\b", re.MULTILINE)
_COMMENT = re.compile(r"^#(.*)", re.MULTILINE)
Conditions = Mapping[str, frozenset[str]]  # The values that each key may have.
_LASTING = "meta::"
ONLY_VERBS = "only_verbs"  # `parse --verb` says under this key that it left other sentences out.
PARSER = "parser"  # `parse` names its model under this key, with the version and the precision.
_MOST_LISTED = 30
_NUMBER = re.compile(r"-?\d+(?:\.\d+)?")


def composed(value: str) -> str:
    """An accent may be typed in two ways, which must not make two groups."""
    return normalize("NFC", value)


def comments_of(text: str) -> dict[str, str]:
    found: dict[str, str] = {}
    for comment in _COMMENT.findall(text, 0, _end_of_comments(text)):
        key, sign, value = comment.partition("=")
        if sign:
            found.setdefault(key.strip(" \t"), composed(value.strip(" \t")))
        elif bare := _BARE.match(comment.strip()):
            found.setdefault(bare[1], composed(bare[2] or ""))
    return found


def _end_of_comments(text: str) -> int:
    end = text.find("\n", text.rfind("\n#") + 1)
    return len(text) if end < 0 else end


def with_comments(pieces: Iterable[Piece], stem: str) -> Iterator[Piece]:
    """CoNLL-U's comments as metadata. `doc` and those that begin with `meta::` hold until the next document."""
    lasting: dict[str, str] = {}
    unnamed = 0
    for piece in pieces:
        # A document without sentences has left its comments above those of the next.
        starts = [match.start() for match in _NEW_DOCUMENT.finditer(piece.text)] if "newdoc" in piece.text else []
        own = comments_of(piece.text[starts[-1] :] if len(starts) > 1 else piece.text)
        if "newdoc id" in own or "newdoc" in own:
            unnamed += "newdoc id" not in own
            lasting = {"doc": own.pop("newdoc id", "") or own.pop("newdoc", "") or f"{stem}.{unnamed}"}
        for key in [key for key in own if key.startswith(_LASTING)]:
            lasting[key.removeprefix(_LASTING)] = own.pop(key)
        own.pop("constituency", None)
        yield piece._replace(meta=lasting | own)


def only_verbs(limit: str) -> set[str]:
    """The lemmas in a value of ONLY_VERBS."""
    return {verb.partition(" ")[0] for verb in limit.split(",")}


def group_order(value: str) -> tuple[int, float, str]:
    """Numbers come in their own order, and before words."""
    return (1, float(value), value) if _NUMBER.fullmatch(value) else (2 if value else 0, 0, value)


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

    def __init__(
        self, where: Conditions, keys: Iterable[str | None] = (), verbs: Collection[str] | None = None
    ) -> None:
        """`verbs` are given by what counts verbs: those that were asked for, or none for all."""
        self._verbs, self._limits = verbs, set[str]()
        self._where = where
        self.keys = [*where, *filter(None, keys)]
        self._seen: dict[str, None] = {}
        self._values: dict[str, dict[str, None]] = {key: {} for key in where}

    def passes(self, meta: Mapping[str, str]) -> bool:
        if ONLY_VERBS in meta:
            self._limits.add(meta[ONLY_VERBS])
        if self.keys and len(self._seen) < 10_000:
            self.notice(meta)
        for key, values in self._values.items():
            if key in meta and (len(values) < _MOST_LISTED or meta[key] in self._where[key]):
                values[meta[key]] = None
        return all(meta.get(key) in values for key, values in self._where.items())

    def notice(self, keys: Iterable[str]) -> None:
        self._seen.update(dict.fromkeys(keys))

    def check(self, warn: Warn) -> None:
        """Once all sentences were seen."""
        for limit in sorted(self._limits):
            asked = {verb.partition(" ")[0] for verb in self._verbs or ()}
            if self._verbs is not None and not (asked and asked <= only_verbs(limit)):
                warn(
                    f"the input comes from `parse --verb {limit}`, so other verbs are left out; parse it all for those"
                )
        for key in self.keys:
            if key not in self._seen:
                seen = ", ".join(list(self._seen)[:_MOST_LISTED]) or "none"
                raise InputError(f"no sentence has the metadata key {key!r}; the keys seen are: {seen}")
        for key, values in self._values.items():
            for value in sorted(self._where[key] - values.keys()):
                warn(
                    f"no sentence has {key}={value}; the values seen include: {', '.join(list(values)[:_MOST_LISTED])}"
                )
