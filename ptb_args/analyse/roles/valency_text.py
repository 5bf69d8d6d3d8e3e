"""Spells a verb's roles on its coarse frame: `SBJ:ARG0//NP:ARG1//PP(to):ARG2//`."""

from collections.abc import Callable

from ptb_args.analyse.frames.levels import Frame, parts_of
from ptb_args.analyse.frames.notation import arguments_in
from ptb_args.analyse.frames.records import Part, Place, frame_text
from ptb_args.analyse.frames.slots import ARGUMENTS, Slot
from ptb_args.analyse.roles.candidates import DEEP_SUBJECT
from ptb_args.analyse.roles.numbering import Numbering
from ptb_args.core.english.predicate import Verb

# A coarse frame sorts, joins and renames the parts of its slots. So each part is traced back to the slot whose own part
# is most like it, by these tests in turn.
_LIKENESSES: tuple[Callable[[Part, Part], bool], ...] = (
    lambda part, own: part == own,
    lambda part, own: (part.category, part.marker) == (own.category, own.marker),
    lambda part, own: part.place is own.place,
    lambda part, own: own.place is not Place.OBJECT,
    lambda part, own: True,
)


def roles_text(verb: Verb, slots: list[Slot], frame: Frame, numbering: Numbering) -> str:
    """A particle, a fixed word and an expletive subject stand without a number."""
    sources = _slots_of_parts(verb, slots, frame.parts)
    texts = [(DEEP_SUBJECT, numbering.deep_subject)]
    for place, part in enumerate(frame.parts):
        texts.append((part.text(), numbering.role(sources[place]) if place in sources else None))
    return frame_text([f"{text}:{role}" if role else text for text, role in texts])


def _slots_of_parts(verb: Verb, slots: list[Slot], parts: tuple[Part, ...]) -> dict[int, Slot]:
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
