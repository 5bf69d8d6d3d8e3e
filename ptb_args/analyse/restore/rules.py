"""How a rule of restoring is declared, and how the rules for a node are found.

A rule is a named function in one of the stages below. Its decorator says which nodes it is tried on, and gives an
example that a test runs. order.py lists all rules in the order in which they are tried.
"""

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any, Final, Generic, NamedTuple, TypeVar

from ptb_args.core.treebank.tree import Sentence, Tree

if TYPE_CHECKING:
    from ptb_args.analyse.restore.context import Context, Phrase
    from ptb_args.analyse.restore.editing import Editor
    from ptb_args.analyse.restore.gaps import Site
    from ptb_args.core.english.predicate import Verb

_MOST_REMEMBERED: Final = 1 << 13  # Labels or productions, for each stage.
Apply = TypeVar("Apply")  # The type of a rule's function.


class StageOf(Generic[Apply]):
    """A stage whose rules are functions of this type. A stage that is made earlier runs earlier."""

    def __init__(self) -> None:
        self.order = len(_STAGES)
        _STAGES.append(self)


_STAGES: Final[list[StageOf[Any]]] = []


class Stage:
    """In the order that they run, each with what its rules take. A rule that does not apply returns None."""

    # A phrase, which some treebank brackets in a way of its own. The rule returns the node that it changed.
    HABIT: "Final[StageOf[Callable[[Tree], Tree | None]]]" = StageOf()
    # A token. The rule returns it, if it gave it a verb phrase.
    WORD: "Final[StageOf[Callable[[Tree, Sentence], Tree | None]]]" = StageOf()
    # A phrase. The rule returns the node that it changed.
    MEND: "Final[StageOf[Callable[[Tree], Tree | None]]]" = StageOf()
    # A VP, its verb's lemma and the phrase after the verb, which `on` is about. The rule returns the changed node.
    COMPLEMENT: "Final[StageOf[Callable[[Tree, str, Tree], Tree | None]]]" = StageOf()
    # A clause. The rule returns the child that it tagged.
    SUBJECT: "Final[StageOf[Callable[[Tree], Tree | None]]]" = StageOf()
    # A verb's context, and one phrase in it. The rule returns the tags that this phrase is to have.
    TAG: "Final[StageOf[Callable[[Context, Phrase], tuple[str, ...] | None]]]" = StageOf()
    # A verb, in a tree that came with traces. This rule and those below return the gap.
    TRACE: "Final[StageOf[Callable[[Editor, Verb], Tree | None]]]" = StageOf()
    # A phrase that may hold a displaced one.
    EXTRACTION: "Final[StageOf[Callable[[Editor, Tree], Tree | None]]]" = StageOf()
    # A displaced phrase, and a verb that may lack it.
    GAP: "Final[StageOf[Callable[[Editor, Site], Tree | None]]]" = StageOf()
    # A verb, and what stands before its subject.
    FRONTING: "Final[StageOf[Callable[[Editor, Verb, list[Tree]], Tree | None]]]" = StageOf()
    # A verb that may have left something out. `on` lists lemmas.
    OMISSION: "Final[StageOf[Callable[[Editor, Verb], Tree | None]]]" = StageOf()
    # A clause, whose subject may be understood.
    UNDERSTOOD: "Final[StageOf[Callable[[Editor, Tree], Tree | None]]]" = StageOf()
    # A verb. `on` is `active` or `passive`.
    VOICE: "Final[StageOf[Callable[[Editor, Verb], Tree | None]]]" = StageOf()
    # A verb, by its lemma. The rule returns the phrase whose status it changed.
    DEFINITION: "Final[StageOf[Callable[[Editor, Verb], Tree | None]]]" = StageOf()


# A parser's or a partial treebank's trees, spaCy's labels, those of its transformer, UD's, and a full treebank.
KINDS = "trees spacy trf ud treebank"
# Where a rule runs unless it says otherwise. Most mending is for brackets, which the builder gets right.
_SOURCES: dict[StageOf[Any], str] = dict.fromkeys([Stage.HABIT, Stage.WORD, Stage.MEND, Stage.COMPLEMENT], "trees")
_SOURCES[Stage.SUBJECT] = "trees treebank"


class Reach(NamedTuple):
    """Where a rule is tried. `rule` explains the fields."""

    on: frozenset[str]
    having: frozenset[str]
    lacking: frozenset[str]
    only: frozenset[str]


class Rule(Generic[Apply]):
    def __init__(self, apply: Apply, name: str, stage: StageOf[Apply], reach: Reach, example: str, gives: str) -> None:
        self.apply = apply
        self.name = name
        self.stage = stage
        self.reach = reach
        self.example = example
        self.gives = gives

    def without(self, *cats: str) -> "Rule[Apply]":
        """The same rule, but not for phrases of these categories."""
        labels = frozenset([label for label in self.reach.on if label.partition("-")[0] not in cats])
        return Rule(self.apply, self.name, self.stage, self.reach._replace(on=labels), self.example, self.gives)

    def __str__(self) -> str:
        return f"{'mended' if self.stage.order < Stage.SUBJECT.order else 'restored'}: {self.name.replace('_', ' ')}"


def rule(
    stage: StageOf[Apply],
    *,
    on: str = "*",
    having: str = "",
    lacking: str = "",
    only: str = "",
    example: str,
    gives: str,
) -> Callable[[Apply], Rule[Apply]]:
    """It is for the labels `on` (`PP-*` is any with a tag), if one child is of `having` and none of `lacking`.

    `only` names the kinds of source on which it is right more often than the source; see `_SOURCES`.

    Mending `example`, or for a later stage restoring it, yields a tree that holds `gives`; without the rule it does
    not. Both write `(NN owl)` as `owl/NN`, and an empty element without its tag.
    """
    sources = only or _SOURCES.get(stage, KINDS)
    reach = Reach(*[frozenset(names.split()) for names in (on, having, lacking, sources)])

    def declare(function: Apply) -> Rule[Apply]:
        return Rule(function, getattr(function, "__name__", ""), stage, reach, example, gives)

    return declare


AnyRule = Rule[Any]


class StageRules(Generic[Apply]):
    """The rules of one stage. Which of them fit a node is worked out once for each label and each production."""

    def __init__(self, rules: list[Rule[Apply]]) -> None:
        self._rules = rules
        self.labels = {label for each in rules for label in each.reach.on}
        self._by_label: dict[str, list[Rule[Apply]]] = {}
        self._by_production: dict[str, list[Rule[Apply]]] = {}

    def for_label(self, label: str) -> list[Rule[Apply]]:
        found = self._by_label.get(label)
        if found is None:
            category, has_tag, _ = label.partition("-")
            names = {label, "*", f"{category}-*" if has_tag else label}
            found = [each for each in self._rules if not each.reach.on.isdisjoint(names)]
            _remember(self._by_label, label, found)
        return found

    def for_phrase(self, label: str, phrase: Tree) -> list[Rule[Apply]]:
        """Those for the label that also fit the phrase's children."""
        production = label + " " + " ".join([kid.cat for kid in phrase.children])
        found = self._by_production.get(production)
        if found is None:
            cats = {kid.cat for kid in phrase.children}
            found = [each for each in self.for_label(label) if each.reach.lacking.isdisjoint(cats)]
            found = [each for each in found if not each.reach.having or not each.reach.having.isdisjoint(cats)]
            _remember(self._by_production, production, found)
        return found


def _remember(memory: dict[str, list[Rule[Apply]]], key: str, rules: list[Rule[Apply]]) -> None:
    if len(memory) >= _MOST_REMEMBERED:
        memory.clear()
    memory[key] = rules


class Rulebook:
    """Some rules in their order, sorted into their stages."""

    def __init__(self, rules: Iterable[AnyRule]) -> None:
        self.rules = tuple(rules)
        self._stages = [StageRules([each for each in self.rules if each.stage is stage]) for stage in _STAGES]

    def at(self, stage: StageOf[Apply]) -> StageRules[Apply]:
        return self._stages[stage.order]
