"""An occurrence as a plain record, from an analysis or from a store. Selection and printing see only this."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple, Protocol

from ptb_args.errors import Warn
from ptb_args.inputs.metadata import Conditions
from ptb_args.occurrences.clause import Clause
from ptb_args.occurrences.finding import Occurrence, Use
from ptb_args.occurrences.parts import PARTS, Description, argument_parts, describe, subject_part
from ptb_args.occurrences.variants import NAMED
from ptb_args.treebank.tree import Tree


class Facts(Protocol):
    use: Use
    id: str
    index: int
    form: str
    tag: str
    meta: Mapping[str, str]

    @property
    def subject(self) -> str: ...

    @property
    def is_counted(self) -> bool:
        """In an alternation."""

    def words(self) -> list[str]:
        """Of its sentence."""

    def fillers(self) -> list[tuple[str, str]]: ...

    def arguments(self) -> list[Description]:
        """One for each of PARTS."""

    def variant(self, alternation: str) -> str | None: ...

    def parts(self, alternation: str) -> list[Description]:
        """Those of its variant."""


class Analysed:
    """The facts of an occurrence in a tree, each worked out when it is asked for."""

    def __init__(self, found: Occurrence) -> None:
        sentence, verb = found.analysis.sentence, found.verb
        self.use, self.id, self.index, self.meta = found.use, sentence.id, found.index, sentence.meta
        self.form, self.tag = verb.form, verb.token.cat
        self._found = found
        self._described: dict[Tree | None, Description] = {}
        self._parts: dict[str, list[Tree | None]] = {}

    @cached_property
    def _clause(self) -> Clause:
        return Clause(self._found)

    @property
    def subject(self) -> str:
        return self._found.subject

    @property
    def is_counted(self) -> bool:
        return self.use.pos == "verb" and self._clause.is_counted

    def words(self) -> list[str]:
        return self._found.analysis.sentence.words()

    def fillers(self) -> list[tuple[str, str]]:
        return self._found.fillers()

    def arguments(self) -> list[Description]:
        return list(map(self._describe, [subject_part(self._found), *argument_parts(self._found, len(PARTS) - 1)]))

    def variant(self, alternation: str) -> str | None:
        decide = NAMED[alternation].variant
        if decide is None or (found := decide(self._clause)) is None:
            return None
        variant, *self._parts[alternation] = found
        return variant

    def parts(self, alternation: str) -> list[Description]:
        return list(map(self._describe, self._parts[alternation]))

    def _describe(self, node: Tree | None) -> Description:
        return self._described.get(node) or self._described.setdefault(node, describe(self._found, node))


class Counted(NamedTuple):
    """Occurrences that are alike. A store pools those of the words that were not asked for, under OTHER_WORDS."""

    use: Use
    times: int
    source: str  # The kind of annotation.
    is_whole: bool  # Whether all the verbs of their text were parsed.
    is_counted: bool = True
    variant: str | None = None


OTHER_WORDS = ""


class Options(NamedTuple):
    """Of the analysis that a store holds."""

    rules: str
    lexicalize: str
    pos: tuple[str, ...]
    bare: bool


class Scope(NamedTuple):
    """What a store is to read. Without `lemmas`, it is all words."""

    pos: tuple[str, ...] = ("verb",)
    by: str | None = None
    lemmas: frozenset[str] = frozenset()
    where: Conditions = {}  # noqa: RUF012 (a NamedTuple's default, which nothing changes)
    limit: int | None = None
    with_others: bool = True  # Whether statistics need the words beside the lemmas.


class Store:
    """Occurrences that were analysed before: an index, or the reference lexicon. It only filters and groups."""

    options: Options

    def check(self, scope: Scope, keys: Sequence[str | None], verbs: Sequence[str], warn: Warn) -> None:
        """Says what reading the corpus would say of these keys of metadata, and of the conditions."""
        raise NotImplementedError

    def size(self, scope: Scope) -> int:
        """In sentences."""
        raise NotImplementedError

    def uses(self, scope: Scope) -> Iterator[Counted]:
        """With those of OTHER_WORDS, if the scope asks for them."""
        raise NotImplementedError

    def variants(self, scope: Scope, alternation: str | None) -> Iterator[Counted]:
        """For a named alternation, their frames are left out."""
        raise NotImplementedError

    def lemmas(self, scope: Scope) -> Iterator[tuple[str, str]]:
        """Each with each of its particles."""
        raise NotImplementedError
