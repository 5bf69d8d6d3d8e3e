"""What an index says of itself, and what follows when several are read as one corpus."""

import json
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from ptb_args.analyse.frames.analysis import AnalysisOptions
from ptb_args.core.errors import InputError
from ptb_args.query.index.database import AGAIN, failing, pattern_of
from ptb_args.query.index.schema import FIRST_ALTERNATIONS, FIRST_COLUMNS, KEY, VERSION
from ptb_args.read.inputs.files import telling_size
from ptb_args.read.inputs.reader import Stems

_LEAST_SHARED = 1 / 8  # Of the marks of an index. Corpora that are apart share next to none.


class File(NamedTuple):
    """One file of an index's corpus."""

    stem: str  # Its name without the ending.
    name: str  # Its value of `file`, which is unique in its index.
    folder: str  # Its value of `folder`.
    path: tuple[str, ...]  # The last few folders above it.


@dataclass(frozen=True)
class IndexDescription:
    path: Path  # It is absolute, so that it stays right when the program changes its working folder.
    name: str  # As the user gave it.
    version: int
    options: AnalysisOptions
    sentences: int
    tokens: int
    occurrences: int
    keys: tuple[str, ...]
    only_verbs: tuple[str, ...]
    columns: frozenset[str]
    alternations: frozenset[str]
    files: tuple[File, ...]
    marks: frozenset[int]  # The least few digests of its sentences, which are a random sample of them.


def stored_descriptions(database: Any, paths: list[Path]) -> dict[Path, bytes]:
    """Returns what each index says of itself, by its absolute path. A Parquet file that is no index has none."""
    query = "SELECT file_name, value FROM parquet_kv_metadata(?) WHERE key = ?"
    with failing(paths[0] if len(paths) == 1 else None, "read"):
        rows = database.execute(query, [list(map(pattern_of, paths)), KEY.encode()]).fetchall()
    return {Path(name): text for name, text in rows}


def descriptions_of(database: Any, paths: list[Path]) -> list[IndexDescription]:
    try:
        texts = stored_descriptions(database, paths)
    except InputError:
        # One by one, the error names the file at fault.
        texts = {name: text for path in paths for name, text in stored_descriptions(database, [path]).items()}
    return [_description(texts.get(path.absolute()), path) for path in paths]


def _description(text: bytes | None, path: Path) -> IndexDescription:
    name = str(path)
    if text is None:
        raise InputError(
            "this Parquet file is no index; make one with `ptb-args index`, or save its texts as CSV", name
        )
    try:
        about = json.loads(text)
        if about["version"] not in (1, VERSION):
            raise InputError(f"index version {about['version']!r} is unknown to this release; upgrade ptb-args", name)
        if about["version"] == 1:
            about |= {"columns": FIRST_COLUMNS, "alternations": FIRST_ALTERNATIONS, "files": [], "marks": []}
        options = about["options"]
        return IndexDescription(
            path.absolute(),
            name,
            about["version"],
            AnalysisOptions(options["rules"], options["lexicalize"], tuple(options["pos"]), options["bare"]),
            about["sentences"],
            about["tokens"],
            about["occurrences"],
            tuple(about["keys"]),
            tuple(about["only_verbs"]),
            frozenset(about["columns"]),
            frozenset(about["alternations"]),
            tuple(File(stem, own, folder, tuple(above)) for stem, own, folder, above in about["files"]),
            frozenset(about["marks"]),
        )
    except InputError:
        raise
    except (ValueError, KeyError, TypeError):
        raise InputError(f"the description of this index is damaged; {AGAIN}", name) from None


def check_alike(indexes: list[IndexDescription]) -> None:
    first = indexes[0]
    for each in indexes:
        theirs = first.options.by_name()
        if other := [f"--{name}" for name, own in each.options.by_name().items() if own != theirs[name]]:
            raise InputError(f"this index differs from {first.name} in {', '.join(other)}; make them alike", each.name)


def overlapping(indexes: list[IndexDescription]) -> tuple[IndexDescription, IndexDescription] | None:
    """Two that hold the same text: a copy and its original, or a part and the whole."""
    marks = Counter(mark for each in indexes for mark in each.marks)
    sizes: dict[tuple[int, ...], IndexDescription] = {}
    for each in indexes:
        shared = {mark for mark in each.marks if marks[mark] > 1}
        if shared and len(shared) >= _LEAST_SHARED * len(each.marks):
            return each, next(other for other in indexes if other is not each and shared & other.marks)
        # Format 1 has no marks, so only a copy shows, by its size.
        size = (each.sentences, each.tokens, each.occurrences)
        if each.version == 1 and (other := sizes.setdefault(size, each)) is not each:
            return other, each
    return None


class Renamed(NamedTuple):
    """A file that has another name or folder in the whole corpus than in its own index."""

    index_number: int
    old_file: str
    new_file: str
    new_folder: str


def renamed_files(indexes: list[IndexDescription]) -> Iterator[Renamed]:
    """Two indexes may each have a `train/a.mrg`. The files get the names that reading them together would give."""
    files = [(number, file) for number, each in enumerate(indexes) for file in each.files]
    if len(indexes) == 1 or not files:
        return
    stems, least = Stems(), max(file.folder.count("/") + 1 for _, file in files)
    size = telling_size((file.path for _, file in files), least)
    for number, file in files:
        name, folder = stems.unique(file.stem), "/".join(file.path[-size:])
        if (name, folder) != (file.name, file.folder):
            yield Renamed(number, file.name, name, folder)
