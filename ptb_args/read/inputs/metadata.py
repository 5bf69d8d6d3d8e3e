"""What is known of a sentence beside its words."""

import re
from collections.abc import Iterable, Iterator
from unicodedata import normalize

from ptb_args.read.inputs.record import Piece

_BARE = re.compile(r"(sent_id|text|newdoc)(?:[ \t]+(.*)|$)")
_NEW_DOCUMENT = re.compile(r"^#[ \t]*newdoc\b", re.MULTILINE)
_COMMENT = re.compile(r"^#(.*)", re.MULTILINE)
_LASTING = "meta::"
ONLY_VERBS = "only_verbs"  # `parse --verb` says under this key that it left other sentences out.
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
    if _NUMBER.fullmatch(value):
        return (1, float(value), value)
    return (2 if value else 0, 0, value)
