"""What the model of numbers knows about a bearer: its slot, the frame, its head, and the verb's sense."""

from functools import lru_cache
from typing import NamedTuple

from ptb_args.analyse.frames.levels import Frame
from ptb_args.analyse.restore.model import Feature
from ptb_args.analyse.roles.bearers import DEEP_SUBJECT, Bearer
from ptb_args.analyse.roles.senses import ANIMACY
from ptb_args.core.english.phrases import Predicator
from ptb_args.core.english.rolesets import Roleset, propbank_name
from ptb_args.core.english.uses import numbers_by_place, places_of
from ptb_args.core.english.valency import valency

# The names that the table of uses has for our bearers. Any other goes by its category.
_KINDS = {"DirObj": "NP", "SecondObj": "NP", "S:VPinf": "TO", "S:VPing": "ING", "PRD:NP": "NP", "PRD:ADJP": "ADJP"}
_KINDS |= {"PRD:PP": "PP", "PRD:ADVP": "ADVP", "PRD:UCP": "ADJP"}
_STEPS = (3, 15, 40, 65, 85, 95)


class Setting(NamedTuple):
    """All about a bearer but its head word. Many bearers share one, so its scores are kept."""

    name: str
    lemma: str
    roleset: Roleset
    frame: str
    class_: str
    kind: str  # Of its head: a person, a name, a thing and so on.
    place: str  # As the table of uses has it.


def settings_of(bearers: list[Bearer], verb: Predicator, frame: Frame, roleset: Roleset) -> list[Setting]:
    names, lemma = tuple([each.name for each in bearers]), propbank_name(verb.lemma)
    coarse, class_, places = _shared_by(names, frame)
    return [
        Setting(each.name, lemma, roleset, coarse, class_, each.kind, place)
        for each, place in zip(bearers, places, strict=True)
    ]


@lru_cache(1 << 13)
def _shared_by(names: tuple[str, ...], frame: Frame) -> tuple[str, str, list[str]]:
    """Returns the frame and its class as features spell them, and the place of each bearer."""
    coarse, class_ = (text.replace(" ", "_") or "none" for text in frame.spelling[1:])
    if DEEP_SUBJECT not in names:
        # What follows *there is* has the role that a subject would have.
        coarse, class_ = f"expletive_{coarse}", f"expletive_{class_}"
    kinds = [_KINDS.get(name) or name.partition(":")[0].partition("-")[0] for name in names]
    if any(part.has_subject for part in frame.parts) and "NP" in kinds[:-1]:
        kinds[kinds.index("NP")] = "SUB"
        predicates = [n for n, name in enumerate(names) if name.startswith(("PRD:", "S:"))]
        kinds = ["S" if n in predicates[:1] else kind for n, kind in enumerate(kinds)]
    return coarse, class_, places_of(tuple(kinds))


def all_features(setting: Setting, head: str) -> list[Feature]:
    grouped = [each for group in groups_of(setting) for each in group.features()]
    return features_of_slot(setting) + grouped + features_of_head(setting, head)


def features_of_head(setting: Setting, head: str) -> list[Feature]:
    if not head or " " in head:
        return []
    return [("head", setting.name, head), ("head+class", setting.name, head, setting.class_)]


def groups_of(setting: Setting) -> list["Group"]:
    """Each of these groups of features depends on less than the whole setting, and so recurs more often."""
    animacy = ANIMACY.get(setting.kind, "thing")
    usual = _usual_numbers(setting.lemma, setting.roleset.name, setting.place, animacy)
    return [*usual, OfRoleset(setting.name, setting.place, animacy, setting.roleset)]


def features_of_slot(setting: Setting) -> list[Feature]:
    """The slot and its frame, alone and with the name of the sense."""
    name, lemma, roleset, frame, class_, kind, place = setting
    category, sense, animacy = name.partition(":")[0], roleset.name or lemma, ANIMACY.get(kind, "thing")
    # A lone subject that is no person is seldom an agent, if the verb can have an object as well.
    has_object, transitivity = str(class_.startswith("NP")), str(int(4 * valency(lemma).object))
    return [
        ("slot", name),
        ("slot+class", name, class_),
        ("slot+frame", name, frame),
        ("slot+kind", name, kind),
        ("place+kind", place, kind),
        ("transitivity", category, transitivity, animacy, has_object),
        ("sense", name, sense),
        ("sense+place", place, sense),
        ("sense+frame", name, sense, frame),
        ("sense+kind", place, sense, kind),
        ("sense+animacy", place, sense, animacy),
    ]


class OfRoleset(NamedTuple):
    """These carry what was learned over to the senses that the training text lacks."""

    name: str
    place: str
    animacy: str
    roleset: Roleset

    def features(self) -> list[Feature]:
        name, place, animacy, roleset = self
        if not roleset.name:
            return [("no-roleset", place)]
        roles, numbers = "+".join(roleset.roles), "".join([role[0] for role in roleset.roles])
        found: list[Feature] = [("roleset", name, roles), ("roleset+place", place, roles, animacy)]
        found += [("numbers", place, numbers)]
        found += [("role", name, role) for role in roleset.roles]
        found += [("role+place", place, role) for role in roleset.roles]
        found += [("thematic", name, role[0], each) for role, each in zip(roleset.roles, roleset.thematic, strict=True)]
        found += [("verbnet", name, each) for each in roleset.classes]
        return found + [("verbnet+place", place, each, animacy) for each in roleset.classes]


class UsualNumber(NamedTuple):
    """How often people gave one number to such a phrase of this sense, in steps that add up."""

    scope: str  # The phrases that were counted: those in the same `place`, or all of the same `kind`.
    number: str
    steps: tuple[str, ...]  # The percentages that its share is above.
    kind: str
    animacy: str  # It is only given for a subject or a lone object.

    def features(self) -> list[Feature]:
        found: list[Feature] = [(f"usual-{self.scope}", self.number, step) for step in self.steps]
        found += [(f"usual-{self.scope}", self.number, step, self.kind) for step in self.steps]
        return found + [("usual+animacy", self.number, step, self.animacy) for step in self.steps if self.animacy]


Group = OfRoleset | UsualNumber


@lru_cache(1 << 14)
def _usual_numbers(lemma: str, sense: str, place: str, animacy: str) -> list[UsualNumber]:
    by_place, kind = numbers_by_place(lemma, sense), place.partition("-")[0]
    found = []
    for scope, key in (("place", place), ("kind", f"any-{kind}")):
        counts: dict[str, int] = by_place.get(key, {})
        total = sum(counts.values())
        for number, count in sorted(counts.items()):
            if steps := tuple([str(step) for step in _STEPS if 100 * count > step * (total + 0.5)]):
                found.append(UsualNumber(scope, number, steps, kind, animacy if key in ("SBJ", "NP-alone") else ""))
    return found
