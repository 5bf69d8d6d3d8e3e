"""The transcripts of CHILDES and TalkBank, by the CHAT manual (MacWhinney 2000)."""

import re
from collections.abc import Iterator

from ptb_args.read.inputs.decoding import lines_of
from ptb_args.read.inputs.forms.form import INCOMPLETE, Document, Fault, Form, Passage, Passages, Request, Start
from ptb_args.read.inputs.record import composed

_HEADER = re.compile(r"@(?:UTF8|Begin)\s*$|@(?:Participants|ID|Languages):\s", re.IGNORECASE)
_MAIN_TIER = re.compile(r"(?s)\*([^\s:*]+):\s*(.*)")
_AGE = re.compile(r"(\d{1,3});(\d{1,2})?")
# A time mark, a code, a pause, the edge of a scope, a linker or terminator, a mark or a word.
_ITEM = re.compile(r"\x15[^\x15]*\x15|\u2022[\w%:\"]+\u2022|\[[^\[\]]*\]|\([\d.:]+\)|\+[^\s\w>]+|[^\s<>\[\x15]+|\S")
_TAKEN_BACK = re.compile(r"\[(?:/[/?-]*|e)\]")
_REPLACEMENT = re.compile(r"(?s)\[: (.*)\]")
# Fillers, fragments and events; what was not said or not understood; pauses, codes and time marks.
_NO_WORD = re.compile(r"[&0\[\x15\u2022]|(?:xxx?|yyy?|www)(?:@|$)|\([\d.:]+\)$")
_TERMINATOR = re.compile(r"\+(?:[/\"!.]*[.?]|[/.]+)")
# Markers of special forms, repeated sounds, and the signs of prosody and overlap.
_SIGNS = re.compile(r"[@$].*|\u21ab[^\u21ab]*\u21ab|[^\w\s'\u2019,;.!?\u201c\u201d\"-]|[\u02c8\u02cc\u02b0]")
_ID_FIELDS = ("language", "corpus", "code", "age", "sex", "group", "ses", "role", "education", "custom")
_LANGUAGE = re.compile(r"\[- (\w+)\]")
# Words that were not understood, unless they were taken back; and the terminators of what was broken off.
_UNFINISHED = re.compile(r"(?<![\w&])(?:xxx?|yyy?|www)\b(?!>? ?\[[/:])|\+(?:\.\.|//?)[.?]")
# Comments, the marks of underlining, and numbered overlaps.
_TRANSCRIBERS_MARKS = re.compile(r"\(\([^()]*\)\)|[\x01\x02]|[\u2308-\u230b]\d*")
_TEMPO = re.compile(r"(^|\s)>(?=\S)([^<>]*)<")  # Faster speech.
_AS_MARKS = str.maketrans({"_": " ", "\u201e": ",", "\u2021": ",", "~": None})


def recognizes(start: Start) -> bool:
    tiers = [line for line in start.lines if line[0] not in " \t"]
    is_tiered = bool(tiers) and all(re.match(r"@\w|[*%]\w+:\s", line) for line in tiers)
    has_main_tier = any(map(_MAIN_TIER.match, tiers))
    return bool(tiers and tiers[0][0] == "@" and any(map(_HEADER.match, tiers))) or (is_tiered and has_main_tier)


def read(blocks: Iterator[str], request: Request) -> Passages:
    roles: dict[str, str] = {}
    about: dict[str, str] = {}
    people: dict[str, dict[str, str]] = {}  # What @ID says of each speaker.
    is_ca = False  # Conversation analysis has its own use for angle brackets.
    transcripts = 0
    for number, tier in _tiers(blocks):
        name, _, content = map(str.strip, tier.partition(":"))
        if main := _MAIN_TIER.fullmatch(tier):
            speaker = {"speaker": main[1]} | ({"role": roles[main[1]]} if main[1] in roles else {})
            document = Document(f"text{transcripts}" if transcripts > 1 else "", about)
            speaker |= people.get(main[1], {}) | _about_utterance(main[2])
            if (words := spoken_words(_without_comments(main[2], is_ca))) is None:
                yield Fault(number, "the brackets of this tier do not match; mend it")
            elif any(map(str.isalnum, words)):
                yield Passage(words, "lines", document, speaker)
        elif name.lower() == "@begin":
            roles, about, people, is_ca, transcripts = {}, {}, {}, False, transcripts + 1
        elif name.lower() == "@options":
            is_ca = "CA" in content
        elif name.lower() == "@participants":
            roles |= {each[0]: each[-1] for each in map(str.split, content.split(",")) if len(each) > 1}
        elif name.lower() == "@id":
            fields = dict(zip(_ID_FIELDS, map(str.strip, (content + "|" * len(_ID_FIELDS)).split("|")), strict=False))
            corpus, speaker_code, role, age = (
                fields.pop("corpus"),
                fields.pop("code"),
                fields.pop("role"),
                fields["age"],
            )
            people[speaker_code] = {key: value for key, value in fields.items() if value}
            roles |= {speaker_code: role} if role else {}
            about = ({"corpus": corpus} if corpus else {}) | about
            is_target = roles.get(speaker_code) == "Target_Child" or speaker_code == "CHI"
            if is_target and (speaker_code == "CHI" or "age_months" not in about) and (match := _AGE.match(age)):
                about["age_months"] = str(12 * int(match[1]) + int(match[2] or 0))
        elif not tier.startswith(("@", "%")):
            yield Fault(number, "a line of CHAT begins with @, *, % or a tab; mend it, or give --from text")


def _about_utterance(tier: str) -> dict[str, str]:
    language = _LANGUAGE.search(tier)
    return ({"language": language[1]} if language else {}) | (INCOMPLETE if _UNFINISHED.search(tier) else {})


def _without_comments(tier: str, is_ca: bool) -> str:
    tier = _TRANSCRIBERS_MARKS.sub("", tier)
    return _TEMPO.sub(r"\1\2", tier) if is_ca else tier


def _tiers(blocks: Iterator[str]) -> Iterator[tuple[int, str]]:
    """Yields each tier of a transcript, with the lines that continue it."""
    start, parts = 0, list[str]()
    for number, line in enumerate(lines_of(blocks), 1):
        if parts and line[:1] in (" ", "\t", ""):
            parts += filter(None, [line.strip()])
        elif line.strip():
            if parts:
                yield start, " ".join(parts)
            start, parts = number, [line.strip()]
    if parts:
        yield start, " ".join(parts)


def spoken_words(tier: str) -> str | None:
    """What was said and not taken back. None if the brackets do not match."""
    words: list[str] = []
    opened: list[int] = []
    scope = 0  # Where the word or the group begins that a code is about.
    for item in _ITEM.findall(composed(tier)):
        if item == "[" or (item == ">" and not opened):
            return None
        if item == "<":
            opened.append(len(words))
        elif item == ">":
            scope = opened.pop()
        elif _TAKEN_BACK.fullmatch(item):
            del words[scope:]
        elif replacement := _REPLACEMENT.fullmatch(item):
            words[scope:] = map(_spelled, replacement[1].split())
        elif item[0] not in "[\x15\u2022(" or not _NO_WORD.match(item):
            scope = len(words)
            words.append(_spelled(item))
    return None if opened else re.sub(r" (?=[,;.!?])", "", " ".join(" ".join(words).split())).lstrip(", ")


def _spelled(item: str) -> str:
    if item.startswith("+"):
        if _TERMINATOR.fullmatch(item):
            return "?" if "?" in item else "."
        return ""
    return "" if _NO_WORD.match(item) else _SIGNS.sub("", item.replace("+", " ").translate(_AS_MARKS))


FORM = Form("chat", "a CHAT transcript", recognizes, read)
