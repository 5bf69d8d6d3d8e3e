"""The rules that all three schemes have in common."""

import re

from ptb_args.analyse.deps.convert.rules import Step
from ptb_args.analyse.deps.convert.site import Shape, Site, child, has_word, some, verb_phrases
from ptb_args.analyse.deps.convert.words import ADJECTIVES, CC, NOMINAL, PRECONJUNCTS, REFLEXIVES, VERBS, among
from ptb_args.core.limits import NEAR
from ptb_args.core.rules import example, rule
from ptb_args.core.treebank.tree import Tree, unescape

_FACE = re.compile(
    r"[<>]?[:;=8][-o*']?[()DPdpO/\\|@\[\]{}]|[()DP/\\|][-o*']?[:;=8]|(?!--)\(?[-^x=~<>][_.]?[-^x=~<>]\)?"
)
CLAUSAL = "VP S SBAR SBARQ SINV SQ RRC"
PHRASAL = "NP WHNP NX NML ADJP JJP PP QP ADVP UCP"


def is_possessor(node: Tree) -> bool:
    return bool(node.cats) and (node.cats[-1] == "POS" or node.children[-1].low == "'s" or _ends_in_possessor(node))


def _ends_in_possessor(node: Tree) -> bool:
    return node.children[-1].cats[-1:] == ("POS",) and some(CC, node.cats)


def is_preconjunct(kid: Tree) -> bool:
    if kid.cat == "CONJP":
        return has_word(kid, ("not",)) and has_word(kid, ("only", "just", "merely"))
    return kid.low in PRECONJUNCTS


def stranded_preposition(clause: Tree) -> Tree | None:
    """The PP without an object in `we spoke to`, also one infinitive further down."""
    phrases = [clause, *verb_phrases(clause)]
    for phrase in phrases[:]:
        if inner := child(phrase, "S"):
            phrases += verb_phrases(inner)
        if inner := child(phrase, "ADJP"):
            phrases.append(inner)
    for phrase in phrases:
        if "PP" in phrase.cats:
            for kid in phrase.children:
                if kid.cat == "PP" and kid.cats[-1:] in (("IN",), ("TO",)):
                    return kid
    return None


def holds_expletive(node: Tree) -> bool:
    """Whether existential `there` is among the first words of a phrase."""
    while node.children:
        if "EX" in node.cats:
            return True
        node = node.children[0]
    return node.cat == "EX"


def is_existential(site: Site) -> bool:
    """*There* is a seal."""
    if site.parent != "VP":
        return any(kid.cat == "NP" and holds_expletive(kid) for kid in site.kids)
    above = site.node.parent
    if site.scheme == "ud2":
        while above is not None and above.cat == "VP":
            above = above.parent
    if above is None:
        return False
    for sibling in above.children[:NEAR]:
        if sibling.start >= site.node.start:
            break
        if sibling.cat != "VP" and holds_expletive(sibling):
            return True
    return False


def first_conjunct(site: Site, i: int) -> int:
    """He is tall or *short*: the head found may be a later conjunct."""
    return i - 2 if i > 2 and site.cats[i - 1] in ("CC", "CONJP") and site.kids[i - 2].children else i


@example("(FRAG (ADJP old/JJ) !/. :P/NFP)", "discourse(old, :P)")
@rule(Step.BY_WORDS, having="NFP")
def emoticon(site: Site, i: int, kid: Tree) -> str | None:
    """Thanks *:)*"""
    return "discourse" if _FACE.fullmatch(unescape(kid.word)) else None


@example("(NP -/: boat/NN)", "punct(boat, -)")
@rule(Step.BY_SHAPE, having=", . : `` '' -LRB- -RRB- HYPH NFP")
def punctuation(shape: Shape, i: int) -> str | None:
    """Wait *!*"""
    return "punct"


@example("(ADVP kind/NN of/IN)", "fixed(kind, of)")
@rule(Step.BY_SHAPE, on="MWE")
def fixed_expression(shape: Shape, i: int) -> str | None:
    """because *of*"""
    return "mwe"


@example("(NP any/GW one/NN)", "goeswith(one, any)")
@rule(Step.BY_SHAPE, having="GW")
def part_of_word(shape: Shape, i: int) -> str | None:
    """*light* house"""
    return "goeswith"


@example("(VP to/TO (VP row/VB))", "mark(row, to)")
@rule(Step.BY_SHAPE, on="VP", having="TO")
def infinitival_to(shape: Shape, i: int) -> str | None:
    """*to* row"""
    return "aux:to" if "VP" in shape.around(i) else None


@example("(CONJP not/RB to/TO say/VB)", "aux(say, to)")
@rule(Step.BY_SHAPE, on="CONJP", having="TO")
def to_in_conjunction(shape: Shape, i: int) -> str | None:
    """not *to* mention"""
    return "aux" if "VB" in shape.cats else None


@example("(SBAR if/IN (S (NP it/PRP) (VP rains/VBZ)))", "mark(rains, if)")
@rule(Step.BY_SHAPE, on="SBAR", having="IN DT MWE")
def subordinator(shape: Shape, i: int) -> str | None:
    """*if* it rains"""
    return "mark" if some(among("S FRAG SBAR"), shape.after(i)) else None


@example("(VP give/VB (PRT up/RP))", "prt(give, up)")
@rule(Step.BY_SHAPE, on="VP ADJP", having="PRT RP")
def particle(shape: Shape, i: int) -> str | None:
    """give *up*"""
    if shape.parent == "VP":
        return "prt" if shape.cats[i] == "PRT" else None
    return "prt" if shape.cats[i] == "RP" and some(VERBS, shape.around(i)) else None


@example("(VP row/VB (INTJ yes/UH))", "discourse(row, yes)")
@rule(Step.BY_WORDS, having="INTJ PRN")
def interjection(site: Site, i: int, kid: Tree) -> str | None:
    """*Oh* , it floats."""
    return "discourse" if kid.cat == "INTJ" or (kid.cats[1:2] == ("INTJ",) and len(kid.cats) < 4) else None


@example("(NP cod/NN and/CC ling/NN)", "cc(cod, and)")
@rule(Step.BY_WORDS, having="CC CONJP")
def conjunction(site: Site, i: int, kid: Tree) -> str | None:
    """cod *and* herring; *both* cod and herring"""
    if not is_preconjunct(kid):
        return "cc"
    return "preconj" if some(CC, site.after(i)) else None


@example("(NML both/DT boat/NN and/CC net/NN)", "preconj(boat, both)")
@rule(Step.BY_WORDS, on=f"{CLAUSAL} {PHRASAL}", having="DT PDT")
def preconjunct(site: Site, i: int, kid: Tree) -> str | None:
    """*either* cod or herring"""
    if kid.low in PRECONJUNCTS and ("CC" in site.after(i) or any("CC" in k.cats for k in site.kids[i + 1 : i + 2])):
        return "preconj" if "CC" in site.after(i) or site.cats[i + 1 :] == ("NP",) else None
    return None


@example("(S (NP there/EX) (VP are/VBP (NP seals/NNS)))", "expl(are, there)")
@rule(Step.BY_WORDS, on="S SQ SINV", having="NP")
def expletive(site: Site, i: int, kid: Tree) -> str | None:
    """*There* are seals."""
    return "expl" if kid.anchor.cat == "EX" else None


@example("(NP all/PDT the/DT boats/NNS)", "predet(boats, all)")
@rule(Step.BY_SHAPE, on=NOMINAL, having="PDT DT")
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


@example("(NP What/WP boats/NNS)", "det(boats, What)")
@rule(Step.BY_SHAPE, on="NP WHNP ADVP ADJP", having="WDT WP")
def wh_determiner(shape: Shape, i: int) -> str | None:
    """*which* pier"""
    return "det" if any(cat.startswith(("NP", "NN", "CD", "RBS", "JJ", "NML")) for cat in shape.after(i)) else None


@example("(NP my/PRP$ boat/NN)", "nmod:poss(boat, my)")
@rule(Step.BY_SHAPE, on=f"{NOMINAL} INTJ ADJP PRN", having="PRP$ WP$")
def possessive_pronoun(shape: Shape, i: int) -> str | None:
    """*her* boat"""
    return "poss"


@example("(NP boat/NN 's/POS)", "case(boat, 's)")
@rule(Step.BY_SHAPE, on="NP WHNP NML", having="POS")
def possessive_ending(shape: Shape, i: int) -> str | None:
    """Ann *'s*"""
    return "possessive"


@example("(NP (NP Ann/NNP 's/VBZ) boat/NN)", "case(Ann, 's)")
@rule(Step.BY_WORDS, on="NP WHNP NML", having="NP NML WHNP VBZ")
def possessor(site: Site, i: int, kid: Tree) -> str | None:
    """*Ann* 's boat"""
    if kid.cat == "VBZ":
        return "possessive" if kid.low == "'s" else None
    return "poss" if is_possessor(kid) else None


@example("(NP two/CD boats/NNS)", "num(boats, two)")
@rule(Step.BY_SHAPE, on="NP WHNP NML NX", having="CD QP")
def numeral(shape: Shape, i: int) -> str | None:
    """*three* seals"""
    return "num" if shape.left(i) != "CC" else None


@example("(QP two/CD million/CD)", "compound(million, two)")
@rule(Step.BY_SHAPE, on="QP ADJP", having="CD $ # QP")
def part_of_number(shape: Shape, i: int) -> str | None:
    """*two* million; $ *two million*"""
    if shape.cats[i] == "QP":
        return "num" if shape.parent == "QP" and "$" in shape.around(i) else None
    return "number" if shape.left(i) != "CC" and shape.cats[i] != "$" else None


@example("(QP a/DT few/JJ)", "advmod(few, a)")
@rule(Step.BY_SHAPE, on="QP", having="IN RB RBR RBS PDT DT JJ JJR JJS XS MWE")
def quantifier_modifier(shape: Shape, i: int) -> str | None:
    """*about* ten"""
    return "quantmod"


@example("(NP (NP Ann/NNP) (NP himself/PRP))", "npadvmod(Ann, himself)")
@rule(Step.BY_WORDS, on="NP WHNP", having="NP PRP NP-ADV")
def adverbial_noun_phrase(site: Site, i: int, kid: Tree) -> str | None:
    """$ 5 *a head*; the mayor *herself*; 4 % *ten days*, a rate that Stanford's list names"""
    if kid.cat == "NP-ADV" or (kid.anchor.low in REFLEXIVES and site.left(i) not in (",", "")):
        return "npadvmod"
    rate = (
        site.cats == ("NP", "NP") and site.kids[0].anchor.low == "%" and kid.anchor.low in ("days", "month", "months")
    )
    return "npadvmod" if rate else None


@example("(ADJP ice/NN cold/JJ)", "npadvmod(cold, ice)")
@rule(Step.BY_SHAPE, on="ADJP", having="NN")
def noun_before_adjective(shape: Shape, i: int) -> str | None:
    """*sugar* free"""
    return "npadvmod" if some(ADJECTIVES, shape.after(i)) and not some(CC, shape.around(i)) else None


@example("(SBAR (WHNP that/WDT) (S (NP we/PRP) (VP row/VBP (PP in/IN))))", "obl(row, that)")
@rule(Step.MOVE, on="SBAR SBARQ", having="WHNP")
def object_of_stranded_preposition(site: Site) -> None:
    """the farmer *who* we spoke *to*"""
    wh, parse = site.kids[site.cats.index("WHNP")], site.parse
    if parse.relation(wh) != "dobj" or wh is site.kids[site.head]:
        return
    if phrase := stranded_preposition(site.kids[site.head]):
        name = "object_of_stranded_preposition"
        if site.scheme == "sd":
            parse.attach(wh, phrase, "pobj", name)
        elif above := parse.heads[phrase.anchor.start]:
            parse.attach(wh, parse.tokens[above - 1], "prep" if site.scheme == "ud1" else "obl", name)
            parse.attach(phrase, wh, "case", name)
