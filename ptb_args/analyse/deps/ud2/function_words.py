"""Function words and the debris of speech in UD v2."""

from ptb_args.analyse.deps.convert.rules import Step
from ptb_args.analyse.deps.convert.site import Shape, Site
from ptb_args.analyse.deps.convert.words import VERB
from ptb_args.analyse.deps.ud2.lookups import CLAUSAL, verb_form
from ptb_args.core.english.lemmas import BE
from ptb_args.core.rules import example, rule
from ptb_args.core.treebank.tree import Tree


@example("(PP at/IN (EDITED two/CD) (NP three/CD))", "reparandum(three, two)")
@rule(Step.BY_SHAPE, having="EDITED")
def repair(shape: Shape, i: int) -> str | None:
    """*I was* , I am sure."""
    return "reparandum"


@example("(INTJ no/UH //SU)", "punct(no, /)")
@rule(Step.BY_SHAPE, having="SU CODE -DFL- RM IP RS")
def transcribers_mark(shape: Shape, i: int) -> str | None:
    """I agree */*"""
    return "punct"


@example("(QP like/UH 2/CD)", "discourse(2, like)")
@rule(Step.BY_SHAPE, having="INTJ UH LST LS")
def interjection(shape: Shape, i: int) -> str | None:
    """*Oh* , it floats."""
    return "discourse"


@example("(VP 's/VBZ (NP-PRD boat/NN))", "cop(boat, 's)")
@rule(Step.BY_WORDS, on="VP SQ SINV SBARQ", having=f"{VERB} MD")
def auxiliary(site: Site, i: int, kid: Tree) -> str | None:
    """It *has* rained; it *is* cold. voice.py then tells which auxiliary is a passive's."""
    head = site.kids[site.head]
    if i > site.head or head.word:
        return "aux" if kid.cat == "MD" else None
    if head.cat != "VP":
        is_passive = head.cat == "ADJP" and head.anchor.cat == "VBN" and kid.low in BE
        if is_passive:
            return "auxpass"
        return "cop" if kid.low in BE else "aux"
    return "aux"


@example("(SINV (ADVP Here/RB) (VP 's/VBZ) (NP a/DT boat/NN))", "cop(Here, 's)")
@rule(Step.BY_WORDS, on="SINV", having="VP")
def inverted_copula(site: Site, i: int, kid: Tree) -> str | None:
    """Here *is* the map; attached *is* the map."""
    if kid.anchor.low not in BE or i < site.head:
        return None
    head = site.kids[site.head]
    if head.cat != "VP":
        return "cop"
    return "auxpass" if verb_form(head) == "VBN" else "aux"


@example("(SBAR if/IN (SQ can/MD (NP we/PRP) (VP row/VB)))", "mark(row, if)")
@rule(Step.BY_SHAPE, on="SBAR", having="IN DT MWE TO")
def subordinator(shape: Shape, i: int) -> str | None:
    """*if* it rains"""
    return "mark" if i < shape.head else None


@example("(PP after/IN (S (VP rowing/VBG)))", "mark(rowing, after)")
@rule(Step.BY_WORDS, on="PP WHPP AT", having="IN TO MWE VBN VBG JJ SYM FW RP RB CC HYPH")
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


@example("(NP his/PRP$ day/NN off/RP)", "compound:prt(day, off)")
@rule(Step.BY_WORDS, on=f"VP ADJP NML NP {CLAUSAL}", having="PRT RP")
def particle(site: Site, i: int, kid: Tree) -> str | None:
    """give *up*"""
    return "prt"
