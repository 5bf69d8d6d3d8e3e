"""Describes a phrase after a verb to the model. Only overt words count, so that traces make no difference."""

from dataclasses import dataclass
from functools import cache, lru_cache
from math import log2
from typing import Final

from ptb_args.analyse.restore.model import Feature, Judgement
from ptb_args.core.annotation import Annotation
from ptb_args.core.english.lemmas import lemma, usual_name
from ptb_args.core.english.phrases import Predicator, child, first_verb_tag, first_word, is_dependent, is_person
from ptb_args.core.english.rolesets import rolesets_of
from ptb_args.core.english.universal import by_word
from ptb_args.core.english.valency import ALL_VERBS, share
from ptb_args.core.english.wordlists import LIST_NAMES, listed
from ptb_args.core.limits import NEAR, NEXT_FEW
from ptb_args.core.treebank.heads import head_word
from ptb_args.core.treebank.tree import Tree

JUDGED: Final = ("PP", "NP", "S", "SBAR", "ADVP", "ADJP", "UCP", "VP", "SQ", "SBARQ", "SINV", "FRAG")
_NONE: Final = "-"
_OTHER: Final = ("other",)
_SEPARATORS = {",": "comma", "-LRB-": "comma", "CC": "and", "CONJP": "and", "``": "quote"}
_SEPARATORS |= dict.fromkeys((":", ".", "HYPH", "NFP"), "colon")
_CLAUSES_IN_HABITS: Final = {"that": "that", "0": "that"} | dict.fromkeys(
    "what who how why where whether if".split(), "wh"
)
_PREPOSITION_GROUPS: Final = by_word(
    {
        "place": "in at on under inside within near behind beside outside between among above below",
        "goal": "to into onto toward towards",
        "source": "from out off away",
        "path": "through across along around over down up past via",
        "topic": "about of regarding concerning",
    }
)


@cache
def _classes(kind: str) -> dict[str, tuple[str, ...]]:
    """From a word to the names of its lists."""
    classes: dict[str, list[str]] = {}
    for name in LIST_NAMES:
        if name.startswith(f"{kind}: "):
            for word in listed(name):
                classes.setdefault(word, []).append(name.partition(" ")[2].replace(" ", "-"))
    return {word: tuple(names) for word, names in classes.items()}


@cache
def selections() -> dict[str, str]:
    """From `depend on` to how it is listed: by itself, or with a class."""
    found: dict[str, str] = {}
    for name in LIST_NAMES:
        if name.startswith("selects: "):
            prepositions = name.split()[1:]
            kind = prepositions[0] + "-class" if len(prepositions) > 1 else "class"
            found |= {f"{verb} {preposition}": kind for verb in listed(name) for preposition in prepositions}
    return found | dict.fromkeys(listed("selected prepositions"), "pair")


@dataclass(slots=True)
class Phrase:
    node: Tree
    cat: str
    opener: str  # The preposition, complementizer, verb form, adverb or determiner.
    noun: str  # The lemma of the content word.
    kinds: tuple[str, ...]  # Its classes, or its tag.
    inner: str  # What follows the opener.
    shape: str  # The tags of the content's first word and of its head.
    name: str  # As a neighbour: PP:to, NP.
    position: int = 0  # The phrases between it and the verb.
    separator: str | None = None  # The comma or conjunction before it.
    judgement: Judgement | None = None  # The model's, if it was asked.


def describe(node: Tree) -> Phrase:
    cat = node.cat.removeprefix("WH")
    content, inner = node, _NONE
    if cat == "PP":
        opener, content = preposition_of(node)
        first = first_word(content)
        inner = first.low if content.cat == "NP" else f"{content.cat}{first_verb_tag(content) or ''}"
    else:
        first = first_word(node)
        opener = first.low
    if cat in ("S", "VP"):
        overt = [each.cat for each in node.children[:NEAR] if each.start < each.end and each.children]
        opener, inner = first_verb_tag(node) or "small", "+".join(overt[:2])
        if cat == "S" and len(overt) > 1 and overt[0] == "NP":
            opener += "+NP"
    elif cat == "SBAR":
        while not (body := child(content, "S")) and (below := child(content, "SBAR")):
            content = below
        opener = "0" if body and body.start == node.start else opener
        if body and first_verb_tag(body) == "TO":
            inner = "TO"
        elif child(body, "NP"):
            inner = "finite"
        else:
            inner = "no-subject"
    word = head_word(content)
    noun, kinds = _content_word(word.word, word.cat)
    if cat in ("ADVP", "ADJP"):
        opener, inner = noun, "+".join([each.cat for each in node.children[:NEXT_FEW]])
    name = f"{cat}:{opener}" if cat in ("PP", "S", "SBAR", "PRT") else cat
    return Phrase(node, cat, opener, noun, kinds, inner, f"{first.cat}-{word.cat}", name)


@lru_cache(1 << 15)
def _content_word(word: str, tag: str) -> tuple[str, tuple[str, ...]]:
    if tag == "CD":
        return "<number>", ("time",) if len(word) == 4 and word.startswith(("18", "19", "20")) else (tag,)
    noun = lemma(word, tag).lower()
    return noun, _classes("noun").get(noun) or ("ly" if noun.endswith("ly") else tag,)


def preposition_of(phrase: Tree) -> tuple[str, Tree]:
    """The words that open a PP, as in `because_of`, and the phrase that follows them."""
    kids = phrase.children
    if len(kids) == 2 and kids[0].cat in ("IN", "TO") and kids[1].cat == "NP" and kids[1].start < kids[1].end:
        return kids[0].low, kids[1]
    words: list[str] = []
    while True:
        words += [
            each.low for each in phrase.children[:NEXT_FEW] if each.word and each.cat not in ("RB", ",", "``", "CC")
        ]
        inner = child(phrase, "PP")
        if inner is None or len(words) > 1:
            break
        phrase = inner
    objects = [each for each in phrase.children[:NEAR] if each.children and each.start < each.end]
    after = [each for each in objects if each.start > phrase.start]
    return "_".join(words[:2]) or _NONE, (after or objects or [phrase])[0]


class Context:
    """A verb with the overt phrases after it."""

    __slots__ = ("annotation", "classes", "has_predicate", "lemma", "name", "phrases", "verb")

    def __init__(self, verb: Predicator, annotation: Annotation = Annotation.BARE) -> None:
        self.verb, self.annotation = verb, annotation
        self.name = self.lemma = usual_name(verb.lemma)  # The lemma is with its particle.
        self.classes = _classes("verb").get(self.name, _OTHER)
        self.has_predicate = annotation.has_all_tags  # Then one that is not tagged is none.
        self.phrases: list[Phrase] = []
        separator = None
        for node in verb.siblings[: 2 * NEAR]:
            if "PRD" in node.label.tags or (
                node.start == node.end and verb.lemma == "be" and node.cat in ("NP", "ADJP")
            ):
                self.has_predicate = True
            if node.start == node.end:
                continue
            if node.children and is_dependent(node) and "SBJ" not in node.label.tags:
                phrase = describe(node)
                phrase.position = len(self.phrases)
                phrase.separator = separator or (None if node.parent is verb.phrase else "shared")
                self.phrases.append(phrase)
                if phrase.cat == "PRT" and self.lemma == self.name:
                    self.lemma = f"{self.name}_{phrase.opener}"
            separator = _SEPARATORS.get(node.cat)

    def has_object(self, phrase: Phrase) -> bool:
        """Before this phrase."""
        return self.verb.passive or any(each.cat == "NP" for each in self.phrases[: phrase.position])

    def features(self, phrase: Phrase, with_tags: bool) -> list[Feature]:
        earlier = [each for each in self.phrases[: phrase.position] if each.cat != "PRT"]
        preceding_object = next((each for each in earlier if each.cat == "NP"), None)
        if self.verb.passive:
            voice = "passive"
        elif preceding_object:
            voice = "object"
        else:
            voice = "active"
        place = (voice, str(min(len(earlier), 2)))
        # Which determiner or pronoun opens a noun phrase matters only beside its head.
        it = f"{phrase.cat}:{phrase.opener}" if phrase.cat != "NP" else phrase.cat
        found = self._of_phrase(phrase, it, place, earlier[-1].name if earlier else "verb")
        found += self._with_verb(phrase, it, place, earlier[-1].cat if earlier else "verb")
        if phrase.cat == "PP":
            found += self._of_preposition(phrase, it, place)
        if self.lemma == self.name and (follower := _follower(phrase)):
            found += _of_habit(
                self.name,
                follower,
                voice != "active",
                cat=phrase.cat,
                is_next=phrase.position < 1 + (voice == "object"),
            )
        if preceding_object:
            found += [("object", it, preceding_object.noun)]
            found += [("object-class", it, kind) for kind in preceding_object.kinds]
        if self.annotation.is_guessed and phrase.cat not in ("PP", "ADVP"):
            # spaCy's relation is one more piece of evidence.
            guess = (phrase.cat, "adjunct" if phrase.node.label.tags else "complement")
            return [*found, ("relation", *guess), ("relation+phrase", *guess, it), ("relation+place", *guess, *place)]
        return found + self._of_tags(phrase, place) if with_tags else found

    def _of_phrase(self, phrase: Phrase, it: str, place: tuple[str, str], before: str) -> list[Feature]:
        cat, following = phrase.cat, self.phrases[phrase.position + 1 : phrase.position + 2]
        length = min(phrase.node.end - phrase.node.start, 12) // 3
        found: list[Feature] = [("length", cat, str(length)), ("inside", it, phrase.inner)]
        names = [cat] if cat == it else [cat, it]
        for each in names:
            found += [
                ("phrase", each),
                ("place", each, *place),
                ("before", each, before),
                ("after", each, following[0].name if following else "end"),
                ("comma", each, phrase.separator or _NONE),
                ("head", each, phrase.noun),
                ("verb", each, self.lemma),
                *[("head-class", each, kind) for kind in phrase.kinds],
            ]
            if cat in ("PP", "NP"):
                found.append(("shape", each, phrase.shape))
        if cat == "NP":
            found += [("opener", phrase.opener), *[("opener", phrase.opener, kind) for kind in phrase.kinds]]
        return found

    def _with_verb(self, phrase: Phrase, it: str, place: tuple[str, str], before: str) -> list[Feature]:
        cat, verb = phrase.cat, self.lemma
        found: list[Feature] = [
            ("verb+place", cat, verb, *place),
            ("verb+voice", it, verb, place[0]),
            ("verb+before", cat, verb, before),
            *[("verb+head-class", cat, verb, kind) for kind in phrase.kinds],
        ]
        for name in self.classes:
            found += [("verb-class", it, name), ("verb-class+place", cat, name, *place)]
            found += [("classes", cat, name, kind) for kind in phrase.kinds]
            if cat in ("S", "SBAR"):
                found += [("verb-class+place", it, name, *place)]
                found += [("verb-class+comma", cat, name, phrase.separator or _NONE)]
        return found

    def _of_preposition(self, phrase: Phrase, it: str, place: tuple[str, str]) -> list[Feature]:
        verb = self.name
        how, group = _selection(verb, phrase.opener)
        is_listed = "no" if how == "no" else "yes"
        found: list[Feature] = [
            ("ending", it, phrase.noun[-3:]),
            ("listed", is_listed),
            ("listed", how, "how"),
            ("listed+place", is_listed, *place),
            ("listed+phrase", is_listed, it),
            ("verb+group", verb, group),
            ("verb+group", verb, group, str(place[0] == "object")),
        ]
        roles, families = _further_roles(self.lemma if rolesets_of(self.lemma) else verb)
        found += [("roleset", it, role) for role in roles]
        found += [("roleset+group", group, role, place[0]) for role in roles]
        found += [("roleset-class", it, family) for family in families]
        for kind in phrase.kinds:
            found += [("listed+head-class", is_listed, kind), ("verb+group+head-class", verb, group, kind)]
            found += [("verb-class+group", name, group, kind) for name in self.classes]
        return found

    def _of_tags(self, phrase: Phrase, place: tuple[str, str]) -> list[Feature]:
        tags = phrase.node.label.tags
        sequence = "-".join([phrase.cat, *tags])
        found: list[Feature] = [("tags", sequence), ("tags+phrase", sequence, phrase.opener)]
        found += [("tags+place", sequence, *place), *[("tag", tag) for tag in tags]]
        if phrase.cat == "PP":
            is_listed = "no" if _selection(self.name, phrase.opener)[0] == "no" else "yes"
            found.append(("tags+listed", "-".join(tags), is_listed))
        return found


@lru_cache(1 << 14)
def _selection(verb: str, opener: str) -> tuple[str, str]:
    """How the verb is listed with this preposition, and the preposition's group."""
    preposition = opener.partition("_")[0].replace("upon", "on")
    return selections().get(f"{verb} {preposition}", "no"), _PREPOSITION_GROUPS.get(preposition, preposition)


def _follower(phrase: Phrase) -> str | None:
    """The phrase's name in the table of habits. A noun phrase has none, as no verb's habit may cost it an object."""
    if phrase.cat == "PP":
        return phrase.opener.partition("_")[0].replace("upon", "on")
    if phrase.cat == "SBAR":
        return _CLAUSES_IN_HABITS.get(phrase.opener)
    if phrase.name in ("S:TO", "S:VBG"):
        return phrase.opener
    return "ADJP" if phrase.cat == "ADJP" else None


@lru_cache(1 << 15)
def _of_habit(verb: str, follower: str, after_object: bool, cat: str, is_next: bool) -> list[Feature]:
    """How often the verb has such a phrase, and how much more often than other verbs, each in steps that add up."""
    own, usual = share(verb, follower, after_object), share(ALL_VERBS, follower, after_object)
    if not own or not usual:
        return []
    kind = cat if cat == "PP" else follower
    steps = [f"over-1-in-{2**n}" for n in range(1, 7) if own > 2**-n]
    steps += [f"over-{2**n}-times" for n in range(-2, 5) if log2(own / usual) > n]
    found: list[Feature] = [("habit", kind, step) for step in ["seen", *steps]]
    return found + [("habit+place", kind, step, str(after_object), str(is_next)) for step in ["seen", *steps]]


def could_be_two_objects(first: Phrase, second: Phrase) -> bool:
    """Whether the second cannot go on with the first, as a compound or a name would: the dog *a* bone; dogs bones."""
    opener, _, head = second.shape.partition("-")
    if head not in ("NN", "NNS") or first.shape.endswith("CD"):
        return False
    return opener in ("DT", "CD", "PRP$") or first.shape.endswith(("NNS", "NNP")) or is_person(first.node)


@lru_cache(1 << 13)
def _further_roles(verb: str) -> tuple[list[str], list[str]]:
    """The kinds of role that PropBank gives it beyond ARG0 and ARG1, and the VerbNet families of its first senses."""
    senses = rolesets_of(verb)
    if not senses:
        return [], []
    kinds = {role[1:] for sense in senses for role in sense.roles if role[0] not in "01"}
    kinds |= {f"first-{role[1:]}" for role in senses[0].roles if role[0] not in "01"}
    families = {name.partition(".")[0] for sense in senses[:2] for name in sense.classes}
    return sorted(kinds) or ["none"], sorted(families)
