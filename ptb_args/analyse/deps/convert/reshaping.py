"""Gives structure to what the Treebank leaves flat, before heads are chosen.

A rule returns None, or the phrases that it made or changed, parents first. It must not apply to its own result.
"""

from ptb_args.analyse.deps.convert.rules import Step
from ptb_args.analyse.deps.convert.site import Site, flatten, group, has_word, some
from ptb_args.analyse.deps.convert.words import CC, PRECONJUNCTS, VERBS, among
from ptb_args.core.english.lemmas import BE
from ptb_args.core.english.wordlists import MONTHS
from ptb_args.core.rules import example, rule
from ptb_args.core.treebank.tree import Tree

Changed = list[Tree] | None
_CLAUSE_LIKE = ("S", "PP", "VP", "FRAG")


def _phrase_for(cat: str) -> str:
    return "ADJP" if cat.startswith("JJ") else "NP"


@example("(NP (UCP old/JJ and/CC iron/NN) boats/NNS)", "amod(boats, old)")
@rule(Step.RESHAPE, on="UCP")
def unlike_conjuncts(site: Site) -> Changed:
    """`old and a sailor` behaves like its first conjunct."""
    first = site.cats[1] if site.cats[0] == "DT" else site.cats[0]
    if first.startswith("JJ") or first == "ADJP":
        site.node.cat = "ADJP"
    elif first.startswith("N"):
        site.node.cat = "NP-TMP" if "TMP" in site.node.label.tags else "NP"
    elif site.cats[0] == "ADVP":
        site.node.cat = "ADVP"
    else:
        return None
    return []


@example("(NP fish/NN and/CC chip/NN shop/NN)", "compound(shop, fish)")
@rule(Step.RESHAPE, on="NP", having="CC")
def flat_coordination(site: Site) -> Changed:
    """`cod and herring stocks` becomes `(cod and herring) stocks`."""
    cats, node = site.cats, site.node
    for cc in range(1, len(cats) - 2):
        if cats[cc] == "CC" and cats[cc + 1] != "CC" and not any(cat.startswith("NP") for cat in cats[cc:]):
            break
    else:
        return None
    later = next((i for i in range(cc + 1, len(cats) - 1) if cats[i] == "CC"), None)
    before = cats[cc - 1]
    if cc == 1 and (before in ("DT", "JJ", "RB") or cats[2] != "DT") and before not in ("NP", "ADJP", "NNS"):
        made = [group(node, 0, 3, _phrase_for(before))]
        if later is not None and later > 2:
            made.append(group(node, later - 1, len(node.children), "NP"))
            end = later - (cats[later - 1] == ",")
            if end > 3:
                made.insert(0, group(node, 0, end - 2, _phrase_for(cats[end - 1])))
        return made
    if cc == 2 and cats[0] == "DT" and before != "NNS" and (later is None or cats[later - 1] != ","):
        return [group(node, 1, 4, _phrase_for(before))]
    if cc > 2 and cats[cc - 2] == "," and before != "NNS":
        start = cc - 3
        while start > 1 and cats[start - 1] == ",":
            start -= 2
        return [group(node, start, cc + 2, _phrase_for(before))]
    return _two_whole_conjuncts(site, cc, later or len(cats))


def _two_whole_conjuncts(site: Site, cc: int, end: int) -> Changed:
    """`the old mill and boat shed` becomes `(the old mill) and (boat shed)`."""
    cats, node = site.cats, site.node
    start = int(site.kids[0].low in PRECONJUNCTS)
    left_end, right_end = cc - (cats[cc - 1] == ","), end - (cats[end - 1] == ",")
    if start >= left_end or cc + 1 >= right_end:
        return None
    made = [group(node, cc + 1, right_end, _phrase_for(cats[end - 1]))]
    made.append(group(node, start, left_end, _phrase_for(cats[cc - 1])))
    if end < len(cats):
        made.insert(0, group(node, 0, start + 3 + cc - left_end, "NP"))
    return made


@example("(QP well/RB over/IN 2/CD)", "advmod(over, well)")
@rule(Step.RESHAPE, on="QP", having="IN JJ JJR JJS")
def quantity_modifier(site: Site) -> Changed:
    """`more than` in `more than ten`."""
    cats = site.cats
    opens = len(cats) > 2 and cats[0].startswith(("RB", "JJ", "IN")) and cats[1].startswith(("JJ", "IN"))
    if opens and cats[2] in ("CD", "DT"):
        return [group(site.node, 0, 2, "XS")]
    return None


@example("(QP five/CD or/CC a/DT few/JJ)", "det(few, a)")
@rule(Step.RESHAPE, on="QP", having="CC")
def coordinated_quantities(site: Site) -> Changed:
    """`(five) or (six hundred)`"""
    cats = site.cats
    cc = next((i for i in range(1, len(cats) - 1) if cats[i] == "CC"), None)
    if cc is None or any(kid.children for kid in site.kids):
        return None
    right = group(site.node, cc + 1, len(cats), "QP" if some(among("$ CC"), cats[cc + 1 :]) else "NP")
    return [right, group(site.node, 0, cc, "QP" if some(among("$ CC"), cats[:cc]) else "NP")]


@example("(QP $/$ 2/CD)", "nummod($, 2)")
@rule(Step.RESHAPE, on="QP", having="$")
def amount_of_money(site: Site) -> Changed:
    """`$ (2 million)`"""
    sign = len(site.cats) - 1 - site.cats[::-1].index("$")
    rest = site.cats[sign + 1 :]
    if rest and all(cat == "CD" for cat in rest):
        return [group(site.node, sign + 1, len(site.cats), "QP")]
    return None


@example("(SBARQ (WHNP what/WP) (SQ was/VBD))", "cop(what, was)")
@rule(Step.RESHAPE, on="SBARQ", having="SQ")
def question_with_copula(site: Site) -> Changed:
    """In `What (is that)`, the predicate `what` has to meet its copula."""
    i = site.cats.index("SQ")
    inner = site.kids[i]
    if site.left(i) != "WHNP" or "WP" not in site.kids[i - 1].cats:
        return None
    verbs = [kid for kid in inner.children if kid.cat in VERBS]
    if not verbs or any(verb.low not in BE for verb in verbs) or inner.cats[1:2] == ("PP",):
        return None
    for kid in inner.children:
        stranded = kid.cat == "ADJP" and any(part.cats in (("IN",), ("TO",)) for part in kid.children)
        if "EX" in kid.cats or stranded or (kid.cat == "VP" and kid.anchor.low not in BE):
            return None
    return flatten(site.node, i)


@example("(NP (NP January/NNP) (NP 2/CD))", "num(January, 2)")
@rule(Step.RESHAPE, on="NP", having="NP")
def date(site: Site) -> Changed:
    """`(March) (1999)` is flat."""
    first, last = site.kids[0], site.kids[-1]
    if last.cats != ("CD",) or first.cat != "NP" or first.children[0].low not in MONTHS:
        return None
    if (site.cats, first.cats) == (("NP", "NP"), ("NNP",)):
        flatten(site.node, len(site.cats) - 1)
        return flatten(site.node, 0)
    return None


@example("(S (S (NP it/PRP) (VP sank/VBD)) and/CC (ADVP so/RB) (S (NP we/PRP) (VP swam/VBD)))", "advmod(and, so)")
@rule(Step.RESHAPE, on="S SQ SINV SBAR PP VP", having="CC")
def conjunction_with_adverb(site: Site) -> Changed:
    """`and yet`, `and so`"""
    for i in range(1, len(site.cats) - 2):
        if site.kids[i].low == "and" and site.kids[i + 1].anchor.low in ("yet", "so"):
            between = site.cats[i + 2].startswith(_CLAUSE_LIKE) and site.cats[i + 1] in ("RB", "ADVP")
            if between and any(cat.startswith(_CLAUSE_LIKE) for cat in site.cats[:i]):
                return [group(site.node, i, i + 2, "CONJP")]
    return None


@example("(VP (VP to/TO (VP row/VB)) ,/, not/RB (VP to/TO (VP mend/VB)))", "advmod(mend, not)")
@rule(Step.RESHAPE, on="S SQ SINV SBAR SBARQ PP VP FRAG", having="RB ADVP")
def adverb_before_conjunct(site: Site) -> Changed:
    """In `sat down and then ate`, `then` belongs to `ate`."""
    cats = site.cats
    for i in range(2, len(cats) - 1):
        if (cats[i - 1] in CC or cats[i - 1] == ",") and cats[i + 1].startswith(_CLAUSE_LIKE):
            adverb, conjunct = site.kids[i], site.kids[i + 1]
            is_adverb = adverb.low in ("not", "then") or (adverb.cat == "ADVP" and adverb.cats == ("RB",))
            if is_adverb and conjunct.children and any(cat.startswith(_CLAUSE_LIKE) for cat in cats[: i - 1]):
                conjunct.children.insert(0, site.node.children.pop(i))
                adverb.parent = conjunct
                return [conjunct]
    return None


@example("(NP (NP weeks/NNS) (SBAR-TMP since/IN (S (NP it/PRP) (VP sank/VBD))))", "prep(weeks, since)")
@rule(Step.RESHAPE, on="NP", having="SBAR")
def temporal_clause_of_noun(site: Site) -> Changed:
    """`the day after we left` is like `the day after the storm`."""
    for kid in site.kids[1:]:
        if kid.cat == "SBAR" and kid.cats[:2] == ("IN", "S") and "NP" in site.cats:
            if kid.children[0].low in ("after", "before", "until", "since", "during"):
                kid.cat = "PP"
                return [kid]
    return None


@example("(ADVP now/RB (SBAR that/IN (S (NP it/PRP) (VP rains/VBZ))))", "advmod(rains, now)")
@rule(Step.RESHAPE, on="ADVP", having="SBAR")
def now_that(site: Site) -> Changed:
    """`now (that it rains)` is one adverbial clause."""
    if site.kids[0].low == "now" and site.cats[1] == "SBAR" and has_word(site.kids[1], ("that",)):
        site.node.cat = "SBAR"
        return flatten(site.node, 1)
    return None
