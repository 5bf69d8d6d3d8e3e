"""Every column of an occurrence. To add one, write a function here; nothing else has to change."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from inspect import cleandoc
from typing import Any, TypeVar, get_args

from ptb_args.analyse.frames.analysis import PARTS_OF_SPEECH
from ptb_args.analyse.frames.grammar import CLASSES
from ptb_args.analyse.frames.levels import Detail
from ptb_args.analyse.frames.notation import at_detail, content_word
from ptb_args.analyse.frames.places import SubjectKind, is_displaced
from ptb_args.analyse.frames.records import frame_text
from ptb_args.analyse.roles.constructions import CONSTRUCTIONS
from ptb_args.analyse.roles.numbering import NUMBERS, roles_text
from ptb_args.core.english.lemmas import token_lemma
from ptb_args.core.english.phrases import child, is_stranded
from ptb_args.core.treebank.traces import trace_kind
from ptb_args.core.treebank.tree import Tree
from ptb_args.query.occurrences.clause import TENSES, Clause, tense_of
from ptb_args.query.occurrences.complements import CONTROL_TYPES
from ptb_args.query.occurrences.embedding import CLAUSE_TYPES
from ptb_args.query.occurrences.links import GAPS, antecedent_of, gap_of, introducer_of
from ptb_args.query.occurrences.parts import NOTHING, PROPERTIES, Description
from ptb_args.query.occurrences.surface import surface_text
from ptb_args.query.occurrences.variants import NAMED, Alternation, variant_of

# How a column is declared. The index, the conditions, the data frames and the manual all read these declarations.

Compute = Callable[[Clause], Any]
C = TypeVar("C", bound=Compute)
TYPE_NAMES = {str: "text", int: "number", bool: "truth"}


@dataclass(frozen=True)
class Column:
    name: str
    type: type  # Of its cells: str, int or bool. A cell that does not apply is None.
    meaning: str
    compute: Compute
    example: str  # A sentence with one verb between asterisks. A test requires its cell to be `gives`.
    gives: object
    values: tuple[str, ...] = ()  # All that a cell can hold, if those are few. A condition is checked against them.


class Columns(dict[str, Column]):
    """The columns by name, in the order of their declaration."""

    def add(self, column: Column) -> None:
        self[column.name] = column

    def declare(
        self, type: type, example: str, gives: object, values: Iterable[str] = (), verbs_only: bool = False
    ) -> Callable[[C], C]:
        """A decorator. The column has the function's name, and its meaning is the function's docstring."""

        def decorate(function: C) -> C:
            def for_verbs(clause: Clause) -> object:
                return function(clause) if clause.verb.pos == "verb" else None

            name, meaning = function.__name__.rstrip("_"), " ".join(cleandoc(function.__doc__ or "").split())
            compute = for_verbs if verbs_only else function
            self.add(Column(name, type, meaning, compute, example, gives, tuple(values)))
            return function

        return decorate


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


Describe = Callable[[Clause], Description]  # It describes one of the clause's phrases.


def _declare_part(part: str, what: str, describe: Describe, example: str, gives: Description) -> None:
    """The eight columns that describe one phrase."""
    for place, each in enumerate(PROPERTIES):
        meaning = each.meaning.format(what)
        compute = _property(describe, place)
        COLUMNS.add(Column(f"{part}_{each.name}", each.type, meaning, compute, example, gives[place], each.values))


def _property(describe: Describe, place: int) -> Compute:
    return lambda clause: describe(clause)[place]


def _described(part: int) -> Describe:
    """Part 0 is the subject, and the arguments follow."""
    return lambda clause: clause.descriptions[part]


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


# The verb's group

_COULD = "It could not have been *sold* ."


@column(str, "I do n't think it *sank* .", gives="past", values=TENSES, verbs_only=True)
def tense(clause: Clause) -> str:
    """The form of its group's first verb: `present`, `past`, `modal`, `imperative`, `infinitive` (with *to*), `bare`,
    `ing` or `participle`. The group is the verb with its auxiliaries."""
    return tense_of(clause)


@column(str, _COULD, gives="could", verbs_only=True)
def modal(clause: Clause) -> str | None:
    """Its modal: `will`, `can`, `could` and so on, also `need`, `dare`, `ought` and `had better`.

    *'ll* and *wo* are `will`."""
    return clause.group.modal


@column(bool, "She has *mended* the net .", gives=True, verbs_only=True)
def perfect(clause: Clause) -> bool:
    """Whether a form of *have* stands among its auxiliaries."""
    return clause.group.is_perfect


@column(bool, "She is *mending* the net .", gives=True, verbs_only=True)
def progressive(clause: Clause) -> bool:
    """Whether its group has *be* before a form in *-ing*."""
    return clause.group.is_progressive


@column(bool, _COULD, gives=True, verbs_only=True)
def negated(clause: Clause) -> bool:
    """Whether *not*, *n't* or *never* belongs to its own group. *Not only* does not count."""
    return clause.group.is_negated


@column(str, "The net got *mended* .", gives="get", values=("be", "get"), verbs_only=True)
def passive_auxiliary(clause: Clause) -> str | None:
    """`be` or `get`, for a passive that has an auxiliary."""
    return clause.group.passive_auxiliary


# Its clause

_PERSUADED = "She *persuaded* us to leave ."


@column(str, "The man that we *spoke* to left .", gives="relative", values=CLAUSE_TYPES, verbs_only=True)
def clause_type(clause: Clause) -> str:
    """`main`, `complement`, `relative` (also reduced or free), `cleft`, `adverbial` or `other`, such as a subject."""
    return clause.embedding.type


@column(bool, "What did she *mend* ?", gives=True, verbs_only=True)
def question(clause: Clause) -> bool:
    """Whether its clause is a direct question."""
    return clause.is_question


@column(str, "I do n't think it *sank* .", gives="think", verbs_only=True)
def governor(clause: Clause) -> str | None:
    """The lemma of the verb, noun or adjective whose complement its clause is, also through a preposition."""
    return clause.embedding.governing_lemma


@column(str, _PERSUADED, gives="leave", verbs_only=True)
def complement_verb(clause: Clause) -> str | None:
    """The lemma of the main verb of its own complement clause."""
    verbs = (clause.context.complement_verbs.get(slot.filler) for slot in clause.arguments if slot.node.cat != "NP")
    return next((verb.lemma for verb in verbs if verb), None)


@column(str, _PERSUADED, gives="object", values=CONTROL_TYPES, verbs_only=True)
def control(clause: Clause) -> str | None:
    """Where the understood subject of its complement comes from: `subject` (*try*, *promise*), `object` (*persuade*)
    or `raising` (*seem*, *is said to*)."""
    return clause.complement.control


@column(bool, "The man that we *spoke* to left .", gives=True, verbs_only=True)
def stranded(clause: Clause) -> bool:
    """Whether one of its prepositions has lost its object, to a question, a relative clause or a passive."""
    return any(_has_lost_object(slot.node, clause.analysis.is_restored) for slot in clause.slots)


def _has_lost_object(phrase: Tree, has_gaps: bool) -> bool:
    while phrase.cat in ("PP", "ADVP") and phrase.start < phrase.end and phrase.children[-1].cat == "PP":
        phrase = phrase.children[-1]
    if phrase.cat != "PP" or phrase.start == phrase.end:
        return False
    return trace_kind(phrase.children[-1]) in ("*T*", "*", "*PRO*") or (not has_gaps and is_stranded(phrase))


@column(str, "She *picked* the net up yesterday .", gives="NP//PRT(up)//NP-ADV//")
def surface(clause: Clause) -> str:
    """All phrases that follow it, arguments or not, in their order and without gaps: `NP`, `NP-ADV` (an adverbial one),
    `ADJP`, `ADVP`, `PRT(up)`, `PP(at)`, and clauses as in coarse frames."""
    return frame_text(list(map(surface_text, clause.surface)))


_declare_part(
    "clause_subject",
    "the subject of its complement clause (or the object that controls it)",
    lambda clause: clause.clause_subject,
    _PERSUADED,
    ("us", 1, "we", "PRP", 1, 1, "plural", 1),
)


# Who does what to whom


@column(str, _GAVE, gives="ARG0", values=NUMBERS, verbs_only=True)
def subject_role(clause: Clause) -> str | None:
    """PropBank's number for the role of its subject, `ARG0` to `ARG5`. A passive's subject has that of its trace."""
    return clause.numbering.role(None)


def _role_of_argument(place: int, clause: Clause) -> str | None:
    has_one = clause.verb.pos == "verb" and place < len(clause.arguments)
    return clause.numbering.role(clause.arguments[place]) if has_one else None


for _place, (_ordinal, _role) in enumerate([("first", "ARG1"), ("second", "ARG2"), ("third", None)]):
    _meaning = f"The role of the {_ordinal} argument."
    _compute = partial(_role_of_argument, _place)
    COLUMNS.add(Column(f"arg{_place + 1}_role", str, _meaning, _compute, _GAVE, _role, NUMBERS))


@column(str, _GAVE, gives="SBJ:ARG0//NP:ARG1//PP(to):ARG2//", verbs_only=True)
def roles(clause: Clause) -> str:
    """The coarse frame of the active, with its subject and its numbers."""
    return roles_text(clause.verb, clause.slots, clause.frames[0], clause.numbering)


@column(str, "She *gave* us a net .", gives="ditransitive", values=CONSTRUCTIONS, verbs_only=True)
def construction(clause: Clause) -> str:
    """`attributive`, `intransitive`, `motion`, `change`, `transitive`, `ditransitive`, `caused-motion`, `resultative`
    or `passive`."""
    return clause.construction


# Links between clauses

_SPOKE = "The man that we *spoke* to left ."


@column(str, _SPOKE, gives="prepositional", values=GAPS, verbs_only=True)
def gap(clause: Clause) -> str | None:
    """What a relative clause, question or cleft lacks or has put in front: `subject` (also of a passive or a reduced
    relative), `object`, `predicative`, `prepositional` (a preposition's object), `possessor`, `adjunct`, or `lower`
    if it belongs to a clause further down."""
    return gap_of(clause.verb, clause.opening, clause.embedding, clause.analysis)


@column(str, _SPOKE, gives="that", verbs_only=True)
def introducer(clause: Clause) -> str | None:
    """The complementizer, conjunction, relative or question word that opens its clause, in lower case."""
    return introducer_of(clause.opening, clause.analysis.sentence.tokens)


@column(str, _SPOKE, gives="man", verbs_only=True)
def antecedent(clause: Clause) -> str | None:
    """The lemma of the noun that its relative clause modifies, or of a cleft's focus."""
    noun = antecedent_of(clause.embedding, clause.analysis.traces)
    while noun is not None and noun.cat == "PP":
        noun = child(noun, "NP", "PP")
    words = noun and clause.analysis.traces.referent(noun)
    return token_lemma(content_word(words)) if words else None


@column(str, _COULD, gives="could have been", verbs_only=True)
def auxiliaries(clause: Clause) -> str | None:
    """The auxiliaries and modals of its group as they are written, in lower case, without *to* and negation."""
    return " ".join(clause.group.written_auxiliaries()) or None


# Its sense


@column(str, _GAVE, gives="give.01", verbs_only=True)
def sense(clause: Clause) -> str | None:
    """PropBank's roleset, such as `give.01` or `give_up.07`. It is empty for a verb that PropBank lacks."""
    return clause.numbering.roleset.name or None


@column(str, _GAVE, gives="give-13.1", verbs_only=True)
def verbnet(clause: Clause) -> str | None:
    """The VerbNet classes of its sense, with spaces between them."""
    return " ".join(clause.numbering.roleset.verbnet) or None
