"""Chooses a verb's sense by a linear ranking of its rolesets.

In *She ran the shop*, two kinds of evidence speak for run.01. General evidence holds for any verb: people gave this
sense most often where *run* had an object. Particular evidence was learned for this verb alone: the object is *shop*.
"""

from functools import cache, lru_cache
from math import log
from typing import NamedTuple

from ptb_args.analyse.frames.levels import Frame
from ptb_args.analyse.frames.records import INFINITIVE, Part, Place
from ptb_args.analyse.restore.model import UNIT, Feature, strongest
from ptb_args.analyse.roles.bearers import DEEP_SUBJECT, Bearer
from ptb_args.core.caching import Cache
from ptb_args.core.english.phrases import Predicator, first_word
from ptb_args.core.english.rolesets import (
    NO_ROLESET,
    Roleset,
    phrasal_verbs_of,
    propbank_name,
    roleset_named,
    rolesets_of,
)
from ptb_args.core.english.uses import shape_of, shapes_of, uses_of
from ptb_args.core.limits import NEXT_FEW
from ptb_args.core.release import rows_by_key, shipped
from ptb_args.core.treebank.tree import Tree

SENSES = shipped("analyse/roles/senses.tsv")
ANY_VERB = "*"  # The table has it in the place of a lemma, and of a sense, for general evidence.
ANIMACY = {"person": "animate", "name": "animate", "group": "animate", "they": "they", "understood": "understood"}
_KINDS = {INFINITIVE: "TO", "VPing": "ING"}


class Setting(NamedTuple):
    """All that the general evidence depends on. Many occurrences share one, so its scores are kept."""

    lemma: str
    is_passive: bool
    parts: tuple[Part, ...]
    subject: str  # Its animacy.
    second_words: tuple[tuple[str, str], ...]  # Each word that would make it a phrasal verb, with where that stands.

    @property
    def name(self) -> str:
        """Particular evidence is kept under this name, since what is true of *put* says little of *put off*."""
        particles = [word for word, place in self.second_words if place.endswith("PRT")]
        return "_".join([self.lemma, *particles[:1]])


class Option(NamedTuple):
    roleset: Roleset
    evidence: dict[Feature, float]  # It is general, and each feature has its value.


def kind_of_part(part: Part) -> str:
    """Returns the name that the table of uses has for a part of a coarse frame."""
    if part.category == "VP" or (part.category == "S" and not part.has_subject):
        return _KINDS.get(part.form, "S")
    return part.category


@lru_cache(1 << 13)
def _second_words(lemma: str) -> frozenset[str]:
    return frozenset([verb.split("_")[1] for verb in phrasal_verbs_of(lemma)])


def setting_of(verb: Predicator, frame: Frame, bearers: list[Bearer]) -> Setting:
    lemma, found = propbank_name(verb.lemma), []
    if wanted := _second_words(lemma):
        fixed = {part.fixed_word for part in frame.parts}
        for node in verb.siblings[:NEXT_FEW]:
            if node.start < node.end and (word := first_word(node).low) in wanted:
                kind = "PRT" if word in fixed else node.cat  # A fixed word does a particle's work: break *even*.
                found.append((word, kind if node.start == verb.token.end else f"later-{kind}"))
    has_subject = bool(bearers) and bearers[0].name == DEEP_SUBJECT
    subject = ANIMACY.get(bearers[0].kind, "thing") if has_subject else "expletive"
    return Setting(lemma, verb.passive, frame.parts, subject, tuple(found))


def options_of(setting: Setting) -> list[Option]:
    """The senses of the verb itself, and those of the phrasal verbs whose second word is there."""
    lemma, places = setting.lemma, dict(setting.second_words)
    phrasal = [(verb, places.get(verb.split("_")[1])) for verb in phrasal_verbs_of(lemma)]
    verbs = [(lemma, _place_of_plain_verb(setting)), *[(verb, place) for verb, place in phrasal if place]]
    if not rolesets_of(lemma) and len(verbs) == 1:
        verbs = [(verb, "absent") for verb, _ in phrasal]
    options: dict[str, Option] = {}
    for verb, place in verbs:
        for rank, roleset in enumerate(rolesets_of(verb)):
            options[roleset.name] = Option(roleset, _general_evidence(setting, roleset, place, rank))
    return list(options.values())


def _place_of_plain_verb(setting: Setting) -> str:
    """It has no second word, so its evidence is whether a phrasal verb competes with it."""
    if setting.name != setting.lemma:
        return "rival-PRT"
    return "rival" if setting.second_words else "alone"


def _general_evidence(setting: Setting, roleset: Roleset, place: str, rank: int) -> dict[Feature, float]:
    lemma, parts = setting.lemma, setting.parts
    uses = uses_of(lemma).get(roleset.name)
    total, kinds = uses.total if uses else 0, [kind_of_part(part) for part in parts]
    shapes = shapes_of(lemma, roleset.name)
    alike = shapes[shape_of(setting.is_passive, kinds)]
    in_either_voice = alike + shapes[shape_of(not setting.is_passive, kinds)]
    found: dict[Feature, float] = {
        ("uses", "all"): log(total + 0.5),
        ("uses", "shape"): log(alike + 0.2),
        ("uses", "either-voice"): log(in_either_voice + 0.2),
        ("uses", "share"): log((in_either_voice + 0.3) / (total + 3)),
    }
    arguments = [part for part in parts if part.place is not Place.FIXED]
    first_role, has_object = roleset.roles[0] if roleset.roles else "none", str("NP" in kinds)
    spare_roles = len(roleset.roles) - len(arguments) - (setting.subject != "expletive")
    features: list[Feature] = [
        ("second-word", place),
        ("second-phrase", place.removeprefix("later-")),
        ("rank", str(min(rank, 3)), str(total > 0)),
        ("own-name", str(roleset.name.startswith(lemma))),
        ("first-role", first_role, setting.subject, has_object),
        ("spare-roles", str(max(-2, min(spare_roles, 1)))),
    ]
    families = sorted({each.partition(".")[0] for each in roleset.classes})
    features += [("verbnet+subject", family, setting.subject, has_object) for family in families]
    for part in arguments:
        name = part.text().replace(" ", "_")
        features += [("role+part", role, name) for role in roleset.roles[1:]]
        features += [("verbnet+part", family, name) for family in families]
    return found | dict.fromkeys(features, 1.0)


def particular_evidence(verb: Predicator, frame: Frame, bearers: list[Bearer], tokens: list[Tree]) -> list[Feature]:
    """The words and the frame of one occurrence."""
    after = tokens[verb.token.end : verb.token.end + 2]
    found: list[Feature] = [
        ("sense", "bias"),
        ("frame", frame.spelling.coarse.replace(" ", "_")),
        ("class", frame.spelling.class_.replace(" ", "_"), "passive" if verb.passive else "active"),
        ("form", verb.token.low),
        ("next", *[word.low for word in after[:1]]),
        ("next-two", *[word.low for word in after]),
        ("previous", tokens[verb.token.start - 1].low if verb.token.start else ""),
    ]
    for bearer in bearers:
        found += [("head", bearer.name, bearer.head), ("kind", bearer.name, bearer.kind)]
        if bearer.words is not None and bearer.name != DEEP_SUBJECT:
            found += [("first", bearer.name, first_word(bearer.words).low), ("word", bearer.head)]
    return found + [("phrase", node.cat, first_word(node).low) for node in verb.siblings[:NEXT_FEW] if node.cat != "NP"]


@cache
def _rows() -> dict[str, str]:
    return rows_by_key(SENSES)


def _find_weights(key: tuple[str, Feature]) -> tuple[tuple[str, int], ...]:
    row = _rows().get(" ".join((key[0], *key[1])))
    if row is None:
        return ()
    return tuple([(sense, int(weight)) for sense, _, weight in [cell.partition("=") for cell in row.split()]])


# For a lemma and a feature, it has the weight of each sense.
SENSE_WEIGHTS = Cache(_find_weights, 1 << 17)


def _weight(lemma: str, feature: Feature, sense: str) -> int:
    return dict(SENSE_WEIGHTS[lemma, feature]).get(sense, 0)


@lru_cache(1 << 15)
def _general_scores(setting: Setting) -> tuple[dict[str, Roleset], dict[str, float]]:
    options = options_of(setting)
    scores = {
        option.roleset.name: sum(
            [value * weight for each, value in option.evidence.items() for _, weight in SENSE_WEIGHTS[ANY_VERB, each]],
            0.0,
        )
        for option in options
    }
    return {option.roleset.name: option.roleset for option in options}, scores


def sense_of(verb: Predicator, frame: Frame, bearers: list[Bearer], tokens: list[Tree]) -> Roleset:
    """Returns the roleset with the highest score, or NO_ROLESET for a verb that PropBank lacks."""
    lemma = propbank_name(verb.lemma)
    if len(own := rolesets_of(lemma)) < 2 and not phrasal_verbs_of(lemma):
        return own[0] if own else NO_ROLESET
    if (lemma, frame.spelling.coarse) == ("get", "ADJP-PRD//"):
        # This sense is also the auxiliary of *got caught*. The training data leaves it out, so it cannot be learned.
        return roleset_named("get.03", lemma)
    setting = setting_of(verb, frame, bearers)
    rolesets, general = _general_scores(setting)
    scores, name = dict(general), setting.name
    for feature in particular_evidence(verb, frame, bearers, tokens) if len(scores) > 1 else ():
        for sense, weight in SENSE_WEIGHTS[name, feature]:
            if sense in scores:
                scores[sense] += weight
    return rolesets[max(scores, key=scores.__getitem__)]


def reason_for_sense(chosen: Roleset, verb: Predicator, frame: Frame, bearers: list[Bearer], tokens: list[Tree]) -> str:
    """Names the features that did most to put this sense before the next best."""
    setting, particular = setting_of(verb, frame, bearers), particular_evidence(verb, frame, bearers, tokens)
    weights = {}
    for roleset, evidence in options_of(setting):
        own = {each: float(_weight(setting.name, each, roleset.name)) for each in particular}
        weights[roleset.name] = own | {each: n * _weight(ANY_VERB, each, ANY_VERB) for each, n in evidence.items()}
    if len(weights) < 2:
        return "the only sense that fits" if weights else "PropBank lacks this verb"
    winner = weights.pop(chosen.name)
    rival = max(weights, key=lambda name: sum(weights[name].values()))
    leads = {each: (weight - weights[rival].get(each, 0)) / UNIT for each, weight in winner.items()}
    return f"before {rival} ({strongest(leads)})"
