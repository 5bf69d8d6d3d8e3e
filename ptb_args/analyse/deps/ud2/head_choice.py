"""Heads in UD v2: `be` gives way to any predicate, and the first of a series leads it."""

import re

from ptb_args.analyse.deps.convert.rules import Step
from ptb_args.analyse.deps.convert.shared import first_conjunct, is_existential
from ptb_args.analyse.deps.convert.site import WINDOW, Site, some
from ptb_args.analyse.deps.convert.words import CC, VERBS, among
from ptb_args.analyse.deps.ud2.lookups import CLOCK, SLASHES, is_adverbial, verb_form
from ptb_args.core.english.lemmas import BE, DO, GET, HAVE
from ptb_args.core.english.wordlists import MONTHS, listed
from ptb_args.core.rules import example, rule
from ptb_args.core.treebank.tree import Tree

_YEAR = re.compile(r"\d{3}")
_AUXILIARIES = BE | HAVE | DO | among("du of")
_ASIDES, _PLACES = listed("nouns of asides"), listed("predicative adverbs")


@example("(VP to/TO (VP row/VB))", "mark(row, to)")
@rule(Step.HEAD, on="VP SQ SINV", having="VP")
def after_auxiliary(site: Site) -> int | None:
    """It has *rained*; it got *broken*."""
    first = site.cats.index("VP")
    for kid in site.kids[:first]:
        if kid.cat in ("MD", "TO") or kid.low in _AUXILIARIES:
            return first
        if kid.cat in VERBS:
            return first if kid.low in GET and verb_form(site.kids[first]) in ("VBN", "VBD") else None
    return first if site.parent == "VP" else None


@example("(VP is/VBZ (ADJP old/JJ))", "cop(old, is)")
@rule(Step.HEAD, on="VP SQ SINV", having="NP NP-TMP NP-ADV ADJP UCP PP ADVP SBAR S SBARQ SQ FRAG")
def after_copula(site: Site) -> int | None:
    """It is a *gift*; they are in the *shed*; the plan is to *leave*."""
    verb = site.head if site.parent == "VP" else next((i for i, cat in enumerate(site.cats) if cat in VERBS), 0)
    if site.kids[verb].low not in BE or is_existential(site):
        return verb if site.kids[verb].cat in VERBS and "VP" not in site.cats else None
    rest = list(enumerate(site.kids))[verb + 1 :]
    if site.parent != "VP":
        subject = next((n for n, (_, kid) in enumerate(rest) if kid.cat == "NP"), -1)
        rest = rest[subject + 1 :]
    best = min(rest, key=lambda pair: _rank(pair[1]), default=None)
    return verb if best is None or _rank(best[1]) > 4 else first_conjunct(site, best[0])


def _rank(kid: Tree) -> int:
    """How likely a predicate this is, from 0."""
    tags = kid.label.tags
    if "PRD" in tags:
        return 0
    if tags and "NOM" not in tags:
        return 5
    if kid.cat in ("ADJP", "UCP") or (kid.cat == "NP" and not is_adverbial(kid)):
        return 1
    if (kid.cat == "PP" and kid.anchor.low not in _ASIDES) or (kid.cat == "ADVP" and kid.anchor.low in _PLACES):
        return 2
    if kid.cat in ("NP", "SBAR", "S", "SBARQ", "SQ", "FRAG"):
        return 3
    return 4 if kid.cat == "ADVP" and not kid.anchor.low.endswith(("ly", "so", "too", "never", "not")) else 5


@example("(NP 2/CD //SYM 3/CD)", "cc(3, /)")
@rule(Step.HEAD, on="ADJP ADVP NML NP", having="CC CONJP SYM")
def first_of_series(site: Site) -> int | None:
    """*wet* , cold and very hungry"""
    cats, head = site.cats, site.head
    if not some(CC | {"SYM"}, cats[1:head][-WINDOW:]):
        return None
    joint = next(i for i in range(1, head) if cats[i] in CC or cats[i] == "SYM")
    if cats[joint] == "SYM" and site.kids[joint].low != "/":
        return None
    first = joint - 2 if cats[joint - 1] == "," else joint - 1
    if first < 0 or (site.parent in ("NP", "NML") and cats[first][0] != cats[head][0]):
        return None
    while first > 1 and cats[first - 1] == ",":
        first -= 2
    return first


@example("(NML cod/NN //HYPH ling/NN)", "conj(cod, ling)")
@rule(Step.HEAD, on="ADJP NML NP", having=", HYPH")
def before_slash(site: Site) -> int | None:
    """*cod* / herring"""
    head = site.head
    while head > 1 and site.kids[head - 1].low in SLASHES:
        head -= 2
    return head if head != site.head else None


@example("(NP 2/CD AM/NN)", "nmod:unmarked(2, AM)")
@rule(Step.HEAD, on="NP NML", having="CD JJ NN")
def day_or_hour(site: Site) -> int | None:
    """June *29*; *29th* June; *9:30* am; the only good *one*"""
    kids, head = site.kids, site.head
    word = kids[head].low
    if word in CLOCK or word in MONTHS:
        near = [i for i in (head - 1, head + 1) if 0 <= i < len(kids) and kids[i].low[:1].isdigit()]
        return next((i for i in near if word in CLOCK or not _YEAR.match(kids[i].low)), None)
    return len(kids) - 1 if kids[-1].low == "one" and site.cats[0] == "DT" else None


@example("(ADJP high/JJ -/HYPH tide/NN)", "amod(tide, high)")
@rule(Step.HEAD, on="ADJP", having="HYPH")
def noun_after_hyphen(site: Site) -> int | None:
    """a low - *cost* fare"""
    return len(site.cats) - 1 if site.cats[-3:] in (("JJ", "HYPH", "NN"), ("JJ", "HYPH", "NNS")) else None


@example("(ADVP soon/RB enough/RB)", "advmod(soon, enough)")
@rule(Step.HEAD, on="ADVP", having="RB")
def before_enough(site: Site) -> int | None:
    """*often* enough"""
    return site.head - 1 if site.head and site.word() == "enough" and site.left(site.head) == "RB" else None


@example("(QP 2/CD -/SYM 3/CD)", "nmod(2, 3)")
@rule(Step.HEAD, on="QP", having="SYM TO HYPH")
def start_of_range(site: Site) -> int | None:
    """*3* to 5"""
    head = site.head
    return (
        head - 2 if head > 1 and site.cats[head - 1] in ("SYM", "TO", "HYPH") and site.cats[head - 2] == "CD" else None
    )


@example("(SINV (ADVP Here/RB) (VP 's/VBZ) (NP a/DT boat/NN))", "cop(Here, 's)")
@rule(Step.HEAD, on="SINV", having="ADVP PP ADJP")
def fronted_predicate(site: Site) -> int | None:
    """*Here* is the map."""
    head = site.head
    if site.cats[head] == "VP" and site.kids[head].anchor.low in BE and site.left(head) in ("ADVP", "PP", "ADJP"):
        return head - 1
    return None


@example("(NP you/PRP sailors/NNS)", "nmod:unmarked(you, sailors)")
@rule(Step.HEAD, on="NP", having="PRP")
def pronoun_before_noun(site: Site) -> int | None:
    """*you* people"""
    return 0 if site.cats[0] == "PRP" and site.kids[0].low in ("you", "we", "us") else None
