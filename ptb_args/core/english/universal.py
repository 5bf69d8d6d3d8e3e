"""UD's part of speech for a word with a Treebank tag."""

from ptb_args.core.english.wordlists import INDEFINITE_PRONOUNS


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
_AUXILIARY = frozenset({"aux", "auxpass", "aux:pass", "cop"})
_DETERMINER = frozenset({"det", "det:predet", "predet", "neg"})


def universal_tag(word: str, tag: str, relation: str) -> str:
    upos = _UPOS.get(tag, "X")
    if upos == "VERB":
        return "AUX" if relation in _AUXILIARY else upos
    if tag == "IN":
        if relation == "mark":
            return "SCONJ"
        return "ADV" if relation == "advmod" else upos
    if tag == "TO":
        return "ADP" if relation in ("case", "prep", "fixed", "mwe") else upos
    if tag in ("DT", "WDT") and relation not in _DETERMINER:
        return "PRON" if tag == "WDT" or word in ("this", "that", "these", "those") else upos
    if tag == "RB" and word in ("not", "n't", "nt", "n\u2019t"):
        return "PART"
    if tag == "NN":
        if word in INDEFINITE_PRONOUNS:
            return "PRON"
        return "SYM" if word == "%" else upos
    if tag == "NFP" and relation == "discourse":
        return "SYM"
    if tag == "LS" and any(map(str.isalnum, word)):
        return "NUM"
    return "PUNCT" if relation == "punct" else upos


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
