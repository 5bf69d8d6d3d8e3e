"""How a rule of restoring is declared, and how the rules for a node are found."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from enum import IntEnum, auto
from functools import lru_cache, partial
from typing import Any


class Stage(IntEnum):
    """In the order that they run, each with what its rules take. A rule that does not apply returns None."""

    HABIT = auto()  # A phrase, which some treebank brackets in a way of its own. Returns the node that it changed.
    WORD = auto()  # A token. Returns it, if it gave it a verb phrase.
    MEND = auto()  # A phrase. Returns the node that it changed.
    COMPLEMENT = auto()  # The same for a VP, its verb's lemma and the phrase next to that. They are on the last.
    SUBJECT = auto()  # A clause. Returns the child that it tagged.
    TAG = auto()  # A verb's context, and one phrase in it. Returns the tags that this phrase is to have.
    TRACE = auto()  # The editor and a verb, in a tree that came with traces. Returns the gap, as do all below.
    EXTRACTION = auto()  # The editor, and a phrase that may hold a displaced one.
    GAP = auto()  # The editor, a displaced phrase, and a verb that may lack it.
    FRONTING = auto()  # The editor, a verb, and what stands before its subject.
    OMISSION = auto()  # The editor and a verb. These rules are on lemmas.
    UNDERSTOOD = auto()  # The editor, and a clause (S) or a verb (active, passive).
    DEFINITION = auto()  # The editor and a verb, by its lemma. Returns the phrase that it made an argument.


# A parser's or a partial treebank's trees, spaCy's labels, UD's, and a treebank with all its tags.
KINDS = "trees spacy ud treebank"
# Where a rule runs unless it says otherwise. Most mending is for brackets, which the builder gets right.
_SOURCES = dict.fromkeys([Stage.HABIT, Stage.WORD, Stage.MEND, Stage.COMPLEMENT], "trees")
_SOURCES[Stage.SUBJECT] = "trees treebank"


@dataclass(frozen=True, slots=True, eq=False)
class Rule:
    apply: Callable[..., Any]
    stage: Stage
    on: frozenset[str]
    having: frozenset[str]
    lacking: frozenset[str]
    only: frozenset[str]
    example: str
    gives: str

    @property
    def name(self) -> str:
        return self.apply.__name__

    def without(self, *cats: str) -> "Rule":
        return replace(self, on=frozenset(label for label in self.on if label.partition("-")[0] not in cats))

    def __str__(self) -> str:
        return f"{'mended' if self.stage < Stage.SUBJECT else 'restored'}: {self.name.replace('_', ' ')}"


def rule(
    stage: Stage, *, on: str = "*", having: str = "", lacking: str = "", only: str = "", example: str, gives: str
) -> Callable[[Any], Rule]:
    """It is for the labels `on` (`PP-*` is any with a tag), if one child is of `having` and none of `lacking`.

    `only` names the kinds of source on which it is right more often than the source; see `_SOURCES`.

    Mending `example`, or for a later stage restoring it, yields a tree that holds `gives`; without the rule it does
    not. Both write `(NN owl)` as `owl/NN`, and an empty element without its tag.
    """
    labels, wanted, unwanted = (frozenset(names.split()) for names in (on, having, lacking))
    sources = frozenset((only or _SOURCES.get(stage, KINDS)).split())
    return lambda function: Rule(function, stage, labels, wanted, unwanted, sources, example, gives)


class Rulebook:
    """`at[stage](label, children)` gives the rules that fit, in order. It is worked out once for each production."""

    def __init__(self, rules: Iterable[Rule]) -> None:
        self.rules = tuple(rules)
        self.labels = {stage: {on for each in self.rules if each.stage is stage for on in each.on} for stage in Stage}
        self.at = {stage: lru_cache(1 << 13)(partial(self._fitting, stage)) for stage in Stage}

    def _fitting(self, stage: Stage, label: str, children: tuple[str, ...] | None = None) -> list[Rule]:
        if children is not None:
            rules = [each for each in self.at[stage](label) if each.lacking.isdisjoint(children)]
            return [each for each in rules if not each.having or not each.having.isdisjoint(children)]
        names = {label, "*", f"{label.partition('-')[0]}-*" if "-" in label else label}
        return [each for each in self.rules if each.stage is stage and not each.on.isdisjoint(names)]
