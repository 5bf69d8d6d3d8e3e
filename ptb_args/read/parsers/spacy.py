"""From stretches of plain text to rows of CoNLL-U, through a pipeline of spaCy."""

import re
import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from ptb_args.core.dependencies import Word
from ptb_args.core.english.lemmas import Spotter, lemma
from ptb_args.core.english.universal import universal_tag
from ptb_args.core.errors import InputError
from ptb_args.core.limits import MAX_TOKENS
from ptb_args.read.inputs.forms.form import Layout
from ptb_args.read.inputs.plain_text import MAX_PIECE
from ptb_args.read.inputs.rows import spacy_words
from ptb_args.read.parsers.respelling import Respelled, respelled, respelled_tokens
from ptb_args.read.parsers.spacy_models import Model, loaded, one_thread
from ptb_args.read.parsers.stanza import short

# Tokens in a batch. A transformer is quickest when a batch fits the processor's cache.
_BATCH, _TRANSFORMER_BATCH = 2000, 300
_BOUND = re.compile(r"""(?<!\S)"(?=\S)|(?<=\S)(?="(?!\S))|(?<=\S["'] )(?=[a-z])""")
Job = tuple[str, Layout]  # A stretch of clean text.


class Parsed(NamedTuple):
    """One sentence, as rows of CoNLL-U. If it failed, its words are there without an analysis."""

    text: str
    rows: str
    problem: str | None = None


@dataclass(frozen=True)
class SpacyParser:
    """It is sent to the workers, so it holds only its options."""

    model: Model
    name: str  # The parser that the output names. A worker whose model or precision differs must not take part.
    max_words: int
    spotter: Spotter | None = None  # Only sentences with a form of its verbs are wanted.

    def __call__(self, jobs: list[Job]) -> list[list[Parsed | None]]:
        """The sentences of each. None stands for one that is not wanted; running text that is not wanted has none."""
        if not jobs:
            return []
        pipeline = loaded(self.model)
        if pipeline.name != self.name:
            raise InputError(
                f"one worker has {self.name} and another {pipeline.name}; install one model on all, and give --exact"
            )
        nlp = pipeline.nlp
        readings = [respelled_tokens(text) if layout == "tokens" else respelled(text) for text, layout in jobs]
        documents = [_tokenized(nlp, each, layout) for each, (_, layout) in zip(readings, jobs, strict=True)]
        problems = {n: problem for n, each in enumerate(documents) if (problem := self._refusal(each, *jobs[n]))}
        wanted = {n for n, each in enumerate(documents) if self._is_wanted(each)}
        with warnings.catch_warnings(), one_thread():
            warnings.simplefilter("ignore")
            size = _TRANSFORMER_BATCH if pipeline.has_transformer else _BATCH
            shortest_first = sorted(sorted(wanted - problems.keys()), key=lambda n: len(documents[n]))
            for batch in _batches(shortest_first, documents, size):
                _parse(nlp, batch, documents, problems)
        found = []
        for n, (text, layout) in enumerate(jobs):
            if n in problems or layout != "text":
                spans = [documents[n][:]]
            else:
                spans = list(documents[n].sents) if n in wanted else []
            found.append([each for span in spans for each in self._parsed(span, text, readings[n], problems.get(n))])
        return found

    def _refusal(self, document: Any, text: str, layout: Layout) -> str | None:
        is_long = layout != "text" and (len(document) > self.max_words or len(text) >= MAX_PIECE - 1)
        return f"it has over {self.max_words} words, or is too long" if is_long else None

    def _is_wanted(self, tokens: Any) -> bool:
        return self.spotter is None or any(self.spotter.is_form(token.text) for token in tokens)

    def _parsed(self, span: Any, text: str, reading: Respelled, problem: str | None) -> list[Parsed | None]:
        """Returns one sentence, or several if it is past the limit of our readers, so that no word is lost."""
        if not self._is_wanted(span):
            return [None]
        if not problem and len(span) > (most := min(self.max_words, MAX_TOKENS)):
            problem = f"it has over {most} words"
        if not problem:
            return [_as_written(span, spacy_words(span), text, reading)]
        parts = [span[start : start + MAX_TOKENS] for start in range(0, len(span), MAX_TOKENS)]
        return [_as_written(part, _unparsed(len(part)), text, reading)._replace(problem=problem) for part in parts]


def _unparsed(size: int) -> list[Word]:
    """Returns words without an analysis, which are all attached to the first."""
    first = Word(1, "", "_", "X", "XX", "_", 0, "ROOT", "_")
    return [first, *(first._replace(id=n, head=1, deprel="dep") for n in range(2, size + 1))]


def _as_written(span: Any, words: list[Word], text: str, reading: Respelled) -> Parsed:
    """Each word gets back the spelling that it has in the text."""
    rows, at = [], reading.offsets
    for token, (n, _, _, upos, xpos, feats, head, relation, _) in zip(span, words, strict=True):
        start = at[token.idx]
        written = text[start : at[token.idx + len(token)]].rstrip(" ")
        end = start + len(written)
        form = written or token.text
        misc = "SpaceAfter=No" if text[end : end + 1].strip() else "_"
        base = lemma(form, xpos)
        if upos == "_":
            upos = "AUX" if base == "be" and xpos[0] == "V" else universal_tag(form.lower(), xpos, relation)
        rows.append(f"{n}\t{form}\t{base}\t{upos}\t{xpos}\t{feats}\t{head}\t{relation}\t_\t{misc}\n")
    return Parsed(text[at[span.start_char] : at[span.end_char]].rstrip(" "), "".join(rows))


def _tokenized(nlp: Any, reading: Respelled, layout: Layout) -> Any:
    from spacy.tokens import Doc

    if layout == "tokens":
        document = Doc(nlp.vocab, reading.plain.split(" "))
    else:
        document = _cut_at(nlp.make_doc(reading.plain), reading.joints)
    # The parser respects what is set beforehand about the ends of sentences.
    inside_sentence = _bound_to_quotation(document, reading.plain) if layout == "text" else document[1:]
    for token in inside_sentence:
        token.is_sent_start = False
    return document


def _cut_at(document: Any, joints: frozenset[int]) -> Any:
    """The tokenizer cuts *I'm* but not *people've*. Words that were written apart stay apart."""
    if not joints or joints <= {token.idx for token in document}:
        return document
    words, spaces = [], []
    for token in document:
        cuts = [place for place in range(1, len(token)) if token.idx + place in joints]
        words += [token.text[start:end] for start, end in zip([0, *cuts], [*cuts, None], strict=True)]
        spaces += [False] * len(cuts) + [bool(token.whitespace_)]
    return type(document)(document.vocab, words, spaces)


def _bound_to_quotation(document: Any, text: str) -> list[Any]:
    """No sentence begins after an opening mark, at a closing one, or at the *said* of: "Row!" said Ida."""
    places = {match.end() for match in _BOUND.finditer(text)}
    return [token for token in document if token.idx in places] if places else []


def _batches(numbers: list[int], documents: list[Any], most: int) -> Iterator[list[int]]:
    batch, size = [], 0
    for n in numbers:
        batch.append(n)
        size += len(documents[n])
        if size >= most:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _parse(nlp: Any, batch: list[int], documents: list[Any], problems: dict[int, str]) -> None:
    """If a batch fails, its halves are tried, so that only the text at fault is lost."""
    try:
        for n, parsed in zip(batch, list(nlp.pipe([documents[n] for n in batch], batch_size=len(batch))), strict=True):
            parsed.user_data.clear()  # A transformer's output, which is large.
            documents[n] = parsed
    except MemoryError:
        raise
    except Exception as error:
        if len(batch) == 1:
            problems[batch[0]] = f"spaCy failed on it ({short(error)})"
            return
        for half in (batch[: len(batch) // 2], batch[len(batch) // 2 :]):
            _parse(nlp, half, documents, problems)
