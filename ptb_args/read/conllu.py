"""Reads CoNLL-U and CoNLL-X."""

from collections.abc import Iterator

from ptb_args.core.dependencies import Dependencies
from ptb_args.core.english.universal import COARSE_TAGS
from ptb_args.core.errors import InputError, python_warning
from ptb_args.read.inputs.content import DEPENDENCIES
from ptb_args.read.inputs.files import AnyInput, library_sources
from ptb_args.read.inputs.reader import Reader
from ptb_args.read.inputs.record import Record
from ptb_args.read.inputs.rows import parse_rows


def read_conllu(
    *inputs: AnyInput, ud: int | None = None, encoding: str | None = None, skip_bad: bool = False
) -> Iterator[Dependencies]:
    """Streams the sentences of CoNLL-U files, open files or text. Ranges and empty nodes are kept, but are no words.

    Each file's scheme (`ud2`, `ud1` or `spacy`) is detected, unless `ud` gives a version of UD.

    >>> (sentence,) = read_conllu("1\\tRow\\trow\\tVERB\\tVB\\t_\\t0\\troot\\t_\\t_\\n")
    >>> sentence.scheme, sentence.words[0].lemma
    ('ud2', 'row')
    """
    if ud not in (None, 1, 2):
        raise ValueError(f"ud must be 1, 2 or None, not {ud!r}")
    for record in Reader(DEPENDENCIES, encoding, ud=ud, skip_bad=skip_bad, rows_first=True).records(
        list(library_sources(inputs))
    ):
        try:
            yield parse_conllu(record)
        except InputError as error:
            if not skip_bad:
                raise
            python_warning(f"skipped {error}")
            yield parse_conllu(record.emptied())


def parse_conllu(record: Record) -> Dependencies:
    words, surround = parse_rows(record)
    # CoreNLP's seven columns have no universal tag.
    rows = tuple([word if word.upos else word._replace(upos=COARSE_TAGS.get(word.xpos, "X")) for word in words])
    scheme, text = record.scheme or "ud2", record.meta.get("text")
    return Dependencies(record.id, rows, scheme, text, _surround=surround, metadata=record.meta)
