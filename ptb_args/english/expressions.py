"""Fixed expressions such as *take advantage of*, which expressions.txt lists."""

from functools import cache
from pathlib import Path
from typing import NamedTuple

from ptb_args.english.phrases import child, first_word
from ptb_args.treebank.heads import head_word
from ptb_args.treebank.tree import Tree

_ARTICLES = {"a": "a", "an": "a", "another": "a", "the": "the", "one's": "one's"}
# These go with a bare noun, and also stand in the place of "a".
_QUANTIFIERS = frozenset("no any some much more less little enough such".split())


class Expression(NamedTuple):
    cat: str
    word: str
    article: str | None
    preposition: str | None
    needs_preposition: bool


@cache
def expressions() -> dict[str, dict[str, list[Expression]]]:
    """By the verb, and then by the word."""
    found: dict[str, dict[str, list[Expression]]] = {}
    for line in Path(__file__).with_suffix(".txt").read_text(encoding="utf-8").splitlines():
        if line.startswith("["):
            cat = line.strip("[]")
        elif line and not line.startswith("#"):
            for verb, *words in map(str.split, line.split(",")):
                article = _ARTICLES[words.pop(0)] if words[0] in _ARTICLES else None
                word, preposition = words[::-1] if cat == "PP" else [*words, ""][:2]
                entry = Expression(cat, word, article, preposition.rstrip("!") or None, preposition.endswith("!"))
                found.setdefault(verb, {}).setdefault(word, []).append(entry)
    return found


def core_of(phrase: Tree) -> Tree:
    """Without what follows the noun."""
    return phrase.children[0] if phrase.cat == "NP" and phrase.children and phrase.children[0].cat == "NP" else phrase


def fixed_noun(verb: str, phrase: Tree, prepositions: list[str], any_article: bool = False) -> Expression | None:
    """The expression that a verb makes with this noun phrase, given the prepositions that follow either."""
    if verb not in expressions() or child(core := core_of(phrase), "CC") or child(phrase, "CC"):
        return None
    word = head_word(core)
    entries = [each for each in expressions()[verb].get(word.low, ()) if each.cat == "NP"]
    if not entries or any(kid.cat.startswith(("NN", "NML", "CD")) and kid is not word for kid in core.children):
        return None
    opener = first_word(core)
    is_owned = opener.cat == "PRP$" or child(core, "NP", "POS") is not None
    article = "one's" if is_owned else _ARTICLES.get(opener.low, opener.low if opener.cat == "DT" else None)
    for each in sorted(entries, key=lambda each: each.preposition not in prepositions):
        has_preposition = each.preposition in prepositions
        fits = article == each.article or (opener.low in _QUANTIFIERS and each.article in (None, "a"))
        if (fits or (any_article and has_preposition)) and (has_preposition or not each.needs_preposition):
            return each
    return None


def prepositions_after(phrase: Tree, siblings: list[Tree]) -> list[str]:
    """Of the PPs inside a phrase and beside it."""
    return [first_word(node).low for node in (*phrase.children[1:4], *siblings[:6]) if node.cat == "PP"]
