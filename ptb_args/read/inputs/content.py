"""The one function that tells what a file holds, from its start and then its name."""

import re
from enum import Enum

from ptb_args.read.inputs.brackets import TREE_START
from ptb_args.read.inputs.conll import CONLL_2009_ROW, CONLL_2012_ROW, CONLLU_ROW, SPACED_ROW, named_columns
from ptb_args.read.inputs.decoding import BLOCK
from ptb_args.read.inputs.embedded import CONSTITUENCY
from ptb_args.read.inputs.files import ending_of
from ptb_args.read.inputs.forms import FORMS, PROSE
from ptb_args.read.inputs.forms.form import Form, Start
from ptb_args.read.inputs.record import SENTIMENT
from ptb_args.read.inputs.spreadsheets import layout_of_tokens, layout_of_trees

_FIRST_ROW = re.compile(r"^[ \t]*([^#\s].*)", re.MULTILINE)
_LOOSE_TREE = re.compile(
    r"^[ \t]*(?:\(\s*(?:[A-Z][A-Z0-9=-]*\s*)?(?:\(|\Z)|\(\s*(?:ROOT|TOP|S1)?\s*\)|\([A-Z$-]+ [^\s()]+\)\s*$"
    r"|SENTENCE_SKIPPED_OR_UNPARSABLE)",
    re.MULTILINE,
)
_UNTAGGED_TREE = re.compile(r"\s*\((?:S|NP|VP)\b")
_LABEL = re.compile(
    r"\((?:[A-Z][^\s()]*\s*\(|(?:S|NP|VP)\s|[A-Z$-]{2,} [^\s()]+ *\)\s*[()])|SENTENCE_SKIPPED"
    r"|\(\s+[A-Z][A-Z0-9=-]*\s+\(\s*[A-Z]"
)
_WORDS_IN_BRACKETS = re.compile(r"\((?!(?:ROOT|TOP|S1)\b)\s*[\w.][^()]*\)")
_OF_SUD = re.compile(r"[ \t]\d+[ \t]+(?:subj|udep|mod|comp:\w+)(?:@\w+)?[ \t\n]")
_OF_UD = re.compile(r"[ \t]\d+[ \t]+(?:nsubj|d?obj|advmod|amod)[ \t\n]")
_SENTIMENT = re.compile(r"\s*\([0-4] +(?:\([0-4] |[^\s()]+\)\s*\n\([0-4] )")
_JSON = re.compile(r'\s*(?:\[\s*)*(?:\{\s*["}]|(?<=[\[\s])"\(|(?<=\[)\s*(?:"[^"\n]*"|\d+)\s*[,\]]\s*["\d\[])')
_GAP = r"(?:\s|\\[nrt])*+"
_JSON_TREE = re.compile(rf'"{_GAP}(?:\({_GAP}(?:[A-Z][^\s()\\]*{_GAP})?\([A-Z]|SENTENCE_SKIPPED)')
_JSON_WORD = re.compile(r'"head":\s*\d+,\s*"deprel":|"deprel":\s*"[^"]*",\s*"head":')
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
_GLANCE = 2000  # Characters.
_MOSTLY = 0.6  # A share of the tags.


class Content(Enum):
    """Each value is what to say to someone who wanted something else."""

    TREES = "this file holds trees, not CoNLL-U; read it with read_trees"
    TREES_IN_TEXT = "this file holds some trees, not CoNLL-U; read it with read_trees"
    TOKEN_TABLE = "this is a table of parsed tokens"
    CONLL_2012 = "this file holds CoNLL-2012 trees, not CoNLL-U; read it with read_trees"
    JSON_TREES = "this file holds trees in JSON, not CoNLL-U; read it with read_trees"
    XML_TREES = "this file holds trees in XML, not CoNLL-U; read it with read_trees"
    TABLE = "this file holds a table of trees, not CoNLL-U; read it with read_trees"
    CONLLU_TREES = "this is CoNLL-U with trees"
    CONLLU = "this is CoNLL-U"
    EMPTY = "the file is empty"
    BINARY = "this is a binary file, not text; unpack it, or name its encoding with --encoding"
    SENTIMENT_TREES = SENTIMENT
    LEXICON = "this is a saved lexicon, not trees; read it with `ptb-args lexicon`"
    JSON = "this is JSON without bracketed trees; have the parser add them, or save the texts as JSON Lines"
    INDEX = "this is Parquet, perhaps an index; this command needs the corpus itself"
    CONLL_2009 = "this is CoNLL-2008 or 2009, whose relations we do not read; parse its text with `ptb-args parse`"
    SUD = "these are SUD's relations, which we do not read; use the treebank's UD version"
    UNPARSED_TOKENS = "this table of tokens has no head_token_id and dep_rel; parse again, with dependencies"
    UNFINISHED = "this is an unfinished parse; run its `ptb-args parse` command again, which goes on from here"
    WORD = "this is a Word file; save it as plain text"
    EXCEL = "this is a spreadsheet; save it as CSV"
    PDF = "this is a PDF file; save its text, with pdftotext for example"
    RTF = "this is an RTF file; save it as plain text"
    M2 = "this is M2, with corrections between the sentences; keep the lines that begin with S, without the S"
    TEXTGRID = "this is a TextGrid of Praat; export its tiers as a table, and name the column with --text-column"
    ELAN = "this is a file of ELAN; export it as tab-delimited text, and name the column with --text-column"
    TALKBANK_XML = "this is TalkBank's XML, whose words are mixed with their analyses; give the .cha files instead"
    CCG = (
        "these are derivations of CCG, which we do not read; write the fifth field of each <L ...>, which is its word, "
        "with a sentence on each line, and give that to `ptb-args parse --tokenized`"
    )
    CGEL = (
        "these are trees of CGEL, which we do not read; parse their text with: "
        "sed -n 's/^# text = //p' FILE | ptb-args parse - --lines --spacy sm"
    )
    NEGRA = (
        "this is NEGRA's export format; convert it with disco-dop: "
        "discodop treetransforms --inputfmt=export --outputfmt=discbracket FILE"
    )
    TIGER = (
        "this is TIGER-XML; convert it with disco-dop: "
        "discodop treetransforms --inputfmt=tiger --outputfmt=discbracket FILE"
    )
    TRIPLES = (
        "these are Stanford's triples, which lack the words' tags; give the trees that they were made from, "
        "or the basic dependencies in CoNLL-U"
    )
    SQUARE = "these trees have square brackets; make them round with: tr '[]' '()' < FILE"
    JSON_WORDS = (
        "these are dependencies in JSON, as Trankit and Stanza give them; save them as CoNLL-U, "
        "with trankit.trankit2conllu or Stanza's CoNLL.write_doc2conll"
    )


Holding = Content | Form

TREES = frozenset(each for each in Content if "TREES" in each.name and each is not Content.SENTIMENT_TREES)
TREES |= {Content.CONLL_2012, Content.TABLE}
DEPENDENCIES = frozenset({Content.CONLLU, Content.TOKEN_TABLE})
SENTENCES = TREES | DEPENDENCIES
# More of the file may show trees after all.
UNDECIDED = frozenset({Content.EMPTY, Content.JSON, PROSE, FORMS["xml"], FORMS["jsonl"]})
_SIGNATURES = {"%PDF-": Content.PDF, "{\\rtf": Content.RTF, "PAR1\x15": Content.INDEX, "PAR1\x19": Content.INDEX}
_CHAT = re.compile(r"\s*@(?:UTF8|Begin)")
_OF_TOOLS = {
    Content.M2: re.compile(r"\s*(?:S [^\n]*\n+)+A -?\d+ -?\d+\|\|\|"),
    Content.TEXTGRID: re.compile(r'\s*File type = "ooTextFile'),
    Content.ELAN: re.compile(r"\s*(?:<[?!][^>]*>\s*)*<ANNOTATION_DOCUMENT\b"),
    Content.TALKBANK_XML: re.compile(r"\s*(?:<[?!][^>]*>\s*)*<CHAT\b[^>]*talkbank"),
    Content.CCG: re.compile(r"\s*(?:ID=[^\n]*\s*)?\(<[TL] \S+ [^<>\n]*>"),
    Content.CGEL: re.compile(r"(?:\s*#[^\n]*\n)*+\s*\([A-Z]\w*\s+:[A-Z][\w-]* +\("),
    Content.NEGRA: re.compile(r"(?:\s*%%[^\n]*\n)*+\s*#(?:BOS +\d|FORMAT +\d|BOT +[A-Z])"),
    Content.TIGER: re.compile(r"(?s)(?=\s*<).*?<graph\b[^<>]*>\s*<terminals\b"),
    Content.TRIPLES: re.compile(
        r"\s*(?:[a-z][^\s(]*\(\S+-[\d.]+'*, \S+-[\d.]+'*\)[ \t]*(?:\n\s*|\Z)){2}|\s*root\(ROOT-0, "
    ),
    Content.SQUARE: re.compile(
        r"(?:\s*#[^\n]*\n)*+\s*(?:\[\s*)?\[(?:ROOT|TOP|S[A-Z1]*|FRAG|[NVP]P)[A-Z0-9=-]*\s*\[[A-Z]"
    ),
}
UNFINISHED_SIGNATURE = "ptb-args: an unfinished parse\n"
_SIGNATURES[UNFINISHED_SIGNATURE] = Content.UNFINISHED
_ZIP_SIGNATURE = "PK\3\4"  # The files of Word and Excel are such archives.
_CONTROL_CHARACTERS = "\0\1\2\3\4\5\6\7"
_STRAY_CONTROLS, _STRAY_SHARE = 2, 0.005  # A text has no more than this number of them, or this share.
_BINARY_ENDINGS = dict.fromkeys(("doc", "docx", "odt"), Content.WORD) | {"parquet": Content.INDEX}
_BINARY_ENDINGS |= dict.fromkeys(("xls", "xlsx", "ods"), Content.EXCEL)


def content_of(text: str, name: str = "") -> Holding:
    """`text` is the start of the file."""
    if not text.strip():
        return Content.EMPTY
    start = Start(text, ending_of(name))
    if _CHAT.match(text) and "\0" not in text[:BLOCK] and FORMS["chat"].recognizes(start):
        return FORMS["chat"]  # Its comments look like trees, and its underlining like a binary file.
    # The surest signs are tried first. What has none of them is some form of text, and in the last resort prose.
    found = (
        _annotation_tool(text[:BLOCK])
        or _document(text[:BLOCK], start.ending)
        or _structured(text)
        or _in_columns(start)
        or _bracketed(start)
    )
    form = found or next(each for each in FORMS.values() if each.recognizes(start))
    # Perhaps only the first rows are damaged.
    rows = [line for line in start.lines if ("\t" in line and CONLLU_ROW.match(line)) or line.startswith("# sent_id")]
    return Content.CONLLU if rows and form in (PROSE, FORMS["vertical"], FORMS["table"]) else form


def _annotation_tool(start: str) -> Content | None:
    return next((content for content, sign in _OF_TOOLS.items() if sign.match(start)), None)


def _document(start: str, ending: str) -> Content | None:
    """What is no plain text at all."""
    if signed := next((content for sign, content in _SIGNATURES.items() if start.startswith(sign)), None):
        return signed
    is_zip = start.startswith(_ZIP_SIGNATURE)
    if is_zip and (folder := re.search(r"word/|xl/", start)):
        return Content.WORD if folder[0] == "word/" else Content.EXCEL
    if is_zip or _is_binary(start):
        return _BINARY_ENDINGS.get(ending, Content.BINARY)
    return None


def _is_binary(start: str) -> bool:
    """A text may hold a few stray control characters."""
    controls = sum(map(start.count, _CONTROL_CHARACTERS))
    return start[0] == "\0" or controls > max(_STRAY_CONTROLS, _STRAY_SHARE * len(start))


def _structured(text: str) -> Holding | None:
    """JSON, a web page, or XML that holds trees."""
    start = text[:BLOCK]
    if _JSON.match(start):
        if (_LEXICON.match(start) and '"frames"' in start) or start.rstrip().endswith('"verbs": {}}'):
            return Content.LEXICON
        if _JSON_TREE.search(text):
            return Content.JSON_TREES
        if _JSON_WORD.search(start):
            return Content.JSON_WORDS
        return FORMS["jsonl"] if _is_jsonl(text) else Content.JSON
    if _PAGE.match(start):
        return FORMS["html"]
    return Content.XML_TREES if _XML.match(start) and re.search(r"<parse[\s>]", text) else None


def _is_jsonl(text: str) -> bool:
    return FORMS["jsonl"].recognizes(Start(text))


def _in_columns(start: Start) -> Content | None:
    """CoNLL and its relatives, or a table of trees. The first two rows decide."""
    text = start.text
    rows = (match[1] for match in _FIRST_ROW.finditer(text))
    first, second = next(rows, ""), next(rows, "")
    if layout_of_tokens(text, parsed=False):
        return Content.TOKEN_TABLE if layout_of_tokens(text) else Content.UNPARSED_TOKENS
    has_names = named_columns(text[:BLOCK]) is not None
    if not has_names and CONLL_2009_ROW.match(first) and "_" in first.split():
        return Content.CONLL_2009
    # Without tabs, a line of prose may begin with a number and have another in the right place.
    is_spaced = (CONLLU_ROW.match(first) or SPACED_ROW.match(first)) and first.startswith("1 ")
    is_spaced = is_spaced and (second.startswith("2 ") or re.search(r" 0 +root\b", first, re.IGNORECASE))
    if has_names or is_spaced or ("\t" in first and CONLLU_ROW.match(first)):
        if len(_OF_SUD.findall(text)) > len(_OF_UD.findall(text)):
            return Content.SUD
        return Content.CONLLU_TREES if CONSTITUENCY.search(text) else Content.CONLLU
    if CONLL_2012_ROW.match(first) and not first.startswith("("):
        return Content.CONLL_2012
    return Content.TABLE if first and layout_of_trees(text) else None


def _bracketed(start: Start) -> Content | None:
    """Stage directions and transcribers' notes have brackets too, but no labels."""
    text = start.text
    if _SENTIMENT.match(text[:BLOCK]):
        return Content.SENTIMENT_TREES
    if not (_LOOSE_TREE.search(text) or TREE_START.search(text) or _UNTAGGED_TREE.match(text)):
        return None
    if not _LABEL.search(text) and _WORDS_IN_BRACKETS.search(text):
        return None
    in_trees = sum(len(line) for line in start.lines if line.lstrip().startswith(("(", "SENTENCE_SKIPPED")))
    return Content.TREES if 2 * in_trees >= sum(map(len, start.lines)) else Content.TREES_IN_TEXT


def misfit(text: str) -> str | None:
    """A warning, if the English rules cannot work on these trees."""
    if other := _OTHER_SCHEME.search(text):
        return f"labels such as {other[1]} belong to another scheme; the English rules do not fit them"
    if len(words := _WORD.findall(text, 0, _GLANCE)) > 3 and all(map(_WORD_WITH_ID.search, words)):
        return f"the words carry ids, as in {words[0]}, so their lemmas will be wrong; take the ids off first"
    # A glance clears most files. The others get a longer look.
    if _foreign_tag(text[:_GLANCE]) and (tag := _foreign_tag(text[:BLOCK])):
        return f"the words lack Penn part-of-speech tags (they have {tag}), so the results will be poor"
    return None


def _foreign_tag(text: str) -> str | None:
    """Returns one of the words' tags, if these are of another set than the Penn Treebank's."""
    tags = _TAG.findall(text)
    known = [tag for tag in tags if _FOREIGN_TAG.match(tag)]
    if known and not any(tag.startswith(("VB", "AUX")) for tag in tags):
        return str(known[0])
    foreign = [tag for tag in tags if _FOREIGN_TAG.match(tag) or (tag[0].isalpha() and not _PENN_TAG.match(tag))]
    if len(foreign) > max(1, _MOSTLY * len(tags)):
        return str((known or foreign)[0])
    return None
