"""The full-text files of COCA and its sister corpora, in which ten words in every two hundred are `@` signs."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby
from operator import itemgetter

from ptb_args.read.inputs.decoding import lines_of
from ptb_args.read.inputs.forms.form import Document, Form, Passage, Passages, Request, Start, sentences_in

DOCUMENT = re.compile(r"(?:@@|##)(\d+)")
_OPENING = re.compile(r"\s*(@@|##)(\d+)(?:[ \u00a0]+\S|[ \u00a0]*\n[^\t\n]*\S[ \u00a0]\S[^\t\n]*$)")
_TOKENIZED = re.compile(r" (?:<p>|@ @|[.?!])(?:\s|$)")
_SPEAKER = re.compile(r"@!(.+?):?")
_BREAKS = ("<p>", "<h>", "<P>", "#")
_GAP = re.compile(r"(?:^| )@ @(?: |$)")
Place = tuple[str, str]  # A document's id, and a speaker.


def recognizes(start: Start) -> bool:
    """A document's id opens the file. It may be alone on its line, unless a word list follows."""
    opening = _OPENING.match("\n".join(start.lines[:2]))
    if opening is None:
        return False
    # A heading of Markdown may be a year, but it is no longer number, and its text is not tokenized.
    return opening[1] == "@@" or len(opening[2]) > 4 or bool(_TOKENIZED.search(start.text))


def passages_of(tokens: Iterable[str], request: Request) -> Passages:
    left_out = 0
    for (id, speaker), group in groupby(_placed(tokens), key=itemgetter(0)):
        document = Document(id, {"doc": id} if id else {})
        for sentence in sentences_in(token for _, token in group):
            if _GAP.search(sentence):
                left_out += 1
            else:
                yield Passage(sentence, "tokens", document, {"speaker": speaker} if speaker else {})
    if left_out:
        request.note(f"{left_out:,} sentence(s) with a gap of @ signs are left out")


def _placed(tokens: Iterable[str]) -> Iterator[tuple[Place, str | None]]:
    """The words, and None for the end of a paragraph."""
    id = speaker = ""
    follows_name = is_in_remark = False
    for token in tokens:
        if document := DOCUMENT.fullmatch(token):
            id, speaker, is_in_remark = document[1], "", False
        elif name := _SPEAKER.fullmatch(token):
            speaker, is_in_remark = name[1], False
            yield (id, speaker), None
        elif token.startswith("@(") or (is_in_remark and token.upper() == token and token not in ".?!"):
            is_in_remark = not token.endswith(")")  # Such as @(END OF CLIP).
        elif not (follows_name and token == ":"):
            is_in_remark = False
            yield (id, speaker), None if token in _BREAKS else token
        follows_name = token.startswith("@!")


def read(blocks: Iterator[str], request: Request) -> Passages:
    return passages_of((token for line in lines_of(blocks) for token in line.split()), request)


FORM = Form("coca", "text from COCA", recognizes, read)
