"""Tells from the start of a file what it holds."""

import re
from enum import Enum

from ptb_args.inputs.brackets import TREE_START
from ptb_args.inputs.conll import CONLL_2012_ROW, CONLLU_ROW
from ptb_args.inputs.decoding import BLOCK
from ptb_args.inputs.embedded import CONSTITUENCY
from ptb_args.inputs.record import SENTIMENT
from ptb_args.inputs.spreadsheets import layout_of_trees

_FIRST_ROW = re.compile(r"^[ \t]*([^#\s].*)", re.MULTILINE)
_LOOSE_TREE = re.compile(
    r"^[ \t]*(?:\(\s*(?:[A-Z][A-Z0-9=-]*\s*)?(?:\(|\Z)|\(\s*(?:ROOT|TOP|S1)?\s*\)|\([A-Z$-]+ [^\s()]+\)\s*$"
    r"|SENTENCE_SKIPPED_OR_UNPARSABLE)",
    re.MULTILINE,
)
_UNTAGGED_TREE = re.compile(r"\s*\((?:S|NP|VP)\b")
_SENTIMENT = re.compile(r"\s*\([0-4] +(?:\([0-4] |[^\s()]+\)\s*\n\([0-4] )")
_JSON = re.compile(r'\s*(?:\[\s*)*(?:\{\s*["}]|(?<=[\[\s])"\(|(?<=\[)\s*(?:"[^"\n]*"|\d+)\s*[,\]]\s*["\d\[])')
_GAP = r"(?:\s|\\[nrt])*+"
_JSON_TREE = re.compile(rf'"{_GAP}(?:\({_GAP}(?:[A-Z][^\s()\\]*{_GAP})?\([A-Z]|SENTENCE_SKIPPED)')
_LEXICON = re.compile(r'\s*\{\s*"(?:version|lexicalize|rules|verbs|nouns|adjectives|groups)"\s*:')
_PAGE = re.compile(r"\s*<(?:!doctype html|html)", re.IGNORECASE)
_XML = re.compile(r"\s*<(?:\?xml|[A-Za-z][\w:.-]*[\s>/])")
_OTHER_SCHEME = re.compile(r"\((IP-[A-Z]{3}|IP(?!\s*\(-DFL-)|CP-[A-Z]{3}|DNP|LCP|VV|VVFIN|SENT)[\s(-]")
_TAG = re.compile(r"\(([^\s()]+)\s+[^\s()]+\s*\)")
_PENN_TAG = re.compile(
    r"(?:NNP?S?|VB[DGNPZ]?|JJ[RS]?|RB[RS]?|PRP\$?|W(?:DT|P\$?|RB)|P?DT|IN|TO|MD|CC|CD|EX|FW|LS|POS|RP|UH|AUXG?"
    r"|ADD|SYM|HYPH|NFP|AFX|GW)(?!\w)"
)
_WORD = re.compile(r"\((?:NN|VB|DT|IN|PRP)[A-Z$]?\s+([^\s()]+)\s*\)")
_WORD_WITH_ID = re.compile(r"[^\W\d][/_|#@:]\d[\d._]*$")
_FOREIGN_TAG = re.compile(r"_$|XX|UNK|VERB|NOUN|V$|N$")


class Content(Enum):
    """Each value is what to say to someone who wanted something else."""

    TREES = "this file holds trees, not CoNLL-U; read it with read_trees"
    CONLL_2012 = "this file holds CoNLL-2012 trees, not CoNLL-U; read it with read_trees"
    JSON_TREES = "this file holds trees in JSON, not CoNLL-U; read it with read_trees"
    XML_TREES = "this file holds trees in XML, not CoNLL-U; read it with read_trees"
    TABLE = "this file holds a table of trees, not CoNLL-U; read it with read_trees"
    CONLLU_TREES = "this is CoNLL-U with trees"
    CONLLU = "this is CoNLL-U"
    EMPTY = "the file is empty"
    BINARY = "this is a binary file, not text; unpack it, or name its encoding with --encoding"
    TEXT = "no trees here, only raw text; parse it first, with `ptb-args parse` or another parser"
    SENTIMENT_TREES = SENTIMENT
    LEXICON = "this is a saved lexicon, not trees; read it with `ptb-args lexicon`"
    JSON = "this is JSON without bracketed trees; have the parser add its constituency parse"
    XML = "this is XML without trees; have the parser add its <parse> elements"
    PAGE = "this is a web page, such as a saved report, not trees; give the files that it was made from"


TREES = frozenset(
    {Content.TREES, Content.CONLL_2012, Content.JSON_TREES, Content.XML_TREES, Content.TABLE, Content.CONLLU_TREES}
)
DEPENDENCIES = frozenset({Content.CONLLU})
SENTENCES = TREES | DEPENDENCIES
# More of the file may show trees after all.
UNDECIDED = frozenset({Content.EMPTY, Content.TEXT, Content.JSON, Content.XML})


def content_of(text: str) -> Content:
    if not text.strip():
        return Content.EMPTY
    start = text[:BLOCK]
    if sum(map(start.count, "\0\1\2\3\4\5\6\7")) > max(2, len(start) / 200) or start[0] == "\0":
        return Content.BINARY
    if _JSON.match(start):
        if (_LEXICON.match(start) and '"frames"' in start) or start.rstrip().endswith('"verbs": {}}'):
            return Content.LEXICON
        return Content.JSON_TREES if _JSON_TREE.search(text) else Content.JSON
    if _PAGE.match(start):
        return Content.PAGE
    if _SENTIMENT.match(start):
        return Content.SENTIMENT_TREES
    if _XML.match(start) and re.search(r"<parse[\s>]", text):
        return Content.XML_TREES
    if row := _FIRST_ROW.search(text):
        if CONLLU_ROW.match(row[1]):
            return Content.CONLLU_TREES if CONSTITUENCY.search(text) else Content.CONLLU
        if CONLL_2012_ROW.match(row[1]) and not row[1].startswith("("):
            return Content.CONLL_2012
        if layout_of_trees(text):
            return Content.TABLE
    if _LOOSE_TREE.search(text) or TREE_START.search(text) or _UNTAGGED_TREE.match(text):
        return Content.TREES
    if _XML.match(start):
        return Content.XML
    # Perhaps only the first rows are damaged.
    return Content.CONLLU if any(map(CONLLU_ROW.match, start.split("\n"))) or "# sent_id" in start else Content.TEXT


def misfit(text: str) -> str | None:
    """A warning, if the English rules cannot work on these trees."""
    if other := _OTHER_SCHEME.search(text):
        return f"labels such as {other[1]} belong to another scheme; the English rules do not fit them"
    if len(words := _WORD.findall(text, 0, 2000)) > 3 and all(map(_WORD_WITH_ID.search, words)):
        return f"the words carry ids, as in {words[0]}, so their lemmas will be wrong; take the ids off first"
    for size in (2000, BLOCK):
        tags = _TAG.findall(text, 0, size)
        foreign = [tag for tag in tags if _FOREIGN_TAG.match(tag) or (tag[0].isalpha() and not _PENN_TAG.match(tag))]
        has_verbs = any(tag.startswith(("VB", "AUX")) for tag in tags)
        sure = [tag for tag in foreign if _FOREIGN_TAG.match(tag)]
        if not (sure and not has_verbs) and (len(foreign) < 2 or len(foreign) <= 0.6 * len(tags)):
            return None
    return f"the words lack Penn part-of-speech tags (they have {(sure or foreign)[0]}), so the results will be poor"
