"""Words whose governor is not the head of their own phrase. These rules run once a phrase is labelled."""

from ptb_args.analyse.deps.convert.rules import Step
from ptb_args.analyse.deps.convert.site import Site, grandchildren, verb_phrases
from ptb_args.core.limits import NEAR
from ptb_args.core.rules import example, rule


@example("(VP wanted/VBD (S (NP Bo/NNP) (VP to/TO (VP row/VB))))", "dobj(wanted, Bo)")
@rule(Step.MOVE, on="VP", having="S")
def raised_object(site: Site) -> None:
    """We expect *them* to row."""
    for clause in site.kids:
        if clause.cat == "S" and "NP" in clause.cats and "TO" in grandchildren(clause, "VP"):
            for kid in clause.children[: clause.cats.index("VP")]:
                if kid.cat == "NP":
                    site.parse.attach(kid, site.node, "dobj", "raised_object")


@example("(S (NP there/EX) (VP is/VBZ (NP boat/NN)))", "nsubj(is, boat)")
@rule(Step.MOVE, on="S", having="NP")
def existential_subject(site: Site) -> None:
    """There are *seals*."""
    if any("EX" in kid.cats for kid in site.kids[:NEAR]):
        for phrase in verb_phrases(site.node):
            for kid in phrase.children:
                if kid.cat == "NP":
                    site.parse.attach(kid, site.node, "nsubj", "existential_subject")
