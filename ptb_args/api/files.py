"""What `-o FOLDER/` does, for a program."""

import os
from collections.abc import Callable
from pathlib import Path

from ptb_args.core.dependencies import Dependencies
from ptb_args.core.errors import python_warning
from ptb_args.core.treebank.tree import Tree
from ptb_args.core.treebank.writing import write_pretty
from ptb_args.read.corpus import Corpus
from ptb_args.read.inputs.files import AnyInput, library_sources
from ptb_args.write.folders import OutputFolder
from ptb_args.write.overwriting import Product

Converted = Tree | Dependencies | str


def write_folder(
    inputs: AnyInput,
    folder: str | os.PathLike[str],
    convert: Callable[[Tree], Converted],
    *,
    ending: str | None = None,
    encoding: str | None = None,
) -> list[Path]:
    """Writes what `convert` makes of each tree, in a file for each input file, and returns those files.

    A file keeps its relative name, unless `ending` replaces the end of that. No input is ever replaced.

    >>> import pathlib, tempfile, ptb_args
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     _ = pathlib.Path(folder, "owls.mrg").write_text("(S (NP (NNS Owls)) (VP (VBP hunt)))")
    ...     [path.name for path in write_folder(folder, folder, ptb_args.to_dependencies, ending=".conllu")]
    ['owls.conllu']
    """
    output = OutputFolder(os.fspath(folder), list(library_sources([inputs])), ending)
    output.plan(Product.OTHER, also_read=[], is_cut=False)
    corpus = Corpus(output.sources, encoding, skip_bad=False, where=None)
    texts = ((record.file, _text_of(convert(corpus._tree(record)))) for record in corpus.records())
    return output.write(texts, python_warning)


def _text_of(result: Converted) -> str:
    if isinstance(result, Dependencies):
        return result.to_conllu()
    text = write_pretty(result) if isinstance(result, Tree) else result
    return text if text.endswith("\n") else f"{text}\n"
