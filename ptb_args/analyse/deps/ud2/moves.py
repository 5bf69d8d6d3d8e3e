"""Where UD v2 looks through a phrase boundary. These rules run once a phrase is labelled."""

import re

from ptb_args.analyse.deps.convert.rules import Step
from ptb_args.analyse.deps.convert.site import WINDOW, Site, child, verb_phrases
from ptb_args.analyse.deps.convert.words import VERBS, among
from ptb_args.analyse.deps.ud2.lookups import governing_verb, verb_form
from ptb_args.core.english.lemmas import BE, verb_lemma
from ptb_args.core.english.phrases import modifies_noun
from ptb_args.core.english.wordlists import listed
from ptb_args.core.rules import example, rule
from ptb_args.core.treebank.tree import Tree

_FILE_NAME = re.compile(r"^[^@]*\.[a-z]{3}$")
_SEEMING = listed("impersonal verbs")
_EXTRAPOSING = listed("verbs of extraposition")
_FREE_RELATIVES = among("what whatever whoever whichever")


@example("(VP let/VB (S (NP me/PRP) (VP row/VB)))", "obj(let, me)")
@rule(Step.MOVE, on="VP", having="S")
def raised_object(site: Site) -> None:
    """We expect *them* to row; we found the *wiring* unsafe."""
    parse = site.parse
    for clause in site.kids:
        if clause.cat == "S" and "NP" in clause.cats[:-1] and parse.relation(clause) == "xcomp":
            noun = clause.children[clause.cats.index("NP")]
            if parse.relation(noun) == "nsubj":
                told = governing_verb(site) in _INDIRECT and verb_form(clause) == "TO"
                parse.attach(noun, site.node, "iobj" if told else "dobj", "raised_object")
                if "PP" in clause.cats[-1:] and "VP" not in clause.cats and "ADJP" not in clause.cats:
                    parse.attach(clause, site.node, "obl", "raised_object")


_INDIRECT = listed("verb: addressing") | among("allow permit")


@example("(SQ Is/VBZ (NP it/PRP) (ADJP wise/JJ) (S (VP to/TO (VP row/VB))))", "expl(wise, it)")
@rule(Step.MOVE, on="SQ", having="S SBAR")
def question_about_clause(site: Site) -> None:
    """Is *it* safe to row ?"""
    if site.cats[1:3] == ("NP", "ADJP") and site.kids[1].anchor.low == "it" and site.right(2) in ("S", "SBAR"):
        if _is_extraposed(site.kids[3], site.node):
            site.parse.attach(site.kids[1], site.node, "expl", "question_about_clause")
            site.parse.attach(site.kids[3], site.node, "csubj", "question_about_clause")


@example("(S (NP plans/NNS) (VP are/VBP (S (VP to/TO (VP row/VB)))))", "nsubj:outer(row, plans)")
@rule(Step.MOVE, on="S SQ", having="VP")
def subject_beside_clause(site: Site) -> None:
    """*It* is wise to wait; the *plan* is that we wait."""
    if "NP" not in site.cats or site.cats[site.head] != "VP":
        return
    parse, subject, phrase = site.parse, site.kids[site.cats.index("NP")], site.kids[site.head]
    while "VP" in phrase.cats:
        phrase = phrase.children[phrase.cats.index("VP")]
    if phrase.children[0].low not in BE and subject.anchor.low != "it":
        return
    last = phrase.children[-1]
    if last.cat in ("S", "SBAR", "SBARQ", "SQ") and last.anchor is phrase.anchor:
        if parse.relation(subject) == "nsubj":
            parse.attach(subject, site.node, "nsubj:outer", "subject_beside_clause")
    elif subject.anchor.low == "it" and parse.relation(subject) == "nsubj":
        if last.cat == "ADJP" and last.children:
            inner = last.children[-1]
            last = inner if inner.cat == "SBAR" and inner.children[0].low in ("that", "whether") else last
        if last.cat == "SBAR" and phrase.anchor.cat in VERBS and verb_lemma(phrase.anchor) in _SEEMING:
            if last.children[0].low != "like":
                parse.attach(subject, site.node, "expl", "subject_beside_clause")
        elif _is_extraposed(last, phrase):
            parse.attach(subject, site.node, "expl", "subject_beside_clause")
            parse.attach(last, site.node, "csubj", "subject_beside_clause")
        elif "CLF" in site.node.label.tags or (last.cats[:1] == ("WHNP",) and phrase.cats[-2:] == ("NP", "SBAR")):
            parse.attach(subject, site.node, "expl", "subject_beside_clause")
            if last.cat == "SBAR":
                parse.attach(last, site.node, "advcl:relcl", "subject_beside_clause")


def _is_extraposed(clause: Tree, phrase: Tree) -> bool:
    if clause.cat not in ("S", "SBAR") or "TMP" in clause.label.tags or phrase.cats[-2:-1] == (",",):
        return False
    if phrase.anchor.cat in VERBS and verb_lemma(phrase.anchor) not in _EXTRAPOSING:
        return False
    first = clause.children[0]
    return (
        verb_form(clause) in ("TO", "VBG")
        if clause.cat == "S"
        else first.cat == "S" or first.anchor.low in ("that", "for", "whether", "how", "what", "why")
    )


@example("(VP 's/VBZ (SBAR (WHADVP how/WRB) (S (NP-SBJ I/PRP) (VP row/VBP))))", "cop(how, 's)")
@rule(Step.MOVE, on="SBAR SBARQ", having="WHNP WHADJP WHADVP")
def fronted_phrase(site: Site) -> None:
    """*What* is that? *What* do you want to see? We ate *what* she caught."""
    wh = next(kid for kid in site.kids if kid.cat in ("WHNP", "WHADJP", "WHADVP"))
    parse, clause = site.parse, site.kids[site.head]
    if wh is clause:
        return
    # In a relative clause only a wh-pronoun can be the predicate: captain, *which* he still is.
    is_pronoun = wh.anchor.low in ("which", "who") and parse.relation(wh) in ("dobj", "xcomp")
    is_asked = parse.relation(wh) in ("dobj", "advmod") and not modifies_noun(site.node)
    if clause.anchor.low in BE and (is_pronoun or is_asked):
        if not any(parse.relations[i] == "expl" for i in range(clause.start, min(clause.end, clause.start + 4))):
            parse.promote(wh, site.node, "cop", "fronted_phrase")
        return
    if parse.relation(wh) == "dobj":
        _lower_object(site, wh, clause)
    if site.parent == "SBAR" and wh.anchor.low in _FREE_RELATIVES and _is_free_relative(site):
        parse.attach(wh, site.node, parse.relation(wh), "fronted_phrase")
        parse.promote(wh, site.node, "rcmod", "fronted_phrase", keep="*")
        site.node.cat = "NP" if site.node.anchor is wh.anchor else "SBAR"
    elif site.parent == "SBAR" and wh.cat == "WHADVP" and _follows_copula(site.node):
        parse.promote(wh, site.node, "advcl:relcl", "fronted_phrase", keep="*")


def _follows_copula(clause: Tree) -> bool:
    """That is *why* we left."""
    above = clause.parent
    return above is not None and above.children[0].low in BE and above.children[0].end == clause.start


def _is_free_relative(site: Site) -> bool:
    above = site.node.parent
    if above is None or site.node.label.is_adverbial or "NOM" in site.node.label.tags:
        return "NOM" in site.node.label.tags
    verb = above.children[0]
    if above.cat == "VP" and verb.cat in VERBS:
        return verb_lemma(verb) not in listed("verb: asking")
    return above.cat in ("PP", "S")


def _lower_object(site: Site, wh: Tree, clause: Tree) -> None:
    """The object belongs to the last verb of a chain of complements."""
    for _ in range(5):
        phrases = verb_phrases(clause)
        inner = phrases and (child(phrases[-1], "S") or child(phrases[-1], "SBAR"))
        if not inner or site.parse.relation(inner) not in ("xcomp", "ccomp"):
            return
        clause = child(inner, "S") or inner if inner.cat == "SBAR" else inner
        if "VP" not in clause.cats:
            return
        gap_is_subject = inner.cat == "SBAR" and "NP" not in clause.cats
        site.parse.attach(wh, clause, "nsubj" if gap_is_subject else "dobj", "fronted_phrase")


@example("(S (NP (NP you/PRP) (NP all/DT)) (VP row/VB))", "advmod(row, all)")
@rule(Step.MOVE, on="S SQ", having="NP")
def floating_quantifier(site: Site) -> None:
    """We *all* rowed."""
    subject = site.kids[site.cats.index("NP")]
    if len(subject.cats) == 2 and subject.anchor.cat == "PRP" and subject.children[1].anchor.low in ("all", "both"):
        site.parse.attach(subject.children[1], site.node, "advmod", "floating_quantifier")


@example("(NP (NP cod/NN) and/CC (ADVP even/RB) (NP ling/NN))", "advmod(ling, even)")
@example("(ADJP old/JJ or/CC even/RB (PP in/IN (NP bits/NNS)))", "advmod(bits, even)")
@rule(Step.MOVE, on="NP NML ADJP UCP FRAG PP", having="RB ADVP")
def adverb_of_conjunct(site: Site) -> None:
    """cod and *even* herring; cod , *not* herring"""
    for i in range(site.head + 2, min(len(site.kids) - 1, WINDOW)):
        if site.cats[i] in ("RB", "ADVP") and site.left(i) in ("CC", ",", ":", "-LRB-"):
            following = site.kids[i + 1]
            if site.parse.relation(site.kids[i]) == "advmod" and site.parse.relation(following) != "punct":
                site.parse.attach(site.kids[i], following, "advmod", "adverb_of_conjunct")


@example("(QP 2/CD -/SYM 3/CD)", "case(3, -)")
@rule(Step.MOVE, on="QP", having="SYM TO HYPH IN")
def end_of_range(site: Site) -> None:
    """3 *to* 5 days"""
    for kid, following in zip(site.kids[site.head + 1 : WINDOW], site.kids[site.head + 2 :], strict=False):
        if following.cat == "CD" and kid.cat != "CD" and site.parse.relation(kid) in ("case", "punct"):
            site.parse.attach(kid, following, site.parse.relation(kid), "end_of_range")


@example("(FRAG (NP Name/NN) :/: (NP Ann/NNP) (NP Port/NN) :/: (NP Oslo/NNP))", "appos(Port, Oslo)")
@rule(Step.MOVE, on="FRAG", having=": -LRB-")
def value_of_field(site: Site) -> None:
    """Name : Ines Port : *Bergen*"""
    for i in range(site.head + 2, min(len(site.kids), WINDOW)):
        if site.parse.relation(site.kids[i]) == "appos" and site.cats[i - 2 : i + 1] == ("NP", ":", "NP"):
            site.parse.attach(site.kids[i], site.kids[i - 2], "appos", "value_of_field")


@example("(NP any/GW one/NN)", "goeswith(any, one)")
@rule(Step.MOVE, having="GW")
def split_word(site: Site) -> None:
    """In `light house`, written apart, the first part stands for the word. A file's name with spaces is flat."""
    kids, parse, start = site.kids, site.parse, None
    for i, rest in enumerate(kids[:WINDOW]):
        if rest.cat == "GW" and i + 1 < len(kids):
            start = i if start is None else start
        elif start is not None:
            relation = "flat" if _FILE_NAME.search(rest.low) or not rest.word else "goeswith"
            if rest.anchor is site.node.anchor:
                parse.promote(kids[start], site.node, relation, "split_word")
            else:
                parse.attach(kids[start], site.node, parse.relation(rest), "split_word")
            for part in kids[start + 1 : i + 1]:
                parse.attach(part, kids[start], relation, "split_word")
            start = None
