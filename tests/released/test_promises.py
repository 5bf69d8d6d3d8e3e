"""What version 0.1.0 offered keeps working, and what it wrote keeps opening. It wrote the files beside this one."""

import inspect
import json
from importlib import import_module
from pathlib import Path

import pytest
from helpers import clause, output

import ptb_args
from ptb_args.cli.app import cli

HERE = Path(__file__).parent
SURFACE = json.loads((HERE / "surface.json").read_text())


@pytest.mark.parametrize("command", SURFACE["commands"])
def test_flags(command):
    now = {flag: each for each in cli.commands[command].params for flag in each.opts + each.secondary_opts}
    for flag, choices in SURFACE["commands"][command].items():
        assert set(choices) <= set(getattr(now[flag].type, "choices", ()))


@pytest.mark.parametrize("name", SURFACE["functions"])
def test_names_and_arguments(name):
    module, _, attribute = name.partition(".")
    found, released = getattr(import_module(module), attribute), SURFACE["functions"][name]
    assert attribute in import_module(module).__all__
    if released is not None:
        now = [
            [p.name, p.kind.name, None if p.default is p.empty else repr(p.default)]
            for p in inspect.signature(found).parameters.values()
        ]
        assert now[: len(released)] == released
        assert all(default is not None for _, _, default in now[len(released) :])


@pytest.mark.parametrize("path", SURFACE["members"])
def test_members_of_results(path):
    tree = ptb_args.parse_tree(clause("feeds/VBZ (NP owls/NNS)"))
    results = {
        "tree": tree,
        "frames": ptb_args.extract_frames(tree),
        "dependencies": ptb_args.to_dependencies(tree),
        "predicates": ptb_args.extract_predicates(tree),
        "comparison": ptb_args.compare_arguments(tree),
        "lexicon": ptb_args.build_lexicon(tree),
    }
    assert set(SURFACE["members"][path]) <= set(dir(eval(path, results)))


def test_a_saved_lexicon_opens_whole():
    stored = json.loads((HERE / "lexicon.json").read_text())
    again = json.loads(output("merge", HERE / "lexicon.json", "--format", "json"))
    assert list(again["verbs"]) == list(stored["verbs"])
    for lemma, entry in stored["verbs"].items():
        assert again["verbs"][lemma]["count"] == entry["count"]
        assert again["verbs"][lemma]["frames"] == [
            each | {"passive": None, "displaced": None} for each in entry["frames"]
        ]
    assert again["rules"] is None
    assert json.loads(output("merge", "-", "--format", "json", input=json.dumps(again))) == again


def test_augmented_trees_open():
    assert output("augment", HERE / "augmented.mrg", "--strip") == output("augment", HERE / "sample.mrg", "--strip")
    assert output("frames", HERE / "augmented.mrg") == output("frames", HERE / "sample.mrg")


def test_rule_files_mean_what_they_meant():
    heads = output("heads", HERE / "sample.mrg", "--rules", HERE / "head.rules", "--format", "conllu")
    assert (
        " ".join((line.split("\t") + [line] * 6)[6] for line in heads.splitlines()) + " "
        == (HERE / "heads.txt").read_text()
    )
    frames = output("lexicon", HERE / "sample.mrg", "--rules", HERE / "frame.rules", "--format", "tsv")
    assert frames == (HERE / "frames.tsv").read_text()
