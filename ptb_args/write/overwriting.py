"""The one rule on what -o may replace: a run never loses what a file held that it reads or skips.

It refuses, unless the result is of the file's own kind, or the file lies unread in a folder of the input, as an earlier
result would. Then the old file is kept as a backup, if the new one differs. So is any corpus that another kind of
result replaces, since a run cannot always tell where its input comes from.
"""

import os
import re
import stat
from collections.abc import Iterable
from contextlib import suppress
from enum import Enum, auto
from pathlib import Path
from typing import NamedTuple

from ptb_args.core.errors import InputError
from ptb_args.read.inputs.content import SENTENCES, TREES, Content, Holding
from ptb_args.read.inputs.files import Source, find_sources
from ptb_args.read.inputs.forms.form import Form
from ptb_args.read.inputs.reader import peek
from ptb_args.read.inputs.sheets import holds_verdicts
from ptb_args.read.inputs.texts import form_of

_TELLING = 2000  # Characters.
_OTHER_CORPORA = (Content.INDEX, Content.CONLL_2009, Content.SUD, Content.SENTIMENT_TREES, Content.UNPARSED_TOKENS)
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


class OutputPlan(NamedTuple):
    sources: list[Source]  # With the run's own output skipped.
    keeps_backup: bool


def plan_output(
    sources: list[Source], also_read: Iterable[str], output: str | None, product: Product, is_cut: bool
) -> OutputPlan:
    """`also_read` are files of rules or verbs. With `is_cut`, only the start of the input is read."""
    is_redirected = output in (None, "-")
    target = file_identity(1 if is_redirected else output or "")
    if target is None:
        return OutputPlan(sources, False)
    if not is_redirected:
        check_no_verdicts(output or "")
    for name in [*also_read, *{source.archive for source in sources if source.archive}]:
        if file_identity(name) == target:
            raise InputError(
                "-o names this file, which the run reads and the result would replace; choose another name", name
            )
    kept, is_among_them = [], False
    for source in sources:
        is_target = file_identity(0 if source.name == "<stdin>" else source.name) == target
        if not (is_target or is_redirected or source.can_be_read_again):
            is_among_them = is_among_them or _begin_alike(source, *find_sources([output or ""])[:1])
        is_own = is_target and (source.in_folder if is_redirected else is_own_output(source, sources, product, is_cut))
        kept.append(source.skipped() if is_own else source)
        is_among_them = is_among_them or is_target
    return OutputPlan(kept, is_among_them and not is_redirected)


def check_no_verdicts(output: str) -> None:
    """What a person has checked is work that no run could do again."""
    if file_identity(output) and holds_verdicts(Path(output)):
        raise InputError("this sheet holds verdicts, and no run replaces those; choose another name", output)


def _begin_alike(first: Source, second: Source) -> bool:
    """Whether standard input begins as this file does, and so is probably piped from it."""
    try:
        ours, theirs = (peek(each)[0][:_TELLING] for each in (first, second))
    except InputError:
        return False
    return bool(ours) and theirs.startswith(ours)


def is_corpus_replaced(old: Path, new: Path) -> bool:
    """Whether a corpus, which the run may never have seen, would give way to something else."""
    try:
        before, after = (_kind(peek(find_sources([path])[0])[1]) for path in (old, new))
    except (InputError, IndexError):
        return False
    return before is not None and before != after


def _kind(content: Holding) -> object:
    """None for what may be an earlier result: prose, a page, a table or JSON."""
    if isinstance(content, Form):
        return None if content.name in ("text", "html", "table", "jsonl") else content
    return content if content in SENTENCES or content in _OTHER_CORPORA else None


def is_own_output(source: Source, sources: list[Source], product: Product, is_cut: bool) -> bool:
    """Whether the file is to be skipped rather than read. Raises InputError if it may not be replaced at all."""
    start, content = peek(source)
    if source.in_folder and not _is_read(source, content, sources, product):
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


def _is_read(source: Source, content: Holding, sources: list[Source], product: Product) -> bool:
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
