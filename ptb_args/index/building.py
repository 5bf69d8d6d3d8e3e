"""Writes an index in bounded memory: rows go to small Parquet files, which are joined in the end."""

import os
import shutil
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from ptb_args.corpus import AnyTrees
from ptb_args.errors import InputError, check_choice
from ptb_args.frames.analysis import Analysis, AnyPos, AnyRules, FrameRules, frame_rules
from ptb_args.frames.notation import LEXICALIZATIONS, Lexicalization
from ptb_args.index.database import connect, failing_as, literal, pattern_of
from ptb_args.index.querying import Index, read_index
from ptb_args.index.schema import COLUMNS, KEY, VERSION, as_json, rows_of
from ptb_args.inputs.content import Content
from ptb_args.inputs.files import Input, find_sources
from ptb_args.inputs.metadata import ONLY_VERBS, Conditions
from ptb_args.inputs.reader import peek
from ptb_args.occurrences.facts import Options
from ptb_args.occurrences.finding import analyses_of, occurrences_in
from ptb_args.release import RELEASE

_PART = 12_000_000  # Characters of rows that DuckDB takes at a time.
_ROW_GROUP = 16_384  # Rows. A rare verb's sentences are read from small groups, and counts from large ones, quickest.


class Indexed(NamedTuple):
    """One sentence, as a worker sends it."""

    rows: list[str]
    tokens: int
    meta: Mapping[str, str]


def indexed(analysis: Analysis, level: Lexicalization) -> Indexed:
    found, sentence = occurrences_in(analysis, level), analysis.sentence
    return Indexed(rows_of(found) if found else [], len(sentence.tokens), sentence.meta)


class Writer:
    def __init__(self, folder: Path, rules: FrameRules, level: Lexicalization, where: Conditions) -> None:
        self._folder, self._database = folder, connect(threads=1)
        self._options = Options(rules.name, level, rules.pos, rules.bare)._asdict()
        self._options["where"] = {key: sorted(values) for key, values in where.items()}
        self._size = {"sentences": 0, "tokens": 0, "occurrences": 0}
        self._keys: dict[str, None] = {}
        self._limits: set[str] = set()
        self._rows: list[str] = []
        self._verbless: list[dict[str, object]] = []
        self._held, self._parts = 0, list[str]()

    def add(self, sentence: Indexed) -> None:
        if self._held >= _PART and sentence.rows:
            self._write_part()
        for name, count in zip(self._size, (1, sentence.tokens, len(sentence.rows)), strict=True):
            self._size[name] += count
        self._keys.update(dict.fromkeys(sentence.meta))
        self._limits.update(filter(None, [sentence.meta.get(ONLY_VERBS)]))
        if sentence.rows:
            self._attach_verbless()
        else:
            self._verbless.append({"sentence": self._size["sentences"], "meta": sentence.meta})
        self._rows += [f'{{"_sentence":{self._size["sentences"]},{row[1:]}' for row in sentence.rows]
        self._held += sum(map(len, sentence.rows))

    def _attach_verbless(self) -> None:
        if self._verbless and self._rows:
            self._rows[-1] = f'{{"_verbless":{as_json(self._verbless)},{self._rows[-1][1:]}'
            self._verbless = []

    def _write_part(self) -> None:
        self._attach_verbless()
        lines, part = self._folder / "rows.jsonl", self._folder / f"{len(self._parts)}.parquet"
        with lines.open("w", encoding="utf-8", errors="replace") as file:
            file.writelines(f"{row}\n" for row in self._rows)
        longest = 4 * max(map(len, self._rows), default=0) + (1 << 20)
        source = "read_json(?, format = 'nd', columns = ?, maximum_object_size = ?, hive_partitioning = false)"
        self._copy(source, [pattern_of(lines), COLUMNS, longest], part, "COMPRESSION snappy")
        self._parts.append(pattern_of(part))
        self._rows, self._held = [], 0

    def finish(self) -> Path:
        """The index, in the writer's folder."""
        self._write_part()
        about = {"version": VERSION, "release": RELEASE, "options": self._options, **self._size}
        about |= {"keys": list(self._keys), "only_verbs": sorted(self._limits)}
        settings = f"COMPRESSION zstd, ROW_GROUP_SIZE {_ROW_GROUP}, KV_METADATA {{{KEY}: {literal(as_json(about))}}}"
        self._copy(
            "read_parquet(?, hive_partitioning = false)", [self._parts], path := self._folder / "index", settings
        )
        return path

    def _copy(self, source: str, parameters: list[object], target: Path, settings: str) -> None:
        with failing_as(InputError, "cannot write the index ({}); is the disk full?"):
            self._database.execute(
                f"COPY (FROM {source}) TO {literal(str(target))} (FORMAT parquet, {settings})", parameters
            )


@contextmanager
def writer_beside(output: Input, rules: FrameRules, level: Lexicalization, where: Conditions) -> Iterator[Writer]:
    """Its drafts lie in a hidden folder on the output's disk, which goes whatever happens."""
    path = Path(output).resolve()
    is_file = path.is_file() or not path.exists()
    folder = tempfile.mkdtemp(".part", f".{path.name[:100]}.", path.parent if is_file else None)
    try:
        yield Writer(Path(folder), rules, level, where)
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def build_index(
    trees: AnyTrees,
    path: Input,
    rules: AnyRules = "auto",
    lexicalize: Lexicalization = "partial",
    *,
    pos: AnyPos = "verb",
    bare: bool = False,
) -> Index:
    """Analyses a corpus once, saves each occurrence as a row of a Parquet file, and returns that index.

    The file appears whole or not at all, and may replace only an index. This needs the extra `index`.

    >>> import tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     index = build_index("(S (NP (NNS Owls)) (VP (VBP hunt) (NP (NNS mice))))", f"{folder}/owls.parquet")
    ...     build_lexicon(index, detail="coarse").rows()
    [{'lemma': 'hunt', 'frame': 'NP//', 'count': 1, 'share': 1.0}]
    """
    check_choice("lexicalize", lexicalize, LEXICALIZATIONS)
    chosen, target = frame_rules(rules, pos=pos, bare=bare), Path(path).resolve()
    held = peek(find_sources([target])[0])[1] if target.is_file() else None
    if target.exists() and held is not Content.INDEX and held is not Content.EMPTY:
        raise InputError("this is no index, and would be lost; choose another name", os.fspath(path))
    with writer_beside(path, chosen, lexicalize, {}) as writer:
        for analysis, _ in analyses_of(trees, chosen):
            writer.add(indexed(analysis, lexicalize))
        writer.finish().replace(target)
    return read_index(path)
