"""Words with their tags: the Treebank's `word/NN`, Brown's `word/nn` and CLAWS's `word_NN1`."""

import re
from collections.abc import Iterator

from ptb_args.core.limits import MAX_CHARACTERS, TOO_WIDE
from ptb_args.read.inputs.decoding import lines_of
from ptb_args.read.inputs.forms.form import Fault, Form, Passage, Passages, Request, Start, is_tag, sentences_in

# The brackets of chunks, the rules between paragraphs, and the marks of sentences.
_NO_TOKEN = re.compile(r"[\[\]^]|={5,}|-{5,}|</?\w+>")
_SPEAKER = re.compile(r"^\s*([^\W\d_][^\s/_:]*?)(?:\.\d+)?:\s")  # As in A.12: or Ann:
_MOST = 0.7


def _items(line: str) -> list[str]:
    return [item for item in _SPEAKER.sub("", line).split() if not _NO_TOKEN.fullmatch(item)]


def _separator(start: Start) -> tuple[str, float]:
    """Returns the sign between word and tag, with the share of the words that have a tag after it."""
    items = [item for line in start.lines for item in _items(line)]

    def share(sign: str) -> float:
        pairs = (item.rpartition(sign) for item in items)
        return sum(bool(word) and is_tag(tag) for word, _, tag in pairs) / max(len(items), 2)

    return max(((sign, share(sign)) for sign in "/_"), key=lambda each: each[1])


def untagged_sentences(text: str) -> list[str]:
    """Returns the sentences of tagged text inside markup, without their tags. Any other text gives an empty list."""
    if "_" not in text and "/" not in text:
        return []
    sign, share = _separator(Start(text))
    items = _items(text)
    if share < _MOST or not all(sign in item[1:] for item in items):
        return []
    return list(sentences_in(item.rpartition(sign)[0] for item in items))


def _without_blanks_between_chunks(lines: Iterator[tuple[int, str]]) -> Iterator[tuple[int, str]]:
    """The Treebank's .pos files put a blank line between two chunks that touch, also inside a sentence."""
    follows_chunk, blank = False, None
    for number, line in lines:
        if follows_chunk and blank is None and not line.strip():
            blank = (number, line)
            continue
        if blank and not line.lstrip().startswith("[ "):
            yield blank
        follows_chunk, blank = line.rstrip().endswith(" ]"), None
        yield number, line


def read(blocks: Iterator[str], request: Request) -> Passages:
    sign, faults = _separator(request.start)[0], list[Fault]()
    # Where most lines end without a final mark though the text has some, the lines are wrapped.
    words = [[item.rpartition(sign)[0] for item in _items(line)] for line in request.start.lines]
    is_wrapped = any(word in (".", "?", "!") for line in words for word in line)
    is_wrapped = is_wrapped and 2 * sum(not line[-1].isalnum() for line in words if line) < len(words) + 1
    is_chunked = any(line.startswith("[ ") for line in request.start.lines)

    speaker: dict[str, str] = {}

    def tokens() -> Iterator[str | None]:
        nonlocal speaker
        for number, line in _without_blanks_between_chunks(enumerate(lines_of(blocks), 1)):
            if turn := _SPEAKER.match(line):
                yield None  # The last turn ends, while it still has its own speaker.
                speaker = {"speaker": turn[1]}
            items = _items(line)
            if len(line) > MAX_CHARACTERS:
                faults.append(Fault(number, TOO_WIDE))
                items = []
            if bare := next((item for item in items if sign not in item[1:]), None):
                faults.append(Fault(number, f"{bare[:40]!r} has no tag; mend it, or give --from text"))
                items = []
            yield from (item.rpartition(sign)[0].replace("\\/", "/").replace("\\*", "*") for item in items)
            if not items or request.by_line or not (is_wrapped or is_chunked):
                yield None

    for sentence in sentences_in(tokens()):
        yield from faults
        faults.clear()
        yield Passage(sentence, "tokens", meta=speaker)
    yield from faults


FORM = Form("tagged", "tagged text", lambda start: _separator(start)[1] >= _MOST, read)
