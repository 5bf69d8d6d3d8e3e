"""Punctuation, auxiliaries, markers, prepositions and particles."""

from ptb_args.analyse.deps.convert.rules import Step
from ptb_args.analyse.deps.convert.site import Shape, Site, has_word, some
from ptb_args.analyse.deps.convert.words import ANY_NP, PARTICIPLES, PASSIVE_AUXILIARIES, S_OR_SBAR, VERB, among
from ptb_args.core.english.lemmas import BE
from ptb_args.core.rules import example, rule
from ptb_args.core.treebank.tree import Tree


@example("(VP 's/VBZ (NP-PRD boat/NN))", "cop(boat, 's)")
@rule(Step.BY_WORDS, on="VP SQ SINV SBARQ", having=f"{VERB} MD POS")
def auxiliary(site: Site, i: int, kid: Tree) -> str | None:
    """It *has* rained; it *was* built; it *is* cold."""
    head = site.kids[site.head]
    if kid.low in PASSIVE_AUXILIARIES and head.cat in ("VP", "ADJP") and _is_participial(head):
        if site.parent == "VP" or (head.cat == "VP" and kid.low in BE):
            return "auxpass"
    if kid.low in BE and head.children and head.cat != "VP":
        return "cop"
    later = site.around(i) if site.parent == "VP" else site.after(i)
    return "aux" if "VP" in later or (site.parent != "VP" and "ADJP" in later) else None


def _is_participial(phrase: Tree) -> bool:
    if some(PARTICIPLES, phrase.cats):
        return phrase.cat == "VP" or phrase.anchor.cat not in ("NN", "NNS")
    return "CC" in phrase.cats and any(
        kid.cat in ("VP", "ADJP") and some(PARTICIPLES, kid.cats) for kid in phrase.children
    )


@example("(SINV (NP a/DT wreck/NN) (NP it/PRP) (VP was/VBD))", "cop(wreck, was)")
@rule(Step.BY_WORDS, on="SINV", having="VP")
def auxiliary_after_fronted_phrase(site: Site, i: int, kid: Tree) -> str | None:
    """Attached *is* the map."""
    head = site.kids[site.head]
    if not has_word(kid, BE) and not (kid.anchor.low in BE and "VP" in kid.cats):
        return None
    if head.cat == "NP":
        return "cop"
    if some(PARTICIPLES, head.cats):
        return "auxpass"
    return "aux" if "VBG" in head.cats else None


@example("(PP By/IN (NP boat/NN))", "case(boat, By)")
@rule(Step.BY_WORDS, on="PP WHPP AT", having="IN TO MWE VBN VBG JJ SYM FW RP RB")
def preposition(site: Site, i: int, kid: Tree) -> str | None:
    """*in* the shed; *after* leaving"""
    if (kid.cat in ("RB", "SYM") and site.parent != "AT") or (kid.cat == "VBG" and i > 0):
        return None
    return "mark" if site.right(i) in S_OR_SBAR else "case"


@example("(ADVP by/IN far/RB)", "case(far, by)")
@rule(Step.BY_SHAPE, on="ADVP", having="IN")
def preposition_in_adverb(shape: Shape, i: int) -> str | None:
    """two years *ago*; *out* there"""
    return "case"


@example("(CONJP instead/RB of/IN)", "mwe(instead, of)")
@rule(Step.BY_WORDS, on="PP XS ADVP CONJP", having="IN TO JJ JJR JJS NN RB DT")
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


@example("(PP By/IN (NP boat/NN))", "pobj(By, boat)")
@rule(Step.BY_WORDS, on="PP WHPP ADVP WHADVP", having="NP NP-TMP NP-ADV WHNP ADJP WHADJP")
def object_of_preposition(site: Site, i: int, kid: Tree) -> str | None:
    """in the *shed*"""
    if site.left(i) in ANY_NP:
        return None
    if some(_PREPOSITIONS, site.before(i)) or (site.parent == "PP" and "CC" in site.cats and kid.cat in ANY_NP):
        return "pobj"
    return None


_PREPOSITIONS = among("IN TO VBG VBN FW RB RBR SYM")


@example("(PP by/IN (ADVP far/RB))", "pcomp(by, far)")
@rule(Step.BY_WORDS, on="PP WHPP", having="S SBAR PP ADVP")
def complement_of_preposition(site: Site, i: int, kid: Tree) -> str | None:
    """after *leaving*; from *under* the bed"""
    if site.left(i) in ("IN", "TO", "VBG", "VBN") or (site.left(i) == "RB" and kid.cat in S_OR_SBAR):
        return "pcomp"
    return "pcomp" if kid.cats[:2] == ("IN", "S") and not some(among("IN TO"), site.around(i)) else None


@example("(ADVP at/IN all/DT)", "pobj(at, all)")
@rule(Step.BY_WORDS, on="XS ADVP", having="JJS DT")
def object_of_at(site: Site, i: int, kid: Tree) -> str | None:
    """at *all*"""
    return "pobj" if site.word() == "at" else None
