"""Corpora as they come, through a published model of spaCy."""

import json
from pathlib import Path

import pytest
from helpers import output, run
from hypothesis import given, settings
from hypothesis import strategies as st
from writers import WRITERS, plain

from ptb_args import InputError, alternation, build_lexicon, extract_frames, extract_predicates, parse_text, search

pytestmark = pytest.mark.usefixtures("nlp")


def phrases(*texts):
    return st.sampled_from([[tuple(word.split("/")) for word in text.split()] for text in texts])


SENTENCES = st.tuples(
    phrases("She/PRP", "The/DT keeper/NN", "Our/PRP$ neighbours/NNS"),
    phrases("gave/VBD me/PRP", "bought/VBD", "looked/VBD at/IN", "wanted/VBD to/TO sell/VB"),
    phrases("a/DT boat/NN ./.", "the/DT old/JJ nets/NNS ./.", "some/DT bread/NN ,/, and/CC smiled/VBD ./."),
).map(lambda parts: [word for part in parts for word in part])


def frames(text):
    return [(line["lemma"], line["frame"]) for line in search(parse_text(text))]


@settings(max_examples=8)
@given(st.lists(SENTENCES, min_size=1, max_size=4))
def test_each_form_gives_the_frames_of_plain_text(sentences):
    wanted = frames("\n\n".join(map(plain, sentences)))
    assert len(wanted) >= len(sentences)
    assert {kind: frames(written(sentences)) for kind, (_, written) in WRITERS.items()} == dict.fromkeys(
        WRITERS, wanted
    )


def rows(*arguments, input=None):
    return [json.loads(line) for line in output(*arguments, "-f", "jsonl", input=input).splitlines()]


def test_a_mixed_folder_keeps_its_files_and_folders(write, tmp_path):
    sentence = [[("She", "PRP"), ("gave", "VBD"), ("me", "PRP"), ("money", "NN"), (".", ".")]]
    for kind, (form, written) in WRITERS.items():
        write(written(sentence), f"{form}/{kind}")
    parses = output("parse", tmp_path, "--spacy", "sm")
    found = rows("search", "-", "--meta", "folder,file", input=parses)
    assert {(row["folder"], row["file"], row["coarse"]) for row in found} == {
        (form, kind.replace(" ", "_"), "NP//NP//") for kind, (form, _) in WRITERS.items()
    }


TEXT = "She gave me a pen and sent him a letter. They sent us some bread. He gave a book to the teacher."


def test_after_parse_with_verb_other_verbs_are_left_out():
    parses = output("parse", "-", "--spacy", "sm", "--verb", "give", input=TEXT)
    for question, lemmas in (("search --verb send", set()), ("alternation dative", {"give"})):
        done = run(*question.split(), "-", "-f", "jsonl", input=parses)
        assert {json.loads(line)["lemma"] for line in done.stdout.splitlines()} == lemmas
        assert "other verbs are left out" in done.stderr
    assert run("lexicon", "-", "--verb", "give", input=parses).stderr == ""


def test_ids_and_previous_are_the_same_with_verb_or_empty():
    def tokens(parses, *options):
        found = rows("alternation", "dative", "-", "--tokens", *options, input=parses)
        return [(row["id"], row["previous"]) for row in found if row["lemma"] == "give"]

    text = TEXT.replace("some bread", "bread to cook").replace("sent us", "sent his family")
    whole, chosen = (output("parse", "-", "--spacy", "sm", *verb, input=text) for verb in ([], ["--verb", "give"]))
    assert tokens(whole) == tokens(whole, "--verb", "give") == [("stdin-1", None), ("stdin-3", "double")]
    assert tokens(chosen) == [("stdin-1", None), ("", None)]


def test_a_run_of_marks_keeps_its_spelling():
    assert f"\t{'!' * 19_000}\t" in output("parse", "-", "--spacy", "sm", input="!" * 19_000)


def test_from_a_string_to_a_data_frame():
    frame = build_lexicon(parse_text("She gave me a pen. I lost it."), detail="coarse").to_pandas()
    assert frame.values.tolist() == [["give", "NP//NP//", 1, 1.0], ["lose", "NP//", 1, 1.0]]


def test_text_is_parsed_once_by_a_loaded_pipeline(nlp, write, monkeypatch):
    corpus = parse_text(
        ["She gave me a pen."], Path(write("level,text\n3,He gave a book to us.\n", "a.csv")), spacy=nlp
    )
    monkeypatch.setattr(nlp, "pipe", None)
    assert corpus[0].tokens()[1] == "gave"
    assert [row["variant"] for row in alternation("dative", corpus, tokens=True)] == ["double", "prepositional"]
    assert search(corpus, meta="level").to_pandas()["level"].dtype == "Int64"


def test_a_name_of_a_file_as_text_gets_a_warning(write):
    with pytest.warns(UserWarning, match="give Path"):
        parse_text(str(write("We row.", "a.txt")))


def test_documents_of_spacy(nlp):
    straight, curly = (extract_predicates(nlp(f"He isn{mark}t a doctor."))[0].pattern for mark in "'\u2019")
    assert (curly.replace("\u2019", "'"), "n't" in straight) == (straight, True)
    with pytest.raises(InputError, match=r"doc\.sents.*search"):
        extract_frames(nlp("We row. They sing."))
    with (
        nlp.select_pipes(disable=["tagger", "attribute_ruler", "lemmatizer"]),
        pytest.raises(InputError, match="tagger"),
    ):
        extract_frames(nlp("We row."))
