"""Runs a scheme's rules over a tree, from the bottom up.

At each phrase there are four steps: reshape it, choose its head, name the relation of each other child, and move the
few words that the scheme hangs elsewhere. Which rules can apply depends only on the phrase's production, such as
`VP -> VBD NP PP`. So that is worked out once for each production, and kept as its plan.
"""

from typing import Final

from headrules import parse_rules
from ptb_args.analyse.deps.convert.nodes import prepare
from ptb_args.analyse.deps.convert.rules import Grammar, ShapeRule, WordRule
from ptb_args.analyse.deps.convert.site import WINDOW, Parse, Shape, Site
from ptb_args.core.shipped import shipped
from ptb_args.core.treebank.labels import WRAPPERS
from ptb_args.core.treebank.tree import Sentence, Tree

_PLAIN: Final = {"NP-TMP": "NP", "NP-ADV": "NP"}
_MOST_PLANS: Final = 1 << 13


class _Naming:
    """How the child at one place gets its relation: by the first word rule that answers, or else by the shape."""

    def __init__(self, place: int, shape: Shape, rules: list[ShapeRule | WordRule]) -> None:
        self.place = place
        self.word_rules: list[WordRule] = []
        self.relation = "dep"
        self.rule_name = "last_resort"
        for rule in rules:
            if isinstance(rule, WordRule):
                self.word_rules.append(rule)
            elif relation := rule.function(shape, place):
                self.relation, self.rule_name = relation, rule.name
                break


class _Plan:
    def __init__(self, grammar: Grammar, parent: str, cats: tuple[str, ...], head: int) -> None:
        """`grammar` has only the rules for this parent, and `head` is the choice of the table of heads."""
        self.parent = parent
        self.cats = cats
        self.head = head
        self.reshapers = [rule for rule in grammar.reshaping if len(cats) <= WINDOW and rule.fits(parent, cats)]
        self.choosers = [rule for rule in grammar.heads if rule.fits(parent, cats)]
        self.movers = [rule for rule in grammar.moves if rule.fits(parent, cats)]
        self.namings: dict[int, list[_Naming]] = {}  # By the place of the head, which a chooser may have changed.


class Engine:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._table = parse_rules(_head_table(grammar.scheme))
        self._plans: dict[tuple[str, ...], _Plan] = {}
        self._by_parent: dict[str, Grammar] = {}
        self._relation_rules: dict[tuple[str, str], list[ShapeRule | WordRule]] = {}

    def run(self, sentence: Sentence) -> Parse:
        """Takes the sentence's tree apart."""
        tokens, phrases = prepare(sentence)
        parse = Parse(tokens)
        site = Site(self._grammar.scheme, parse)
        waiting = phrases[::-1]
        while waiting:
            phrase = waiting.pop()
            if len(phrase.children) == 1:
                _pass_head_up(phrase)
                continue
            plan = self._plan(phrase)
            phrase.cats = plan.cats
            site.node, site.kids, site.cats = phrase, phrase.children, plan.cats
            site.parent, site.head = plan.parent, plan.head
            if plan.reshapers and (changed := _reshape(site, plan)) is not None:
                waiting += [site.node, *changed]
            else:
                self._attach_children(site, plan)
        if sentence.tokens:
            root = sentence.root.anchor.start
            parse.heads[root], parse.relations[root], parse.rules[root] = 0, "root", "root"
        return parse

    def _attach_children(self, site: Site, plan: _Plan) -> None:
        for chooser in plan.choosers:
            if (chosen := chooser.function(site)) is not None:
                site.head = chosen
                break
        parse, kids = site.parse, site.kids
        anchor = site.node.anchor = kids[site.head].anchor
        parse.heads[anchor.start] = 0  # A phrase that was reshaped may have had another head before.
        for naming in plan.namings.get(site.head) or self._namings(plan, site.head):
            kid = kids[naming.place]
            relation, rule_name = naming.relation, naming.rule_name
            for rule in naming.word_rules:
                if found := rule.function(site, naming.place, kid):
                    relation, rule_name = found, rule.name
                    break
            word = kid.anchor.start
            parse.heads[word] = anchor.end
            parse.relations[word] = relation
            parse.rules[word] = rule_name
        for mover in plan.movers:
            mover.function(site)

    def _plan(self, phrase: Tree) -> _Plan:
        production = tuple([phrase.cat] + [kid.cat for kid in phrase.children])
        plan = self._plans.get(production)
        if plan is None:
            if len(self._plans) >= _MOST_PLANS:
                self._forget()
            parent = "ROOT" if phrase.cat in WRAPPERS else _PLAIN.get(phrase.cat, phrase.cat)
            cats = production[1:]
            head, _ = self._table.choose(parent, tuple([_PLAIN.get(cat, cat) for cat in cats]))
            plan = self._plans[production] = _Plan(self._rules_under(parent), parent, cats, head)
        return plan

    def _forget(self) -> None:
        """This bounds the memory, however many different labels a corpus has."""
        self._plans.clear()
        self._by_parent.clear()
        self._relation_rules.clear()

    def _rules_under(self, parent: str) -> Grammar:
        rules = self._by_parent.get(parent)
        if rules is None:
            rules = self._by_parent[parent] = self._grammar.under(parent)
        return rules

    def _namings(self, plan: _Plan, head: int) -> list[_Naming]:
        shape = Shape(self._grammar.scheme, plan.parent, plan.cats, head)
        namings = [_Naming(n, shape, self._rules_for(plan.parent, cat)) for n, cat in enumerate(plan.cats) if n != head]
        plan.namings[head] = namings
        return namings

    def _rules_for(self, parent: str, child: str) -> list[ShapeRule | WordRule]:
        rules = self._relation_rules.get((parent, child))
        if rules is None:
            rules = [rule for rule in self._rules_under(parent).relations if rule.fits(parent, [child])]
            self._relation_rules[parent, child] = rules
        return rules


def _pass_head_up(phrase: Tree) -> None:
    """A phrase with one child has that child's head. If the child is of its own category, the two become one."""
    only = phrase.children[0]
    phrase.anchor = only.anchor
    if only.cat == phrase.cat and only.children:
        phrase.children, phrase.cats = only.children, only.cats
    else:
        phrase.cats = (only.cat,)


def _reshape(site: Site, plan: _Plan) -> list[Tree] | None:
    for rule in plan.reshapers:
        if (changed := rule.function(site)) is not None:
            return changed
    return None


def _head_table(scheme: str) -> str:
    """The lines of heads.rules, without those that begin with a list of other schemes in square brackets."""
    lines = []
    for line in shipped("analyse/deps/convert/heads.rules").read_text(encoding="utf-8").splitlines():
        schemes, _, rule = line[1:].partition("]")
        if not line.startswith("["):
            lines.append(line)
        elif scheme in schemes.split():
            lines.append(rule)
    return "\n".join(lines)
