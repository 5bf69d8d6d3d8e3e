"""Each relation on a small tree, in the three schemes. `nsubj(rows,Ann)` is governor, then dependent."""

import pytest
from helpers import IT_FELL, RELATIVE, TO_ROW, clause, tree

from ptb_args import relation_is_a, to_dependencies

# A tree, then what sd, ud1 and ud2 must hold. Where only one is given, it holds for all.
ROWS = [
    (clause("rows/VBZ"), "nsubj(rows,Ann) root(ROOT,rows)"),
    (clause("has/VBZ (VP rowed/VBN)"), "aux(rowed,has)"),
    (
        clause("was/VBD (VP fed/VBN (PP by/IN (NP Bo/NNP)))"),
        "auxpass(fed,was) nsubjpass(fed,Ann)",
        "auxpass(fed,was) nmod(fed,Bo)",
        "aux:pass(fed,was) nsubj:pass(fed,Ann) obl:agent(fed,Bo)",
    ),
    (clause("is/VBZ (NP-PRD a/DT pilot/NN)"), "cop(pilot,is) det(pilot,a) nsubj(pilot,Ann)"),
    (
        clause("is/VBZ (PP-PRD in/IN (NP bed/NN))"),
        "prep(is,in) pobj(in,bed)",
        "cop(bed,is) case(bed,in)",
        "cop(bed,is) case(bed,in)",
    ),
    (
        clause("gave/VBD (NP Bo/NNP) (NP cod/NN)"),
        "iobj(gave,Bo) dobj(gave,cod)",
        "iobj(gave,Bo) dobj(gave,cod)",
        "iobj(gave,Bo) obj(gave,cod)",
    ),
    (clause(f"said/VBD (SBAR that/IN {IT_FELL})"), "ccomp(said,fell) mark(fell,that)"),
    (
        clause(f"wants/VBZ (S {TO_ROW})"),
        "xcomp(wants,row) aux(row,to)",
        "xcomp(wants,row) mark(row,to)",
        "xcomp(wants,row) mark(row,to)",
    ),
    (
        clause("expects/VBZ (S (NP-SBJ us/PRP) (VP to/TO (VP row/VB)))"),
        "dobj(expects,us)",
        "dobj(expects,us)",
        "obj(expects,us)",
    ),
    (clause("looks/VBZ (ADJP-PRD wet/JJ)"), "acomp(looks,wet)", "xcomp(looks,wet)", "xcomp(looks,wet)"),
    (clause(f"left/VBD (SBAR-TMP after/IN {IT_FELL})"), "advcl(left,fell)"),
    (
        clause("left/VBD (PP without/IN (S (VP paying/VBG)))"),
        "pcomp(without,paying)",
        "advcl(left,paying) mark(paying,without)",
        "advcl(left,paying) mark(paying,without)",
    ),
    (
        clause("does/VBZ not/RB (VP row/VB (ADVP well/RB))"),
        "neg(row,not) advmod(row,well)",
        "neg(row,not)",
        "advmod(row,not) advmod(row,well)",
    ),
    (clause("gave/VBD (PRT up/RP)"), "prt(gave,up)", "compound:prt(gave,up)", "compound:prt(gave,up)"),
    (clause("left/VBD (NP-TMP today/NN)"), "tmod(left,today)", "nmod:tmod(left,today)", "obl:unmarked(left,today)"),
    (
        clause("left/VBD (PP because/IN of/IN (NP fog/NN))"),
        "mwe(of,because)",
        "mwe(because,of) nmod(left,fog)",
        "fixed(because,of) obl(left,fog)",
    ),
    (tree("(S (S-NOM-SBJ (VP Rowing/VBG)) (VP helps/VBZ) ./.)"), "csubj(helps,Rowing) punct(helps,.)"),
    (
        tree(f"(S (SBAR-SBJ That/IN {IT_FELL}) (VP was/VBD (VP seen/VBN)))"),
        "csubjpass(seen,fell)",
        "csubjpass(seen,fell)",
        "csubj:pass(seen,fell)",
    ),
    (tree("(S (NP-SBJ There/EX) (VP are/VBP (NP-PRD seals/NNS)))"), "expl(are,There) nsubj(are,seals)"),
    (tree(f"(S {IT_FELL} ;/: (S (NP-SBJ we/PRP) (VP ran/VBD)))"), "parataxis(fell,ran)"),
    (tree("(S (INTJ Oh/UH) (NP-SBJ it/PRP) (VP fell/VBD))"), "discourse(fell,Oh)"),
    (
        tree("(NP both/DT (NP cod/NN) and/CC (NP ling/NN))"),
        "preconj(cod,both) cc(cod,and) conj(cod,ling)",
        "cc:preconj(cod,both) cc(cod,and)",
        "cc:preconj(cod,both) cc(ling,and) conj(cod,ling)",
    ),
    (
        tree("(NP cod/NN and/CC ling/NN stocks/NNS)"),
        "nn(stocks,cod) conj(cod,ling)",
        "compound(stocks,cod) conj(cod,ling)",
        "compound(stocks,cod) conj(cod,ling)",
    ),
    (
        tree("(NP all/PDT the/DT old/JJ boats/NNS)"),
        "predet(boats,all) amod(boats,old)",
        "det:predet(boats,all)",
        "det:predet(boats,all) amod(boats,old)",
    ),
    (
        tree("(NP (NP Ann/NNP 's/POS) boat/NN)"),
        "poss(boat,Ann) possessive(Ann,'s)",
        "nmod:poss(boat,Ann) case(Ann,'s)",
        "nmod:poss(boat,Ann) case(Ann,'s)",
    ),
    (
        tree("(NP (NP Ann/NNP) ,/, (NP a/DT pilot/NN))"),
        "appos(Ann,pilot) punct(Ann,,)",
        "appos(Ann,pilot)",
        "appos(Ann,pilot) punct(pilot,,)",
    ),
    (
        tree("(NP (QP about/IN two/CD million/CD) fish/NNS)"),
        "num(fish,million) number(million,two) quantmod(million,about)",
        "nummod(fish,million) compound(million,two)",
        "nummod(fish,million) advmod(million,about)",
    ),
    (
        tree("(NP (QP $/$ 2/CD million/CD) *U*)"),
        "num($,million) number(million,2)",
        "nummod($,million)",
        "nummod($,million)",
    ),
    (
        tree("(ADJP (NP two/CD metres/NNS) deep/JJ)"),
        "npadvmod(deep,metres)",
        "nmod:npmod(deep,metres)",
        "obl:unmarked(deep,metres)",
    ),
    (tree("(NP (NP gifts/NNS) (PP from/IN (NP Bo/NNP)))"), "prep(gifts,from)", "nmod(gifts,Bo)", "nmod(gifts,Bo)"),
    (tree("(NP (NP coins/NNS) (VP found/VBN (NP *)))"), "vmod(coins,found)", "acl(coins,found)", "acl(coins,found)"),
    (
        tree("(NP (NP boats/NNS) (SBAR (WHNP-1 that/WDT) (S (NP-SBJ *T*-1) (VP sank/VBD))))"),
        "rcmod(boats,sank) nsubj(sank,that)",
        "acl:relcl(boats,sank)",
        "acl:relcl(boats,sank) nsubj(sank,that)",
    ),
    (
        tree("(SBARQ (WHNP-1 Who/WP) (SQ did/VBD (NP-SBJ we/PRP) (VP talk/VB (PP to/TO (NP *T*-1)))))"),
        "pobj(to,Who)",
        "nmod(talk,Who) case(Who,to)",
        "obl(talk,Who) case(Who,to)",
    ),
    (tree("(SBARQ (WHNP What/WP) (SQ is/VBZ (NP that/DT)))"), "cop(What,is) nsubj(What,that)"),
    (tree("(NP light/GW house/NN)"), "goeswith(house,light)", "goeswith(house,light)", "goeswith(light,house)"),
    (tree("(ZZZ a/YY b/YY)"), "dep(b,a)"),
]
ONLY_UD2 = [
    (tree("(NP Dr./NNP Ines/NNP Okafor/NNP)"), "flat(Ines,Okafor) nmod:desc(Ines,Dr.)"),
    (tree("(NP New/NNP Harbour/NNP Ferries/NNPS)"), "amod(Ferries,New) compound(Ferries,Harbour)"),
    (tree("(NP June/NNP 29/CD)"), "nmod:unmarked(29,June)"),
    (tree("(S (EDITED (NP we/PRP)) (NP-SBJ I/PRP) (VP left/VBD))"), "reparandum(left,we)"),
    (tree("(S (NP-VOC Ann/NNP) ,/, (NP-SBJ *) (VP look/VB))"), "vocative(look,Ann) punct(Ann,,)"),
    (tree("(FRAG (NP Ann/NNP) (NP Harbour/NN Office/NN))"), "list(Ann,Office)"),
    (tree("(S (NP cod/NN) ,/, (NP I/PRP) (VP like/VBP (NP it/PRP)))"), "dislocated(like,cod)"),
    (clause(f"is/VBZ (S-PRD {TO_ROW})", "plan/NN"), "nsubj:outer(row,plan) cop(row,is)"),
    (clause(f"is/VBZ (SBAR-PRD (WHADVP why/WRB) {IT_FELL})", "that/DT"), "advcl:relcl(why,fell) cop(why,is)"),
    (clause(f"went/VBD (S-PRP {TO_ROW})"), "advcl(went,row)"),
    (
        clause("ate/VBD (SBAR-NOM (WHNP-1 what/WP) (S (NP-SBJ we/PRP) (VP caught/VBD (NP *T*-1))))"),
        "obj(ate,what) acl:relcl(what,caught)",
    ),
    (
        tree(f"(S (NP-SBJ (NP It/PRP) (S *EXP*-1)) (VP is/VBZ (ADJP-PRD fun/JJ) (S-1 {TO_ROW})))"),
        "expl(fun,It) csubj(fun,row)",
    ),
    (tree("(S (NP-SBJ (NP news/NN) (PP *ICH*-1)) (VP came/VBD (PP-1 of/IN (NP Bo/NNP))))"), "nmod(news,Bo)"),
    (
        tree(
            "(SBARQ (WHNP-1 Who/WP) (SQ did/VBD (NP-SBJ you/PRP) (VP say/VB (SBAR 0 (S (NP-SBJ *T*-1) (VP won/VBD))))))"
        ),
        "nsubj(won,Who)",
    ),
]


def edges(text, scheme, **options):
    found = to_dependencies(text, scheme, **options)
    forms = ["ROOT", *(word.form for word in found)]
    return {f"{relation}({forms[governor]},{forms[dependent]})" for relation, governor, dependent in found.edges}


CASES = [
    (scheme, text, wanted[n % len(wanted)]) for text, *wanted in ROWS for n, scheme in enumerate(("sd", "ud1", "ud2"))
]
CASES += [("ud2", text, wanted) for text, wanted in ONLY_UD2]


@pytest.mark.parametrize(("scheme", "text", "wanted"), CASES, ids=[f"{scheme} {wanted}" for scheme, _, wanted in CASES])
def test_relation(scheme, text, wanted):
    found = edges(text, scheme)
    assert set(wanted.split()) <= found, found


@pytest.mark.parametrize(
    ("option", "text", "wanted"),
    [
        (
            "collapsed",
            tree("(NP (NP tins/NNS) (PP of/IN (NP cod/NN and/CC ling/NN)))"),
            "prep_of(tins,cod) conj_and(cod,ling)",
        ),
        (
            "collapsed",
            clause("rows/VBZ (PP to/TO and/CC from/IN (NP town/NN))"),
            "nsubj(rows,Ann) prep_to(rows,town) prep_from(rows,town) conj_and(rows,rows)",
        ),
        ("collapsed", clause("won/VBD (PP by/IN (S (VP rowing/VBG)))"), "nsubj(won,Ann) prepc_by(won,rowing)"),
        (
            "collapsed",
            clause("was/VBD (VP fed/VBN (PP by/IN (NP Bo/NNP)))"),
            "nsubjpass(fed,Ann) auxpass(fed,was) agent(fed,Bo)",
        ),
        (
            "collapsed",
            clause("left/VBD (PP because/IN of/IN (NP fog/NN))"),
            "nsubj(left,Ann) prep_because_of(left,fog)",
        ),
        (
            "collapsed",
            clause("sat/VBD (PP in/IN (NP (NP front/NN) (PP of/IN (NP it/PRP))))"),
            "nsubj(sat,Ann) prep_in_front_of(sat,it)",
        ),
        (
            "propagated",
            clause("(VP rows/VBZ) and/CC (VP sings/VBZ)"),
            "nsubj(rows,Ann) conj_and(rows,sings) nsubj(sings,Ann)",
        ),
        (
            "propagated",
            clause("ate/VBD (NP cod/NN or/CC ling/NN)"),
            "nsubj(ate,Ann) dobj(ate,cod) conj_or(cod,ling) dobj(ate,ling)",
        ),
        ("propagated", RELATIVE, "rcmod(boats,sank) nsubj(sank,boats)"),
        ("extras", RELATIVE, "rcmod(boats,sank) nsubj(sank,that) ref(boats,that) nsubj(sank,boats)"),
        ("extras", clause(f"wants/VBZ (S {TO_ROW})"), "nsubj(wants,Ann) xcomp(wants,row) aux(row,to) nsubj(row,Ann)"),
    ],
)
def test_graph(option, text, wanted):
    assert {edge for edge in edges(text, "sd", **{option: True}) if not edge.startswith("root")} == set(wanted.split())


@pytest.mark.parametrize(
    ("relation", "ancestor", "holds"),
    [
        ("nsubjpass", "nsubj", True),
        ("nsubjpass", "subj", True),
        ("prep_of", "mod", True),
        ("tmod", "dep", True),
        ("subj", "nsubj", False),
        ("dobj", "mod", False),
    ],
)
def test_hierarchy(relation, ancestor, holds):
    assert relation_is_a(relation, ancestor) is holds
