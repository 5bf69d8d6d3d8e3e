"""From dependencies to a Penn-style tree. What the relations know becomes tags and traces; restoring does the rest."""

from collections.abc import Sequence

from ptb_args.errors import InputError, Recurring, Warn
from ptb_args.inputs.annotation import Annotation
from ptb_args.inputs.conllu import Word
from ptb_args.limits import MAX_DEPTH, MAX_TOKENS, TOO_DEEP, TOO_LONG
from ptb_args.sources.clauses import clause_of
from ptb_args.sources.graph import items_of
from ptb_args.sources.phrases import Growth, phrase, phrase_of
from ptb_args.sources.schemes import Role, role_of
from ptb_args.sources.tags import penn_tags
from ptb_args.treebank.labels import parse_label
from ptb_args.treebank.tree import Sentence, Tree, escape


def build_tree(words: Sequence[Word], scheme: str, id: str, warn: Warn) -> Sentence:
    """The words must form a tree or several. They keep their order, however the arcs cross."""
    if len(words) > MAX_TOKENS:
        raise InputError(TOO_LONG)
    tags = penn_tags(words)
    leaves = [Tree(parse_label(tags[i]), escape(word.form) or "_", None, i, i + 1) for i, word in enumerate(words)]
    growth = Growth(leaves, is_ud=scheme.startswith("ud"))
    items = items_of(words, leaves, _roles(words, scheme, warn), growth.is_ud)
    for item in reversed(items):
        growth.made[item] = clause_of(item, growth) if growth.is_clause(item) else phrase_of(item, growth)
    top = growth.made[items[0]] if items else None
    top = top if top and top.children else phrase("FRAG", [top] if top else [])
    _add_punctuation(top, leaves)
    return Sentence.of(phrase("ROOT", [top] if words else []), id, Annotation.of_scheme(scheme))


def _roles(words: Sequence[Word], scheme: str, warn: Warn) -> list[Role]:
    roles = [role_of(word.deprel, scheme) for word in words]
    if len(words) > 1 and all(word.deprel == "_" for word in words):
        raise InputError("the sentence has no relations in column 8; parse it first")
    for word, role in zip(words, roles, strict=True):
        if role is None:
            warn(Recurring(f"the relation {word.deprel!r} is neither UD's nor spaCy's; it is read as 'dep'"))
    if sum(not word.head for word in words) > 1:
        warn("the sentence has several roots; the later ones are joined to the first")
    return [role or Role.LOOSE for role in roles]


def _add_punctuation(top: Tree, leaves: list[Tree]) -> None:
    """As in the Treebank, a mark goes into the lowest phrase that holds the words on both sides of it."""
    stack, done = [(top, enumerate(top.children))], 0
    fork, depth = (top, 0), 1  # Where the path to the next word leaves that to the last.
    marks: list[tuple[Tree, int, list[Tree]]] = []
    while stack:
        node, rest = stack[-1]
        for position, kid in rest:
            if position and len(stack) <= depth:
                fork, depth = (node, position), len(stack)
            if not kid.word:
                stack.append((kid, enumerate(kid.children)))
                break
            if kid.start < kid.end:
                if done < kid.start:
                    marks.append((*fork, leaves[done : kid.start]))
                done, depth = kid.end, MAX_DEPTH
        else:
            if len(stack) >= MAX_DEPTH:
                raise InputError(TOO_DEEP)
            stack.pop()
    top.children += leaves[done:]
    for node, position, run in reversed(marks):
        node.children[position:position] = run
