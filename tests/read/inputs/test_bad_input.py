"""Bad input gets a message with its place, its cause and a remedy."""

import contextlib
import gzip
import json
import warnings

import pytest
from helpers import COMMANDS, SAMPLE, conllu, output, run, tree
from hypothesis import given, settings
from hypothesis import strategies as st

from ptb_args import (
    InputError,
    augment,
    compare_arguments,
    extract_predicates,
    parse_tree,
    read_conllu,
    read_trees,
    to_dependencies,
)

GOOD = tree("(S (NP-SBJ owls/NNS) (VP hunt/VBP (NP mice/NNS)) ./.)")
DAMAGE = {
    "missing": (lambda text: text[:-1], "closing bracket"),
    "missing inside": (lambda text: text.replace("owls))", "owls)"), "closing bracket"),
    "extra": (lambda text: text + ")", "extra closing bracket"),
    "extra inside": (lambda text: text.replace("owls))", "owls)))"), "extra closing bracket"),
    "no opening": (lambda text: text.replace("(VBP", "VBP"), "bracket"),
    "raw bracket with two readings": (
        lambda text: text.replace("(NNS mice)", "(NFP :)) (NFP ;)"),
        "-LRB-",
    ),
    "no opening, no tag": (lambda text: text.replace("(NNS mice))", "(NNS mice) rats)"), "'rats)"),
    "no tags": (lambda text: text.replace("(NNS owls)", "Grey owls"), "combined .mrg"),
    "control byte": (lambda text: text.replace("mice", "mi\0ce"), "--encoding"),
}
LAYOUTS = {
    "lines": (GOOD, "\n"),
    "wrapped": (f"(ROOT {GOOD})", "\n"),
    "pretty": (repr(parse_tree(f"( {GOOD})")), "\n"),
    "one line": (f"( {GOOD})", " "),
}


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_tree_costs_only_itself(write, damage, layout):
    (good, gap), (spoil, cause) = LAYOUTS[layout], DAMAGE[damage]
    path = write(gap.join([good, spoil(good), good, good]))
    stopped = run("frames", path)
    assert stopped.exit_code == 1
    assert f"a.mrg:{(good + gap).count(chr(10)) + 1}: " in stopped.stderr
    assert cause in stopped.stderr
    skipped = run("frames", path, "--skip-bad", "--format", "jsonl")
    assert skipped.exit_code == 0
    assert [len(json.loads(line)["tokens"]) for line in skipped.stdout.splitlines()] == [4, 0, 4, 4]
    assert "skipped a-2" in skipped.stderr


def test_two_errors_do_not_cancel(write):
    path = write(f"{GOOD[:-1]}\n{GOOD}\n{GOOD})\n")
    assert [
        len(json.loads(line)["tokens"])
        for line in output("frames", path, "--skip-bad", "--format", "jsonl").splitlines()
    ] == [0, 4, 0]


def test_a_missing_bracket_in_a_long_file(write):
    path = write(f"{GOOD[:-1]}\n" + f"{GOOD}\n" * 4000)
    assert output("augment", path, "--skip-bad", "--format", "line").count("#Subject") == 4000


@pytest.mark.parametrize("command", COMMANDS)
@pytest.mark.parametrize(
    ("content", "message"),
    [
        (f"{GOOD}\n{GOOD[:30]}", "a.mrg:2: the file ends inside"),
        ("(S (NP Owls) (VP hunt))", "combined .mrg"),
        ("Owls (birds) hunt mice.\n(They do so at night.)\n", "raw text; parse it first"),
        (bytes(range(256)) * 4, "binary"),
        ("", "empty"),
        ("# only a comment\n", "no trees"),
        (gzip.compress(GOOD.encode() * 99)[:40], "truncated gzip"),
        ("(S (NN café))\n(S (NN caf".encode() + b"\xe9))", "a.mrg:2: the tree that begins here holds bytes"),
        ("(S " * 600 + "(NN a)" + ")" * 600, "limit of 500 levels"),
        ("(S " + "(NN a)" * 10_001 + ")", "limit of 10,000 tokens"),
    ],
    ids=[
        "truncated",
        "one-word phrases",
        "text",
        "binary",
        "empty",
        "comments",
        "gzip",
        "mixed encodings",
        "deep",
        "long",
    ],
)
def test_bad_file(write, command, content, message):
    result = run(command, write(content))
    assert result.exit_code == 1
    assert "a.mrg" in result.stderr
    assert message in result.stderr


def test_skipping_an_oversized_tree(write):
    path = write("(S " * 600 + "(NN a)" + ")" * 600 + f"\n{GOOD}")
    assert "sent_id = a-2" in output("deps", path, "--skip-bad")


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("nowhere.mrg", "no such file"),
        ("nltk:cess_esp", "python -m nltk.downloader cess_esp"),
        ("nltk:owls", "no corpus of that name"),
    ],
)
def test_missing_input(name, message):
    result = run("lexicon", name)
    assert result.exit_code == 1
    assert message in result.stderr


def test_folder_without_trees(write):
    assert "no trees at all" in run("lexicon", write("notes", "notes.txt").parent).stderr


@pytest.mark.parametrize("command", sorted(set(COMMANDS) - {"predpatt"}))
def test_whatever_takes_trees_takes_conllu(write, command):
    assert output(command, write(conllu("Go VERB 0 root"))) != output(command, write(conllu("Yes INTJ 0 root")))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (conllu("Go VERB 0 root | a X 3 dep | b X 2 dep"), "a.conllu:4: word 2 is in a cycle"),
        (conllu("Go VERB 0 root | a X 9 dep"), "a.conllu:4: the head 9 is out of range"),
        (conllu("Go VERB 0 root | a X -1 dep"), "a.conllu:4: the head '-1'"),
        (conllu("Go VERB 0 root")[:-1] * 2, "a.conllu:4: word 2 was expected"),
        ("1\tGo\n", "a.conllu:3: a CoNLL-U row has 10 columns"),
    ],
)
def test_bad_conllu(write, text, message):
    path = write(conllu("Wait VERB 0 root") + text, "a.conllu")
    assert message in run("predpatt", path).stderr
    assert json.loads(output("predpatt", path, "--skip-bad", "--format", "jsonl").splitlines()[1])["tokens"] == []


def test_too_many_instances():
    conjuncts = "(NP " + " (CC and) ".join(["(NP (NN cod))"] * 30) + ")"
    text = f"(S {conjuncts} (VP (VBD gave) {conjuncts} {conjuncts}))"
    result = run("predpatt", "-", "--resolve-conj", input=text)
    assert result.exit_code == 1
    assert "<stdin>:1" in result.stderr
    assert "limit of 10,000 instances" in result.stderr


JUST_INSIDE = {
    "deep": "(S (NP (PRP I)) (VP (VBP know) " * 249 + "(NP (NN it))" + "))" * 249,
    "flat": "(S (NP (PRP I)) (VP (VBP see) (NP " + "(NN owl) " * 9998 + ")))",
    "many dependents": "(S (NP-SBJ (PRP I)) (VP (VBP go) " + "(PP (IN to) (NP (NN it))) " * 4999 + "))",
    "many verbs": "(S (NP (PRP I)) (VP " + "(VP (VBP go)) (CC and) " * 4999 + "(VP (VBP go))))",
}


@pytest.mark.parametrize("shape", JUST_INSIDE)
@pytest.mark.parametrize("command", COMMANDS)
def test_just_inside_the_limits(command, shape):
    assert output(command, "-", input=JUST_INSIDE[shape])


_EDITS = st.lists(
    st.tuples(
        st.floats(0, 1),
        st.integers(0, 3),
        st.sampled_from([b"", b"(", b")", b"\n", b"\t", b"\\", b" "]) | st.binary(max_size=3),
    ),
    max_size=4,
)


def damaged(data, edits, cut):
    for place, dropped, inserted in edits:
        at = int(place * len(data))
        data = data[:at] + inserted + data[at + dropped :]
    return data[: int(len(data) * cut)]


@settings(max_examples=300)
@given(st.integers(0, 60), _EDITS, st.just(1) | st.floats(0, 1), st.booleans())
def test_damaged_trees_give_a_result_or_an_input_error(tmp_path_factory, start, edits, cut, skip_bad):
    path = tmp_path_factory.getbasetemp() / "damaged.mrg"
    path.write_bytes(
        damaged(
            b"".join(b"( (" + each for each in SAMPLE.read_bytes().split(b"( (")[start + 1 : start + 4]), edits, cut
        )
    )
    with warnings.catch_warnings(action="ignore"), contextlib.suppress(InputError):
        for each in read_trees(path, skip_bad=skip_bad):
            assert len(to_dependencies(each)) == len(compare_arguments(each).tokens) == len(augment(each).tokens())


@settings(max_examples=200)
@given(_EDITS, st.just(1) | st.floats(0, 1))
def test_damaged_conllu_gives_a_result_or_an_input_error(tmp_path_factory, edits, cut):
    path = tmp_path_factory.getbasetemp() / "damaged.conllu"
    path.write_bytes(
        damaged(conllu("Ann PROPN 2 nsubj | feeds VERB 0 root | owls NOUN 2 obj").encode() * 2, edits, cut)
    )
    with warnings.catch_warnings(action="ignore"), contextlib.suppress(InputError):
        for each in read_conllu(path):
            assert len(extract_predicates(each, resolve_all=True).tokens) == len(each)
