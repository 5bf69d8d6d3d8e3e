"""The columns of format version 1, and an occurrence's way into a row and back. docs/index.md describes them."""

import json
from collections.abc import Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from ptb_args.drawing import Row
from ptb_args.frames.levels import DETAILS, Spelling, particle_of
from ptb_args.frames.notation import at_detail
from ptb_args.inputs.metadata import ONLY_VERBS
from ptb_args.occurrences.finding import Occurrence, Use, source_of
from ptb_args.occurrences.parts import NOTHING, PARTS, Description, columns_of
from ptb_args.occurrences.record import Analysed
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


@lru_cache(1 << 12)
def _cells_of_kind(kind: Kind) -> Row:
    spelled = (" | ".join(at_detail(kind.frames, detail)) for detail in DETAILS)
    cells = {"pos": kind.pos, "voice": "passive" if kind.passive else "active", "displaced": kind.displaced}
    return cells | dict(zip(("frame", "coarse", "class"), spelled, strict=True)) | {"_kind": as_json(kind)}


def rows_of(occurrences: list[Occurrence]) -> list[str]:
    """Those of one sentence, as JSON objects."""
    sentence = occurrences[0].analysis.sentence
    words, meta = sentence.words(), sentence.meta
    shared: Row = {"id": sentence.id, "sentence": " ".join(words)}
    shared |= {column: meta[key] for key, column in OWN_COLUMNS.items() if key in meta}
    shared["meta"] = {key: value for key, value in meta.items() if key not in OWN_COLUMNS}
    if shared["sentence"].count(" ") >= len(words):
        shared["_words"] = words
    rows, seen, source = [], set(), source_of(sentence.annotation)
    for found in map(Analysed, occurrences):
        use = found.use
        kind = Kind(use.pos, bool(use.passive), bool(use.displaced), use.frames, source, ONLY_VERBS not in meta)
        rows.append(as_json({**shared, **_cells_of_kind(kind), **_own_cells(found), "_is_first": use not in seen}))
        seen.add(use)
    return rows


def _own_cells(found: Analysed) -> Row:
    lemma, arguments = found.use.lemma, found.arguments()
    row: Row = {"index": found.index, "form": found.form, "tag": found.tag, "lemma": lemma, "subject": found.subject}
    row["particle"] = found.use.particle or None
    row["_fillers"] = [{"slot": slot, "filler": filler} for slot, filler in found.fillers()]
    for names, values in zip(DESCRIBING, arguments, strict=True):
        if values != NOTHING:
            row.update(zip(names, values, strict=True))
    if found.is_counted:
        variants = {name: variant for name in NAMED if (variant := found.variant(name))}
        parts = {name: [arguments.index(x) if x in arguments else x for x in found.parts(name)] for name in variants}
        row |= {"_variants": as_json(variants), "_parts": as_json(parts)}
        row |= {f"variant_{name}": each for name, each in variants.items() if NAMED[name].counts(lemma)}
    return row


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
