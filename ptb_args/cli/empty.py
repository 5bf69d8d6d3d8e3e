"""Says why a result is empty, or lacks a word that was asked for."""

from collections.abc import Collection, Iterable
from difflib import get_close_matches

from ptb_args.english.dictionary import look_up
from ptb_args.errors import Warn
from ptb_args.frames.levels import CLASSES, Detail


def explain_missing(
    warn: Warn, lemmas: Collection[str], wanted: Iterable[str] = (), pos: Iterable[str] = ("verb",)
) -> bool:
    """Whether the words alone are the reason that nothing is left."""
    kind = " or ".join(pos)
    if not lemmas:
        warn(f"found no {kind} in the input; the trees need Penn Treebank tags and phrases, such as VBD and VP")
        return True
    missing = [word for word in sorted(wanted) if word not in lemmas]
    for word in missing:
        warn(f"the {kind} {word!r} does not occur; {_advice(word, lemmas)}")
    return bool(missing) and len(missing) == len(set(wanted))


def _advice(word: str, lemmas: Collection[str]) -> str:
    first, space, rest = word.partition(" ")
    bases = [base + space + rest for bases in look_up(first).values() for base in bases if base != first]
    close = [base for base in bases if base in lemmas]
    if space and not close and not any(" " in each for each in lemmas):
        return "a verb with its particle needs --phrasal"
    close = close or bases or get_close_matches(word, lemmas, 1, 0.8)
    return f"--verb takes a lemma: did you mean {close[0]}?" if close else "--verb takes a lemma, such as give"


def frame_advice(frame: str, detail: Detail) -> str:
    if detail == "class":
        return f"the classes are {', '.join(CLASSES)}"
    if frame.removesuffix("//") in CLASSES and frame != "NP//":
        return "a class needs --detail class"
    is_fine = "#" in frame or "[" in frame
    if is_fine != (detail == "fine"):
        return f"it may be spelled for --detail {'fine' if is_fine else 'coarse'}"
    return "spell it as `lexicon` does at this --detail"
