"""Cuts a stream of text into trees, and confines a bracket error to the tree that has it."""

import re
from collections.abc import Iterator
from typing import Final

from ptb_args.core.errors import Warn
from ptb_args.core.limits import MAX_BRACKETS, MAX_CHARACTERS, MAX_DEPTH, MAX_TOKENS, TOO_DEEP, TOO_LARGE, TOO_LONG
from ptb_args.read.inputs.decoding import BAD_BYTES
from ptb_args.read.inputs.record import FAILED_PARSE, Piece
from ptb_args.read.inputs.tokens import escape_brackets

_ESCAPE: Final = "write a bracket in a word as -LRB- or -RRB-"
MISSING: Final = f"the tree that begins here lacks a closing bracket; add it, or {_ESCAPE}"
TRUNCATED: Final = (
    f"the file ends inside the tree that begins here: it is truncated or lacks a bracket; mend it, or {_ESCAPE}"
)
EXTRA: Final = f"the tree that begins here has an extra closing bracket; remove it, or {_ESCAPE}"

_CONTROL: Final = re.compile(r"[\x00-\x08\x0e-\x1f]")
_NOT_SKELETON: Final = bytes(byte for byte in range(256) if byte not in b"()" and not _CONTROL.match(chr(byte)))
_SPACE: Final = re.compile(r"[\s\x1a]*")
_BRACKET: Final = re.compile(r"\((?:[^()\\]++|\\[\\(]|\\\)(?=[^\s(]*\))|\\)*+\)|[()]")
_WRAPPER: Final = re.compile(r"\(\s*(?:(?:ROOT|TOP|S1)\s*)?\(")
_SENTENCE: Final = re.compile(r"\(\s*(?:(?:ROOT|TOP|S1|S|SINV|SQ|SBARQ|FRAG)(?:-[^\s()]*)?\s*)?[()]")
_IGNORED: Final = re.compile(r"(?:#|;;|%%|\*x\*).*|</?[A-Za-z?!][^<>\n]*>")
_UNPARSED: Final = re.compile(r"SENTENCE_SKIPPED_OR_UNPARSABLE\b")
# Free text runs to the end of its line, or to something that can only be a tree.
TREE_START: Final = re.compile(r"\(\s*(?:[A-Z][^\s()]*\s*)?\(\s*[^\s()]+(?:\s*\(|\s+[^\s()]+\s*\))")
SPACED_LABEL: Final = re.compile(r"\([ \t]+(?=[^\s()]+\s+[^\s)])")  # Some tools write `( NP ( NN owl ) )`.
PROSE: Final = re.compile(r"\((?!(?:ROOT|TOP|S1)\s*\))(?:[A-Za-z0-9][^\s()]*\)|[A-Za-z][a-z][^()\n]*\))(?![ \t]*[()])")
_ECHO: Final = re.compile(r"Sentence #\d+ \(\d+ tokens")
_RAW_BRACKET: Final = re.compile(r"\([^\s()]+[ \t]+(?:\S*\([^\s(]*\)|[:;=<>8][-o*'^:;=]*\)\)|\)\))|\(LS ")
_NUMBERED_GUESS: Final = re.compile(r"# Parse (\d{1,6}) with score.*")
_SCORE: Final = re.compile(r"-?\d[\d.]*(?:e-?\d+)?(?:[ \t]+-?\d[\d.]*)?(?=[ \t]*\n\s*\()")
_COUNTED_GUESSES: Final = re.compile(rf"(\d{{1,6}})[ \t]+\S+(?=[ \t]*\n{_SCORE.pattern})")
_LINE_END: Final = re.compile(r"\n|\Z")
_LOOKAHEAD: Final = 4096
_MAX_HELD: Final = 1000


def split_trees(blocks: Iterator[str], name: str, warn: Warn) -> Iterator[Piece]:
    return _Splitter(blocks, name, warn).pieces()


def _is_one_tree(text: str) -> bool:
    """A quick proof, for a text of ordinary size, that its first bracket closes at its very end."""
    if not text.endswith(")") or "\\(" in text:
        return False
    skeleton = text.encode(errors="replace").translate(None, _NOT_SKELETON)[1:-1]
    if len(skeleton) > 2 * MAX_DEPTH - 4:
        return False
    while skeleton:
        inner = skeleton.replace(b"()", b"")
        if len(inner) == len(skeleton):
            return False
        skeleton = inner
    return True


class _Splitter:
    def __init__(self, blocks: Iterator[str], name: str, warn: Warn) -> None:
        self.blocks, self.name, self.warn = blocks, name, warn
        self.text = ""
        self.at = 0
        self.line = 1
        self.column: int | None = 0  # The indentation at `at`; None after something else on the line.
        self.indent = 0  # That of the last sentence.
        self.warned = self.told_of_guesses = False
        self.rank = self.guesses = 0  # In a list of the n best parses: the trees read so far, and n.
        self.echo = 0  # The line after CoreNLP's last "Sentence #1 (3 tokens):".

    def pieces(self) -> Iterator[Piece]:
        # An extra bracket closes a tree early and shows only later, so the parts since the last
        # sure beginning of a sentence are held back until the next one.
        held: list[Piece] = []
        while self.skip_space():
            if self.text[self.at] == "(" and not self.is_prose():
                if not held or self.begins_sentence(held[-1]) or len(held) > _MAX_HELD:
                    yield from held
                    held = []
                    self.indent = self.indent if self.column is None else self.column
                piece = self.tree()
                if piece.problem in (TOO_LONG, TOO_DEEP, TOO_LARGE):
                    yield from (*held, piece)
                    held = []
                    self.skip_oversized()
                elif self.is_runner_up():
                    continue
                elif not (held and held[0].problem == EXTRA):
                    held.append(piece)
            elif unparsed := _UNPARSED.match(self.text, self.at):
                yield from held
                held = [Piece(self.line, FAILED_PARSE)]
                self.advance(unparsed.end())
            elif not self.note_guesses():
                line = held[0].line if held else self.line
                if self.skip_text() and not (held and held[0].problem):
                    held = [Piece(line, "", EXTRA)]
        yield from held

    def is_runner_up(self) -> bool:
        """Whether the tree just read is one of a parser's further guesses at a sentence."""
        self.rank += 1
        if not 1 < self.rank <= self.guesses:
            return False
        if not self.told_of_guesses:
            self.told_of_guesses = True
            self.warn(f"{self.name}:{self.line}: the parser gives several trees for a sentence; only its first counts")
        return True

    def note_guesses(self) -> bool:
        """Stanford's parser numbers each guess in a comment. BLLIP counts them first, and puts a score above each."""
        if numbered := _NUMBERED_GUESS.match(self.text, self.at):
            self.rank, self.guesses = int(numbered[1]) - 1, int(numbered[1])
        elif counted := _COUNTED_GUESSES.match(self.text, self.at):
            self.rank, self.guesses = 0, int(counted[1])
        found = numbered or counted or (self.rank < self.guesses and _SCORE.match(self.text, self.at))
        if found:
            self.advance(found.end())
        return bool(found)

    def is_prose(self) -> bool:
        """A line of text that opens with a bracket, as when CoreNLP echoes `(Update) Owls hunt.`"""
        if self.column is None or self.column > self.indent:
            return False
        return self.line == self.echo or bool(PROSE.match(self.text, self.at))

    def begins_sentence(self, previous: Piece) -> bool:
        if self.column is not None:
            return self.column <= self.indent or bool(_WRAPPER.match(self.text, self.at))
        pattern = _SENTENCE if previous.text.count("(") > 1 else _WRAPPER
        return bool(pattern.match(self.text, self.at))

    def more(self) -> bool:
        """Reads on, by as much again as is in hand, so that a long tree is not copied over and over."""
        parts, wanted = [self.text], max(1, len(self.text) - self.at)
        while wanted > 0 and (block := next(self.blocks, None)) is not None:
            parts.append(block)
            wanted -= len(block)
        self.text = "".join(parts)
        return len(parts) > 1

    def advance(self, to: int) -> None:
        self.line += self.text.count("\n", self.at, to)
        self.at, self.column = to, None

    def skip_space(self) -> bool:
        while True:
            if len(self.text) - self.at < _LOOKAHEAD:
                self.text, self.at = self.text[self.at :], 0
                self.more()
            space = _SPACE.match(self.text, self.at)
            assert space
            if not (gap := space[0]):
                return self.at < len(self.text)
            if "\n" in gap:
                self.line += gap.count("\n")
                self.column = len(gap) - gap.rindex("\n") - 1
            elif self.column is not None:
                self.column += len(gap)
            self.at = space.end()

    def skip_text(self) -> bool:
        """Passes a comment, a tag or free text. True if it closes a bracket that it did not open."""
        while self.text.find("\n", self.at) < 0 and len(self.text) - self.at < 1 << 20 and self.more():
            pass
        if self.text[self.at] == ")" and self.line != self.echo:
            self.advance(self.at + 1)
            return True
        if ignored := _IGNORED.match(self.text, self.at):
            column = self.column
            self.advance(ignored.end())
            self.column = column
            return False
        line_end = _LINE_END.search(self.text, self.at)
        assert line_end
        tree = self.line != self.echo and TREE_START.search(self.text, self.at + 1, line_end.start() + _LOOKAHEAD)
        end = tree.start() if tree and tree.start() < line_end.start() else line_end.start()
        text, own_line = self.text[self.at : end], self.column is not None and self.column <= self.indent
        surplus = text.count(")") - text.count("(")
        stray = surplus > 0 and (not own_line or "))" in text) and not self.echo
        if _ECHO.match(text):
            self.echo = self.line + 1
        if not (stray or self.warned):
            self.warned = True
            self.warn(f"{self.name}:{self.line}: skipped text that is no tree, such as {text[:40]!r}")
        self.advance(end)
        self.column = 0 if own_line else None
        return stray

    def tree(self) -> Piece:
        line, start = self.line, self.at
        # Nearly always, a tree runs up to the next line that begins with a bracket, or to the end of the file.
        end = self.text.find("\n(", start, start + _LOOKAHEAD * 4)
        if end < 0 and len(self.text) - start < _LOOKAHEAD:
            end = len(self.text)
        if end < 0 or not _is_one_tree(text := self.text[start:end].rstrip()):
            if mended := self.with_raw_brackets():
                return mended
            end, problem = self.scan()
            text = self.text[start:end]
            if problem or _CONTROL.search(text):
                self.advance(end)
                return Piece(line, "", problem or f"the tree that begins here holds {BAD_BYTES}")
        self.advance(start + len(text))
        return Piece(line, text)

    def with_raw_brackets(self) -> Piece | None:
        """The tree up to the next sentence, if it is whole once the brackets in its words are escaped."""
        while len(self.text) - self.at < _LOOKAHEAD * 4 and self.more():
            pass
        following = re.compile(rf"\n[ \t]{{0,{self.indent}}}[^\s)]|\((?:ROOT|TOP|S1)\s*\(|\Z")
        end = following.search(self.text, self.at + 2, self.at + _LOOKAHEAD * 4)
        raw = self.text[self.at : end.start()].rstrip() if end else ""
        if not _RAW_BRACKET.search(raw) or (text := escape_brackets(raw)) == raw or not _is_one_tree(text):
            return None
        piece = Piece(self.line, text)
        self.advance(self.at + len(raw))
        return piece

    def brackets(self) -> Iterator[re.Match[str]]:
        """The brackets from `at` on; a whole leaf is one match."""
        position = self.at
        while True:
            for match in _BRACKET.finditer(self.text, position):
                if len(self.text) - match.end() < _LOOKAHEAD and self.more():
                    break
                position = match.end()
                yield match
            else:
                if len(self.text) - self.at > MAX_CHARACTERS or not self.more():
                    return

    def scan(self) -> tuple[int, str | None]:
        """Where the tree ends and, if it is damaged, why."""
        depth = tokens = wrapper = 0
        problem, end = TRUNCATED, self.at
        for count, match in enumerate(self.brackets()):
            bracket = match[0]
            if bracket == "(":
                if depth and self.text[end - 1] != "(" and _WRAPPER.match(self.text, match.start()):
                    # Deep inside a tree, a wrapper is a slip that real corpora have. Here it is the next tree.
                    wrapper = wrapper or match.start()
                    if (depth == 1 and self.text[end - 1] == ")") or self.text[match.start() - 1] == "\n":
                        return self.resumption(match.start()), MISSING
                depth += 1
            elif bracket == ")":
                depth -= 1
            else:
                tokens += not bracket.startswith("(-NONE-")
            end = match.end()
            if tokens > MAX_TOKENS or depth > MAX_DEPTH or count > 2 * MAX_BRACKETS:
                if tokens > MAX_TOKENS:
                    problem = TOO_LONG
                elif depth > MAX_DEPTH:
                    problem = TOO_DEEP
                else:
                    problem = TOO_LARGE
                break
            if not depth:
                starts = self.margin_lines(end)
                swallowed = (
                    starts and all(map(self.could_be_sentence, starts)) and not _WRAPPER.match(self.text, self.at)
                )
                return (self.before(starts[0]), MISSING) if swallowed else (end, None)
        else:
            end = len(self.text)
            problem = TOO_LARGE if end - self.at > MAX_CHARACTERS else TRUNCATED
        if wrapper:
            return self.resumption(wrapper), MISSING
        starts = self.margin_lines(end)
        if starts and (problem == TRUNCATED or self.could_be_sentence(starts[0]) or self.is_complete(starts)):
            return self.before(starts[0]), MISSING
        return (end if problem == TRUNCATED else self.at), problem

    def resumption(self, wrapper: int) -> int:
        """A wrapper surely begins the next tree, but an unwrapped one may come before it."""
        starts = self.margin_lines(wrapper)
        return self.before(starts[0] if starts and self.could_be_sentence(starts[0]) else wrapper)

    def margin_lines(self, end: int) -> list[int]:
        """The brackets inside this tree that begin a line as far left as a sentence does."""
        margin = re.compile(rf"\n[ \t]{{0,{self.indent}}}(?=\()")
        return [match.end() for match in margin.finditer(self.text, self.at, end)]

    def could_be_sentence(self, start: int) -> bool:
        return bool(_SENTENCE.match(self.text, start)) and self.text[self.before(start) - 1] == ")"

    def is_complete(self, starts: list[int]) -> bool:
        """Whether a whole phrase stands alone at the margin, as sentences do and parts of a tree seldom do."""
        text = self.text[starts[0] : starts[1]].rstrip() if len(starts) > 1 else ""
        return text.count("(") > 1 and _is_one_tree(text)

    def before(self, position: int) -> int:
        while self.text[position - 1].isspace():
            position -= 1
        return position

    def skip_oversized(self) -> None:
        """Passes a tree without keeping it: to its last bracket, or to a wrapper at the margin."""
        depth = 0
        while self.skip_space():
            if depth and self.column == 0 and _WRAPPER.match(self.text, self.at):
                return
            match = _BRACKET.match(self.text, self.at) or re.compile(r"[^\s()]+").match(self.text, self.at)
            assert match
            depth += (match[0] == "(") - (match[0] == ")")
            self.advance(match.end())
            if not depth:
                return
