"""Lemmas, from lemminflect's dictionary, and small tables for what it does not know."""

import re
from collections.abc import Iterable, Set
from functools import lru_cache
from typing import Final

from ptb_args.core.english.dictionary import forms_of, look_up
from ptb_args.core.treebank.labels import VERB_TAGS
from ptb_args.core.treebank.tree import Tree, lowered, plainly, unescape

FULL_BE: Final = frozenset("be am is are was were been being".split())
BE: Final = FULL_BE | frozenset("'m 're 's m r re s ai art ar".split())
HAVE: Final = frozenset("have has had having hast hath 've 'd ve v d hav".split())
CLITIC_S: Final = frozenset({"'s", "s"})
BE_OR_HAVE: Final = CLITIC_S | {"ai", "ain't", "aint"}
MARGINAL_MODALS: Final = {"need": "need", "dare": "dare", "dares": "dare", "dared": "dare", "durst": "dare"}
DO: Final = frozenset("do does did dost doth".split())
GET: Final = frozenset("get gets got gotten getting".split())

_VERBS: Final = {
    **dict.fromkeys(BE, "be"),
    **dict.fromkeys(HAVE, "have"),
    **dict.fromkeys(DO, "do"),
    **{"gon": "go", "wan": "want", "du": "do", "dun": "do", "lem": "let", "gim": "give", "no": "know"},
    **{"gonna": "go", "wanna": "want", "gotta": "get", "dunno": "know", "lemme": "let", "gimme": "give"},
}
# Words that speech runs together, cut as the treebanks cut them, each part with its standard spelling.
FUSED: Final = {
    "gonna": (("gon", "going"), ("na", "to")),
    "gotta": (("got", "got"), ("ta", "to")),
    "wanna": (("wan", "want"), ("na", "to")),
    "dunno": (("du", "do"), ("n", "n't"), ("no", "know")),
    "gimme": (("gim", "give"), ("me", "me")),
    "lemme": (("lem", "let"), ("me", "me")),
}
# Past forms that are also other verbs' base forms, or that lemminflect takes to another verb.
_PAST = {"bore": "bear", "born": "bear", "bound": "bind", "fell": "fall", "felt": "feel", "found": "find"}
_PAST |= {"ground": "grind", "lay": "lie", "rose": "rise", "saw": "see", "wound": "wind", "bit": "bite"}
_MODALS: Final = {"ca": "can", "wo": "will", "sha": "shall", "'ll": "will", "ll": "will", "'d": "would", "d": "would"}
_OTHERS = {
    "n't": "not",
    "nt": "not",
    "n": "not",
    "an": "a",
    "me": "I",
    "i": "I",
    "him": "he",
    "us": "we",
    "them": "they",
}
_OTHERS |= {"these": "this", "those": "that", "na": "to", "ta": "to"}
_GRADED = {"better": "good", "best": "good", "worse": "bad", "worst": "bad", "later": "late", "earlier": "early"}
_GRADED |= {"further": "far", "farther": "far"}
_GRADED |= {word: word for word in ("more", "most", "less", "least")}

# Where the dictionary's first lemma is a slip or a rare word.
_MISSPELLED: Final = {"mimick": "mimic", "rout": "route", "bide": "bode", "develope": "develop", "instal": "install"}

_PREFIXES: Final = "re un de co dis mis pre out over under up down sub inter non".split()
_PREFIX: Final = re.compile(f"(?:{'|'.join(_PREFIXES)})(?=.{{4}})")
_SHORTEST_MODIFIER: Final = 4  # Letters, of the first word in a compound. Shorter ones turn up by chance.
_PLURAL: Final = [("(?<=..[^aeiou])ies$", "y"), ("(?<=[sz][sz]|[cs]h|.x)es$", ""), ("(?<![su])(?<!s[i])s$", "")]
_STEM: Final = [
    ("(?<=[^aeiou])i{}$", "y"),
    (r"(?<=.)([bdgmnprt])\1{}$", r"\1"),
    ("(?<=..)([cuv]|[aeiouy][sz]|[^aeo]at|[^aeiou][bcdfgkptz]l|[^n]g|[^aeiou](?:[aiou][bdkm]|[iu][nr])){}$", r"\1e"),
    ("(?<=...){}$", ""),
]
_SPELLING: Final = {
    upos: [(re.compile(pattern), replacement) for pattern, replacement in rules]
    for upos, rules in {
        "NOUN": _PLURAL,
        "VERB": _PLURAL + [(pattern.format("(?:ed|ing)"), replacement) for pattern, replacement in _STEM],
        "ADJ": [(pattern.format("(?:er|est)"), replacement) for pattern, replacement in _STEM],
    }.items()
}


def stems_of(verbs: Iterable[str]) -> set[str]:
    """Every word that has one of these verbs as its lemma begins with one of these, or does after a hyphen."""
    # With a prefix, a verb goes as its stem does: outgave, breastfed.
    last_parts = {verb.rpartition("-")[2] or verb for verb in verbs}
    splits = {(verb[:at], verb[at:]) for verb in last_parts for at in range(len(verb)) if _is_prefix(verb[:at])}
    names = {stem: stem for _, stem in splits}
    names |= {slip: right for slip, right in _MISSPELLED.items() if right in names}
    irregular = [*_VERBS.items(), *_PAST.items(), *((clitic, "have") for clitic in CLITIC_S)]
    irregular += [
        (form, names[name]) for (_, name), forms in forms_of({("verb", n) for n in names}).items() for form in forms
    ]
    irregular += [(form[:-1], name) for form, name in irregular if form.endswith("ing")]  # givin'
    stems = {prefix + (stem[:-1] if stem[-1] in "ey" and len(stem) > 2 else stem) for prefix, stem in splits}
    return stems | {p + form for p, stem in splits for form, name in [*irregular, *names.items()] if name == stem}


def _is_prefix(text: str) -> bool:
    return not text or text in _PREFIXES or (len(text) >= _SHORTEST_MODIFIER and bool(look_up(text)))


def token_lemma(token: Tree) -> str:
    return token.label.lemma or lemma(unescape(token.word), token.cat)


def verb_lemma(token: Tree) -> str:
    return "have" if token.label.plain == "HVS" else token.label.lemma or _verb(token.low, token.cat)


@lru_cache(1 << 15)
def better_lemma(word: str, tag: str, given: str) -> str:
    """A file's lemma, where we could only guess: for *recieve*, *giveth*. Empty where ours stands."""
    upos, low, given = "VERB" if tag in VERB_TAGS else "NOUN", lowered(word), lowered(given)
    if given == "_" or low in _VERBS or given == (ours := lemma(word, tag)) or _known(low, upos):
        return ""
    has_known_stem = _known(ours.rpartition("-")[2], upos) or (upos == "VERB" and _compound(low))
    return given if _known(given, upos) or not has_known_stem else ""


@lru_cache(1 << 15)
def _verb(word: str, tag: str) -> str:
    if word in _VERBS:
        return _VERBS[word]
    if tag in ("VBD", "VBN") and word in _PAST:
        return _PAST[word]
    word = unescape(word).strip("-\u2013\u2014") or word
    if word.endswith("in'") or (tag == "VBG" and word.endswith("in")):
        word = word.rstrip("'") + "g"
    prefix, hyphen, stem = word.rpartition("-")
    if hyphen and stem:
        return prefix + hyphen + _verb(stem, tag)
    known = _known(word, "VERB")
    if tag in ("VB", "VBP") and (word in known or word in _PAST or not known):
        return word
    return known[0] if known else _guess(word, "VERB")


def lemma(word: str, tag: str) -> str:
    """In lower case, except for names and `I`."""
    word, low = plainly(word), lowered(word)
    if tag in VERB_TAGS:
        return _verb(low, tag)
    if tag == "NNP":
        return word
    if tag == "NNPS":
        singular = _inflected(low, "NOUN")
        return word[: len(singular)] if low.startswith(singular) else singular.capitalize()
    if tag == "NNS":
        return _inflected(low, "NOUN")
    if tag in ("JJR", "JJS", "RBR", "RBS"):
        base = _GRADED.get(low) or _inflected(low, "ADJ")
        return "well" if base == "good" and tag[0] == "R" else base
    if tag == "MD":
        return _MODALS.get(low, low)
    if tag == "PRP" and low in ("her", "'s"):
        return "she" if low == "her" else "we"
    return _OTHERS.get(low, low) if tag in ("RB", "DT", "PRP", "TO") else low


@lru_cache(1 << 15)
def _inflected(word: str, upos: str) -> str:
    known = _known(word, upos)
    return next((each for each in known if each != word), word) if known else _guess(word, upos)


def word_classes(word: str) -> Set[str]:
    """The UPOS tags that the dictionary gives a word in lower case: some for `harbour`, none for `okafor`."""
    return look_up(word).keys()


def _known(word: str, upos: str) -> list[str]:
    lemmas = look_up(word).get(upos, [])
    return [_MISSPELLED.get(each, each) for each in lemmas]


def _guess(word: str, upos: str) -> str:
    """By the rules of spelling, for a word that the dictionary lacks. One with a prefix goes as its stem does."""
    if not (word.isascii() and word.isalpha() and len(word) > 3):
        return word
    if (prefix := _PREFIX.match(word)) and (known := _known(word[prefix.end() :], upos)):
        return prefix[0] + known[0]
    if upos == "VERB" and (compound := _compound(word)):
        return compound
    for ending, replacement in _SPELLING[upos]:
        if ending.search(word):
            return ending.sub(replacement, word)
    return word


def _compound(word: str) -> str | None:
    """A known word and a known verb inflect as that verb does: breastfed, ghostwrote."""
    for cut in range(_SHORTEST_MODIFIER, len(word) - 2):
        if look_up(word[:cut]) and (known := _known(word[cut:], "VERB")) and known[0] != word[cut:]:
            return word[:cut] + _PAST.get(word[cut:], known[0])
    return None


@lru_cache(1 << 13)
def usual_name(verb: str) -> str:
    """Under which the tables of habits know a verb: *recognize* for *recognise*, and *elect* for *re-elect*."""
    verb = verb.rpartition("-")[2] or verb
    american = f"{verb[:-2]}ze" if verb.endswith(("ise", "yse")) and verb not in ("prise", "raise", "rise") else verb
    return american if look_up(american) else verb


_SPELLINGS: Final = (("ise", "ize"), ("yse", "yze"), ("our", "or"), ("tre", "ter"), ("tise", "tice"))
_SHORTEST_STEM: Final = 3  # *Prise* is no spelling of *prize*.


def other_spelling(verb: str) -> str | None:
    """*Realise* for *realize*, *honor* for *honour*, and the other way round."""
    for british, american in _SPELLINGS:
        for ending, other in ((british, american), (american, british)):
            stem = verb.removesuffix(ending)
            if stem != verb and len(stem) >= _SHORTEST_STEM and "VERB" in look_up(stem + other):
                return stem + other
    return None


def lemmas_in(verbs: Iterable[str] | str) -> tuple[str, ...]:
    """From one name, names with commas between them, or a list of those."""
    given = [verbs] if isinstance(verbs, str) else verbs
    names = [name for each in given for name in each.split(",")]
    return tuple(dict.fromkeys(filter(None, (" ".join(name.lower().split()) for name in names))))


class Spotter:
    """It may take another word for one of the verbs, but it misses none."""

    def __init__(self, verbs: Iterable[str]) -> None:
        self.verbs = {verb.partition(" ")[0] for verb in verbs}
        self._stems = {verb.rpartition("-")[2] for verb in self.verbs}  # A hyphenated verb may be three tokens.
        stems = map(re.escape, sorted(stems_of(self.verbs)))
        # A clitic may also be written without its apostrophe, and then follows any letter: theyre.
        start = "" if self.verbs & {"be", "have"} else r"(?<![^\W\d_])"
        self._pattern = re.compile(f"{start}(?:{'|'.join(stems)})")

    def __call__(self, text: str) -> bool:
        """Of raw text, of a tree in brackets, or of CoNLL-U."""
        return bool(self._pattern.search(lowered(text).replace("\\/", "/")))

    def is_form(self, word: str) -> bool:
        """Under any tag, since a parser may have given it the wrong one."""
        is_clitic = "have" in self.verbs and word.lower().lstrip("'\u2019") == "s"
        lemmas = (lemma(word, tag).rpartition("-")[2] for tag in VERB_TAGS)
        return self(word) and (is_clitic or not self._stems.isdisjoint(lemmas))
