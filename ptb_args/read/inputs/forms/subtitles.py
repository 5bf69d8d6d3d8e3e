"""SubRip and WebVTT."""

import re
from collections.abc import Iterator
from html import unescape
from itertools import pairwise

from ptb_args.read.inputs.decoding import lines_of
from ptb_args.read.inputs.forms.form import Fault, Form, Passage, Passages, Request, Start
from ptb_args.read.inputs.plain_text import MAX_PIECE

_TIME = r"(?:\d+:)?\d\d?:\d\d?(?:[.,:]\d+)?"
_TIMING = re.compile(rf"\s*{_TIME}\s*--+>\s*{_TIME}")
_NO_CUE = re.compile(r"WEBVTT\b|NOTE\b|STYLE\b|REGION\b")
# Tags, styles, descriptions of sounds, and the sign of a song.
_NO_SPEECH = re.compile(r"</?[A-Za-z\d][^<>]*>|\{\\[^{}]*\}|\[[^\[\]]*\]|\([^()a-z]*\)|[\u266a\u266b]")
_TIMED_WORD = re.compile(rf"<{_TIME}>")
_TURN = re.compile(r"^(?:[-\u2010\u2013\u2014]+|>>)\s*(?:[A-Z][A-Z\d ]+:\s)?|^[A-Z][A-Z\d ]+:\s")
_VOICE = re.compile(r"\s*<v(?:\.[^\s>]*)?\s+([^>]+)>")
_BEFORE_VOICE = re.compile(r"(?=<v[\s.])")
_NAME = re.compile(r"[A-Z][\w.'-]*(?: [A-Z\d][\w.'-]*){0,3}:\s+")
_ELLIPSIS = re.compile(r"^(?:\.\.\.|\u2026)\s*|\s*(?:\.\.\.|\u2026)$")
_END = re.compile(r"[.!?\u2026][\"')\u201d\u2019]*$")


def recognizes(start: Start) -> bool:
    """The first cue has at most a number above its times."""
    return start.text.lstrip().startswith("WEBVTT") or any(map(_TIMING.match, start.lines[:2]))


def read(blocks: Iterator[str], request: Request) -> Passages:
    """Cues are joined while a sentence runs on, also across dots."""
    text = last = speaker = voice = ""  # The speaker is that of the text so far, and the voice that of this cue.
    # Captions that scroll show each line twice.
    scrolls = bool(_TIMED_WORD.search(request.start.text))
    has_names = _do_cues_open_with_names(request.start)
    for line in _cue_lines(blocks, is_webvtt=request.start.text.lstrip().startswith("WEBVTT")):
        if isinstance(line, Fault):
            yield line
            continue
        if line is None:
            voice = ""
            continue
        for span in filter(None, _BEFORE_VOICE.split(line)):
            named, is_turn, words = _turn_in(span, has_names)
            voice = named or ("" if is_turn else voice)
            if not words or (scrolls and words == last):
                continue
            is_same_speaker = named == speaker if named else not is_turn
            if is_same_speaker and text and len(text) < MAX_PIECE and _runs_on(text, words):
                text = f"{_ELLIPSIS.sub('', text)} {words.lstrip('.' + chr(0x2026))}"
            else:
                yield Passage(text, "text", meta={"speaker": speaker} if speaker else {})
                text, speaker = words, voice
            last = words
    yield Passage(text, "text", meta={"speaker": speaker} if speaker else {})


def _runs_on(text: str, words: str) -> bool:
    return not _END.search(text) or bool(_ELLIPSIS.search(text) and (words[0].islower() or _ELLIPSIS.match(words)))


def _do_cues_open_with_names(start: Start) -> bool:
    """Whether the cues open with speakers' names, as in the transcript of a meeting.

    Elsewhere, a word before a colon is a name only if it is in capitals.
    """
    openings = [line for above, line in pairwise(start.lines) if _TIMING.match(above)]
    return 2 * sum(bool(_NAME.match(line)) for line in openings) > len(openings) > 1


def _turn_in(span: str, has_names: bool) -> tuple[str, bool, str]:
    """The speaker that it names, whether it begins a turn, and its words."""
    voice = _VOICE.match(span)
    shown = unescape(_NO_SPEECH.sub("", span)).strip()
    turn = _TURN.match(shown) or (_NAME.match(shown) if has_names else None)
    label = turn[0].strip(" :>-\u2010\u2013\u2014\t") if turn else ""
    return unescape(voice[1]).strip() if voice else label, bool(turn), shown[turn.end() :] if turn else shown


def _cue_lines(blocks: Iterator[str], is_webvtt: bool) -> Iterator[str | Fault | None]:
    """None begins a cue. Only the next line tells whether one is a cue's name, so each waits for that."""
    waiting, start, kind = "", 0, None
    follows_spaces = False
    for number, written in enumerate(lines_of(blocks), 1):
        line = written.strip()
        if is_webvtt and kind == "cue" and written and not line:
            # In WebVTT only an empty line ends a cue.
            yield from filter(None, [waiting])
            waiting, follows_spaces = "", True
            continue
        is_name, follows_spaces = follows_spaces and " " not in waiting, follows_spaces and not waiting
        if _TIMING.match(line):
            # The blank line before a cue may be missing.
            yield from [waiting] if kind == "cue" and not (waiting.isdecimal() or is_name) else []
            yield None
            waiting, kind = "", "cue"
            continue
        if waiting and kind is None and (waiting.isdecimal() or "-->" in waiting + line):
            yield Fault(start, "this cue has no times that can be read; mend them")
            kind = "other"
        elif waiting:
            yield waiting
        if not line:
            kind = None
        elif not kind and _NO_CUE.match(line):
            kind = "other"
        waiting, start = "" if kind == "other" else line, number


FORM = Form("subtitles", "subtitles", recognizes, read)
