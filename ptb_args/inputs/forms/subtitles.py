"""SubRip and WebVTT."""

import re
from collections.abc import Iterator
from html import unescape

from ptb_args.inputs.decoding import lines_of
from ptb_args.inputs.forms.form import Fault, Form, Passage, Passages, Request, Start
from ptb_args.inputs.plain_text import MAX_PIECE

_TIME = r"(?:\d+:)?\d\d?:\d\d?(?:[.,:]\d+)?"
_TIMING = re.compile(rf"\s*{_TIME}\s*--+>\s*{_TIME}")
_NO_CUE = re.compile(r"WEBVTT\b|NOTE\b|STYLE\b|REGION\b")
# Tags, styles, descriptions of sounds, and the sign of a song.
_NO_SPEECH = re.compile(r"</?[A-Za-z\d][^<>]*>|\{\\[^{}]*\}|\[[^\[\]]*\]|\([^()a-z]*\)|[\u266a\u266b]")
_TIMED_WORD = re.compile(rf"<{_TIME}>")
_TURN = re.compile(r"^(?:[-\u2010\u2013\u2014]+|>>)\s*(?:[A-Z][A-Z\d ]+:\s)?|^[A-Z][A-Z\d ]+:\s")
_ELLIPSIS = re.compile(r"^(?:\.\.\.|\u2026)\s*|\s*(?:\.\.\.|\u2026)$")
_END = re.compile(r"[.!?\u2026][\"')\u201d\u2019]*$")


def recognizes(start: Start) -> bool:
    """The first cue has at most a number above its times."""
    return start.text.lstrip().startswith("WEBVTT") or any(map(_TIMING.match, start.lines[:2]))


def read(blocks: Iterator[str], request: Request) -> Passages:
    """Cues are joined while a sentence runs on, also across dots."""
    text = last = ""
    # Captions that scroll show each line twice.
    scrolls = bool(_TIMED_WORD.search(request.start.text))
    for line in _cue_lines(blocks):
        if isinstance(line, Fault):
            yield line
            continue
        line = unescape(_NO_SPEECH.sub("", line)).strip()
        words = _TURN.sub("", line)
        if not words or (scrolls and line == last):
            continue
        runs_on = not _END.search(text) or (_ELLIPSIS.search(text) and (words[0].islower() or _ELLIPSIS.match(words)))
        if words == line and runs_on and text and len(text) < MAX_PIECE:
            text = f"{_ELLIPSIS.sub('', text)} {words.lstrip('.' + chr(0x2026))}"
        else:
            yield Passage(text, "text")
            text = words
        last = line
    yield Passage(text, "text")


def _cue_lines(blocks: Iterator[str]) -> Iterator[str | Fault]:
    """Only the next line tells whether one is a cue's name, so each waits for that."""
    waiting, start, kind = "", 0, None
    for number, line in enumerate(map(str.strip, lines_of(blocks)), 1):
        if _TIMING.match(line):
            # The blank line before a cue may be missing.
            yield from [waiting] if kind == "cue" and not waiting.isdecimal() else []
            waiting, kind = "", "cue"
            continue
        if waiting and kind is None and (waiting.isdecimal() or "-->" in waiting + line):
            yield Fault(start, "this cue has no times that can be read; mend them")
            kind = "other"
        elif waiting:
            yield waiting
        kind = None if not line else kind or ("other" if _NO_CUE.match(line) else None)
        waiting, start = "" if kind == "other" else line, number


FORM = Form("subtitles", "subtitles", recognizes, read)
