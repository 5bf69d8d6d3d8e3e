"""A dependency parse as PredPatt holds it. Positions count from 0."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from types import SimpleNamespace
from typing import Any, NamedTuple

from ptb_args.analyse.predpatt.printing import format_dependencies
from ptb_args.analyse.predpatt.state import FROM_V2
from ptb_args.api.reading import read_conllu
from ptb_args.core.dependencies import Dependencies, Word
from ptb_args.read.inputs.files import AnyInput
from ptb_args.read.inputs.rows import fault_in

_RELATIONS = (
    "acl advcl advmod amod appos aux auxpass case cc cc:preconj ccomp conj cop csubj csubjpass dep dobj iobj mark mwe "
    "neg nmod nmod:npmod nmod:poss nmod:tmod nsubj nsubjpass parataxis punct xcomp"
)
_IN_V1 = {name.replace(":", "_"): name for name in _RELATIONS.split()} | {"aclrelcl": "acl:relcl"}
_RENAMED = {old: new for new, old in FROM_V2.items()} | {"mwe": "fixed"}

# Each relation's spelling in a version, under its name in version 1.
dep_v1 = SimpleNamespace(VERSION="1.0", **_IN_V1, obl="nmod", obl_npmod="nmod:npmod")
dep_v2 = SimpleNamespace(VERSION="2.0", **_IN_V1 | _RENAMED, obl="obl", obl_npmod="obl:npmod")


class DepTriple(NamedTuple):
    """Of positions in a UDParse, and of tokens in a PredPatt."""

    rel: str
    gov: Any
    dep: Any

    def __repr__(self) -> str:
        return f"{self.rel}({self.dep},{self.gov})"


class UDParse:
    def __init__(
        self, tokens: Iterable[str], tags: Iterable[str], triples: Iterable[DepTriple], ud: SimpleNamespace = dep_v1
    ) -> None:
        """As in PredPatt, `ud` is only kept: the version that the rules use is that of PredPattOpts."""
        self.tokens, self.tags, self.ud = list(tokens), list(tags), ud
        self.triples = [DepTriple(*each) for each in triples]
        self.governor = {each.dep: each for each in self.triples}
        self.dependents: defaultdict[int, list[DepTriple]] = defaultdict(list)
        for each in self.triples:
            self.dependents[each.gov].append(each)

    def pprint(self, color: bool = False, K: int = 1) -> str:
        return format_dependencies(dependencies_of(self, "ud1"), K, color)


def parse_of(sentence: Dependencies) -> UDParse:
    triples = [DepTriple(word.deprel, word.head - 1, word.id - 1) for word in sentence]
    return UDParse([word.form for word in sentence], [word.upos for word in sentence], triples)


def dependencies_of(parse: UDParse, scheme: str) -> Dependencies:
    """A word without a triple counts as a root."""
    edges = {each.dep: each for each in parse.triples}
    if len(parse.tags) != len(parse.tokens) or any(not 0 <= dep < len(parse.tokens) for dep in edges):
        raise ValueError("a UDParse needs a tag for each token, and triples whose positions count from 0")
    words = []
    for i, (form, tag) in enumerate(zip(parse.tokens, parse.tags, strict=True)):
        relation, governor, _ = edges.get(i, DepTriple("root", -1, i))
        words.append(Word(i + 1, form, "_", tag, "_", "_", governor + 1, relation))
    if fault := fault_in(words):
        raise ValueError(fault[1])
    return Dependencies("", tuple(words), scheme)


def load_conllu(source: AnyInput) -> Iterator[tuple[str, UDParse]]:
    """From a path or the text itself. A label is the `sent_id`, or else the last comment, or else `sent_N`."""
    for number, sentence in enumerate(read_conllu(source), 1):
        comments = [line[1:].strip() for line in sentence._surround.comments or ()]
        has_id = any(comment.startswith("sent_id") for comment in comments)
        label = comments[-1] if comments else f"sent_{number}"
        yield sentence.id if has_id else label, parse_of(sentence)
