"""Conjunctions and punctuation hang on the phrase that they introduce or enclose."""

from ptb_args.deps.convert.rules import on
from ptb_args.deps.convert.site import Site
from ptb_args.deps.convert.words import among

_MOVED = among(", : `` '' -LRB- -RRB- HYPH CC CONJP SYM")
_CLOSING = among("'' -RRB-")
_CORE = among("nsubj csubj dobj iobj xcomp aux auxpass cop mark case det expl")


@on("*", " ".join(_MOVED))
def separator(site: Site) -> None:
    """cod *,* ling *and* herring; if it rains *,* we stay"""
    kids, head, parse = site.kids, site.head, site.parse
    relations, heads = parse.relations, parse.heads
    governor = site.node.anchor.end
    previous = None
    waiting = []  # What stands between the previous phrase and the next.
    for i, kid in enumerate(kids):
        word = kid.anchor.start
        if kid.cat in _MOVED and i != head and relations[word] in ("punct", "cc"):
            closes = kid.cat in _CLOSING or (i < head and kid.cat in (",", ":", "HYPH"))
            if not closes:
                waiting.append(word)
            elif previous is not None and (kid.cat in _CLOSING or relations[previous] not in _CORE):
                heads[word] = previous + 1
            continue
        if heads[word] != governor:
            previous = None
        else:
            if relations[word] != "conj" and any(relations[each] == "cc" for each in waiting) and i > head:
                continue
            for each in waiting:
                if relations[each] == "punct" or relations[word] == "conj":
                    heads[each] = word + 1
            previous = word
        waiting = []
    # The second comma of "Ines , the librarian ," closes what the first opened.
    if previous is not None and waiting and kids[-1].cat == "," and relations[waiting[0]] == "punct":
        heads[waiting[0]] = previous + 1
