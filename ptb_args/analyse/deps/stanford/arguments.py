"""Subjects and objects."""

from ptb_args.analyse.deps.convert.rules import Step
from ptb_args.analyse.deps.convert.site import Site, grandchildren, has_word, some, verb_phrases
from ptb_args.analyse.deps.convert.words import LINKING_VERBS, VERBS, among
from ptb_args.analyse.deps.stanford.modifiers import is_stanford_time
from ptb_args.core.english.lemmas import BE
from ptb_args.core.limits import NEAR
from ptb_args.core.rules import example, rule
from ptb_args.core.treebank.tree import Tree

_PREDICATES = among("NP ADJP")


@example("(S (NP boats/NNS) (VP float/VBP))", "nsubj(float, boats)")
@rule(Step.BY_WORDS, on="S", having="NP WHNP")
def subject(site: Site, i: int, kid: Tree) -> str | None:
    """The *boat* floats; we found the *wiring* unsafe."""
    later = site.after(i)
    if "VP" in later:
        return "nsubj" if "NP" not in later or not is_stanford_time(kid) else None
    above = site.node.parent
    return "nsubj" if site.right(i) in _PREDICATES and above is not None and above.cat == "VP" else None


@example("(SQ Was/VBD (NP it/PRP))", "nsubj(Was, it)")
@rule(Step.BY_WORDS, on="SQ PRN SINV SBARQ", having="NP")
def inverted_subject(site: Site, i: int, kid: Tree) -> str | None:
    """Did *it* rain? So said the *pilot*."""
    left = site.left(i - 1) if site.left(i) in ("RB", "ADVP") else site.left(i)
    after_verb = left in VERBS or left == "MD"
    if site.parent == "SINV":
        alone = i == 0 and "NP" not in site.after(i)
        return "nsubj" if after_verb or left == "VP" or alone or site.cats[site.head] == "NP" else None
    if site.parent == "SBARQ":
        return "nsubj" if some(VERBS, site.before(i)) else None
    existential = any("EX" in earlier.cats for earlier in site.kids[max(0, i - 3) : i])
    return "nsubj" if "VP" in site.after(i) or (site.parent == "SQ" and (after_verb or existential)) else None


@example("(S (S (VP rowing/VBG)) (VP takes/VBZ (NP time/NN)))", "csubj(takes, rowing)")
@rule(Step.BY_WORDS, on="S", having="S SBAR")
def clausal_subject(site: Site, i: int, kid: Tree) -> str | None:
    """*Mending* sails takes patience."""
    return "csubj" if site.right(i) != "," and "VP" in site.after(i) and "NP" not in site.around(i) else None


@example("(VP sold/VBD (NP cod/NN))", "dobj(sold, cod)")
@rule(Step.BY_WORDS, on="VP SQ", having="NP WHNP")
def verb_object(site: Site, i: int, kid: Tree) -> str | None:
    """She gave the *owl* a *mouse*; he became a *pilot*."""
    verb = site.word()
    if is_stanford_time(kid) or (site.parent == "SQ" and (verb in BE or "VP" in site.cats)):
        return None
    following = site.kids[i + 1] if site.right(i) == "NP" else None
    if following is not None and not is_stanford_time(following):
        return "iobj" if "$" not in kid.cats else None
    if verb in LINKING_VERBS:
        return "xcomp"
    if verb in BE:
        return "xcomp" if "EX" not in kid.cats else None
    if site.cats[site.head] not in VERBS and has_word(site.node, BE):
        return None
    return "dobj" if not ("NP" in site.before(i) and ":" in site.before(i)) else None


@example("(SBAR (WHNP who/WP) (S (VP rows/VBZ)))", "nsubj(rows, who)")
@rule(Step.BY_WORDS, on="SBAR SBARQ", having="WHNP")
def wh_argument(site: Site, i: int, kid: Tree) -> str | None:
    """the boat *that* sank; the boat *that* she built"""
    clause = site.kids[site.head]
    if site.parent == "SBAR" and "WRB" in kid.cats:
        return "advmod"
    if clause.cat in ("VP", "ADJP"):
        return "nsubj" if "NP" not in site.cats else "dobj"
    if "VP" not in clause.cats:
        if site.parent == "SBAR" or not some(VERBS, clause.cats):
            return None
        plain = clause.anchor.low not in BE or "PP" in clause.cats or "EX" in grandchildren(clause, "NP")
        return "nsubj" if plain else "dobj"
    if "NP" not in clause.cats[: clause.cats.index("VP")]:
        return "nsubj" if "SBAR" not in clause.cats or site.parent == "SBARQ" else None
    return "dobj" if "WRB" not in kid.cats else None


@example("(SQ is/VBZ (NP it/PRP) (NP a/DT gift/NN))", "xcomp(is, gift)")
@rule(Step.BY_WORDS, on="SQ SBARQ", having="NP WHNP")
def predicate_of_copula(site: Site, i: int, kid: Tree) -> str | None:
    """Is it a *gift*? *What* is it? Only under --copula-head."""
    head = site.kids[site.head]
    if head.anchor.low not in BE or any("EX" in each.cats for each in site.kids[:NEAR]):
        return None
    beside_verb = site.before(i) if site.parent == "SQ" else head.cats
    return "xcomp" if "NP" in beside_verb else None


# Words whose governor is not the head of their own phrase. These rules run once a phrase is labelled.


@example("(VP wanted/VBD (S (NP Bo/NNP) (VP to/TO (VP row/VB))))", "dobj(wanted, Bo)")
@rule(Step.MOVE, on="VP", having="S")
def raised_object(site: Site) -> None:
    """We expect *them* to row."""
    for clause in site.kids:
        if clause.cat == "S" and "NP" in clause.cats and "TO" in grandchildren(clause, "VP"):
            for kid in clause.children[: clause.cats.index("VP")]:
                if kid.cat == "NP":
                    site.parse.attach(kid, site.node, "dobj", "raised_object")


@example("(S (NP there/EX) (VP is/VBZ (NP boat/NN)))", "nsubj(is, boat)")
@rule(Step.MOVE, on="S", having="NP")
def existential_subject(site: Site) -> None:
    """There are *seals*."""
    if any("EX" in kid.cats for kid in site.kids[:NEAR]):
        for phrase in verb_phrases(site.node):
            for kid in phrase.children:
                if kid.cat == "NP":
                    site.parse.attach(kid, site.node, "nsubj", "existential_subject")
