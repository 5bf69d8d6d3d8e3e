"""Every rule of restoring carries an example, which needs that rule."""

import re

import pytest
from helpers import ROOT, arcs, odd_trees, tree
from hypothesis import given, settings

from ptb_args.analyse.restore.editing import Rulebook
from ptb_args.analyse.restore.order import RULES
from ptb_args.analyse.restore.restoring import mend, restore
from ptb_args.analyse.restore.stages import Stage
from ptb_args.read.sentences import own_sentence

_NAMES = "HABIT WORD MEND COMPLEMENT SUBJECT TAG TRACE EXTRACTION GAP FRONTING OMISSION UNDERSTOOD VOICE DEFINITION"
STAGES = [getattr(Stage, name) for name in _NAMES.split()]
ENDS = [STAGES.index(each) for each in (Stage.COMPLEMENT, Stage.SUBJECT, Stage.TAG, Stage.VOICE, Stage.DEFINITION)]


def restored(example, stage, without=None):
    """Restoring stops after the group of stages that holds this one."""
    stages = STAGES[: next(end for end in ENDS if end >= STAGES.index(stage)) + 1]
    sentence = own_sentence(tree(example) if example.startswith("(") else arcs(example))
    kind = sentence.annotation.kind
    rules = Rulebook(each for each in RULES if each is not without and each.stage in stages and kind in each.only)
    return str(restore(sentence, rules=rules).sentence.root)


@pytest.mark.parametrize("rule", RULES, ids=lambda rule: rule.name)
def test_example_needs_its_rule(rule):
    ((example, gives),) = rule.examples
    gives, fired = tree(f" {gives} ").strip(), rule.fired
    assert gives in restored(example, rule.stage)
    assert rule.fired > fired
    assert gives not in restored(example, rule.stage, without=rule)


def test_every_rule_is_in_the_list_once():
    sources = "".join(path.read_text() for path in (ROOT / "ptb_args/analyse/restore").glob("*.py"))
    declared = re.findall(r"^@rule\(.*?^def (\w+)", sources, re.M | re.S)
    assert sorted(declared) == sorted(rule.name for rule in RULES)
    order = [STAGES.index(rule.stage) for rule in RULES]
    assert order == sorted(order)


@settings(max_examples=400)
@given(odd_trees)
def test_mending_twice_changes_nothing(text):
    mend(sentence := own_sentence(text))
    once = str(sentence.root)
    assert (mend(sentence), str(sentence.root)) == ([], once)
