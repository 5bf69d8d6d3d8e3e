"""Unpacks gzip, bzip2 and xz as they are read, and reports any bytes that are left over.

A file may hold several packed streams, as parallel compressors and `cat` make them. Python's own readers of bzip2 and
xz take a damaged later stream for junk at the file's end, and stop there in silence. So those two are read here.
"""

import bz2
import gzip
import io
import lzma
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from functools import partial
from typing import IO, Any

_BLOCK = 1 << 16
# What the readers of packed files raise, beside OSError, when a file is damaged.
DAMAGE = (EOFError, zlib.error, lzma.LZMAError, zipfile.BadZipFile)


class _Blocks(io.RawIOBase):
    """A file whose bytes come from an iterator."""

    def __init__(self, blocks: Iterator[bytes]) -> None:
        self._blocks = blocks
        self._rest = memoryview(b"")

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        self._rest = self._rest or memoryview(next(filter(None, self._blocks), b""))
        size = min(len(self._rest), len(buffer))
        buffer[:size], self._rest = self._rest[:size], self._rest[size:]
        return size


def file_of(blocks: Iterator[bytes]) -> IO[bytes]:
    return io.BufferedReader(_Blocks(blocks))


def _all_streams(file: IO[bytes], new_unpacker: Callable[[], Any]) -> Iterator[bytes]:
    """Yields the content of one stream after another, a block at a time. Only zeros may pad them."""
    data = b""
    while data or (data := file.read(_BLOCK)):
        data = data.lstrip(b"\0")
        if not data:
            continue
        unpacker = new_unpacker()
        while not unpacker.eof:
            if unpacker.needs_input and not data and not (data := file.read(_BLOCK)):
                raise EOFError("it ends inside a stream")
            try:
                yield unpacker.decompress(data, _BLOCK)
            except OSError as error:  # This is how bz2 tells of damage.
                raise EOFError(error) from None
            data = b""
        data = unpacker.unused_data


_UNPACKERS: dict[bytes, Callable[[IO[bytes]], Any]] = {
    rb"\x1f\x8b": gzip.open,
    rb"BZh[1-9](?:1AY&SY|\x17rE8P)": lambda file: file_of(_all_streams(file, bz2.BZ2Decompressor)),
    rb"\xfd7zXZ\x00": lambda file: file_of(_all_streams(file, partial(lzma.LZMADecompressor, lzma.FORMAT_XZ))),
}


def unpacker_for(start: bytes) -> Callable[[IO[bytes]], Any] | None:
    """Returns what unpacks a file that begins with these bytes, or None if it is not packed."""
    return next((unpack for signature, unpack in _UNPACKERS.items() if re.match(signature, start)), None)
