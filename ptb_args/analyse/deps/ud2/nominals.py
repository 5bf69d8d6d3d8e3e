"""The dependents of nouns, adjectives and adverbs in UD v2."""

from ptb_args.analyse.deps.convert.rules import Step
from ptb_args.analyse.deps.convert.shared import is_possessor
from ptb_args.analyse.deps.convert.site import Shape, Site, child, first_sbar, some
from ptb_args.analyse.deps.convert.words import NOMINAL, NOUNS, REFLEXIVES, among
from ptb_args.analyse.deps.ud2.lookups import CLOCK, is_adjective_in_name, is_time, verb_form
from ptb_args.core.english.wordlists import MONTHS, WEEKDAYS
from ptb_args.core.rules import example, rule
from ptb_args.core.treebank.labels import WH_PHRASES
from ptb_args.core.treebank.tree import Tree, unescape

_MODIFIERS = "ADJP WHADJP ADVP WHADVP"


def is_nominal_clause(phrase: Tree) -> bool:
    """A PP whose object is a clause."""
    return some(among("S SBAR SBARQ SQ VP"), phrase.cats) or ("PP" in phrase.cats and phrase.anchor.cat == "VBG")


@example("(NP all/PDT the/DT boat/NN and/CC boats/NNS)", "det:predet(boat, all)")
@rule(Step.BY_SHAPE, on=NOMINAL, having="PDT")
def predeterminer(shape: Shape, i: int) -> str | None:
    """*all* the boats"""
    return "predet"


@example("(NP The/DT boat/NN)", "det(boat, The)")
@rule(Step.BY_SHAPE, on=f"{NOMINAL} {_MODIFIERS} X FRAG UCP", having="DT WDT WP")
def determiner(shape: Shape, i: int) -> str | None:
    """*the* pier"""
    return "predet" if shape.right(i) in ("DT", "PRP$") else "det"


@example("(INTJ good/JJ grief/NN)", "amod(grief, good)")
@rule(Step.BY_SHAPE, on=f"{NOMINAL} INTJ", having="JJ JJR JJS VBN VBG VBD")
def attributive_adjective(shape: Shape, i: int) -> str | None:
    """the *old* pier"""
    return "amod" if i < shape.head else None


@example("(NP (ADJP very/RB old/JJ) boats/NNS)", "amod(boats, old)")
@rule(Step.BY_WORDS, on=NOMINAL, having="JJ JJR JJS VBN VBG VBD ADJP WHADJP UCP AFX")
def adjective(site: Site, i: int, kid: Tree) -> str | None:
    """a very *old* pier; a *$* 5 fare"""
    if kid.anchor.low == "else":
        return "advmod"
    return "nn" if kid.anchor.cat in NOUNS or kid.anchor.cat in ("$", "CD", "AFX") else "amod"


@example("(QP 2/CD -/SYM 3/CD)", "nmod(2, 3)")
@rule(Step.BY_WORDS, on="QP", having="CD SYM TO HYPH IN")
def range_of_numbers(site: Site, i: int, kid: Tree) -> str | None:
    """3 *to* *5* days"""
    if i < site.head:
        return None
    if kid.cat == "CD":
        return "nmod"
    return "case" if site.right(i) == "CD" and kid.cat != "HYPH" else None


@example("(NP boat/NN 2/CD)", "flat(boat, 2)")
@rule(Step.BY_WORDS, on=NOMINAL, having="CD QP")
def numeral(site: Site, i: int, kid: Tree) -> str | None:
    """*three* seals; March *3*; chapter *3*"""
    head = site.kids[site.head].anchor
    if head.low in MONTHS or head.low in WEEKDAYS or (head.cat == "CD" and i > site.head):
        return "npadvmod"
    if i > site.head and head.cat in NOUNS:
        return "flat" if site.left(i) in NOUNS else "npadvmod"
    return "number" if head.cat == "CD" else "num"


@example("(NP (NP them/PRP) (NP all/DT))", "nmod:unmarked(them, all)")
@rule(Step.BY_WORDS, on=NOMINAL, having="NP NML NX NP-TMP NP-ADV WHNP NAC")
def noun_phrase(site: Site, i: int, kid: Tree) -> str | None:
    """*Ann* 's boat; Ines , the *librarian*; $ 5 a *head*"""
    if i < site.head:
        if is_possessor(kid):
            return "poss"
        return "num" if kid.anchor.cat == "CD" else "nn"
    head, word = site.kids[site.head].anchor, kid.anchor
    if kid.cat in ("NP-TMP", "NP-ADV") or word.low in REFLEXIVES or word.low in ("all", "both"):
        return "npadvmod"
    if head.low in WEEKDAYS and some(among("CD NN NP"), kid.cats) and len(kid.cats) > 1:
        return "appos"
    if head.cat == word.cat == "CD" and "/" in head.low:
        return "list"
    if is_time(kid) or (word.cat == "CD" and (head.cat == "CD" or is_time(site.kids[site.head]))):
        return "npadvmod"
    if head.cat == "CD" and word.word.isupper() and len(kid.cats) == 1:
        return "npadvmod"
    if head.cat in ("$", "CD") and kid.children[0].low in ("a", "an", "each"):
        return "npadvmod"
    if word.cat == "ADD" or (word.cat == "CD" and head.cat == "NNP" and site.left(i) != "-LRB-"):
        return "list" if site.left(i) != ":" else "appos"
    return "appos"


@example("(NP boat/NN shed/NN)", "compound(shed, boat)")
@rule(Step.BY_WORDS, on=NOMINAL, having="NN NNS NNP NNPS FW ADD SYM VB VBP IN PRP $")
def noun(site: Site, i: int, kid: Tree) -> str | None:
    """*ferry* fares"""
    if kid.low in MONTHS or kid.low in CLOCK or (kid.low in ("couple", "dozen") and i < site.head):
        return "npadvmod"
    if i > site.head:
        return "npadvmod" if site.cats[site.head] == "PRP" else "appos"
    if kid.cat == "NNP" and is_adjective_in_name(kid.low):
        return "amod"
    if site.right(i) == "POS":
        return "poss"
    return "case" if kid.cat == "IN" and site.parent == "NML" else "nn"


@example("(NP (NP boats/NNS) (PP in/IN (NP port/NN)))", "nmod(boats, port)")
@rule(Step.BY_WORDS, on=f"{NOMINAL} QP", having="PP WHPP")
def prepositional_modifier(site: Site, i: int, kid: Tree) -> str | None:
    """a gift from *Norway*; a way of *steering*"""
    head = site.kids[site.head].anchor
    if head.low in ("more", "less", "same") and kid.children[0].low in ("than", "as"):
        return "obl"
    if head.cat in ("JJ", "JJS", "RB") and head.low != "most" and not is_nominal_clause(kid):
        return "obl"
    return "acl" if is_nominal_clause(kid) else "nmod"


@example("(NP (NP nets/NNS) (VP mended/VBN (PP in/IN (NP May/NNP))))", "acl(nets, mended)")
@rule(Step.BY_WORDS, on=NOMINAL, having="SBAR RRC VP S SBARQ SQ")
def clause_of_noun(site: Site, i: int, kid: Tree) -> str | None:
    """the boat that she *built*; the hope that it *floats*; coins *found* here"""
    if i < site.head:
        return "amod" if kid.cat == "VP" else "nn"
    if kid.cat != "SBAR":
        return "appos" if kid.cat in ("SBARQ", "SQ") or (kid.cat == "S" and site.left(i) == ":") else "acl"
    kid = first_sbar(kid)
    body = child(kid, "S")
    if body is not None and verb_form(body) == "TO":
        return "acl"
    if some(WH_PHRASES, kid.cats):
        return "rcmod"
    # An indexed empty wh-phrase is gone by now, but a complement clause is a sister of the noun itself.
    return "rcmod" if kid.cats[0] == "S" and site.cats[site.head] not in NOUNS else "acl"


@example("(NP boat/NN (PRN -LRB-/-LRB- (ADJP old/JJ) -RRB-/-RRB-))", "amod(boat, old)")
@rule(Step.BY_WORDS, having="PRN")
def parenthesis(site: Site, i: int, kid: Tree) -> str | None:
    """the trust (a *charity*); it is , I *think* , late"""
    inner = next((each for each in kid.children if each.anchor is kid.anchor), kid)
    nominal = site.parent in among(NOMINAL)
    if inner.cat == "CD" or inner.cats == ("CD",):
        if nominal and len(inner.anchor.low) == 4:
            return "npadvmod"  # A year.
        if unescape(kid.children[0].word) == "[":
            return "dep"  # The number of a footnote.
    if inner.cat == "PP":
        return "nmod" if nominal else "obl"
    if inner.cat in ("ADVP", "INTJ"):
        return "advmod" if inner.cat == "ADVP" else "discourse"
    if inner.cat == "SBAR":
        return "rcmod" if nominal and some(WH_PHRASES, inner.cats) else "advcl"
    if nominal and inner.cat in ("NP", "NN", "NNP", "ADJP", "VP"):
        return {"ADJP": "amod", "VP": "acl"}.get(inner.cat, "appos")
    return "parataxis"


@example("(ADJP (NP two/CD feet/NNS) long/JJ)", "obl:unmarked(long, feet)")
@rule(Step.BY_WORDS, on=f"{_MODIFIERS} PP WHPP", having="NP NP-TMP NP-ADV NML NN NNS NNP CD QP")
def measure(site: Site, i: int, kid: Tree) -> str | None:
    """two *years* old; *sugar* free"""
    head = site.kids[site.head].anchor
    if kid.anchor.cat == "CD" and (head.cat in NOUNS or head.cat == "$"):
        return "num"
    return (
        "nn"
        if (head.cat in NOUNS and kid.word)
        or ((kid.word and head.cat in ("VBN", "VBG", "JJ")) and site.right(i) == "HYPH")
        else "tmod"
    )


@example("(ADVP by/IN far/RB)", "advmod(far, by)")
@rule(Step.BY_SHAPE, on=f"{_MODIFIERS} QP", having="JJ JJR JJS ADJP WHADJP IN RP VBG VBN AFX")
def degree_word(shape: Shape, i: int) -> str | None:
    """*real* soon; *out* there"""
    like_adjectives = shape.parent == "ADJP" and shape.cats[i] == shape.cats[shape.head] == "JJ"
    return "amod" if shape.cats[shape.head] in NOUNS or like_adjectives else "advmod"


@example("(NP (NP the/DT boat/NN) ,/, (ADVP um/UH) (NP the/DT net/NN))", "discourse(boat, um)")
@rule(Step.BY_WORDS, having="ADVP WHADVP")
def no_adverb(site: Site, i: int, kid: Tree) -> str | None:
    """the day *that* it sank; *well* , it sank: an adverb phrase around another kind of word."""
    tag = kid.anchor.cat
    if tag == "UH":
        return "discourse"
    return "tmod" if tag == "WDT" or (tag in NOUNS and site.parent != "NP" and "MWE" not in kid.cats) else None


@example("(ADVP all/RB right/RB)", "advmod(right, all)")
@rule(Step.BY_SHAPE, having="RB RBR RBS WRB ADVP WHADVP MWE")
def adverb(shape: Shape, i: int) -> str | None:
    """It *still* floats; it does *not* float."""
    return "advmod" if shape.cats[i] != "MWE" or shape.parent not in ("PP", "SBAR") else None


@example("(QP At/IN least/JJS 2/CD)", "nmod(2, least)")
@rule(Step.BY_SHAPE, having="AT")
def at_least(shape: Shape, i: int) -> str | None:
    """at *least* ten"""
    return "nmod" if shape.parent == "QP" else "obl"
