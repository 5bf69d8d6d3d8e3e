"""What a run refuses to write over: its own input, and a sheet with verdicts.

An input may be replaced only by a result of its own kind, as when a treebank is marked in place. A file that lies
unread in a folder of the input, as an earlier result would, is skipped. Whatever is not refused here is kept as a
backup by `whole_files.py`, so no guess of this module can lose a file.
"""

import os
import re
import stat
from collections.abc import Iterable
from contextlib import suppress
from enum import Enum, auto
from pathlib import Path

from ptb_args.core.errors import InputError, Mistake
from ptb_args.read.inputs.content import SENTENCES, TREES, Content, Holding
from ptb_args.read.inputs.files import Source, ending_of
from ptb_args.read.inputs.reader import peek
from ptb_args.read.inputs.sheets import holds_verdicts
from ptb_args.read.inputs.texts import form_of
from ptb_args.write.whole_files import descriptor_of

_ARCHIVES = ("zip", "tar", "tgz", "7z", "rar", "zst")
_MARKS = {"#": re.compile(r"\([A-Z][^\s()]*#"), ":head": re.compile(r"\([^\s()]+:head\s")}


class Product(Enum):
    """What a run writes, as far as it could be taken for the run's own input."""

    MARKED_TREES = auto()
    HEADED_TREES = auto()
    UNMARKED_TREES = auto()
    RESTORED_TREES = auto()
    MERGED_LEXICON = auto()  # From saved ones.
    FROM_LEXICONS = auto()
    PARSES = auto()  # From plain text.
    CONTRAST = auto()  # Of lexicons or corpora.
    INDEX = auto()
    OTHER = auto()


_OWN_KIND = {Product.MERGED_LEXICON: Content.LEXICON} | dict.fromkeys(
    [Product.MARKED_TREES, Product.HEADED_TREES, Product.UNMARKED_TREES, Product.RESTORED_TREES], Content.TREES
)


def sources_beside(
    output: str | None, sources: list[Source], also_read: Iterable[str], product: Product, is_cut: bool
) -> list[Source]:
    """Returns the sources with the run's own output skipped, or raises an error if it may not be written.

    `also_read` are files of rules or verbs. With `is_cut`, only the start of the input is read.
    """
    descriptor = descriptor_of(output)
    target = file_identity(output or "" if descriptor is None else descriptor)
    if target is not None:
        if descriptor is None and holds_verdicts(Path(output or "")):
            raise InputError("this sheet holds verdicts, and no run replaces those; choose another name", output)
        for name in [*also_read, *{source.archive for source in sources if source.archive}]:
            if file_identity(name) == target:
                raise InputError(
                    "-o names this file, which the run reads and the result would replace; choose another name", name
                )
    if ending_of(output) in _ARCHIVES:
        raise Mistake(f"we cannot write .{ending_of(output)}; the endings .gz, .bz2 and .xz compress")

    def is_skipped(source: Source) -> bool:
        if target is None or file_identity(0 if source.name == "<stdin>" else source.name) != target:
            return False
        return is_own_output(source, sources, product, is_cut) if descriptor is None else source.in_folder

    return [source.skipped() if is_skipped(source) else source for source in sources]


def is_own_output(source: Source, sources: list[Source], product: Product, is_cut: bool) -> bool:
    """Whether the file is to be skipped rather than read. Raises InputError if it may not be replaced at all."""
    start, content = peek(source)
    if source.in_folder and not is_read(source, content, sources, product):
        return True
    if content is not _OWN_KIND.get(product):
        raise InputError(
            "-o names this input, which a result of another kind would replace; choose another name", source.name
        )
    # Trees in the folder that lack the run's marks are part of the corpus, and have to be read.
    marks = {mark for mark, pattern in _MARKS.items() if pattern.search(start)}
    signs = {
        Product.MARKED_TREES: "#" in marks,
        Product.HEADED_TREES: ":head" in marks,
        Product.UNMARKED_TREES: "#" not in marks,
    }
    if source.in_folder and product is Product.RESTORED_TREES:
        raise InputError(
            "-o names this input, and an earlier result cannot be told from the corpus; write outside the folder",
            source.name,
        )
    if source.in_folder and signs.get(product, True):
        return True
    if is_cut:
        raise InputError("-o names this input, and -n would cut it short; choose another name", source.name)
    return False


def check_replaceable(source: Source, product: Product, is_cut: bool) -> None:
    """Raises InputError unless the file may be replaced by the result of reading it."""
    is_own_output(source, [source], product, is_cut)


def is_read(source: Source, content: Holding, sources: list[Source], product: Product) -> bool:
    """Whether the run would read this file, which it found in a folder."""
    if product is Product.PARSES:
        return form_of(content) is not None
    if product in (Product.MERGED_LEXICON, Product.FROM_LEXICONS):
        return content is Content.LEXICON
    if product is Product.CONTRAST and content is Content.LEXICON:
        return True
    if content is Content.CONLLU:
        return not any(peek(each)[1] in TREES for each in sources if each.top == source.top)
    return content in SENTENCES or (content is Content.INDEX and product is not Product.INDEX)


def file_identity(file: str | int) -> tuple[int, int] | None:
    """Returns what identifies a file through any path or link. None for anything but an ordinary file."""
    with suppress(OSError, ValueError):
        status = os.fstat(file) if isinstance(file, int) else Path(file).stat()
        if stat.S_ISREG(status.st_mode):
            return status.st_dev, status.st_ino
    return None
