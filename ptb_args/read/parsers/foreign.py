"""The trees and dependencies of other libraries, known by their attributes, so that none has to be imported."""

from typing import Any, NamedTuple, Protocol

from ptb_args.core.dependencies import Word
from ptb_args.core.errors import InputError
from ptb_args.core.limits import MAX_DEPTH, TOO_DEEP
from ptb_args.core.treebank.labels import parse_label
from ptb_args.core.treebank.tree import Tree, escape
from ptb_args.read.inputs.conll import scheme_of
from ptb_args.read.inputs.docbin import documents_in
from ptb_args.read.inputs.rows import fault_in, spacy_words, without_spaces
from ptb_args.read.parsing import UNTAGGED


class ForeignTree(Protocol):
    """NLTK's tree, Stanza's tree, or a span of spaCy."""

    @property
    def label(self) -> Any: ...


class HasWords(Protocol):
    """Stanza's sentence, or our Dependencies."""

    @property
    def words(self) -> Any: ...


class StanzaDocument(Protocol):
    @property
    def sentences(self) -> Any: ...


class SpacyDocument(Protocol):
    @property
    def sents(self) -> Any: ...


class TokenList(Protocol):
    """A sentence of the package conllu."""

    def to_tree(self) -> Any: ...


class Rows(NamedTuple):
    words: list[Word]
    scheme: str
    id: str | None
    meta: dict[str, str]


def _is_spacy(thing: Any) -> bool:
    return hasattr(type(thing), "has_extension") and hasattr(type(thing), "sents")


def is_one(thing: Any) -> bool:
    """Whether it is one sentence or document, though it may be a list too."""
    return (
        isinstance(thing, str)
        or _is_spacy(thing)
        or any(hasattr(thing, name) for name in ("label", "words", "to_tree"))
    )


def sentences_of(thing: Any) -> list[Any] | None:
    """Returns the sentences of a document of Stanza or spaCy, of a DocBin, or of a span; None for anything else."""
    if hasattr(thing, "sentences") and hasattr(thing, "num_words"):
        return list(thing.sentences)
    if hasattr(thing, "get_docs"):
        return [each for document in documents_in(thing) for each in sentences_of(document) or ()]
    if not _is_spacy(thing):
        return None
    document, is_span = thing.doc, hasattr(thing, "label")
    if not document.has_annotation("SENT_START"):
        if is_span:
            return None
        return [document[:]] if len(document) else []
    found = [each for each in thing.sents if each.text.strip()]
    if is_span and len(found) > 1:
        return [document[max(each.start, thing.start) : min(each.end, thing.end)] for each in found]
    return None if is_span else found


def from_foreign(thing: Any) -> Tree | str | Rows:
    """A tree of ours, its bracketed text, or failing a tree the dependencies."""
    if (found := sentences_of(thing)) is not None:
        if len(found) != 1:
            raise InputError(
                f"a document of {len(found)} sentences where one tree was expected; "
                "pass each of doc.sents (Stanza: doc.sentences), or give the whole to search or build_lexicon"
            )
        thing = found[0]
    if getattr(thing, "constituency", None) is not None:
        thing = thing.constituency
    if _is_spacy(thing) and thing.has_extension("parse_string") and thing._.parse_string:
        return str(thing._.parse_string)
    if rows := _rows(thing):
        if fault := fault_in(rows.words):
            raise InputError(fault[1])
        return rows._replace(words=without_spaces(rows.words))
    if _parts(thing) is None:
        raise TypeError(
            "expected a tree (ours, NLTK's or Stanza's), a bracketed string, or a sentence's dependencies "
            f"(ours, spaCy's, Stanza's or conllu's), not {type(thing).__name__}"
        )
    return _copy(thing)


def _rows(thing: Any) -> Rows | None:
    if _is_spacy(thing):
        if not thing.doc.has_annotation("DEP"):
            raise InputError(
                "this span has neither dependencies nor a tree; add a parser or benepar to spaCy's pipeline"
            )
        return _with_scheme(spacy_words(thing), {}, "spacy")
    if hasattr(thing, "to_tree"):
        cells = [[token.get(name) for name in Word._fields] for token in thing if isinstance(token["id"], int)]
        return _with_scheme(_words(cells), {key: value or "" for key, value in thing.metadata.items()})
    if hasattr(thing, "scheme") and hasattr(thing, "words"):
        return Rows(list(thing.words), thing.scheme, thing.id, dict(thing.metadata))
    if hasattr(thing, "constituency"):
        names = ["text" if name == "form" else name for name in Word._fields]
        return _with_scheme(_words([[getattr(word, name) for name in names] for word in thing.words]), {})
    return None


def _words(rows: list[list[Any]]) -> list[Word]:
    words = []
    for n, (_, *cells, head, relation, misc) in enumerate(rows, 1):
        if head is None or relation is None:
            raise InputError(
                "this sentence has neither dependencies nor a tree; in Stanza, add 'depparse' or 'constituency'"
            )
        form, lemma, upos, xpos, feats, misc = map(_cell, [*cells, misc])
        words.append(Word(n, form, lemma, upos, xpos, feats, head, relation, misc))
    return words


def _cell(value: object) -> str:
    return "|".join(f"{k}={v}" for k, v in value.items()) or "_" if isinstance(value, dict) else str(value or "_")


def _with_scheme(words: list[Word], meta: dict[str, str], default: str = "ud2") -> Rows:
    """spaCy's pipelines for other languages, and some for English, give UD."""
    text = "\n".join("\t".join(map(str, word)) for word in words)
    return Rows(words, scheme_of(text) or default, meta.get("sent_id"), meta)


def _parts(node: Any) -> tuple[Any, list[Any]] | None:
    """The label and the children, with a word as a string."""
    label = getattr(node, "label", None)
    if callable(label):
        return label(), list(node)
    if hasattr(node, "is_preterminal"):
        return label or "", [each if each.children else each.label for each in node.children]
    return None


def _copy(tree: Any) -> Tree:
    top = Tree(parse_label(""), "", None, 0, 0)
    stack: list[tuple[Any, Tree, int]] = [(tree, top, 0)]
    while stack:
        source, parent, depth = stack.pop()
        if (parts := _parts(source)) is None:
            raise InputError(UNTAGGED.format(near=source))
        if depth > MAX_DEPTH:
            raise InputError(TOO_DEEP)
        label, children = parts
        is_leaf = len(children) == 1 and isinstance(children[0], str) and children[0] != ""
        if is_leaf and children[0].isspace():
            continue
        node = Tree(parse_label(_escape(str(label))), _escape(children[0]) if is_leaf else "", None, 0, 0)
        parent.children.append(node)
        if not is_leaf:
            stack += [(child, node, depth + 1) for child in reversed(children)]
    return top.children[0] if top.children else top


def _escape(text: str) -> str:
    """NLTK keeps a backslash before a bracket, which stands for that bracket."""
    return escape(text.replace("\\(", "(").replace("\\)", ")")) if text in ("\\(", "\\)") else escape(text)
