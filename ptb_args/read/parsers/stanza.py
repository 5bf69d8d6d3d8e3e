"""From plain text to trees, through Stanza (Qi et al. 2020), which is imported only here and only when used."""

from collections.abc import Iterator
from typing import Any

from ptb_args.core.errors import InputError, Warn
from ptb_args.core.treebank.tree import unescape
from ptb_args.read.inputs.forms.form import Layout
from ptb_args.read.inputs.plain_text import MAX_PIECE, cleaned
from ptb_args.read.inputs.record import FAILED_PARSE
from ptb_args.read.parsers.foreign import from_foreign

MAX_WORDS = 300
_PROCESSORS = "tokenize,pos,constituency"


class Parser:
    """`announce` is told before anything is fetched."""

    def __init__(self, layout: Layout, announce: Warn, package: str = "default", folder: str | None = None) -> None:
        try:
            import stanza
            from stanza.resources.common import DEFAULT_MODEL_DIR
        except ImportError as error:
            raise InputError(
                f"parsing text needs Stanza ({error}); run: pip install 'stanza>=1.15', or use --spacy"
            ) from None
        self._stanza, self._layout, folder = stanza, layout, folder or DEFAULT_MODEL_DIR
        options = {
            "dir": folder,
            "processors": _PROCESSORS,
            # Only the packages named default... have a tokenizer and a tagger of their own.
            "package": package if package.startswith("default") else {"constituency": package},
            "tokenize_pretokenized": layout == "tokens",
            "tokenize_no_ssplit": layout == "lines",
            "logging_level": "ERROR",
        }
        self.fingerprint = [stanza.__version__, package, str(folder), layout]  # What may change a parse.
        try:
            self._pipeline = self._load(options, announce)
        except InputError:
            raise
        except ImportError as error:
            missing = (error.name or "transformers").partition(".")[0]
            raise InputError(f"Stanza's package {package!r} needs {missing}; run: pip install {missing}") from None
        except Exception as error:  # Stanza and PyTorch raise all kinds.
            raise InputError(f"Stanza cannot load the package {package!r} ({short(error)}); check it", folder) from None
        if "constituency" not in self._pipeline.processors:
            raise InputError(f"Stanza has no English constituency parser in the package {package!r}; try default")

    def _load(self, options: dict[str, Any], announce: Warn) -> Any:
        methods = self._stanza.DownloadMethod
        try:
            return self._stanza.Pipeline("en", download_method=methods.NONE, **options)
        except OSError:
            announce(f"Stanza will now fetch its English models, some hundred megabytes, into {options['dir']}")
        try:
            return self._stanza.Pipeline("en", download_method=methods.REUSE_RESOURCES, **options)
        except OSError as error:  # So are the errors of the package requests. Any other comes from loading.
            raise InputError(
                f"Stanza could not fetch its models ({short(error)}); check the network, "
                "or copy them from another machine and give their folder as --model-dir"
            ) from None

    def parse(
        self, pieces: list[str], max_words: int = MAX_WORDS, layout: Layout | None = None
    ) -> Iterator[tuple[str, str]]:
        """Each sentence's tree, with an empty string; or a failed parse, with the reason."""
        sentences = [words for each in self._split(pieces, layout or self._layout) for words in each]
        trees = iter(self._trees([words for words in sentences if 0 < len(words) <= max_words]))
        for words in sentences:
            if 0 < len(words) <= max_words:
                yield next(trees)
            else:
                yield FAILED_PARSE, f"it has over {max_words} words" if words else "it is too long, or has no words"

    def _split(self, pieces: list[str], layout: Layout) -> list[list[list[str]]]:
        """Returns the words of each sentence, for each piece."""
        texts = [unescape(cleaned(piece)) if len(piece) < MAX_PIECE else "" for piece in pieces]
        if layout == "tokens":
            return [[text.split()] for text in texts]
        documents = iter(self._pipeline.bulk_process(list(filter(None, texts)), processors="tokenize"))
        found = [[[w.text for w in each.words] for each in next(documents).sentences] if text else [] for text in texts]
        return found if layout == "text" else [[[word for words in line for word in words]] for line in found]

    def _trees(self, sentences: list[list[str]]) -> list[tuple[str, str]]:
        """If a batch fails, its halves are tried, so that only the sentence at fault is lost."""
        if not sentences:
            return []
        rows = [[{"id": (n,), "text": word} for n, word in enumerate(words, 1)] for words in sentences]
        try:
            document = self._pipeline(self._stanza.Document(rows), processors="pos,constituency")
            return [(str(from_foreign(each.constituency)), "") for each in document.sentences]
        except Exception as error:
            if len(sentences) == 1:
                return [(FAILED_PARSE, f"Stanza failed on it ({short(error)})")]
        half = len(sentences) // 2
        return self._trees(sentences[:half]) + self._trees(sentences[half:])


def short(error: Exception) -> str:
    return f"{type(error).__name__}: {' '.join(str(error).split())[:160]}"
