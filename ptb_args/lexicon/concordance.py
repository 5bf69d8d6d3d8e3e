"""A line for each occurrence that fits a query."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from hashlib import blake2b
from typing import NamedTuple, Self

from ptb_args.drawing import Table
from ptb_args.errors import check_choice
from ptb_args.frames.analysis import AnyPos, AnyRules, analyse, frame_rules
from ptb_args.frames.levels import DETAILS, Detail
from ptb_args.frames.notation import LEXICALIZATIONS, Lexicalization, at_detail
from ptb_args.frames.results import Voice
from ptb_args.lexicon.lexicon import frame_spelled, wanted_lemmas
from ptb_args.lexicon.occurrences import Occurrence, occurrences_in
from ptb_args.lexicon.tables import Row
from ptb_args.sources.reading import AnyTrees, several_trees

_CONTEXT = 100  # Tokens on either side, which is all of any real sentence.
SEARCH_COLUMNS = ("id", "left", "verb", "right", "lemma", "voice", "frame", "coarse", "class", "subject", "displaced")


class Query(NamedTuple):
    verbs: frozenset[str] = frozenset()
    frame: str | None = None
    detail: Detail = "fine"
    voice: str | None = None
    filler: str | None = None
    phrasal: bool = False
    displaced: bool = True

    def line(self, found: Occurrence, with_pos: bool) -> Row | None:
        """Coordinated arguments give several frames: the line shows the one asked for, or else all."""
        use = found.use
        name, voice = use.name(self.phrasal), "passive" if use.passive else "active"
        frames = [each for each in use.frames if self.frame in (None, each.at(self.detail))]
        if not frames or (self.verbs and name not in self.verbs) or self.voice not in (None, voice):
            return None
        if use.displaced and not self.displaced:
            return None
        if self.filler is not None and all(word.lower() != self.filler.lower() for _, word in found.fillers()):
            return None
        sentence, at = found.analysis.sentence, found.index
        words = sentence.words(max(0, at - _CONTEXT), at + _CONTEXT + 1)
        at = min(at, _CONTEXT)
        context = (" ".join(words[:at]), words[at], " ".join(words[at + 1 :]))
        spelled = (" | ".join(at_detail(frames, detail)) for detail in DETAILS)
        cells = (sentence.id, *context, name, voice, *spelled, found.subject, use.displaced)
        return dict(zip(SEARCH_COLUMNS, cells, strict=True)) | ({"pos": use.pos} if with_pos else {})


@dataclass
class Lines:
    """All lines, or a sample. Each line draws a lot from the seed and its own place, so any split gives one sample."""

    size: int | None = None
    seed: int = 0
    _lines: list[tuple[bytes, Row]] = field(default_factory=list)

    def add(self, query: Query, occurrences: list[Occurrence], with_pos: bool) -> None:
        for each in occurrences:
            if line := query.line(each, with_pos):
                place = f"{self.seed} {line['id']} {each.index}"
                self._lines.append(
                    (b"" if self.size is None else blake2b(place.encode(errors="replace")).digest(), line)
                )
        if self.size is not None and len(self._lines) > 2 * self.size + 1000:
            self._draw()

    def __iadd__(self, other: Self) -> Self:
        self._lines += other._lines
        self._draw()
        return self

    def rows(self) -> list[Row]:
        """In the order of the corpus."""
        self._draw()
        return [line for _, line in self._lines]

    def _draw(self) -> None:
        if self.size is not None:
            drawn = sorted(range(len(self._lines)), key=lambda n: self._lines[n][0])[: self.size]
            self._lines = [self._lines[n] for n in sorted(drawn)]


class Concordance(Table[Row]):
    """A list of lines, each a dictionary."""

    def rows(self) -> list[Row]:
        return list(self)

    def _shown(self) -> list[Row]:
        return self.rows()


def search(
    trees: AnyTrees,
    verbs: Iterable[str] | str = (),
    *,
    frame: str | None = None,
    detail: Detail = "fine",
    voice: str | None = None,
    filler: str | None = None,
    phrasal: bool = False,
    displaced: bool = True,
    random: int | None = None,
    seed: int = 0,
    rules: AnyRules = "auto",
    lexicalize: Lexicalization = "partial",
    pos: AnyPos = "verb",
    bare: bool = False,
) -> Concordance:
    """A line for each occurrence that fits, or for `random` of them. The keywords are the command's options."""
    check_choice("detail", detail, DETAILS)
    check_choice("lexicalize", lexicalize, LEXICALIZATIONS)
    check_choice("voice", voice or Voice.ACTIVE, list(Voice))
    frame = None if frame is None else frame_spelled(frame, detail)
    query = Query(frozenset(wanted_lemmas(verbs)), frame, detail, voice, filler, phrasal, displaced)
    chosen, lines = frame_rules(rules, pos=pos, bare=bare), Lines(random, seed)
    for number, tree in enumerate(several_trees(trees), 1):
        analysis = analyse(tree, chosen, f"tree-{number}")
        lines.add(query, occurrences_in(analysis, lexicalize), chosen.pos != ("verb",))
    return Concordance(lines.rows(), "", ())
