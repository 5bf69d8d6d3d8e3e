"""The modifiers of nouns and numbers."""

import re

from ptb_args.deps.site import Family, Shape, Site, some
from ptb_args.deps.words import ADJECTIVES, ANY_NP, CC, NOMINAL, NOUNS, REFLEXIVES, among
from ptb_args.english.wordlists import FLOATING_QUANTIFIERS
from ptb_args.treebank.tree import Tree

# Adjectives and appositions are tried before conjuncts, the rest after them.
early = Family()
family = Family()
_NOUN_LIKE = NOUNS | {"FW", "CD"}
_NOUN_PHRASES = ANY_NP | {"WHNP"}
_DETERMINED = ("NN", "NM", "NX", "NP", "CD", "JJ", "FW", "ADJP", "QP", "RB", "PRN")
_ACRONYM = re.compile(r"(?:[A-Z]\.?){2,}")


def is_possessor(node: Tree) -> bool:
    return bool(node.cats) and (node.cats[-1] == "POS" or node.children[-1].low == "'s" or _ends_in_possessor(node))


def _ends_in_possessor(node: Tree) -> bool:
    return node.children[-1].cats[-1:] == ("POS",) and some(CC, node.cats)


@early.shape(NOMINAL, "JJ JJR JJS JJP VBN VBG VBD IN", "sd ud1")
def adjective(shape: Shape, i: int) -> str | None:
    """the *old* pier"""
    return "amod" if shape.left(i) != "CC" else None


@early.words(NOMINAL, "ADJP WHADJP", "sd ud1")
def adjective_phrase(site: Site, i: int, kid: Tree) -> str | None:
    """a *very old* pier; a *ten percent* rise"""
    if site.left(i) == "CC":
        return None
    if "QP" in kid.cats and "$" not in kid.children[0].cats and len(kid.cats) == 1:
        return "num"
    return "amod"


@early.shape("ADJP", "JJ NNP", "sd ud1")
def adjective_of_adjective(shape: Shape, i: int) -> str | None:
    """*dark* green"""
    others = shape.before(i) + shape.after(i)
    return "amod" if not some(CC, others) and some(among("JJ NNP"), others) else None


@early.shape("FRAG", "NP", "ud1")
def apposition_in_fragment(shape: Shape, i: int) -> str | None:
    """The harbour , *Leith* ."""
    return "appos" if shape.left(i) in (",", ":") and "NP" in shape.before(i) else None


@early.words("NP WHNP", "NP", "sd ud1")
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


@early.words("NP WHNP", "PRN", "sd ud1")
def bracketed_apposition(site: Site, i: int, kid: Tree) -> str | None:
    """the trust *(a charity)*"""
    for j, inner in enumerate(kid.children[:-1]):
        if inner.cat == "NP" and kid.cats[j + 1] == "-RRB-" and "-LRB-" in kid.cats[:j]:
            if any(cat.startswith(("NN", "CD")) for cat in inner.cats):
                return "appos"
    bracketed = kid.cats[0] == "-LRB-" and kid.cats[-1] == "-RRB-"
    return "appos" if bracketed and kid.anchor.cat in ("NN", "NNP") and _ACRONYM.match(kid.anchor.word) else None


@early.shape("NP", "NNP", "sd ud1")
def name_after_comma(shape: Shape, i: int) -> str | None:
    """Bergen , *Norway*"""
    return "appos" if shape.before(i)[-2:] == ("NNP", ",") and not some(CC, shape.around(i)) else None


@family.shape(NOMINAL, "PDT DT")
def predeterminer(shape: Shape, i: int) -> str | None:
    """*all* the boats"""
    later = shape.after(i)
    if shape.right(i) in ("DT", "WP$", "PRP$") and "CC" not in later:
        return (
            "predet"
            if any(cat.startswith(("NN", "NX", "NML", "JJ")) for cat in later) or shape.cats[i] == "PDT"
            else None
        )
    return None


@family.words(f"{NOMINAL} X ADVP ADJP", "DT", "sd ud1")
def determiner(site: Site, i: int, kid: Tree) -> str | None:
    """*the* pier; *no* pier"""
    later = site.after(i)
    if site.parent == "NP" and site.head > i and site.cats[site.head] in NOUNS and "POS" not in later:
        return "neg" if kid.low == "no" else "det"
    if any(cat.startswith(_DETERMINED) or cat == "PRP" for cat in later):
        return "neg" if kid.low == "no" else "det"
    return None


@family.words("NP", "DT RB NP", "sd ud1")
def floating_quantifier(site: Site, i: int, kid: Tree) -> str | None:
    """they *all*"""
    last = i == len(site.cats) - 1 and kid.anchor.low in FLOATING_QUANTIFIERS
    return "det" if last and site.kids[0].anchor.cat == "PRP" else None


@family.shape("NP WHNP ADVP ADJP", "WDT WP")
def wh_determiner(shape: Shape, i: int) -> str | None:
    """*which* pier"""
    return "det" if any(cat.startswith(("NP", "NN", "CD", "RBS", "JJ", "NML")) for cat in shape.after(i)) else None


@family.shape(f"{NOMINAL} INTJ ADJP PRN", "PRP$ WP$")
def possessive_pronoun(shape: Shape, i: int) -> str | None:
    """*her* boat"""
    return "poss"


@family.shape("NP WHNP NML", "POS")
def possessive_ending(shape: Shape, i: int) -> str | None:
    """Ann *'s*"""
    return "possessive"


@family.words("NP WHNP NML", "NP NML WHNP VBZ")
def possessor(site: Site, i: int, kid: Tree) -> str | None:
    """*Ann* 's boat"""
    if kid.cat == "VBZ":
        return "possessive" if kid.low == "'s" else None
    return "poss" if is_possessor(kid) else None


@family.shape(NOMINAL, "NN NNS NNP NNPS NP", "sd ud1")
def flat_possessor(shape: Shape, i: int) -> str | None:
    """*Ann* 's boat, without inner brackets"""
    return "poss" if shape.right(i) == "POS" and some(NOUNS, shape.after(i + 1)) else None


@family.shape(NOMINAL, "NP NML NN NNS NNP NNPS FW AFX", "sd ud1")
def noun_compound(shape: Shape, i: int) -> str | None:
    """*ferry* fares"""
    if shape.left(i) != "," and some(_NOUN_LIKE, shape.after(i)):
        return "nn"
    return "nn" if shape.right(i) in ADJECTIVES and shape.cats[shape.head] in NOUNS and shape.cats[i] != "AFX" else None


@family.words("ADJP ADVP", "FW IN", "sd ud1")
def foreign_phrase(site: Site, i: int, kid: Tree) -> str | None:
    """*ad* hoc"""
    return "nn" if site.right(i) == "FW" and (kid.cat == "FW" or kid.low == "in") else None


@family.shape("NP WHNP NML NX", "CD QP")
def numeral(shape: Shape, i: int) -> str | None:
    """*three* seals"""
    return "num" if shape.left(i) != "CC" else None


@family.shape("QP ADJP", "CD $ # QP")
def part_of_number(shape: Shape, i: int) -> str | None:
    """*two* million; $ *two million*"""
    if shape.cats[i] == "QP":
        return "num" if shape.parent == "QP" and "$" in shape.around(i) else None
    return "number" if shape.left(i) != "CC" and shape.cats[i] != "$" else None


@family.shape("QP", "IN RB RBR RBS PDT DT JJ JJR JJS XS MWE")
def quantifier_modifier(shape: Shape, i: int) -> str | None:
    """*about* ten"""
    return "quantmod"


@family.words("NP WHNP", "NP PRP NP-ADV")
def adverbial_noun_phrase(site: Site, i: int, kid: Tree) -> str | None:
    """$ 5 *a head*; the mayor *herself*; 4 % *ten days*, a rate that Stanford's list names"""
    if kid.cat == "NP-ADV" or (kid.anchor.low in REFLEXIVES and site.left(i) not in (",", "")):
        return "npadvmod"
    rate = (
        site.cats == ("NP", "NP") and site.kids[0].anchor.low == "%" and kid.anchor.low in ("days", "month", "months")
    )
    return "npadvmod" if rate else None
