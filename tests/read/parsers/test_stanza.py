import os
import socket
import subprocess
import sys

import pytest
from helpers import output, process, run, tree

from ptb_args import InputError, build_lexicon, extract_frames, parse_tree, read_trees

TEXT = "Ann feeds the owl. Bo sees\nthe seal.\n\nBo feeds the seal.\n"
FIRST = tree("(ROOT (S (NP Ann/NNP) (VP feeds/VBZ (NP the/DT owl/NN)) ./.))")


def parse(models, *arguments, input=None):
    return output("parse", *arguments, "--model-dir", models, input=input)


def test_from_text_to_a_lexicon(models):
    trees = parse(models, "-", input=TEXT)
    assert trees.splitlines()[0] == FIRST
    assert {lemma: entry.count for lemma, entry in build_lexicon(read_trees(trees)).items()} == {"feed": 2, "see": 1}


def test_a_folder_with_other_files(models, write):
    write(FIRST, "b.mrg")
    done = run("parse", write(TEXT, "a.txt").parent, "--model-dir", models, "--package", "tiny")
    assert (len(done.stdout.splitlines()), "holds trees already" in done.stderr) == (3, True)


def test_lines_and_tokens(models):
    assert (
        len(parse(models, "-", "--lines", input="Ann feeds the owl. Bo sees the seal.\n\nBo sees\n").splitlines()) == 2
    )
    trees = parse(models, "-", "--tokenized", input="Ann ( sees ) owl.\n")
    assert parse_tree(trees).tokens() == ["Ann", "(", "sees", ")", "owl."]


def test_a_sentence_that_is_too_long_keeps_its_place(models):
    text = "Bo sees\n" + "owl " * 9 + "\n" + "x" * 30_000 + "\nBo sees\n"
    done = run("parse", "-", "--lines", "--max-words", 8, "--model-dir", models, input=text)
    assert [line == "(())" for line in done.stdout.splitlines()] == [False, True, True, False]
    assert "sentence 2 stays a failed parse" in done.stderr


def test_a_sentence_that_fails_keeps_its_place(models, monkeypatch):
    from stanza.pipeline.constituency_processor import ConstituencyProcessor

    real = ConstituencyProcessor.process

    def fail_on_seals(self, document):
        if any(word.text == "seal" for word in document.iter_words()):
            raise RuntimeError("out of memory")
        return real(self, document)

    monkeypatch.setattr(ConstituencyProcessor, "process", fail_on_seals)
    assert parse(models, "-", input=TEXT).splitlines() == [FIRST, "(())", "(())"]


def test_an_unknown_package(models):
    done = run("parse", "-", "--model-dir", models, "--package", "huge", input=TEXT)
    assert (done.exit_code, "'huge'" in done.stderr) == (1, True)


def test_without_a_network_it_says_what_it_tried(models, tmp_path):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        settings = {"STANZA_RESOURCES_URL": f"http://127.0.0.1:{deaf.getsockname()[1]}", "no_proxy": "127.0.0.1"}
        done = process("parse", "-", "--model-dir", tmp_path, input=b"Hello.", env=os.environ | settings)
    note, error = done.stderr.decode().splitlines()[-2:]
    assert (done.returncode, "will now fetch" in note, "could not fetch" in error) == (1, True, True)


def test_the_library_takes_stanzas_objects(models):
    import stanza

    document = stanza.Pipeline("en", dir=str(models), download_method=None, logging_level="ERROR")(TEXT)
    sentence = document.sentences[0]
    assert str(parse_tree(sentence)) == str(parse_tree(sentence.constituency)) == FIRST
    assert build_lexicon(document)["feed"].count == 2
    assert build_lexicon([document, sentence])["feed"].count == 3
    with pytest.raises(InputError, match="3 sentences"):
        extract_frames(document)
    with pytest.raises(InputError, match="constituency"):
        extract_frames(stanza.Document([[{"id": (1,), "text": "Hi"}]]))


def test_predpatt_from_a_sentence(models):
    program = "from ptb_args.compat import PredPatt; print(PredPatt.from_sentence('Ann feeds the owl.').instances)"
    settings = os.environ | {"STANZA_RESOURCES_DIR": str(models)}
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, env=settings)
    assert done.stdout == "[Predicate(feeds/1)]\n"


def test_the_library_takes_spans_with_benepars_extension():
    tokens = pytest.importorskip("spacy.tokens", reason="spaCy is absent, so its spans are not tested")
    from spacy.vocab import Vocab

    document = tokens.Doc(Vocab(), ["Ann", "feeds", "the", "owl", "."], sent_starts=[True] + [False] * 4)
    with pytest.raises(InputError, match="benepar"):
        parse_tree(document[:])
    tokens.Span.set_extension("parse_string", getter=lambda span: FIRST)
    try:
        assert str(parse_tree(document[:])) == FIRST
        assert build_lexicon(document)["feed"].count == build_lexicon(document.sents)["feed"].count == 1
    finally:
        tokens.Span.remove_extension("parse_string")


def test_a_parse_goes_on_where_it_stopped(models, write, tmp_path, monkeypatch):
    from ptb_args.read.parsers.stanza import Parser

    for name in "abc":
        folder = write(TEXT, f"texts/{name}.txt").parent
    whole, real, batches = parse(models, folder), Parser.parse, []

    def stopping_at_the_third(self, texts, *options):
        batches.append(texts)
        if len(batches) == 3:
            raise InputError("stopped")
        return real(self, texts, *options)

    monkeypatch.setattr(Parser, "parse", stopping_at_the_third)
    command = ("parse", folder, "--model-dir", models, "-o", tmp_path / "out.mrg")
    assert (run(*command).exit_code, (tmp_path / "out.mrg.part").exists()) == (1, True)
    assert (run(*command).exit_code, len(batches)) == (0, 4)
    assert ((tmp_path / "out.mrg").read_text(), (tmp_path / "out.mrg.part").exists()) == (whole, False)
