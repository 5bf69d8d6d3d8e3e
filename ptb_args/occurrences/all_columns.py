"""Every column of an occurrence. To add one, write a function here; nothing else has to change."""

from collections.abc import Callable
from functools import partial
from typing import get_args

from ptb_args.frames.analysis import PARTS_OF_SPEECH
from ptb_args.frames.grammar import CLASSES
from ptb_args.frames.levels import Detail
from ptb_args.frames.notation import at_detail
from ptb_args.frames.roles import SubjectKind, is_displaced
from ptb_args.occurrences.clause import Clause
from ptb_args.occurrences.declaring import Column, Columns, Compute
from ptb_args.occurrences.parts import NOTHING, PROPERTIES, Description
from ptb_args.occurrences.variants import NAMED, Alternation, variant_of

COLUMNS = Columns()
column = COLUMNS.declare
BETWEEN_FRAMES = " | "  # Coordinated arguments can give one occurrence several frames.
_GAVE = "She *gave* the old nets to a friend ."


@column(str, _GAVE, gives="example-1")
def id_(clause: Clause) -> str:
    """The id of its sentence."""
    return clause.analysis.sentence.id


@column(int, _GAVE, gives=1)
def index(clause: Clause) -> int:
    """Its place among the sentence's tokens, from 0."""
    return clause.verb.token.start


@column(str, _GAVE, gives="gave")
def form(clause: Clause) -> str:
    """The word as it is written."""
    return clause.verb.form


@column(str, _GAVE, gives="VBD")
def tag(clause: Clause) -> str:
    """Its Penn tag."""
    return clause.verb.token.cat


@column(str, _GAVE, gives="give")
def lemma(clause: Clause) -> str:
    """Its lemma."""
    return clause.verb.lemma


@column(str, _GAVE, gives="verb", values=PARTS_OF_SPEECH)
def pos(clause: Clause) -> str:
    """`verb`, or with `--pos` also `noun` or `adjective`."""
    return clause.verb.pos


@column(str, "The net got *mended* .", gives="passive", values=("active", "passive"))
def voice(clause: Clause) -> str:
    """`active` or `passive`."""
    return "passive" if clause.verb.passive else "active"


def _frames(clause: Clause, detail: Detail) -> str:
    if len(clause.frames) == 1:
        return clause.frames[0].spelling.at(detail)
    return BETWEEN_FRAMES.join(at_detail([frame.spelling for frame in clause.frames], detail))


@column(str, "She has *mended* the net .", gives="NP#DirObj//")
def frame(clause: Clause) -> str:
    """Its fine frame. Where coordinated arguments give several, a bar stands between them."""
    return _frames(clause, "fine")


@column(str, _GAVE, gives="NP//PP(to)//")
def coarse(clause: Clause) -> str:
    """Its coarse frame."""
    return _frames(clause, "coarse")


@column(str, _GAVE, gives="NP PP", values=CLASSES)
def class_(clause: Clause) -> str:
    """The class of its frame."""
    return _frames(clause, "class")


@column(str, _GAVE, gives="NP", values=get_args(SubjectKind))
def subject(clause: Clause) -> str:
    """The kind of its subject: `NP`, `clause`, `expletive` or `none`."""
    return clause.subject_kind


@column(bool, "What did she *mend* ?", gives=True)
def displaced(clause: Clause) -> bool:
    """Whether an argument other than the subject is fronted, questioned or relativized."""
    return bool(clause.analysis.sentence.empties) and is_displaced(clause.slots)


@column(str, _GAVE, gives=_GAVE.replace("*", ""))
def sentence(clause: Clause) -> str:
    """The tokens of its sentence."""
    return clause.context.text


@column(str, "She *picked* the net up yesterday .", gives="up")
def particle(clause: Clause) -> str | None:
    """The particle in its coarse frame."""
    return clause.frames[0].particle or None


@column(bool, "It was , I *think* , too late .", gives=True)
def aside(clause: Clause) -> bool:
    """Whether it is an aside or an unfinished phrase, which no alternation counts."""
    return clause.is_aside


def _variant(alternation: Alternation, clause: Clause) -> str | None:
    variant = variant_of(clause, alternation) if alternation.counts(clause.verb.lemma) else None
    return variant[0] if variant else None


for _each in NAMED.values():
    _meaning = f"`{_each.a}` or `{_each.b}`, if `alternation {_each.name}` counts it by default."
    _compute = partial(_variant, _each)
    COLUMNS.add(Column(f"variant_{_each.name}", str, _meaning, _compute, _each.example, _each.a, (_each.a, _each.b)))


def _declare_part(
    part: str, what: str, description: Callable[[Clause], Description], example: str, gives: Description
) -> None:
    """The eight columns that describe one phrase."""

    def cell(place: int) -> Compute:
        return lambda clause: description(clause)[place]

    for place, each in enumerate(PROPERTIES):
        meaning = each.meaning.format(what)
        COLUMNS.add(Column(f"{part}_{each.name}", each.type, meaning, cell(place), example, gives[place], each.values))


def _described(place: int) -> Callable[[Clause], Description]:
    return lambda clause: clause.descriptions[place] if place < len(clause.descriptions) else NOTHING


_declare_part("subject", "the subject", _described(0), _GAVE, ("She", 1, "she", "PRP", 1, 1, "singular", 3))
_declare_part("arg1", "the first argument", _described(1), _GAVE, ("the old nets", 3, "net", "NNS", 0, 1, "plural", 3))
_declare_part("arg2", "the second argument", _described(2), _GAVE, ("a friend", 2, "friend", "NN", 0, 0, "singular", 3))
_declare_part("arg3", "the third argument", _described(3), _GAVE, NOTHING)


@column(str, _GAVE, gives="example")
def file(clause: Clause) -> str | None:
    """The name of its file."""
    return clause.analysis.sentence.meta.get("file")


@column(str, _GAVE, gives=None)
def doc(clause: Clause) -> str | None:
    """The id of its document."""
    return clause.analysis.sentence.meta.get("doc")
