"""The stages of restoring. Most mending is for a parser's brackets, since the builder of trees gets those right."""

from collections.abc import Callable
from typing import Final, NamedTuple

from ptb_args.analyse.restore.context import Context, Phrase
from ptb_args.analyse.restore.editing import Editor
from ptb_args.core.english.phrases import Verb
from ptb_args.core.rules import AnyRule, StageOf
from ptb_args.core.treebank.tree import Sentence, Tree


class GapSite(NamedTuple):
    """A displaced phrase, and a verb that may lack it."""

    filler: Tree
    verb: Verb
    above: Verb | None  # The verb whose complement this one's clause is.
    need: float  # How transitive a verb must be to take the gap as its object.


class Stage:
    """The stages in the order that they run, each with what its rules take. One that does not apply returns None."""

    # A phrase, which some treebank brackets in a way of its own. The rule returns the node that it changed.
    HABIT: Final[StageOf[Callable[[Tree], Tree | None]]] = StageOf("trees")
    # A token. The rule returns it, if it gave it a verb phrase.
    WORD: Final[StageOf[Callable[[Tree, Sentence], Tree | None]]] = StageOf("trees")
    # A phrase. The rule returns the node that it changed.
    MEND: Final[StageOf[Callable[[Tree], Tree | None]]] = StageOf("trees")
    # A VP, its verb's lemma and the phrase after the verb, which `on` is about. The rule returns the changed node.
    COMPLEMENT: Final[StageOf[Callable[[Tree, str, Tree], Tree | None]]] = StageOf("trees")
    # A clause. The rule returns the child that it tagged.
    SUBJECT: Final[StageOf[Callable[[Tree], Tree | None]]] = StageOf("trees treebank")
    # A verb's context, and one phrase in it. The rule returns the tags that this phrase is to have.
    TAG: Final[StageOf[Callable[[Context, Phrase], tuple[str, ...] | None]]] = StageOf()
    # A verb, in a tree that came with traces. This rule and those below return the gap.
    TRACE: Final[StageOf[Callable[[Editor, Verb], Tree | None]]] = StageOf()
    # A phrase that may hold a displaced one.
    EXTRACTION: Final[StageOf[Callable[[Editor, Tree], Tree | None]]] = StageOf()
    # A displaced phrase, and a verb that may lack it.
    GAP: Final[StageOf[Callable[[Editor, GapSite], Tree | None]]] = StageOf()
    # A verb, and what stands before its subject.
    FRONTING: Final[StageOf[Callable[[Editor, Verb, list[Tree]], Tree | None]]] = StageOf()
    # A verb that may have left something out. `on` lists lemmas.
    OMISSION: Final[StageOf[Callable[[Editor, Verb], Tree | None]]] = StageOf()
    # A clause, whose subject may be understood.
    UNDERSTOOD: Final[StageOf[Callable[[Editor, Tree], Tree | None]]] = StageOf()
    # A verb. `on` is `active` or `passive`.
    VOICE: Final[StageOf[Callable[[Editor, Verb], Tree | None]]] = StageOf()
    # A verb, by its lemma. The rule returns the phrase whose status it changed.
    DEFINITION: Final[StageOf[Callable[[Editor, Verb], Tree | None]]] = StageOf()


_MENDING: Final[tuple[object, ...]] = (Stage.HABIT, Stage.WORD, Stage.MEND, Stage.COMPLEMENT)


def reason_of(rule: AnyRule) -> str:
    """Returns what `--explain` says of a node that this rule has changed."""
    return f"{'mended' if rule.stage in _MENDING else 'restored'}: {rule.name.replace('_', ' ')}"
