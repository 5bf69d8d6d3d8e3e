"""Closed classes of words and categories that the conversion rules ask about."""

from functools import cache
from typing import Final

from ptb_args.core.english.lemmas import BE, DO, GET, HAVE
from ptb_args.core.english.wordlists import MONTHS, WEEKDAYS
from ptb_args.core.treebank.labels import CONJUNCTIONS, VERB_TAGS


@cache
def among(words: str) -> frozenset[str]:
    """Cached, since rules call it as they run."""
    return frozenset(words.split())


def _forms(verbs: str) -> frozenset[str]:
    """Regular verbs in all their forms."""
    stems = [(verb, verb.removesuffix("e")) for verb in verbs.split()]
    return frozenset(form for verb, stem in stems for form in (verb, f"{verb}s", f"{stem}ed", f"{stem}ing"))


PASSIVE_AUXILIARIES: Final = BE | GET
AUXILIARIES: Final = PASSIVE_AUXILIARIES | HAVE | DO | among("to na of will would can could may might must should")
LINKING_VERBS: Final = _forms("seem resemble remain become") | {"became"}
TELL: Final = among("tell tells told telling")
OBJECT_CONTROL_VERBS: Final = (
    _forms("advise allow ask demand desire expect encourage force implore order persuade pressure prompt require urge")
    | among("beg begs begged begging convinces convinced convincing lobby lobbies lobbied lobbying")
    | TELL
)
QUESTION_VERBS: Final = (
    _forms("ask wonder")
    | among("know knows knew knowing specify specifies specified specifying")
    | among("understand understands understood understanding")
    | TELL
)
NEGATIONS: Final = among("not n't nt never")
REFLEXIVES: Final = among("myself yourself himself herself itself ourselves yourselves themselves")
PRECONJUNCTS: Final = among("both either neither")
_PERIODS: Final = WEEKDAYS | among("year month week day morning evening night")
TIME_WORDS: Final = (
    MONTHS
    | _PERIODS
    | {f"{word}s" for word in _PERIODS}
    | among("today yesterday tomorrow spring summer fall autumn winter")
)

VERBS: Final = VERB_TAGS
# As the decorators of rules take them.
VERB: Final = " ".join(VERBS)
NOMINAL: Final = "NP WHNP NML NX NAC"
NOUNS: Final = among("NN NNS NNP NNPS")
ADJECTIVES: Final = among("JJ JJR JJS")
PARTICIPLES: Final = among("VBN VBD")
CC: Final = CONJUNCTIONS
# Noun phrases with an adverbial tag count as categories of their own while converting.
ANY_NP: Final = among("NP NP-TMP NP-ADV")
S_OR_SBAR: Final = among("S SBAR")
MARKS: Final = among(", . : `` '' -LRB- -RRB-")
