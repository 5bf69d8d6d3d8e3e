"""Personal and foreign names, which have no head and so hang on their first word."""

from ptb_args.analyse.deps.convert.rules import Step
from ptb_args.analyse.deps.convert.site import Site
from ptb_args.analyse.deps.convert.words import among
from ptb_args.analyse.deps.ud2.lookups import is_adjective_in_name
from ptb_args.core.english.lemmas import word_classes
from ptb_args.core.english.wordlists import listed
from ptb_args.core.rules import example, rule
from ptb_args.core.treebank.tree import Tree

_TITLES, _GIVEN, _SUFFIXES = listed("titles"), listed("given names"), listed("company suffixes")
_STREETS, _PARTICLES = listed("kinds of street"), listed("particles of names")
_COMPASS = among("north south east west")


@example("(NP Ann/NNP Bo/NNP)", "flat(Ann, Bo)")
@rule(Step.MOVE, on="NP NML NX NAC", having="NNP")
def name(site: Site) -> None:
    """Dr. *Ines* Okafor; *Harbour* Ferries Ltd."""
    kids, cats, parse = site.kids, site.cats, site.parse
    end = site.head
    if not end or cats[end] != "NNP":
        return
    if kids[end].low in _SUFFIXES and kids[end - 1].cat in ("NNP", "NNPS", ","):
        end -= 1 + (cats[end - 1] == "," and end > 1)
        parse.promote(kids[end], site.node, "nmod:desc", "name")
    start = end
    while start and (
        cats[start - 1] == "NNP" or (cats[start - 1] == "HYPH" and start > 1 and cats[start - 2] == "NNP")
    ):
        start -= 1
    titled = start > 0 and kids[start - 1].anchor.low in _TITLES
    for i in range(start, end):
        if kids[i].low in _TITLES:
            start, titled = i + 1, True
    words = kids[start : end + 1]
    personal = titled or _is_personal(words)
    personal = personal or (
        len(words) == 2
        and not start
        and not word_classes(words[1].low)
        and words[1].word.istitle()
        and not is_adjective_in_name(words[0].low)
        and words[0].low not in _COMPASS
        and words[1].low not in _STREETS
    )
    if len(words) > 1 and personal:
        parse.promote(words[0], site.node, "flat", "name")
        for word in words[1:]:
            if word.cat != "HYPH":
                parse.attach(word, words[0], "flat", "name")
    if personal and start and kids[start - 1].anchor.cat.startswith("NN"):
        title = kids[start - 1]
        parse.attach(title, site.node, "nmod:desc", "name")
        for kid in kids[max(0, start - 4) : start - 1]:
            if kid.cat in ("NNP", "NML", "JJ"):
                parse.attach(kid, title, parse.relation(kid), "name")


def _is_personal(words: list[Tree]) -> bool:
    first, last = words[0], words[-1]
    if first.low in _GIVEN:
        return len(words) < 3 or not word_classes(last.low) or _is_initial(words[1]) or words[1].low in _GIVEN
    if any(word.low in _PARTICLES for word in words[:-1]):
        return True
    if last.low in _STREETS:
        return False
    if len(words) > 1 and any(map(_is_initial, words[:-1])):
        return True
    return len(words) > 1 and not (
        word_classes(last.low) or word_classes(first.low) or last.word.isupper() or first.word.isupper()
    )


def _is_initial(word: Tree) -> bool:
    return len(word.word.rstrip(".")) == 1 and word.word.isupper()
