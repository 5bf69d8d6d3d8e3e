"""`parse --spacy`, on spaCy's published small model."""

import json
import subprocess
import sys
from pathlib import Path

import pytest
from helpers import output, process, run

from ptb_args import alternation, extract_frames, parse_text
from ptb_args.read.parsers import batching
from ptb_args.read.parsers.spacy_models import Model, loaded

pytestmark = pytest.mark.usefixtures("nlp")
STORY = 'The keeper gave the owl a mouse. She said that it was hungry.\n\n"We don\'t feed seals," Bo told us. He has given the key to Marta.\n'


def parsed(text, *flags):
    return output("parse", "-", "--spacy", "sm", *flags, input=text)


def frames(rows):
    records = map(json.loads, output("frames", "-", "-f", "jsonl", input=rows).splitlines())
    return [f"{verb['lemma']} {verb['coarse']}" for record in records for verb in record["verbs"]]


def test_from_text_to_frames():
    rows = parsed(STORY)
    assert rows.startswith(
        "# newdoc id = stdin\n# meta::parser = en_core_web_sm 3.8.0 float32\n"
        "# sent_id = stdin-1\n# text = The keeper gave the owl a mouse.\n"
    )
    assert frames(rows) == [
        "give NP//NP//",
        "say SBAR(that)//",
        "be ADJP-PRD//",
        "feed NP//",
        "tell NP//S(quote)//",
        "give NP//PP(to)//",
    ]


def test_untidy_text_gives_the_same_frames():
    untidy = (
        STORY.replace(" the ", "\r\nthe \t ")
        .replace('"W', "\u201cW")
        .replace(',"', ",\u201d")
        .replace("'", "\u2019")
        .replace("She ", "She\x1b \x1a\u00a0")
    )
    assert frames(parsed(untidy)) == frames(parsed(STORY))


def test_deps_gives_valid_ud(write):
    path = write(output("deps", "-", input=parsed(STORY)), "a.conllu")
    done = subprocess.run(
        [Path(sys.executable).with_name("udvalidate"), "--lang", "en", "--level", "5", path], capture_output=True
    )
    assert done.returncode == 0, done.stderr


def test_only_some_verbs():
    rows = parsed(STORY, "--verb", "give")
    assert frames(rows) == ["give NP//NP//", "give NP//PP(to)//"]
    assert json.loads(output("lexicon", "-", "-f", "json", input=rows))["whole"] is False


@pytest.mark.parametrize("flag", ["--lines", "--tokenized"])
def test_a_long_sentence_keeps_its_place(flag):
    result = run(
        "parse",
        "-",
        "--spacy",
        "sm",
        flag,
        "--max-words",
        5,
        input="Ann rows . Bo sings\none two three four five six\n\\) sank\n",
    )
    assert "sentence 2 keeps its words" in result.stderr
    assert [
        json.loads(line)["id"] for line in output("frames", "-", "-f", "jsonl", input=result.stdout).splitlines()
    ] == ["stdin-1", "stdin-2", "stdin-3"]


def test_a_sentence_that_spacy_fails_on_keeps_its_place(monkeypatch):
    nlp = loaded(Model("en_core_web_sm")).nlp
    pipe = nlp.pipe
    monkeypatch.setattr(
        nlp, "pipe", lambda docs, **options: 1 / 0 if any("Bo" in doc.text for doc in docs) else pipe(docs, **options)
    )
    result = run("parse", "-", "--spacy", "sm", "--lines", input="She fed the owl.\nBo fed it.\nWe sold the boat.\n")
    assert (frames(result.stdout), "sentence 2" in result.stderr) == (["feed NP//", "sell NP//"], True)


def test_a_table_of_texts(write):
    path = write('\ufefflevel;essay\r\nA1;"She fed\r\nthe owl."\r\n;\r\nB2;We sold the boat.\r\n', "essays.csv")
    rows = output("parse", path, "--spacy", "sm", "--text-column", "essay")
    assert [
        line.split("\t")[:2]
        for line in output("lexicon", "-", "--by", "level", "-f", "tsv", input=rows).splitlines()[1:]
    ] == [["A1", "feed"], ["B2", "sell"]]
    assert "has no column 'text'" in run("parse", path, "--spacy", "sm", "--text-column", "text").stderr


def test_a_folder_is_read_whole_but_for_the_runs_own_output(write):
    folder = write("She fed the owl.", "d/License to Kill.txt").parent
    for _ in range(2):
        output("parse", folder, "--spacy", "sm", "-o", folder / "out.conllu")
        assert frames((folder / "out.conllu").read_text()) == ["feed NP//"]


def test_workers_give_the_same_output(write):
    path = write("".join(f"Boat {n} gave the crew {n % 7} nets. " for n in range(batching._WINDOW // 14)), "novel.txt")
    assert process("parse", path, "--spacy", "sm", "--jobs", 2).stdout.decode() == output(
        "parse", path, "--spacy", "sm", "--jobs", 1
    )


def test_documents_and_spans():
    import spacy

    document = spacy.load("en_core_web_sm")(STORY)
    assert extract_frames(next(document.sents))[0].coarse == "NP//NP//"
    assert [row["variant"] for row in alternation("dative", [document], tokens=True)] == ["double", "prepositional"]


@pytest.mark.parametrize(
    ("written", "plain"),
    [
        ("She _gave_ him _the key_.", "She gave him the key."),
        ("He \ufb01nished the cafe\u0301.", "He finished the caf\u00e9."),
        ("We wanna go, but I dunno what he said.", "We want to go, but I don't know what he said."),
        ("I leave to-morrow, and To-night we dine.", "I leave tomorrow, and Tonight we dine."),
        ("I 'm sure they 've left , and we ca n't stay .", "I'm sure they've left , and we can't stay ."),
        ("I don\u00b4t know why he didn`t say it\u02bcs late.", "I don't know why he didn't say it's late."),
        ("He gave -LRB- reluctantly -RRB- the book to her.", "He gave ( reluctantly ) the book to her."),
        ("They were givin' them money to-day.", "They were giving them money today."),
        ('He said--"No", and left\u2014she stayed.', 'He said -- "No", and left -- she stayed.'),
    ],
)
def test_spelling_changes_no_frame(written, plain):
    rows = parsed(written, "--lines")
    words = [line.split("\t") for line in rows.splitlines() if line[:1].isdigit()]
    assert f"# text = {written}\n" in rows
    assert "".join(word[1] + " " * (word[9] == "_") for word in words).strip() == written
    assert frames(rows) == frames(parsed(plain, "--lines"))


def test_a_hyphenated_verb_is_one_verb():
    text = "She co-wrote the paper. They were re-elected. He double-checked the figures."
    assert frames(parsed(text)) == ["co-write NP//", "re-elect NP//", "double-check NP//"]
    assert frames(parsed(text, "--verb", "double-check,co-write")) == ["co-write NP//", "double-check NP//"]


def test_a_speaker_stays_with_the_quotation():
    assert frames(parsed('"Go away!" she cried.'))[-1] == "cry S(quote)//"


def forms(rows):
    return [line.split("\t")[1] for line in rows.splitlines() if line[:1].isdigit()]


@pytest.mark.parametrize("tagged", [False, True])
def test_the_treebanks_brackets_are_brackets(tagged):
    text = "He/PRP gave/VBD -LRB-/-LRB- reluctantly/RB -RRB-/-RRB- the/DT book/NN to/TO her/PRP ./."
    rows = parsed(text) if tagged else parsed(" ".join(each.split("/")[0] for each in text.split()), "--tokenized")
    assert frames(rows) == ["give NP//PP(to)//"]


def test_a_clitic_that_stands_apart_stays_a_word():
    assert forms(parsed("The people 've left.")) == ["The", "people", "'ve", "left", "."]


def test_an_accent_for_an_apostrophe_leaves_the_lemmas_whole():
    rows = parsed("I don\u00b4t row. It`s late.")
    lemmas = [line.split("\t")[2] for line in rows.splitlines() if line[:1].isdigit()]
    assert lemmas == ["I", "do", "not", "row", ".", "it", "be", "late", "."]


@pytest.mark.parametrize("word", ["g\u0131mme", "G\u0130MME", "\u017f"])
def test_letters_that_only_resemble_ours(word):
    assert forms(parsed(f"Then {word} it")) == ["Then", word, "it"]


def test_half_a_character_is_left_out_with_a_warning():
    done = run("parse", "-", "--spacy", "sm", input='{"text": "He lost it \\ud83d", "by": "Bo\\udc00"}\n')
    assert (forms(done.stdout), "half of a character" in done.stderr) == (["He", "lost", "it"], True)
    assert "# meta::by = Bo\n" in done.stdout
    with pytest.warns(UserWarning, match="half of a character"):
        assert parse_text("He lost it \ud83d")[0].tokens() == ["He", "lost", "it"]


@pytest.mark.parametrize(("size", "sentences"), [(7000, 1), (12_000, 2)])
@pytest.mark.parametrize(("tag", "flags"), [("", ["--lines"]), ("", ["--tokenized"]), ("/NN", [])])
def test_no_word_of_a_long_line_is_lost(size, sentences, tag, flags):
    words = [f"{'abcdefg'[n % 7]}ing" for n in range(size)]
    rows = parsed(" ".join(word + tag for word in words), *flags)
    assert forms(rows) == words
    assert len(output("frames", "-", "-f", "jsonl", input=rows).splitlines()) == sentences


def test_the_inputs_own_key_parser_is_kept_under_another_name():
    done = run("parse", "-", "--spacy", "sm", input='{"text": "He left.", "parser": "Bo"}\n')
    assert ("# meta::meta_parser = Bo\n" in done.stdout, "meta_parser" in done.stderr) == (True, True)
