"""Every rule of the converter carries an example, which needs that rule in each scheme that lists it."""

import re
from dataclasses import replace

import pytest
from helpers import ROOT, tree

from ptb_args import to_dependencies
from ptb_args.analyse.deps import basic
from ptb_args.analyse.deps.convert.engine import Engine
from ptb_args.analyse.deps.stanford.scheme import SD, UD1, with_copula_as_head
from ptb_args.analyse.deps.ud2.scheme import UD2

STEPS = ("reshaping", "heads", "relations", "moves")


def rules_of(grammar):
    return [rule for step in STEPS for rule in getattr(grammar, step)]


COPULA_AS_HEAD = with_copula_as_head(SD)
CASES = [(grammar, rule) for grammar in (UD2, SD, UD1) for rule in rules_of(grammar)]
CASES += [(COPULA_AS_HEAD, rule) for rule in rules_of(COPULA_AS_HEAD) if rule not in rules_of(SD)]


def name_of(rule):
    return f"{rule.apply.__module__.removeprefix('ptb_args.analyse.deps.')}.{rule.name}"


@pytest.mark.parametrize(("grammar", "rule"), CASES, ids=[f"{g.scheme} {name_of(rule)}" for g, rule in CASES])
def test_example_needs_its_rule(grammar, rule, monkeypatch):
    def relations(example, without=None):
        kept = {step: [each for each in getattr(grammar, step) if each is not without] for step in STEPS}
        monkeypatch.setattr(basic, "_engine", lambda *_: Engine(replace(grammar, **kept)))
        words = to_dependencies(tree(example), grammar.scheme).words
        return [f"{word.deprel}({words[word.head - 1].form}, {word.form})" for word in words if word.head]

    assert any(relations(example) != relations(example, without=rule) for example, _ in rule.examples)
    if grammar is next(first for first, each in CASES if each is rule):
        for example, gives in rule.examples:
            fired = rule.fired
            assert gives in relations(example)
            assert rule.fired > fired
            assert gives not in relations(example, without=rule)


def test_every_rule_is_in_a_scheme():
    declared = [
        f"{path.parent.name}.{path.stem}.{name}"
        for path in (ROOT / "ptb_args/analyse/deps").glob("*/*.py")
        for name in re.findall(r"^@rule\(.*?^def (\w+)", path.read_text(), re.M | re.S)
    ]
    assert sorted(declared) == sorted({name_of(rule) for _, rule in CASES})
