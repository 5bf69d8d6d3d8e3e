"""A table with a row for each token, as R's udpipe and spacyr save it, made into CoNLL-U."""

from collections.abc import Iterator
from itertools import groupby

from ptb_args.core.limits import MAX_TOKENS, TOO_LONG
from ptb_args.read.inputs.record import Piece
from ptb_args.read.inputs.spreadsheets import Layout, TableLine, layout_with, rows_of

_IDS = {"sentence_id", "token_id", "token"}
# Each column of CoNLL-U, with the names that it has in those tables.
_COLUMNS = ("token_id", "token", "lemma", "upos pos", "xpos tag", "feats", "head_token_id", "dep_rel", "deps", "misc")
_OF_TOKENS = frozenset(" ".join(_COLUMNS).split()) | {"entity", "nounphrase", "whitespace", "start", "end", "term_id"}
_ID, _FORM, _UPOS, _HEAD = 0, 1, 3, 6


def layout_of_tokens(start: str, parsed: bool = True) -> Layout | None:
    return layout_with(start, _IDS | {"head_token_id", "dep_rel"} if parsed else _IDS)


def token_sentences(blocks: Iterator[str], layout: Layout) -> Iterator[Piece]:
    known = _OF_TOKENS | {"doc_id", "sentence_id", "sentence"}
    header = [name.lower() if name.lower() in known else name for name in layout.header]
    rows = rows_of(blocks, layout._replace(header=header))
    for (document, number), group in groupby(rows, lambda row: (row.meta.get("doc_id"), row.meta.get("sentence_id"))):
        sentence = [row for n, row in enumerate(group) if n <= MAX_TOKENS and row.meta.get("token_id") != "TOKEN_ID"]
        if damaged := next((row for row in sentence if row.problem), None):
            yield Piece(damaged.line, "", damaged.problem)
        elif len(sentence) > MAX_TOKENS:
            yield Piece(sentence[0].line, "", TOO_LONG)
        elif sentence:
            meta = _constant(sentence) | {"sent_id": "_".join("-".join(filter(None, (document, number))).split())}
            meta |= {"doc": document} if document else {}
            meta |= {"text": meta.pop("sentence")} if "sentence" in meta else {}
            # The comments come last, so that an error can name its row's line.
            comments = [f"# {key} = {value}" for key, value in meta.items()]
            yield Piece(sentence[0].line, "\n".join([*map(_conllu_row, sentence), *comments]))


def _constant(rows: list[TableLine]) -> dict[str, str]:
    first = {key: value for key, value in rows[0].meta.items() if key not in _OF_TOKENS and value != "NA"}
    return {key: value for key, value in first.items() if all(row.meta.get(key) == value for row in rows)}


def _conllu_row(row: TableLine) -> str:
    """R writes NA for what is missing, and spacyr's root is its own head."""
    cells = [next((row.meta[name] for name in names.split() if name in row.meta), "") for names in _COLUMNS]
    cells = [cell if cell and (cell != "NA" or n == _FORM) else "_" for n, cell in enumerate(cells)]
    cells[_UPOS] = cells[_UPOS].upper() if row.meta["token"] else "SPACE"
    # pandas writes whole numbers with a point in a column that has a gap.
    number, head = cells[_ID].removesuffix(".0"), cells[_HEAD].removesuffix(".0")
    cells[_ID], cells[_HEAD] = number, "0" if head == number else head
    return "\t".join(cells)
