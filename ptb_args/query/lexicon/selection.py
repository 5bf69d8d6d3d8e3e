"""What a command or a program asks for: which words, frames and voice, and at what detail."""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cached_property

from ptb_args.analyse.frames.grammar import CLASSES, is_coarse
from ptb_args.analyse.frames.levels import DETAILS, NO_ARGUMENTS, Detail, Spelling
from ptb_args.analyse.frames.results import Voice
from ptb_args.core.english.dictionary import look_up
from ptb_args.core.english.lemmas import Spotter, other_spelling
from ptb_args.core.errors import Warn, check_choice
from ptb_args.query.occurrences.choosing import Names
from ptb_args.query.occurrences.finding import FILLERS
from ptb_args.query.occurrences.questions import HasFiller
from ptb_args.read.inputs.where import Condition, Equals, Matches, Test, wildcard_pattern

COLUMN_OF_DETAIL: dict[Detail, str] = {"fine": "frame", "coarse": "coarse", "class": "class"}
# Any text within one of a cell's frames. A bar may stand inside a label, as in ADVP|PRT, but never after a space.
_WITHIN_A_FRAME = r"(?:[^|]|[^ |]\|)*"


@dataclass(frozen=True)
class Selection:
    """`verbs` and `frames` only hide rows. `voice` and `displaced` change what is counted."""

    verbs: tuple[str, ...] = ()
    frames: tuple[str, ...] = ()  # Any of these, in which * stands for any text.
    detail: Detail = "fine"
    voice: str | None = None
    filler: str | None = None
    phrasal: bool = False
    displaced: bool = True
    pos: tuple[str, ...] | None = None
    min_count: int = 1
    min_share: float = 0

    def __post_init__(self) -> None:
        check_choice("detail", self.detail, DETAILS)
        check_choice("voice", self.voice or Voice.ACTIVE, list(Voice))

    @cached_property
    def _patterns(self) -> list[re.Pattern[str]]:
        return [re.compile(wildcard_pattern(frame)) for frame in self.frames]

    def frames_fitting(self, frame: str) -> list[str]:
        """Returns those of the frames that were asked for which this frame fits."""
        return [asked for asked, pattern in zip(self.frames, self._patterns, strict=True) if pattern.fullmatch(frame)]

    def spellings(self, frames: Iterable[Spelling]) -> list[Spelling]:
        return [each for each in frames if not self.frames or self.frames_fitting(each.at(self.detail))]

    def counts(self, passive: bool | None, displaced: bool | None) -> bool:
        return (self.voice is None or passive == (self.voice == Voice.PASSIVE)) and (self.displaced or not displaced)

    def lemmas(self) -> frozenset[str]:
        """Returns the lemmas of the verbs, which may be named with their particles."""
        return frozenset(name for verb in self.verbs for name in (verb, verb.partition(" ")[0]))

    def tests(self) -> list[Test]:
        """What it asks of a row, beside its word."""
        tests = [frame_test(self.frames, self.detail)] if self.frames else []
        if self.voice:
            tests.append(Equals("voice", frozenset([str(self.voice)])))
        if not self.displaced:
            tests.append(Equals("displaced", frozenset(["false"])))
        if self.filler:
            tests.append(HasFiller(FILLERS, self.filler))
        return tests

    def spotter(self) -> Spotter | None:
        """What tells the sentences that can be skipped unread."""
        return Spotter(self.verbs) if self.verbs and self.pos in (None, ("verb",)) else None

    def explain(
        self, warn: Warn, lemmas: Collection[str], is_empty: bool = False, where: Collection[Condition] = ()
    ) -> bool:
        """Warns of words that are not among the `lemmas` met, and of frames that cannot occur. True if it did.

        `where` has the conditions that the occurrences had to meet.
        """
        kind, conditions = " or ".join(self.pos or ("verb",)), " and ".join(map(str, where))
        if not lemmas and not self.verbs and where:
            warn(f"no {kind} in the input has {conditions}")
            return True
        if not lemmas and not self.verbs:
            warn(f"found no {kind} in the input; the trees need Penn Treebank tags and phrases, such as VBD and VP")
            return True
        missing = [word for word in sorted(self.verbs) if word not in lemmas]
        for word in missing:
            absence = f"does not occur with {conditions}" if where else "does not occur"
            warn(f"the {kind} {word!r} {absence}; {_advice(word, lemmas, self.phrasal)}")
        for word in sorted(self.verbs):
            if word not in missing and (other := other_spelling(word)) and other not in self.verbs:
                warn(f"{word!r} is also spelled {other!r}, which is counted apart; --verb {word},{other} takes both")
        mistakes = {frame: advice for frame in self.frames if (advice := frame_mistake(frame, self.detail))}
        if is_empty or len(mistakes) < len(self.frames) or self.verbs:
            for frame, advice in mistakes.items():
                warn(f"the frame {frame!r} does not occur; {advice}")
        return bool(missing and len(missing) == len(self.verbs)) or bool(mistakes)


def frame_test(frames: Iterable[str], detail: Detail) -> Test:
    """One of a row's frames is one of these."""
    wanted = "|".join(wildcard_pattern(frame, _WITHIN_A_FRAME) for frame in frames)
    return Matches(COLUMN_OF_DETAIL[detail], rf"(?s:.* \| )?(?:{wanted})(?s: \| .*)?")


def frames_in(frames: Names | None, detail: Detail) -> tuple[str, ...]:
    """Forgives a missing `//` at the end, and takes any name of the empty frame."""
    found = []
    for frame in map(str.strip, [frames] if isinstance(frames, str) else frames or ()):
        if frame in ("", NO_ARGUMENTS, "none"):
            found.append("none" if detail == "class" else "")
        else:
            found.append(frame if detail == "class" or frame.endswith("*") else f"{frame.removesuffix('//')}//")
    return tuple(dict.fromkeys(found))


def _advice(word: str, lemmas: Collection[str], phrasal: bool) -> str:
    first, space, rest = word.partition(" ")
    if space and not phrasal:
        return "a verb with its particle needs --phrasal"
    if other := other_spelling(word):
        return f"it is also spelled {other!r}"
    bases = [base + space + rest for bases in look_up(first).values() for base in bases if base != first]
    close = (
        [base for base in bases if base in lemmas][:1] or bases[:1] or get_close_matches(word, sorted(lemmas), 3, 0.75)
    )
    return (
        f"--verb takes a lemma: did you mean {' or '.join(close)}?" if close else "--verb takes a lemma, such as give"
    )


def frame_mistake(frame: str, detail: Detail) -> str | None:
    """Advice, if no verb can have this frame at this detail."""
    is_fine = "#" in frame or "[" in frame
    if detail == "class":
        return None if frame in CLASSES or "*" in frame else f"the classes are {', '.join(CLASSES)}"
    if frame.removesuffix("//") in CLASSES and " " in frame:
        return "a class needs --detail class"
    if detail == "fine":
        has_bare_argument = re.search(r"(?:^|//)(?:NP|PP|ADJP)(?:-PRD)?(?:\([^()]*\))?//", frame)
        return "it may be spelled for --detail coarse" if has_bare_argument and not is_fine else None
    if is_fine:
        return "it may be spelled for --detail fine"
    return (
        None
        if "*" in frame or is_coarse(frame)
        else "`lexicon --detail coarse` shows how frames are spelled and ordered"
    )
