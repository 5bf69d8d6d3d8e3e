"""The nine argument structure constructions, after Goldberg (1995), by a short list of rules."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from ptb_args.analyse.frames.levels import TO_INFINITIVE
from ptb_args.analyse.frames.records import Part, Place
from ptb_args.core.english.rolesets import Roleset, rolesets_of
from ptb_args.core.english.wordlists import listed

# VerbNet's classes of verbs that move something: putting, removing, sending and carrying, pushing, and throwing.
_MOVING_SOMETHING = ("9.1", "9.2", "9.3", "9.4", "9.5", "9.6", "9.7", "10.1", "10.2", "11", "12", "17.1", "51.7")
_PUTTING = ("9",)
_MOVING = ("51",)
_DIRECTED = ("51.1",)  # Verbs of motion that have a direction of their own, such as *come* and *fall*.
_FORCING = ("59",)
_TURNING = ("26.6",)
_BEGINNING = ("55",)  # Verbs of beginning, going on and stopping.
_CHANGING = ("22", "45")  # Verbs of mixing and attaching, and of a change of state.
_PATHS = frozenset("across along around down from into off onto out over past through to toward up".split()) | {
    "out of",
    "away from",
}
_HERE = frozenset({"here", "there"})
_PLACES = frozenset("at behind beside between in inside on under".split())


@dataclass(frozen=True, slots=True)
class VerbInClause:
    """What the rules see of one occurrence."""

    lemma: str
    roleset: Roleset
    is_passive: bool
    parts: tuple[Part, ...]  # Of its coarse frame.
    surface: list[Part]  # All that follows it, arguments or not.
    subject_role: str | None
    prepositional_roles: dict[str, str | None]  # The role of each PP that is an argument, by its preposition.
    adverbs: list[str]  # The words that head the adverb phrases after it.

    def is_in(self, classes: tuple[str, ...]) -> bool:
        """VerbNet lacks most phrasal verbs. *Tear up* then goes by the classes of *tear*."""
        is_unclassed = "_" in self.roleset.name and not self.roleset.classes
        return any(each.is_in(classes) for each in (rolesets_of(self.lemma)[:1] if is_unclassed else [self.roleset]))

    @property
    def is_moving(self) -> bool:
        return self.is_in(_MOVING) or self.lemma in listed("verbs of travel") or self.lemma == "get"

    @property
    def objects(self) -> int:
        """A fixed noun counts, as in *take part*, and a measure does not."""
        return sum(part.category == "NP" and part.place <= Place.OBJECT and not part.is_measure for part in self.parts)

    @property
    def particles(self) -> set[str]:
        return {part.marker for part in self.surface if part.category == "PRT"}

    @property
    def has_clause(self) -> bool:
        return any(part.place is Place.CLAUSE for part in self.parts)

    @property
    def has_predicative(self) -> bool:
        return any(part.place is Place.PREDICATIVE for part in self.parts)

    @property
    def has_goal_or_source(self) -> bool:
        """Whether a PP of a path is an argument, in a role that PropBank calls a goal, a direction or a place."""
        roles = [role for preposition, role in self.prepositional_roles.items() if role and preposition in _PATHS]
        kinds = {f"{role[-1]}{kind}" for role in roles for kind in ("GOL", "DIR", "LOC")}
        return not kinds.isdisjoint(self.roleset.roles)

    def has_path(self, with_places: bool = False) -> bool:
        """A path counts whether or not it is an argument."""
        prepositions = {part.marker for part in (*self.surface, *self.parts) if part.category == "PP"}
        if prepositions & _PATHS or (with_places and prepositions & _PLACES):
            return True
        words = {*self.adverbs, *self.particles}
        if self.lemma in listed("verbs of going on"):
            words.discard("on")  # What goes on only continues.
        return not words.isdisjoint(listed("adverbs of direction", "adverbs of goal", "particles of place") | _HERE)


class Construction(NamedTuple):
    name: str
    fits: Callable[[VerbInClause], bool]
    example: str  # A tree, in which the verb stands between asterisks. Each word is written as `owl/NN`.


RULES: list[Construction] = []


def construction(name: str, example: str) -> Callable[[Callable[[VerbInClause], bool]], None]:
    """The rules are tried in the order of their declaration, and the first that fits decides."""
    return lambda function: RULES.append(Construction(name, function, example))


def construction_of(use: VerbInClause) -> str:
    return next(rule.name for rule in RULES if rule.fits(use))


@construction("passive", "(S (NP It/PRP) (VP was/VBD (VP *sold*/VBN)))")
def passive(use: VerbInClause) -> bool:
    return use.is_passive


@construction("attributive", "(S (NP It/PRP) (VP *is*/VBZ (ADJP calm/JJ)))")
def state(use: VerbInClause) -> bool:
    if use.lemma == "be":
        return True
    is_linking = use.lemma in listed("verbs of seeming", "verbs of staying so")
    has_comparison = any(part.marker in ("like", "as if") for part in use.parts)
    has_raised_subject = use.subject_role is None and use.has_clause
    return is_linking and not use.objects and (use.has_predicative or has_comparison or has_raised_subject)


@construction("change", "(S (NP It/PRP) (VP *became*/VBD (ADJP calm/JJ)))")
def change_of_state(use: VerbInClause) -> bool:
    if use.objects:
        return use.lemma == "become"
    markers = {part.marker for part in use.parts}
    is_turning = use.is_in(_TURNING) and not use.is_moving  # *Return to* and *get to* are in both classes.
    if is_turning and use.subject_role == "ARG1" and not markers.isdisjoint(("into", "to")):
        return True
    turns_into = use.lemma in listed("verb: linking") and not use.is_in(_DIRECTED)
    return use.has_predicative or (turns_into and "into" in markers)


@construction(
    "ditransitive", "(S (NP We/PRP) (VP *told*/VBD (NP her/PRP) (SBAR that/IN (S (NP it/PRP) (VP sank/VBD)))))"
)
def recipient_and_theme(use: VerbInClause) -> bool:
    if use.objects == 1 and any(part.is_measure for part in use.parts) and use.lemma not in listed("verb: scale"):
        # It cost us ten pounds, or lasted us a week. After a verb of scale, the measure says how far the object moved.
        return True
    has_message = use.has_clause or not {"about", "of"}.isdisjoint(use.prepositional_roles)
    return use.objects > 1 or (use.objects == 1 and has_message and use.lemma in listed("verb: addressing"))


@construction("resultative", "(S (NP We/PRP) (VP *made*/VBD (S (NP it/PRP) (ADJP safe/JJ))))")
def object_with_its_state(use: VerbInClause) -> bool:
    if use.objects and use.has_predicative:
        return True
    small_clauses = [part for part in use.parts if part.category == "S" and part.has_subject]
    if any(part.form in ("ADJP", "NP") for part in small_clauses):
        return True
    # An object that is made to do something: we forced it open, or to open.
    is_causing = use.lemma in listed("verbs of causing", "verbs of bringing about") or use.is_in(_FORCING)
    if use.objects == 1 and TO_INFINITIVE in use.parts:
        return is_causing or use.lemma in listed("verb: object control")
    return is_causing and bool(small_clauses)


@construction("resultative", "(S (NP We/PRP) (VP *broke*/VBD (NP it/PRP) (PRT up/RP)))")
def object_with_its_end(use: VerbInClause) -> bool:
    """After a verb of change, a particle names the state that the object ends in."""
    return use.objects == 1 and bool(use.particles) and use.is_in(_CHANGING)


@construction("resultative", "(S (NP We/PRP) (VP *turned*/VBD (NP it/PRP) (PP into/IN (NP soup/NN))))")
def object_with_its_outcome(use: VerbInClause) -> bool:
    """It is turned into something, or kept from doing something."""
    is_turned = use.is_in(_TURNING) or use.lemma == "turn"
    is_hindered = any((part.marker, part.form) == ("from", "VPing") for part in use.parts)
    return use.objects == 1 and (is_hindered or (is_turned and not {"into", "to"}.isdisjoint(use.prepositional_roles)))


@construction("caused-motion", "(S (NP We/PRP) (VP *took*/VBD (NP it/PRP) (ADVP there/RB)))")
def moving_something(use: VerbInClause) -> bool:
    if not use.objects or not (use.is_in(_MOVING_SOMETHING) or use.lemma in listed("verb: motion")):
        return False
    return use.has_path(with_places=use.is_in(_PUTTING))


@construction("caused-motion", "(S (NP Bo/NNP) (VP *sneezed*/VBD (NP it/PRP) (PP off/IN (NP the/DT table/NN))))")
def object_with_a_path(use: VerbInClause) -> bool:
    """These prepositions name a path after any verb, while *to* and *from* often name a person or a time."""
    paths = ("into", "onto", "off", "out of")
    return bool(use.objects) and any(part.category == "PP" and part.marker in paths for part in use.surface)


@construction("caused-motion", "(S (NP We/PRP) (VP *gave*/VBD (NP it/PRP) (PP to/TO (NP Bo/NNP))))")
def transfer(use: VerbInClause) -> bool:
    return bool(use.objects) and use.has_goal_or_source


@construction("transitive", "(S (NP We/PRP) (VP *want*/VBP (S (VP to/TO (VP row/VB)))))")
def object_or_clause(use: VerbInClause) -> bool:
    """The clause of *seem* or *happen* is no object, and neither is the purpose of a journey."""
    if use.objects:
        return True
    # *Begin to* and *have to* raise their subjects too, but they can take a plain object as well.
    is_subject_acting = use.subject_role is not None or use.is_in(_BEGINNING) or use.lemma == "have"
    return use.has_clause and is_subject_acting and not use.is_in(_DIRECTED) and use.lemma != "go"


@construction("motion", "(S (NP We/PRP) (VP *went*/VBD (PP across/IN (NP the/DT bay/NN))))")
def moving(use: VerbInClause) -> bool:
    has_destination = "ARG4" in use.prepositional_roles.values()  # We arrived *at the bay*.
    # The place that a verb of directed motion selects is where it leads: it fell *on the deck*.
    has_selected_place = use.is_in(_DIRECTED) and not _PLACES.isdisjoint(use.prepositional_roles)
    return use.is_moving and (use.has_path() or has_destination or has_selected_place)


@construction("motion", "(S (NP Doubt/NN) (VP *stems*/VBZ (PP from/IN (NP it/PRP))))")
def figurative_motion(use: VerbInClause) -> bool:
    return use.subject_role == "ARG1" and not _PATHS.isdisjoint(use.prepositional_roles)


@construction("transitive", "(S (NP We/PRP) (VP *asked*/VBD (PP for/IN (NP help/NN))))")
def prepositional_object(use: VerbInClause) -> bool:
    """An agent acts on something, though the verb needs a preposition for it. A place is not acted on."""
    patients = [preposition for preposition, role in use.prepositional_roles.items() if role == "ARG1"]
    return use.subject_role == "ARG0" and not _PLACES.issuperset(patients)


@construction("intransitive", "(S (NP It/PRP) (VP *works*/VBZ))")
def anything_else(use: VerbInClause) -> bool:
    return True


CONSTRUCTIONS = tuple(dict.fromkeys(rule.name for rule in RULES))
