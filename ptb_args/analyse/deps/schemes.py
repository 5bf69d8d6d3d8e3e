"""The three schemes, and the steps of a conversion that come after the engine's."""

from collections.abc import Sequence
from functools import cache
from typing import Literal, get_args

from ptb_args.analyse.deps.convert.engine import Engine
from ptb_args.analyse.deps.convert.movement import find_gaps, follow_movements
from ptb_args.analyse.deps.convert.site import Parse
from ptb_args.analyse.deps.stanford.scheme import SD, UD1, with_copula_as_head
from ptb_args.analyse.deps.ud2.passives import follow_voice
from ptb_args.analyse.deps.ud2.scheme import UD2
from ptb_args.core.english.predicate import Verb
from ptb_args.core.treebank.tree import Sentence

Scheme = Literal["ud2", "ud1", "sd"]
SCHEMES: tuple[Scheme, ...] = get_args(Scheme)

_GRAMMARS = {"ud2": UD2, "ud1": UD1, "sd": SD}


@cache
def _engine(scheme: Scheme, copula_head: bool) -> Engine:
    return Engine(with_copula_as_head(_GRAMMARS[scheme]) if copula_head else _GRAMMARS[scheme])


def convert(sentence: Sentence, scheme: Scheme, copula_head: bool = False, verbs: Sequence[Verb] = ()) -> Parse:
    """Takes the sentence's tree apart. UD v2 has the voice from its `verbs`."""
    grammar = _GRAMMARS[scheme]
    gaps = find_gaps(sentence, movements_only=True) if scheme == "ud2" else []
    parse = _engine(scheme, copula_head).run(sentence)
    if scheme == "ud2":
        follow_movements(gaps, parse)
        follow_voice(verbs, parse)
    _mark_passive_subjects(parse)
    parse.relations = list(map(grammar.names.get, parse.relations, parse.relations))
    return parse


def _mark_passive_subjects(parse: Parse) -> None:
    relations = parse.relations
    if "auxpass" in relations:
        passive = {head for head, relation in zip(parse.heads, relations, strict=True) if relation == "auxpass"}
        for i, head in enumerate(parse.heads):
            if head in passive and relations[i] in ("nsubj", "csubj"):
                relations[i] += "pass"
