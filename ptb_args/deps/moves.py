"""Words whose governor is not the head of their own phrase. These rules run once a phrase is labelled."""

from ptb_args.deps.site import Family, Site, child, grandchildren, verb_phrases
from ptb_args.treebank.tree import Tree

family = Family()


@family.on("VP", "S", "sd ud1")
def raised_object(site: Site) -> None:
    """We expect *them* to row."""
    for clause in site.kids:
        if clause.cat == "S" and "NP" in clause.cats and "TO" in grandchildren(clause, "VP"):
            for kid in clause.children[: clause.cats.index("VP")]:
                if kid.cat == "NP":
                    site.parse.attach(kid, site.node, "dobj", "raised_object")


@family.on("S", "NP", "sd ud1")
def existential_subject(site: Site) -> None:
    """There are *seals*."""
    if any("EX" in kid.cats for kid in site.kids[:12]):
        for phrase in verb_phrases(site.node):
            for kid in phrase.children:
                if kid.cat == "NP":
                    site.parse.attach(kid, site.node, "nsubj", "existential_subject")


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


@family.on("SBAR SBARQ", "WHNP")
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
