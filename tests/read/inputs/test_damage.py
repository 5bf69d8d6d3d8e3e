"""A damaged file of any form fails with its place, or warns, or gives every sentence that is still whole."""

import json

import pytest
from helpers import clause, conllu, output, run
from hypothesis import given, settings
from hypothesis import strategies as st

from ptb_args.core.limits import MAX_TOKENS

WORDS = ("owls", "seals", "crabs", "terns")
TREES = [f"(ROOT {clause(f'feeds/VBZ (NP {word}/NNS)')})" for word in WORDS]


def columns(word):
    return f"d 0 0 Ann NNP (TOP(S(NP*) - - - - * -\nd 0 1 feeds VBZ (VP* - - - - * -\nd 0 2 {word} NNS (NP*)))) - - - - * -\n\n"


def forms(trees):
    """Each as what comes first, its sentences, and what comes last."""
    parses = [json.dumps({"index": n, "parse": tree}) for n, tree in enumerate(trees)]
    return {
        "brackets": ("", [f"{tree}\n" for tree in trees], ""),
        "json": ('{"sentences": [\n', [f"{each},\n" for each in parses[:-1]] + parses[-1:], "]}\n"),
        "jsonl": ("", [f"{each}\n" for each in parses], ""),
        "xml": (
            '<?xml version="1.0"?>\n<root>\n',
            [f'<sentence id="{n}"><parse>{tree}</parse></sentence>\n' for n, tree in enumerate(trees)],
            "</root>\n",
        ),
        "table": ("genre,tree\n", [f'news,"{tree}"\n' for tree in trees], ""),
        "comments": ("", [f"# constituency = {tree}\n{conllu('Ann X 0 _')}" for tree in trees], ""),
    }


FORMS = forms(TREES) | {
    "conllu": ("", [conllu(f"Ann PROPN 2 nsubj | feeds VERB 0 root | {word} NOUN 2 obj") for word in WORDS], ""),
    "conll-2012": ("#begin document (d); part 000\n", [columns(word) for word in WORDS], "#end document\n"),
}


def whole(form):
    start, sentences, end = FORMS[form]
    return start + "".join(sentences) + end


def read(text, *flags):
    result = run("frames", "-", "-f", "jsonl", *flags, input=text)
    return result, [json.loads(line) for line in result.stdout.splitlines()]


@pytest.mark.parametrize("form", FORMS)
def test_the_good_file(form):
    result, found = read(whole(form))
    assert ([each["tokens"][-1] for each in found], result.stderr) == (list(WORDS), "")


@pytest.mark.parametrize("form", FORMS)
@settings(max_examples=120)
@given(data=st.data())
def test_damage(form, data):
    text = whole(form)
    start = data.draw(st.integers(0, len(text) - 1))
    end = start + data.draw(st.sampled_from([0, 1, 2, 9, 40, len(text)]))
    damaged = text[:start] + data.draw(st.sampled_from(["", "", *'()"<>{}[],\t\n\0#_'])) + text[end:]
    result, found = read(damaged, *data.draw(st.sampled_from([[], ["--skip-bad"]])))
    if result.exit_code:
        assert (result.exit_code, "<stdin>" in result.stderr or "no trees at all" in result.stderr) == (1, True)
    elif not result.stderr:
        at, untouched = len(FORMS[form][0]), set()
        for word, sentence in zip(WORDS, FORMS[form][1], strict=True):
            untouched |= {word} if start >= at + len(sentence) or end < at else set()
            at += len(sentence)
        assert untouched <= {word for each in found for word in each["tokens"]}


@pytest.mark.parametrize("form", [*forms(TREES), "conllu"])
def test_the_limits_hold_in_every_container(form):
    rows = ([conllu("Go VERB 0 root" + " | on ADV 1 advmod" * MAX_TOKENS)],)
    parts = rows if form == "conllu" else forms([TREES[0], f"(S {'(NN a) ' * (MAX_TOKENS + 1)})"])[form]
    result, _ = read("".join(map("".join, parts)))
    assert (result.exit_code, f"{MAX_TOKENS:,}" in result.stderr) == (1, True)


@pytest.mark.parametrize(
    "text",
    [
        json.dumps({"sentences": [{"parse": TREES[0]}, {"index": 1}, {"parse": TREES[2]}]}),
        whole("xml").replace(f"<parse>{TREES[1]}</parse>", ""),
    ],
)
def test_a_sentence_without_its_parse_keeps_its_number(text):
    result, found = read(text)
    assert (found[2]["id"], found[2]["tokens"][-1], "warning" in result.stderr) == ("stdin-3", "crabs", True)


def test_json_lines_go_on_after_a_cut_line():
    first, second, *rest = FORMS["jsonl"][1]
    _, found = read("".join([first, second[:30], "\n\n", *rest]), "--skip-bad")
    assert [each["tokens"][-1] for each in found if each["tokens"]] == ["owls", "crabs", "terns"]


@pytest.mark.parametrize(
    "text",
    [json.dumps({"parse": TREES[0].replace(" (", "\r\n  (")}), f"<root><parse><![CDATA[{TREES[0]}]]></parse></root>"],
)
def test_windows_line_ends_and_cdata(text):
    assert read(text)[1][0]["tokens"] == ["Ann", "feeds", "owls"]


def test_xml_that_is_cut_between_two_parses():
    start, sentences, _ = FORMS["xml"]
    result, _ = read(start + sentences[0])
    assert (result.exit_code, "truncated" in result.stderr) == (1, True)


def test_the_same_sentences_twice(write):
    folder = write(whole("brackets"), "d/a.mrg").parent
    write(whole("brackets").replace("-SBJ", ""), "d/parsed.txt")
    assert "begin with the same sentences" in run("lexicon", folder).stderr


def test_predpatt_uses_the_tree_where_the_rows_are_not_parsed():
    assert "?b: owls" in output("predpatt", "-", input=whole("comments"))
