"""Writes an index in bounded memory. Rows go to a draft as typed columns, and DuckDB packs that in the end."""

import json
import os
import shutil
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager, suppress
from hashlib import blake2b
from pathlib import Path
from typing import Any, NamedTuple

from ptb_args.analyse.frames.analysis import Analysis, AnalysisOptions
from ptb_args.core.errors import InputError
from ptb_args.core.release import RELEASE
from ptb_args.query.index.database import connect, failing, literal, pattern_of, pyarrow
from ptb_args.query.index.description import File, stored_descriptions
from ptb_args.query.index.querying import indexes_in
from ptb_args.query.index.schema import KEY, VERBLESS_ID, VERSION, arrow_schema, stored_rows
from ptb_args.query.occurrences.columns import COLUMNS
from ptb_args.query.occurrences.finding import occurrences_in
from ptb_args.query.occurrences.variants import NAMED
from ptb_args.read.inputs.files import Input, find_sources, folder_parts, stem_of
from ptb_args.read.inputs.record import ONLY_VERBS, Record
from ptb_args.read.inputs.where import Condition

_BATCH = 4000  # Rows that are turned into columns at a time.
_BATCH_TOKENS = 400_000  # In those rows together. Each row holds its sentence, so long sentences end a batch sooner.
_ROW_GROUP = 65_536  # Rows. A rare verb's sentences are read from small groups, and counts from large ones, quickest.
_MARKS = 64  # Digests of sentences, by which two indexes of the same text are known.
_TELLING_LENGTH = 6  # Tokens. Shorter sentences recur in any corpus.
_MORE_FOLDERS = 2  # Kept of a file's path beyond its `folder`, to tell it from the files of other indexes.


class Indexed(NamedTuple):
    """One sentence, as a worker sends it."""

    id: str
    rows: list[list[Any]]
    tokens: int
    meta: Mapping[str, str]
    mark: int | None
    path: str | None  # Of its file, if the metadata `file` is that file's name.


def indexed(analysis: Analysis, record: Record) -> Indexed:
    sentence = analysis.sentence
    rows, mark = stored_rows(sentence, occurrences_in(analysis)), None
    if len(sentence.tokens) >= _TELLING_LENGTH:
        words = " ".join([token.word for token in sentence.tokens]).encode(errors="replace")
        mark = int.from_bytes(blake2b(words, digest_size=6).digest())
    path = record.file if record.stem == sentence.meta.get("file") else None
    return Indexed(sentence.id, rows, len(sentence.tokens), sentence.meta, mark, path)


class _IndexSummary:
    """What the index will say of itself."""

    def __init__(self, options: AnalysisOptions, where: Sequence[Condition]) -> None:
        self._options = options.by_name() | {"where": list(map(str, where))}
        self.sentences = self._tokens = self._occurrences = 0
        self._keys: dict[str, None] = {}
        self._limits: set[str] = set()
        self._files: dict[str, File] = {}
        self._marks: set[int] = set()

    def add(self, sentence: Indexed) -> None:
        meta = sentence.meta
        self.sentences += 1
        self._tokens += sentence.tokens
        self._occurrences += len(sentence.rows)
        self._keys.update(dict.fromkeys(meta))
        if ONLY_VERBS in meta:
            self._limits.add(meta[ONLY_VERBS])
        if sentence.path and meta["file"] not in self._files:
            self._add_file(sentence.path, meta["file"], meta["folder"])
        if sentence.mark is not None:
            self._marks.add(sentence.mark)
            if len(self._marks) > 100 * _MARKS:
                self._marks = set(self._least_marks())

    def _add_file(self, path: str, name: str, folder: str) -> None:
        own, above = tuple(folder.split("/")), folder_parts(path)
        is_its_folder = above[-len(own) :] == own
        kept = above[-len(own) - _MORE_FOLDERS :] if is_its_folder else own
        stem = stem_of(Path(path).name)
        self._files[name] = File(stem if name.startswith(f"{stem}~") else name, name, folder, kept)

    def _least_marks(self) -> list[int]:
        return sorted(self._marks)[:_MARKS]

    def as_json(self) -> str:
        about = {"version": VERSION, "release": RELEASE, "options": self._options}
        about |= {"sentences": self.sentences, "tokens": self._tokens, "occurrences": self._occurrences}
        about |= {"columns": list(COLUMNS), "alternations": list(NAMED), "keys": list(self._keys)}
        about |= {"only_verbs": sorted(self._limits), "files": list(self._files.values()), "marks": self._least_marks()}
        return _encodable(json.dumps(about, ensure_ascii=False, separators=(",", ":")))  # type: ignore[no-any-return]


class Writer:
    def __init__(self, folder: Path, summary: _IndexSummary) -> None:
        self._folder, self._summary = folder, summary
        self._database, self._arrow = connect(threads=1), pyarrow()
        self._schema = arrow_schema(self._arrow)
        self._file = (folder / "draft").open("wb")
        self._draft = self._arrow.parquet.ParquetWriter(self._file, self._schema, write_statistics=False)
        self._rows: list[list[Any]] = []
        self._tokens = 0
        self._verbless: list[tuple[int, list[tuple[str, str]], int]] = []

    def add(self, sentence: Indexed) -> None:
        self._summary.add(sentence)
        number = self._summary.sentences
        if not sentence.rows:
            self._verbless.append((number, [*sentence.meta.items(), (VERBLESS_ID, sentence.id)], sentence.tokens))
            return
        if len(self._rows) >= _BATCH or self._tokens >= _BATCH_TOKENS:
            self._write_batch()
        for row in sentence.rows:
            self._rows.append([*row, number, self._verbless or None])
            self._verbless = []
        self._tokens += sentence.tokens * len(sentence.rows)

    def _write_batch(self) -> None:
        try:
            columns = self._columns(self._rows)
        except UnicodeEncodeError:  # The name of a folder may hold bytes that are no UTF-8.
            columns = self._columns(_encodable(self._rows))
        self._draft.write_batch(self._arrow.record_batch(columns, schema=self._schema))
        self._rows, self._tokens = [], 0

    def _columns(self, rows: list[list[Any]]) -> list[Any]:
        cells = zip(self._schema, zip(*rows, strict=True), strict=True)
        return [self._arrow.array(values, field.type) for field, values in cells]

    def finish(self) -> Path:
        """The index, in the writer's folder."""
        if self._rows:
            last = self._rows[-1]
            last[-1] = (last[-1] or []) + self._verbless or None
            self._write_batch()
        self._draft.close()
        self._file.close()
        path = self._folder / "index"
        # DuckDB takes no parameter in these two places.
        about = f"KV_METADATA {{{KEY}: {literal(self._summary.as_json())}}}"
        packing = f"COMPRESSION zstd, COMPRESSION_LEVEL 5, ROW_GROUP_SIZE {_ROW_GROUP}"
        target = f"{literal(str(path))} (FORMAT parquet, {packing}, {about})"
        with failing(None, "write"):
            query = f"COPY (FROM read_parquet(?, hive_partitioning = false)) TO {target}"
            self._database.execute(query, [pattern_of(self._folder / "draft")])
        return path

    def abandon(self) -> None:
        """Closes the draft, whatever state it is in."""
        for close in (self._draft.close, self._file.close):
            with suppress(OSError, ValueError):
                close()


def _encodable(value: Any) -> Any:
    if isinstance(value, str):
        return value.encode("utf-8", "replace").decode()
    if isinstance(value, list | tuple):
        items = map(_encodable, value)
        return list(items) if isinstance(value, list) else tuple(items)
    return value


def check_replaceable(output: Input) -> None:
    """An index replaces only an index, or an empty file."""
    path = Path(output)
    if not path.is_file() or not path.stat().st_size:
        return
    with suppress(InputError):
        if indexes_in(find_sources([path])) and stored_descriptions(connect(), [path]):
            return
    raise InputError("this is no whole index, and would be lost; choose another name, or delete it", os.fspath(output))


@contextmanager
def writer_beside(output: Input, options: AnalysisOptions, where: Sequence[Condition]) -> Iterator[Writer]:
    """Gives a writer whose drafts lie in a hidden folder on the output's disk, which goes whatever happens."""
    path = Path(output).resolve()
    pattern_of(path)  # It refuses a path that DuckDB could not be given.
    connect().close()  # Without DuckDB this fails with the remedy, which the next check must not hide.
    check_replaceable(output)
    is_file = path.is_file() or not path.exists()
    folder = tempfile.mkdtemp(".part", f".{path.name[:100]}.", path.parent if is_file else None)
    with ExitStack() as stack:
        stack.callback(shutil.rmtree, folder, ignore_errors=True)
        writer = Writer(Path(folder), _IndexSummary(options, where))
        stack.callback(writer.abandon)
        yield writer
