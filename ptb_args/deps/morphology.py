"""Forms, lemmas, universal tags and features, from Treebank tags and relations."""

import unicodedata
from functools import lru_cache

from ptb_args.deps.ud2.words import is_adjective_in_name
from ptb_args.english.lemmas import lemma
from ptb_args.treebank.tree import unescape


def _by_tag(table: dict[str, str]) -> dict[str, str]:
    return {tag: value for value, tags in table.items() for tag in tags.split()}


_UPOS = _by_tag(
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
COARSE_TAGS = _by_tag(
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
_FEATURES = _by_tag(
    {
        "Degree=Pos": "JJ",
        "Degree=Cmp": "JJR RBR",
        "Degree=Sup": "JJS RBS",
        "Foreign=Yes": "FW",
        "Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin": "VBZ",
        "Mood=Ind|Tense=Past|VerbForm=Fin": "VBD",
        "Mood=Ind|Tense=Pres|VerbForm=Fin": "VBP",
        "NumType=Card": "CD",
        "Number=Plur": "NNS NNPS",
        "Number=Sing": "NN NNP",
        "Poss=Yes|PronType=Prs": "PRP$",
        "PronType=Prs": "PRP",
        "Tense=Past|VerbForm=Part": "VBN",
        "VerbForm=Fin": "MD",
        "VerbForm=Ger": "VBG",
        "VerbForm=Inf": "VB",
    }
)
_PRONOUNS = frozenset(f"{a}{b}" for a in ("any", "every", "no", "some") for b in ("body", "one", "thing")) | {"none"}
_AUXILIARY = frozenset({"aux", "auxpass", "aux:pass", "cop"})
_DETERMINER = frozenset({"det", "det:predet", "predet", "neg"})


class Columns:
    """The columns of CoNLL-U from FORM to FEATS."""

    __slots__ = ("feats", "form", "joined", "lemma", "upos", "xpos")

    def __init__(self, *cells: str) -> None:
        self.form, self.lemma, self.upos, self.xpos, self.feats = cells
        self.joined = "\t".join(cells)


@lru_cache(1 << 15)
def describe(word: str, tag: str, relation: str, scheme: str) -> Columns:
    return Columns(*_cells(word, tag, relation, scheme))


def _cells(word: str, tag: str, relation: str, scheme: str) -> tuple[str, str, str, str, str]:
    form = clean_form(word)
    upos = _upos(form.lower(), tag, relation)
    if scheme != "ud2":
        return form, lemma(form, tag), "CONJ" if upos == "CCONJ" else upos, tag, "_"
    if tag == "NNP" and relation == "amod" and is_adjective_in_name(form.lower()):
        return form, form, "ADJ", tag, "Degree=Pos"
    if relation == "goeswith":
        return form, "_", "X", tag, "_"
    return form, lemma(form, tag), upos, tag, _FEATURES.get(tag, "_") if upos not in ("SYM", "ADP") else "_"


def clean_form(word: str) -> str:
    """CoNLL-U wants composed characters, and no space at either end of a form."""
    form = unescape(word)
    return form if form.isascii() else unicodedata.normalize("NFC", "\u00a0".join(form.split()) or "_")


def _upos(word: str, tag: str, relation: str) -> str:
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
