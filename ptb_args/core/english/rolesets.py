"""What PropBank's frame files say of a verb: the numbered roles of its senses, and their VerbNet classes.

scripts/train.py makes the table, rolesets.tsv. A row has a verb and its senses, the first of which is mostly the main
one. The sense `0PAG 1PPT/45.1` has an agent as ARG0 and a patient as ARG1, and is in VerbNet's class 45.1.
"""

from functools import cache, lru_cache
from typing import NamedTuple

from ptb_args.core.release import shipped

ROLESETS = shipped("core/english/rolesets.tsv")


class Sense(NamedTuple):
    roles: tuple[str, ...]  # Each is a number and PropBank's tag for its kind, as in 2GOL.
    classes: tuple[str, ...]


@cache
def _rows() -> dict[str, str]:
    lines = (line.partition("\t") for line in ROLESETS.read_text(encoding="utf-8").splitlines())
    return {verb: senses for verb, _, senses in lines if not verb.startswith("#")}


@lru_cache(1 << 13)
def senses_of(verb: str) -> tuple[Sense, ...]:
    """A verb with its particle is written `give_up`. An unknown verb has none."""
    cells = (cell.partition("/") for cell in _rows().get(verb, "").split("\t") if cell)
    return tuple(Sense(tuple(roles.split()), tuple(classes.split())) for roles, _, classes in cells)


@cache
def verbs_in(*classes: str) -> frozenset[str]:
    """Those whose first sense is in one of these VerbNet classes, or in a class below it: 51 stands for 51.3.2 too."""
    prefixes = tuple(f"{name}." for name in classes)
    return frozenset(verb for name, verbs in _members().items() if f"{name}.".startswith(prefixes) for verb in verbs)


@cache
def _members() -> dict[str, list[str]]:
    """For each class, the verbs without a particle whose first sense is in it."""
    members: dict[str, list[str]] = {}
    for verb, senses in _rows().items():
        if "_" not in verb:
            for name in senses.partition("\t")[0].partition("/")[2].split():
                members.setdefault(name, []).append(verb)
    return members
