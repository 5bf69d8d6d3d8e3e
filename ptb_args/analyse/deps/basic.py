"""The steps from a tree to its basic dependencies, with the other columns of CoNLL-U and the text."""

from typing import Final, NamedTuple

from ptb_args.analyse.deps.convert.site import Parse
from ptb_args.analyse.deps.morphology import Columns, stanford_columns
from ptb_args.analyse.deps.schemes import Scheme, convert
from ptb_args.analyse.deps.ud2.columns import columns_of
from ptb_args.analyse.deps.ud2.punctuation import attach_enclosing_marks, keep_projective
from ptb_args.analyse.deps.ud2.spacing import spaces_after
from ptb_args.analyse.deps.ud2.validity import make_valid
from ptb_args.analyse.restore.editing import Editor
from ptb_args.analyse.restore.order import RULES_FOR_UD
from ptb_args.analyse.restore.restoring import define, standardize, tag
from ptb_args.core.dependencies import conllu_block
from ptb_args.core.english.predicate import Verb
from ptb_args.core.treebank.heads import undo_reshaping
from ptb_args.core.treebank.tree import Sentence

MISC: Final = {" ": "_", "": "SpaceAfter=No"}  # By what follows a word.


class Converted(NamedTuple):
    parse: Parse
    columns: list[Columns]
    spaces: list[str]
    text: str | None


def judged(sentence: Sentence) -> Editor:
    """Restoring judges what is an argument, and the converter only gives that UD's names."""
    undo_reshaping(sentence)
    define(editor := tag(sentence, rules=RULES_FOR_UD[sentence.annotation.kind]))
    return editor


def universal(sentence: Sentence, verbs: list[Verb]) -> tuple[Parse, list[Columns]]:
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


def with_text(parse: Parse, columns: list[Columns], spaces: list[str] | None) -> Converted:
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
