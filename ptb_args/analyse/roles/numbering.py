"""Gives a verb its sense, and its arguments PropBank's numbers, all together.

No two bearers get the same number, unless the model says that they make one role. A predicate can do so with what it is
said of: in *Bo seems to row*, *Bo to row* is ARG1 of *seem*, and Bo alone has no role.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache
from itertools import product
from math import exp, fsum, log
from operator import add

from ptb_args.analyse.frames.analysis import Analysis
from ptb_args.analyse.frames.extract import frames_of
from ptb_args.analyse.frames.levels import Frame, parts_of
from ptb_args.analyse.frames.notation import arguments_in, frames_of_verb
from ptb_args.analyse.frames.places import SUBJECT
from ptb_args.analyse.frames.records import Part, Place, frame_text
from ptb_args.analyse.frames.results import Dependent, Frames, VerbFrames
from ptb_args.analyse.frames.slots import ARGUMENTS, Slot
from ptb_args.analyse.restore.model import UNIT, Weights
from ptb_args.analyse.roles.bearers import DEEP_SUBJECT, OBJECT, Bearer, bearers_of, passive_subject_among
from ptb_args.analyse.roles.evidence import (
    Group,
    Setting,
    all_features,
    features_of_head,
    features_of_slot,
    groups_of,
    settings_of,
)
from ptb_args.analyse.roles.senses import sense_of
from ptb_args.core.english.phrases import Predicator
from ptb_args.core.release import shipped

NUMBERS = ("ARG0", "ARG1", "ARG2", "ARG3", "ARG4", "ARG5")
SHARED = "shared"  # The class of a predicate that takes the number of its subject.
CLASSES = (*NUMBERS, SHARED)
ROLE_MODEL = Weights(shipped("analyse/roles/numbers.tsv"), len(CLASSES))
_UNNUMBERED = -6.0  # The log probability of going without a number, as an argument must if its sense has none left.
_MOST_CHOICES = 3  # So many of a bearer's best numbers are tried.
Choice = tuple[str | None, float]  # One of CLASSES, or None, with its log probability.


class Numbering:
    """The sense and the numbered roles of one occurrence of a verb."""

    def __init__(self, verb: Predicator, slots: list[Slot], frame: Frame, analysis: Analysis) -> None:
        self._verb = verb
        # Only a damaged tree has more arguments than there are numbers. The last ones go without.
        self.bearers = bearers = bearers_of(verb, slots, analysis)[: len(NUMBERS)]
        self.roleset = sense_of(verb, frame, bearers, analysis.sentence.tokens)
        self._settings = dict(zip(bearers, settings_of(bearers, verb, frame, self.roleset), strict=True))
        self._classes = _best_classes({bearer: self._choices(bearer) for bearer in bearers})
        self.labels = dict(self._classes)
        self._raised: Bearer | None = None  # It is only the subject of a predicate.
        for bearer, chosen in self._classes.items():
            if chosen == SHARED and bearer.subject is not None:
                self._raised, self.labels[bearer] = bearer.subject, self.labels[bearer.subject]

    def _choices(self, bearer: Bearer) -> list[Choice]:
        return _choices(self._settings[bearer], bearer.head, bearer.subject is not None)

    def own_role(self, bearer: Bearer | None) -> str | None:
        """The role that it has by itself, and not just as the subject of a predicate."""
        return None if bearer is None or bearer is self._raised else self.labels[bearer]

    @property
    def deep_subject(self) -> str | None:
        """The role of the subject that the verb has, or would have, in the active."""
        return self.own_role(next((each for each in self.bearers[:1] if each.name == DEEP_SUBJECT), None))

    @property
    def object(self) -> str | None:
        """The role of the object, which the tree may have as the subject of a small clause."""
        return self.own_role(next((each for each in self.bearers if each.name == OBJECT), None))

    def role(self, slot: Slot | None) -> str | None:
        """None stands for the subject."""
        bearer = self._bearer_in(slot)
        return self.labels[bearer] if bearer and slot is None and self._verb.passive else self.own_role(bearer)

    def reason(self, slot: Slot | None) -> str | None:
        bearer = self._bearer_in(slot)
        return f"role: {self.labels[bearer]} {self.evidence(bearer)}" if bearer and self.role(slot) else None

    def evidence(self, bearer: Bearer) -> str:
        """Names the features that spoke most for the bearer's number."""
        chosen, features = self._classes[bearer] or "", all_features(self._settings[bearer], bearer.head)
        text = f"({ROLE_MODEL.evidence(features, CLASSES.index(chosen))})"
        if chosen == SHARED:
            return f"{text}, as one role with its subject"
        return text if chosen == self._choices(bearer)[0][0] else f"{text}, as another has its first choice"

    def _bearer_in(self, slot: Slot | None) -> Bearer | None:
        if slot is None and self._verb.passive:
            return passive_subject_among(self.bearers)
        return next((each for each in self.bearers if each.slot is slot and not each.is_inner), None)


@lru_cache(1 << 15)
def _choices(setting: Setting, head: str, may_share: bool) -> list[Choice]:
    """The best of the numbers that the sense has, in their order. Going without is a choice too."""
    totals = map(add, _scores_of_setting(setting), ROLE_MODEL.totals(features_of_head(setting, head)))
    scores = [total / UNIT for total in totals]
    whole = log(fsum(map(exp, scores)))
    numbers = [int(role[0]) for role in setting.roleset.roles] if setting.roleset.name else range(len(NUMBERS))
    choices: list[Choice] = [(NUMBERS[number], scores[number] - whole) for number in numbers]
    if may_share:
        choices.append((SHARED, scores[-1] - whole))
    choices.sort(key=lambda choice: -choice[1])
    return [*choices[:_MOST_CHOICES], (None, _UNNUMBERED)]


@lru_cache(1 << 15)
def _scores_of_setting(setting: Setting) -> list[int]:
    rows = [ROLE_MODEL.totals(features_of_slot(setting)), *map(_scores_of_group, groups_of(setting))]
    return list(map(sum, zip(*rows, strict=True)))


@lru_cache(1 << 15)
def _scores_of_group(group: Group) -> list[int]:
    return ROLE_MODEL.totals(group.features())


def _best_classes(choices: dict[Bearer, list[Choice]]) -> dict[Bearer, str | None]:
    """Returns the likeliest classes that go together. Mostly each bearer can have its first choice."""
    favourites = {bearer: own[0][0] for bearer, own in choices.items()}
    if _go_together(favourites):
        return favourites
    ranked = sorted(product(*choices.values()), key=lambda each: -fsum([score for _, score in each]))
    candidates = (dict(zip(choices, [chosen for chosen, _ in each], strict=True)) for each in ranked)
    return next(filter(_go_together, candidates))


def _go_together(classes: dict[Bearer, str | None]) -> bool:
    """No class is taken twice, and no predicate is part of an agent."""
    chosen = [each for each in classes.values() if each]
    if len(set(chosen)) < len(chosen):
        return False
    return all(classes[each.subject] != "ARG0" for each in classes if each.subject and classes[each] == SHARED)


def frames_with_roles(analysis: Analysis, explain: bool = False) -> Frames:
    """Returns the frames with each argument's number. With `explain`, its `rule` also gives the reason for that."""
    found = frames_of(analysis)
    found.has_roles, found.columns = True, (*found.columns, "role")
    for place, (verb, slots) in enumerate(analysis.verbs):
        if verb.pos == "verb":
            found[place] = _with_roles(found[place], verb, slots, analysis, explain)
    return found


def _with_roles(
    frames: VerbFrames, verb: Predicator, slots: list[Slot], analysis: Analysis, explain: bool
) -> VerbFrames:
    numbering = Numbering(verb, slots, frames_of_verb(verb, slots, "partial", analysis.traces)[0], analysis)
    # The dependents are any subject, then the slots, and last any parts that continue an argument.
    has_subject = len(frames.dependents) > len(slots) and frames.dependents[0].function == SUBJECT
    sources: list[Slot | None] = [None, *slots] if has_subject else [*slots]
    numbered: list[Dependent] = []
    for dependent, slot in zip(frames.dependents, sources, strict=False):
        reason = numbering.reason(slot) if explain else None
        rule = f"{dependent.rule}; {reason}" if reason else dependent.rule
        numbered.append(replace(dependent, role=numbering.role(slot), rule=rule))
    return replace(frames, dependents=(*numbered, *frames.dependents[len(numbered) :]))


# Spells a verb's roles on its coarse frame: `SBJ:ARG0//NP:ARG1//PP(to):ARG2//`.

# A coarse frame sorts, joins and renames the parts of its slots. So each part is traced back to the slot whose own part
# is most like it, by these tests in turn.
_LIKENESSES: tuple[Callable[[Part, Part], bool], ...] = (
    lambda part, own: part == own,
    lambda part, own: (part.category, part.marker) == (own.category, own.marker),
    lambda part, own: part.place is own.place,
    lambda part, own: own.place is not Place.OBJECT,
    lambda part, own: True,
)


def roles_text(verb: Predicator, slots: list[Slot], frame: Frame, numbering: Numbering) -> str:
    """A particle, a fixed word and an expletive or raised subject stand without a number."""
    sources = _slots_of_parts(verb, slots, frame.parts)
    texts = [_numbered(DEEP_SUBJECT, numbering.deep_subject)]
    for place, part in enumerate(frame.parts):
        text, role = part.text(), numbering.role(sources[place]) if place in sources else None
        if part.has_subject:
            # A small clause may have two roles: S(NP:ARG1 NP):ARG2.
            text = text.replace("NP", _numbered("NP", numbering.object), 1)
        elif part.place is Place.OBJECT and place not in sources and frame.parts.count(part) == 1:
            role = numbering.object  # The tree has it inside the infinitive: forced (S him to go).
        texts.append(_numbered(text, role))
    return frame_text(texts)


def _numbered(text: str, role: str | None) -> str:
    return f"{text}:{role}" if role else text


def _slots_of_parts(verb: Predicator, slots: list[Slot], parts: tuple[Part, ...]) -> dict[int, Slot]:
    arguments = [slot for slot in slots if slot.status in ARGUMENTS]
    # Of two objects the recipient is spelled first, wherever it stands.
    arguments.sort(key=lambda slot: slot.row.function != "SecondObj")
    free = {slot: own[-1] for slot in arguments if (own := parts_of(arguments_in(slot, verb)[0]))}
    found: dict[int, Slot] = {}
    for is_like in _LIKENESSES:
        for place, part in enumerate(parts):
            if place in found or part.place is Place.FIXED:
                continue
            if slot := next((slot for slot, own in free.items() if is_like(part, own)), None):
                found[place] = slot
                del free[slot]
    return found
