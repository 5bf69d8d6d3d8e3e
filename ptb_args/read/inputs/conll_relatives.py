"""CoNLL-U's relatives, brought to its ten columns: CoNLL-U Plus, more columns, a header row, and spaces for tabs."""

import re

from ptb_args.core.errors import InputError
from ptb_args.read.inputs.record import Piece

_TEN = ("ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC")
_OTHER_NAMES = {"UPOSTAG": "UPOS", "CPOSTAG": "UPOS", "XPOSTAG": "XPOS", "POSTAG": "XPOS"}
_NAMES = re.compile(r"(?im)^(?:# *global\.columns *=(.*)|(?:# *)?(ID[ \t]+FORM[ \t].*\bHEAD[ \t].*))$")
_FIRST_ROW = re.compile(r"(?m)^[ \t]*\d.*")
# A row of at least ten cells that has a head, in column 7 or, as in CoNLL-2008 and 2009, in column 9.
SPACED_ROW = re.compile(r"1(?: +\S+){5} +\d+ +[A-Za-z]\S*(?: +\S+){2,} *$")
CONLL_2009_ROW = re.compile(r"1(?:[ \t]+\S+){5}[ \t]+(?!\d+[ \t]+[A-Za-z])\S+[ \t]+\S+[ \t]+\d+[ \t]+\S+[ \t]+\S")


def named_columns(start: str) -> list[str] | None:
    """Of `# global.columns` or a header row, above the first word."""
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
