"""What an INPUT names: files, folders, standard input and NLTK corpora."""

import io
import os
import re
import shutil
import sys
import tempfile
import weakref
import zipfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import IO, Any, cast

from ptb_args.core.errors import InputError
from ptb_args.read.inputs.packing import unpacker_for

Input = str | os.PathLike[str]
# The library also takes an open file, the text itself, and lists of any of these.
AnyInput = Input | IO[str] | IO[bytes] | Iterable["AnyInput"]

_BACKUP = re.compile(r"^#.*#$|(?:~|\.(?:bak|bkp|backup|orig|old|save|swp|tmp|part)\d*)(?:\.gz)?$", re.IGNORECASE)
_NO_DATA = re.compile(r"\.|(?i:readme|licen[sc]e)(?:$|[._-])|README|LICENSE(?! )")
_PACKED_ENDING = re.compile(r"(?i)(?<=.)\.(?:gz|bz2|xz)$")
_NAME_IS_UTF8 = 1 << 11  # A flag of a member of a zip file.
_START = 1 << 20  # Bytes of a stream that can be looked at.
_TREE_SUFFIXES = frozenset({".mrg", ".parse", ".prd", ".ptb", ".tree", ".trees"})


@dataclass(frozen=True, slots=True)
class Source:
    name: str
    stem: str
    opener: Callable[[], IO[bytes]]
    size: int | None = None
    # A file that was only found in a folder is skipped if it turns out to hold something else.
    optional: bool = False
    in_folder: bool = False
    # An open text file has chosen its encoding already.
    encoding: str | None = None
    top: str | None = None  # The folder that was named, for a file that was found in it.
    stream: "_Stream | None" = None  # It is set for what can be read only once.
    archive: str | None = None  # The zip file that it is a member of.

    @classmethod
    def of_stream(cls, name: str, stem: str, opener: Callable[[], IO[bytes]], encoding: str | None = None) -> "Source":
        stream = _Stream(name, opener)
        return cls(name, stem, stream.open, encoding=encoding, stream=stream)

    @property
    def can_be_read_again(self) -> bool:
        return self.stream is None

    def skipped(self) -> "Source":
        """Returns a source that holds nothing, and is only counted in the note on skipped files."""
        return replace(self, opener=io.BytesIO, size=0, optional=True, in_folder=True)

    def start(self) -> "Source":
        """Returns a source to look at. Reading that takes nothing away from this one, even if this is a stream."""
        return self if self.stream is None else replace(self, opener=self.stream.open_start)

    def kept(self) -> "Source":
        """Returns a source that can be read again. A stream is copied to a temporary file for that."""
        if self.can_be_read_again:
            return self
        return replace(self, opener=_TemporaryCopy(self.opener()).open, stream=None)

    @contextmanager
    def open(self) -> Iterator[IO[bytes]]:
        with ExitStack() as stack:
            stream = stack.enter_context(self.opener())
            start = stream.peek(10) if isinstance(stream, io.BufferedReader | zipfile.ZipExtFile) else b""
            unpack = unpacker_for(start)
            yield stack.enter_context(unpack(stream)) if unpack else stream


class _Stream:
    """A pipe or an open file. It can be read only once, but its start can be looked at before that."""

    def __init__(self, name: str, opener: Callable[[], IO[bytes]]) -> None:
        self._name, self._opener = name, opener
        self._start = b""
        self._rest: IO[bytes] | None = None
        self._is_spent = False

    def open_start(self) -> IO[bytes]:
        if self._rest is None:
            self._check_unspent()
            self._rest = self._opener()
            self._start = self._rest.read(_START)
        return io.BufferedReader(io.BytesIO(self._start))

    def open(self) -> IO[bytes]:
        self._check_unspent()
        self._is_spent = True
        return self._opener() if self._rest is None else io.BufferedReader(_Borrowed(self._rest, self._start))

    def _check_unspent(self) -> None:
        if self._is_spent:
            raise InputError("this stream was read already; keep its trees with list(read_trees(...))", self._name)


class _TemporaryCopy:
    """A stream's bytes in a temporary file, which goes when this does."""

    def __init__(self, stream: IO[bytes]) -> None:
        handle, name = tempfile.mkstemp(prefix="ptb-args-")
        self._path = Path(name)
        weakref.finalize(self, self._path.unlink, missing_ok=True)
        with os.fdopen(handle, "wb") as file:
            shutil.copyfileobj(stream, file)

    def open(self) -> IO[bytes]:
        return self._path.open("rb")


def unpacked_name(name: str) -> str:
    return _PACKED_ENDING.sub("", name)


def ending_of(name: str | None) -> str:
    return Path(unpacked_name(name or "").lower()).suffix[1:]


def find_sources(inputs: Iterable[Input]) -> list[Source]:
    return [source for name in inputs for source in _expand(os.fspath(name))]


def folder_names(sources: list[Source]) -> dict[str, str]:
    """Returns the name of each file's folder, with as much of the path as tells the folders apart."""
    paths = {each.name: folder_parts(each.name) for each in sources}
    size = telling_size(paths.values())
    return {name: "/".join(parts[-size:]) for name, parts in paths.items()}


def folder_parts(file: str) -> tuple[str, ...]:
    return Path(os.path.normpath(Path(file).absolute())).parent.parts


def telling_size(paths: Iterable[tuple[str, ...]], least: int = 1) -> int:
    """How many of their last parts tell these paths apart."""
    folders, size = set(paths), least
    while len({parts[-size:] for parts in folders}) < len(folders):
        size += 1
    return size


def library_sources(inputs: Iterable[AnyInput]) -> Iterator[Source]:
    for each in inputs:
        if isinstance(each, str) and _is_text(each):
            yield text_source(each, "tree" if "(" in each[:50] else "text")
        elif isinstance(each, str | os.PathLike):
            yield from _expand(os.fspath(each))
        elif hasattr(each, "read"):
            name = getattr(each, "name", None)
            name, stem = (
                (name, stem_of(Path(name).name.strip("<>"))) if isinstance(name, str) and name else ("<file>", "file")
            )
            stream = cast(IO[Any], each)
            encoding = "utf-8" if stream.read(0) == "" else None
            yield Source.of_stream(name, stem, partial(_encoded, stream), encoding)
        elif isinstance(each, Iterable) and not isinstance(each, bytes) and not hasattr(each, "label"):
            yield from library_sources(each)
        else:
            raise TypeError(f"expected a path, an open file or text, not {type(each).__name__}")


def text_source(text: str, stem: str) -> Source:
    return Source("<string>", stem, partial(_text_as_file, text), encoding="utf-8")


def _is_text(name: str) -> bool:
    looks_so = "\n" in name or "\t" in name or (name.lstrip().startswith(("(", "{")) and name.rstrip()[-1] in ")}")
    return (looks_so or name.count("(") > 2) and not os.path.exists(name)  # noqa: PTH110 (Path raises on a long name)


class _Borrowed(io.RawIOBase):
    """Reads a caller's file as bytes, and leaves it open."""

    def __init__(self, stream: IO[Any], start: bytes = b"") -> None:
        self._stream = stream
        self._rest = start

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        data = self._rest or self._stream.read(len(buffer))
        data = data.encode("utf-8", "surrogatepass") if isinstance(data, str) else data
        size = min(len(data), len(buffer))
        buffer[:size], self._rest = data[:size], data[size:]
        return size


def _encoded(stream: IO[Any]) -> IO[bytes]:
    return io.BufferedReader(_Borrowed(stream))


def _text_as_file(text: str) -> IO[bytes]:
    return _encoded(io.StringIO(text))


def _expand(name: str) -> list[Source]:
    if name == "-":
        return [Source.of_stream("<stdin>", "stdin", _standard_input)]
    if name.startswith("nltk:"):
        return _nltk_corpus(name.removeprefix("nltk:"))
    path = Path(name)
    try:
        if not path.is_dir():
            return [replace(each, top=name) for each in _members(path)] if _is_archive(path) else [_file(path)]
        return [replace(each, top=name) for file in _walk(path, frozenset()) for each in _found(file)]
    except FileNotFoundError as error:
        raise InputError("no such file or folder; check the path", error.filename or name) from None
    except OSError as error:
        raise InputError(f"cannot be read ({error.strerror}); check the path", error.filename or name) from None


def _standard_input() -> IO[bytes]:
    return sys.stdin.buffer


def _walk(folder: Path, above: frozenset[Path]) -> Iterator[Path]:
    """Yields a folder's files in the order of their names. Links are followed, except back up the path."""
    real = folder.resolve()
    if real in above:
        return
    for path in sorted(folder.iterdir()):
        if path.is_dir() and not path.name.startswith("."):
            yield from _walk(path, above | {real})
        else:
            yield path


def _file(path: Path) -> Source:
    size, opener = path.stat().st_size, lambda: path.open("rb")
    if path.is_file():
        return Source(str(path), stem_of(path.name), opener, size)
    return Source.of_stream(str(path), stem_of(path.name), opener)


def _is_no_data(name: str) -> bool:
    return bool(_NO_DATA.match(name) or _BACKUP.search(name))


def _found(path: Path) -> list[Source]:
    if _is_no_data(path.name) or not path.is_file():
        return [Source(str(path), stem_of(path.name), io.BytesIO).skipped()]
    return _members(path) if _is_archive(path) else [_in_folder(_file(path))]


def _in_folder(source: Source) -> Source:
    holds_trees = Path(unpacked_name(source.name)).suffix.lower() in _TREE_SUFFIXES
    return replace(source, optional=not holds_trees, in_folder=True)


def _is_archive(path: Path) -> bool:
    """Word's and Excel's files are zip files too, so the name decides."""
    return path.suffix.lower() == ".zip" and path.is_file()


def _members(path: Path) -> list[Source]:
    """Returns an archive's members as if they were the files of a folder.

    Each is read as a stream, and nothing is unpacked to disk.
    """
    try:
        archive = zipfile.ZipFile(path)
    except (zipfile.BadZipFile, NotImplementedError, ValueError) as error:
        raise InputError(f"damaged or truncated zip file ({error}); copy it again", str(path)) from None
    sources = []
    for member in sorted(archive.infolist(), key=lambda each: _name_of(each).split("/")):
        parts = [part for part in _name_of(member).replace("\\", "/").split("/") if part not in ("", ".", "..")]
        if member.is_dir() or not parts:
            continue
        name = str(path.joinpath(*parts))
        source = Source(
            name, stem_of(parts[-1]), partial(_open_member, archive, member), member.file_size, archive=str(path)
        )
        if _is_no_data(parts[-1]) or any(part.startswith((".", "__MACOSX")) for part in parts):
            sources.append(replace(source, name=str(path / parts[-1])).skipped())  # Its folder is none of the corpus.
        elif ending_of(name) in ("zip", "tar", "tgz", "7z", "rar"):
            raise InputError("an archive inside an archive is not read; unpack the outer one", name)
        elif member.flag_bits & 1:
            raise InputError("this is encrypted; unpack the archive with its password", name)
        else:
            sources.append(_in_folder(source))
    return sources


def _name_of(member: zipfile.ZipInfo) -> str:
    """Linux's `zip` writes names in UTF-8 without saying so, and Python then reads them in the code page of DOS."""
    with suppress(UnicodeError):
        if not member.flag_bits & _NAME_IS_UTF8:
            return member.filename.encode("cp437").decode()
    return member.filename


def _open_member(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> IO[bytes]:
    try:
        return archive.open(member)
    except (zipfile.BadZipFile, NotImplementedError) as error:
        raise OSError(f"{error}, in its archive") from None


def stem_of(name: str) -> str:
    """An id goes into CoNLL-U comments, which allow no spaces in it."""
    stem = Path(unpacked_name(name)).stem
    return "_".join(stem.encode("utf-8", "replace").decode().split()) or "_"


def _nltk_corpus(name: str) -> list[Source]:
    import nltk.corpus

    place = f"nltk:{name}"
    corpus = getattr(nltk.corpus, name, None)
    if corpus is None:
        raise InputError("NLTK has no corpus of that name; try nltk:treebank", place)
    try:
        pointers = corpus.abspaths()
    except LookupError:
        raise InputError(f"the corpus is not installed; run: python -m nltk.downloader {name}", place) from None
    except AttributeError:
        pointers = []
    if not isinstance(corpus, nltk.corpus.reader.BracketParseCorpusReader):
        raise InputError("this corpus holds no bracketed trees; try nltk:treebank", place)
    return [
        Source(f"{place}/{file}", stem_of(Path(file).name), pointer.open, pointer.file_size())
        for file, pointer in zip(corpus.fileids(), pointers, strict=True)
    ]
