"""Every step of the builder carries an example, which needs that step."""

import re

import pytest
from helpers import ROOT, arcs, tree

from ptb_args import extract_frames, read_conllu
from ptb_args.core.annotation import Annotation
from ptb_args.read.from_deps.builder import STEPS, build_tree


def built(step, without=None):
    given = next(read_conllu(arcs(step.examples[0][0])))
    kind = Annotation.of_scheme(given.scheme, {}).kind
    steps = [each for each in STEPS if each is not without and kind in each.only]
    return str(build_tree(given.words, given.scheme, "a", pytest.fail, {}, steps).root)


@pytest.mark.parametrize("step", STEPS, ids=lambda step: step.name)
def test_example_needs_its_step(step):
    gives, fired = tree(f" {step.examples[0][1]} ").strip(), step.fired
    assert gives in built(step)
    assert step.fired > fired
    assert gives not in built(step, without=step)


def test_every_step_is_in_the_list_once():
    sources = "".join(path.read_text() for path in (ROOT / "ptb_args/read/from_deps").glob("*.py"))
    assert sorted(re.findall(r"^@rule\(.*?^def (\w+)", sources, re.M | re.S)) == sorted(step.name for step in STEPS)


@pytest.mark.parametrize("relation", ["dobj", "npadvmod", "dep"])
def test_a_citation_is_no_measure(relation):
    words = f"Tides/NNS/nsubj>2 rose/VBD/ROOT>0 [/-LRB-/punct>4 22/CD/{relation}>2 ]/-RRB-/punct>4"
    assert extract_frames(next(read_conllu(arcs(words))))[0].coarse == ""
