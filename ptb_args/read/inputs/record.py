"""One sentence's text with its metadata: what the readers cut out of a file, and what workers are sent."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple
from unicodedata import normalize

from ptb_args.core.annotation import NO_METADATA, Annotation
from ptb_args.core.treebank.tree import Sentence

FAILED_PARSE = "(())"
SENTIMENT = "these are sentiment trees, with scores in place of categories; parse their text with `ptb-args parse`"
# The start of a label that belongs over phrases, not over a word.
PHRASE = re.compile(
    r"@?(?:ROOT|TOP|S1|S|SBARQ?|SINV|SQ|FRAG|RRC|UCP|NAC|NML|NX|QP|PRN|CONJP|EDITED|(?:WH)?(?:N|V|P|ADJ|ADV)P)(?![\w$])"
)
# Such a label with a word straight under it. NLTK joins a chain of labels with a plus sign, and the last is a tag.
PHRASE_OVER_WORD = re.compile(rf"\s*({PHRASE.pattern}(?![^\s()]*\+)[^\s()]*)\s+([^\s()]+)\s*")
BLANKED = "the words are blanked out, as some licences ask; restore them with the script that comes with the corpus"
_BLANK = re.compile(r"_+|\[WORD\]")


def are_blanks(words: Sequence[str]) -> bool:
    return len(words) > 1 and all(map(_BLANK.fullmatch, words))


def are_of_words(tags: Iterable[str]) -> bool:
    """Whether blanks with these tags stand for words. A real line of underscores has no verb or pronoun."""
    return any(tag.startswith(("V", "PR", "DT", "DET", "AUX")) for tag in tags)


class Piece(NamedTuple):
    line: int
    text: str
    problem: str | None = None
    meta: Mapping[str, str] = NO_METADATA


class Record(NamedTuple):
    id: str
    file: str
    line: int
    text: str
    problem: str | None = None
    meta: Mapping[str, str] = NO_METADATA  # From a file, it has at least `file` and `folder`.
    scheme: str | None = None  # For rows of dependencies: ud2, ud1, sd or spacy. None for a tree.
    annotation: Annotation = Annotation.BARE
    stem: str = ""  # The name that its file has in this run.
    given: Sentence | None = None  # A program's own tree. The text is then only its words.

    def emptied(self) -> "Record":
        """A sentence without tokens that keeps this one's id."""
        comments = "\n".join(line for line in self.text.split("\n") if line.startswith("#"))
        return self._replace(text=comments if self.scheme else FAILED_PARSE, problem=None)


# Metadata are what is known of a sentence beside its words.

_BARE = re.compile(r"(sent_id|text|newdoc)(?:[ \t]+(.*)|$)")
_NEW_DOCUMENT = re.compile(r"^#[ \t]*newdoc\b", re.MULTILINE)
_COMMENT = re.compile(r"^#(.*)", re.MULTILINE)
_LASTING = "meta::"
# Python and DuckDB read this pattern alike. A comma before three digits may mark thousands, so that is no number.
NUMBER = r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+|[0-9]+,(?:[0-9]{1,2}|[0-9]{4,}))(?:[eE][-+]?[0-9]+)?"
ONLY_VERBS = "only_verbs"  # `parse --verb` says under this key that it left other sentences out.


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


def number_in(text: str) -> float | None:
    return float(text.replace(",", ".")) if re.fullmatch(NUMBER, text) else None


def group_order(value: str) -> tuple[int, float, str]:
    """Numbers come in their own order, and before words."""
    if (number := number_in(value)) is not None:
        return (1, number, value)
    return (2 if value else 0, 0, value)
