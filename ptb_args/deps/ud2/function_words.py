"""Function words and the debris of speech in UD v2."""

from ptb_args.deps.site import Family, Shape, Site
from ptb_args.deps.ud2.words import BE, CLAUSAL, UD2, verb_form
from ptb_args.deps.words import VERB
from ptb_args.english.lemmas import GET
from ptb_args.treebank.tree import Tree

family = Family()


@family.shape("*", "EDITED", UD2)
def repair(shape: Shape, i: int) -> str | None:
    """*I was* , I am sure."""
    return "reparandum"


@family.shape("*", "SU CODE -DFL- RM IP RS", UD2)
def transcribers_mark(shape: Shape, i: int) -> str | None:
    """I agree */*"""
    return "punct"


@family.shape("*", "INTJ UH LST LS", UD2)
def interjection(shape: Shape, i: int) -> str | None:
    """*Oh* , it floats."""
    return "discourse"


@family.words("VP SQ SINV SBARQ", f"{VERB} MD", UD2)
def auxiliary(site: Site, i: int, kid: Tree) -> str | None:
    """It *has* rained; it *was* built; it *is* cold."""
    head = site.kids[site.head]
    if i > site.head or head.word:
        return "aux" if kid.cat == "MD" else None
    if head.cat != "VP":
        return "cop" if kid.low in BE else "aux"
    if (kid.low in BE or kid.low in GET) and verb_form(head) in ("VBN", "VBD"):
        return "aux" if head.children[0].low in ("been", "got") else "auxpass"
    return "aux"


@family.words("SINV", "VP", UD2)
def inverted_copula(site: Site, i: int, kid: Tree) -> str | None:
    """Here *is* the map; attached *is* the map."""
    if kid.anchor.low not in BE or i < site.head:
        return None
    head = site.kids[site.head]
    return "cop" if head.cat != "VP" else "auxpass" if verb_form(head) == "VBN" else "aux"


@family.shape("SBAR", "IN DT MWE TO", UD2)
def subordinator(shape: Shape, i: int) -> str | None:
    """*if* it rains"""
    return "mark" if i < shape.head else None


@family.shape("PP", "IN TO", UD2)
def preposition_of_noun(shape: Shape, i: int) -> str | None:
    """*in* the shed"""
    return "case" if shape.cats[shape.head] == "NP" else None


@family.words("PP WHPP AT", "IN TO MWE VBN VBG JJ SYM FW RP RB CC HYPH", UD2)
def preposition(site: Site, i: int, kid: Tree) -> str | None:
    """*after* leaving; *because of* the fog"""
    if site.left(i) == "CC" and i > 1 and kid.cat == "IN":
        return "case"
    if site.parent == "AT":
        return "case"
    is_first = i == 0 and site.head == 1
    if kid.cat in ("CC", "HYPH") and not (is_first and kid.low in ("but", "plus", "-", "/")):
        return None
    if kid.cat == "RB" and kid.low not in (
        "as",
        "out",
        "up",
        "down",
        "off",
        "about",
        "like",
        "next",
        "along",
        "around",
    ):
        return None
    head = site.kids[site.head]
    return (
        "mark"
        if head.cat in ("S", "SBAR", "SBARQ", "VP", "SQ") or ("S" in head.cats[1:2] and head.cat == "PP")
        else "case"
    )


@family.words(f"VP ADJP NML NP {CLAUSAL}", "PRT RP", UD2)
def particle(site: Site, i: int, kid: Tree) -> str | None:
    """give *up*"""
    return "prt"
