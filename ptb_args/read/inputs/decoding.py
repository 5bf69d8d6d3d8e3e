"""From bytes to text with plain newlines, a block at a time."""

import codecs
import io
import re
from collections.abc import Generator, Iterator
from itertools import chain
from pathlib import Path
from typing import IO

from ptb_args.core.errors import InputError, Recurring, Warn
from ptb_args.core.limits import MAX_CHARACTERS
from ptb_args.read.inputs.docbin import conllu_blocks, is_docbin
from ptb_args.read.inputs.files import Input, Source
from ptb_args.read.inputs.packing import DAMAGE, file_of

BLOCK = 1 << 16
# A byte that cannot be decoded becomes a NUL, which no sentence may hold. The reader then
# refuses that one sentence with its line number, and --skip-bad can go on.
_AS_NUL = "ptb_args.nul"
codecs.register_error(_AS_NUL, lambda error: ("\0", getattr(error, "end", 1)))
BAD_BYTES = "bytes that are not text in the file's encoding; mend them, or name the encoding with --encoding"

_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_DECLARATION = re.compile(rb"""(?i)<(?:\?xml[^>]*encoding|meta[^>]*charset)\s*=\s*["']?([\w.:-]+)""")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def text_blocks(source: Source, encoding: str | None, warn: Warn, mends: bool = False) -> Generator[str, None, None]:
    """With `mends`, a stray byte in UTF-8 is read as Windows-1252, which is where such bytes come from."""
    newlines = io.IncrementalNewlineDecoder(None, translate=True)
    try:
        with source.open() as stream:
            blocks = _byte_blocks(stream, source.name)
            texts = _decode(blocks, source.encoding or encoding, source.name, warn, mends)
            mended = _without_stray_bytes(texts, source.name, warn) if mends else texts
            for text in mended:
                # Files that were joined with `cat` have byte-order marks in the middle too.
                if text := newlines.decode(text.replace("\ufeff", "")):
                    yield text
    except DAMAGE as error:
        kind = "zip" if source.archive else {"bz2": "bz2", "xz": "xz"}.get(source.name.rpartition(".")[2], "gzip")
        raise InputError(f"damaged or truncated {kind} file ({error}); copy it again", source.name) from None
    except UnicodeError as error:
        raise InputError(f"not in the encoding given ({error}); check --encoding", source.name) from None
    except OSError as error:
        raise InputError(f"cannot be read ({error.strerror or error}); check the file", source.name) from None
    if text := newlines.decode("", final=True):
        yield text


def _byte_blocks(stream: IO[bytes], name: str) -> Iterator[bytes]:
    first = stream.read(BLOCK)
    blocks = chain([first], iter(lambda: stream.read(BLOCK), b""))
    if not is_docbin(first):
        return blocks
    conllu = file_of(conllu_blocks(file_of(blocks), name))
    return iter(lambda: conllu.read(BLOCK), b"")


def lines_of(blocks: Iterator[str]) -> Iterator[str]:
    """The last is empty. A line past the limit on size is cut, and is still past it."""
    for text in whole_lines(blocks):
        yield from text.split("\n")


def whole_lines(blocks: Iterator[str]) -> Iterator[str]:
    """Yields the lines that `lines_of` does, but many at a time, with line breaks between them."""
    held: list[str] = []
    size = 0
    for block in blocks:
        first, line_break, rest = block.partition("\n")
        if size <= MAX_CHARACTERS:
            held.append(first)
            size += len(first)
        if line_break:
            whole, last_break, unfinished = rest.rpartition("\n")
            yield "".join(held) + last_break + whole
            held, size = [unfinished], 0
    yield "".join(held)
    yield ""


def read_text(path: Input) -> str:
    """A whole small file, such as a rule file or a lexicon, in UTF-8 or with a byte-order mark."""
    try:
        data = Path(path).read_bytes()
        return data.decode(_marked(data) or "utf-8").removeprefix("\ufeff")
    except OSError as error:
        raise InputError(f"cannot be read ({error.strerror}); check the path", str(path)) from None
    except UnicodeError:
        raise InputError("not UTF-8 text; save it as UTF-8", str(path)) from None


def check_encoding(name: str) -> str:
    """Returns the name, or raises ValueError if Python knows no such encoding of text."""
    try:
        b"a".decode(name, "ignore")
    except (LookupError, UnicodeError):
        raise ValueError(f"unknown encoding {name!r}; try utf-8, utf-16 or cp1252") from None
    return name


def _decode(blocks: Iterator[bytes], encoding: str | None, name: str, warn: Warn, mends: bool) -> Iterator[str]:
    line, block = 1, next(blocks, b"")
    encoding = encoding or _marked(block)
    if encoding is None:
        if encoding := _unmarked_utf16(block):
            warn(f"{name}: no byte-order mark; read as UTF-16 (name another encoding with --encoding)")
        else:
            declared = _declared(block)
            # ASCII is common to the candidates, so the choice can wait for the first other byte.
            while block and block.isascii():
                line += block.count(b"\n")
                yield block.decode("ascii")
                block = next(blocks, b"")
            block += next(blocks, b"")
            # An editor may have saved the file as UTF-8, and left its declaration as it was.
            encoding = declared if declared and not _is_utf8(block) else _utf8_or_windows(block)
            if encoding == "cp1252" and not declared and b"\0" not in block:
                line += re.split(rb"[\x80-\xff]", block, maxsplit=1)[0].count(b"\n")
                warn(f"{name}:{line}: not UTF-8; read as Windows-1252 (name another encoding with --encoding)")
    decoder = codecs.getincrementaldecoder(encoding)("surrogateescape" if mends and encoding == "utf-8" else _AS_NUL)
    yield decoder.decode(block)
    for block in blocks:
        yield decoder.decode(block)
    yield decoder.decode(b"", final=True)


def _without_stray_bytes(texts: Iterator[str], name: str, warn: Warn) -> Iterator[str]:
    line = 1
    for text in texts:
        if stray := _STRAY_BYTE.search(text):
            place = f"{name}:{line + text.count(chr(10), 0, stray.start())}"
            warn(Recurring(f"a byte of {Path(name).name} is not UTF-8, and is read as Windows-1252").at(place))
            text = _STRAY_BYTE.sub(lambda byte: bytes([ord(byte[0]) - 0xDC00]).decode("cp1252", "replace"), text)
        line += text.count("\n")
        yield text


def _declared(block: bytes) -> str | None:
    """The encoding that XML or a web page names, unless that is a form of Unicode, which shows by itself."""
    declaration = _DECLARATION.search(block[:4096]) if block.lstrip().startswith(b"<") else None
    try:
        name = codecs.lookup(declaration[1].decode()).name if declaration else None
        b"a".decode(name or "ascii", "ignore")
    except (LookupError, UnicodeError):
        return None
    if name in ("iso8859-1", "ascii"):
        return "cp1252"  # Browsers read these so too.
    return None if name is None or name.startswith("utf") else name


def _is_utf8(block: bytes) -> bool:
    return "\ufffd" not in codecs.getincrementaldecoder("utf-8")("replace").decode(block, final=len(block) < BLOCK)


def _marked(block: bytes) -> str | None:
    return next((encoding for mark, encoding in _MARKS if block.startswith(mark)), None)


def _unmarked_utf16(block: bytes) -> str | None:
    even, odd = block[0::2].count(0), block[1::2].count(0)
    if max(even, odd) > len(block) * 0.35 and min(even, odd) < len(block) * 0.02:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _utf8_or_windows(block: bytes) -> str:
    """Valid multi-byte sequences hardly arise by chance, so a file that has them is UTF-8, if perhaps damaged."""
    text = codecs.getincrementaldecoder("utf-8")("replace").decode(block, final=len(block) < BLOCK)
    return "cp1252" if "\ufffd" in text and text.replace("\ufffd", "").isascii() else "utf-8"
