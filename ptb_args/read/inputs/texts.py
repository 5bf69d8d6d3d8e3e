"""The passages that `parse` is given, whatever form their files have."""

import os
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from ptb_args.core.errors import InputError, Recurring, Warn, cause_of, ignore
from ptb_args.read.inputs.content import DEPENDENCIES, TREES, Content, Holding
from ptb_args.read.inputs.decoding import BAD_BYTES, text_blocks
from ptb_args.read.inputs.files import Source, ending_of, find_sources, folder_names, unpacked_name
from ptb_args.read.inputs.forms import FORMS, PROSE
from ptb_args.read.inputs.forms.form import Fault, Form, Layout, Passage, Passages, Request, Start
from ptb_args.read.inputs.forms.text_records import parquet_passages
from ptb_args.read.inputs.plain_text import HALF_CHARACTER, pieces_of
from ptb_args.read.inputs.reader import Stems, sniff
from ptb_args.read.inputs.spreadsheets import layout_of_first_row, rows_of

_NAMED = 5  # Files, in a warning about many.
HALVED = Recurring("a text holds half of a character, as when an emoji is cut in two; that half is left out")


# `--metadata`: a table beside the files, whose first column names a file or a document.


class SideTable:
    def __init__(self, path: str | os.PathLike[str], warn: Warn) -> None:
        self.name = os.fspath(path)
        self._rows: dict[str, Mapping[str, str]] = {}
        self._used: set[str] = set()
        self._lonely: dict[str, None] = {}  # The files and documents without a row, in order.
        if Path(self.name).is_dir():
            raise InputError("this is a folder; give a CSV or TSV file", self.name)
        text = "".join(text_blocks(find_sources([path])[0], None, warn))
        if (layout := layout_of_first_row(text)) is None:
            raise InputError("this is no table with a header and two columns or more; save it as CSV", self.name)
        for warning in layout.warnings():
            warn(f"{self.name}: {warning}")
        for row in rows_of(iter([text]), layout):
            if row.problem:
                raise InputError(row.problem, self.name, row.line)
            key = row.cells[0].strip().replace("\\", "/")
            if self._rows.setdefault(key, row.meta) != row.meta:
                raise InputError(f"{key!r} has two different rows; keep one", self.name, row.line)

    def __contains__(self, name: str) -> bool:
        return name in self._rows

    def is_source(self, source: Source) -> bool:
        """It may lie in the folder of the texts, and is no text itself."""
        return Path(source.name).resolve() == Path(self.name).resolve()

    def about(self, file: str, document: str) -> Mapping[str, str]:
        """What the table says of a document and of its file. A file's name may have its folders, and its ending."""
        parts = Path(file).parts
        paths = ["/".join(parts[start:]) for start in range(len(parts))]
        names = [name for path in paths for name in (path, unpacked_name(path), unpacked_name(path).rpartition(".")[0])]
        keys = [key for key in (next((name for name in names if name and name in self._rows), None), document) if key]
        keys = [key for key in keys if key in self._rows]
        self._used.update(keys)
        if not keys:
            self._lonely[document] = None
        cells = [cell for key in keys for cell in self._rows[key].items()]
        # A blank cell counts too, but does not hide a value of the other row.
        return dict(cells) | {name: value for name, value in cells if value}

    def report(self, warn: Warn) -> None:
        unused = [key for key in self._rows if key not in self._used]
        for what, names in (("row(s) name no file or document", unused), ("text(s) have no row", list(self._lonely))):
            if names:
                more = ", ..." if len(names) > _NAMED else ""
                warn(f"{self.name}: {len(names):,} {what}: {', '.join(names[:_NAMED])}{more}")


class Text(NamedTuple):
    """A document."""

    file: str
    stem: str
    id: str
    meta: Mapping[str, str]


class Stretch(NamedTuple):
    text: str
    layout: Layout
    document: Text
    meta: Mapping[str, str]


def form_of(content: Holding) -> Form | None:
    """None for what is no text to parse. Prose may quote a tree."""
    if isinstance(content, Form):
        return content
    return PROSE if content is Content.TREES_IN_TEXT else None


@dataclass
class TextReader:
    """Each field is an option of `parse`. `note` is told which forms were recognized."""

    warn: Warn
    note: Warn
    form: str | None = None
    column: str | None = None
    layout: Layout = "text"
    encoding: str | None = None
    skip_bad: bool = False
    metadata: str | None = None

    def checked(self, sources: list[Source]) -> Iterator[Stretch]:
        """The stretches. The files are first read to their end, so that a fault shows before hours of parsing."""
        silent = replace(self, warn=ignore, note=ignore)
        for _ in silent.stretches([each for each in sources if each.can_be_read_again]):
            pass
        return self.stretches(sources)

    def stretches(self, sources: list[Source]) -> Iterator[Stretch]:
        """A file that holds no text is an error, or is skipped if it was only found in a folder."""
        stems, folders, empty, seen = Stems(), folder_names(sources), list[str](), Counter[Form]()
        table = SideTable(self.metadata, self.warn) if self.metadata else None
        for source in (each for each in sources if not (table and table.is_source(each))):
            notes: list[str] = []
            blocks = text_blocks(source, self.encoding, notes.append, mends=True)
            start, content = sniff(blocks, source.name)
            if content is Content.EMPTY:
                empty += [source.name] if source.in_folder else []
                continue
            if content is Content.INDEX:
                notes.clear()  # They are about its encoding, but Parquet is no text.
                passages = parquet_passages(source, self.column)
            elif form := self._form(source, content):
                seen[form] += 1
                if seen[form] == 1 and form is not PROSE and not self.form:
                    self.note(f"{source.name} is read as {form.name}; --from overrules that")
                passages = form.read(chain([start], blocks), self._request(start, source, notes.append))
            else:
                continue
            stem, has_text = stems.unique(source.stem), False
            place = {"file": stem, "folder": folders[source.name]} if source.name[0] != "<" else {}
            for stretch in self._stretches(passages, source, stem, place, notes, table):
                has_text = True
                yield stretch
            if not has_text and len(sources) > 1 and source.name[0] != "<":
                self.warn(f"{source.name} holds no text")
        if table:
            table.report(self.warn)
        if empty:
            names = ", ".join(empty[:_NAMED]) + (", ..." if len(empty) > _NAMED else "")
            self.warn(f"skipped {len(empty)} file(s) that are empty, hidden, backups, output or a README: {names}")

    def _request(self, start: str, source: Source, warn: Warn) -> Request:
        def note(message: str) -> None:
            self.note(Recurring(message).at(source.name))

        by_line = self.layout != "text"
        return Request(Start(start, ending_of(source.name)), self.column, by_line, warn, note, self.form is None)

    def _form(self, source: Source, content: Holding) -> Form | None:
        form = FORMS[self.form] if self.form and content not in _NEVER_TEXT else form_of(content)
        if form is PROSE and self.column and not (self.form or source.in_folder):
            return FORMS["table"]
        if form is None:
            if content in (*DEPENDENCIES, Content.CONLLU_TREES):
                held = "CoNLL-U"
            elif content in TREES:
                held = "trees"
            else:
                held = None
            cause = f"this holds {held} already, so there is nothing to parse" if held else content.value
            self._refuse(InputError(cause, source.name), source.in_folder)
        return form

    def _stretches(
        self,
        passages: Passages,
        source: Source,
        stem: str,
        place: dict[str, str],
        notes: list[str],
        table: SideTable | None,
    ) -> Iterator[Stretch]:
        text, last = Text(source.name, stem, stem, place), None
        is_described = False
        for passage in chain(passages, [Passage("")]):
            self._pass_on(notes, source.name)
            if isinstance(passage, Passage) and "\0" in passage.text:
                passage = Fault(None, f"the text {passage.text.strip()[:40]!r} holds {BAD_BYTES}")
            if isinstance(passage, Fault):
                is_other_table = source.in_folder and "--text-column" in passage.cause
                is_other_table = is_other_table and (bool(self.column) or ending_of(source.name) == "parquet")
                self._refuse(InputError(passage.cause, source.name, passage.line), is_other_table)
                continue
            if any(map(HALF_CHARACTER.search, (passage.text, *passage.document.meta.values()))):
                self.warn(HALVED.at(source.name))
            if passage.document != last:
                name, meta = last = passage.document
                id = meta.get("doc") or (f"{stem}-{name}" if name else stem)
                text = Text(source.name, stem, id, place | dict(meta))
                is_described = table is None
            if table and not is_described and passage.text.strip():
                known = table.about(source.name, text.id if text.id in table else text.meta.get("id", text.id))
                filled = {name: value for name, value in known.items() if value or name not in text.meta}
                text, is_described = text._replace(meta={**text.meta, **filled}), True
            layout = passage.layout or self.layout
            is_whole = passage.layout in ("lines", "tokens")
            for piece in pieces_of([" ".join(passage.text.split()) if is_whole else passage.text], layout != "text"):
                yield Stretch(piece, layout, text, passage.meta)

    def _pass_on(self, notes: list[str], name: str) -> None:
        """Warnings about a file wait until it is known to be read."""
        for note in notes:
            placed = Recurring(cause_of(note)).at(name) if isinstance(note, Recurring) else f"{name}: {note}"
            self.warn(note if note.startswith(name) else placed)
        notes.clear()

    def _refuse(self, error: InputError, only_warns: bool) -> None:
        if not (only_warns or self.skip_bad):
            raise error
        self.warn(f"skipped {error}")


_NEVER_TEXT = (Content.BINARY, Content.INDEX, Content.UNFINISHED, Content.WORD, Content.EXCEL, Content.PDF)
