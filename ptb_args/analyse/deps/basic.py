"""The three schemes, and the steps from a tree to its basic dependencies, with the other columns and the text."""

from collections.abc import Sequence
from functools import cache
from typing import Final, Literal, NamedTuple, get_args

from ptb_args.analyse.deps.convert.engine import Engine
from ptb_args.analyse.deps.convert.movement import find_gaps, follow_movements
from ptb_args.analyse.deps.convert.site import Parse
from ptb_args.analyse.deps.morphology import WordColumns, stanford_columns
from ptb_args.analyse.deps.stanford.scheme import SD, UD1, with_copula_as_head
from ptb_args.analyse.deps.ud2.columns import columns_of, spaces_after
from ptb_args.analyse.deps.ud2.punctuation import attach_enclosing_marks, keep_projective
from ptb_args.analyse.deps.ud2.scheme import UD2
from ptb_args.analyse.deps.ud2.validity import make_valid
from ptb_args.analyse.restore.editing import Editor
from ptb_args.analyse.restore.order import RULES_FOR_UD
from ptb_args.analyse.restore.restoring import define, standardize, tag
from ptb_args.core.dependencies import conllu_block
from ptb_args.core.english.phrases import Verb
from ptb_args.core.treebank.heads import undo_reshaping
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


def follow_voice(verbs: Sequence[Verb], parse: Parse) -> None:
    """The nearest auxiliary of a main verb is passive just if the verb is."""
    if not any(verb.token.cat in ("VBN", "VBD") for verb in verbs):
        return
    for verb in verbs:
        parse.passive[verb.token.start] = verb.passive
        if verb.auxiliary and parse.heads[at := verb.auxiliary.start] == verb.token.end:
            if parse.relations[at] in ("aux", "auxpass"):
                parse.relations[at] = "auxpass" if verb.passive else "aux"
        elif not verb.passive and "auxpass" in parse.relations:
            # The participle stands in an adjective phrase: he is gone.
            for at, head in enumerate(parse.heads):
                if head == verb.token.end and parse.relations[at] == "auxpass":
                    parse.relations[at] = "aux"


MISC: Final = {" ": "_", "": "SpaceAfter=No"}  # By what follows a word.


class Converted(NamedTuple):
    parse: Parse
    columns: list[WordColumns]
    spaces: list[str]
    text: str | None


def judged(sentence: Sentence) -> Editor:
    """Restoring judges what is an argument, and the converter only gives that UD's names."""
    undo_reshaping(sentence)
    define(editor := tag(sentence, rules=RULES_FOR_UD[sentence.annotation.kind]))
    return editor


def universal(sentence: Sentence, verbs: list[Verb]) -> tuple[Parse, list[WordColumns]]:
    parse = convert(sentence, "ud2", verbs=verbs)
    attach_enclosing_marks(parse)
    columns = make_valid(parse, columns_of)
    keep_projective(parse)
    return parse, columns


def basic_conversion(
    sentence: Sentence, scheme: Scheme, copula_head: bool, spaces: list[str] | None = None
) -> Converted:
    """Only UD v2 mends a parser's tree, and has a text: the other schemes follow CoreNLP."""
    if scheme == "ud2":
        return with_text(*universal(sentence, judged(sentence).verbs), spaces)
    undo_reshaping(sentence)
    standardize(sentence)
    parse = convert(sentence, scheme, copula_head)
    pairs = zip(parse.tokens, parse.relations, strict=True)
    columns = [stanford_columns(token.word, token.cat, relation) for token, relation in pairs]
    return Converted(parse, columns, [" "] * len(columns), None)


def with_text(parse: Parse, columns: list[WordColumns], spaces: list[str] | None) -> Converted:
    spaces = [*spaces[:-1], " "] if spaces else spaces_after(parse.tokens, parse.relations)
    text = "".join([row.form + space for row, space in zip(columns, spaces, strict=True)])[:-1]
    return Converted(parse, columns, spaces, text)


def basic_tree(sentence: Sentence) -> list[tuple[str, int, str]]:
    """Each word's UPOS tag, head and relation in UD v2. This takes the tree apart."""
    parse, columns = universal(sentence, judged(sentence).verbs)
    return list(zip([row.upos for row in columns], parse.heads, parse.relations, strict=True))


def conllu_text(id: str, converted: Converted) -> str:
    parse, columns, spaces, text = converted
    rows = [
        f"{n + 1}\t{row.joined}\t{parse.heads[n]}\t{parse.relations[n]}\t_\t{MISC[spaces[n]]}"
        for n, row in enumerate(columns)
    ]
    return conllu_block(id, text, rows)
