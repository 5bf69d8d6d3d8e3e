"""Gives a verb's arguments PropBank's numbers, all together, so that no two get the same."""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache
from itertools import permutations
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
from ptb_args.analyse.roles.candidates import DEEP_SUBJECT, candidates_of, slot_of_passive_subject
from ptb_args.analyse.roles.evidence import (
    Setting,
    VerbSetting,
    all_features,
    features_of_head,
    features_of_setting,
    features_of_verb,
    settings_of,
)
from ptb_args.core.english.phrases import Predicator
from ptb_args.core.release import shipped

NUMBERS = ("ARG0", "ARG1", "ARG2", "ARG3", "ARG4", "ARG5")
ROLE_MODEL = Weights(shipped("analyse/roles/numbers.tsv"), len(NUMBERS))
_REASONS = 3


class Numbering:
    """The roles of one occurrence of a verb."""

    def __init__(self, verb: Predicator, slots: list[Slot], frame: Frame, analysis: Analysis) -> None:
        self._verb, self._slots = verb, slots
        # Only a damaged tree has more arguments than there are numbers. The last ones go without.
        self._candidates = candidates_of(verb, slots, analysis)[: len(NUMBERS)]
        self._settings = settings_of(self._candidates, verb, frame)
        self._numbers = _best_numbers([_scores(setting, head) for setting, head in self._settings])

    @property
    def deep_subject(self) -> str | None:
        """The role of the subject that the verb has, or would have, in the active."""
        has_one = bool(self._candidates) and self._candidates[0].name == DEEP_SUBJECT
        return NUMBERS[self._numbers[0]] if has_one else None

    def role(self, slot: Slot | None) -> str | None:
        """None stands for the subject."""
        place = self._place_of(slot)
        return None if place is None else NUMBERS[self._numbers[place]]

    def reason(self, slot: Slot | None) -> str | None:
        """The role with the features that spoke most for it."""
        place = self._place_of(slot)
        if place is None:
            return None
        (setting, head), number = self._settings[place], self._numbers[place]
        features = all_features(setting, head)
        weights = {each: ROLE_MODEL.totals([each])[number] / UNIT for each in features}
        strongest = sorted(features, key=weights.__getitem__, reverse=True)[:_REASONS]
        evidence = "; ".join(f"{each[0]}={','.join(each[1:])} {weights[each]:+.1f}" for each in strongest)
        scores = _scores(setting, head)
        is_second_choice = scores[number] < max(scores)
        return f"role: {NUMBERS[number]}{', as another has its first choice' if is_second_choice else ''} ({evidence})"

    def _place_of(self, slot: Slot | None) -> int | None:
        if slot is None and self._verb.passive:
            slot = slot_of_passive_subject(self._slots)
            if slot is None:
                return None
        return next((place for place, each in enumerate(self._candidates) if each.slot is slot), None)


@lru_cache(1 << 15)
def _scores(setting: Setting, head: str) -> list[int]:
    own = ROLE_MODEL.totals([*features_of_setting(setting), *features_of_head(setting, head)])
    return list(map(add, _scores_of_verb(VerbSetting.of(setting)), own))


@lru_cache(1 << 15)
def _scores_of_verb(setting: VerbSetting) -> list[int]:
    return ROLE_MODEL.totals(features_of_verb(setting))


def _best_numbers(scores: list[list[int]]) -> tuple[int, ...]:
    """A different number for each row, with the highest sum. Mostly each row can have its first choice."""
    favourites = tuple([row.index(max(row)) for row in scores])
    if len(set(favourites)) == len(favourites):
        return favourites
    choices = permutations(range(len(NUMBERS)), len(scores))
    return max(choices, key=lambda numbers: sum(row[number] for row, number in zip(scores, numbers, strict=True)))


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
    """A particle, a fixed word and an expletive subject stand without a number."""
    sources = _slots_of_parts(verb, slots, frame.parts)
    texts = [(DEEP_SUBJECT, numbering.deep_subject)]
    for place, part in enumerate(frame.parts):
        texts.append((part.text(), numbering.role(sources[place]) if place in sources else None))
    return frame_text([f"{text}:{role}" if role else text for text, role in texts])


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
