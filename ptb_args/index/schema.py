"""The columns of format version 1, and an occurrence's way into a row and back. docs/index.md describes them."""

import json
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from ptb_args.drawing import Row
from ptb_args.frames.levels import DETAILS, Spelling
from ptb_args.frames.notation import at_detail
from ptb_args.frames.reading_back import particle_in_text as particle_of
from ptb_args.inputs.metadata import ONLY_VERBS
from ptb_args.occurrences.facts import Analysed
from ptb_args.occurrences.finding import Occurrence, Use, source_of
from ptb_args.occurrences.parts import NOTHING, PARTS, Description, columns_of
from ptb_args.occurrences.variants import NAMED

VERSION = 1
KEY = "ptb_args"
_MAP = "MAP(VARCHAR, VARCHAR)"
_NUMBERS = ("length", "pronoun", "definite", "person")
DESCRIBING = [columns_of(part) for part in PARTS]
# The keys of metadata that have a column of their own. Those that differ in each sentence would slow `meta` down.
OWN_COLUMNS = {"file": "file", "doc": "doc", "text": "_text", "sent_id": "_sent_id"}
COLUMNS = {
    "id": "VARCHAR",
    "index": "INTEGER",
    **dict.fromkeys(["form", "tag", "lemma", "pos", "voice", "frame", "coarse", "class", "subject"], "VARCHAR"),
    "displaced": "BOOLEAN",
    **dict.fromkeys(["sentence", "particle", *(f"variant_{name}" for name in NAMED)], "VARCHAR"),
    **{name: "INTEGER" if name.endswith(_NUMBERS) else "VARCHAR" for names in DESCRIBING for name in names},
    "file": "VARCHAR",
    "doc": "VARCHAR",
    "meta": _MAP,
    "_text": "VARCHAR",
    "_sent_id": "VARCHAR",
    "_sentence": "BIGINT",  # Its number in the corpus, from 1.
    "_words": "VARCHAR[]",  # Only where a token holds a space.
    "_kind": "VARCHAR",  # A Kind in JSON. One short column with few values is the quickest to group by.
    "_is_first": "BOOLEAN",  # Of its word and kind in its sentence.
    "_variants": "VARCHAR",  # A JSON object, also for verbs that are not counted unless named. Null for an aside.
    "_parts": "VARCHAR",  # For each alternation, each part as its place in PARTS or as its description, in JSON.
    "_fillers": "STRUCT(slot VARCHAR, filler VARCHAR)[]",
    "_verbless": f"STRUCT(sentence BIGINT, meta {_MAP})[]",  # Sentences nearby that have no row, for --where and -n.
}
as_json = json.JSONEncoder(ensure_ascii=False, separators=(",", ":"), check_circular=False).encode


class Kind(NamedTuple):
    """All that is counted of an occurrence, but for its word."""

    pos: str
    passive: bool
    displaced: bool
    frames: tuple[Spelling, ...]
    source: str
    is_whole: bool

    def use(self, group: str | None, lemma: str) -> Use:
        particle = particle_of(self.frames[0].coarse) if lemma else ""
        return Use(group or "", self.pos, lemma, particle, self.frames, self.passive, self.displaced)


@lru_cache(1 << 16)
def kind_from(text: str) -> Kind:
    pos, passive, displaced, frames, source, is_whole = json.loads(text)
    return Kind(pos, passive, displaced, tuple([Spelling(*each) for each in frames]), source, is_whole)


def _members(cells: Row) -> str:
    """A row is a JSON object, put together from parts that many rows share."""
    return as_json(cells)[1:-1]


@lru_cache(1 << 12)
def _of_kind(kind: Kind) -> str:
    spelled = (" | ".join(at_detail(kind.frames, detail)) for detail in DETAILS)
    cells: Row = {"pos": kind.pos, "voice": "passive" if kind.passive else "active", "displaced": kind.displaced}
    cells |= {"particle": particle_of(kind.frames[0].coarse) or None, "_kind": as_json(kind)}
    return _members(cells | dict(zip(("frame", "coarse", "class"), spelled, strict=True)))


@lru_cache(1 << 10)
def _of_variants(variants: tuple[tuple[str, str, bool, tuple[int | Description, ...]], ...]) -> str:
    """Each with its alternation, whether that counts the verb, and its parts."""
    cells: Row = {f"variant_{name}": variant for name, variant, is_usual, _ in variants if is_usual}
    cells["_variants"] = as_json({name: variant for name, variant, _, _ in variants})
    return _members(cells | {"_parts": as_json({name: parts for name, _, _, parts in variants})})


def rows_of(occurrences: list[Occurrence]) -> list[str]:
    """Those of one sentence, as JSON objects."""
    sentence = occurrences[0].analysis.sentence
    words, meta = sentence.words(), sentence.meta
    cells: Row = {"id": sentence.id, "sentence": " ".join(words)}
    cells |= {column: meta[key] for key, column in OWN_COLUMNS.items() if key in meta}
    cells["meta"] = {key: value for key, value in meta.items() if key not in OWN_COLUMNS}
    if cells["sentence"].count(" ") >= len(words):
        cells["_words"] = words
    rows, seen, shared, source = [], set(), _members(cells), source_of(sentence.annotation)
    for found in map(Analysed, occurrences):
        use, arguments = found.use, found.arguments()
        kind = Kind(use.pos, bool(use.passive), bool(use.displaced), use.frames, source, ONLY_VERBS not in meta)
        members = [shared, _of_kind(kind), _members(_own_cells(found, arguments, is_first=use not in seen))]
        members += [_of_variants(tuple(_variants(found, arguments)))] if found.is_counted else []
        rows.append(f"{{{','.join(members)}}}")
        seen.add(use)
    return rows


def _own_cells(found: Analysed, arguments: list[Description], is_first: bool) -> Row:
    row: Row = {"index": found.index, "form": found.form, "tag": found.tag, "lemma": found.use.lemma}
    row |= {"subject": found.subject, "_is_first": is_first}
    row["_fillers"] = [{"slot": slot, "filler": filler} for slot, filler in found.fillers()]
    for names, values in zip(DESCRIBING, arguments, strict=True):
        if values is not NOTHING:
            row.update(zip(names, values, strict=True))
    return row


def _variants(
    found: Analysed, arguments: list[Description]
) -> Iterator[tuple[str, str, bool, tuple[int | Description, ...]]]:
    for name, alternation in NAMED.items():
        if variant := found.variant(name):
            parts = tuple([arguments.index(each) if each in arguments else each for each in found.parts(name)])
            yield name, variant, alternation.counts(found.use.lemma), parts


class Stored:
    """The facts of a row, as far as its columns were read."""

    # What is read for each of them.
    ALWAYS = ("id", "index", "form", "tag", "lemma", "subject", "sentence", "_words", "_kind", "_variants")
    ARGUMENTS = ("_parts", *(name for names in DESCRIBING for name in names))

    def __init__(self, row: Row) -> None:
        self._row = row
        self.use = kind_from(row["_kind"]).use(row["_group"], row["lemma"])
        self.id, self.index, self.form, self.tag = row["id"], row["index"], row["form"], row["tag"]
        self.meta: Mapping[str, str] = row["_meta"]
        self.subject: str = row["subject"]
        self.is_counted = row["_variants"] is not None

    def words(self) -> list[str]:
        return list(self._row["_words"] or self._row["sentence"].split(" "))

    def fillers(self) -> list[tuple[str, str]]:
        return [(each["slot"], each["filler"]) for each in self._row["_fillers"]]

    def arguments(self) -> list[Description]:
        return [tuple([self._row[name] for name in names]) for names in DESCRIBING]

    def variant(self, alternation: str) -> str | None:
        return variants_from(self._row["_variants"]).get(alternation)

    def parts(self, alternation: str) -> list[Description]:
        arguments, parts = self.arguments(), json.loads(self._row["_parts"])[alternation]
        return [arguments[each] if isinstance(each, int) else tuple(each) for each in parts]


@lru_cache(1 << 10)
def variants_from(text: str | None) -> dict[str, Any]:
    return dict(json.loads(text or "{}"))
