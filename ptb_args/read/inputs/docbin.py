"""A DocBin, in which spaCy saves its documents, is read as the CoNLL-U of its parses."""

import zlib
from collections.abc import Iterator
from contextlib import suppress
from typing import IO, Any

from ptb_args.core.dependencies import Word
from ptb_args.core.errors import InputError
from ptb_args.read.inputs.rows import spacy_words, without_spaces

_OPENING = b"\xa7version"  # Unpacked, the file is a map of MessagePack, and this is its first key.


def is_docbin(start: bytes) -> bool:
    with suppress(zlib.error):
        return zlib.decompressobj().decompress(start, 1 + len(_OPENING))[1:] == _OPENING
    return False


def documents_in(docbin: Any) -> Iterator[Any]:
    """Yields the documents of a DocBin that is loaded already."""
    from spacy.vocab import Vocab

    yield from docbin.get_docs(Vocab())


def conllu_blocks(file: IO[bytes], name: str) -> Iterator[bytes]:
    try:
        from spacy.tokens import DocBin
    except ImportError:
        raise InputError('this is a DocBin, which needs spaCy; install it with: pip install ".[spacy]"', name) from None
    try:
        docbin = DocBin().from_bytes(file.read())
    except (ValueError, KeyError) as error:
        raise InputError(f"this DocBin is damaged ({error}); copy it again", name) from None
    for document in (each for each in documents_in(docbin) if each.text.strip()):
        if not document.has_annotation("DEP"):
            raise InputError("this DocBin holds no parses; save each doc.text as a file, and parse those", name)
        heading = "# newdoc\n"
        for sentence in (each for each in document.sents if each.text.strip()):
            rows = "".join(map(_row, without_spaces(spacy_words(sentence))))
            yield f"{heading}# text = {' '.join(sentence.text.split())}\n{rows}\n".encode(errors="replace")
            heading = ""


def _row(word: Word) -> str:
    cells = (*word[:-1], "_", word.misc)
    return "\t".join(" ".join(str(cell).split()) for cell in cells) + "\n"
