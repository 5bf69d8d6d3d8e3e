"""Stanford's relations say less than UD's. This tells from a word's surroundings what three of them mean.

`xcomp` is any clause without a subject, complement or not. `vmod` may modify a verb as well as a noun. `dep` is what
the converters give to small clauses and to inserted ones.
"""

from collections.abc import Sequence

from ptb_args.core.dependencies import Word
from ptb_args.core.english.lemmas import lemma
from ptb_args.core.english.wordlists import listed
from ptb_args.read.from_deps.relations import Role


def stanford_roles(words: Sequence[Word], roles: list[Role]) -> list[Role]:
    """`roles` are those that the relations have by themselves."""
    below: dict[int, list[Word]] = {word.id: [] for word in words}
    for word in words:
        if word.head:
            below[word.head].append(word)
    found = list(roles)
    for n, word in enumerate(words):
        head = words[word.head - 1]
        if word.head and _is_verb(head):
            found[n] = _under_verb(word, head, below) or roles[n]
    return found


def _is_verb(word: Word) -> bool:
    return word.xpos.startswith("VB")


def _under_verb(word: Word, verb: Word, below: dict[int, list[Word]]) -> Role | None:
    if word.deprel in ("vmod", "partmod", "infmod"):
        return Role.ADVERBIAL_CLAUSE
    if word.deprel not in ("xcomp", "dep") or word.id < verb.id:
        return None
    name = lemma(verb.form, verb.xpos)
    between = [each for each in below[verb.id] if verb.id < each.id < word.id]
    is_set_off = any(each.xpos in (",", ":") for each in between[-1:])
    if word.deprel == "xcomp":
        is_adverbial = _is_verb(word) and (is_set_off or _is_out_of_reach(name, between))
        return Role.ADVERBIAL_CLAUSE if is_adverbial else None
    has_subject = any(each.deprel.startswith("nsubj") for each in below[word.id])
    if has_subject and _is_verb(word) and lemma(word.form, word.xpos) in listed("verb: saying") and is_set_off:
        return Role.PARATAXIS
    if has_subject and word.xpos in ("VBG", "VBN", "JJ") and name in listed("small clause verbs") and not between:
        return Role.OPEN_CLAUSE
    if has_subject and name in listed("verb: saying"):
        return Role.CLAUSE
    is_name = word.xpos.startswith("NN") and name in listed("verb: naming") and not is_set_off
    return Role.PREDICATIVE if is_name else None


def _is_out_of_reach(verb: str, between: list[Word]) -> bool:
    """Past an object or a PP, only some verbs still have a complement: we opened a plant *to make nets*."""
    lists = ("verb: object control", "verbs with subject control past an object", "control verbs", "raising verbs")
    if verb in listed(*lists, "small clause verbs", "verbs of spending", "copular verbs", "verb: gerund"):
        return False
    return any(each.deprel in ("dobj", "prep") for each in between)
