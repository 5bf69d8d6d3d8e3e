"""Tells from a sentence's text, without parsing it, whether it can hold a form of some verbs."""

import re
from collections.abc import Iterable

from ptb_args.core.english.lemmas import lemma, stems_of
from ptb_args.core.treebank.labels import VERB_TAGS
from ptb_args.core.treebank.tree import lowered


class Spotter:
    """It may take another word for one of the verbs, but it misses none."""

    def __init__(self, verbs: Iterable[str]) -> None:
        self._verbs = {verb.partition(" ")[0] for verb in verbs}
        self._stems = {verb.rpartition("-")[2] for verb in self._verbs}  # A hyphenated verb may be three tokens.
        stems = map(re.escape, sorted(stems_of(self._verbs)))
        # A clitic may also be written without its apostrophe, and then follows any letter: theyre.
        start = "" if self._verbs & {"be", "have"} else r"(?<![^\W\d_])"
        self._pattern = re.compile(f"{start}(?:{'|'.join(stems)})")

    def __call__(self, text: str) -> bool:
        """Of raw text, of a tree in brackets, or of CoNLL-U."""
        return bool(self._pattern.search(lowered(text).replace("\\/", "/")))

    def is_form(self, word: str) -> bool:
        """Under any tag, since a parser may have given it the wrong one."""
        is_clitic = "have" in self._verbs and word.lower().lstrip("'\u2019") == "s"
        lemmas = (lemma(word, tag).rpartition("-")[2] for tag in VERB_TAGS)
        return self(word) and (is_clitic or not self._stems.isdisjoint(lemmas))
