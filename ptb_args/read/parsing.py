"""From one tree's text to a Sentence."""

import re
from functools import lru_cache
from typing import Final

from ptb_args.core.errors import InputError
from ptb_args.core.limits import NEXT_FEW
from ptb_args.core.treebank.labels import EMPTY, VERB_TAGS, Label, parse_label, tag_of
from ptb_args.core.treebank.tree import Sentence, Tree, lowered
from ptb_args.read.inputs.brackets import EXTRA, MISSING
from ptb_args.read.inputs.record import (
    BLANKED,
    FAILED_PARSE,
    PHRASE,
    PHRASE_OVER_WORD,
    SENTIMENT,
    are_blanks,
    are_of_words,
)
from ptb_args.read.inputs.tokens import escape_brackets, with_word_tags, without_blanks

UNTAGGED: Final = "words without part-of-speech tags, near {near!r}; use the combined .mrg files rather than .prd"
_ESCAPE: Final = "mend it, or write a bracket in a word as -LRB- or -RRB-"
_STRAY_BRACKET: Final = f"a pair of brackets without a word in the tree that begins here; {_ESCAPE}"
_STRAY_WORD: Final = "{near!r} stands between phrases, without a tag or an opening bracket; " + _ESCAPE
_TAGGED_WORD: Final = re.compile(r"\((?:NN|VB|DT|IN|PRP|JJ)[A-Z$]? +[^\s()]+ *\)")
_UNTAGGED_WORD: Final = re.compile(r"\((?:NP|VP|PP)\S* +[^\s()]")
_FAILED: Final = re.compile(r"\(\s*(ROOT|TOP|S1|)\s*(\(\s*\)\s*)?\)")
# str.split would also split at a no-break space inside a token.
_WORDS: Final = re.compile(r"[^ \t\n\r\f\v]+").findall
_ESCAPED_CLOSE: Final = re.compile(r"(?<!\\)\\\)(?=[^\s(]*\))")
_LEAF: Final = re.compile(r"\([^\s()]+\s+[^()\s][^()]*\)")
_NUMBER_OF_WORD: Final = re.compile(r"(?<=\s)([0-9]{1,6})=(?=[^\s()]+\s*\))")
_DISCONTINUOUS: Final = (
    "the numbered words of this tree are out of order, so a phrase has a hole; "
    "make the tree continuous, or parse its text with `ptb-args parse`"
)
_AUXILIARY_TAGS: Final = {
    **dict.fromkeys(["is", "'s", "has", "does"], "VBZ"),
    **dict.fromkeys(["was", "were", "had", "did", "'d"], "VBD"),
    **dict.fromkeys(["being", "having", "doing"], "VBG"),
    **{"been": "VBN", "done": "VBN", "be": "VB"},
}


def parse_sentence(text: str, id: str = "") -> Sentence:
    """The text begins with its tree's first bracket and ends with its last."""
    if len(text) < 200 and (failed := _FAILED.fullmatch(text)):
        root = Tree(parse_label(failed[1]), "", None, 0, 0)
        root.children = [Tree(parse_label(""), "", root, 0, 0)] if failed[2] else []
        return Sentence.of(root, id)
    text = _mask_escaped_brackets(text) if "\\" in text else text
    text = _without_numbers(text) if " 0=" in text or " 1=" in text else text
    try:
        sentence = _build(text, id)
    except InputError as error:
        if (mended := with_word_tags(without_blanks(escape_brackets(text)))) != text:
            return parse_sentence(mended if "(" in mended[1:] else FAILED_PARSE, id)
        if error.cause.endswith(_ESCAPE) and _UNTAGGED_WORD.search(text) and not _TAGGED_WORD.search(text):
            raise InputError(UNTAGGED.format(near=_excerpt(text))) from None
        raise
    return _finish(sentence, text)


def _finish(sentence: Sentence, text: str) -> Sentence:
    """The checks and changes that need the whole tree. `text` has its labels, each after a bracket."""
    if sentence.root.cat.isdecimal():
        raise InputError(SENTIMENT)
    if (" _" in text or "[WORD]" in text) and are_blanks(sentence.words()):
        if are_of_words([each.cat for each in sentence.tokens]):
            raise InputError(BLANKED)
    if is_binarized(text):
        sentence = Sentence.of(unbinarize(sentence.root), sentence.id)
    if "AUX" in text or "COP" in text:
        for token in sentence.tokens:
            if token.cat == "AUX":
                token.cat = _auxiliary_tag(token)
    return sentence


def _without_numbers(text: str) -> str:
    """disco-dop numbers every word, as in `1=hunt`, so that a phrase can have a hole. Ours cannot."""
    numbers = [int(number) for number in _NUMBER_OF_WORD.findall(text)]
    if len(numbers) < len(_LEAF.findall(text)) or (len(numbers) < 2 and 0 not in numbers):
        return text
    if numbers != sorted(set(numbers)):
        raise InputError(_DISCONTINUOUS)
    return _NUMBER_OF_WORD.sub("", text)


def _mask_escaped_brackets(text: str) -> str:
    """Unchanged if the brackets balance only when a backslash is a word of its own, as in `(NP (SYM \\))`."""
    opened = text.replace("\\(", "\1")
    return next((t for t in (_ESCAPED_CLOSE.sub("\2", opened), opened) if t.count("(") == t.count(")")), text)


def _build(text: str, id: str) -> Sentence:
    """Each piece between opening brackets is a phrase's label, or a leaf and the brackets that close after it."""
    tokens: list[Tree] = []
    phrases: list[Tree] = []
    empties: list[Tree] = []
    top = parent = Tree(parse_label(""), "", None, 0, 0)
    count = 0
    for piece in text.split("(")[1:]:
        if ")" not in piece:
            phrase = Tree(_opening(piece), "", parent, count, count)
            parent.children.append(phrase)
            parent = phrase
            continue
        inside, _, after = piece.partition(")")
        label, cat, word, low = _leaf(inside)
        leaf = Tree(label, word, parent, count, count, cat, low)
        parent.children.append(leaf)
        if cat == EMPTY:
            empties.append(leaf)
        else:
            tokens.append(leaf)
            leaf.end = count = count + 1
        for _ in _closings(after):
            if parent.parent is None:
                raise InputError(EXTRA)
            parent.end = count
            phrases.append(parent)
            parent = parent.parent
    if parent is not top or len(top.children) != 1:
        raise InputError(EXTRA if parent is top else MISSING)
    root = top.children.pop()
    root.parent = None
    return Sentence(root, tokens, phrases, empties, id)


@lru_cache(1 << 12)
def _opening(piece: str) -> Label:
    fields = _WORDS(piece)
    if len(fields) > 1:
        raise InputError(UNTAGGED.format(near=_excerpt(piece)) if PHRASE.match(fields[0]) else _stray(piece))
    return parse_label(fields[0] if fields else "")


@lru_cache(1 << 16)
def _leaf(inside: str) -> tuple[Label, str, str, str]:
    fields = _WORDS(inside)
    if len(fields) < 2 or fields[1].isspace():
        raise InputError(_STRAY_BRACKET)
    if PHRASE_OVER_WORD.match(inside) or (len(fields) > 2 and (not fields[0].isupper() or "\n" in inside.strip())):
        raise InputError(UNTAGGED.format(near=_excerpt(inside)))
    # Stanza prints a token such as "555 0100" with its space.
    label, word = parse_label(fields[0]), " ".join(fields[1:]).replace("\1", "\\(").replace("\2", "\\)")
    return label, tag_of(label, word), word, lowered(word)


@lru_cache(1 << 12)
def _closings(after: str) -> str:
    brackets = "".join(after.split())
    if brackets.strip(")"):
        raise InputError(_stray(after))
    return brackets


def _stray(text: str) -> str:
    return _STRAY_WORD.format(near=_excerpt(text))


def _excerpt(text: str) -> str:
    return " ".join(text[:200].split())[:40]


def _auxiliary_tag(token: Tree) -> str:
    """Charniak's parser tags every form of be, have and do AUX. The word, and any auxiliary above, tell the form."""
    above = token.parent.parent if token.parent and token.parent.cat == "VP" else None
    governed = above is not None and any(
        child.cat in VERB_TAGS or child.cat in ("MD", "TO")
        for child in above.children[:NEXT_FEW]
        if child.end <= token.start
    )
    tag = _AUXILIARY_TAGS.get(token.low, "VBP")
    if governed and token.low in ("have", "do", "had", "'ve", "need"):
        return "VBN" if token.low == "had" else "VB"
    return "VB" if token.low == "do" and token.start == 0 and above and above.cat == "S" else tag


# Undoes what parsers and NLTK do to a tree to make it binary.

# @VP, VP* and VP|<NP-NP> mark a part of their parent, S+VP and NP_NN a chain, and NP^<S> or NP^S a note of the parent.
_BINARIZED: Final = re.compile(
    r"\((?:@[A-Z]|[A-Z]+[_*]|[A-Z][^\s()]*?(?:\|<|\+[A-Z]|\^<[^\s()]*>|\^[A-Z][^\s()]*\s*\())"
)
_SIGNS: Final = ("(@", "+", "<", "^", "_", "* (", "*\n")
_NOTE: Final = re.compile(r"\^<[^>]*>")


def is_binarized(text: str) -> bool:
    return any(map(text.__contains__, _SIGNS)) and bool(_BINARIZED.search(text))


def unbinarize(root: Tree) -> Tree:
    """The parents and spans are to be set again afterwards."""
    for node in reversed(list(root.walk())):
        if node.children:
            node.children = [part for child in node.children for part in _parts(child)]
    return _restore_label(root)


def _parts(node: Tree) -> list[Tree]:
    text = node.label.plain
    if node.children and (text.startswith("@") or text.endswith("*") or "|<" in text):
        return node.children
    return [_restore_label(node)]


def _restore_label(node: Tree) -> Tree:
    text = _NOTE.sub("", node.label.plain)
    text = text.partition("^")[0] if node.children else text
    *above, own = re.split(r"(?<=\w)[+_](?=.)" if PHRASE.match(text.replace("_", " ")) else r"(?<=\w)\+(?=.)", text)
    if own != node.label.plain:
        marks = node.label.text.removeprefix(node.label.plain)
        node.label = parse_label(own + marks)
        node.cat = tag_of(node.label, node.word) if node.word else node.label.category
    for label in reversed(above):
        phrase = Tree(parse_label(label), "", None, 0, 0)
        phrase.children = [node]
        node = phrase
    return node
