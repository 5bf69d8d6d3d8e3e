"""The columns of UD v2 from FORM to FEATS."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Final

from ptb_args.analyse.deps.convert.site import Parse
from ptb_args.analyse.deps.morphology import WordColumns, clean_form
from ptb_args.analyse.deps.ud2.features import IN_CONTEXT, Clauses, own_features
from ptb_args.analyse.deps.ud2.lookups import is_adjective_in_name
from ptb_args.analyse.deps.ud2.validity import AUXILIARY_LEMMAS, tag_fits
from ptb_args.core.english.lemmas import CLITIC_S, lemma, word_classes
from ptb_args.core.english.universal import by_word, universal_tag
from ptb_args.core.english.wordlists import MONTHS, WEEKDAYS, listed
from ptb_args.core.limits import NEXT_FEW
from ptb_args.core.treebank.tree import Tree

# What a fixed expression is as a whole, by its relation, and what the validator lets each tag stand for.
_AS_A_WHOLE: Final = {"case": "ADP", "mark": "SCONJ", "cc": "CCONJ", "advmod": "ADV"}
_EXTERNAL = {"ADJ": "ADP ADV SCONJ", "ADP": "ADP ADV CCONJ SCONJ", "ADV": "ADP ADV CCONJ SCONJ", "DET": "ADV PRON"}
_EXTERNAL |= {"NOUN": "ADV", "PART": "CCONJ", "PRON": "ADV PRON", "SCONJ": "ADP SCONJ", "VERB": "ADP CCONJ"}
_LEMMAS = by_word({"you": "u ya", "your": "ur yours", "my": "mine", "our": "ours", "their": "theirs", "they": "em 'em"})
_LEMMAS |= by_word(
    {"its": "it's", "because": "cuz coz b/c", "with": "w/", "through": "thru", "please": "pls plz", "etc.": "etc"}
)
_CALENDAR: Final = {
    name[:size]: name.title() for name in sorted(MONTHS | WEEKDAYS, key=len) for size in (3, 4) if "." not in name
}
_ALSO_NAMES: Final = ("sun", "marc", "jan")
_QUOTES: Final = by_word({'"': "`` '' \u201c \u201d", "'": "` \u2018 \u2019"})
_PROPER_ENDING: Final = re.compile(r".{2,}(?:an|ese|ish|i|ic|ite|ench|utch|eek|wiss|ist)")


def columns_of(parse: Parse) -> list[WordColumns]:
    relations, clauses = parse.relations, Clauses(parse)
    notes = [clauses.features(token.start) if token.cat in IN_CONTEXT else "" for token in parse.tokens]
    for i, relation in enumerate(relations):
        if relation in ("fixed", "goeswith"):
            notes[parse.heads[i] - 1] += f"|{relation}"
    return [
        _columns(
            token.word,
            token.cat,
            relation,
            note if token.low not in CLITIC_S else f"{note}|{_clitic(parse, token.start)}",
        )
        for token, relation, note in zip(parse.tokens, relations, notes, strict=True)
    ]


def _clitic(parse: Parse, i: int) -> str:
    """`'s` is *has* if it is the auxiliary of a past participle that is no passive."""
    head = parse.heads[i]
    later = [each for each in parse.tokens[i + 1 : head][:NEXT_FEW] if each.cat.startswith("VB")]
    is_perfect = parse.relations[i] == "aux" and bool(later) and later[0].cat in ("VBN", "VBD")
    return "has" if is_perfect or parse.tokens[i].label.plain == "HVS" else ""


@lru_cache(1 << 16)
def _columns(word: str, tag: str, relation: str, note: str) -> WordColumns:
    """`note` has the features that come from the tree, and the words `fixed`, `goeswith` and `has` where they apply."""
    form, notes = clean_form(word), note.split("|")
    low = form.lower().replace("\u2019", "'")
    if relation == "goeswith":
        return WordColumns(form, "_", "X", tag, "_")
    upos = _tag(low, tag, relation, "fixed" in notes)
    base = "have" if "has" in notes else _lemma(form, tag, upos)
    features = [each for each in notes if "=" in each and (upos in ("VERB", "AUX")) == (tag[0] == "V")]
    features = [each for each in features if upos in ("VERB", "AUX", "PRON", "DET") or (upos == "ADV" and tag == "WRB")]
    features += own_features(low, tag, upos, relation).split("|")
    whole = upos
    if "fixed" in notes:
        whole = _AS_A_WHOLE.get(relation, "PRON" if upos == "DET" else "ADV")
        whole = whole if whole in _EXTERNAL.get(upos, "").split() else ""
        if whole == "PRON":
            features = [each.replace("=Tot", "=Rcp") for each in features]  # *Each other* is reciprocal.
        if whole:
            features.append(f"ExtPos={whole}")
    if "goeswith" in notes:
        features.append("Typo=Yes")
    is_fixed_name = upos == "PROPN" and (relation == "fixed" or "fixed" in notes)
    fits = tag_fits(whole or upos, relation) and not is_fixed_name
    fits = fits and (upos != "AUX" or base == "be" or (base in AUXILIARY_LEMMAS and relation != "cop"))
    return WordColumns(form, base, upos, tag, "|".join(sorted(filter(None, features), key=str.lower)) or "_", fits=fits)


def _tag(word: str, tag: str, relation: str, is_fixed: bool) -> str:
    """Where the Treebank's tag covers several of UD's, or is plainly a slip, the relation decides."""
    upos = universal_tag(word, tag, relation)
    if tag == "NNP" and relation == "amod" and is_adjective_in_name(word):
        return "ADJ"
    if upos == "PUNCT" and relation not in ("punct", "root"):
        return "SYM" if not any(map(str.isalnum, word)) else "X"
    if relation == "punct":
        return "PUNCT"
    if tag == "MD" and lemma(word, tag) not in AUXILIARY_LEMMAS:
        return "VERB"
    if tag == "FW" and word in ("etc", "etc."):
        return "NOUN"
    if tag in ("FW", "AFX", "RP") and relation == "advmod":
        return "ADV"
    if is_fixed:
        return (
            "ADP"
            if upos in ("SCONJ", "ADV") and tag == "IN" and (word in ("in", "of", "up") or relation == "cc")
            else upos
        )
    if tag == "TO" and relation not in ("mark", "xcomp", "advcl", "conj", "root", "ccomp"):
        return "ADP"
    if tag in ("DT", "WP", "WDT") and relation == "mark":
        return "SCONJ"
    if tag == "WP" and relation == "det":
        return "DET"
    if relation in ("cc", "cc:preconj") and tag in ("DT", "PDT"):
        return "CCONJ"
    if relation == "case" and upos in ("ADJ", "DET") and word in listed("prepositions"):
        return "ADP"
    return upos


@lru_cache(1 << 15)
def _lemma(form: str, tag: str, upos: str) -> str:
    low = form.lower().replace("\u2019", "'")
    if upos in ("PUNCT", "SYM"):
        return _QUOTES.get(form, form)
    if tag == "POS":
        return "'s"
    if tag in ("NNP", "NNPS", "ADD", "GW", "LS"):
        return _name(lemma(form, tag), low) if tag[0] == "N" else form
    if tag == "CD":
        return form if re.fullmatch("[IVX]+", form) else _LEMMAS.get(low) or re.sub(r"(?<=\d),(?=\d{3})", "", low)
    is_proper = form.istitle() and not word_classes(low) and _PROPER_ENDING.fullmatch(low)
    if upos == "ADJ" and (low in listed("proper adjectives") or is_proper):
        return low.title()
    if tag == "NNS" and (low in listed("nouns without a singular") or low == "people" or form[0].isdigit()):
        return low
    if tag == "NN" and low in ("am", "pm", "a.m", "p.m"):
        return f"{low[0]}.m."
    if upos == "NOUN" and form.removesuffix("s").isupper() and not word_classes(lemma(form, tag)) and len(form) > 1:
        return form.removesuffix("s")
    return "we" if tag == "PRP" and low == "s" else _LEMMAS.get(low) or lemma(form, tag)


def _name(name: str, low: str) -> str:
    """A name in capitals or in lower case gets one capital, unless it may be an acronym or a particle."""
    if (name.endswith(".") or low not in _ALSO_NAMES) and low.rstrip(".") in _CALENDAR:
        return _CALENDAR[low.rstrip(".")]
    is_word = name.isalpha() and len(name) > 3
    return name.capitalize() if is_word and (name.islower() or (name.isupper() and word_classes(low))) else name


# Puts tokens back together into running text, and into multiword tokens.

_NO_SPACE_BEFORE: Final = frozenset({",", ".", "''", "-RRB-", "POS", "HYPH"})
_NO_SPACE_AFTER: Final = frozenset({"``", "-LRB-", "$", "#", "HYPH"})
_CLITICS: Final = frozenset(
    form for word in "n't 's 're 've 'm 'll 'd".split() for form in (word, word.replace("'", "\u2019"))
)
_PRONOUNS: Final = ("i", "you", "u", "we", "they", "he", "she", "it", "that", "there", "what", "who", "let", "here")
_AUXILIARIES: Final = tuple("ai are ca could did do does had has have is should was were wo would".split())
_SECOND_HALVES = {"not": ("can",), "na": ("gon", "wan"), "ta": ("got", "out"), "nt": _AUXILIARIES}
_SECOND_HALVES |= dict.fromkeys(("s", "m", "ve", "re", "ll", "d"), _PRONOUNS) | {"r": ("you", "u")}
_JOINED: Final = _CLITICS | frozenset(_SECOND_HALVES) | {";", ":", "%", "..."}


def spaces_after(tokens: Sequence[Tree], relations: Sequence[str]) -> list[str]:
    """A space or nothing, for each token."""
    spaces = [" "] * len(tokens)
    for i, token in enumerate(tokens):
        cat = token.cat
        if cat in _NO_SPACE_AFTER:
            spaces[i] = ""
        if i and (cat in _NO_SPACE_BEFORE or token.low in _JOINED):
            first_halves = _SECOND_HALVES.get(token.low)
            if first_halves is None or cat == "POS" or tokens[i - 1].low in first_halves:
                spaces[i - 1] = ""
    for i, relation in enumerate(relations):
        if relation == "goeswith":
            spaces[i - 1] = " "
    if spaces:
        spaces[-1] = " "
    return spaces


def multiword_tokens(tokens: Sequence[Tree], spaces: Sequence[str]) -> list[range]:
    """A word with the clitics that are written onto it: *do n't*, *Ann 's*, *gon na*."""
    found: list[range] = []
    for i, token in enumerate(tokens):
        is_clitic = token.cat == "POS" or token.low in _CLITICS or token.low in _SECOND_HALVES
        if (
            i
            and is_clitic
            and not spaces[i - 1]
            and any(map(str.isalnum, tokens[i - 1].word))
            and " " not in tokens[i - 1].word
        ):
            start = found.pop().start if found and found[-1].stop == i else i - 1
            found.append(range(start, i + 1))
    return found
