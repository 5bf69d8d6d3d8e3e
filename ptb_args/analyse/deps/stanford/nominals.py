"""The modifiers of nouns and numbers."""

import re

from ptb_args.analyse.deps.convert.rules import Step
from ptb_args.analyse.deps.convert.site import Shape, Site, some
from ptb_args.analyse.deps.convert.words import ADJECTIVES, ANY_NP, CC, NOMINAL, NOUNS, among
from ptb_args.core.english.wordlists import FLOATING_QUANTIFIERS
from ptb_args.core.rules import example, rule
from ptb_args.core.treebank.tree import Tree

_NOUN_LIKE = NOUNS | {"FW", "CD"}
_NOUN_PHRASES = ANY_NP | {"WHNP"}
_DETERMINED = ("NN", "NM", "NX", "NP", "CD", "JJ", "FW", "ADJP", "QP", "RB", "PRN")
_ACRONYM = re.compile(r"(?:[A-Z]\.?){2,}")


@example("(NP old/JJ boat/NN)", "amod(boat, old)")
@rule(Step.BY_SHAPE, on=NOMINAL, having="JJ JJR JJS JJP VBN VBG VBD IN")
def adjective(shape: Shape, i: int) -> str | None:
    """the *old* pier"""
    return "amod" if shape.left(i) != "CC" else None


@example("(NP (ADJP 2/CD boat/NN) net/NN)", "amod(net, boat)")
@rule(Step.BY_WORDS, on=NOMINAL, having="ADJP WHADJP")
def adjective_phrase(site: Site, i: int, kid: Tree) -> str | None:
    """a *very old* pier; a *ten percent* rise"""
    if site.left(i) == "CC":
        return None
    if "QP" in kid.cats and "$" not in kid.children[0].cats and len(kid.cats) == 1:
        return "num"
    return "amod"


@example("(ADJP dark/JJ blue/JJ)", "amod(blue, dark)")
@rule(Step.BY_SHAPE, on="ADJP", having="JJ NNP")
def adjective_of_adjective(shape: Shape, i: int) -> str | None:
    """*dark* green"""
    others = shape.before(i) + shape.after(i)
    return "amod" if not some(CC, others) and some(among("JJ NNP"), others) else None


@example("(FRAG (NP boats/NNS) ,/, (NP Ann/NNP))", "appos(boats, Ann)")
@rule(Step.BY_SHAPE, on="FRAG", having="NP")
def apposition_in_fragment(shape: Shape, i: int) -> str | None:
    """The harbour , *Leith* ."""
    return "appos" if shape.left(i) in (",", ":") and "NP" in shape.before(i) else None


@example("(NP (NP boat/NN) ,/, (NP net/NN))", "appos(boat, net)")
@rule(Step.BY_WORDS, on="NP WHNP", having="NP")
def apposition(site: Site, i: int, kid: Tree) -> str | None:
    """Ines , *the librarian*; Ines , *41* ,"""
    if not some(_NOUN_PHRASES, site.before(i)) or some(CC, site.around(i)) or site.kids[-1].anchor.low == "etc":
        return None
    if site.left(i) == ",":
        return "amod" if kid.cats == ("CD",) else "appos"
    if kid.cats[0] == "-LRB-" and kid.cats[-1] == "-RRB-":
        return "appos"
    named = kid.cats == ("NNP",) and site.left(i) in _NOUN_PHRASES and "POS" not in site.kids[i - 1].cats
    return "appos" if named else None


@example("(NP boat/NN (PRN [/-LRB- (NP 2/CD) ]/-RRB-))", "appos(boat, 2)")
@rule(Step.BY_WORDS, on="NP WHNP", having="PRN")
def bracketed_apposition(site: Site, i: int, kid: Tree) -> str | None:
    """the trust *(a charity)*"""
    for j, inner in enumerate(kid.children[:-1]):
        if inner.cat == "NP" and kid.cats[j + 1] == "-RRB-" and "-LRB-" in kid.cats[:j]:
            if any(cat.startswith(("NN", "CD")) for cat in inner.cats):
                return "appos"
    bracketed = kid.cats[0] == "-LRB-" and kid.cats[-1] == "-RRB-"
    return "appos" if bracketed and kid.anchor.cat in ("NN", "NNP") and _ACRONYM.match(kid.anchor.word) else None


@example("(NP Bergen/NNP ,/, Norway/NNP ferry/NN)", "appos(ferry, Norway)")
@rule(Step.BY_SHAPE, on="NP", having="NNP")
def name_after_comma(shape: Shape, i: int) -> str | None:
    """Bergen , *Norway*"""
    return "appos" if shape.before(i)[-2:] == ("NNP", ",") and not some(CC, shape.around(i)) else None


@example("(NP No/DT boat/NN)", "neg(boat, No)")
@rule(Step.BY_WORDS, on=f"{NOMINAL} X ADVP ADJP", having="DT")
def determiner(site: Site, i: int, kid: Tree) -> str | None:
    """*the* pier; *no* pier"""
    later = site.after(i)
    if site.parent == "NP" and site.head > i and site.cats[site.head] in NOUNS and "POS" not in later:
        return "neg" if kid.low == "no" else "det"
    if any(cat.startswith(_DETERMINED) or cat == "PRP" for cat in later):
        return "neg" if kid.low == "no" else "det"
    return None


@example("(NP (NP it/PRP) (NP all/DT))", "det(it, all)")
@rule(Step.BY_WORDS, on="NP", having="DT RB NP")
def floating_quantifier(site: Site, i: int, kid: Tree) -> str | None:
    """they *all*"""
    last = i == len(site.cats) - 1 and kid.anchor.low in FLOATING_QUANTIFIERS
    return "det" if last and site.kids[0].anchor.cat == "PRP" else None


@example("(NP the/DT Ann/NNP '/POS boat/NN)", "poss(boat, Ann)")
@rule(Step.BY_SHAPE, on=NOMINAL, having="NN NNS NNP NNPS NP")
def flat_possessor(shape: Shape, i: int) -> str | None:
    """*Ann* 's boat, without inner brackets"""
    return "poss" if shape.right(i) == "POS" and some(NOUNS, shape.after(i + 1)) else None


@example("(NP boat/NN net/NN)", "nn(net, boat)")
@rule(Step.BY_SHAPE, on=NOMINAL, having="NP NML NN NNS NNP NNPS FW AFX")
def noun_compound(shape: Shape, i: int) -> str | None:
    """*ferry* fares"""
    if shape.left(i) != "," and some(_NOUN_LIKE, shape.after(i)):
        return "nn"
    return "nn" if shape.right(i) in ADJECTIVES and shape.cats[shape.head] in NOUNS and shape.cats[i] != "AFX" else None


@example("(ADVP per/FW se/FW)", "nn(se, per)")
@rule(Step.BY_WORDS, on="ADJP ADVP", having="FW IN")
def foreign_phrase(site: Site, i: int, kid: Tree) -> str | None:
    """*ad* hoc"""
    return "nn" if site.right(i) == "FW" and (kid.cat == "FW" or kid.low == "in") else None
