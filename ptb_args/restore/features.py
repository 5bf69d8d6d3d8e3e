"""Describes a phrase after a verb to the model. Only overt words count, so that traces make no difference."""

from dataclasses import dataclass
from functools import cache, lru_cache

from ptb_args.english.lemmas import lemma
from ptb_args.english.verbs import Verb, first_verb_tag, is_dependent
from ptb_args.english.wordlists import word_lists
from ptb_args.restore.editing import NEAR, child, first_word
from ptb_args.restore.model import Group
from ptb_args.treebank.heads import head_word
from ptb_args.treebank.tree import Tree

JUDGED = frozenset({"PP", "NP", "S", "SBAR", "ADVP", "ADJP", "UCP", "VP", "SQ", "SBARQ", "SINV", "FRAG"})
_NONE = "-"
_OTHER = ("other",)
_SEPARATORS = {",": "comma", ":": "colon", "-LRB-": "comma", "CC": "and", "CONJP": "and", "``": "quote"}
_SLOTS = {voice: [f"{voice},{count}" for count in range(3)] for voice in ("active", "passive", "object")}
_PREPOSITION_GROUPS = {
    preposition: group
    for group, prepositions in {
        "place": "in at on under inside within near behind beside outside between among above below",
        "goal": "to into onto toward towards",
        "source": "from out off away",
        "path": "through across along around over down up past via",
        "topic": "about of regarding concerning",
    }.items()
    for preposition in prepositions.split()
}


@cache
def _classes(kind: str) -> dict[str, tuple[str, ...]]:
    """From a word to the names of its lists."""
    classes: dict[str, list[str]] = {}
    for name, words in word_lists().items():
        if name.startswith(f"{kind}: "):
            for word in words:
                classes.setdefault(word, []).append(name.partition(" ")[2].replace(" ", "-"))
    return {word: tuple(names) for word, names in classes.items()}


@cache
def selections() -> dict[str, str]:
    """From `depend on` to how it is listed: by itself, or with a class."""
    found: dict[str, str] = {}
    for name, verbs in word_lists().items():
        if name.startswith("selects: "):
            prepositions = name.split()[1:]
            kind = prepositions[0] + "-class" if len(prepositions) > 1 else "class"
            found |= {f"{verb} {preposition}": kind for verb in verbs for preposition in prepositions}
    return found | dict.fromkeys(word_lists()["selected prepositions"], "pair")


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
    separator: str = _NONE  # The comma or conjunction before it.


def describe(node: Tree) -> Phrase:
    cat = node.cat.removeprefix("WH")
    content, inner = node, _NONE
    if cat == "PP":
        opener, content = _preposition(node)
        first = first_word(content)
        inner = first.low if content.cat == "NP" else f"{content.cat}{first_verb_tag(content)}"
    else:
        first = first_word(node)
        opener = first.low
    if cat in ("S", "VP"):
        overt = [each.cat for each in node.children[:NEAR] if each.start < each.end and each.children]
        opener, inner = first_verb_tag(node) or "small", "+".join(overt[:2])
        opener += "+NP" * (cat == "S" and overt[:1] == ["NP"] and len(overt) > 1)
    elif cat == "SBAR":
        while not (body := child(content, "S")) and (below := child(content, "SBAR")):
            content = below
        opener = "0" if body and body.start == node.start else opener
        inner = "TO" if body and first_verb_tag(body) == "TO" else "finite" if child(body, "NP") else "no-subject"
    word = head_word(content)
    noun, kinds = _content_word(word.word, word.cat)
    if cat in ("ADVP", "ADJP"):
        opener, inner = noun, "+".join([each.cat for each in node.children[:3]])
    name = f"{cat}:{opener}" if cat in ("PP", "S", "SBAR", "PRT") else cat
    return Phrase(node, cat, opener, noun, kinds, inner, f"{first.cat}-{word.cat}", name)


@lru_cache(1 << 15)
def _content_word(word: str, tag: str) -> tuple[str, tuple[str, ...]]:
    if tag == "CD":
        return "<number>", ("time",) if len(word) == 4 and word[:2] in ("18", "19", "20") else (tag,)
    noun = lemma(word, tag).lower()
    return noun, _classes("noun").get(noun) or ("ly" if noun.endswith("ly") else tag,)


def noun_classes(word: Tree) -> tuple[str, ...]:
    return _content_word(word.word, word.cat)[1]


def _preposition(phrase: Tree) -> tuple[str, Tree]:
    kids = phrase.children
    if len(kids) == 2 and kids[0].cat in ("IN", "TO") and kids[1].cat == "NP" and kids[1].start < kids[1].end:
        return kids[0].low, kids[1]
    words: list[str] = []
    while True:
        words += [each.low for each in phrase.children[:3] if each.word and each.cat not in ("RB", ",", "``", "CC")]
        inner = child(phrase, "PP")
        if inner is None or len(words) > 1:
            break
        phrase = inner
    objects = [each for each in phrase.children[:NEAR] if each.children and each.start < each.end]
    after = [each for each in objects if each.start > phrase.start]
    return "_".join(words[:2]) or _NONE, (after or objects or [phrase])[0]


class Context:
    """A verb with the overt phrases after it."""

    __slots__ = ("classes", "lemma", "phrases", "verb")

    def __init__(self, verb: Verb) -> None:
        self.verb = verb
        self.lemma = verb.lemma
        self.classes = _classes("verb").get(verb.lemma, _OTHER)
        self.phrases: list[Phrase] = []
        separator = _NONE
        for node in verb.siblings[: 2 * NEAR]:
            if node.start == node.end:
                continue
            if node.children and is_dependent(node) and "SBJ" not in node.label.tags:
                self.phrases.append(phrase := describe(node))
                phrase.separator = "shared" if separator == _NONE and node.parent is not verb.phrase else separator
                if phrase.cat == "PRT" and self.lemma == verb.lemma:
                    self.lemma = f"{verb.lemma}_{phrase.opener}"
            separator = _SEPARATORS.get(node.cat, _NONE)

    def features(self, phrase: Phrase, position: int, tagged: bool) -> list[Group]:
        """Each feature is `what it is = value`. `position` counts the phrases between it and the verb."""
        before, thing, count = "verb", None, 0
        for each in self.phrases[:position]:
            if each.cat != "PRT":
                before, count = each.name, count + 1
                thing = thing or (each if each.cat == "NP" else None)
        after = self.phrases[position + 1].name if position + 1 < len(self.phrases) else "end"
        voice = "passive" if self.verb.passive else "object" if thing else "active"
        slot, cat, base = _SLOTS[voice][min(count, 2)], phrase.cat, self.verb.lemma
        # Which determiner or pronoun opens a noun phrase matters only beside its head.
        it = f"{cat}:{phrase.opener}" if cat != "NP" else cat
        length = min(phrase.node.end - phrase.node.start, 12) // 3
        groups: list[Group] = [
            (_place, cat, it, slot, before),
            (_surroundings, cat, it, after, phrase.separator, length),
            (_with_verb, cat, it, self.lemma, base, slot, before.partition(":")[0], phrase.separator),
            (_head, cat, it, phrase.noun),
            (_inside, cat, it, phrase.opener, phrase.inner, phrase.shape, phrase.kinds),
            (_verb_and_head, cat, it, self.lemma, base, phrase.kinds),
        ]
        if thing:
            groups.append((_object, it, thing.noun, thing.kinds))
        if tagged:
            groups.append((_tags, cat, phrase.opener, base, phrase.node.label.tags, slot))
        return groups


def _place(cat: str, it: str, slot: str, before: str) -> list[str]:
    return [
        f"{name}={each}{value}"
        for each in dict.fromkeys((cat, it))
        for name, value in (("phrase", ""), ("place", f",{slot}"), ("before", f",{before}"))
    ]


def _surroundings(cat: str, it: str, after: str, separator: str, length: int) -> list[str]:
    found = [f"after={cat},{after}", f"after={it},{after}", f"comma={cat},{separator}", f"comma={it},{separator}"]
    return [*dict.fromkeys(found), f"length={cat},{length}"]


def _with_verb(cat: str, it: str, verb: str, base: str, slot: str, before: str, separator: str) -> list[str]:
    voice = slot.partition(",")[0]
    found = [*dict.fromkeys((f"verb={cat},{verb}", f"verb={it},{verb}")), f"verb+place={cat},{verb},{slot}"]
    found += [f"verb+voice={it},{verb},{voice}", f"verb+before={cat},{verb},{before}"]
    for name in _classes("verb").get(base, _OTHER):
        found += [f"verb-class={it},{name}", f"verb-class+place={cat},{name},{slot}"]
        if cat in ("S", "SBAR"):
            found += [f"verb-class+place={it},{name},{slot}", f"verb-class+comma={cat},{name},{separator}"]
    if cat == "PP":
        how, group = _selection(base, it)
        listed = "no" if how == "no" else "yes"
        found += [
            f"listed={listed}",
            f"listed={how},how",
            f"listed+place={listed},{slot}",
            f"listed+phrase={listed},{it}",
        ]
        found += [f"verb+group={base},{group}", f"verb+group={base},{group},{voice == 'object'}"]
    return found


def _head(cat: str, it: str, noun: str) -> list[str]:
    return [*dict.fromkeys((f"head={cat},{noun}", f"head={it},{noun}")), *[f"ending={it},{noun[-3:]}"] * (cat == "PP")]


def _inside(cat: str, it: str, opener: str, inner: str, shape: str, kinds: tuple[str, ...]) -> list[str]:
    found = [f"inside={it},{inner}", *(f"head-class={each},{kind}" for kind in kinds for each in (cat, it))]
    if cat == "NP":
        found += [f"opener={opener}", *(f"opener={opener},{kind}" for kind in kinds)]
    if cat in ("PP", "NP"):
        found += [f"shape={it},{shape}", f"shape={cat},{shape}"]
    return list(dict.fromkeys(found))


def _verb_and_head(cat: str, it: str, verb: str, base: str, kinds: tuple[str, ...]) -> list[str]:
    found, classes = [], _classes("verb").get(base, _OTHER)
    for kind in kinds:
        found += [f"verb+head-class={cat},{verb},{kind}", *(f"classes={cat},{name},{kind}" for name in classes)]
        if cat == "PP":
            how, group = _selection(base, it)
            found += [f"listed+head-class={'no' if how == 'no' else 'yes'},{kind}"]
            found += [f"verb+group+head-class={base},{group},{kind}"]
            found += [f"verb-class+group={name},{group},{kind}" for name in classes]
    return found


def _object(it: str, noun: str, kinds: tuple[str, ...]) -> list[str]:
    return [f"object={it},{noun}", *(f"object-class={it},{kind}" for kind in kinds)]


def _tags(cat: str, opener: str, verb: str, tags: tuple[str, ...], slot: str) -> list[str]:
    sequence = "-".join([cat, *tags])
    found = [f"tags={sequence}", f"tags+phrase={sequence},{opener}", f"tags+place={sequence},{slot}"]
    if cat == "PP":
        found.append(f"tags+listed={'-'.join(tags)},{'no' if _selection(verb, f'PP:{opener}')[0] == 'no' else 'yes'}")
    return found + [f"tag={tag}" for tag in tags]


def _selection(verb: str, phrase: str) -> tuple[str, str]:
    """How the verb is listed with this preposition, and the preposition's group."""
    preposition = phrase.removeprefix("PP:").partition("_")[0].replace("upon", "on")
    return selections().get(f"{verb} {preposition}", "no"), _PREPOSITION_GROUPS.get(preposition, preposition)
