"""The columns of Stanford's schemes, from Treebank tags and relations."""

import unicodedata
from functools import lru_cache

from ptb_args.core.english.lemmas import lemma
from ptb_args.core.english.universal import universal_tag
from ptb_args.core.treebank.tree import unescape


class WordColumns:
    """The columns of CoNLL-U from FORM to FEATS. `fits` is whether UD allows its tag with its relation."""

    __slots__ = ("feats", "fits", "form", "joined", "lemma", "upos", "xpos")

    def __init__(self, *cells: str, fits: bool = True) -> None:
        self.form, self.lemma, self.upos, self.xpos, self.feats = cells
        self.joined = "\t".join(cells)
        self.fits = fits


@lru_cache(1 << 15)
def stanford_columns(word: str, tag: str, relation: str) -> WordColumns:
    """With UD v1's tags, and no features."""
    form = clean_form(word)
    upos = universal_tag(form.lower(), tag, relation)
    return WordColumns(form, lemma(form, tag), "CONJ" if upos == "CCONJ" else upos, tag, "_")


def clean_form(word: str) -> str:
    """CoNLL-U wants composed characters, and no space at either end of a form."""
    form = unescape(word)
    return form if form.isascii() else unicodedata.normalize("NFC", "\u00a0".join(form.split()) or "_")
