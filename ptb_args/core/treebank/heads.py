"""Marks heads in a tree, and takes coordination apart."""

from collections.abc import Iterator
from os import PathLike
from typing import Final

from headrules import HeadRules, RuleFileError, find_coordinations, load_rules
from ptb_args.core.errors import InputError
from ptb_args.core.limits import MAX_DEPTH
from ptb_args.core.treebank.labels import WRAPPERS, parse_label
from ptb_args.core.treebank.tree import Sentence, Tree, make_phrase

AnyHeadRules = HeadRules | str | PathLike[str]
_DEFAULT: Final = load_rules("default")


def head_rules(rules: AnyHeadRules) -> HeadRules:
    try:
        return rules if isinstance(rules, HeadRules) else load_rules(rules)
    except RuleFileError as error:
        raise InputError(str(error)) from None


def mark_heads(root: Tree, rules: HeadRules) -> Tree:
    for _, head, _ in list(explain_heads(root, rules)):
        head.label = head.label.with_role("head")
    return root


def explain_heads(root: Tree, rules: HeadRules) -> Iterator[tuple[Tree, Tree, str]]:
    """Each phrase with its head and the rule that chose it. A wrapper around one phrase has nothing to choose."""
    for node in root.walk():
        if node.children and not (node.cat in WRAPPERS and len(node.children) == 1):
            yield node, *choose_head(node, rules)


def choose_head(phrase: Tree, rules: HeadRules) -> tuple[Tree, str]:
    for child in phrase.children:
        if child.label.role == "head":
            return child, "already marked"
    return _by_rule(phrase, rules)


def _by_rule(phrase: Tree, rules: HeadRules) -> tuple[Tree, str]:
    candidates = [child for child in phrase.children if child.start < child.end] or phrase.children
    # Later conjuncts have a role of their own, which the head's must not replace.
    candidates = [child for child in candidates if child.label.role != "co"] or candidates
    category = "S" if phrase.cat in WRAPPERS else phrase.cat
    position, rule = rules.choose(category, tuple([child.cat for child in candidates]))
    return candidates[position], rule


def head_word(node: Tree) -> Tree:
    """The leaf that heads a node by the default rules, whatever is marked."""
    while children := node.children:
        if len(children) == 1:
            node = children[0]
            continue
        plain = tuple([child.cat for child in children if child.start < child.end and not child.label.role])
        if len(plain) == len(children) and node.cat not in WRAPPERS:
            node = children[_DEFAULT.choose(node.cat, plain)[0]]
        else:
            node = _by_rule(node, _DEFAULT)[0]
    return node


def governors(sentence: Sentence, rules: HeadRules) -> list[tuple[int, str]]:
    """Returns each token's governor, counted from 1, with the rule that chose the head of their phrase."""
    found = [(0, "root")] * len(sentence.tokens)
    words = {token: token.start for token in sentence.tokens}
    for phrase in sentence.phrases:
        if phrase.start < phrase.end:
            head, rule = choose_head(phrase, rules)
            if head not in words:
                head, rule = _by_rule(phrase, rules)
            word = words[phrase] = words.get(head, next(words[c] for c in phrase.children if c in words))
            for child in phrase.children:
                if words.get(child, word) != word:
                    found[words[child]] = (word + 1, rule)
    return found


def decoordinate(root: Tree) -> Tree:
    for node in list(root.walk()):
        if len(node.children) > 2 and node.cat not in ("CO", "CONJP"):
            _wrap_conjuncts(node)
    return root


def _wrap_conjuncts(node: Tree) -> None:
    children = node.children
    for start, end in reversed(find_coordinations([";" if c.word == ";" else c.cat for c in children])):
        later = children[start:end]
        # A head that was marked there has to stay the head of this phrase.
        if not any(child.label.role for child in later):
            later[-1].label = later[-1].label.with_role("head")
            children[start:end] = [make_phrase(parse_label("CO:co"), later, node)]


def is_reshaped_for_heads(sentence: Sentence) -> bool:
    return any(phrase.label.role and _is_added(phrase) for phrase in sentence.phrases)


def _is_added(phrase: Tree) -> bool:
    """Whether `decoordinate` or `binarize` made this node."""
    role = phrase.label.role
    return (role == "co" and phrase.cat == "CO") or (role == "head" and phrase.cat.startswith("@"))


def undo_reshaping(sentence: Sentence) -> None:
    """Undoes `decoordinate` and `binarize` in place, as every analysis knows phrases as the treebank has them."""
    added = [phrase for phrase in sentence.phrases if phrase.label.role and _is_added(phrase)]
    for node in added:
        if node.parent is None:
            continue
        for child in node.children:
            child.parent = node.parent
            # The head of a later conjunct is not that of the whole coordination.
            if node.label.role == "co" and child.label.role == "head":
                child.label = parse_label(child.label.plain + child.label.mark)
        place = node.parent.children.index(node)
        node.parent.children[place : place + 1] = node.children
    if added:
        sentence.renumber()


def binarize(root: Tree) -> Tree:
    """Builds each phrase outwards from its marked head, right sisters first. The new nodes are heads, such as `@VP`."""
    for phrase in list(root.walk()):
        children = phrase.children
        if len(children) <= 2:
            continue
        label = parse_label(f"@{phrase.cat or 'ROOT'}:head")
        place = next(n for n, child in enumerate(children) if child.label.role == "head")
        while len(children) > 2:
            if place == len(children) - 1:
                place -= 1
            children[place : place + 2] = [make_phrase(label, children[place : place + 2], phrase)]
    if _depth(root) > MAX_DEPTH:
        raise InputError(f"binarized, this tree would be over {MAX_DEPTH} levels deep, and could not be read again")
    return root


def _depth(root: Tree) -> int:
    depth, level = 0, [root]
    while level:
        depth += 1
        level = [child for node in level for child in node.children]
    return depth
