"""Every rule of restoring carries an example, which needs that rule."""

import re

import pytest
from helpers import ROOT, arcs, odd_trees, tree
from hypothesis import given, settings

from ptb_args.analyse.restore.hidden_verbs import HIDDEN_VERBS
from ptb_args.analyse.restore.model import MODEL, lists_checksum
from ptb_args.analyse.restore.noun_complements import NOMINALS
from ptb_args.analyse.restore.order import RULES
from ptb_args.analyse.restore.restoring import mend, restore
from ptb_args.analyse.restore.rules import Rulebook, Stage
from ptb_args.read.sentences import own_sentence


def restored(rule, without=None):
    last = next(
        stage
        for stage in (Stage.COMPLEMENT, Stage.SUBJECT, Stage.TAG, Stage.VOICE, Stage.DEFINITION)
        if stage.order >= rule.stage.order
    )
    sentence = own_sentence(tree(rule.example) if rule.example.startswith("(") else arcs(rule.example))
    kind = sentence.annotation.kind
    rules = Rulebook(
        each for each in RULES if each is not without and each.stage.order <= last.order and kind in each.reach.only
    )
    return str(restore(sentence, rules=rules).sentence.root)


@pytest.mark.parametrize("rule", RULES, ids=lambda rule: rule.name)
def test_example_needs_its_rule(rule):
    gives = tree(f" {rule.gives} ").strip()
    assert gives in restored(rule)
    assert gives not in restored(rule, without=rule)


def test_every_rule_is_in_the_list_once():
    sources = "".join(path.read_text() for path in (ROOT / "ptb_args/analyse/restore").glob("*.py"))
    declared = re.findall(r"^@rule\(.*?^def (\w+)", sources, re.M | re.S)
    assert sorted(declared) == sorted(rule.name for rule in RULES)
    assert [rule.stage.order for rule in RULES] == sorted(rule.stage.order for rule in RULES)


@pytest.mark.parametrize("table", [MODEL, HIDDEN_VERBS, NOMINALS], ids=lambda table: table.path.name)
def test_weights_were_trained_with_these_word_lists(table):
    assert f"# Word lists: {lists_checksum()}\n" in table.path.read_text()[:1000], "run scripts/train.py"


@settings(max_examples=400)
@given(odd_trees)
def test_mending_twice_changes_nothing(text):
    mend(sentence := own_sentence(text))
    once = str(sentence.root)
    assert (mend(sentence), str(sentence.root)) == ([], once)
