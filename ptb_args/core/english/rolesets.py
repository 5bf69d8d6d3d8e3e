"""What PropBank's frame files say of a verb: its senses, each with its numbered roles, classes and frames.

scripts/train.py makes the table, rolesets.tsv. A row has a verb and a cell for each sense, such as

    give.01|0PAG:agent 1PPT:theme 2GOL:recipient|give-13.1|Giving

So ARG2 of give.01 is a goal in PropBank's terms, and the recipient in VerbNet's. The sense is in VerbNet's class 13.1,
and evokes FrameNet's frame Giving.
"""

from dataclasses import dataclass
from functools import cache, lru_cache

from ptb_args.core.english.lemmas import other_spelling
from ptb_args.core.release import rows_by_key, shipped

ROLESETS = shipped("core/english/rolesets.tsv")


@dataclass(frozen=True, slots=True, eq=False)
class Roleset:
    name: str
    roles: tuple[str, ...]  # Each is a number and PropBank's tag for its kind, as in 2GOL.
    thematic: tuple[str, ...]  # VerbNet's name for each of the roles, or the empty string.
    verbnet: tuple[str, ...]
    classes: tuple[str, ...]  # The same, as numbers: 13.1.
    framenet: tuple[str, ...]

    def thematic_of(self, label: str) -> str:
        """Returns VerbNet's name for a role such as ARG2, or the empty string."""
        names = (name for role, name in zip(self.roles, self.thematic, strict=True) if label == f"ARG{role[0]}")
        return next(names, "")

    def is_in(self, classes: tuple[str, ...]) -> bool:
        """Whether it is in one of these VerbNet classes, or in a class below it: 51 stands for 51.3.2 too."""
        return _is_under(self.classes, classes)


@lru_cache(1 << 13)
def _is_under(own: tuple[str, ...], classes: tuple[str, ...]) -> bool:
    return any(f"{lower}.".startswith(f"{upper}.") for lower in own for upper in classes)


NO_ROLESET = Roleset("", (), (), (), (), ())  # It stands for the sense of a verb that PropBank lacks.


@cache
def _rows() -> dict[str, str]:
    return rows_by_key(ROLESETS)


def _parse(cell: str) -> Roleset:
    name, roles, verbnet, framenet = cell.split("|")
    pairs = [role.partition(":") for role in roles.split()]
    tags, thematic = tuple([pair[0] for pair in pairs]), tuple([pair[2] for pair in pairs])
    classes = tuple([each.rpartition("-")[2] for each in verbnet.split()])
    return Roleset(name, tags, thematic, tuple(verbnet.split()), classes, tuple(framenet.split()))


@lru_cache(1 << 13)
def rolesets_of(verb: str) -> tuple[Roleset, ...]:
    """A verb with its particle is written `give_up`. The first is mostly the main sense. An unknown verb has none."""
    return tuple([_parse(cell) for cell in _rows().get(verb, "").split("\t") if cell])


def roleset_named(name: str, lemma: str) -> Roleset:
    """Returns the sense of a verb that has a name such as `give_up.07`."""
    verb = propbank_name(lemma)
    senses = (roleset for each in (verb, *phrasal_verbs_of(verb)) for roleset in rolesets_of(each))
    return next((roleset for roleset in senses if roleset.name == name), NO_ROLESET)


@cache
def _phrasal_verbs() -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for verb in _rows():
        if "_" in verb:
            found.setdefault(verb.partition("_")[0], []).append(verb)
    return found


def phrasal_verbs_of(lemma: str) -> list[str]:
    """For *give*, these are `give_up`, `give_away` and so on."""
    return _phrasal_verbs().get(lemma, [])


@lru_cache(1 << 13)
def propbank_name(lemma: str) -> str:
    """Returns the spelling in which PropBank has a verb: *recognize* for *recognise*, *reelect* for *re-elect*."""
    spellings = (lemma, lemma.replace("-", ""), other_spelling(lemma) or lemma)
    return next((each for each in spellings if each in _rows() or each in _phrasal_verbs()), lemma)


def all_verbs() -> list[str]:
    """The verbs that PropBank has, without the phrasal ones."""
    return [verb for verb in _rows() if "_" not in verb]
