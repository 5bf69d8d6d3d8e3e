"""Punctuation, auxiliaries, markers, prepositions and particles."""

import re

from ptb_args.deps.site import Family, Shape, Site, has_word, some
from ptb_args.deps.words import ANY_NP, COPULAS, PARTICIPLES, PASSIVE_AUXILIARIES, S_OR_SBAR, VERB, VERBS, among
from ptb_args.treebank.tree import Tree, unescape

family = Family()
_FACE = re.compile(
    r"[<>]?[:;=8][-o*']?[()DPdpO/\\|@\[\]{}]|[()DP/\\|][-o*']?[:;=8]|(?!--)\(?[-^x=~<>][_.]?[-^x=~<>]\)?"
)


@family.words("*", "NFP")
def emoticon(site: Site, i: int, kid: Tree) -> str | None:
    """Thanks *:)*"""
    return "discourse" if _FACE.fullmatch(unescape(kid.word)) else None


@family.shape("*", ", . : `` '' -LRB- -RRB- HYPH NFP")
def punctuation(shape: Shape, i: int) -> str | None:
    """Wait *!*"""
    return "punct"


@family.shape("MWE", "*")
def fixed_expression(shape: Shape, i: int) -> str | None:
    """because *of*"""
    return "mwe"


@family.shape("*", "GW")
def part_of_word(shape: Shape, i: int) -> str | None:
    """*light* house"""
    return "goeswith"


@family.shape("VP", "TO")
def infinitival_to(shape: Shape, i: int) -> str | None:
    """*to* row"""
    return "aux:to" if "VP" in shape.around(i) else None


@family.words("VP SQ SINV SBARQ", f"{VERB} MD POS", "sd ud1")
def auxiliary(site: Site, i: int, kid: Tree) -> str | None:
    """It *has* rained; it *was* built; it *is* cold."""
    head = site.kids[site.head]
    if kid.low in PASSIVE_AUXILIARIES and head.cat in ("VP", "ADJP") and _is_participial(head):
        if site.parent == "VP" or (head.cat == "VP" and kid.low in COPULAS):
            return "auxpass"
    if kid.low in COPULAS and head.children and head.cat != "VP":
        return "cop"
    later = site.around(i) if site.parent == "VP" else site.after(i)
    return "aux" if "VP" in later or (site.parent != "VP" and "ADJP" in later) else None


def _is_participial(phrase: Tree) -> bool:
    if some(PARTICIPLES, phrase.cats):
        return phrase.cat == "VP" or phrase.anchor.cat not in ("NN", "NNS")
    return "CC" in phrase.cats and any(
        kid.cat in ("VP", "ADJP") and some(PARTICIPLES, kid.cats) for kid in phrase.children
    )


@family.words("SINV", "VP", "sd ud1")
def auxiliary_after_fronted_phrase(site: Site, i: int, kid: Tree) -> str | None:
    """Attached *is* the map."""
    head = site.kids[site.head]
    if not has_word(kid, COPULAS) and not (kid.anchor.low in COPULAS and "VP" in kid.cats):
        return None
    if head.cat == "NP":
        return "cop"
    return "auxpass" if some(PARTICIPLES, head.cats) else "aux" if "VBG" in head.cats else None


@family.shape("CONJP", "TO")
def to_in_conjunction(shape: Shape, i: int) -> str | None:
    """not *to* mention"""
    return "aux" if "VB" in shape.cats else None


@family.shape("SBAR", "IN DT MWE")
def subordinator(shape: Shape, i: int) -> str | None:
    """*if* it rains"""
    return "mark" if some(among("S FRAG SBAR"), shape.after(i)) else None


@family.words("PP WHPP AT", "IN TO MWE VBN VBG JJ SYM FW RP RB", "ud1")
def preposition(site: Site, i: int, kid: Tree) -> str | None:
    """*in* the shed; *after* leaving"""
    if (kid.cat in ("RB", "SYM") and site.parent != "AT") or (kid.cat == "VBG" and i > 0):
        return None
    return "mark" if site.right(i) in S_OR_SBAR else "case"


@family.shape("ADVP", "IN", "ud1")
def preposition_in_adverb(shape: Shape, i: int) -> str | None:
    """two years *ago*; *out* there"""
    return "case"


@family.words("PP XS ADVP CONJP", "IN TO JJ JJR JJS NN RB DT", "sd")
def multiword_expression(site: Site, i: int, kid: Tree) -> str | None:
    """*because* of"""
    if site.parent in ("PP", "XS"):
        first = kid.low in ("such", "because", "least", "instead", "due", "addition", "to") and kid.cat not in (
            "RB",
            "TO",
        )
        found = first and has_word(site.node, ("as", "of", "at", "to", "in"))
        found = found or (site.parent == "XS" and kid.cat in ("JJR", "JJS"))
    elif site.parent == "ADVP":
        found = (kid.low, site.word()) == ("all", "but")
    else:
        found = i > 0 and kid.low in ("as", "than", "of") and has_word(site.node, ("rather", "well", "instead"))
        found = found or (kid.low in ("addition", "to") and has_word(site.node, ("in",)))
    return "mwe" if found else None


@family.words("PP WHPP ADVP WHADVP", "NP NP-TMP NP-ADV WHNP ADJP WHADJP", "sd")
def object_of_preposition(site: Site, i: int, kid: Tree) -> str | None:
    """in the *shed*"""
    if site.left(i) in ANY_NP:
        return None
    if some(_PREPOSITIONS, site.before(i)) or (site.parent == "PP" and "CC" in site.cats and kid.cat in ANY_NP):
        return "pobj"
    return None


_PREPOSITIONS = among("IN TO VBG VBN FW RB RBR SYM")


@family.words("PP WHPP", "S SBAR PP ADVP", "sd")
def complement_of_preposition(site: Site, i: int, kid: Tree) -> str | None:
    """after *leaving*; from *under* the bed"""
    if site.left(i) in ("IN", "TO", "VBG", "VBN") or (site.left(i) == "RB" and kid.cat in S_OR_SBAR):
        return "pcomp"
    return "pcomp" if kid.cats[:2] == ("IN", "S") and not some(among("IN TO"), site.around(i)) else None


@family.words("XS ADVP", "JJS DT", "sd")
def object_of_at(site: Site, i: int, kid: Tree) -> str | None:
    """at *all*"""
    return "pobj" if site.word() == "at" else None


@family.shape("VP ADJP", "PRT RP")
def particle(shape: Shape, i: int) -> str | None:
    """give *up*"""
    if shape.parent == "VP":
        return "prt" if shape.cats[i] == "PRT" else None
    return "prt" if shape.cats[i] == "RP" and some(VERBS, shape.around(i)) else None


@family.words("*", "INTJ PRN")
def interjection(site: Site, i: int, kid: Tree) -> str | None:
    """*Oh* , it floats."""
    return "discourse" if kid.cat == "INTJ" or (kid.cats[1:2] == ("INTJ",) and len(kid.cats) < 4) else None
