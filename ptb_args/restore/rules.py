"""How a rule of restoring is declared, and how the rules for a node are found."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from functools import lru_cache, partial, total_ordering
from itertools import count
from typing import TYPE_CHECKING, Any, Generic, Protocol, TypeVar

if TYPE_CHECKING:
    from ptb_args.english.predicate import Verb
    from ptb_args.restore.context import Context, Phrase
    from ptb_args.restore.editing import Editor
    from ptb_args.restore.gaps import Site
    from ptb_args.treebank.tree import Sentence, Tree

Apply = TypeVar("Apply")  # The type of a rule's function.


@total_ordering
@dataclass(frozen=True, slots=True, eq=False)
class StageOf(Generic[Apply]):
    """A stage whose rules are functions of this type. A stage that is made earlier runs earlier."""

    order: int = field(default_factory=count().__next__)

    def __lt__(self, other: "StageOf[Any]") -> bool:
        return self.order < other.order


class Stage:
    """In the order that they run, each with what its rules take. A rule that does not apply returns None."""

    # A phrase, which some treebank brackets in a way of its own. The rule returns the node that it changed.
    HABIT: "StageOf[Callable[[Tree], Tree | None]]" = StageOf()
    # A token. The rule returns it, if it gave it a verb phrase.
    WORD: "StageOf[Callable[[Tree, Sentence], Tree | None]]" = StageOf()
    # A phrase. The rule returns the node that it changed.
    MEND: "StageOf[Callable[[Tree], Tree | None]]" = StageOf()
    # The same for a VP, its verb's lemma and the phrase next to that. These rules are on the last.
    COMPLEMENT: "StageOf[Callable[[Tree, str, Tree], Tree | None]]" = StageOf()
    # A clause. The rule returns the child that it tagged.
    SUBJECT: "StageOf[Callable[[Tree], Tree | None]]" = StageOf()
    # A verb's context, and one phrase in it. The rule returns the tags that this phrase is to have.
    TAG: "StageOf[Callable[[Context, Phrase], tuple[str, ...] | None]]" = StageOf()
    # A verb, in a tree that came with traces. This rule and those below return the gap.
    TRACE: "StageOf[Callable[[Editor, Verb], Tree | None]]" = StageOf()
    # A phrase that may hold a displaced one.
    EXTRACTION: "StageOf[Callable[[Editor, Tree], Tree | None]]" = StageOf()
    # A displaced phrase, and a verb that may lack it.
    GAP: "StageOf[Callable[[Editor, Site], Tree | None]]" = StageOf()
    # A verb, and what stands before its subject.
    FRONTING: "StageOf[Callable[[Editor, Verb, list[Tree]], Tree | None]]" = StageOf()
    # A verb. These rules are on lemmas.
    OMISSION: "StageOf[Callable[[Editor, Verb], Tree | None]]" = StageOf()
    # A clause, whose subject may be understood.
    UNDERSTOOD: "StageOf[Callable[[Editor, Tree], Tree | None]]" = StageOf()
    # A verb. These rules are on `active` or `passive`.
    VOICE: "StageOf[Callable[[Editor, Verb], Tree | None]]" = StageOf()
    # A verb, by its lemma. The rule returns the phrase whose status it changed.
    DEFINITION: "StageOf[Callable[[Editor, Verb], Tree | None]]" = StageOf()


_STAGES = [each for each in vars(Stage).values() if isinstance(each, StageOf)]


# A parser's or a partial treebank's trees, spaCy's labels, those of its transformer, UD's, and a full treebank.
KINDS = "trees spacy trf ud treebank"
# Where a rule runs unless it says otherwise. Most mending is for brackets, which the builder gets right.
_SOURCES: dict[StageOf[Any], str] = dict.fromkeys([Stage.HABIT, Stage.WORD, Stage.MEND, Stage.COMPLEMENT], "trees")
_SOURCES[Stage.SUBJECT] = "trees treebank"


@dataclass(frozen=True, slots=True, eq=False)
class Rule(Generic[Apply]):
    apply: Apply
    name: str
    stage: StageOf[Apply]
    on: frozenset[str]
    having: frozenset[str]
    lacking: frozenset[str]
    only: frozenset[str]
    example: str
    gives: str

    def without(self, *cats: str) -> "Rule[Apply]":
        return replace(self, on=frozenset(label for label in self.on if label.partition("-")[0] not in cats))

    def __str__(self) -> str:
        return f"{'mended' if self.stage < Stage.SUBJECT else 'restored'}: {self.name.replace('_', ' ')}"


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
    labels, wanted, unwanted = (frozenset(names.split()) for names in (on, having, lacking))
    sources = frozenset((only or _SOURCES.get(stage, KINDS)).split())

    def declare(function: Apply) -> Rule[Apply]:
        name = getattr(function, "__name__", "")
        return Rule(function, name, stage, labels, wanted, unwanted, sources, example, gives)

    return declare


AnyRule = Rule[Any]


class Finder(Protocol[Apply]):
    """The rules of one stage for a node's label and, if they are given, the categories of its children."""

    def __call__(self, label: str, children: tuple[str, ...] | None = None, /) -> list[Rule[Apply]]: ...


class Rulebook:
    """`at(stage)(label, children)` gives the rules that fit, in order. It is worked out once for each production."""

    def __init__(self, rules: Iterable[AnyRule]) -> None:
        self.rules = tuple(rules)
        self.labels = {stage: {on for each in self.rules if each.stage is stage for on in each.on} for stage in _STAGES}
        self._finders = {stage: lru_cache(1 << 13)(partial(self._fitting, stage)) for stage in _STAGES}

    def at(self, stage: StageOf[Apply]) -> Finder[Apply]:
        return self._finders[stage]

    def _fitting(self, stage: StageOf[Any], label: str, children: tuple[str, ...] | None = None) -> list[AnyRule]:
        if children is not None:
            rules = [each for each in self.at(stage)(label) if each.lacking.isdisjoint(children)]
            return [each for each in rules if not each.having or not each.having.isdisjoint(children)]
        names = {label, "*", f"{label.partition('-')[0]}-*" if "-" in label else label}
        return [each for each in self.rules if each.stage is stage and not each.on.isdisjoint(names)]
