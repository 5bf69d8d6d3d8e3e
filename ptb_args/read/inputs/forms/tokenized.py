"""What the forms share that come with their tokens."""

import re
from collections.abc import Iterator

from ptb_args.core.limits import MAX_TOKENS

# Of the Treebank, Brown, CLAWS, TreeTagger and UD, in upper case.
_TAG = re.compile(
    r"(?:N[NPR][\dA-Z]{0,2}|V[BDHMV][\dA-Z]{0,2}|[JR][A-Z]{1,2}\d?|A[JVTP][\dA-Z]{0,2}|AB[LNX]|D[A-Z]{1,2}\d?|D[AD]\d"
    r"|P[PRND][\dA-Z]{0,3}|W[A-Z]{1,2}|I[NIOFWT]J?|C[CSDJ][A-Z]?|[CO]RD|BE[A-Z]{0,2}|HV[A-Z]?|MD|MC\d?|TO0?|XX0?|EX0?"
    r"|QLP?|OD|UH|FW|LS|GE|POS|SYM|SENT|PU[NLRQ]|Y[A-Z]{3}|NOUN|VERB|PROPN|PUNCT|AD[JPV]|AUX|NUM|PART|[CS]?CONJ|X)[$*]*"
    r"(?:[-+/|][\w$*+/|-]+)?|[^\w\s]{1,3}(?:-[A-Z]{2})*|-[LR][RSC]B-"
)
# A tagger that leaves these on their word has one token where a parser needs two.
_CLITIC = re.compile(r"(?i)(?<=[a-z])(?=(?:n['\u2019]t|['\u2019](?:s|m|d|re|ve|ll))$)")
_FINAL = re.compile(r"[.!?]{1,2}")
_CLOSING = ("''", ")", "]", "\u201d", "\u2019")


def is_tag(text: str) -> bool:
    return len(text) < 20 and bool(_TAG.fullmatch(text.upper()))


def as_text(tokens: list[str]) -> str:
    return " ".join(_CLITIC.sub(" ", token) for token in tokens)


def sentences_in(tokens: Iterator[str | None]) -> Iterator[str]:
    """A sentence ends at None, and after a final mark with the quotation marks and brackets that it closes."""
    sentence: list[str] = []
    has_ended = False
    for token in tokens:
        closes = token in _CLOSING or (token in ('"', "'") and sentence.count(token) % 2 == 1)
        goes_on = token is not None and (
            closes or _FINAL.fullmatch(token) or (token.islower() and sentence[-1:] != ["."])
        )
        if token is None or (has_ended and not goes_on) or len(sentence) == MAX_TOKENS:
            if sentence:
                yield as_text(sentence)
            sentence, has_ended = [], False
        if token is not None:
            sentence.append(token)
            has_ended = bool(_FINAL.fullmatch(token)) or (has_ended and closes)
    if sentence:
        yield as_text(sentence)
