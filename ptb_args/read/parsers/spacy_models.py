"""Finds and loads a pipeline of spaCy (Honnibal et al. 2020), which is imported only when it is used."""

import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple

from ptb_args.core.errors import InputError
from ptb_args.read.parsers.stanza import short

_SIZES = ("sm", "md", "lg", "trf")
_NOT_NEEDED = ["ner", "lemmatizer", "senter", "textcat", "textcat_multilabel", "entity_linker", "entity_ruler"]
_MOST_STRINGS = 400_000  # spaCy remembers every word that it has seen, so the model is loaded anew at this point.
_kept = threading.local()  # Each worker keeps the last pipeline that it loaded.


class Model(NamedTuple):
    """What the user chose."""

    pipeline: Any  # A name, a folder, or a pipeline that a program has loaded itself.
    exact: bool = False
    gpu: bool = False


class Loaded(NamedTuple):
    nlp: Any
    precision: str = "float32"

    @property
    def has_transformer(self) -> bool:
        return "transformer" in self.nlp.pipe_names

    @property
    def name(self) -> str:
        """The value of the key `parser`, such as `en_core_web_trf 3.8.0 bfloat16`."""
        meta = self.nlp.meta
        return f"{meta['lang']}_{meta['name']} {meta['version']} {self.precision}"

    def fingerprint(self) -> list[str]:
        """What else may change a parse: the libraries, and the files of a model that was trained again."""
        names = ["spacy", "torch", *(["onnxruntime"] if self.precision == "int8" else [])]
        libraries = [sys.modules[name].__version__ for name in names if name in sys.modules]
        files = sorted(self.nlp.path.glob("*/model")) if self.nlp.path else []
        return [*map(str, libraries), *(f"{each.stat().st_size} {each.stat().st_mtime_ns}" for each in files)]


def pipeline_named(model: str) -> str:
    """A model's package, unpacked and not installed, holds the pipeline one folder down."""
    if model in _SIZES:
        return f"en_core_web_{model}"
    inner = [each.parent for each in sorted(Path(model).glob("*/config.cfg")) or Path(model).glob("*/*/config.cfg")]
    return str(inner[0]) if len(inner) == 1 and not Path(model, "config.cfg").exists() else model


def check_installed(model: str) -> None:
    """Raises InputError with the command that installs what is missing. It does not import spaCy, which is slow."""
    if find_spec("spacy") is None:
        raise InputError(f"parsing with --spacy needs spaCy; run: {_python()} -m pip install 'spacy>=3.8'")
    if not Path(model).exists() and not (model.isidentifier() and find_spec(model)):
        if not model.isidentifier():
            raise InputError("no such folder; give that of a spaCy pipeline, or sm, md, lg or trf", model)
        raise InputError(f"spaCy's model {model} is not installed; run: {_python()} -m spacy download {model}")


def _python() -> str:
    return Path(sys.executable).name if Path(sys.executable).name.startswith("python") else "python"


def loaded(model: Model) -> Loaded:
    """The pipeline, ready to parse. One that a program has loaded itself is used as it is."""
    if not isinstance(model.pipeline, str):
        _check_components(model.pipeline, "given")
        return Loaded(model.pipeline)
    if getattr(_kept, "model", None) != model or len(_kept.loaded.nlp.vocab.strings) >= _kept.most_strings:
        _kept.model = _kept.loaded = None
        _kept.loaded = _load(model)
        _kept.model, _kept.most_strings = model, len(_kept.loaded.nlp.vocab.strings) + _MOST_STRINGS
    pipeline: Loaded = _kept.loaded
    return pipeline


def _load(model: Model) -> Loaded:
    nlp = _read(model)
    _check_components(nlp, model.pipeline)
    if nlp.meta["name"].startswith("core_web_") and "attribute_ruler" in nlp.pipe_names:
        # In the published models it only adds UPOS, features and lemmas, and takes a sixth of the small one's time.
        nlp.remove_pipe("attribute_ruler")
    if model.gpu or not Loaded(nlp).has_transformer:
        return Loaded(nlp)
    from ptb_args.read.parsers.transformer import speed_up

    with one_thread():
        return Loaded(nlp, speed_up(nlp, model.exact) or "float32")


def _read(model: Model) -> Any:
    name = model.pipeline
    check_installed(name)
    try:
        import spacy

        if model.gpu:
            _switch_to_gpu(spacy)
        with one_thread():
            return spacy.load(name, exclude=_NOT_NEEDED)
    except (InputError, MemoryError):
        raise
    except Exception as error:  # spaCy and its plug-ins raise all kinds.
        if "curated_transformer" in str(error):
            remedy = f"{_python()} -m pip install 'spacy-curated-transformers<1'"
            raise InputError(f"spaCy's model {name} needs a further package; run: {remedy}") from None
        raise InputError(f"spaCy cannot load the model {name} ({short(error)}); install it again") from None


def _switch_to_gpu(spacy: Any) -> None:
    try:
        spacy.require_gpu()
    except (ValueError, RuntimeError) as error:
        remedy = f"leave out --gpu, or with a CUDA card run: {_python()} -m pip install cupy-cuda12x"
        raise InputError(f"spaCy finds no GPU ({short(error)}); {remedy}") from None


def _check_components(nlp: Any, name: str) -> None:
    assigned = {each for pipe in nlp.pipe_names for each in nlp.get_pipe_meta(pipe).assigns}
    if nlp.lang != "en" or "token.dep" not in assigned:
        raise InputError(f"spaCy's model {name} has no English parser; try --spacy sm")
    if assigned.isdisjoint({"token.tag", "token.pos"}):
        raise InputError(f"spaCy's model {name} has no tagger, so no verb could be found; try --spacy sm")


@contextmanager
def one_thread() -> Iterator[None]:
    """Keeps PyTorch to one thread. Workers use cores better, and the order of a sum must not depend on the cores."""
    torch = sys.modules.get("torch")
    if torch is None:
        yield
        return
    before = torch.get_num_threads()
    torch.set_num_threads(1)
    try:
        yield
    finally:
        torch.set_num_threads(before)
