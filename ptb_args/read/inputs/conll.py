"""Cuts the column formats, CoNLL-U and CoNLL-2012, into sentences."""

import re
from collections import Counter
from collections.abc import Iterator

from ptb_args.core.errors import InputError
from ptb_args.core.limits import MAX_CHARACTERS, MAX_DEPTH, MAX_TOKENS, TOO_DEEP, TOO_LARGE, TOO_LONG
from ptb_args.read.inputs.decoding import BAD_BYTES, whole_lines
from ptb_args.read.inputs.record import Piece

CONLLU_ROW = re.compile(
    r"\d+(?:[-.]\d+)?\t(?:[^\t\n]*\t){5}(?:\d+|_)\t|\d+(?:[ \t]+\S+){4}[ \t]+\d+[ \t]+[A-Za-z]\S*[ \t]*$"
)
PARSED_ROW = re.compile(r"^\d+\t(?:[^\t\n]*\t){5}\d+\t[^_\t]", re.MULTILINE)
CONLL_2012_ROW = re.compile(r"(?:\S+[ \t]+){5}(?:\([^\s()*]+)+\*\)*(?:\s|$)")
_PARSE_BIT = re.compile(r"((?:\([^\s()*]+)*)\*(\)*)")
_RELATION = re.compile(r"^(?:(?:[^\t\n]*\t){7}|(?:\S+[ \t]+){6}(?=\S+$))([^\t\n]*)", re.MULTILINE)
_ONLY_V1 = frozenset({"dobj", "nsubjpass", "csubjpass", "auxpass", "neg", "name", "mwe", "remnant", "foreign"})
_ONLY_V2 = frozenset({"obj", "obl", "nsubj:pass", "csubj:pass", "aux:pass", "flat", "fixed", "orphan", "clf"})
_STANFORD_OR_SPACY = frozenset("prep pobj pcomp attr acomp npadvmod agent poss prt".split())
_ONLY_SPACY = frozenset("dative oprd relcl intj".split())
_ONLY_STANFORD = frozenset("nn rcmod num number possessive tmod vmod partmod infmod complm purpcl erased".split())
_UD_OR_STANFORD = frozenset("cop iobj mwe discourse".split())
_UD_OR_SPACY = frozenset("compound nummod case acl nmod".split())
_SPACYS_ROOT = re.compile(r"\t0\tROOT\t")
_PREPOSITION_AS_CASE = re.compile(r"\t(?:ADP|IN)\t.*\tcase\b")
_ROWS_OR_LINE = re.compile(r"(\d+\t.*\S(?:\n\d+\t.*\S$)*|.*)\n", re.MULTILINE)
_MOST_LINES = 3 * MAX_TOKENS  # Ranges, empty nodes and comments take lines too. The parsers count tokens exactly.
_LONGEST_BROKEN_ROW = 1000  # Characters.
_BROKEN_ROW = re.compile(r"\d+\t\s*")
_DOCUMENT = re.compile(r"^# *(?:newdoc|meta::)", re.MULTILINE)
_SENTENCE = re.compile(r"^# *(?:sent_id|text) *=", re.MULTILINE)
_FORM = re.compile(r"^\d+\t([^\t\n]+)", re.MULTILINE)
_ENGLISH = frozenset("the of and to is you it that i was for with not this he she we they what have".split())
_FOREIGN = frozenset(
    "el la los las de del que y en es un una le les et est une des du der das und ist ein nicht ich il di che "
    "em um uma os n\u00e3o het een van och att \u0438 \u0432 \u043d\u0435".split()
)


def split_sentences(blocks: Iterator[str]) -> Iterator[Piece]:
    """The runs of lines between blank lines. Comments that stand alone go with the sentence after them."""
    kept: list[str] = []
    count = size = start = 0  # The lines and characters of the sentence so far, and the number of its first line.
    for number, lines in _mended(_runs(blocks)):
        if lines.strip():
            start = start or number
            count += 1 + lines.count("\n")
            size += len(lines)
            if count <= _MOST_LINES and size <= MAX_CHARACTERS:
                kept.append(lines)
            continue
        text = "\n".join(kept)
        if size > MAX_CHARACTERS:
            yield Piece(start, "", TOO_LARGE)
        elif count > _MOST_LINES:
            yield Piece(start, "", TOO_LONG)
        elif "\0" in text:
            yield Piece(start, "", f"the sentence that begins here holds {BAD_BYTES}")
        elif any(not each.lstrip().startswith("#") for each in kept) or _SENTENCE.search(text):
            yield Piece(start, text)
        elif _DOCUMENT.search(text) or "global.columns" in text:
            kept.append("#")  # This stands for the blank line, so that the later lines keep their numbers.
            count += 1
            continue
        kept, count, size, start = [], 0, 0, 0


def _runs(blocks: Iterator[str]) -> Iterator[tuple[int, str]]:
    """Each line with its number. Ordinary rows that follow each other stay together, since nothing here parts them."""
    number = 1
    for text in whole_lines(blocks):
        for lines in _ROWS_OR_LINE.findall(text + "\n"):
            yield number, lines
            number += 1 + lines.count("\n")


def _mended(runs: Iterator[tuple[int, str]]) -> Iterator[tuple[int, str]]:
    """spacy_conll prints line breaks as they are, in a token of white space and in the comment with the text."""
    broken = ""  # The start of a row that a line break has cut.
    in_text = False  # Whether the last line belonged to the comment with the text.
    follows_blank = False
    number = 0
    for number, line in runs:
        if broken and len(broken) < _LONGEST_BROKEN_ROW and (not line.strip() or line.lstrip(" ").startswith("\t")):
            broken += line
            if broken.count("\t") >= 9:
                yield number, broken
                broken = ""
        elif broken:
            yield number - 1, broken
            yield number, line
            broken = ""
        elif line[-1:] in "\t " and _BROKEN_ROW.fullmatch(line):
            broken = line
        elif in_text and not line.strip():
            follows_blank = True
        else:
            goes_on_with_text = in_text and "\t" not in line and not line.startswith("#")
            if follows_blank and line.startswith("#"):
                yield number - 1, ""
            yield number, f"# {line}" if goes_on_with_text else line
            in_text = goes_on_with_text or line.startswith("# text =")
            follows_blank = False
    if broken:
        yield number, broken
    yield number, ""


def scheme_of(text: str) -> str | None:
    """The scheme that the relations in some CoNLL-U give away, if any."""
    relations = Counter(_RELATION.findall(text))

    def count(*kinds: frozenset[str]) -> int:
        return sum(relations[relation] for signs in kinds for relation in signs)

    collapsed = sum(times for relation, times in relations.items() if relation.startswith(("prep_", "prepc_", "conj_")))
    v1 = count(_ONLY_V1)
    v2 = sum(times for relation, times in relations.items() if {relation, relation.partition(":")[0]} & _ONLY_V2)
    universal = v2 + relations["name"] + sum(times for relation, times in relations.items() if ":" in relation)
    is_not_ud = collapsed + count(_STANFORD_OR_SPACY, _ONLY_SPACY, _ONLY_STANFORD) > universal
    if is_not_ud and collapsed + count(_ONLY_STANFORD, _UD_OR_STANFORD) > count(_ONLY_SPACY, _UD_OR_SPACY):
        return "sd"
    has_spacys_root = _SPACYS_ROOT.search(text) and not _PREPOSITION_AS_CASE.search(text)
    if is_not_ud or (has_spacys_root and not universal and not relations["cop"]):
        return "spacy"
    if v1 == v2 == 0:
        return None
    return "ud1" if v1 > v2 else "ud2"


def is_foreign(text: str) -> bool:
    """Whether the words of some CoNLL-U are of another language than English."""
    words = [word for word in _FORM.findall(text.lower()) if word.isalpha()]
    english, foreign = (sum(word in common for word in words) for common in (_ENGLISH, _FOREIGN))
    return foreign > max(1, 2 * english) or (len(words) > 60 and english < len(words) / 50)


def conll_2012_tree(piece: Piece) -> Piece:
    """The tree whose words, tags and brackets stand in columns 4, 5 and 6."""
    if piece.problem:
        return piece
    parts = []
    depth = deepest = 0
    for number, row in enumerate(piece.text.split("\n"), piece.line):
        if row.startswith("#"):
            continue
        columns = re.split(r"[ \t]+", row.strip())
        bit = _PARSE_BIT.fullmatch(columns[5]) if len(columns) > 5 else None
        if not bit:
            return Piece(number, "", "column 6 of this CoNLL-2012 row is no piece of a tree; mend the row")
        tag, word = (cell.replace("(", "-LRB-").replace(")", "-RRB-") for cell in (columns[4], columns[3]))
        parts.append(f"{bit[1]}({tag} {word} ){bit[2]}")
        deepest = max(deepest, depth + bit[1].count("("))
        depth += bit[1].count("(") - len(bit[2])
    if len(parts) > MAX_TOKENS or deepest > MAX_DEPTH:
        return Piece(piece.line, "", TOO_DEEP if deepest > MAX_DEPTH else TOO_LONG)
    return Piece(piece.line, "".join(parts))


# CoNLL-U's relatives, brought to its ten columns: CoNLL-U Plus, more columns, a header row, and spaces for tabs.

_TEN = ("ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC")
_OTHER_NAMES = {"UPOSTAG": "UPOS", "CPOSTAG": "UPOS", "XPOSTAG": "XPOS", "POSTAG": "XPOS"}
_NAMES = re.compile(r"(?im)^(?:# *global\.columns *=(.*)|(?:# *)?(ID[ \t]+FORM[ \t].*\bHEAD[ \t].*))$")
_FIRST_ROW = re.compile(r"(?m)^[ \t]*\d.*")
# A row of at least ten cells that has a head, in column 7 or, as in CoNLL-2008 and 2009, in column 9.
SPACED_ROW = re.compile(r"1(?: +\S+){5} +\d+ +[A-Za-z]\S*(?: +\S+){2,} *$")
CONLL_2009_ROW = re.compile(r"1(?:[ \t]+\S+){5}[ \t]+(?!\d+[ \t]+[A-Za-z])\S+[ \t]+\S+[ \t]+\d+[ \t]+\S+[ \t]+\S")


def named_columns(start: str) -> list[str] | None:
    """Returns the names in `# global.columns` or in a header row, if one stands above the first word."""
    row = _FIRST_ROW.search(start)
    header = _NAMES.search(start, 0, row.start() if row else len(start))
    names = (header[1] or header[2] or "").upper().split() if header else None
    return names and [_OTHER_NAMES.get(name, name) for name in names]


def places_of_columns(start: str) -> list[int | None] | None:
    """Where each of the ten stands. None if the rows need no change."""
    if (names := named_columns(start)) is not None:
        missing = [name for name in ("ID", "FORM", "HEAD", "DEPREL") if name not in names]
        missing += ["UPOS or XPOS"] if "UPOS" not in names and "XPOS" not in names else []
        if missing:
            raise InputError(f"the columns lack {', '.join(missing)}; export them too, or parse the text")
        return [names.index(name) if name in names else None for name in _TEN]
    row = _FIRST_ROW.search(start)
    is_odd = row and (row[0].rstrip("\t").count("\t") >= len(_TEN) or ("\t" not in row[0] and len(row[0].split()) > 7))
    return list(range(len(_TEN))) if is_odd else None


def with_ten_columns(piece: Piece, places: list[int | None]) -> Piece:
    """A row that is too short stays as it is, for its reader to refuse."""
    needed = max(filter(None, places[: _TEN.index("DEPS")]))
    lines = []
    for line in piece.text.split("\n"):
        cells = line.split("\t") if "\t" in line else line.split()
        if _NAMES.match(line):
            lines.append("")
        elif line.lstrip().startswith("#") or len(cells) <= needed:
            lines.append(line)
        else:
            lines.append("\t".join(cells[n] if n is not None and n < len(cells) else "_" for n in places))
    return piece._replace(text="\n".join(lines))
