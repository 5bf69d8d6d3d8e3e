"""The contexts that a row of a tag table can ask for."""

from collections.abc import Callable

from ptb_args.analyse.frames.coanchors import is_particle, prepositions
from ptb_args.core.english.phrases import first_verb_tag
from ptb_args.core.english.predicate import Verb
from ptb_args.core.limits import NEXT_FEW
from ptb_args.core.treebank.labels import PUNCTUATION
from ptb_args.core.treebank.tree import Tree

# The verb, the phrase's position among its siblings, and the phrase or the antecedent of its trace.
Condition = Callable[[Verb, int, Tree], bool]


def after_comma(verb: Verb, position: int, filler: Tree) -> bool:
    """They left , *with regret*."""
    return position > 0 and verb.siblings[position - 1].cat == ","


def after_predicative(verb: Verb, position: int, filler: Tree) -> bool:
    """It is small *by our standards*."""
    return position > 0 and "PRD" in verb.siblings[position - 1].label.tags


def before_object(verb: Verb, position: int, filler: Tree) -> bool:
    """She gave *the owl* a mouse."""
    for sibling in verb.siblings[position + 1 : position + 5]:
        label = sibling.label
        if label.sequence in ("NP", "NP-TTL") or (label.tags == ("NOM",) and verb.lemma != "be"):
            # An indexed phrase after its own trace has only been moved to the right.
            return filler is not sibling
        if sibling.cat == "CC" or (sibling.cat in PUNCTUATION and sibling.cat != "``"):
            break
    return False


def logical_subject(verb: Verb, position: int, filler: Tree) -> bool:
    """It was fed *by (NP-LGS Ann)*."""
    nodes = [filler, *filler.children[:NEXT_FEW]]
    if filler.children and filler.children[0].cat == "PP":
        nodes += filler.children[0].children[:NEXT_FEW]
    return any("LGS" in node.label.tags for node in nodes)


def nonfinite(verb: Verb, position: int, filler: Tree) -> bool:
    """She wants *to row*; she found *it unsafe*. A moved or coordinated clause is a quotation."""
    in_place = verb.siblings[position].start < verb.siblings[position].end
    tag = first_verb_tag(filler)
    small = not tag and any("PRD" in child.label.tags for child in filler.children)
    return in_place and "IMP" not in filler.label.tags and (small or tag in ("TO", "VB", "VBG", "VBN"))


_CONDITIONS: dict[str, Condition] = {
    "after-comma": after_comma,
    "after-predicative": after_predicative,
    "before-object": before_object,
    "logical-subject": logical_subject,
    "nonfinite": nonfinite,
    "particle": lambda verb, position, filler: is_particle(filler),
    "passive": lambda verb, position, filler: verb.passive,
}
CONDITION_NAMES = (*_CONDITIONS, "preposition=WORD")


def condition_named(name: str) -> Condition | None:
    key, _, word = name.partition("=")
    if key == "preposition" and word:
        wanted = [word.replace("_", " ").lower()]
        return lambda verb, position, filler: prepositions(filler)[:1] == wanted
    return _CONDITIONS.get(name)
