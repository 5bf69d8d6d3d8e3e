"""Runs a scheme's rules over a tree, from the bottom up.

At each phrase there are four steps: reshape it, choose its head, name the relation of each other child, and move the
few words that the scheme hangs elsewhere. Which rules can apply depends only on the phrase's production, such as
`VP -> VBD NP PP`. So that is worked out once for each production, and kept as its plan.
"""

from typing import Final

from headrules import parse_rules
from ptb_args.analyse.deps.convert.rules import ByWords, Grammar, Step
from ptb_args.analyse.deps.convert.site import WINDOW, Parse, Shape, Site, prepare
from ptb_args.core.caching import Cache
from ptb_args.core.release import shipped
from ptb_args.core.rules import AnyRule, Rule
from ptb_args.core.treebank.labels import WRAPPERS
from ptb_args.core.treebank.tree import Sentence, Tree

_PLAIN: Final = {"NP-TMP": "NP", "NP-ADV": "NP"}


class _Naming:
    """How the child at one place gets its relation: by the first word rule that answers, or else by the shape."""

    def __init__(self, place: int, shape: Shape, rules: list[AnyRule]) -> None:
        self.place = place
        self.word_rules: list[Rule[ByWords]] = []
        self.relation = "dep"
        self.rule: AnyRule | None = None  # None if no rule names the relation.
        for rule in rules:
            if rule.stage is Step.BY_WORDS:
                self.word_rules.append(rule)
            elif relation := rule.apply(shape, place):
                self.relation, self.rule = relation, rule
                break


class _Plan:
    def __init__(self, grammar: Grammar, parent: str, cats: tuple[str, ...], head: int) -> None:
        """`grammar` has only the rules for this parent, and `head` is the choice of the table of heads."""
        self.parent = parent
        self.cats = cats
        self.head = head
        self.reshapers = [rule for rule in grammar.reshaping if len(cats) <= WINDOW and rule.fits(cats)]
        self.choosers = [rule for rule in grammar.heads if rule.fits(cats)]
        self.movers = [rule for rule in grammar.moves if rule.fits(cats)]
        self.namings: dict[int, list[_Naming]] = {}  # By the place of the head, which a chooser may have changed.


class Engine:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._table = parse_rules(_head_table(grammar.scheme))
        self._plans = Cache(self._make_plan)
        self._by_parent = Cache(grammar.under)
        self._relation_rules = Cache(self._find_relation_rules)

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
            plan = self._plans[tuple([phrase.cat] + [kid.cat for kid in phrase.children])]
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
            if (chosen := chooser.apply(site)) is not None:
                site.head = chosen
                chooser.fired += 1
                break
        parse, kids = site.parse, site.kids
        anchor = site.node.anchor = kids[site.head].anchor
        parse.heads[anchor.start] = 0  # A phrase that was reshaped may have had another head before.
        for naming in plan.namings.get(site.head) or self._namings(plan, site.head):
            kid = kids[naming.place]
            relation, deciding = naming.relation, naming.rule
            for rule in naming.word_rules:
                if found := rule.apply(site, naming.place, kid):
                    relation, deciding = found, rule
                    break
            word = kid.anchor.start
            parse.heads[word] = anchor.end
            parse.relations[word] = relation
            if deciding is None:
                parse.rules[word] = "last_resort"
            else:
                parse.rules[word] = deciding.name
                deciding.fired += 1
        for mover in plan.movers:
            moves_before = parse.moves
            mover.apply(site)
            mover.fired += parse.moves > moves_before

    def _make_plan(self, production: tuple[str, ...]) -> _Plan:
        category, cats = production[0], production[1:]
        parent = "ROOT" if category in WRAPPERS else _PLAIN.get(category, category)
        head, _ = self._table.choose(parent, tuple([_PLAIN.get(cat, cat) for cat in cats]))
        return _Plan(self._by_parent[parent], parent, cats, head)

    def _namings(self, plan: _Plan, head: int) -> list[_Naming]:
        shape = Shape(self._grammar.scheme, plan.parent, plan.cats, head)
        namings = [
            _Naming(n, shape, self._relation_rules[plan.parent, cat]) for n, cat in enumerate(plan.cats) if n != head
        ]
        plan.namings[head] = namings
        return namings

    def _find_relation_rules(self, categories: tuple[str, str]) -> list[AnyRule]:
        parent, child = categories
        return [rule for rule in self._by_parent[parent].relations if rule.fits([child])]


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
        if (changed := rule.apply(site)) is not None:
            rule.fired += 1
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
