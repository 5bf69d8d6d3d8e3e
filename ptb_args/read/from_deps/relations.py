"""What each scheme's relations mean to the builder of trees. A subtype without a row has the role of its base."""

import re
from enum import IntEnum, auto
from typing import Final


class Role(IntEnum):
    SUBJECT = auto()
    EXPLETIVE = auto()
    OBJECT = auto()
    DATIVE = auto()  # A first object, or in spaCy's labels also its preposition.
    PREDICATIVE = auto()
    OPEN_CLAUSE = auto()  # A complement whose subject is understood. In UD also a predicative.
    CLAUSE = auto()
    AGENT = auto()
    OBLIQUE = auto()  # A PP, or in UD the noun of one; without a preposition, a noun phrase used as an adverb.
    ADVERB = auto()
    ADVERBIAL_CLAUSE = auto()
    PARTICLE = auto()
    AUXILIARY = auto()
    PASSIVE_AUXILIARY = auto()
    COPULA = auto()
    MARKER = auto()
    CASE = auto()
    PREPOSITIONAL_OBJECT = auto()
    MODIFIER = auto()  # Of a noun or a number, and mostly before it.
    POSSESSOR = auto()
    PART = auto()  # A further word of a name or of a fixed expression.
    APPOSITION = auto()
    NOUN_CLAUSE = auto()
    RELATIVE_CLAUSE = auto()
    CONJUNCT = auto()
    CONJUNCTION = auto()
    PARATAXIS = auto()
    VOCATIVE = auto()
    INTERJECTION = auto()
    REPARANDUM = auto()
    PUNCTUATION = auto()
    LOOSE = auto()
    ROOT = auto()


_SHARED: Final = {
    Role.SUBJECT: "nsubj csubj",
    Role.EXPLETIVE: "expl",
    Role.DATIVE: "iobj",
    Role.OPEN_CLAUSE: "xcomp",
    Role.CLAUSE: "ccomp",
    Role.ADVERB: "advmod",
    Role.ADVERBIAL_CLAUSE: "advcl",
    Role.AUXILIARY: "aux",
    Role.COPULA: "cop",
    Role.MARKER: "mark",
    Role.CASE: "case",
    Role.MODIFIER: "det amod nummod compound",
    Role.PART: "goeswith",
    Role.APPOSITION: "appos",
    Role.NOUN_CLAUSE: "acl",
    Role.CONJUNCT: "conj",
    Role.CONJUNCTION: "cc",
    Role.PARATAXIS: "parataxis",
    Role.INTERJECTION: "discourse",
    Role.PUNCTUATION: "punct",
    Role.LOOSE: "dep",
    Role.ROOT: "root",
}
_UD: Final = {
    Role.OBLIQUE: "nmod",
    Role.PARTICLE: "compound:prt",
    Role.MODIFIER: "cc:preconj nmod:desc",
    Role.POSSESSOR: "nmod:poss det:poss",
    Role.RELATIVE_CLAUSE: "acl:relcl advcl:relcl",
    Role.PARATAXIS: "list",
    Role.VOCATIVE: "vocative",
    Role.REPARANDUM: "reparandum",
    Role.LOOSE: "dislocated",
}
_UD2: Final = {
    Role.OBJECT: "obj",
    Role.AGENT: "obl:agent",
    Role.OBLIQUE: "obl",
    Role.PASSIVE_AUXILIARY: "aux:pass",
    Role.MODIFIER: "clf",
    Role.PART: "flat fixed",
    Role.LOOSE: "orphan",
}
_UD1: Final = {
    Role.SUBJECT: "nsubjpass csubjpass",
    Role.OBJECT: "dobj",
    Role.AGENT: "nmod:agent",
    Role.ADVERB: "neg",
    Role.PASSIVE_AUXILIARY: "auxpass",
    Role.PART: "name mwe foreign",
    Role.LOOSE: "remnant",
}
# spaCy's English labels descend from Stanford's, so one table reads both.
_SPACY: Final = {
    Role.SUBJECT: "nsubjpass csubjpass",
    Role.OBJECT: "dobj",
    Role.DATIVE: "dative",
    Role.PREDICATIVE: "attr acomp oprd",
    Role.AGENT: "agent",
    Role.OBLIQUE: "prep npadvmod tmod",
    Role.ADVERB: "neg",
    Role.PARTICLE: "prt",
    Role.PASSIVE_AUXILIARY: "auxpass",
    Role.CASE: "possessive",
    Role.PREPOSITIONAL_OBJECT: "pobj pcomp",
    Role.MODIFIER: "predet preconj quantmod nmod nn num number",
    Role.POSSESSOR: "poss",
    Role.PART: "mwe",
    Role.NOUN_CLAUSE: "vmod partmod infmod",
    Role.ADVERBIAL_CLAUSE: "purpcl",
    Role.MARKER: "complm",
    Role.APPOSITION: "abbrev",
    Role.RELATIVE_CLAUSE: "relcl rcmod",
    Role.INTERJECTION: "intj",
    Role.LOOSE: "meta rel",
}


def _roles(*tables: dict[Role, str]) -> dict[str, Role]:
    return {relation: role for table in tables for role, relations in table.items() for relation in relations.split()}


# A file may mix the two versions of UD, and they give no relation different meanings.
_ROLES: Final = {
    "ud2": _roles(_SHARED, _UD, _UD1, _UD2),
    "ud1": _roles(_SHARED, _UD, _UD2, _UD1),
    "spacy": _roles(_SHARED, _SPACY),
    "sd": _roles(_SHARED, _SPACY),
}


# Stanford's collapsed dependencies have a word in the relation's name, and leave that word out of the tree.
COLLAPSED: Final = re.compile(r"(?:prepc?|conj)_\w|erased$")


def role_of(relation: str, scheme: str) -> Role | None:
    roles = _ROLES[scheme]
    return roles.get(relation) or roles.get(relation.lower().partition(":")[0])
