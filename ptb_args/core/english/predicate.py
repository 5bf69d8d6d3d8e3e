"""A word that has a frame, with the places in the tree that the frame is read from."""

from dataclasses import dataclass

from ptb_args.core.english.phrases import is_dependent
from ptb_args.core.treebank.tree import Tree, unescape


@dataclass(slots=True, eq=False)
class Verb:
    token: Tree
    lemma: str
    phrase: Tree  # The VP, or the SQ of "Is it late?".
    top: Tree  # The highest VP of the chain of auxiliaries and conjuncts.
    auxiliary: Tree | None  # The nearest one.
    siblings: list[Tree]  # What follows it, with what coordinated VPs share; punctuation too.
    passive: bool = False
    pos: str = "verb"  # Nouns and adjectives with frames are held in the same way.
    holder: Tree | None = None  # A noun's possessor, or what an adjective is said of.
    prefix: tuple[Tree, ...] = ()  # The first two tokens of *co - wrote*.

    @property
    def form(self) -> str:
        return unescape("".join([each.word for each in (*self.prefix, self.token)]))

    @property
    def clause(self) -> Tree | None:
        return self.top.parent if self.top.cat in ("VP", "UCP") else self.top

    def dependents(self) -> list[Tree]:
        return [node for node in self.siblings if is_dependent(node)]
