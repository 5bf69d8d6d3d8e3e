"""What the model of roles knows about a candidate: its slot, the frame, its head, and the verb with its rolesets."""

from functools import lru_cache
from typing import NamedTuple

from ptb_args.analyse.frames.levels import Frame
from ptb_args.analyse.frames.notation import content_word
from ptb_args.analyse.restore.model import Feature
from ptb_args.analyse.roles.candidates import DEEP_SUBJECT, RoleBearer
from ptb_args.core.english.lemmas import token_lemma, usual_name
from ptb_args.core.english.phrases import Predicator
from ptb_args.core.english.rolesets import senses_of
from ptb_args.core.english.valency import valency
from ptb_args.core.english.wordlists import listed
from ptb_args.core.treebank.labels import CLAUSES

_PEOPLE = frozenset("who whom someone somebody anyone anybody everyone everybody nobody".split())
_ANIMACY = {"person": "animate", "name": "animate", "group": "animate", "they": "they", "understood": "understood"}


class Setting(NamedTuple):
    """All about a candidate but its head word."""

    name: str
    lemma: str
    particle: str
    frame: str
    class_: str
    kind: str  # Of its head: a person, a name, a thing and so on.


def settings_of(candidates: list[RoleBearer], verb: Predicator, frame: Frame) -> list[tuple[Setting, str]]:
    """Each with the lemma of its head."""
    coarse, class_ = (text.replace(" ", "_") or "none" for text in frame.spelling[1:])
    if not any(each.name == DEEP_SUBJECT for each in candidates):
        # What follows *there is* has the role that a subject would have.
        coarse, class_ = f"expletive_{coarse}", f"expletive_{class_}"
    shared = (usual_name(verb.lemma), frame.particle.replace(" ", "_"), coarse, class_)
    heads = map(_head_and_kind, candidates)
    return [(Setting(each.name, *shared, kind), head) for each, (head, kind) in zip(candidates, heads, strict=True)]


def _head_and_kind(candidate: RoleBearer) -> tuple[str, str]:
    if candidate.words is None:
        return "", "understood"
    word = content_word(candidate.words)
    head = token_lemma(word).lower()
    return head, "clause" if candidate.words.cat in CLAUSES else _kind_of(head, word.cat)


@lru_cache(1 << 14)
def _kind_of(head: str, tag: str) -> str:
    if tag == "PRP" and head in ("it", "they"):
        return head
    if tag == "PRP" or head in _PEOPLE or head in listed("noun: person"):
        return "person"
    for name in ("noun: group", "noun: time", "noun: measure", "noun: place"):
        if head in listed(name):
            return name.removeprefix("noun: ")
    return "name" if tag.startswith("NNP") else tag[:2]


def features_of_head(setting: Setting, head: str) -> list[Feature]:
    if not head or " " in head:
        return []
    return [("head", setting.name, head), ("head+class", setting.name, head, setting.class_)]


class VerbSetting(NamedTuple):
    """The part of a setting that most features need. There are far fewer of these, and their scores are kept too."""

    name: str
    lemma: str
    particle: str
    class_: str
    animacy: str

    @classmethod
    def of(cls, setting: Setting) -> "VerbSetting":
        return cls(setting.name, setting.lemma, setting.particle, setting.class_, _ANIMACY.get(setting.kind, "thing"))


def all_features(setting: Setting, head: str) -> list[Feature]:
    return [*features_of_verb(VerbSetting.of(setting)), *features_of_setting(setting), *features_of_head(setting, head)]


def _with_particle(lemma: str, particle: str) -> str:
    return f"{lemma}_{particle}" if particle else lemma


def features_of_setting(setting: Setting) -> list[Feature]:
    """Those that need the whole frame, or the kind of the head."""
    name, lemma, particle, frame, class_, kind = setting
    category, verb = name.partition(":")[0], _with_particle(lemma, particle)
    found: list[Feature] = [
        ("slot+frame", name, frame),
        ("slot+kind", name, kind),
        ("slot+kind+class", category, kind, class_),
        ("verb+frame", name, lemma, frame),
        ("verb+kind", category, verb, kind),
    ]
    if rolesets := _rolesets_of(verb, lemma):
        found.append(("has-ARG0+kind", category, rolesets.has_agent, kind, class_))
    return found


def features_of_verb(setting: VerbSetting) -> list[Feature]:
    name, lemma, particle, class_, animacy = setting
    category, verb = name.partition(":")[0], _with_particle(lemma, particle)
    # A lone subject that is no person is seldom an agent, if the verb can have an object as well.
    has_object, transitivity = str(class_.startswith("NP")), str(int(4 * valency(lemma).object))
    found: list[Feature] = [
        ("slot", name),
        ("category", category),
        ("slot+class", name, class_),
        ("verb", name, lemma),
        ("verb+category", category, verb),
        ("verb+class", name, verb, class_),
        ("verb+animacy", category, lemma, animacy, has_object),
        ("transitivity", category, transitivity, animacy, has_object),
    ]
    rolesets = _rolesets_of(verb, lemma)
    if rolesets is None:
        return found
    # These carry what was learned over to the verbs that the training text lacks.
    first = "+".join(rolesets.first_roles)
    found += [("roleset", name, first), ("roleset+class", category, first, class_)]
    found += [("roleset+animacy", category, first, animacy, has_object)]
    found += [("numbers", category, rolesets.numbers), ("has-ARG0", category, rolesets.has_agent)]
    found += [("first-role", name, role) for role in rolesets.first_roles]
    found += [("first-role+class", category, role, class_) for role in rolesets.first_roles]
    found += [("any-role", name, role) for role in rolesets.all_roles]
    found += [("verbnet", name, each) for each in rolesets.classes]
    found += [("verbnet+class", category, family, class_) for family in rolesets.families]
    return found + [("verbnet+kind", category, family, animacy, has_object) for family in rolesets.families]


class _Rolesets(NamedTuple):
    """All the senses of a verb, summed up."""

    first_roles: tuple[str, ...]
    all_roles: list[str]
    numbers: str
    has_agent: str  # True, False, or both if its senses differ.
    classes: list[str]
    families: list[str]  # 45 is that of the class 45.1.


@lru_cache(1 << 13)
def _rolesets_of(verb: str, lemma: str) -> _Rolesets | None:
    senses = senses_of(verb) or senses_of(lemma)
    if not senses:
        return None
    roles = sorted({role for sense in senses for role in sense.roles})
    has_agent = {str(any(role[0] == "0" for role in sense.roles)) for sense in senses}
    classes = sorted({each for sense in senses for each in sense.classes})
    numbers = "".join(sorted({role[0] for role in roles}))
    families = sorted({each.partition(".")[0] for each in classes})
    return _Rolesets(senses[0].roles, roles, numbers, "+".join(sorted(has_agent)), classes, families)
