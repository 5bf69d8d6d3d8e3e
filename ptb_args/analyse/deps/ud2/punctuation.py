"""Conjunctions and punctuation hang on the phrase that they introduce or enclose."""

from typing import Final

from ptb_args.analyse.deps.convert.rules import Step
from ptb_args.analyse.deps.convert.site import Parse, Site
from ptb_args.analyse.deps.convert.words import among
from ptb_args.core.limits import NEAR
from ptb_args.core.rules import example, rule

_MOVED: Final = among(", : `` '' -LRB- -RRB- HYPH CC CONJP SYM")
_MOST_MARKS: Final = 200  # Keeps the time in bounds on a huge tree.
_CLOSING: Final = among("'' -RRB-")
_PAIRS: Final = {"''": "``", "-RRB-": "-LRB-"}
_MARKS: Final = among("`` '' -LRB- -RRB-")


@example("(NP cod/NN and/CC ling/NN)", "cc(ling, and)")
@rule(Step.MOVE, having=" ".join(_MOVED))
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
            if kid.cat in (",", ":") and site.left(i) == "CC" and relations[word - 1] == "cc":
                parse.move_mark(word, word)
            elif kid.cat in _PAIRS.values() and i == 0:
                continue
            elif not closes:
                waiting.append(word)
            elif previous is not None:
                parse.move_mark(word, previous + 1)
            continue
        if heads[word] != governor:
            if waiting and heads[word] > word + 1 and i > head:
                continue  # It leans on the next phrase, which then takes the marks too.
            previous = None
            if waiting and relations[word] == "appos":
                parse.move_mark(waiting[-1], word + 1)
        elif relations[word] == "punct":
            continue
        else:
            if relations[word] != "conj" and any(relations[each] == "cc" for each in waiting) and i > head:
                continue
            for each in waiting:
                if relations[each] == "punct" or relations[word] == "conj":
                    parse.move_mark(each, word + 1)
            previous = word
        waiting = []
    # The second comma of "Ines , the librarian ," closes what the first opened.
    if previous is not None and waiting and kids[-1].cat == "," and site.parent not in ("FRAG", "INTJ"):
        parse.move_mark(kids[-1].start, previous + 1)


def attach_enclosing_marks(parse: Parse) -> None:
    """Quotes and brackets hang on the head of what they enclose, wherever the tree has put them."""
    opened: dict[str, list[int]] = {"``": [], "-LRB-": []}
    for token in [token for token in parse.tokens if token.cat in _MARKS][:_MOST_MARKS]:
        if token.cat in opened:
            opened[token.cat].append(token.start)
        elif stack := opened[_PAIRS[token.cat]]:
            _enclose(parse, stack.pop(), token.start)


def _enclose(parse: Parse, first: int, last: int) -> None:
    heads, relations = parse.heads, parse.relations
    loose = [i for i in range(first, last + 1) if not first < heads[i] - 1 < last]
    if words := [i for i in loose if relations[i] != "punct" and first < i < last]:
        top = min(words[:NEAR], key=lambda i: len(_ancestors(heads, i + 1)))
        for i in {first, last, *loose}:
            if relations[i] == "punct" and heads[i] != top + 1:
                heads[i], parse.rules[i] = top + 1, "enclosing_mark"


def keep_projective(parse: Parse) -> None:
    """Punctuation may neither cross an arc nor be under one that is not its own. If so, a neighbour takes it."""
    heads, relations = parse.heads, parse.relations
    if not _has_crossing(heads):
        return
    marks = [i for i, relation in enumerate(relations) if relation == "punct"]
    for _ in range(2):
        for i in marks[:_MOST_MARKS]:
            if not _is_projective(heads, relations, i + 1):
                old = heads[i]
                for host in _hosts(heads, relations, i + 1):
                    heads[i] = host
                    if _is_projective(heads, relations, i + 1):
                        parse.rules[i] = "projective_punctuation"
                        break
                else:
                    heads[i] = old


def _has_crossing(heads: list[int]) -> bool:
    ends: list[int] = []
    for start, end in sorted([(head, -word) if head < word else (word, -head) for word, head in enumerate(heads, 1)]):
        while ends and ends[-1] <= start:
            ends.pop()
        if ends and ends[-1] < -end:
            return True
        ends.append(-end)
    return False


def _ancestors(heads: list[int], word: int) -> list[int]:
    found = []
    while word:
        found.append(word)
        word = heads[word - 1]
    return found


def _hosts(heads: list[int], relations: list[str], mark: int) -> list[int]:
    """The nearest words on either side and their governors, the highest first and function words last."""
    words = [n for n in range(max(1, mark - 20), min(len(heads), mark + 20) + 1) if relations[n - 1] != "punct"]
    near = [n for n in words if n > mark][:1] + [n for n in words if n < mark][-1:]
    hosts = [host for word in near for host in reversed(_ancestors(heads, word))]
    hosts = [host for host in hosts if relations[host - 1] not in ("goeswith", "punct")]
    return sorted(hosts, key=lambda host: relations[host - 1] in ("case", "mark", "cc", "aux", "cop", "det", "fixed"))


def _is_projective(heads: list[int], relations: list[str], mark: int) -> bool:
    head = heads[mark - 1]
    low, high = sorted((mark, head))
    if any(head not in _ancestors(heads, word) for word in range(low + 1, high)):
        return False
    above = set(_ancestors(heads, head))
    for word, governor in enumerate(heads, 1):
        is_over_mark = word < mark < governor or 0 < governor < mark < word
        if is_over_mark and governor not in above and relations[word - 1] != "punct":
            # Not the mark's doing, if its own head lies under that arc too.
            if not min(word, governor) <= head <= max(word, governor):
                return False
    return True
