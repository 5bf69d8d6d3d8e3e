"""The three schemes: which rules each runs, in which order, and what it calls the relations."""

from functools import cache
from typing import Literal, get_args

from ptb_args.deps import expressions, heads, moves, reshaping, ud2
from ptb_args.deps.engine import Engine
from ptb_args.deps.gaps import find_gaps, follow_movements
from ptb_args.deps.relations import arguments, clauses, coordination, function_words, modifiers, nominals
from ptb_args.deps.site import Family, Parse
from ptb_args.treebank.tree import Sentence

Scheme = Literal["ud2", "ud1", "sd"]
SCHEMES: tuple[Scheme, ...] = get_args(Scheme)

_UD = {"aux:to": "mark", "vmod:noun": "acl", "vmod:verb": "advcl", "acomp": "xcomp", "rcmod": "acl:relcl"}
_UD |= {"nn": "compound", "number": "compound", "num": "nummod", "quantmod": "advmod", "prt": "compound:prt"}
_UD |= {"poss": "nmod:poss", "possessive": "case", "predet": "det:predet", "preconj": "cc:preconj", "prep": "nmod"}
_NAMES: dict[str, dict[str, str]] = {
    "sd": {"aux:to": "aux", "vmod:noun": "vmod", "vmod:verb": "vmod"},
    "ud1": _UD | {"tmod": "nmod:tmod", "npadvmod": "nmod:npmod"},
    "ud2": _UD
    | {"dobj": "obj", "nsubjpass": "nsubj:pass", "csubjpass": "csubj:pass", "auxpass": "aux:pass", "mwe": "fixed"}
    | {"tmod": "obl:unmarked", "npadvmod": "nmod:unmarked"},
}


@cache
def _engine(scheme: str) -> Engine:
    """The first rule that answers decides, so the order of the families is part of the grammar."""
    return Engine(
        scheme,
        reshaping=Family(reshaping.family.rules + expressions.family.rules),
        heads=Family(heads.family.rules + ud2.heads.family.rules),
        relations=[
            ud2.function_words.family,
            function_words.family,
            ud2.coordination.family,
            ud2.nominals.family,
            ud2.clauses.family,
            clauses.early,
            modifiers.early,
            nominals.early,
            coordination.family,
            arguments.family,
            nominals.family,
            clauses.family,
            modifiers.family,
        ],
        moves=[ud2.names.family, moves.family, ud2.moves.family, ud2.punctuation.family],
    )


def convert(sentence: Sentence, scheme: Scheme) -> Parse:
    """The converter. It uses up the sentence's tree."""
    gaps = find_gaps(sentence, movements_only=True) if scheme == "ud2" else []
    parse = _engine(scheme).run(sentence)
    follow_movements(gaps, parse)
    _mark_passive_subjects(parse)
    rename = _NAMES[scheme].get
    parse.relations = list(map(rename, parse.relations, parse.relations))
    return parse


def _mark_passive_subjects(parse: Parse) -> None:
    relations = parse.relations
    if "auxpass" in relations:
        passive = {head for head, relation in zip(parse.heads, relations, strict=True) if relation == "auxpass"}
        for i, head in enumerate(parse.heads):
            if head in passive and relations[i] in ("nsubj", "csubj"):
                relations[i] += "pass"
