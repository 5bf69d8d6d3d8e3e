"""Forms and universal tags, from Treebank tags and relations."""

import unicodedata
from functools import lru_cache

from ptb_args.english.lemmas import lemma
from ptb_args.treebank.tree import unescape


def by_word(table: dict[str, str]) -> dict[str, str]:
    return {tag: value for value, tags in table.items() for tag in tags.split()}


_UPOS = by_word(
    {
        "ADJ": "JJ JJR JJS AFX",
        "ADP": "IN RP",
        "ADV": "RB RBR RBS WRB",
        "AUX": "MD",
        "CCONJ": "CC",
        "DET": "DT PDT WDT",
        "INTJ": "UH",
        "NOUN": "NN NNS",
        "NUM": "CD",
        "PART": "POS TO",
        "PRON": "PRP PRP$ WP WP$ EX",
        "PROPN": "NNP NNPS ADD",
        "PUNCT": ", . : `` '' -LRB- -RRB- HYPH NFP SU CODE -DFL-",
        "SYM": "SYM $ #",
        "VERB": "VB VBD VBG VBN VBP VBZ",
    }
)
# Petrov, Das and McDonald's twelve tags, which the original PredPatt gives to trees.
COARSE_TAGS = by_word(
    {
        "ADJ": "JJ JJR JJS",
        "ADP": "IN",
        "ADV": "RB RBR RBS WRB",
        "CONJ": "CC",
        "DET": "DT EX PDT WDT",
        "NOUN": "NN NNS NNP NNPS",
        "NUM": "CD",
        "PRON": "PRP PRP$ WP WP$",
        "PRT": "POS RP TO",
        "VERB": "MD VB VBD VBG VBN VBP VBZ",
        ".": ", . : `` '' -LRB- -RRB- $ #",
    }
)
_PRONOUNS = frozenset(f"{a}{b}" for a in ("any", "every", "no", "some") for b in ("body", "one", "thing")) | {"none"}
_AUXILIARY = frozenset({"aux", "auxpass", "aux:pass", "cop"})
_DETERMINER = frozenset({"det", "det:predet", "predet", "neg"})


class Columns:
    """The columns of CoNLL-U from FORM to FEATS. `fits` is whether UD allows its tag with its relation."""

    __slots__ = ("feats", "fits", "form", "joined", "lemma", "upos", "xpos")

    def __init__(self, *cells: str, fits: bool = True) -> None:
        self.form, self.lemma, self.upos, self.xpos, self.feats = cells
        self.joined = "\t".join(cells)
        self.fits = fits


@lru_cache(1 << 15)
def stanford_columns(word: str, tag: str, relation: str) -> Columns:
    """With UD v1's tags, and no features."""
    form = clean_form(word)
    upos = universal_tag(form.lower(), tag, relation)
    return Columns(form, lemma(form, tag), "CONJ" if upos == "CCONJ" else upos, tag, "_")


def clean_form(word: str) -> str:
    """CoNLL-U wants composed characters, and no space at either end of a form."""
    form = unescape(word)
    return form if form.isascii() else unicodedata.normalize("NFC", "\u00a0".join(form.split()) or "_")


def universal_tag(word: str, tag: str, relation: str) -> str:
    upos = _UPOS.get(tag, "X")
    if upos == "VERB":
        return "AUX" if relation in _AUXILIARY else upos
    if tag == "IN":
        return "SCONJ" if relation == "mark" else "ADV" if relation == "advmod" else upos
    if tag == "TO":
        return "ADP" if relation in ("case", "prep", "fixed", "mwe") else upos
    if tag in ("DT", "WDT") and relation not in _DETERMINER:
        return "PRON" if tag == "WDT" or word in ("this", "that", "these", "those") else upos
    if tag == "RB" and word in ("not", "n't", "nt", "n\u2019t"):
        return "PART"
    if tag == "NN":
        return "PRON" if word in _PRONOUNS else "SYM" if word == "%" else upos
    if tag == "NFP" and relation == "discourse":
        return "SYM"
    return "NUM" if tag == "LS" and any(map(str.isalnum, word)) else "PUNCT" if relation == "punct" else upos
