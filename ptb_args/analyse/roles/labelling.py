"""Labels each main verb as PropBank does: its sense, then the numbers of its arguments, and then its modifiers."""

from ptb_args.analyse.frames.analysis import Analysis
from ptb_args.analyse.frames.notation import frames_of_verb
from ptb_args.analyse.frames.slots import Slot
from ptb_args.analyse.roles.bearers import Bearer
from ptb_args.analyse.roles.modifiers import LABELS, MODIFIER_MODEL, NO_LABEL, features_of, label_of, sisters_of
from ptb_args.analyse.roles.numbering import NUMBERS, Numbering
from ptb_args.analyse.roles.results import Role, Roles, VerbRoles
from ptb_args.analyse.roles.senses import reason_for_sense
from ptb_args.analyse.roles.spans import (
    Piece,
    antecedent_piece,
    around_verb,
    of_wh_phrase,
    pieces_of,
    predicate_of,
    trimmed,
)
from ptb_args.core.english.phrases import Predicator
from ptb_args.core.treebank.labels import WH_PHRASES


def roles_of(analysis: Analysis, lemmas: tuple[str, ...] = (), explain: bool = False) -> Roles:
    """Labels all main verbs of a sentence, or only those with these lemmas."""
    verbs = [(verb, slots) for verb, slots in analysis.verbs if not lemmas or verb.lemma in lemmas]
    found = [_Labelling(verb, slots, analysis, explain).result() for verb, slots in verbs]
    return Roles(found, analysis.sentence.id, analysis.sentence.words())


class _Labelling:
    """The roles of one verb. Each takes its words when it is added, so that no two can overlap."""

    def __init__(self, verb: Predicator, slots: list[Slot], analysis: Analysis, explain: bool) -> None:
        self._verb, self._analysis, self._explain = verb, analysis, explain
        self._frame = frames_of_verb(verb, slots, "partial", analysis.traces)[0]
        self._numbering = Numbering(verb, slots, self._frame, analysis)
        self._tokens = analysis.sentence.tokens
        self._roles: list[Role] = []
        self._tags = ["O"] * len(self._tokens)
        self._tags[verb.token.start] = "B-V"

    def result(self) -> VerbRoles:
        self._add_arguments()
        self._add_modifiers()
        verb, numbering, reason = self._verb, self._numbering, ""
        roleset = numbering.roleset
        if self._explain:
            reason = reason_for_sense(roleset, verb, self._frame, numbering.bearers, self._tokens)
        roles = tuple(sorted(self._roles, key=lambda role: role.span))
        classes = " ".join(roleset.verbnet)
        return VerbRoles(verb.token.start, verb.lemma, roleset.name, classes, roles, tuple(self._tags), reason)

    def _add_arguments(self) -> None:
        numbering = self._numbering
        bearers: dict[str, list[Bearer]] = {}
        for bearer, label in numbering.labels.items():
            if label:
                bearers.setdefault(label, []).append(bearer)
        for label, own in bearers.items():
            pieces = [piece for bearer in own for piece in self._pieces_of(bearer)]
            self._add(label, pieces, numbering.evidence(own[-1]) if self._explain else "")

    def _pieces_of(self, bearer: Bearer) -> list[Piece]:
        node, traces = bearer.node, self._analysis.traces
        if node is None:
            return [antecedent_piece(bearer.words, self._verb.top)] if bearer.words else []
        inner = next((each for each in self._numbering.bearers if each.is_inner and each.slot is bearer.slot), None)
        if inner is None or inner is bearer or inner.node is None or bearer.slot is None:
            return pieces_of(node, traces)
        rest = predicate_of(bearer.slot.filler, inner.node)
        return rest or pieces_of(bearer.slot.filler.children[-1], traces)

    def _add_modifiers(self) -> None:
        verb, numbering, analysis = self._verb, self._numbering, self._analysis
        own = {f"ARG{role[0]}" for role in numbering.roleset.roles}
        barred = {*numbering.labels.values(), *[each for each in NUMBERS if each not in own]}
        for sister in sisters_of(verb, numbering, analysis):
            features = features_of(sister, verb, numbering, analysis)
            label = label_of(features, barred)
            if label == NO_LABEL:
                continue
            if label in NUMBERS:
                barred.add(label)
            find = of_wh_phrase if sister.node.cat in WH_PHRASES else pieces_of
            reason = f"({MODIFIER_MODEL.evidence(features, LABELS.index(label))})" if self._explain else ""
            self._add(label, find(sister.node, analysis.traces), reason)

    def _add(self, label: str, pieces: list[Piece], reason: str) -> None:
        """The first piece has the label, a later one continues it, and a relative pronoun refers to it."""
        thematic, tags = self._numbering.roleset.thematic_of(label), self._tags
        if any(piece.start <= self._verb.token.start < piece.end for piece in pieces):
            pieces = [each for piece in pieces for each in around_verb(piece, self._verb, self._tokens)]
            label += "-DSP" if len(pieces) > 1 and label in NUMBERS else ""  # PropBank's mark for split speech.
        prefix = ""
        for piece in _joined(pieces):
            for start, end, head, is_pronoun in trimmed(piece, self._tokens):
                if tags[start:end].count("O") < end - start:
                    continue
                name = f"R-{label}" if is_pronoun else prefix + label
                prefix = prefix if is_pronoun else "C-"
                tags[start:end] = [f"B-{name}", *[f"I-{name}"] * (end - start - 1)]
                self._roles.append(Role(name, (start, end), head, thematic, reason))


def _joined(pieces: list[Piece]) -> list[Piece]:
    """Sorts the pieces, and makes one of neighbours. It has the later head, as a small clause has its predicate's."""
    found: list[Piece] = []
    for piece in sorted(pieces):
        if found and found[-1].end == piece.start and not (piece.is_pronoun or found[-1].is_pronoun):
            found[-1] = piece._replace(start=found[-1].start)
        else:
            found.append(piece)
    return found
