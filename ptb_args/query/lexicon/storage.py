"""The saved lexicon. `frames` is for other programs to read; `uses` and `fillers` hold the counts themselves."""

import json
from collections import Counter, defaultdict
from typing import Any, TypeVar

from ptb_args.analyse.frames.analysis import PARTS_OF_SPEECH
from ptb_args.analyse.frames.levels import DETAILS, Spelling
from ptb_args.analyse.frames.reading_back import frame_from_text
from ptb_args.core.errors import InputError, check_choice
from ptb_args.query.lexicon.counts import Counts, Example, Filling, Tally
from ptb_args.query.lexicon.entries import Entry, View
from ptb_args.query.occurrences.finding import Use, entry_name

VERSION = 1
_REMEDY = "make one with `ptb-args lexicon --format json`"
T = TypeVar("T")


def to_json(counts: Counts, entries: list[Entry], view: View) -> str:
    """`entries` are those of all groups together."""
    uses, fillers, by_use = defaultdict(list), defaultdict(list), defaultdict(list)
    pooled: Counter[Filling] = Counter()
    for each, count in (counts.fillers or {}).items():
        pooled[each._replace(frames=None, passive=None)] += count
        if each.frames is not None:
            by_use[each.use].append((each.slot, each.filler, count))
    # Only the order of the examples' sentences matters, and that is the same in a corpus and in its index.
    places = sorted({each.sentence for tally in counts.uses.values() for each in tally.examples})
    ranks = {place: rank for rank, place in enumerate(places, 1)}
    for use, tally in sorted(counts.uses.items(), key=lambda item: (-item[1].count, str(item[0]))):
        saved = {key: value for key, value in use._asdict().items() if key != "pos" and (key != "group" or value)}
        examples = [each._replace(sentence=ranks[each.sentence]) for each in tally.examples]
        saved |= {"count": tally.count, "examples": examples}
        saved |= {"occurrences": tally.occurrences} if tally.occurrences != tally.count else {}
        saved |= {"fillers": sorted(by_use[use])} if use in by_use else {}
        uses[use.pos, use.name(view.phrasal)].append(saved)
    for each, count in sorted(pooled.items()):
        row = [each.slot, each.filler, count, each.displaced, each.particle, each.group]
        fillers[each.pos, entry_name(each.lemma, each.particle, view.phrasal)].append(row)
    rules = counts.rules[0] if len(counts.rules) == 1 else list(counts.rules) or None
    data: dict[str, Any] = {"version": VERSION, "lexicalize": counts.lexicalize, "rules": rules, **view._asdict()}
    data |= {"pos": counts.pos, "by": counts.by, "sentences": counts.sentences if counts.knows_size else None}
    data |= {"whole": False if counts.is_narrowed else counts.is_whole, "sources": sorted(counts.sources, key=str)}
    data |= {"spellings": sorted(counts.spellings)}
    data |= {f"{pos}s": {} for pos in PARTS_OF_SPEECH if pos == "verb" or pos in counts.pos}
    for entry in entries:
        keys = ("frame", "count", "examples", "sentences", "passive", "displaced")
        data[f"{entry.pos}s"][entry.lemma] = {
            "count": entry.count,
            "frames": [{key: getattr(frame, key) for key in keys} for frame in entry.frames if frame.count],
            "uses": uses[entry.pos, entry.lemma],
            "fillers": None if counts.fillers is None else fillers[entry.pos, entry.lemma],
        }
    return json.dumps(data, ensure_ascii=False)


def from_json(text: str) -> tuple[Counts, View]:
    try:
        data = json.loads(text, object_pairs_hook=_without_repeats)
        version = data["version"]
    except (ValueError, KeyError, TypeError, RecursionError) as error:
        raise InputError(f"not a lexicon in JSON ({error}); {_REMEDY}") from None
    if type(version) is not int or version != VERSION:
        raise InputError(f"lexicon version {version!r} is unknown, as this release reads {VERSION}; upgrade ptb-args")
    try:
        return _load(data)
    except (KeyError, TypeError, ValueError, AttributeError) as error:
        raise InputError(f"a damaged lexicon ({type(error).__name__}: {error}); {_REMEDY}") from None


def _load(data: dict[str, Any]) -> tuple[Counts, View]:
    rules = data.get("rules")
    counts = Counts(
        _optional(data.get("lexicalize"), str),
        tuple(_optional(name, str) for name in (rules if isinstance(rules, list) else [rules])),
        tuple(pos for pos in PARTS_OF_SPEECH if pos in data.get("pos", ["verb"])),
        _optional(data.get("by"), str),
        _optional(data.get("sentences"), int) or 0,
        _optional(data.get("whole"), bool),
        knows_size=data.get("sentences") is not None,
        sources=frozenset(_optional(kind, str) for kind in data.get("sources", [None])),
        spellings=frozenset(_typed(release, str) for release in data.get("spellings", ["0.2"])),
    )
    view = View(data.get("detail", "fine"), _typed(data.get("phrasal", False), bool))
    check_choice("detail", view.detail, DETAILS)
    for pos in PARTS_OF_SPEECH:
        for name, entry in (data["verbs"] if pos == "verb" else data.get(f"{pos}s", {})).items():
            if "uses" not in entry:
                _load_frames(counts, pos, name, entry)
            elif not _load_uses(counts, pos, entry, view):
                raise ValueError(f"the frames of {name!r} were edited, and no longer match its uses; remove its uses")
    if not counts.knows_size:
        # Examples keep their order through the numbers of their sentences, so later ones must come after these.
        counts.sentences = max((each.sentence for tally in counts.uses.values() for each in tally.examples), default=0)
    return counts, view


def _load_uses(counts: Counts, pos: str, entry: dict[str, Any], view: View) -> bool:
    """Whether they add up to the frames that other programs see."""
    seen: Counter[str] = Counter()
    placed: Counter[Filling] = Counter()
    total, lemma = 0, ""
    for saved in entry["uses"]:
        frames = tuple(Spelling(*(_typed(text, str) for text in frame)) for frame in saved["frames"])
        group, lemma, particle = (_typed(saved.get(key, ""), str) for key in ("group", "lemma", "particle"))
        flags = (_optional(saved[key], bool) for key in ("passive", "displaced"))
        count = _positive(saved["count"])
        examples = [Example(*map(_typed, example, (int, int, str, str))) for example in saved["examples"]]
        tally = Tally(count, _typed(saved.get("occurrences", count), int), examples)
        counts.put(use := Use(group, pos, lemma, particle, frames, *flags), tally)
        for slot, filler, times in saved.get("fillers", ()):
            filling = Filling.of(use, _typed(slot, str), _typed(filler, str))
            placed[filling._replace(frames=None, passive=None)] += _positive(times)
            if counts.fillers is not None:
                counts.fillers[filling] += times
        total += tally.occurrences
        seen.update(dict.fromkeys({frame.at(view.detail) for frame in frames}, count))
    if entry["fillers"] is None:
        counts.fillers = None
    elif counts.fillers is not None:
        for slot, filler, count, displaced, particle, group in entry["fillers"]:
            texts = [_typed(text, str) for text in (group, particle, slot, filler)]
            filling = Filling(texts[0], pos, lemma, texts[1], _typed(displaced, bool), texts[2], texts[3])
            if (rest := _positive(count) - placed[filling]) > 0:
                counts.fillers[filling] += rest
    listed = {frame["frame"]: frame["count"] for frame in entry["frames"]}
    return total == entry["count"] and listed == {frame: min(count, total) for frame, count in seen.items()}


def _load_frames(counts: Counts, pos: str, lemma: str, entry: dict[str, Any]) -> None:
    """An entry as version 0.1 wrote it: no voice, no fillers, and each frame on its own."""
    counts.fillers, rest = None, _positive(entry["count"])
    for item in entry["frames"]:
        ids = _typed(item["examples"], list)
        pairs = zip(ids, item.get("sentences", [""] * len(ids)), strict=True)
        examples = [
            Example(counts.sentences + n, 0, _typed(id, str), _typed(text, str))
            for n, (id, text) in enumerate(pairs, 1)
        ]
        counts.sentences += len(examples)
        frame, count = frame_from_text(_typed(item["frame"], str), lemma), _positive(item["count"])
        own = min(count, rest)
        rest -= own
        use = Use("", pos, lemma, frame.particle, (frame.spelling,), None, None)
        counts.put(use, Tally(count, own, examples))
    if rest:
        counts.is_whole = False
        counts.put(Use("", pos, lemma, "", (), None, None), Tally(rest, rest))


def _typed(value: object, kind: type[T]) -> T:
    if type(value) is not kind:
        raise TypeError(f"{value!r} is no {kind.__name__}")
    return value


def _optional(value: object, kind: type[T]) -> T | None:
    return None if value is None else _typed(value, kind)


def _positive(count: object) -> int:
    if type(count) is not int or count < 1:
        raise ValueError(f"{count!r} is no count")
    return count


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(found := dict(pairs)) < len(pairs):
        raise ValueError("a key stands twice")
    return found
