"""The last resort: mends what UD's validator would refuse. Each repair shows in `--explain` as `repair_...`."""

from collections.abc import Callable
from functools import cache
from typing import Final

from ptb_args.analyse.deps.convert.site import Parse
from ptb_args.analyse.deps.morphology import WordColumns

AUXILIARY_LEMMAS: Final = frozenset(
    "be can could dare do get have may might must need ought shall should will would".split()
)

_ONLY = {"det": "DET PRON", "nummod": "NUM NOUN SYM", "advmod": "ADV ADJ CCONJ DET PART SYM", "expl": "PRON DET PART"}
_ONLY |= {"aux": "AUX", "cop": "AUX", "punct": "PUNCT"}
_NEVER = {"case": "PROPN ADJ PRON DET NUM AUX", "mark": "NOUN PROPN ADJ PRON DET NUM AUX INTJ"}
_NEVER |= {"cc": "NOUN PROPN ADJ PRON DET NUM VERB AUX INTJ"}
_BY_TAG: Final = {"ADJ": "amod", "ADV": "advmod", "DET": "det", "INTJ": "discourse", "NUM": "nummod", "CCONJ": "cc"}

# The dependents that a function word may have.
_ANY_WORD: Final = frozenset({"goeswith", "fixed", "reparandum", "conj", "punct"})
_OF_MARKER: Final = _ANY_WORD | {"advmod", "obl", "obl:unmarked", "cc"}
_OF_DETERMINER: Final = _OF_MARKER | {"det", "case", "flat", "compound", "discourse", "parataxis"}
_LEAVES: Final = {
    **dict.fromkeys(("case", "mark"), _OF_MARKER),
    **dict.fromkeys(("det", "det:predet"), _OF_DETERMINER),
    **dict.fromkeys(("aux", "aux:pass", "cop"), _ANY_WORD | {"cc"}),
    **dict.fromkeys(("cc", "cc:preconj"), _ANY_WORD),
    **dict.fromkeys(("goeswith", "punct"), frozenset[str]()),
    "fixed": _ANY_WORD - {"fixed"},
}
_RIGHTWARD: Final = frozenset({"conj", "fixed", "flat", "goeswith", "appos"})
_SINGLE: Final = {
    "nsubj": "subject",
    "nsubj:pass": "subject",
    "csubj": "subject",
    "csubj:pass": "subject",
    "obj": "object",
}
_NOMINALS: Final = ("nsubj", "obj", "iobj", "obl", "vocative", "dislocated", "expl", "nmod")
_WATCHED: Final = frozenset({*_RIGHTWARD, *_SINGLE, "obl", "obl:unmarked", "obl:agent"})


@cache
def tag_fits(upos: str, relation: str) -> bool:
    base = relation.partition(":")[0]
    return upos in _ONLY.get(base, upos).split() and upos not in _NEVER.get(base, "").split()


def make_valid(parse: Parse, describe: Callable[[Parse], list[WordColumns]]) -> list[WordColumns]:
    """A repair can change a word's tag or show another fault, so this goes on until nothing is left."""
    columns = describe(parse)
    for _ in range(10):
        if not _repair(parse, columns):
            break
        columns = describe(parse)
    return columns


def _repair(parse: Parse, columns: list[WordColumns]) -> bool:
    heads, relations = parse.heads, parse.relations
    changed = False
    taken: dict[tuple[int, str], int] = {}

    def change(i: int, fault: str, relation: str, head: int | None = None) -> None:
        nonlocal changed
        changed, relations[i], parse.rules[i] = True, relation, f"repair_{fault}"
        heads[i] = heads[i] if head is None else head

    for i, head in enumerate(heads):
        relation = relations[i]
        if not head:
            continue
        if not columns[i].fits:
            change(i, "tag", _by_tag(columns[i].upos, relation, columns[head - 1].upos))
        elif (allowed := _LEAVES.get(relations[head - 1])) is not None and relation not in allowed:
            change(i, "function_word", relation, heads[head - 1])
        elif relation not in _WATCHED:
            continue
        elif relation in _RIGHTWARD:
            if head > i or (relation == "goeswith" and not _is_unbroken(parse, head, i)):
                change(i, "direction", "compound" if relation in ("flat", "appos") else "dep")
            elif relation == "fixed" and not columns[head - 1].fits and not heads[head - 1]:
                change(i, "tag", "dep")
        elif relation in _SINGLE:
            if (earlier := taken.get((head, _SINGLE[relation]))) is None:
                taken[head, _SINGLE[relation]] = i
            elif relation == "obj":
                change(
                    *((earlier, "two_objects", "dislocated") if earlier < head else (i, "two_objects", "obl:unmarked"))
                )
            else:
                change(earlier, "two_subjects", f"{relations[earlier].partition(':')[0]}:outer")
        elif columns[head - 1].upos in ("NOUN", "PROPN", "PRON") and relations[head - 1].startswith(_NOMINALS):
            if not any(
                h == head and r.startswith(("cop", "nsubj", "csubj")) for h, r in zip(heads, relations, strict=True)
            ):
                change(i, "oblique_of_noun", "nmod:unmarked" if relation == "obl:unmarked" else "nmod")
    return changed


def _is_unbroken(parse: Parse, head: int, i: int) -> bool:
    return all(parse.heads[each] == head and parse.relations[each] == "goeswith" for each in range(head, i))


def _by_tag(upos: str, relation: str, governor: str) -> str:
    of_noun = governor in ("NOUN", "PROPN", "PRON", "NUM", "SYM")
    if upos in ("NOUN", "PROPN", "PRON") and relation != "fixed":
        if relation in ("nummod", "det"):
            return "compound"
        return "nmod:unmarked" if of_noun else "obl:unmarked"
    if upos in ("ADP", "SCONJ") and relation == "advmod":
        return "nmod" if of_noun else "obl"
    wanted = _BY_TAG.get(upos, "dep")
    if wanted == relation:
        return "dep"
    return "advmod" if wanted == "amod" and not of_noun else wanted
