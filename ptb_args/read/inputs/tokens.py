"""Tokens that parsers print raw: with brackets or spaces inside, blank, or without a tag."""

import re

from ptb_args.core.treebank.labels import IMPLIED
from ptb_args.read.inputs.record import PHRASE, PHRASE_OVER_WORD

_LEAF = re.compile(r"\(([^\s()]+)[ \t]+((?:(?!\)\()\S)*\))")
_BLANK = re.compile(rf"\((?:[^\s()]+\s+|(?:{PHRASE.pattern}|-NONE-)[^\s()]*)\)")
_UNTAGGED = re.compile(rf"\({PHRASE_OVER_WORD.pattern}\)")
_TAGGED = re.compile(rf"\((?!{PHRASE.pattern})[A-Z][^\s()]*\s+[^\s()]+\s*\)")
_TYPICAL_TAGS = {"NP": "NN", "NML": "NN", "NX": "NN", "VP": "VB", "ADJP": "JJ", "QP": "CD", "SBAR": "IN", "CONJP": "CC"}
_TYPICAL_TAGS |= {"WHNP": "WP", "WHADVP": "WRB"}
# What comes before a bracket that may belong to the word: the eyes of a face, or the number of a list item.
_OPEN_ENDED = re.compile(r"[<>]?[:;=8][-o*'^]?")
_LIST_ITEM = re.compile(r"\w{1,3}")


def without_blanks(text: str) -> str:
    """Takes out `(_SP  )`, which benepar prints for spaCy's blank tokens, and any phrase that holds nothing else."""
    mended = _BLANK.sub("\0", text)
    if mended == text:
        return text
    emptied = 1
    while emptied:
        mended, emptied = re.subn(r"(?<=.)\([^\s()\0]*\s*\0[\s\0]*\)", "\0", mended, flags=re.DOTALL)
    return mended.replace("\0", "")


def with_word_tags(text: str) -> str:
    """Gives the word of `(PP here)` the tag that is typical of its phrase, if the tree's other words have tags."""

    def tagged(leaf: re.Match[str]) -> str:
        return f"({leaf[1]} ({IMPLIED}{_TYPICAL_TAGS.get(re.split('[-=]', leaf[1])[0], 'RB')} {leaf[2]} ))"

    return _UNTAGGED.sub(tagged, text) if _UNTAGGED.search(text) and _TAGGED.search(text) else text


def escape_brackets(text: str) -> str:
    """Writes the brackets in words as -LRB- and -RRB-, if just one reading balances. Otherwise changes nothing."""
    leaves = [(leaf, *_readings(leaf[1], leaf[2])) for leaf in _LEAF.finditer(text) if not PHRASE.match(leaf[1])]
    opened = sum(word.count("(") - word.count(")") - least for _, word, least, _ in leaves)
    surplus = text.count(")") - text.count("(") + opened
    open_ended = [most - least for _, _, least, most in leaves if most > least]
    if surplus < 0 or surplus > sum(open_ended) or (0 < surplus < sum(open_ended) and len(open_ended) > 1):
        return text
    parts, at = [], 0
    for leaf, word, least, most in leaves:
        taken = min(surplus, most - least)
        surplus -= taken
        word += ")" * (least + taken)
        parts += [text[at : leaf.start(2)], word.replace("(", "-LRB-").replace(")", "-RRB-")]
        at = leaf.start(2) + len(word)
    return "".join([*parts, text[at:]])


def _readings(tag: str, run: str) -> tuple[str, int, int]:
    """A word without its last closing brackets, and how many of those it must and may take."""
    word = run.rstrip(")")
    spare = len(run) - len(word) - 1
    if "\\" in word:
        return "", 0, 0
    if not word:
        return word, min(spare, tag == "-RRB-"), min(spare, tag in ("-RRB-", "NFP", "SYM"))
    if _OPEN_ENDED.fullmatch(word) and tag not in (":", "CD"):
        return word, 0, spare
    if tag == "LS" and _LIST_ITEM.fullmatch(word):
        return word, 0, min(spare, 1)
    unclosed = word.count("(") - word.count(")")
    is_face = word == "(" or (word.endswith("(") and not word[0].isalpha())
    return word, 0, 0 if is_face else max(0, min(spare, unclosed))
