"""Takes the stretches of a corpus through a parser, and writes what it finds."""

from collections import Counter, deque
from collections.abc import Callable, Iterator, Mapping
from contextlib import closing
from dataclasses import dataclass, field
from itertools import chain, groupby, islice
from typing import Any

from ptb_args.english.spotting import Spotter
from ptb_args.errors import Warn
from ptb_args.inputs.metadata import ONLY_VERBS
from ptb_args.inputs.plain_text import MAX_PIECE, cleaned, stretches_of
from ptb_args.inputs.texts import Stretch, Text
from ptb_args.parsers.spacy import Job, SpacyParser, check_installed
from ptb_args.parsers.stanza import MAX_WORDS, Parser
from ptb_args.workers import all_cores, map_in_order

_WINDOW = 40_000  # Characters that a worker sorts by length and parses in one go.
_WORTH_WORKERS = 6  # Windows. Each worker has to load the model first.
_MOST_WORKERS = 4  # Unless more are asked for, since each holds a model.
_OUR_KEYS = ("sent_id", "text", "newdoc", "newpar", "constituency", ONLY_VERBS)


@dataclass
class _Window:
    # Each with the sentences that were passed over before it, or None if their number is unknown.
    stretches: list[tuple[Stretch, int | None]] = field(default_factory=list)
    size: int = 0
    read: int = 0  # With what was passed over.


@dataclass
class Parsing:
    warn: Warn
    progress: Callable[[int], None] = lambda size: None
    max_words: int = MAX_WORDS
    verbs: tuple[str, ...] = ()
    jobs: int | None = None
    scheduler: str | None = None

    def with_stanza(self, parser: Parser, stretches: Iterator[Stretch]) -> Iterator[str]:
        """A line for each tree."""
        numbers = Counter[str]()
        for (file, layout), alike in groupby(stretches, lambda each: (each.document.file, each.layout)):
            for batch in _batches(self._texts(alike)):
                for tree, problem in parser.parse(batch, self.max_words, layout):
                    numbers[file] += 1
                    if problem:
                        self.warn(f"{file}: sentence {numbers[file]} stays a failed parse, as {problem}")
                    yield f"{tree}\n"
                self.progress(sum(map(len, batch)))

    def _texts(self, stretches: Iterator[Stretch]) -> Iterator[str]:
        for each in stretches:
            if each.meta or each.document.meta.keys() - {"file", "folder"}:
                self.warn(
                    "Stanza's trees have no place for the metadata of these texts; parse with --spacy to keep them"
                )
            yield each.text

    def with_spacy(self, model: Any, stretches: Iterator[Stretch]) -> Iterator[str]:
        """CoNLL-U for each sentence. `model` is a pipeline or its name."""
        note = f"# {ONLY_VERBS} = {','.join(self.verbs)}\n" if self.verbs else ""
        last: Text | None = None
        stem, number = "", 0
        is_known = True  # Whether the sentences of this file so far could be counted.
        for (stretch, passed), sentences in self._parsed(model, stretches):
            text = stretch.document
            if text.stem != stem:
                stem, number, is_known = text.stem, 0, True
            number, is_known = number + (passed or 0), is_known and passed is not None and bool(sentences)
            for sentence in sentences:
                number += 1
                if sentence is None:
                    continue
                if sentence.problem:
                    self.warn(
                        f"{text.file}: sentence {number} keeps its words but is not parsed, as {sentence.problem}"
                    )
                heading = "" if text is last else f"# newdoc id = {cleaned(text.id)}\n{_comments(text.meta, 'meta::')}"
                id = f"# sent_id = {stem}-{number}\n" if is_known else ""
                yield f"{heading}{id}{note}{_comments(stretch.meta)}# text = {sentence.text}\n{sentence.rows}\n"
                last = text

    def _parsed(self, model: Any, stretches: Iterator[Stretch]) -> Iterator[tuple[tuple[Stretch, int | None], Any]]:
        if isinstance(model, str) and not self.scheduler:
            check_installed(model)
        spotter = Spotter(self.verbs) if self.verbs else None
        windows = _windows(stretches, spotter)
        ahead = list(islice(windows, _WORTH_WORKERS))
        # A transformer uses all cores by itself, and takes gigabytes in each worker.
        is_worth_workers = len(ahead) == _WORTH_WORKERS and isinstance(model, str) and "_trf" not in model
        jobs = self.jobs or (min(all_cores(), _MOST_WORKERS) if is_worth_workers else 1)
        parser = SpacyParser(model, self.max_words, spotter, threads=max(1, all_cores() // jobs) if jobs > 1 else None)
        waiting: deque[_Window] = deque()

        def sent() -> Iterator[list[Job]]:
            for window in chain(ahead, windows):
                waiting.append(window)
                yield [(each.text, each.layout) for each, _ in window.stretches]

        with closing(map_in_order(parser, sent(), jobs, self.scheduler)) as results:
            for result in results:
                window = waiting.popleft()
                yield from zip(window.stretches, result, strict=True)
                self.progress(window.read)


def _windows(stretches: Iterator[Stretch], spotter: Spotter | None) -> Iterator[_Window]:
    """They do not depend on the number of workers, and so neither does the output."""
    window, stem = _Window(), ""
    passed: int | None = 0
    for each in stretches:
        stem, passed = each.document.stem, passed if each.document.stem == stem else 0
        window.read += len(each.text) + 1
        clean = cleaned(each.text)
        for text in filter(None, stretches_of(clean) if each.layout == "text" else [clean]):
            if spotter and not spotter(text):
                passed = None if each.layout == "text" or passed is None else passed + 1
                continue
            window.stretches.append((each._replace(text=text), passed))
            window.size, passed = window.size + len(text), 0
        if window.size >= _WINDOW or window.read >= 50 * _WINDOW:
            yield window
            window = _Window()
    yield window


def _batches(pieces: Iterator[str]) -> Iterator[list[str]]:
    batch, size = [], 0
    for piece in pieces:
        batch.append(piece)
        size += len(piece)
        if size >= MAX_PIECE:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _comments(meta: Mapping[str, str], prefix: str = "") -> str:
    """A key must not pass for one of CoNLL-U's own."""
    keys = (cleaned(key).replace("=", "_") for key in meta)
    keys = (
        f"meta_{key}" if key.partition(" ")[0] in _OUR_KEYS and (not prefix or key == ONLY_VERBS) else key
        for key in keys
    )
    return "".join(f"# {prefix}{key} = {cleaned(value)}\n" for key, value in zip(keys, meta.values(), strict=True))
