"""One sentence's text: what the readers cut out of a file, and what workers are sent."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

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
    scheme: str | None = None  # For rows of dependencies: ud2, ud1 or spacy. None for a tree.
    annotation: Annotation = Annotation.BARE
    stem: str = ""  # The name that its file has in this run.
    given: Sentence | None = None  # A program's own tree. The text is then only its words.

    def emptied(self) -> "Record":
        """A sentence without tokens that keeps this one's id."""
        comments = "\n".join(line for line in self.text.split("\n") if line.startswith("#"))
        return self._replace(text=comments if self.scheme else FAILED_PARSE, problem=None)
