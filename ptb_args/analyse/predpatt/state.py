"""What the stages work on. Words count from 1, and relations have their UD v1 names."""

from dataclasses import dataclass, field, replace
from enum import StrEnum
from typing import TypedDict

from ptb_args.core.dependencies import Dependencies, Edge

# PredPatt's options


class Flags(TypedDict, total=False):
    resolve_relcl: bool
    resolve_appos: bool
    resolve_amod: bool
    resolve_conj: bool
    resolve_poss: bool
    resolve_all: bool
    cut: bool
    simple: bool
    big_args: bool
    strip: bool
    borrow_relcl: bool
    use_traces: bool


@dataclass(frozen=True, slots=True)
class PredPattOptions:
    resolve_relcl: bool = False
    resolve_appos: bool = False
    resolve_amod: bool = False
    resolve_conj: bool = False
    resolve_poss: bool = False
    cut: bool = False
    simple: bool = False
    big_args: bool = False
    strip: bool = True
    borrow_relcl: bool = True
    use_traces: bool = False


# The closest to one predicate for each verb, and what Decomp uses.
ONE_PER_VERB: Flags = {"resolve_relcl": True, "cut": True}


def options_from(flags: Flags) -> PredPattOptions:
    if unknown := flags.keys() - Flags.__optional_keys__:
        raise TypeError(f"unknown option {min(unknown)!r}; the options are {', '.join(Flags.__annotations__)}")
    options = PredPattOptions(**{name: bool(value) for name, value in flags.items() if name != "resolve_all"})
    if flags.get("resolve_all"):
        return replace(
            options, resolve_relcl=True, resolve_appos=True, resolve_amod=True, resolve_conj=True, resolve_poss=True
        )
    return options


SUBJECTS = frozenset({"nsubj", "nsubjpass", "csubj", "csubjpass"})
OBJECTS = frozenset({"dobj", "iobj"})
NOMINAL_MODIFIERS = frozenset({"nmod", "nmod:npmod", "nmod:tmod", "obl"})
ADJECTIVE_LIKE = frozenset({"amod", "appos", "acl", "acl:relcl"})
CLAUSAL = frozenset({"ccomp", "csubj", "csubjpass"})
FROM_V2 = {"nsubj:pass": "nsubjpass", "csubj:pass": "csubjpass", "obj": "dobj", "aux:pass": "auxpass"}


class PredicateType(StrEnum):
    NORMAL = "normal"
    APPOS = "appos"
    AMOD = "amod"
    POSS = "poss"


@dataclass(slots=True, eq=False)
class Arg:
    root: int
    relation: str  # That of its root, unless a trace says otherwise.
    rules: list[str]
    words: list[int] = field(default_factory=list)
    lender: "Arg | None" = None
    from_trace: bool = False
    # What a borrower gets: the words before any stripping.
    unstripped: list[int] = field(default_factory=list)

    def lend(self, rule: str) -> "Arg":
        return Arg(
            self.root, self.relation, [*self.rules, rule], lender=self.lender or self, from_trace=self.from_trace
        )


@dataclass(slots=True, eq=False)
class Pred:
    root: int
    type: PredicateType
    rules: list[str]
    args: list[Arg] = field(default_factory=list)
    words: list[int] = field(default_factory=list)
    took_governor: bool = False
    # The tree says that no words stand for its subject, so there is none to guess.
    impersonal: bool = False

    def first(self, relations: frozenset[str]) -> Arg | None:
        for arg in self.args:
            if arg.relation in relations:
                return arg
        return None


class State:
    """Each list has an entry for the artificial root at 0."""

    def __init__(self, parse: Dependencies, options: PredPattOptions) -> None:
        self.options = options
        _, forms, _, tags, _, _, heads, relations, _ = zip(
            (0, "", "", "", "", "", 0, "", ""), *parse.words, strict=True
        )
        self.forms: tuple[str, ...] = forms
        self.tags: tuple[str, ...] = tags
        self.heads: tuple[int, ...] = heads
        self.relations: tuple[str, ...] = (
            tuple(map(FROM_V2.get, relations, relations)) if parse.scheme == "ud2" else relations
        )
        self.children: list[list[int]] = [[] for _ in heads]
        for word in range(1, len(heads)):
            self.children[heads[word]].append(word)
        self.understood: tuple[Edge, ...] = parse._understood or () if options.use_traces else ()
        # Each relative pronoun with its noun.
        self.pronouns = {word: noun for relation, noun, word in self.understood if relation == "ref"}
        # By root, in text order. Merged xcomps stay here, since later look-ups still count them.
        self.preds: dict[int, Pred] = {}
        self._negations: dict[int, list[int]] = {}

    def subtree(self, root: int) -> list[int]:
        words = [root]
        for word in words:
            words += self.children[word]
        return words

    def branch_towards(self, root: int, word: int) -> int:
        """The dependent of `root` under which a word lies, or 0."""
        while word and self.heads[word] != root:
            word = self.heads[word]
        return word

    def negations(self, word: int) -> list[int]:
        if word not in self._negations:
            self._negations[word] = [each for each in self.children[word] if self.relations[each] == "neg"]
        return self._negations[word]

    def pronouns_of(self, pred: Pred) -> set[int]:
        return {word for word in self.children[pred.root] if word in self.pronouns} if self.pronouns else set()

    def top(self, word: int) -> Pred | None:
        """The predicate above a chain of xcomps."""
        above = self.heads[word]
        while self.relations[above] == "xcomp" and above in self.preds:
            above = self.heads[above]
        return self.preds.get(above)
