"""Writes a result to standard output, or to a file that appears whole or not at all."""

import errno
import filecmp
import gzip
import os
import shutil
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from itertools import count
from pathlib import Path

from ptb_args.core.errors import Warn
from ptb_args.write.overwriting import is_corpus_replaced

Write = Callable[[str | bytes], object]


@contextmanager
def open_output(name: str | None, warn: Warn, keeps_backup: bool = False) -> Iterator[Write]:
    """Standard output, or a file that appears whole or not at all. With `keeps_backup`, the old one is kept."""
    if name is None or name == "-":
        yield lambda text: sys.stdout.buffer.write(encoded(text))
        sys.stdout.buffer.flush()
        return
    if name.endswith(("/", os.sep)) or Path(name).is_dir():
        raise OSError(errno.EISDIR, "that names a folder; give the name of a file", name)
    if Path(name).exists() and not Path(name).is_file():
        # A device or a pipe cannot be replaced, only written to.
        with Path(name).open("wb") as device:
            yield lambda text: device.write(encoded(text))
        return
    path = Path(name).resolve()
    try:
        handle, draft = tempfile.mkstemp(".part", f".{path.name[:100]}.", path.parent)
    except OSError as error:
        raise OSError(error.errno, error.strerror, name) from None
    try:
        with os.fdopen(handle, "wb") as file:
            # Without a time in its header, the same result gives the same bytes.
            with gzip.GzipFile("", "wb", 6, file, mtime=0) if name.endswith(".gz") else nullcontext(file) as stream:
                yield lambda text: stream.write(encoded(text))
            file.flush()
            os.fsync(handle)
        _give_usual_mode(Path(draft), path)
        needs_backup = path.exists() and path.stat().st_size and (keeps_backup or is_corpus_replaced(path, Path(draft)))
        if needs_backup and not filecmp.cmp(draft, path, shallow=False):
            warn(f"{name} is replaced; what it held is kept as {back_up(path).name}")
        Path(draft).replace(path)
    finally:
        Path(draft).unlink(missing_ok=True)


def encoded(text: str | bytes) -> bytes:
    return text if isinstance(text, bytes) else text.encode("utf-8", "replace")


def back_up(path: Path) -> Path:
    """Keeps a copy of the file as `name~`, or if that is taken as `name~2~` and so on."""
    names = (f"{path.name}~" if n == 1 else f"{path.name}~{n}~" for n in count(1))
    backup = next(each for each in map(path.with_name, names) if not os.path.lexists(each))
    return Path(shutil.copy2(path, backup))


def _give_usual_mode(draft: Path, path: Path) -> None:
    if path.exists():
        shutil.copymode(path, draft)
    else:
        os.umask(mask := os.umask(0))
        draft.chmod(0o666 & ~mask)
