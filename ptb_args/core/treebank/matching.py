"""Finds nodes by their place in a tree, with the patterns of `nltk.tgrep`, whose language is that of TGrep2.

/^PP/ > VP          any PP directly under a VP
VP < NP < /^PP/     a VP that holds an NP and a PP
"""

import re
import warnings
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from ptb_args.core.errors import Mistake
from ptb_args.core.treebank.labels import PHRASES
from ptb_args.core.treebank.tree import Tree

# The parts of a pattern. Whatever else it has, such as a bracket or a space, is a part of one character.
_PART = re.compile(
    r"""(?P<relation>[<>]\+\(|[<>]{1,2}\#|[<>.,]\+|\$[+-]{1,2}|[$%,.<>][%,.<>0-9':`-]*)
      | (?P<node>(?:i@)?"(?:[^"\\]|\\.)*" | (?:i@)?/(?:[^/\\]|\\.)*/ | @?[^][\s;:.,&|<>()$!@%'^=]+)
        (?P<name>=[A-Za-z0-9]+)?
      | =[A-Za-z0-9]+ | .""",
    re.VERBOSE | re.DOTALL,
)
_MACRO = re.compile(r"@\s+(\S+)")
# Tregex's relations, and other spellings of TGrep2's, as NLTK spells them.
_SPELLINGS = {"$+": "$.", "$++": "$..", "$-": "$,", "$--": "$,,", "<<-": "<<'", ">>-": ">>'"}
_SPELLINGS |= {"<`": "<'", ">`": ">'", "<<`": "<<'", ">>`": ">>'"}


@dataclass(frozen=True)
class Matcher:
    """It is sent to the workers, so it holds only the pattern's text. A wrong pattern raises a Mistake at once."""

    pattern: str

    def __post_init__(self) -> None:
        _compiled(self.pattern)

    def may_match(self, text: str) -> bool:
        """Whether the text of a sentence, in any format, has all the words that the pattern requires."""
        return all(word in text for word in _required_words(self.pattern))

    def nodes_in(self, root: Tree) -> list[Tree]:
        """Returns the nodes that match, parents first, from left to right.

        Where a word matches, its node is the one with its tag.
        """
        from nltk.tgrep import TgrepException

        twin_of = _twin_class()
        nodes, twins = list(root.walk()), dict[Tree, Any]()
        for node in reversed(nodes):
            below = [twin_of(node.word, [])] if node.word else [twins[each] for each in node.children]
            twins[node] = twin_of(node.label.plain, below)
        matches = _compiled(self.pattern)
        try:
            return [node for node in nodes if matches(twins[node]) or (node.word and matches(twins[node][0]))]
        except TgrepException as error:  # It finds an undefined macro or label only when it meets it.
            raise Mistake(f"the pattern {self.pattern!r} is wrong: {error}") from None


@cache
def _twin_class() -> Any:
    """NLTK is slow to import, so the class is made when it is first needed."""
    from nltk import ParentedTree

    class Twin(ParentedTree):  # type: ignore[misc]
        """A word is such a node too, as NLTK finds no relation from a plain string."""

        def __eq__(self, other: object) -> bool:
            return self is other  # NLTK would take two phrases with the same words for one.

        def __bool__(self) -> bool:
            return True

    return Twin


@lru_cache(8)
def _required_words(pattern: str) -> list[str]:
    """Only words in lower case count, as restoring adds labels. After a negation, or with a choice, none is sure."""
    parts = list(_PART.finditer(pattern))
    if any(part[0] in ("|", ";") for part in parts):
        return []
    words = []
    for part in parts:
        if part[0] == "!":
            break
        if re.fullmatch("[a-z]+", word := (part["node"] or "").strip('"')):
            words.append(word)
    return words


def _for_nltk(pattern: str) -> list[tuple[str, int]]:
    """Returns the parts of the pattern as NLTK takes them, each with its place in the original."""
    macros: list[tuple[str, int]] = []
    parts: list[tuple[str, int]] = []
    defined = _MACRO.findall(pattern)
    for part in _PART.finditer(pattern):
        text, place = part["node"] or part[0], part.start()
        if part["relation"] and text not in _SPELLINGS and ("#" in text or "+" in text):
            raise Mistake.at(f"{text.rstrip('(')} is a relation of Tregex that TGrep2 does not have", pattern, place)
        if part["relation"]:
            text = _SPELLINGS.get(text, text)
        elif part["node"] and _is_category(text) and text[1:] not in defined:
            text = f"/^{re.escape(text[1:])}(?:[-=]|$)/"  # Tregex's @NP is an NP with any function tags.
        if part["name"] and not text.startswith("@"):
            # NLTK can give a name only to what a macro matches.
            macros.append((f"@ named{place} {text}; ", place))
            text = f"@named{place}"
        parts.append((text + (part["name"] or ""), place))
    return macros + parts


def _is_category(node: str) -> bool:
    """Any other name after an `@` is a macro, and an error if the pattern does not define it."""
    return node.startswith("@") and node[1:] in PHRASES


def _original_place(parts: list[tuple[str, int]], place: int, end: int) -> int:
    for text, start in parts:
        if place < len(text):
            return start
        place -= len(text)
    return end


@lru_cache(8)
def _compiled(pattern: str) -> Any:
    from nltk.tgrep import TgrepException, tgrep_compile
    from pyparsing import ParseBaseException

    parts = _for_nltk(pattern)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # NLTK calls pyparsing by its old names.
            return tgrep_compile("".join(text for text, _ in parts))
    except ParseBaseException as error:
        place = _original_place(parts, error.loc, len(pattern))
        raise Mistake.at("this is no pattern of nltk.tgrep from here on", pattern, place) from None
    except re.error as error:
        place = max(0, pattern.find(str(error.pattern))) + (error.pos or 0)
        raise Mistake.at(f"a regular expression in this pattern is wrong ({error.msg})", pattern, place) from None
    except (TgrepException, ValueError, AssertionError, IndexError, RecursionError) as error:
        culprit = re.search(r'"(.+)"', str(error))
        place = max(0, pattern.find(culprit[1])) if culprit else 0
        raise Mistake.at(f"this pattern is wrong ({error or 'nltk.tgrep cannot read it'})", pattern, place) from None
