"""The ways in for a program: files, strings and other libraries' trees."""

from collections.abc import Iterator
from pathlib import Path

from ptb_args.core.dependencies import Dependencies
from ptb_args.core.errors import InputError, once, python_warning
from ptb_args.core.treebank.tree import Origin, Tree
from ptb_args.query.index.querying import Index, indexes_in
from ptb_args.read.corpus import Corpus
from ptb_args.read.inputs.content import DEPENDENCIES
from ptb_args.read.inputs.files import AnyInput, Input, find_sources, library_sources
from ptb_args.read.inputs.reader import Reader
from ptb_args.read.inputs.where import AnyWhere, conditions_in
from ptb_args.read.sentences import AnyTree, own_sentence, parse_conllu, past_bad


def read_trees(
    *inputs: AnyInput, encoding: str | None = None, skip_bad: bool = False, where: AnyWhere = None
) -> Corpus:
    """Streams the trees of files, folders, `-`, `nltk:NAME`, open files or text. Dependencies become trees.

    Each has its `id`, `line` and `metadata`. `where` keeps the sentences whose metadata have these values, or meet
    these conditions. With `skip_bad`, a malformed sentence gives a warning and an empty tree instead of an InputError.

    >>> corpus = read_trees("(S (NP (NNS Owls)) (VP (VBP hunt)))\\n(S (NP (NNS Cats)) (VP (VBP sleep)))")
    >>> corpus[1].id, [tree.tokens() for tree in corpus]
    ('tree-2', [['Owls', 'hunt'], ['Cats', 'sleep']])
    """
    return Corpus(list(library_sources(inputs)), Reader(encoding=encoding, skip_bad=skip_bad), conditions_in(where))


def parse_tree(tree: AnyTree, id: str | None = None) -> Tree:
    """A tree of ours from a bracketed string, another library's tree or dependencies, or a copy of ours.

    Results carry its `id`.

    >>> parse_tree("(S (NP (NNS Owls)) (VP (VBP hunt)))").tokens()
    ['Owls', 'hunt']
    """
    if id is not None and (not isinstance(id, str) or id.split() != [id]):
        raise ValueError(f"an id is text without spaces, not {id!r}")
    sentence = own_sentence(tree)
    root = sentence.root
    root.origin = Origin(id or root.id, root.line, sentence.annotation, sentence.meta)
    return root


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
    reader = Reader(DEPENDENCIES, encoding, once(python_warning), ud, skip_bad, rows_first=True)
    for record in reader.records(list(library_sources(inputs))):
        yield past_bad(lambda each, warn: parse_conllu(each), record, skip_bad, reader.warn)[0]


def read_index(*paths: Input) -> Index:
    """Opens indexes, or folders of them, to take the place of trees in `build_lexicon`, `count` and the like.

    Those then answer as for the corpus itself. This needs the extra `index`.

    >>> import tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     _ = build_index("(S (NP (NNS Owls)) (VP (VBP hunt) (NP (NNS mice))))", f"{folder}/owls.parquet")
    ...     search(read_index(folder), "hunt")[0]["right"]
    'mice'
    """
    sources = find_sources(paths)
    indexes = indexes_in(sources)
    if stray := next((each for each in sources if not each.in_folder and each not in indexes), None):
        raise InputError("this is no index; make one with build_index, or read it with read_trees", stray.name)
    if not indexes:
        raise InputError("no index in the input; make one with build_index")
    return Index([Path(each.name) for each in indexes])
