"""The subcategorization lexicon: frames counted by lemma."""

import json
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from ptb_args.drawing import html_table, text_table
from ptb_args.english.verbs import Verb
from ptb_args.errors import InputError
from ptb_args.frames.analysis import Analysis, AnyRules, frame_rules
from ptb_args.frames.extract import check_lexicalization
from ptb_args.frames.notation import Lexicalization, spell_frames
from ptb_args.treebank.reading import AnyTree, own_sentence
from ptb_args.treebank.tree import Tree, unescape

VERSION = 1
EXAMPLES = 3
_CONTEXT = 30  # Tokens on either side of the verb, in an example.


@dataclass(frozen=True, slots=True)
class FrameCount:
    """`examples` are sentence ids, and `sentences` their words with the verb between asterisks."""

    frame: str
    count: int
    share: float
    examples: tuple[str, ...]
    sentences: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Entry:
    lemma: str
    count: int
    frames: tuple[FrameCount, ...]


class Lexicon(Mapping[str, Entry]):
    """Maps each lemma to its Entry, commonest verb first. Lexicons add up with `+`."""

    def __init__(self, lexicalize: str | None = None) -> None:
        self._lexicalize = lexicalize
        self._counts: dict[str, int] = {}
        self._frames: dict[str, dict[str, int]] = {}
        self._examples: dict[tuple[str, str], list[tuple[str, str]]] = {}

    def __len__(self) -> int:
        return len(self._counts)

    def __iter__(self) -> Iterator[str]:
        return iter(_by_falling_count(self._counts))

    def __getitem__(self, lemma: str) -> Entry:
        total, counts = self._counts[lemma], self._frames[lemma]
        frames = []
        for frame in _by_falling_count(counts):
            examples = self._examples[lemma, frame]
            ids, texts = tuple(id for id, _ in examples), tuple(text for _, text in examples)
            frames.append(FrameCount(frame, counts[frame], counts[frame] / total, ids, texts))
        return Entry(lemma, total, tuple(frames))

    def __add__(self, other: "Lexicon") -> "Lexicon":
        total = Lexicon()
        total += self
        total += other
        return total

    def __iadd__(self, other: "Lexicon") -> "Lexicon":
        if self._lexicalize and other._lexicalize and self._lexicalize != other._lexicalize:
            raise InputError(
                f"a lexicon with --lexicalize {other._lexicalize} cannot be added to one with {self._lexicalize}; "
                "build them alike"
            )
        self._lexicalize = self._lexicalize or other._lexicalize
        for lemma, frames in list(other._frames.items()):
            self._counts[lemma] = self._counts.get(lemma, 0) + other._counts[lemma]
            for frame, count in list(frames.items()):
                examples = self._count_frame(lemma, frame, count)
                examples += other._examples[lemma, frame][: max(0, EXAMPLES - len(examples))]
        return self

    def _count_frame(self, lemma: str, frame: str, count: int) -> list[tuple[str, str]]:
        frames = self._frames.setdefault(lemma, {})
        frames[frame] = frames.get(frame, 0) + count
        return self._examples.setdefault((lemma, frame), [])

    def select(self, verbs: Iterable[str] = (), min_count: int = 1) -> "Lexicon":
        """Only these verbs, if any are named, and only frames seen that often. Shares stay those of the whole."""
        chosen, wanted = Lexicon(self._lexicalize), {verb.lower() for verb in verbs}
        for lemma, frames in self._frames.items():
            for frame, count in frames.items():
                if count >= min_count and (not wanted or lemma in wanted):
                    chosen._counts[lemma] = self._counts[lemma]
                    chosen._count_frame(lemma, frame, count).extend(self._examples[lemma, frame])
        return chosen

    def rows(self) -> list[dict[str, Any]]:
        return [
            {"lemma": entry.lemma, "frame": frame.frame, "count": frame.count, "share": frame.share}
            for entry in self.values()
            for frame in entry.frames
        ]

    def to_json(self) -> str:
        verbs = {
            entry.lemma: {
                "count": entry.count,
                "frames": [
                    {"frame": f.frame, "count": f.count, "examples": f.examples, "sentences": f.sentences}
                    for f in entry.frames
                ],
            }
            for entry in self.values()
        }
        return json.dumps({"version": VERSION, "lexicalize": self._lexicalize, "verbs": verbs}, ensure_ascii=False)

    @classmethod
    def from_json(cls, text: str) -> "Lexicon":
        """Reads what `to_json` and `lexicon --format json` write."""
        remedy = "make one with `ptb-args lexicon --format json`"
        try:
            data = json.loads(text, object_pairs_hook=_without_repeats)
            version = data["version"]
        except (ValueError, KeyError, TypeError, RecursionError) as error:
            raise InputError(f"not a lexicon in JSON ({error}); {remedy}") from None
        if type(version) is not int or version != VERSION:
            raise InputError(
                f"lexicon version {version!r} is unknown, as this release reads {VERSION}; upgrade ptb-args"
            )
        try:
            lexicon = cls(data.get("lexicalize"))
            for lemma, entry in data["verbs"].items():
                lexicon._load(lemma, entry)
        except (KeyError, TypeError, ValueError, AttributeError) as error:
            raise InputError(f"a damaged lexicon ({type(error).__name__}: {error}); {remedy}") from None
        return lexicon

    def _load(self, lemma: str, entry: dict[str, Any]) -> None:
        self._counts[lemma], self._frames[lemma] = _positive(entry["count"]), {}
        for item in entry["frames"]:
            ids = item["examples"]
            texts = item.get("sentences", [""] * len(ids))
            if not isinstance(ids, list) or not all(isinstance(text, str) for text in (item["frame"], *ids, *texts)):
                raise TypeError(f"a frame or example of {lemma!r} is not text")
            self._count_frame(lemma, item["frame"], _positive(item["count"])).extend(zip(ids, texts, strict=True))

    def __repr__(self) -> str:
        return text_table(self.rows(), limit=40)

    def _repr_html_(self) -> str:
        return html_table(self.rows(), limit=40)


def _by_falling_count(counts: dict[str, int]) -> list[str]:
    return sorted(counts, key=lambda key: (-counts[key], key))


def _positive(count: object) -> int:
    if type(count) is not int or count < 1:
        raise ValueError(f"{count!r} is no count")
    return count


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(found := dict(pairs)) < len(pairs):
        raise ValueError("a key stands twice")
    return found


def count_frames(lexicon: Lexicon, analysis: Analysis, level: Lexicalization) -> list[tuple[Verb, list[str]]]:
    """Adds one sentence, all of it or, if a verb is refused, none. Returns each verb's frames."""
    sentence = analysis.sentence
    spelled = [(verb, spell_frames(verb, slots, level, analysis.traces)) for verb, slots in analysis.verbs]
    for verb, frames in spelled:
        lexicon._counts[verb.lemma] = lexicon._counts.get(verb.lemma, 0) + 1
        for frame in frames:
            examples = lexicon._count_frame(verb.lemma, frame, 1)
            if len(examples) < EXAMPLES and not (examples and examples[-1][0] == sentence.id):
                examples.append((sentence.id, _example(sentence.tokens, verb.token.start)))
    return spelled


def _example(tokens: list[Tree], position: int) -> str:
    start = max(0, position - _CONTEXT)
    words = [token.word for token in tokens[start : position + _CONTEXT + 1]]
    words[position - start] = f"*{words[position - start]}*"
    return unescape(" ".join(words))


def build_lexicon(
    trees: Iterable[AnyTree] | AnyTree, rules: AnyRules = "auto", lexicalize: Lexicalization = "partial"
) -> Lexicon:
    """Counts the frames of many trees, such as those of `read_trees`. A tree without an id is `tree-N`."""
    check_lexicalization(lexicalize)
    lexicon, chosen = Lexicon(lexicalize), frame_rules(rules)
    many: Iterable[Any] = [trees] if isinstance(trees, str | Tree) or hasattr(trees, "label") else trees
    for number, tree in enumerate(many, 1):
        count_frames(lexicon, Analysis(own_sentence(tree, f"tree-{number}"), chosen), lexicalize)
    return lexicon
