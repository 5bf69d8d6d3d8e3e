"""Describes a phrase after a verb to the model. Only overt words count, so that traces make no difference."""

import itertools
from dataclasses import dataclass
from functools import cache

from ptb_args.english.lemmas import lemma
from ptb_args.english.verbs import Verb, first_verb_tag, is_dependent
from ptb_args.english.wordlists import word_lists
from ptb_args.restore.editing import NEAR, child
from ptb_args.treebank.heads import head_word
from ptb_args.treebank.tree import Tree

JUDGED = frozenset({"PP", "NP", "S", "SBAR", "ADVP", "ADJP", "UCP"})
_NONE = "-"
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
def _classes(kind: str) -> dict[str, list[str]]:
    """From a word to the names of its lists."""
    classes: dict[str, list[str]] = {}
    for name, words in word_lists().items():
        if name.startswith(f"{kind}: "):
            for word in words:
                classes.setdefault(word, []).append(name.partition(" ")[2].replace(" ", "-"))
    return classes


@cache
def _selections() -> dict[str, str]:
    """From `depend on` to how it is listed: by itself, or with a class."""
    found: dict[str, str] = {}
    for name, verbs in word_lists().items():
        if name.startswith("selects: "):
            prepositions = name.split()[1:]
            kind = prepositions[0] + "-class" if len(prepositions) > 1 else "class"
            found |= {f"{verb} {preposition}": kind for verb in verbs for preposition in prepositions}
    return found | dict.fromkeys(word_lists()["selected prepositions"], "pair")


@dataclass(frozen=True, slots=True)
class Phrase:
    node: Tree
    cat: str
    opener: str  # The preposition, complementizer, verb form, adverb or determiner.
    noun: str  # The lemma of the content word.
    kinds: list[str]  # Its classes, or its tag.
    inner: str  # What follows the opener.
    shape: str  # The tags of the content's first word and of its head.

    @property
    def name(self) -> str:
        return f"{self.cat}:{self.opener}" if self.cat in ("PP", "S", "SBAR", "PRT") else self.cat


def describe(node: Tree) -> Phrase:
    cat = node.cat.removeprefix("WH")
    content, opener, inner = node, _first_word(node).low, _NONE
    if cat == "PP":
        opener, content = _preposition(node)
        inner = _first_word(content).low if content.cat == "NP" else f"{content.cat}{first_verb_tag(content)}"
    elif cat == "S":
        overt = [each.cat for each in node.children[:NEAR] if each.start < each.end and each.children]
        opener, inner = first_verb_tag(node) or "small", "+".join(overt[:2])
    elif cat == "SBAR":
        while child(content, "SBAR") and not child(content, "S"):
            content = child(content, "SBAR") or content
        body = child(content, "S")
        opener = "0" if body and body.start == node.start else opener
        inner = "TO" if body and first_verb_tag(body) == "TO" else "finite"
    word = head_word(content)
    noun = "<number>" if word.cat == "CD" else lemma(word.word, word.cat).lower()
    if cat in ("ADVP", "ADJP"):
        opener, inner = noun, "+".join(each.cat for each in node.children[:3])
    is_year = word.cat == "CD" and len(word.word) == 4 and word.word[:2] in ("18", "19", "20")
    kinds = ["time"] if is_year else _classes("noun").get(noun) or ["ly" if noun.endswith("ly") else word.cat]
    return Phrase(node, cat, opener, noun, kinds, inner, f"{_first_word(content).cat}-{word.cat}")


def _first_word(node: Tree) -> Tree:
    while node.children:
        node = next((each for each in node.children if each.start < each.end), node.children[0])
    return node


def _preposition(phrase: Tree) -> tuple[str, Tree]:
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

    def __init__(self, verb: Verb) -> None:
        self.verb = verb
        overt = [node for node in verb.siblings[: 2 * NEAR] if node.start < node.end]
        self.after_comma = {b for a, b in itertools.pairwise(overt) if a.cat in (",", ":", "-LRB-")}
        self.phrases = [
            describe(node) for node in overt if is_dependent(node) and node.children and "SBJ" not in node.label.tags
        ]
        particle = next((each.opener for each in self.phrases if each.cat == "PRT"), None)
        self.lemma = f"{verb.lemma}_{particle}" if particle else verb.lemma
        self.classes = _classes("verb").get(verb.lemma, ["other"])

    def features(self, phrase: Phrase, position: int, tagged: bool) -> list[str]:
        """Each is `what it is = value`. `position` counts the phrases between it and the verb."""
        earlier = [each for each in self.phrases[:position] if each.cat != "PRT"]
        before = earlier[-1].name if earlier else "verb"
        after = self.phrases[position + 1].name if position + 1 < len(self.phrases) else "end"
        thing = next((each for each in earlier if each.cat == "NP"), None)
        voice = "passive" if self.verb.passive else "object" if thing else "active"
        slot = f"{voice},{min(len(earlier), 2)}"
        cat, verb = phrase.cat, self.lemma
        it = f"{cat}:{phrase.opener}"
        found = [
            f"phrase={cat}",
            f"phrase={it}",
            f"place={cat},{slot}",
            f"place={it},{slot}",
            f"before={cat},{before}",
            f"before={it},{before}",
            f"after={cat},{after}",
            f"after={it},{after}",
            f"comma={cat},{phrase.node in self.after_comma}",
            f"verb={cat},{verb}",
            f"verb={it},{verb}",
            f"verb+place={cat},{verb},{slot}",
            f"verb+voice={it},{verb},{voice}",
            f"verb+before={cat},{verb},{before.partition(':')[0]}",
            f"head={cat},{phrase.noun}",
            f"head={it},{phrase.noun}",
            f"inside={it},{phrase.inner}",
            f"length={cat},{min(phrase.node.end - phrase.node.start, 12) // 3}",
        ]
        found += [f"verb-class={it},{name}" for name in self.classes]
        found += [f"verb-class+place={cat},{name},{slot}" for name in self.classes]
        for kind in phrase.kinds:
            found += [f"head-class={cat},{kind}", f"head-class={it},{kind}", f"verb+head-class={cat},{verb},{kind}"]
            found += [f"classes={cat},{name},{kind}" for name in self.classes]
        if cat == "PP":
            preposition = phrase.opener.partition("_")[0].replace("upon", "on")
            how = _selections().get(f"{self.verb.lemma} {preposition}", "no")
            listed = "no" if how == "no" else "yes"
            found += [f"listed={listed}", f"listed={how},how", f"listed+place={listed},{slot}"]
            found += [f"listed+phrase={listed},{it}", *(f"listed+head-class={listed},{kind}" for kind in phrase.kinds)]
            group = _PREPOSITION_GROUPS.get(preposition, preposition)
            found += [f"verb+group={self.verb.lemma},{group}", f"verb+group={self.verb.lemma},{group},{bool(thing)}"]
            found += [f"verb+group+head-class={self.verb.lemma},{group},{kind}" for kind in phrase.kinds]
            found += [f"verb-class+group={name},{group},{kind}" for name in self.classes for kind in phrase.kinds]
            found += [f"shape={it},{phrase.shape}", f"shape={cat},{phrase.shape}", f"ending={it},{phrase.noun[-3:]}"]
            found += [f"object-class={it},{kind}" for kind in (thing.kinds if thing else ())]
            found += [f"tags+listed={'-'.join(phrase.node.label.tags)},{listed}"] * tagged
        if thing:
            found.append(f"object={it},{thing.noun}")
        if tagged:
            sequence = "-".join([cat, *phrase.node.label.tags])
            found += [f"tags={sequence}", f"tags+phrase={sequence},{phrase.opener}", f"tags+place={sequence},{slot}"]
            found += [f"tag={tag}" for tag in phrase.node.label.tags]
        return found
