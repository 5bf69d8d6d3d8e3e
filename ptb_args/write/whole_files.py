"""The one place that writes a result. A file appears whole or not at all, and what it replaces is kept.

We do not guess whether an old file is precious. It is kept as `NAME~`, unless the new file has the same bytes, or the
ledger shows it to be an unchanged result of the same command.
"""

import bz2
import errno
import gzip
import lzma
import os
import re
import shutil
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext, suppress
from functools import partial
from itertools import count
from pathlib import Path
from typing import IO, Any

from ptb_args.core.errors import Warn
from ptb_args.write.ledger import Provenance, checksum_of, provenance_of, remember

Write = Callable[[str | bytes], object]
# For each ending that compresses, what wraps the file. Without a time in its header, gzip gives the same bytes twice.
_PACKERS: dict[str, Callable[[IO[bytes]], Any]] = {
    ".gz": lambda file: gzip.GzipFile("", "wb", 6, file, mtime=0),
    ".bz2": partial(bz2.BZ2File, mode="wb"),
    ".xz": partial(lzma.LZMAFile, mode="wb"),
}
_DESCRIPTOR = re.compile(r"/(?:dev|proc/[\w-]+)/fd/([0-9]+)")
_MOST_LINKS = 40
_STANDARD_OUTPUT = 1


def descriptor_of(name: str | None) -> int | None:
    """Returns the number of the open stream that a name stands for, as `-` and `/dev/stdout` do, or else None.

    The file behind such a stream may be a log that the shell appends to, and so must not be replaced.
    """
    if name is None or name == "-":
        return _STANDARD_OUTPUT
    path = Path(name)
    for _ in range(_MOST_LINKS):
        if match := _DESCRIPTOR.fullmatch(str(path.parent.resolve() / path.name)):
            return int(match[1])
        if not path.is_symlink():
            break
        path = path.parent / path.readlink()
    return None


def is_stream(name: str | None) -> bool:
    """Whether the output is a stream, a device or a pipe, which can be written to but not replaced."""
    path = Path(name or "")
    return descriptor_of(name) is not None or (path.exists() and not path.is_file() and not path.is_dir())


@contextmanager
def open_output(name: str | None, provenance: Provenance, warn: Warn) -> Iterator[Write]:
    """Gives a function that writes to standard output, to a stream, or to a file that appears at the end."""
    descriptor = descriptor_of(name)
    if name is None or descriptor == _STANDARD_OUTPUT:
        yield lambda text: sys.stdout.buffer.write(encoded(text))
        sys.stdout.buffer.flush()
    elif name.endswith(("/", os.sep)) or Path(name).is_dir():
        raise OSError(errno.EISDIR, "that names a folder; give the name of a file", name)
    elif is_stream(name):
        with Path(name).open("wb") if descriptor is None else os.fdopen(os.dup(descriptor), "wb") as stream:
            yield lambda text: stream.write(encoded(text))
    else:
        with _whole_file(name, provenance, warn) as stream:
            yield lambda text: stream.write(encoded(text))


@contextmanager
def _whole_file(name: str, provenance: Provenance, warn: Warn) -> Iterator[Any]:
    """Writes a draft under another name, and gives it this name only when it is complete."""
    path, pack = Path(name).resolve(), _PACKERS.get(Path(name).suffix.lower(), nullcontext)
    try:
        handle, draft = tempfile.mkstemp(".part", f".{path.name[:100]}.", path.parent)
    except OSError as error:
        raise OSError(error.errno, error.strerror, name) from None
    try:
        with os.fdopen(handle, "wb") as file:
            with pack(file) as stream:
                yield stream
            file.flush()
            os.fsync(handle)
        checksum = checksum_of(Path(draft))
        _give_usual_mode(Path(draft), path)
        is_new = not (path.exists() and checksum_of(path) == checksum)
        if is_new and _must_be_kept(path, provenance.command):
            warn(f"{name} is replaced; what it held is kept as {back_up(path).name}")
        Path(draft).replace(path)
        # A person's file does not become ours just because a run gave the same bytes.
        if is_new:
            remember(path, checksum, provenance)
    finally:
        Path(draft).unlink(missing_ok=True)


def _must_be_kept(path: Path, command: str) -> bool:
    """Whether the file holds anything but an unchanged result of this command."""
    if not path.exists() or not path.stat().st_size:
        return False
    earlier = provenance_of(path)
    return earlier is None or earlier.command != command


def encoded(text: str | bytes) -> bytes:
    return text if isinstance(text, bytes) else text.encode("utf-8", "replace")


def back_up(path: Path) -> Path:
    """Keeps a copy of the file as `name~`, or if that is taken as `name~2~` and so on."""
    for number in count(1):
        backup = path.with_name(f"{path.name}~" if number == 1 else f"{path.name}~{number}~")
        # The name is claimed first, so that two runs at once cannot take the same one.
        with suppress(FileExistsError):
            backup.touch(mode=0o600, exist_ok=False)
            break
    try:
        return Path(shutil.copy2(path, backup))
    except BaseException:
        backup.unlink()  # Half a copy must not pass for the old file.
        raise


def _give_usual_mode(draft: Path, path: Path) -> None:
    if path.exists():
        shutil.copymode(path, draft)
    else:
        os.umask(mask := os.umask(0))
        draft.chmod(0o666 & ~mask)
