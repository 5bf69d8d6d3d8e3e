"""Runs a scheme's rules over a tree, bottom up, with a plan for each production."""

from collections.abc import Callable
from functools import lru_cache

from headrules import parse_rules
from ptb_args.deps.convert.nodes import prepare
from ptb_args.deps.convert.rules import Grammar
from ptb_args.deps.convert.site import WINDOW, Parse, Shape, Site
from ptb_args.shipped import shipped
from ptb_args.treebank.labels import WRAPPERS
from ptb_args.treebank.tree import Sentence, Tree

_WordRules = tuple[Callable[[Site, int, Tree], str | None], ...]
# A dependent's position, the rules still to try on it, and failing those its relation and that rule's name.
_Step = tuple[int, _WordRules, str, str]
_PLAIN = {"NP-TMP": "NP", "NP-ADV": "NP"}


class _Plan:
    __slots__ = ("choosers", "head", "movers", "parent", "reshapers", "steps")

    def __init__(self, engine: "Engine", parent: str, cats: tuple[str, ...]) -> None:
        self.parent = parent = "ROOT" if parent in WRAPPERS else _PLAIN.get(parent, parent)
        self.head = engine.table.choose(parent, tuple([_PLAIN.get(cat, cat) for cat in cats]))[0]
        reshapers, self.choosers, self.movers = (
            tuple([rule.function for rule in rules if rule.fits(parent, cats)]) for rules in engine.hooks(parent)
        )
        self.reshapers = reshapers if len(cats) <= WINDOW else ()
        self.steps: dict[int, list[_Step]] = {}


class Engine:
    def __init__(self, grammar: Grammar) -> None:
        scheme, hooks, labelling = grammar.scheme, (grammar.reshaping, grammar.heads, grammar.moves), grammar.relations
        self.scheme = scheme
        self.table = parse_rules(_head_table(scheme))
        self.hooks = lru_cache(256)(lambda parent: [[r for r in rs if r.fits(parent, r.children)] for rs in hooks])
        self._rules = lru_cache(4096)(lambda parent, cat: [rule for rule in labelling if rule.fits(parent, (cat,))])
        self._plan = lru_cache(8192)(lambda parent, cats: _Plan(self, parent, cats))

    def run(self, sentence: Sentence) -> Parse:
        tokens, todo = prepare(sentence)
        parse = Parse(tokens)
        heads, relations, names = parse.heads, parse.relations, parse.rules
        site, plan_for = Site(self.scheme, parse), self._plan
        todo.reverse()
        while todo:
            phrase = todo.pop()
            kids = phrase.children
            if len(kids) == 1:
                only = kids[0]
                phrase.anchor = only.anchor
                if only.cat == phrase.cat and only.children:
                    phrase.children, phrase.cats = only.children, only.cats
                else:
                    phrase.cats = (only.cat,)
                continue
            cats = phrase.cats = (kids[0].cat, kids[1].cat) if len(kids) == 2 else tuple([kid.cat for kid in kids])
            plan = plan_for(phrase.cat, cats)
            head = plan.head
            site.node, site.kids, site.cats = phrase, kids, cats
            site.parent, site.head = plan.parent, head
            if plan.reshapers and _reshaped(site, plan, todo):
                continue
            for choose in plan.choosers:
                if (chosen := choose(site)) is not None:
                    site.head = head = chosen
                    break
            anchor = phrase.anchor = kids[head].anchor
            governor = anchor.end
            # A phrase that was reshaped may have had another head before.
            heads[governor - 1] = 0
            for i, rules, relation, name in plan.steps.get(head) or self._steps(plan, cats, head):
                kid = kids[i]
                for rule in rules:
                    if found := rule(site, i, kid):
                        relation, name = found, rule.__name__
                        break
                word = kid.anchor.start
                heads[word] = governor
                relations[word] = relation
                names[word] = name
            for move in plan.movers:
                move(site)
        if sentence.tokens:
            root = sentence.root.anchor.start
            heads[root], relations[root], names[root] = 0, "root", "root"
        return parse

    def _steps(self, plan: _Plan, cats: tuple[str, ...], head: int) -> list[_Step]:
        shape = Shape(self.scheme, plan.parent, cats, head)
        steps = plan.steps[head] = [self._step(shape, i) for i in range(len(cats)) if i != head]
        return steps

    def _step(self, shape: Shape, i: int) -> _Step:
        undecided = []
        for rule in self._rules(shape.parent, shape.cats[i]):
            if not rule.by_shape:
                undecided.append(rule.function)
            elif relation := rule.function(shape, i):
                return i, tuple(undecided), relation, rule.function.__name__
        return i, tuple(undecided), "dep", "last_resort"


def _reshaped(site: Site, plan: _Plan, todo: list[Tree]) -> bool:
    """A reshaping rule returns None, or the phrases that it made or changed, parents first."""
    for reshape in plan.reshapers:
        if (changed := reshape(site)) is not None:
            todo += [site.node, *changed]
            return True
    return False


def _head_table(scheme: str) -> str:
    lines = []
    for line in shipped("deps/convert/heads.rules").read_text(encoding="utf-8").splitlines():
        schemes, _, rule = line[1:].partition("]")
        if not line.startswith("["):
            lines.append(line)
        elif scheme in schemes.split():
            lines.append(rule)
    return "\n".join(lines)
