"""Noun phrases that say how much, how far or how long, and so are no objects."""

from ptb_args.core.english.expressions import core_of
from ptb_args.core.english.phrases import child, first_word, noun_of
from ptb_args.core.english.valency import is_intransitive, is_transitive
from ptb_args.core.english.wordlists import listed
from ptb_args.core.treebank.heads import head_word
from ptb_args.core.treebank.tree import Tree

MEASURING = listed("verb: scale", "verbs of measure", "verbs of travel")


def is_measure(verb: str, phrase: Tree, is_second: bool) -> bool:
    """Fares rose *8 %*, it lasted *a month*, we raised them *$ 5*; but we raised *$ 5*, or *the price*."""
    if verb not in MEASURING:
        return False
    word, opener = head_word(core := core_of(phrase)), first_word(phrase).low
    noun, is_counted = noun_of(word), bool(child(core, "CD", "QP")) or opener in ("a", "an", "several", "half")
    if verb == "last":
        return noun in listed("noun: time") and opener not in ("this", "that", "last", "next", "every")
    if verb in listed("verbs of measure"):
        return (
            word.cat in ("CD", "$")
            or (is_counted and noun in listed("noun: measure"))
            or noun in ("much", "more", "less")
        )
    if verb not in listed("verb: scale"):
        return noun in listed("units of distance") and (is_counted or word.cat == "NNS")
    if (stuff := _noun_after_of(phrase)) is not None and not is_second and not is_intransitive(verb):
        # What is counted decides: it grew a total of *4 %*, but we grew a lot of *corn*.
        word = head_word(core_of(stuff))
        noun = noun_of(word)
        is_counted = is_counted or bool(child(stuff, "CD", "QP"))
    is_amount = word.cat in ("CD", "$") or (
        is_counted and noun in listed("noun: measure") - {"price", "rate", "share", "level"}
    )
    return is_amount and (is_second or noun != "$" or not is_transitive(verb))


def _noun_after_of(phrase: Tree) -> Tree | None:
    modifier = child(phrase, "PP")
    return child(modifier, "NP") if modifier and first_word(modifier).low == "of" else None
