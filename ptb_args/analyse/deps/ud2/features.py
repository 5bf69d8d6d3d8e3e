"""Features as UD English-EWT has them: those of a word alone, and those that the tree gives."""

import re
from typing import Final

from ptb_args.analyse.deps.convert.site import Parse
from ptb_args.core.english.lemmas import BE
from ptb_args.core.english.universal import by_word
from ptb_args.core.english.wordlists import listed

PERSONS: Final = by_word(
    {
        "Number=Sing|Person=1": "i me my mine myself",
        "Number=Plur|Person=1": "we us our ours ourselves 's \u2019s s",
        "Person=2": "you u ya your ur yo yours thee thou thy",
        "Number=Sing|Person=2": "yourself",
        "Number=Plur|Person=2": "yourselves",
        "Gender=Masc|Number=Sing|Person=3": "he him his himself",
        "Gender=Fem|Number=Sing|Person=3": "she her hers herself",
        "Gender=Neut|Number=Sing|Person=3": "it its it's itself",
        "Number=Plur|Person=3": "they them em 'em their theirs themselves",
        "Number=Sing|Person=3": "one oneself",
    }
)
_CASES: Final = by_word({"Nom": "i we he she they", "Acc": "me us him her them em 'em 's \u2019s s"})
_DETERMINERS: Final = by_word(
    {
        "Definite=Def|PronType=Art": "the teh",
        "Definite=Ind|PronType=Art": "a an",
        "Number=Sing|PronType=Dem": "this that",
        "Number=Plur|PronType=Dem": "these those",
        "PronType=Neg": "no neither",
        "PronType=Tot": "all every each both",
        "NumForm=Word|NumType=Frac|PronType=Ind": "half",
    }
)
_ADVERBS: Final = by_word(
    {
        "Degree=Pos": "well far soon long hard early late little badly high close fast low",
        "NumForm=Word|NumType=Mult": "once twice",
        "NumForm=Word|NumType=Ord": "first second third",
        "PronType=Dem": "now then there here",
        "PronType=Ind": "ever sometimes anywhere somewhere either sometime anytime someplace",
        "PronType=Neg": "never nowhere neither",
        "PronType=Tot": "always everywhere",
    }
)
_QUANTIFIED: Final = {"some": "Ind", "any": "Ind", "no": "Neg", "every": "Tot"}
_POLARITY: Final = {("CCONJ", "nor"): "Neg", ("CCONJ", "neither"): "Neg", ("INTJ", "no"): "Neg", ("INTJ", "yes"): "Pos"}
_ORDINALS: Final = frozenset(
    "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth".split()
)
_COMBINED_ORDINAL: Final = re.compile(r"\d+(?:st|nd|rd|th)")
_DECADE: Final = re.compile(r"'?\d*0'?s")
_DEGREES: Final = {"JJR": "Degree=Cmp", "RBR": "Degree=Cmp", "JJS": "Degree=Sup", "RBS": "Degree=Sup"}
_NAMES: Final = {"ADD": "", "GW": "", "NNPS": "Number=Plur"}
_FINITE: Final = "Mood=Ind|{}|Tense={}|VerbForm=Fin"
_THIRD_SINGULAR: Final = "Number=Sing|Person=3"
_VERB_FORMS: Final = {"MD": "VerbForm=Fin", "VBZ": _FINITE.format(_THIRD_SINGULAR, "Pres")}

# Words of these tags need the tree.
IN_CONTEXT: Final = frozenset("VB VBD VBG VBN VBP WDT WP WP$ WRB".split())
_SUBJECTS: Final = ("nsubj", "nsubj:pass", "nsubj:outer", "csubj", "csubj:pass")
_HELPERS: Final = ("aux", "aux:pass", "cop")
_NOMINAL: Final = frozenset("nsubj nsubj:pass obj obl nmod compound csubj acl xcomp ccomp amod".split())


def own_features(word: str, tag: str, upos: str, relation: str) -> str:
    """Empty for none."""
    if upos in ("NOUN", "PROPN"):
        return _noun(word, tag) if upos == "NOUN" else _NAMES.get(tag, "Number=Sing")
    if upos in ("PRON", "DET"):
        return _pronoun(word, tag, upos, relation)
    if upos == "ADJ":
        if word in _ORDINALS:
            ordinal = "Word"
        elif _COMBINED_ORDINAL.fullmatch(word):
            ordinal = "Combi"
        else:
            ordinal = ""
        return _DEGREES.get(tag) or (f"Degree=Pos|NumForm={ordinal}|NumType=Ord" if ordinal else "Degree=Pos")
    if upos == "ADV":
        return _DEGREES.get(tag) or (_ADVERBS.get(word, "") if tag == "RB" else "")
    if upos == "NUM":
        return _number(word, tag)
    if upos in ("VERB", "AUX"):
        return _VERB_FORMS.get(tag, "")
    if upos == "PART":
        return "Polarity=Neg" if tag == "RB" else ""
    if (upos, word) in _POLARITY:
        return f"Polarity={_POLARITY[upos, word]}"
    if upos == "SYM" and tag == "NN":
        return "Number=Sing"
    return "Foreign=Yes" if (upos, tag) == ("X", "FW") else ""


def _noun(word: str, tag: str) -> str:
    if tag == "NNS" and _DECADE.fullmatch(word):
        return "Number=Ptan|NumForm=Combi|NumType=Card"
    if tag in ("NNS", "FW"):
        return "Number=Ptan" if word in listed("nouns without a singular") else "Number=Plur"
    if _COMBINED_ORDINAL.fullmatch(word):
        return "Number=Sing|NumForm=Combi|NumType=Ord"
    return "Number=Sing|NumForm=Word|NumType=Frac" if word == "half" else "Number=Sing"


def _number(word: str, tag: str) -> str:
    if any(map(str.isdigit, word)):
        return "NumForm=Digit|NumType=" + ("Frac" if re.fullmatch(r"[\d,]*\.\d+", word) else "Card")
    if tag == "LS":
        return ""
    return f"NumForm={'Roman' if re.fullmatch('[ivx]+', word) else 'Word'}|NumType=Card"


def _pronoun(word: str, tag: str, upos: str, relation: str) -> str:
    if tag in ("PRP", "PRP$"):
        person = [PERSONS[word]] if word in PERSONS else []
        if tag == "PRP$" or word in ("mine", "yours", "his", "hers", "ours", "theirs"):
            cases = ["Case=Gen"] if tag == "PRP$" else []
            return "|".join([*cases, *person, "Poss=Yes|PronType=Prs"])
        if word.endswith(("self", "selves")):
            return "|".join(["Case=Acc", *person, f"PronType={'Emp' if 'unmarked' in relation else 'Prs'}|Reflex=Yes"])
        case = _CASES.get(word) or ("Nom" if relation.startswith(("nsubj", "expl", "vocative")) else "Acc")
        cases = [] if word == "one" else [f"Case={case}"]
        return "|".join([*cases, *person, "PronType=Prs"])
    if tag == "EX":
        return ""
    if tag == "NN":
        kind = next((kind for start, kind in _QUANTIFIED.items() if word.startswith(start)), "Neg")
        return "PronType=Neg" if word == "none" else f"Number=Sing|PronType={kind}"
    return "" if tag[0] == "W" else _DETERMINERS.get(word, "PronType=Ind")


class Clauses:
    """The features that a word gets from its place in the tree. Words count from 0 here."""

    def __init__(self, parse: Parse) -> None:
        self._tokens, self._heads, self._relations = parse.tokens, parse.heads, parse.relations
        self._passive = parse.passive
        self._below: list[list[int]] = [[] for _ in range(len(parse.heads) + 1)]
        for i, head in enumerate(parse.heads):
            self._below[head - 1].append(i)

    def features(self, i: int) -> str:
        tag, relation = self._tokens[i].cat, self._relations[i]
        if tag[0] == "W":
            kind = "PronType=Rel" if self._opens_relative_clause(i) else "PronType=Int"
            return f"Poss=Yes|{kind}" if tag == "WP$" else kind
        predicate = self._heads[i] - 1 if relation in _HELPERS else i
        if tag in ("VBD", "VBP"):
            return _FINITE.format(self._agreement(i, predicate), "Past" if tag == "VBD" else "Pres")
        if tag == "VB":
            return "Mood=Imp|VerbForm=Fin" if self._is_imperative(i, predicate) else "VerbForm=Inf"
        if tag == "VBG":
            return "VerbForm=Ger" if self._is_gerund(i) else "Tense=Pres|VerbForm=Part"
        if predicate == i and self._is_passive(i):
            return "Tense=Past|VerbForm=Part|Voice=Pass"
        return "Tense=Past|VerbForm=Part"

    def _first(self, i: int, relations: tuple[str, ...]) -> int | None:
        for each in self._below[i]:
            if self._relations[each] in relations:
                return each
        return None

    def _shared(self, i: int, relations: tuple[str, ...]) -> int | None:
        """Its own, or that of the first conjunct."""
        found = self._first(i, relations)
        if found is None and self._relations[i] == "conj":
            return self._first(self._heads[i] - 1, relations)
        return found

    def _agreement(self, i: int, predicate: int) -> str:
        tokens, word = self._tokens, self._tokens[i].low
        subject = self._shared(predicate, _SUBJECTS)
        if subject is not None and tokens[subject].cat in ("WP", "WDT") and self._opens_relative_clause(subject):
            clause = self._heads[subject] - 1
            subject = self._heads[clause] - 1 if self._relations[clause] == "acl:relcl" else subject
        if subject is None:
            if word in ("are", "were"):
                return "Number=Plur|Person=3"
            is_embedded_past = tokens[i].cat == "VBD" and self._heads[predicate]
            return _THIRD_SINGULAR if word == "was" or is_embedded_past else "Number=Sing|Person=1"
        noun = tokens[subject]
        person = PERSONS.get(noun.low, "3")[-1] if noun.cat == "PRP" else "3"
        if self._first(subject, ("conj",)) is not None and self._relations[subject][0] == "n" and word != "was":
            is_we = person == "1" or any(tokens[each].low == "i" for each in self._below[subject])
            return f"Number=Plur|Person={1 if is_we else 3}"
        plural = noun.cat in ("NNS", "NNPS") or noun.low in ("we", "they", "these", "those", "many", "both", "several")
        plural = plural or (
            person == "3" and (tokens[i].cat == "VBP" or word == "were" or (noun.cat == "CD" and noun.low != "one"))
        )
        return f"Number={'Plur' if plural and word != 'was' else 'Sing'}|Person={person}"

    def _is_imperative(self, i: int, predicate: int) -> bool:
        for each in self._below[predicate]:
            relation = self._relations[each]
            if (
                relation in _SUBJECTS
                or relation == "mark"
                or (relation == "aux" and each < i and not self._is_do(each))
            ):
                return False
        relation = self._relations[predicate]
        if relation == "conj":
            first = self._heads[predicate] - 1
            helper = self._first(first, _HELPERS)
            verb = first if helper is None else helper
            return (self._tokens[verb].cat[:2] != "VB" and helper is None) or (
                self._tokens[verb].cat == "VB" and self._is_imperative(verb, first)
            )
        return relation in ("root", "parataxis", "ccomp", "discourse", "appos", "list")

    def _is_do(self, i: int) -> bool:
        return self._tokens[i].low == "do" and self._tokens[i].cat == "VB"

    def _is_gerund(self, i: int) -> bool:
        if self._relations[i] in _HELPERS or self._first(i, _HELPERS) is not None:
            return False
        if self._relations[i] == "conj" and self._tokens[first := self._heads[i] - 1].cat == "VBG":
            return self._is_gerund(first)
        return self._relations[i] in _NOMINAL

    def _is_passive(self, i: int) -> bool:
        """A participle that is no main verb, as in *broken glass*, is passive."""
        return self._passive.get(i, self._tokens[i].low not in BE and self._relations[i] not in _HELPERS)

    def _opens_relative_clause(self, i: int) -> bool:
        """Whether it opens a relative clause, or heads a free one."""
        if self._relations[i] == "acl:relcl" or self._first(i, ("acl:relcl", "advcl:relcl")) is not None:
            return True
        for _ in range(5):
            i = self._heads[i] - 1
            if i < 0 or self._relations[i] in ("ccomp", "advcl", "parataxis", "csubj", "acl", "root"):
                return False
            if self._relations[i].endswith("relcl"):
                return True
        return False
