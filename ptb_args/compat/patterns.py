"""PredPatt's objects, as views of what our engine finds."""

from dataclasses import asdict, dataclass, field, replace
from functools import cache
from typing import Any, Self

from ptb_args.analyse.deps.conversion import for_predpatt
from ptb_args.analyse.predpatt.pipeline import Extraction, run_predpatt
from ptb_args.analyse.predpatt.printing import format_instances, pattern, rule_names
from ptb_args.analyse.predpatt.state import CLAUSAL, FROM_V2, OBJECTS, SUBJECTS, Arg, Pred, PredPattOptions
from ptb_args.compat.parses import DepTriple, UDParse, dep_v1, dep_v2, dependencies_of, parse_of
from ptb_args.core.errors import InputError, check_choice, python_warning
from ptb_args.read.parsers.stanza import Parser
from ptb_args.read.sentences import AnyTree, own_sentence


@dataclass
class PredPattOpts:
    simple: bool = False
    cut: bool = False
    resolve_relcl: bool = False
    resolve_appos: bool = False
    resolve_amod: bool = False
    resolve_conj: bool = False
    resolve_poss: bool = False
    borrow_arg_for_relcl: bool = True
    big_args: bool = False
    strip: bool = True
    ud: str = dep_v1.VERSION

    def __post_init__(self) -> None:
        self.ud = str(self.ud)
        check_choice("ud", self.ud, (dep_v1.VERSION, dep_v2.VERSION))


@dataclass(eq=False, repr=False)
class Token:
    position: int
    text: str
    tag: str
    gov_rel: str
    gov: "Token | None" = None
    dependents: list[DepTriple] = field(default_factory=list)

    @property
    def isword(self) -> bool:
        return self.tag not in ("PUNCT", ".")

    def __repr__(self) -> str:
        return f"{self.text}/{self.position}"


def in_v1(relation: str) -> str:
    return FROM_V2.get(relation, relation)


class _Phrase:
    def __init__(self, found: Pred | Arg, tokens: list[Token]) -> None:
        self.root = tokens[found.root - 1]
        self.position = self.root.position
        self.tokens = [tokens[word - 1] for word in found.words]
        self.rules = rule_names(found)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.root})"


class Argument(_Phrase):
    def phrase(self) -> str:
        return " ".join(token.text for token in self.tokens)

    def isclausal(self) -> bool:
        return in_v1(self.root.gov_rel) in CLAUSAL | {"xcomp"}


class Predicate(_Phrase):
    def __init__(self, found: Pred, tokens: list[Token], extraction: Extraction) -> None:
        super().__init__(found, tokens)
        self.type = found.type.value
        self.arguments = [Argument(each, tokens) for each in found.args]
        self._found, self._extraction = found, extraction

    def phrase(self) -> str:
        return pattern(self._extraction.state, self._found)

    def format(self, track_rule: bool = False) -> str:
        return format_instances(replace(self._extraction, instances=[self._found]), track_rule)

    def _first(self, relations: frozenset[str]) -> Argument | None:
        return next((each for each in self.arguments if in_v1(each.root.gov_rel) in relations), None)

    def subj(self) -> Argument | None:
        return self._first(SUBJECTS)

    def obj(self) -> Argument | None:
        return self._first(OBJECTS)

    def has_subj(self) -> bool:
        return self.subj() is not None

    def has_obj(self) -> bool:
        return self.obj() is not None

    def identifier(self) -> str:
        return f"pred.{self.type}.{self.position}.{'.'.join(str(each.position) for each in self.arguments)}"


class PredPatt:
    def __init__(self, parse: UDParse, opts: PredPattOpts | None = None) -> None:
        self.options = opts or PredPattOpts()
        flags = asdict(self.options)
        flags["borrow_relcl"] = flags.pop("borrow_arg_for_relcl")
        sentence = dependencies_of(parse, "ud2" if flags.pop("ud") == dep_v2.VERSION else "ud1")
        if sentence.scheme == "ud1" and any(word.deprel in FROM_V2 for word in sentence):
            python_warning("this parse is UD v2, so its objects will be missed; pass PredPattOpts(ud=dep_v2.VERSION)")
        self._found = found = run_predpatt(sentence, PredPattOptions(**flags))
        self.tokens = tokens = [Token(word.id - 1, word.form, word.upos, word.deprel) for word in sentence]
        self.edges = []
        for token, word in zip(tokens, sentence, strict=True):
            token.gov = tokens[word.head - 1] if word.head else None
            self.edges.append(DepTriple(token.gov_rel, token.gov, token))
            if token.gov:
                token.gov.dependents.append(self.edges[-1])
        self.instances = [Predicate(each, tokens, found) for each in found.instances]
        self.events = [Predicate(each, tokens, found) for each in found.predicates]
        self.event_dict = {event.root: event for event in self.events}

    @classmethod
    def from_constituency(
        cls,
        text: AnyTree | None = None,
        cacheable: bool = True,
        opts: PredPattOpts | None = None,
        *,
        parse_string: str | None = None,
    ) -> Self:
        """The tree is converted to UD v1, whatever `opts.ud` says. `parse_string` is PredPatt's name for `text`."""
        parse = parse_of(for_predpatt(own_sentence(_one_of(text, parse_string)), use_traces=False))
        return cls(parse, replace(opts or PredPattOpts(), ud=dep_v1.VERSION))

    @classmethod
    def from_sentence(
        cls,
        text: str | None = None,
        cacheable: bool = True,
        opts: PredPattOpts | None = None,
        *,
        sentence: str | None = None,
    ) -> Self:
        """Through Stanza, with its default models. `sentence` is PredPatt's name for `text`."""
        tree, problem = next(_parser().parse([" ".join(_one_of(text, sentence).split())]))
        if problem:
            raise InputError(f"the sentence cannot be parsed, as {problem}")
        return cls.from_constituency(tree, opts=opts)

    def pprint(self, color: bool = False, track_rule: bool = False) -> str:
        return format_instances(self._found, track_rule, color)


def _one_of(ours: Any, theirs: Any) -> Any:
    if (ours is None) == (theirs is None):
        raise TypeError("give the sentence once, as the first argument or by its name")
    return theirs if ours is None else ours


@cache
def _parser() -> Parser:
    return Parser("lines", python_warning)
