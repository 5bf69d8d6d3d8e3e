"""What an index holds, and a row's way into it and back. docs/questions.md describes the public part.

Each declared column is a column of the file. The private ones below hold the other cells that our tables read, in
forms that repeat nothing: most are null for most rows.
"""

import json
from collections.abc import Callable, Mapping
from functools import lru_cache, partial
from typing import Any, NamedTuple

from ptb_args.analyse.frames.levels import Spelling
from ptb_args.core.treebank.tree import Sentence
from ptb_args.query.occurrences.columns import COLUMNS
from ptb_args.query.occurrences.finding import (
    COMPUTE,
    FILLERS,
    SOURCE,
    SPELLINGS,
    WORDS,
    Occurrence,
    parts_key,
    use_of,
    variant_key,
)
from ptb_args.query.occurrences.parts import PARTS, PROPERTIES, Description, columns_of
from ptb_args.query.occurrences.variants import NAMED
from ptb_args.read.inputs.where import Cells, Key

VERSION = 2
KEY = "ptb_args"  # Under this key, the file's own metadata describe it.
# The keys of metadata that have a column of their own. Those that differ in each sentence would slow `meta` down.
OWN_COLUMNS = {"file": "file", "doc": "doc", "text": "_text", "sent_id": "_sent_id"}
VERBLESS_ID = " id"  # A sentence without a row has its id among its metadata, under this key, which no file can give.
_UNLISTED_VARIANTS = [key for key in map(variant_key, NAMED.values()) if key not in COLUMNS]
_COMPUTED = [COMPUTE[name] for name in (*COLUMNS, *_UNLISTED_VARIANTS, SOURCE, FILLERS)]


def arrow_schema(arrow: Any) -> Any:
    """`arrow` is the module pyarrow. The fields have the order of `stored_rows`, and the writer adds the last two."""
    text, number, truth = arrow.string(), arrow.int32(), arrow.bool_()
    types = {str: text, int: number, bool: truth}
    metadata = arrow.map_(text, text)
    part = [("alternation", text), ("same_as", arrow.int8()), *((each.name, types[each.type]) for each in PROPERTIES)]
    fields = {
        **{name: types[column.type] for name, column in COLUMNS.items()},
        **dict.fromkeys(_UNLISTED_VARIANTS, text),
        SOURCE: text,
        FILLERS: arrow.list_(arrow.struct([("slot", text), ("filler", text)])),
        # Each of its frames at the three levels, if it has several.
        "_frames": arrow.list_(arrow.list_(text)),
        # The parts of its variants. One that is the subject or an argument has only its place in PARTS.
        "_variant_parts": arrow.list_(arrow.struct(part)),
        # Whether no earlier occurrence in its sentence has the same word and frames.
        "_is_first": truth,
        # The number of its sentence's tokens, in the sentence's first row alone.
        "_tokens": number,
        "meta": metadata,
        # The metadata `text` is mostly `sentence` without the spaces after the tokens in `_glued`. Else it is `_text`.
        "_text": text,
        "_glued": arrow.list_(number),
        "_sent_id": text,
        # The tokens, if one of them holds a space.
        "_words": arrow.list_(text),
        # The number of its sentence in the corpus, from 1.
        "_sentence": arrow.int64(),
        # Sentences nearby that have no row. They count for -n and for the size of the corpus.
        "_verbless": arrow.list_(arrow.struct([("sentence", arrow.int64()), ("meta", metadata), ("tokens", number)])),
    }
    return arrow.schema(list(fields.items()))


def stored_rows(sentence: Sentence, occurrences: list[Occurrence]) -> list[list[Any]]:
    if not occurrences:
        return []
    words, meta = occurrences[0][WORDS], sentence.meta
    spaced_words = words if any(" " in word for word in words) else None
    glued = _glued(words, meta["text"]) if "text" in meta and not spaced_words else None
    text = meta.get("text") if glued is None else None
    other_metadata = [(key, value) for key, value in meta.items() if key not in OWN_COLUMNS]
    rows: list[list[Any]] = []
    seen = set()
    for found in occurrences:
        clause, use = found.clause, use_of(found, None)
        row = [compute(clause) for compute in _COMPUTED]
        row += (use.frames if len(use.frames) > 1 else None, _stored_parts(found), use not in seen)
        row += (None if rows else len(words), other_metadata, text, glued, meta.get("sent_id"), spaced_words)
        rows.append(row)
        seen.add(use)
    return rows


def _glued(words: list[str], text: str) -> list[int] | None:
    """The numbers, from 1, of the tokens that no space follows. None if the text differs in more than that."""
    glued, place = [], 0
    for number, word in enumerate(words, 1):
        if not text.startswith(word, place):
            return None
        place += len(word)
        if number < len(words) and text.startswith(" ", place):
            place += 1
        else:
            glued.append(number)
    return glued if place == len(text) else None


def _stored_parts(found: Occurrence) -> list[tuple[object, ...]]:
    clause, stored = found.clause, list[tuple[object, ...]]()
    described = clause.descriptions
    for name, variant in clause.variants.items():
        for description in map(clause.describe, variant[1:] if variant else ()):
            if description in described:
                stored.append((name, described.index(description), *[None] * len(PROPERTIES)))
            else:
                stored.append((name, None, *description))
    return stored


class PackedCell(NamedTuple):
    """A cell that is put together from several columns of the file."""

    columns: tuple[str, ...]
    unpack: Callable[[Cells], Any]


def _spellings(row: Cells) -> tuple[Spelling, ...]:
    if row["_frames"] is None:
        return _one_spelling(row["frame"], row["coarse"], row["class"])
    return tuple([Spelling(*levels) for levels in row["_frames"]])


@lru_cache(1 << 14)
def _one_spelling(*levels: str) -> tuple[Spelling, ...]:
    return (Spelling(*levels),)


_DESCRIBING = [columns_of(part) for part in PARTS]


def _parts(alternation: str, row: Cells) -> list[Description]:
    """Format 1 has them in JSON, each as its place in PARTS or as its description."""
    if row["_parts"] is not None:
        stored = json.loads(row["_parts"]).get(alternation, ())
    else:
        own = (each for each in row["_variant_parts"] or () if each["alternation"] == alternation)
        stored = [[each[p.name] for p in PROPERTIES] if each["same_as"] is None else each["same_as"] for each in own]
    return [tuple([row[name] for name in _DESCRIBING[each]] if isinstance(each, int) else each) for each in stored]


PACKED: Mapping[Key, PackedCell] = {
    SPELLINGS: PackedCell(("frame", "coarse", "class", "_frames"), _spellings),
    WORDS: PackedCell(("sentence", "_words"), lambda row: row["_words"] or row["sentence"].split(" ")),
    **{
        parts_key(each): PackedCell(("_parts", "_variant_parts", *columns_of(*PARTS)), partial(_parts, name))
        for name, each in NAMED.items()
    },
}

# Format 1, of release 0.4, does not list what it holds.
FIRST_ALTERNATIONS = ("dative", "particle", "placement", "that", "passive", "clause", "gerund", "intransitive")
FIRST_COLUMNS = (
    *"id index form tag lemma pos voice frame coarse class subject displaced sentence particle aside file doc".split(),
    *(f"variant_{name}" for name in FIRST_ALTERNATIONS),
    *columns_of(*PARTS),
)
# The columns of the present format that it lacks, as SQL over its own. `_kind` and `_variants` hold JSON.
FROM_FIRST_FORMAT = {
    "aside": "(_variants IS NULL AND pos = 'verb')",
    "_variant_dative": "json_extract_string(_variants, '$.dative')",
    SOURCE: "json_extract_string(_kind, '$[4]')",
    "_frames": "CASE WHEN contains(_kind, '\"],[\"') THEN json_extract(_kind, '$[3]')::VARCHAR[][] END",
    "_variant_parts": "NULL",
    "_glued": "NULL::INTEGER[]",
    "_tokens": "NULL::INTEGER",
}
