"""Text as a parser knows it from newspapers, with the way back to what the user wrote."""

import re
import unicodedata
from collections.abc import Callable
from typing import NamedTuple

from ptb_args.core.english.dictionary import look_up
from ptb_args.core.english.lemmas import FUSED
from ptb_args.core.english.wordlists import listed
from ptb_args.core.treebank.tree import FALSE_APOSTROPHES, unescape

# Stretches of the written text, each with what the parser reads in its place.
Pieces = list[tuple[str, str]]

_QUOTES = str.maketrans("\u2018\u2019\u201c\u201d", "''\"\"")
_CLITIC = "(?ai:s|m|d|re|ve|ll)"
# A space before a clitic, as in *I 'm* and *do n't*. A letter between two quotation marks is no clitic.
_BEFORE_CLITIC = re.compile(rf"(?<=\w) (?=(?:'{_CLITIC}|[nN]'[tT])(?![\w'-]))")
_LETTER = r"[^\W\d_]"
_ACCENT = f"[{FALSE_APOSTROPHES}]"
_PREFIX = f"(?:{'|'.join(sorted(listed('prefixes')))})[-\u2010\u2011]"


class Respelled(NamedTuple):
    plain: str
    offsets: list[int] | range  # For each place in `plain`, its end too, the place in the written text.
    joints: frozenset[int] = frozenset()  # The places in `plain` where two words meet that were written apart.


def _bare(match: re.Match[str]) -> Pieces:
    """Reads one character together with the marks that it loses."""
    return [(match[0], match[0].strip("_"))]


def _composed(match: re.Match[str]) -> Pieces:
    return [(match[0], unicodedata.normalize("NFKC", match[0]))]


def _spaced(match: re.Match[str]) -> Pieces:
    before, after = match.string[match.start() - 1 : match.start()], match.string[match.end() : match.end() + 1]
    return [("", " " if before.strip() else ""), (match[0], "--"), ("", " " if after.strip() else "")]


def _stem(match: re.Match[str]) -> Pieces:
    """A prefix changes no part of speech, but a tokenizer makes three words of it."""
    return [(match[0], match[0][-1].upper() if match[0][0].isupper() else match[0][-1])]


def _unfused(match: re.Match[str]) -> Pieces:
    pieces: Pieces = []
    rest = match[0]
    for written, plain in FUSED[rest.lower()]:
        word, rest = rest[: len(written)], rest[len(written) :]
        pieces += [("", " "), (word, plain.capitalize() if word[0].isupper() and not pieces else plain)]
    return pieces[1:]


def _with_g(match: re.Match[str]) -> Pieces:
    """*Givin'*; but the apostrophe after *cabin* closes a quotation."""
    word = match[0][:-1].lower()
    return [(match[0], match[0][:-1] + "g" if look_up(f"{word}g") and not look_up(word) else match[0])]


# They run in this order, each on what the last has left.
_STEPS: list[tuple[str, Callable[[re.Match[str]], Pieces]]] = [
    (r"-[LR][RSC]B-|\\[/*]", lambda match: [(match[0], unescape(match[0]))]),  # The Treebank's escapes.
    # An accent in the place of an apostrophe. The second kind of place is a clitic that is a token of its own.
    (rf"(?<=\w){_ACCENT}(?={_LETTER})|(?<!\S){_ACCENT}(?={_CLITIC}(?!\S))", lambda match: [(match[0], "'")]),
    # The tokenizer's time grows with the square of a word's length.
    (r"[^\w\s]{20,}", lambda match: [(match[0], match[0][0])]),
    (r"(?<!\S)\S{200,}", lambda match: [(match[0], match[0][:100])]),
    (r"(?<![\w.,;:!?])_{1,2}[^\s_]", _bare),  # Project Gutenberg's italics.
    (r"[^\s_]_{1,2}(?!\w)", _bare),
    (r"[\ufb00-\ufb06]|\w[\u0300-\u036f]{1,9}", _composed),
    (rf"(?i)(?<![\w-]){_PREFIX}{_LETTER}(?={_LETTER}{{1,40}}(?![\w-]))", _stem),
    (r"(?i)(?<=\bt)o[-\u2010\u2011](?=(?:day|morrow|night)\b)", lambda match: [(match[0], match[0][0])]),
    (rf"\b{_LETTER}{{2,30}}in'(?!\w)", _with_g),
    (r"-{2,}|[\u2014\u2015]+", _spaced),
    (rf"\b(?ai:{'|'.join(FUSED)})\b", _unfused),
]
_COMPILED = [(re.compile(pattern), respell) for pattern, respell in _STEPS]


def respelled(text: str) -> Respelled:
    """Respells italics marks, ligatures, prefixes, dropped g's, glued dashes, fused words and spaced clitics."""
    found = Respelled(text.translate(_QUOTES), range(len(text) + 1))
    for pattern, respell in _COMPILED:
        if pattern.search(found.plain):
            found = _replaced(found, pattern, respell)
    spaces = [match.start() for match in _BEFORE_CLITIC.finditer(found.plain)]
    if not spaces:
        return found
    joints = frozenset(place - removed for removed, place in enumerate(spaces))
    return _replaced(found, _BEFORE_CLITIC, lambda match: [(" ", "")])._replace(joints=joints)


def _replaced(text: Respelled, pattern: re.Pattern[str], respell: Callable[[re.Match[str]], Pieces]) -> Respelled:
    parts: list[str] = []
    offsets: list[int] = []
    done = 0
    for match in pattern.finditer(text.plain):
        parts.append(text.plain[done : match.start()])
        offsets += text.offsets[done : match.start()]
        done = match.start()
        for written, plain in respell(match):
            parts.append(plain)
            # Should the tokenizer cut a piece, each part still gets a character of its own where there is one.
            offsets += [text.offsets[done + min(n, len(written))] for n in range(len(plain))]
            done += len(written)
    return Respelled("".join(parts) + text.plain[done:], [*offsets, *text.offsets[done:]])


def respelled_tokens(text: str) -> Respelled:
    """Respells tokens with spaces between them, which stay as many as they are."""
    words: list[str] = []
    offsets: list[int] = []
    start = 0
    for written in text.split(" "):
        plain = respelled(written).plain
        words.append(written if " " in plain else plain)
        offsets += [start] * len(words[-1]) + [start + len(written)]
        start += len(written) + 1
    return Respelled(" ".join(words), offsets)
