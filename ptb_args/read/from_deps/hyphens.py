"""A hyphenated verb that came as three tokens, which a parser tags and attaches in any way."""

from collections.abc import Sequence

from ptb_args.core.dependencies import Word
from ptb_args.core.english.dictionary import look_up
from ptb_args.core.english.wordlists import listed
from ptb_args.core.treebank.labels import VERB_TAGS
from ptb_args.read.from_deps.relations import Role

_OF_VERBS = (Role.ROOT, Role.OPEN_CLAUSE)
_SIGNS_OF_A_VERB = (
    Role.SUBJECT,
    Role.OBJECT,
    Role.AGENT,
    Role.CLAUSE,
    Role.AUXILIARY,
    Role.PASSIVE_AUXILIARY,
    Role.COPULA,
)


def with_whole_verbs(words: Sequence[Word], roles: list[Role], is_guessed: bool) -> tuple[Sequence[Word], list[Role]]:
    """The last token of *co - wrote* takes the place and the dependents of all three, and the others hang from it."""
    for at in [n for n in range(1, len(words) - 1) if words[n].form == "-"]:
        group = first, hyphen, last = words[at - 1 : at + 2]
        top = min(reversed(group), key=lambda word: _depth(word, words))
        if not _is_one_verb(first, hyphen, last) or roles[top.id - 1] in (Role.MODIFIER, Role.PART):
            continue
        own = {word.id for word in group}
        below = {role for word, role in zip(words, roles, strict=True) if word.head in own and word.id not in own}
        is_adjective = is_guessed and _is_compound_adjective(first, last, below) and roles[top.id - 1] not in _OF_VERBS
        words = [word._replace(head=last.id) if word.head in own else word for word in words]
        tag = next((word.xpos for word in reversed(group) if word.xpos in VERB_TAGS), last.xpos)
        words[at - 1 : at + 2] = [
            first._replace(upos="X", xpos=first.xpos if first.xpos == "NNP" else "AFX", head=last.id, deprel="dep"),
            hyphen._replace(upos="PUNCT", xpos="HYPH", head=last.id, deprel="punct"),
            last._replace(
                upos="ADJ" if is_adjective else "VERB",
                xpos="JJ" if is_adjective else tag,
                head=top.head,
                deprel=top.deprel,
            ),
        ]
        roles[at - 1 : at + 2] = [Role.PART, Role.PART, roles[top.id - 1]]
    return words, roles


def _is_compound_adjective(first: Word, last: Word, below: set[Role]) -> bool:
    """*Dim - eyed* and *wicked - looking* have the form of a participle, but nothing that a verb would have."""
    is_participle = last.xpos in ("VBN", "VBD", "VBG") and first.form.lower() not in listed("prefixes")
    return is_participle and below.isdisjoint(_SIGNS_OF_A_VERB)


def _depth(word: Word, words: Sequence[Word]) -> int:
    depth = 0
    while word.head:
        word, depth = words[word.head - 1], depth + 1
    return depth


def _is_verb(word: Word) -> bool:
    return word.xpos in VERB_TAGS or word.upos == "VERB"


def _is_one_verb(first: Word, hyphen: Word, last: Word) -> bool:
    """A dash between two clauses is no hyphen, and *signed - up* is a verb with its particle."""
    has_prefix = first.form.lower() in listed("prefixes")
    is_glued = "SpaceAfter=No" in first.misc and "SpaceAfter=No" in hyphen.misc
    if not (first.form.isalpha() and (is_glued or has_prefix or hyphen.xpos == "HYPH" or _is_verb(hyphen))):
        return False
    is_content = last.xpos.startswith(("NN", "JJ")) and "VERB" in look_up(last.form.lower())
    return _is_verb(last) or (is_content and (_is_verb(hyphen) or (has_prefix and _is_verb(first))))
