"""What the model of roles knows about a candidate: its slot, the frame, its head, and the verb with its rolesets."""

from functools import lru_cache
from typing import NamedTuple

from ptb_args.english.lemmas import token_lemma, usual_name
from ptb_args.english.predicate import Verb
from ptb_args.english.rolesets import senses_of
from ptb_args.english.valency import valency
from ptb_args.english.wordlists import listed
from ptb_args.frames.levels import Frame
from ptb_args.frames.notation import content_word
from ptb_args.restore.model import Feature
from ptb_args.roles.candidates import DEEP_SUBJECT, Candidate
from ptb_args.treebank.labels import CLAUSES

_PEOPLE = frozenset("who whom someone somebody anyone anybody everyone everybody nobody".split())


class Setting(NamedTuple):
    """All about a candidate but its head word. It recurs so often that its score is worth keeping."""

    name: str
    lemma: str
    particle: str
    frame: str
    class_: str
    kind: str  # Of its head: a person, a name, a thing and so on.


def settings_of(candidates: list[Candidate], verb: Verb, frame: Frame) -> list[tuple[Setting, str]]:
    """Each with the lemma of its head."""
    coarse, class_ = (text.replace(" ", "_") or "none" for text in frame.spelling[1:])
    if not any(each.name == DEEP_SUBJECT for each in candidates):
        # What follows *there is* has the role that a subject would have.
        coarse, class_ = f"expletive_{coarse}", f"expletive_{class_}"
    shared = (usual_name(verb.lemma), frame.particle.replace(" ", "_"), coarse, class_)
    heads = map(_head_and_kind, candidates)
    return [(Setting(each.name, *shared, kind), head) for each, (head, kind) in zip(candidates, heads, strict=True)]


def _head_and_kind(candidate: Candidate) -> tuple[str, str]:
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
    for name in ("group", "time", "measure", "place"):
        if head in listed(f"noun: {name}"):
            return name
    return "name" if tag.startswith("NNP") else tag[:2]


def features_of_head(setting: Setting, head: str) -> list[Feature]:
    if not head or " " in head:
        return []
    return [("head", setting.name, head), ("head+class", setting.name, head, setting.class_)]


def features_of_setting(setting: Setting) -> list[Feature]:
    name, lemma, particle, frame, class_, kind = setting
    category = name.partition(":")[0]
    verb = f"{lemma}_{particle}" if particle else lemma
    found: list[Feature] = [
        ("slot", name),
        ("category", category),
        ("slot+class", name, class_),
        ("slot+frame", name, frame),
        ("slot+kind", name, kind),
        ("slot+kind+class", category, kind, class_),
        ("verb", name, lemma),
        ("verb+category", category, verb),
        ("verb+class", name, verb, class_),
        ("verb+frame", name, lemma, frame),
        ("verb+kind", category, verb, kind),
    ]
    # A lone subject that is no person is seldom an agent, if the verb can have an object as well.
    animacy = "animate" if kind in ("person", "name", "group") else kind if kind in ("they", "understood") else "thing"
    has_object = str(class_.startswith("NP"))
    found += [("verb+animacy", category, lemma, animacy, has_object)]
    found += [("transitivity", category, str(int(4 * valency(lemma).object)), animacy, has_object)]
    senses = senses_of(verb) or senses_of(lemma)
    if not senses:
        return found
    # These carry what was learned over to the verbs that the training text lacks.
    first = "+".join(senses[0].roles)
    numbers = sorted({role[0] for sense in senses for role in sense.roles})
    has_agent = "+".join(sorted({str(any(role[0] == "0" for role in sense.roles)) for sense in senses}))
    found += [("roleset", name, first), ("roleset+class", category, first, class_)]
    found += [("numbers", category, "".join(numbers)), ("has-ARG0", category, has_agent)]
    found += [("roleset+animacy", category, first, animacy, has_object)]
    found += [("has-ARG0+kind", category, has_agent, kind, class_)]
    found += [("first-role", name, role) for role in senses[0].roles]
    found += [("first-role+class", category, role, class_) for role in senses[0].roles]
    found += [("any-role", name, role) for role in sorted({role for sense in senses for role in sense.roles})]
    for verbnet in sorted({each for sense in senses for each in sense.classes}):
        family = verbnet.partition(".")[0]
        found += [("verbnet", name, verbnet), ("verbnet+class", category, family, class_)]
        found += [("verbnet+kind", category, family, animacy, has_object)]
    return list(dict.fromkeys(found))
