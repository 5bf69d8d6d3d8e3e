"""From one tree's text to a Sentence."""

import re
from functools import lru_cache

from ptb_args.errors import InputError
from ptb_args.inputs.brackets import EXTRA, MISSING
from ptb_args.treebank.labels import CLAUSES, EMPTY, VERB_TAGS, Label, parse_label
from ptb_args.treebank.tree import NO_CHILDREN, Sentence, Tree

UNTAGGED = (
    "words without part-of-speech tags, near {near!r}; use the combined .mrg files rather than .prd, "
    "or mend a bracket: one in a word is written -LRB- or -RRB-"
)
_STRAY_BRACKET = "an empty pair of brackets in the tree that begins here; write a bracket in a word as -LRB- or -RRB-"
_FAILED = re.compile(r"\(\s*(ROOT|TOP|S1|)\s*(\(\s*\)\s*)?\)")
# str.split would also split at a no-break space inside a token.
_WORDS = re.compile(r"[^ \t\n\r\f\v]+").findall
_ESCAPED_CLOSE = re.compile(r"(?<!\\)\\\)(?=[^\s(]*\))")
_PHRASES = CLAUSES | {"NP", "VP", "PP", "ADJP", "ADVP"}
_AUXILIARY_TAGS = {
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
    sentence = _build(_mask_escaped_brackets(text) if "\\" in text else text, id)
    finish(sentence, "AUX" in text)
    return sentence


def finish(sentence: Sentence, has_aux: bool = True) -> None:
    """The check and the retagging that need the whole tree."""
    tokens = sentence.tokens
    if tokens and tokens[0].cat in _PHRASES and all(token.cat in _PHRASES for token in tokens):
        raise InputError(UNTAGGED.format(near=str(tokens[0])))
    if has_aux:
        for token in tokens:
            if token.cat == "AUX":
                token.cat = _auxiliary_tag(token)


def _mask_escaped_brackets(text: str) -> str:
    """Unchanged if the brackets balance only when a backslash is a word of its own, as in `(NP (SYM \\))`."""
    opened = text.replace("\\(", "\1")
    return next((t for t in (_ESCAPED_CLOSE.sub("\2", opened), opened) if t.count("(") == t.count(")")), text)


def _build(text: str, id: str) -> Sentence:
    """Each piece between opening brackets is a phrase's label, or a leaf and the brackets that close after it.

    Every command spends a third of its time here, which is why the nodes are filled without their constructor.
    """
    tokens: list[Tree] = []
    phrases: list[Tree] = []
    empties: list[Tree] = []
    top = parent = Tree(parse_label(""), "", None, 0, 0)
    count, new = 0, object.__new__
    for piece in text.split("(")[1:]:
        node = new(Tree)
        node.parent = parent
        node.start = count
        parent.children.append(node)
        if ")" not in piece:
            node.label, node.cat = _opening(piece)
            node.word = node.low = ""
            node.children = []
            parent = node
            continue
        inside, _, after = piece.partition(")")
        node.label, node.cat, node.word, node.low = _leaf(inside)
        node.children = NO_CHILDREN
        if node.cat == EMPTY:
            empties.append(node)
        else:
            tokens.append(node)
            count += 1
        node.end = count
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
def _opening(piece: str) -> tuple[Label, str]:
    fields = _WORDS(piece)
    if len(fields) > 1:
        raise InputError(UNTAGGED.format(near=_excerpt(piece)))
    label = parse_label(fields[0] if fields else "")
    return label, label.category


@lru_cache(1 << 14)
def _leaf(inside: str) -> tuple[Label, str, str, str]:
    fields = _WORDS(inside)
    if len(fields) != 2:
        raise InputError(UNTAGGED.format(near=_excerpt(inside)) if fields else _STRAY_BRACKET)
    label, word = parse_label(fields[0]), fields[1].replace("\1", "\\(").replace("\2", "\\)")
    return label, label.category, word, word.lower()


@lru_cache(1 << 12)
def _closings(after: str) -> str:
    brackets = "".join(after.split())
    if brackets.strip(")"):
        raise InputError(UNTAGGED.format(near=_excerpt(after)))
    return brackets


def _excerpt(text: str) -> str:
    return " ".join(text[:200].split())[:40]


def _auxiliary_tag(token: Tree) -> str:
    """Charniak's parser tags every form of be, have and do AUX. The word, and any auxiliary above, tell the form."""
    above = token.parent.parent if token.parent and token.parent.cat == "VP" else None
    governed = above is not None and any(
        child.cat in VERB_TAGS or child.cat in ("MD", "TO") for child in above.children[:4] if child.end <= token.start
    )
    tag = _AUXILIARY_TAGS.get(token.low, "VBP")
    if governed and token.low in ("have", "do", "had", "'ve", "need"):
        return "VBN" if token.low == "had" else "VB"
    return "VB" if token.low == "do" and token.start == 0 and above and above.cat == "S" else tag
