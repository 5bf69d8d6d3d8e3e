"""Takes the stretches of a corpus through a parser, a window at a time, and writes what it finds."""

from collections import Counter
from collections.abc import Callable, Generator, Iterator, Mapping
from contextlib import closing
from dataclasses import dataclass, field
from functools import partial
from itertools import chain, groupby, islice
from typing import NamedTuple

from ptb_args.core.annotation import PARSER
from ptb_args.core.english.lemmas import Spotter
from ptb_args.core.errors import InputError, Warn
from ptb_args.core.workers import map_in_order, workers_that_fit
from ptb_args.read.inputs.forms.form import Layout
from ptb_args.read.inputs.plain_text import MAX_PIECE, cleaned, stretches_of
from ptb_args.read.inputs.record import ONLY_VERBS
from ptb_args.read.inputs.texts import Stretch, Text
from ptb_args.read.parsers.journal import Journal
from ptb_args.read.parsers.spacy import Job, Parsed, SpacyParser
from ptb_args.read.parsers.spacy_models import Model, loaded
from ptb_args.read.parsers.stanza import MAX_WORDS, Parser

_WINDOW = 40_000  # Characters that a worker sorts by length and parses in one go.
_OUR_KEYS = ("sent_id", "text", "newdoc", "newpar", "constituency", ONLY_VERBS, PARSER)


class _Needs(NamedTuple):
    """What a worker costs."""

    memory: int  # Bytes, at the moment when it loads its model.
    windows: int  # From so many on, starting workers pays.


_SMALL_MODEL, _TRANSFORMER = _Needs(1 << 30, 6), _Needs(3 << 30, 2)


class _Pipeline(NamedTuple):
    """What we need to know of the pipeline that the workers have."""

    name: str
    fingerprint: list[str]
    needs: _Needs


def _describe(model: Model) -> _Pipeline:
    pipeline = loaded(model)
    needs = _TRANSFORMER if pipeline.has_transformer else _SMALL_MODEL
    return _Pipeline(pipeline.name, pipeline.fingerprint(), needs)


@dataclass
class _Window:
    # Each with the sentences that were passed over before it, or None if their number is unknown.
    stretches: list[tuple[Stretch, int | None]] = field(default_factory=list)
    size: int = 0
    read: int = 0  # With what was passed over.

    def jobs(self) -> list[Job]:
        return [(each.text, each.layout) for each, _ in self.stretches]


class _Batch(NamedTuple):
    """What Stanza parses in one go."""

    file: str
    layout: Layout
    texts: list[str]

    def jobs(self) -> tuple[Layout, list[str]]:
        return self.layout, self.texts


@dataclass
class Parsing:
    warn: Warn
    progress: Callable[[int], None] = lambda size: None
    max_words: int = MAX_WORDS
    verbs: tuple[str, ...] = ()
    jobs: int | None = None
    scheduler: str | None = None
    journal: Journal = field(default_factory=Journal)

    def with_stanza(self, parser: Parser, stretches: Iterator[Stretch]) -> Generator[str, None, None]:
        """A line for each tree."""

        def parse(jobs: Iterator[tuple[Layout, list[str]]]) -> Generator[list[tuple[str, str]], None, None]:
            return (list(parser.parse(texts, self.max_words, layout)) for layout, texts in jobs)

        batches = (
            _Batch(file, layout, texts)
            for (file, layout), alike in groupby(stretches, lambda each: (each.document.file, each.layout))
            for texts in _batches(self._texts(alike))
        )
        numbers = Counter[str]()
        for (file, _, texts), trees in self.journal.results([parser.fingerprint, self.max_words], batches, parse):
            for tree, problem in trees:
                numbers[file] += 1
                if problem:
                    self.warn(f"{file}: sentence {numbers[file]} stays a failed parse, as {problem}")
                yield f"{tree}\n"
            self.progress(sum(map(len, texts)))

    def _texts(self, stretches: Iterator[Stretch]) -> Iterator[str]:
        for each in stretches:
            if each.meta or each.document.meta.keys() - {"file", "folder"}:
                self.warn(
                    "Stanza's trees have no place for the metadata of these texts; parse with --spacy to keep them"
                )
            yield each.text

    def with_spacy(self, model: Model, stretches: Iterator[Stretch]) -> Generator[str, None, None]:
        """CoNLL-U for each sentence."""
        if model.gpu and (self.jobs or 1) > 1 and not self.scheduler:
            raise InputError("one process feeds the GPU; leave out --jobs")
        # Without a cluster this loads the model here, and workers that are forked then share it.
        (description,) = map_in_order(_describe, [model], 1, self.scheduler)
        note = f"# {ONLY_VERBS} = {','.join(self.verbs)}\n" if self.verbs else ""
        last: Text | None = None
        stem, number = "", 0
        is_known = True  # Whether the sentences of this file so far could be counted.
        with closing(self._parsed(model, description, stretches)) as results:
            for stretch, passed, sentences in results:
                text = stretch.document
                if text.stem != stem:
                    stem, number, is_known = text.stem, 0, True
                number += passed or 0
                is_known = is_known and passed is not None and bool(sentences)
                for sentence in sentences:
                    number += 1
                    if sentence is None:
                        continue
                    if sentence.problem:
                        self.warn(
                            f"{text.file}: sentence {number} keeps its words but is not parsed, as {sentence.problem}"
                        )
                    heading = "" if text is last else self._heading(text, description.name)
                    id = f"# sent_id = {stem}-{number}\n" if is_known else ""
                    yield f"{heading}{id}{note}{_comments(stretch.meta)}# text = {sentence.text}\n{sentence.rows}\n"
                    last = text

    def _heading(self, text: Text, parser: str) -> str:
        if PARSER in text.meta:
            self.warn(f"the key {PARSER} names the parser's model, so the input's own becomes meta_{PARSER}")
        return f"# newdoc id = {cleaned(text.id)}\n{_comments(text.meta, 'meta::')}# meta::{PARSER} = {parser}\n"

    def _parsed(
        self, model: Model, description: _Pipeline, stretches: Iterator[Stretch]
    ) -> Generator[tuple[Stretch, int | None, list[Parsed | None]], None, None]:
        spotter = Spotter(self.verbs) if self.verbs else None
        windows, needs = _windows(stretches, spotter), description.needs
        most = workers_that_fit(needs.memory) if isinstance(model.pipeline, str) and not model.gpu else 1
        ahead = list(islice(windows, max(most, needs.windows)))
        jobs = self.jobs or (min(most, len(ahead)) if len(ahead) >= needs.windows else 1)
        parser = SpacyParser(model, description.name, self.max_words, spotter)
        parse = partial(map_in_order, parser, jobs=jobs, scheduler=self.scheduler)
        options = [description.name, description.fingerprint, model.gpu, self.max_words, self.verbs]
        with closing(self.journal.results(options, chain(ahead, windows), parse)) as results:
            for window, result in results:
                for (stretch, passed), sentences in zip(window.stretches, result, strict=True):
                    # The journal gives a sentence back as a plain list.
                    yield stretch, passed, [each and Parsed(*each) for each in sentences]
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
        f"meta_{key}" if key.partition(" ")[0] in _OUR_KEYS and (not prefix or key in (ONLY_VERBS, PARSER)) else key
        for key in keys
    )
    return "".join(f"# {prefix}{key} = {cleaned(value)}\n" for key, value in zip(keys, meta.values(), strict=True))
