"""Penn tags for the words of a dependency tree: their own, or failing those from UPOS, features and relations."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Final

from ptb_args.core.dependencies import Word
from ptb_args.core.english.dictionary import look_up
from ptb_args.core.english.lemmas import BE, GET, HAVE, better_lemma
from ptb_args.core.english.universal import by_word
from ptb_args.core.english.verbs import can_be_verb
from ptb_args.core.errors import Recurring, Warn
from ptb_args.core.limits import NEXT_FEW
from ptb_args.core.treebank.labels import PUNCTUATION, VERB_TAGS, Label, parse_label, punctuation_tag, tag_of
from ptb_args.core.treebank.tree import Tree, escape, lowered

_PENN: Final = (
    PUNCTUATION
    | VERB_TAGS
    | frozenset(
        "CC CD DT EX FW IN JJ JJR JJS LS MD NN NNS NNP NNPS PDT POS PRP PRP$ RB RBR RBS RP SYM TO UH WDT WP WP$ WRB "
        "$ # ADD AFX GW XX BES HVS".split()
    )
)
_INFLECTED: Final = VERB_TAGS | {"NN", "NNS"}
_BY_UPOS = {"ADP": "IN", "SCONJ": "IN", "CCONJ": "CC", "CONJ": "CC", "NUM": "CD", "INTJ": "UH", "SYM": "SYM", "X": "FW"}
_BY_UPOS |= {"DET": "DT", "PRT": "RP", ".": "."}
_CURRENCIES: Final = ("$", "\u00a3", "\u20ac")
_WH_WORDS: Final = by_word(
    {
        "WP": "who whom what whoever whomever",
        "WDT": "which whichever whatever",
        "WP$": "whose",
        "WRB": "how however when whenever where whereby wherein wherever why",
    }
)
_MODALS: Final = frozenset("can ca could may might must ought shall sha should will wo would 'll ll 'd".split())
_FORMS_OF_AUXILIARIES: Final = {
    "am": "VBP",
    "are": "VBP",
    "'m": "VBP",
    "'re": "VBP",
    "'ve": "VBP",
    "was": "VBD",
    "be": "VB",
}


def leaves_of(words: Sequence[Word], warn: Warn) -> list[Tree]:
    leaves = []
    for word, tag in zip(words, _penn_tags(words, warn), strict=True):
        label, cat, form, low = _leaf(word.form, tag, word.lemma)
        leaves.append(Tree(label, form, None, word.id - 1, word.id, cat, low))
    return leaves


@lru_cache(1 << 16)
def _leaf(form: str, tag: str, given_lemma: str) -> tuple[Label, str, str, str]:
    """A leaf's label, category, word and word in lower case."""
    tag = "RB" if lowered(form) == "n't" else tag  # Taggers do not know it with a curly apostrophe.
    label = parse_label("SYM" if tag in VERB_TAGS and not can_be_verb(form) else tag)
    if label.category in _INFLECTED and (lemma := better_lemma(form, tag, given_lemma)):
        label = replace(label, lemma=lemma)
    word = escape(form) or "_"
    return label, tag_of(label, word), word, lowered(word)


def _penn_tags(words: Sequence[Word], warn: Warn) -> list[str]:
    """Other tag sets share a name or two with the Treebank's, so most of a sentence's tags must be known."""
    own = [word.upos if word.xpos == "_" else word.xpos for word in words]
    known = [tag in _PENN and (tag != "POS" or word.upos != "ADJ") for tag, word in zip(own, words, strict=True)]
    if all(known):
        return own
    is_penn, below = 2 * sum(known) > len(words), _helpers(words)
    tags = [
        tag if is_penn and is_known else _tag(word, words, below.get(word.id, []))
        for tag, is_known, word in zip(own, known, words, strict=True)
    ]
    if tags.count("XX") > own.count("XX"):
        warn(Recurring("a word has neither a Penn tag nor a UPOS tag; if it is a verb, it is not counted"))
    return tags


def _helpers(words: Sequence[Word]) -> dict[int, list[Word]]:
    """Each word's auxiliaries, markers and subjects."""
    below: dict[int, list[Word]] = {}
    for word in words:
        if word.deprel.startswith(("aux", "mark", "nsubj", "csubj", "expl")):
            below.setdefault(word.head, []).append(word)
    return below


def _tag(word: Word, words: Sequence[Word], helpers: list[Word]) -> str:
    upos, low = word.upos, word.form.lower().replace("\u2019", "'")
    if upos == "AUX" and low in _MODALS and word.lemma != "have":
        return "MD"
    if upos in ("VERB", "AUX"):
        return _verb(word, low, _before_auxiliary(word, words) if word.deprel.startswith(("aux", "cop")) else helpers)
    if word.deprel == "punct":
        return _mark(word, low)
    if low in _WH_WORDS and upos in ("PRON", "DET", "ADV", "SCONJ") and (low != "however" or "PronType" in word.feats):
        return "WDT" if upos == "DET" and low == "what" else _WH_WORDS[low]
    if word.deprel in ("compound:prt", "prt") and upos not in ("NOUN", "PROPN", "ADJ", "ADV"):
        return "RP"
    if upos in _BY_WORD:
        return _BY_WORD[upos](word, low)
    return "$" if low in _CURRENCIES else _BY_UPOS.get(upos, "XX")


def _before_auxiliary(word: Word, words: Sequence[Word]) -> list[Word]:
    """An auxiliary takes its form from those of its verb's helpers that stand before it."""
    earlier = words[max(0, word.id - 1 - NEXT_FEW) : word.id - 1]
    return [each for each in earlier if each.head == word.head and each.deprel.startswith(("aux", "mark", "nsubj"))]


def _mark(word: Word, low: str) -> str:
    if low == "-" and "SpaceAfter=No" in word.misc:
        return "HYPH"
    return "``" if low == '"' and word.head > word.id else punctuation_tag(low)


def _noun(word: Word, low: str) -> str:
    is_plural = "Number=Plur" in word.feats or "Number=Ptan" in word.feats
    is_plural = is_plural or (word.feats == "_" and low not in look_up(low).get("NOUN", [low]))
    return ("NN" if word.upos == "NOUN" else "NNP") + ("S" if is_plural else "")


def _graded(word: Word, low: str) -> str:
    if "Degree=Cmp" in word.feats:
        degree = "R"
    elif "Degree=Sup" in word.feats:
        degree = "S"
    else:
        degree = ""
    return ("JJ" if word.upos == "ADJ" else "RB") + degree


def _particle(word: Word, low: str) -> str:
    if word.deprel == "case":
        return "POS"
    return "TO" if low in ("to", "na", "ta") else "RB"


def _pronoun(word: Word, low: str) -> str:
    if low == "there":
        return "EX"
    if word.deprel.endswith("poss"):
        return "PRP$"
    if low in ("this", "that", "these", "those"):
        return "WDT" if "PronType=Rel" in word.feats else "DT"
    return "NN" if low.endswith(("thing", "body", "one")) else "PRP"


_BY_WORD = {"PUNCT": _mark, "NOUN": _noun, "PROPN": _noun, "ADJ": _graded, "ADV": _graded, "PART": _particle}
_BY_WORD |= {"PRON": _pronoun}


def _verb(word: Word, low: str, helpers: list[Word]) -> str:
    features = word.feats
    if "VerbForm=Inf" in features or "Mood=Imp" in features or "Mood=Sub|" in features.replace("Tense=Past", ""):
        return "VBD" if "Tense=Past" in features else "VB"
    if "VerbForm=Ger" in features or "VerbForm=Part" in features:
        return "VBN" if "Tense=Past" in features or "Voice=Pass" in features else "VBG"
    if "VerbForm=Fin" in features and "Tense=Past" in features:
        return "VBD"
    # Without features, the form and the auxiliaries tell.
    if low in _FORMS_OF_AUXILIARIES:
        return _FORMS_OF_AUXILIARIES[low]
    forms = [each.form.lower() for each in helpers if each.deprel.startswith("aux") or each.form.lower() == "to"]
    has_subject = any("subj" in each.deprel or each.deprel == "expl" for each in helpers)
    if low in look_up(low).get("VERB", ()) and not (forms and forms[-1] in BE | HAVE | GET):
        return "VBP" if (has_subject and not forms) or "VerbForm=Fin" in features else "VB"
    if low.endswith(("ing", "in", "in'")):
        return "VBG"
    if low.endswith("s"):
        return "VBZ"
    return "VBN" if forms or not (has_subject or word.deprel.lower() in ("root", "conj")) else "VBD"
