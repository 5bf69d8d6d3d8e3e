"""From plain text to dependencies, through spaCy (Honnibal et al. 2020), which is imported only when used."""

import re
import sys
import threading
import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple

from ptb_args.english.lemmas import lemma
from ptb_args.english.spotting import Spotter
from ptb_args.english.universal import universal_tag
from ptb_args.errors import InputError
from ptb_args.inputs.forms.form import Layout
from ptb_args.inputs.plain_text import MAX_PIECE
from ptb_args.inputs.rows import Word
from ptb_args.limits import MAX_TOKENS
from ptb_args.parsers.foreign import spacy_words
from ptb_args.parsers.respelling import Respelled, respelled, respelled_tokens
from ptb_args.parsers.stanza import short

_SIZES = ("sm", "md", "lg", "trf")
_NOT_NEEDED = ["ner", "lemmatizer", "senter", "textcat", "textcat_multilabel", "entity_linker", "entity_ruler"]
# Tokens. A transformer pads a batch to its longest sentence, so its batches are small, and sorted by length.
_BATCH, _PADDED_BATCH = 2000, 300
_BOUND = re.compile(r"""(?<!\S)"(?=\S)|(?<=\S)(?="(?!\S))|(?<=\S["'] )(?=[a-z])""")
_GLUED = re.compile(r"(?i)[.,;:!?)%]+|n't|'(?:s|m|d|re|ve|ll)")
_MOST_STRINGS = 400_000  # spaCy remembers every word that it has seen, so the model is loaded anew at this point.
_loaded = threading.local()
Job = tuple[str, Layout]  # A stretch of clean text.


class Parsed(NamedTuple):
    """One sentence, as rows of CoNLL-U. If it failed, its words are there without an analysis."""

    text: str
    rows: str
    problem: str | None = None


def pipeline_named(model: str) -> str:
    """A model's package, unpacked and not installed, holds the pipeline one folder down."""
    if model in _SIZES:
        return f"en_core_web_{model}"
    inner = [each.parent for each in sorted(Path(model).glob("*/config.cfg")) or Path(model).glob("*/*/config.cfg")]
    return str(inner[0]) if len(inner) == 1 and not Path(model, "config.cfg").exists() else model


def check_installed(model: str) -> None:
    """Without importing spaCy, which takes seconds."""
    if find_spec("spacy") is None:
        raise InputError(f"parsing with --spacy needs spaCy; run: {_python()} -m pip install 'spacy>=3.8'")
    if not Path(model).exists() and not (model.isidentifier() and find_spec(model)):
        if not model.isidentifier():
            raise InputError("no such folder; give that of a spaCy pipeline, or sm, md, lg or trf", model)
        raise InputError(f"spaCy's model {model} is not installed; run: {_python()} -m spacy download {model}")


def _python() -> str:
    return Path(sys.executable).name if Path(sys.executable).name.startswith("python") else "python"


def checked(nlp: Any, name: str) -> Any:
    assigned = {each for pipe in nlp.pipe_names for each in nlp.get_pipe_meta(pipe).assigns}
    if nlp.lang != "en" or "token.dep" not in assigned:
        raise InputError(f"spaCy's model {name} has no English parser; try --spacy sm")
    if assigned.isdisjoint({"token.tag", "token.pos"}):
        raise InputError(f"spaCy's model {name} has no tagger, so no verb could be found; try --spacy sm")
    return nlp


def _pipeline(model: str, threads: int | None) -> Any:
    """One for each worker."""
    if getattr(_loaded, "model", None) == model and len(_loaded.nlp.vocab.strings) < _loaded.strings + _MOST_STRINGS:
        return _loaded.nlp
    check_installed(model)
    _loaded.model = _loaded.nlp = None
    try:
        import spacy

        nlp = spacy.load(model, exclude=_NOT_NEEDED)
    except Exception as error:  # spaCy and its plug-ins raise all kinds.
        if "curated_transformer" in str(error):
            remedy = f"{_python()} -m pip install 'spacy-curated-transformers<1'"
            raise InputError(f"spaCy's model {model} needs a further package; run: {remedy}") from None
        raise InputError(f"spaCy cannot load the model {model} ({short(error)}); install it again") from None
    checked(nlp, model)
    if nlp.meta["name"].startswith("core_web_") and "attribute_ruler" in nlp.pipe_names:
        # In the published models it only adds UPOS, features and lemmas, and takes a sixth of the small one's time.
        nlp.remove_pipe("attribute_ruler")
    if threads and "torch" in sys.modules:
        sys.modules["torch"].set_num_threads(threads)
    _loaded.model, _loaded.nlp, _loaded.strings = model, nlp, len(nlp.vocab.strings)
    return nlp


@dataclass(frozen=True)
class SpacyParser:
    """It is sent to the workers, so it holds only its options."""

    model: Any  # A pipeline, or its name.
    max_words: int
    spotter: Spotter | None = None  # Only sentences with a form of its verbs are wanted.
    threads: int | None = None

    def __call__(self, jobs: list[Job]) -> list[list[Parsed | None]]:
        """The sentences of each. None stands for one that is not wanted; running text that is not wanted has none."""
        if not jobs:
            return []
        nlp = _pipeline(self.model, self.threads) if isinstance(self.model, str) else checked(self.model, "given")
        readings = [respelled_tokens(text) if layout == "tokens" else respelled(text) for text, layout in jobs]
        documents = [_tokenized(nlp, each.plain, layout) for each, (_, layout) in zip(readings, jobs, strict=True)]
        problems = {n: problem for n, each in enumerate(documents) if (problem := self._refusal(each, *jobs[n]))}
        wanted = {n for n, each in enumerate(documents) if self._is_wanted(each)}
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            size = _PADDED_BATCH if "transformer" in nlp.pipe_names else _BATCH
            shortest_first = sorted(sorted(wanted - problems.keys()), key=lambda n: len(documents[n]))
            for batch in _batches(shortest_first, documents, size):
                _parse(nlp, batch, documents, problems)
        found = []
        for n, (text, layout) in enumerate(jobs):
            spans = (
                [documents[n][:]] if n in problems or layout != "text" else documents[n].sents if n in wanted else []
            )
            found.append(
                [self._parsed(s, text, readings[n], problems.get(n)) if self._is_wanted(s) else None for s in spans]
            )
        return found

    def _refusal(self, document: Any, text: str, layout: Layout) -> str | None:
        is_long = layout != "text" and (len(document) > self.max_words or len(text) >= MAX_PIECE - 1)
        return f"it has over {self.max_words} words, or is too long" if is_long else None

    def _is_wanted(self, tokens: Any) -> bool:
        return self.spotter is None or any(self.spotter.is_form(token.text) for token in tokens)

    def _parsed(self, span: Any, text: str, reading: Respelled, problem: str | None) -> Parsed:
        """Each word keeps the spelling that it has in the text."""
        problem = problem or (f"it has over {self.max_words} words" if len(span) > self.max_words else None)
        words = spacy_words(span)
        if problem:
            words = [
                Word(n, "", "_", "X", "XX", "_", min(n - 1, 1), "dep" if n > 1 else "ROOT", w.misc)
                for n, w in enumerate(words, 1)
            ]
        rows, at = [], reading.offsets
        for token, (n, _, _, upos, xpos, feats, head, relation, _) in zip(span, words, strict=True):
            end = at[token.idx + len(token)]
            form, misc = (
                text[at[token.idx] : end] or token.text,
                "SpaceAfter=No" if text[end : end + 1].strip() else "_",
            )
            base = lemma(form, xpos)
            if upos == "_":
                upos = "AUX" if base == "be" and xpos[0] == "V" else universal_tag(form.lower(), xpos, relation)
            rows.append(f"{n}\t{form}\t{base}\t{upos}\t{xpos}\t{feats}\t{head}\t{relation}\t_\t{misc}\n")
        return Parsed(text[at[span.start_char] : at[span.end_char]], "".join(rows[:MAX_TOKENS]), problem)


def _tokenized(nlp: Any, plain: str, layout: Layout) -> Any:
    import numpy
    from spacy.tokens import Doc

    document = Doc(nlp.vocab, plain.split(" ")) if layout == "tokens" else nlp.make_doc(plain)
    if layout == "tokens":
        # The models see the spaces too, and have learned from text without any before a mark or a clitic.
        document.from_array(
            ["SPACY"], numpy.array([not _GLUED.fullmatch(each.text) for each in document[1:]] + [False], "uint64")
        )
    # The parser respects what is set beforehand about the ends of sentences.
    for token in _bound_to_quotation(document, plain) if layout == "text" else document[1:]:
        token.is_sent_start = False
    return document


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
