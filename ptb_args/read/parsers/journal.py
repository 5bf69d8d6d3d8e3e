"""Keeps a parser's finished work on disk, so that a run goes on where it stopped.

A parse is a row of tasks, each a window of text. The journal is a signature, and then a record for each task that is
done: the digest of its text, with its result. The first record has the digest of the options. A later run takes the
results from there for as long as its own digests are the same, and has the rest parsed. A record that was cut or
damaged fails its checksum, and counts as the journal's end. The output is written from the results alone, so it has the
same bytes wherever they came from.
"""

import json
import struct
import sys
import zlib
from collections import deque
from collections.abc import Callable, Generator, Iterator
from contextlib import closing, suppress
from hashlib import sha256
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple, Protocol, Self, TypeVar

from ptb_args.core.errors import InputError, Warn
from ptb_args.core.release import RELEASE
from ptb_args.read.inputs.content import UNFINISHED_SIGNATURE

_SIGNATURE = UNFINISHED_SIGNATURE.encode()
_MADE_OTHERWISE = "is of other options, another model or another precision"
_SIZE = struct.Struct(">I")  # It stands before each record, and gives the record's length in bytes.


class Piecework(Protocol):
    def jobs(self) -> Any:
        """Returns all that the parser sees of this piece of work, as plain data."""


T = TypeVar("T", bound=Piecework)
Parse = Callable[[Iterator[Any]], Generator[Any, None, None]]  # From the jobs of each task to its result, in order.


class _Finished(NamedTuple):
    digest: str
    result: Any


class Journal:
    """This one keeps nothing. It serves where there is no file to go on with."""

    def results(self, options: object, tasks: Iterator[T], parse: Parse) -> Generator[tuple[T, Any], None, None]:
        """Each task with its result."""
        waiting: deque[T] = deque()

        def sent() -> Iterator[Any]:
            for task in tasks:
                waiting.append(task)
                yield task.jobs()

        with closing(parse(sent())) as results:
            for result in results:
                yield waiting.popleft(), result


class FileJournal(Journal):
    """A journal on disk. As a context, it removes its file once all went well, and otherwise keeps any work."""

    def __init__(self, path: Path, note: Warn) -> None:
        self._path, self._note = path, note
        self._is_old = path.exists()

    def __enter__(self) -> Self:
        # Without a buffer, what is written survives a kill. In this mode all writing goes to the end.
        self._file = self._path.open("a+b", buffering=0)
        if sys.platform != "win32":
            self._lock()
        self._has_work = self._is_old
        return self

    def _lock(self) -> None:
        import fcntl

        try:
            # Unlike that of flock, this lock does not pass to workers, which may outlive a killed run for a moment.
            fcntl.lockf(self._file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except (BlockingIOError, PermissionError):
            self._file.close()
            raise InputError("another run is parsing to this file; wait for it, or stop it", str(self._path)) from None
        except OSError:
            pass  # Some file systems on a network have no locks.

    def __exit__(self, error: type[BaseException] | None, *details: object) -> None:
        self._file.close()
        if error is not None and self._has_work:
            self._note(f"the finished work is kept in {self._path}, and the same command goes on from there")
        else:
            self._path.unlink(missing_ok=True)

    def results(self, options: object, tasks: Iterator[T], parse: Parse) -> Generator[tuple[T, Any], None, None]:
        rest = yield from self._kept_results(_digest([RELEASE, options]), tasks)
        with closing(super().results(options, rest, parse)) as results:
            for task, result in results:
                self._write(_packed(_Finished(_digest(task.jobs()), result)))
                self._has_work = True
                yield task, result

    def _kept_results(self, options: str, tasks: Iterator[T]) -> Generator[tuple[T, Any], None, Iterator[T]]:
        """Yields what an earlier run has done, drops all else from the file, and returns the tasks that remain."""
        self._file.seek(len(_SIGNATURE))
        first = self._read()
        if first is None or first.digest != options:
            self._say("holds no finished work" if first is None else _MADE_OTHERWISE, 0)
            self._file.truncate(0)
            self._has_work = False
            self._write(_SIGNATURE + _packed(_Finished(options, None)))
            return tasks
        for done, task in enumerate(tasks):
            start = self._file.tell()
            record = self._read()
            if record is None or record.digest != _digest(task.jobs()):
                if record is not None:
                    self._say("is of other input", done)
                else:
                    self._say(None if done else "holds no finished work", done)
                self._file.truncate(start)
                return chain([task], tasks)
            yield task, record.result
        self._say(None, 0)
        return iter(())

    def _say(self, obstacle: str | None, done: int) -> None:
        if obstacle is None:
            self._note(f"going on from the finished work in {self._path}")
        elif done:
            self._note(f"{self._path} {obstacle} after its first part, so we start anew from where the two differ")
        elif self._is_old:
            self._note(f"{self._path} {obstacle}, so we start anew")

    def _read(self) -> _Finished | None:
        """The next record, or None if there is no whole one."""
        with suppress(struct.error, zlib.error, ValueError, TypeError):
            (size,) = _SIZE.unpack(self._file.read(_SIZE.size))
            if size <= self._path.stat().st_size:
                return _Finished(*json.loads(zlib.decompress(self._file.read(size))))
        return None

    def _write(self, data: bytes) -> None:
        try:
            while data:
                data = data[self._file.write(data) :]
        except OSError as error:
            raise OSError(error.errno, error.strerror, str(self._path)) from None


def is_journal(path: Path) -> bool:
    """Whether the file is empty, or begins as a journal does."""
    with path.open("rb") as file:
        return file.read(len(_SIGNATURE)) in (b"", _SIGNATURE)


def _digest(data: object) -> str:
    return sha256(json.dumps(data).encode()).hexdigest()


def _packed(record: _Finished) -> bytes:
    """zlib adds the checksum."""
    data = zlib.compress(json.dumps(record).encode(), 1)
    return _SIZE.pack(len(data)) + data
