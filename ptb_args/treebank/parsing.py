"""From one tree's text to a Sentence."""

import re
from collections.abc import Callable

from ptb_args.errors import InputError
from ptb_args.inputs.brackets import EXTRA, MISSING
from ptb_args.treebank.labels import CLAUSES, EMPTY, VERB_TAGS, parse_label
from ptb_args.treebank.tree import Sentence, Tree

UNTAGGED = (
    "words without part-of-speech tags, near {near!r}; use the combined .mrg files rather than .prd, "
    "or mend a bracket: one in a word is written -LRB- or -RRB-"
)
_STRAY_BRACKET = "an empty pair of brackets near {near!r}; write a bracket in a word as -LRB- or -RRB-"
_FAILED = re.compile(r"\(\s*(ROOT|TOP|S1|)\s*(\(\s*\)\s*)?\)")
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
    if "\\" in text and ("\\(" in text or "\\)" in text) and (masked := _mask_escaped_brackets(text)):
        sentence = _build(masked, _WORDS, id)
        for leaf in (*sentence.tokens, *sentence.empties):
            leaf.word = leaf.word.replace("\1", "\\(").replace("\2", "\\)")
            leaf.low = leaf.word.lower()
    else:
        # str.split is faster, but would also split at a no-break space inside a token.
        sentence = _build(text, str.split if text.isascii() else _WORDS, id)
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


def _mask_escaped_brackets(text: str) -> str | None:
    """None if the brackets balance only when a backslash is a word of its own, as in `(NP (SYM \\))`."""
    opened = text.replace("\\(", "\1")
    return next((t for t in (_ESCAPED_CLOSE.sub("\2", opened), opened) if t.count("(") == t.count(")")), None)


def _build(text: str, split: Callable[[str], list[str]], id: str) -> Sentence:
    """Each piece between opening brackets is a phrase's label, or a leaf and the brackets that close after it."""
    tokens: list[Tree] = []
    phrases: list[Tree] = []
    empties: list[Tree] = []
    top = parent = Tree(parse_label(""), "", None, 0, 0)
    count = 0
    for piece in text.split("(")[1:]:
        inside, closed, after = piece.partition(")")
        fields = split(inside)
        if not closed:
            if len(fields) > 1:
                raise InputError(UNTAGGED.format(near=_excerpt(piece)))
            node = Tree(parse_label(fields[0] if fields else ""), "", parent, count, count)
            parent.children.append(node)
            parent = node
            continue
        if len(fields) != 2:
            problem = UNTAGGED if fields else _STRAY_BRACKET
            raise InputError(problem.format(near=_excerpt(piece if fields else f"{parent.label} ({piece}")))
        node = Tree(parse_label(fields[0]), fields[1], parent, count, count)
        parent.children.append(node)
        if node.cat == EMPTY:
            empties.append(node)
        else:
            tokens.append(node)
            node.end = count = count + 1
        if after and not after.isspace():
            if after.strip(") \t\n\r\f\v"):
                raise InputError(UNTAGGED.format(near=_excerpt(piece)))
            for _ in range(after.count(")")):
                parent.end = count
                phrases.append(parent)
                if parent.parent is None:
                    raise InputError(EXTRA)
                parent = parent.parent
    if parent is not top or len(top.children) != 1:
        raise InputError(EXTRA if parent is top else MISSING)
    root = top.children[0]
    root.parent = None
    return Sentence(root, tokens, phrases, empties, id)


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
