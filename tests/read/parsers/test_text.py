import sys

from helpers import run
from hypothesis import given
from hypothesis import strategies as st

from ptb_args.read.inputs.plain_text import MAX_PIECE, pieces_of


def test_without_stanza_the_error_gives_the_command(monkeypatch):
    monkeypatch.setitem(sys.modules, "stanza", None)
    done = run("parse", "-", input="Hello.")
    assert (done.exit_code, "pip install 'stanza>=" in done.stderr) == (1, True)


def test_the_text_is_not_overwritten(write):
    path = write("Hello.", "story.txt")
    assert (run("parse", path, "-o", path).exit_code, path.read_text()) == (1, "Hello.")


@given(st.lists(st.text("a \n.", max_size=8)), st.booleans())
def test_no_word_is_lost_between_blocks(blocks, by_line):
    assert " ".join(pieces_of(blocks, by_line)).split() == "".join(blocks).split()


def test_a_long_paragraph_is_cut_between_sentences():
    pieces = list(pieces_of(["Ann feeds the owl. " * 500] * 9, by_line=False))
    assert {(piece[:3], piece[-5:], len(piece) < MAX_PIECE) for piece in pieces} == {("Ann", "owl. ", True)}
    assert sum(piece.count("owl") for piece in pieces) == 4500


def test_a_missing_package_or_model_gets_the_command_that_installs_it(monkeypatch):
    monkeypatch.setattr("ptb_args.read.parsers.spacy_models.find_spec", lambda name: name == "spacy" or None)
    assert "-m spacy download en_core_web_lg" in run("parse", "-", "--spacy", "lg", input="Hello.").stderr
    monkeypatch.setattr("ptb_args.read.parsers.spacy_models.find_spec", lambda name: None)
    assert "-m pip install 'spacy>=" in run("parse", "-", "--spacy", "lg", input="Hello.").stderr
