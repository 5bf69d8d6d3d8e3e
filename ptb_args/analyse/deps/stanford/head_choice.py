"""Heads that depend on words: an auxiliary or a copula gives way to what it introduces."""

from ptb_args.analyse.deps.convert.rules import Step
from ptb_args.analyse.deps.convert.shared import first_conjunct, is_existential
from ptb_args.analyse.deps.convert.site import Site, has_word, some
from ptb_args.analyse.deps.convert.words import ANY_NP, AUXILIARIES, VERB, VERBS
from ptb_args.core.english.lemmas import BE
from ptb_args.core.limits import NEAR
from ptb_args.core.rules import example, rule
from ptb_args.core.treebank.labels import WH_PHRASES

_PREDICATES = {
    "sd": ("VP", "ADJP", "NP", "WHADJP", "WHNP"),
    "ud1": ("VP", "ADJP", "NP", "UCP", "PP", "WHADJP", "WHNP"),
}


def copula(site: Site) -> int | None:
    for i, kid in enumerate(site.kids):
        if kid.low in BE and kid.cat in VERBS:
            return i
    return None


@example("(SQ is/VBZ (NP it/PRP) (ADJP old/JJ))", "acomp(is, old)")
@rule(Step.HEAD, on="VP SQ SINV", having="NP ADJP UCP PP WHADJP WHNP")
def copula_itself(site: Site) -> int | None:
    """It *is* a gift, under --copula-head."""
    return None if "VP" in site.cats else copula(site)


@example("(VP to/TO (VP row/VB))", "aux(row, to)")
@rule(Step.HEAD, on="VP SQ SINV", having="VP ADJP")
def after_auxiliary(site: Site) -> int | None:
    """It has *rained*."""
    for kid in site.kids:
        if kid.cat in ("MD", "TO") or (kid.low in AUXILIARIES and kid.cat in VERBS):
            return first_conjunct(site, site.cats.index("VP" if "VP" in site.cats else "ADJP"))
    return None


@example("(VP is/VBZ (NP a/DT boat/NN))", "cop(boat, is)")
@rule(Step.HEAD, on="VP SQ SINV", having="NP UCP PP WHADJP WHNP")
def after_copula(site: Site) -> int | None:
    """It is a *gift*."""
    if copula(site) is None or is_existential(site):
        return None
    above, cats = site.node.parent, site.cats
    if (
        site.parent == "SQ"
        and above
        and above.cat == "SBARQ"
        and any(k.cat in WH_PHRASES for k in above.children[:NEAR])
    ):
        return None
    wanted = next((cat for cat in _PREDICATES[site.scheme] if cat in cats), None)
    if wanted is None:
        return None
    if site.parent != "SQ":
        return first_conjunct(site, cats.index(wanted))
    # In a question the first noun phrase is the subject.
    last = len(cats) - 1 - cats[::-1].index(wanted)
    return last if wanted != "NP" or some(ANY_NP, cats[:last]) else None


@example("(SBARQ (INTJ oh/UH) (WHNP-1 what/WP) (SQ is/VBZ (NP-SBJ it/PRP) (NP-PRD *T*-1)))", "discourse(what, oh)")
@rule(Step.HEAD, on="SBARQ", having=VERB)
def predicate_of_question(site: Site) -> int | None:
    """*What* is that?"""
    verb = copula(site)
    if verb is None or "WHNP" not in site.before(verb):
        return None
    if "ADJP" in site.after(verb):
        return site.cats.index("ADJP", verb)
    return site.cats.index("WHNP") if site.right(verb) == "NP" else None


@example("(SINV (NP a/DT wreck/NN) (NP it/PRP) (VP was/VBD))", "nsubj(wreck, it)")
@rule(Step.HEAD, on="SINV", having="NP")
def fronted_predicate(site: Site) -> int | None:
    """What a *day* that was!"""
    first = site.cats.index("NP")
    if "NP" in site.after(first):
        later = site.kids[site.cats.index("NP", first + 1) :]
        if any(kid.cat == "VP" and has_word(kid, BE) for kid in later):
            return first
    return None


@example("(CONJP but/CC not/RB)", "cc(not, but)")
@rule(Step.HEAD, on="CONJP", having="CC")
def adverb_of_conjunction(site: Site) -> int | None:
    """but *not*, and *yet*"""
    words = [kid.anchor.low for kid in site.kids[:2]]
    return 1 if " ".join(words) in ("but not", "and not", "but also", "but rather", "and yet") else None
