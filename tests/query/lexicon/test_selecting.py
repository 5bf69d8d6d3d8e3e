import io
import json
import re

import pytest
from helpers import SAMPLE, clause, odd_trees, output, run, tree
from hypothesis import given

from ptb_args import InputError, Lexicon, build_lexicon, extract_frames, read_trees, search
from ptb_args.core.english.lemmas import Spotter

TEXT = (
    clause("feeds/VBZ (NP owls/NNS)")
    + clause("was/VBD (VP fed/VBN (NP *))", "Bo/NNP")
    + clause("feeds/VBZ (PP-CLR on/IN (NP cod/NN))")
    + clause("gives/VBZ (PRT up/RP)")
)


def cells(*flags, columns=3, text=TEXT):
    lines = output("lexicon", "-", "--detail", "coarse", "-f", "tsv", *flags, input=text).splitlines()
    return [" ".join(line.split("\t")[:columns]) for line in lines[1:]]


@pytest.mark.parametrize(
    ("flags", "rows"),
    [
        ("--verb feed,give --frame NP//", ["feed NP// 2", "give NP// 0"]),
        ("--frame PRT(*)//* --frame PP(on)", ["give PRT(up)// 1", "feed PP(on)// 1"]),
        ("--voice passive", ["feed NP// 1"]),
        ("--fillers --frame NP// --voice active", ["feed DirObj owl", "feed Subject Ann"]),
    ],
)
def test_selections_also_on_a_saved_lexicon(flags, rows):
    assert cells(*flags.split()) == rows == cells(*flags.split(), text=output("lexicon", "-", "-f", "json", input=TEXT))


def test_verbs_from_a_file(write):
    assert cells("--verb", f"@{write('give' + chr(13) + chr(10), 'verbs.txt')}") == ["give PRT(up)// 1"]


@pytest.mark.parametrize(
    "form",
    [
        "'s/VBZ",
        "\u2019re/VBP",
        "m/VBP",
        "Went/VBD",
        "gon/VBG",
        "'ve/VBP",
        "lay/VBD",
        "SAW/VBD",
        "co-wrote/VBD",
        "ai/VBP",
        "dying/VBG",
    ],
)
def test_skipping_loses_no_form(form):
    text = clause(f"{form} (NP it/PRP)")
    assert (
        output("search", "-", "--verb", extract_frames(text)[0].lemma, input=text)
        == output("search", "-", input=text)
        != ""
    )


@pytest.mark.filterwarnings("ignore")
@given(odd_trees)
def test_a_sentence_with_the_verb_is_never_skipped(text):
    assert all(Spotter([verb.lemma])(text) for verb in extract_frames(text))


def test_files_can_be_read_again_and_a_stream_cannot():
    trees = read_trees(SAMPLE)
    assert build_lexicon(trees)["give"].count == len(search(trees, ["give"])) == 5
    assert next(trees).id == "sample-1"
    once = read_trees(io.StringIO(TEXT))
    build_lexicon(once)
    with pytest.raises(InputError, match="read already"):
        search(once)


def test_the_library_gives_the_commands_hints():
    with pytest.warns(UserWarning, match="did you mean give"):
        search(read_trees(SAMPLE), ["gave"])
    with pytest.warns(UserWarning, match="coarse"):
        search(read_trees(SAMPLE), frame="NP//NP//")
    assert len(search(read_trees(TEXT), frame=["NP", "PP"], detail="class")) == 3
    with pytest.raises(TypeError):
        Lexicon("banana")


def test_a_saved_selection_is_not_whole():
    assert [
        json.loads(output("lexicon", "--sample", "-f", "json", *flags))["whole"]
        for flags in ([], ["--no-displaced"], ["--voice", "active"])
    ] == [True, False, False]


@pytest.mark.parametrize("command", ["merge", "contrast"])
def test_lexicons_from_unlike_sources_get_a_warning(write, command):
    bare = tree("(S (NP Ann/NNP) (VP feeds/VBZ (NP owls/NNS)))")
    for flags, is_warned in (([], True), (["--bare"], False)):
        paths = [
            write(output("lexicon", "-", "-f", "json", *flags, input=text), f"{n}.json")
            for n, text in enumerate([TEXT, bare])
        ]
        assert bool(re.search("a lexicon from .* --bare", run(command, *paths).stderr)) == is_warned


def test_lexicons_of_one_name_are_two_groups(write):
    saved = output("lexicon", "-", "-f", "json", input=clause("rows/VBZ"))
    lines = output(
        "merge", write(saved, "x/lex.json"), write(saved, "y/lex.json"), "--by", "file", "-f", "tsv"
    ).splitlines()
    assert [line.split("\t")[0] for line in lines[1:]] == ["lex", "lex~2"]
