"""The component of a spaCy pipeline."""

import subprocess
import sys
from importlib.util import find_spec

import pytest

TEXT = "She gave us a net today.\n\n  The owls hunted mice."
EXPECTED = [
    ("gave", "NP//NP//", "give.01", [("ARG0", "She"), ("ARG2", "us"), ("ARG1", "a net"), ("ARGM-TMP", "today")]),
    ("hunted", "NP//", "hunt.01", [("ARG0", "The owls"), ("ARG1", "mice")]),
]


def labels(doc):
    verbs = [token for token in doc if token._.frame is not None or token._.sense is not None or token._.roles]
    return [(it.text, it._.frame, it._.sense, [(span.label_, span.text) for span in it._.roles]) for it in verbs]


@pytest.fixture(scope="module")
def spacy(nlp):
    import spacy

    return spacy


@pytest.fixture(scope="module")
def pipeline(spacy):
    nlp = spacy.load("en_core_web_sm")
    nlp.add_pipe("ptb_args")
    return nlp


def test_only_main_verbs_are_labelled_in_a_document_of_many_sentences(pipeline):
    assert labels(pipeline(f"{TEXT} " * 20)) == EXPECTED * 20
    assert labels(pipeline(" ")) == []


def test_labels_survive_a_docbin(pipeline, spacy):
    stored = spacy.tokens.DocBin(store_user_data=True, docs=[pipeline(TEXT)]).to_bytes()
    (doc,) = spacy.tokens.DocBin().from_bytes(stored).get_docs(pipeline.vocab)
    assert labels(doc) == EXPECTED


def test_a_saved_pipeline_works_in_two_processes_with_no_import_of_ours(pipeline, tmp_path):
    pipeline.to_disk(tmp_path / "saved")
    program = (
        "import spacy, sys\n"
        "for doc in spacy.load('saved').pipe([sys.argv[1]] * 2, n_process=2, batch_size=1):\n"
        "    print(doc[1]._.sense, doc[1]._.roles[2].label_, doc[1]._.roles[2])"
    )
    printed = subprocess.check_output([sys.executable, "-c", program, TEXT], cwd=tmp_path, text=True, timeout=300)
    assert printed == "give.01 ARG1 a net\n" * 2


@pytest.mark.filterwarnings("ignore")
@pytest.mark.skipif(not find_spec("en_core_web_trf"), reason="no en_core_web_trf to test with")
def test_the_transformer(spacy):
    nlp = spacy.load("en_core_web_trf")
    nlp.add_pipe("ptb_args")
    assert labels(nlp(TEXT)) == EXPECTED


def test_a_pipeline_without_a_parser_or_for_another_language_is_refused(spacy):
    with pytest.raises(ValueError, match="is for English"):
        spacy.blank("de").add_pipe("ptb_args")
    nlp = spacy.blank("en")
    nlp.add_pipe("ptb_args")
    with pytest.raises(ValueError, match="needs a parse"):
        nlp(TEXT)
