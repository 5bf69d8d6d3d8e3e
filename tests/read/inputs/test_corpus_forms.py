"""What corpora come in, and what must not pass for prose."""

import bz2
import lzma
import multiprocessing
import sys
import zipfile

import pandas
import pytest
from helpers import clause, output, run

from ptb_args import InputError, parse_text
from ptb_args.core import workers
from ptb_args.read.inputs.files import find_sources
from ptb_args.read.inputs.texts import TextReader

TREE = clause("took/VBD (NP it/PRP)") + "\n"


@pytest.fixture
def read(write):
    def read(content, name="a", **options):
        reader = TextReader(read.warnings.append, read.notes.append, **options)
        path = write(content, name) if isinstance(content, str | bytes) else content
        found = reader.stretches(find_sources([path]))
        return [(each.text.strip(), without_place({**each.document.meta, **each.meta})) for each in found]

    read.warnings, read.notes = [], []
    return read


def without_place(meta):
    return {key: value for key, value in meta.items() if key not in ("file", "folder")}


def zipped(path, members):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return path


def test_a_zip_file_is_read_as_a_folder(write, tmp_path):
    members = {
        "00/a.mrg": TREE,
        "01/b.mrg.xz": lzma.compress(TREE.encode()),
        "01/c.mrg.bz2": bz2.compress(TREE.encode()),
    }
    for name, content in members.items():
        write(content, f"bank/{name}")
    archive = zipped(tmp_path / "bank.zip", members | {"README": "Trees.", "__MACOSX/00/._a.mrg": "\0\0\0"})
    question = ("count", "--by", "folder,file", "-f", "csv")
    assert output(*question, archive) == output(*question, tmp_path / "bank")
    assert [line.split(",")[1] for line in output(*question, archive).splitlines()[1:]] == ["a", "b", "c"]
    before = archive.read_bytes()
    assert (run("frames", archive, "-o", archive).exit_code, archive.read_bytes()) == (1, before)


def test_a_member_is_not_written_outside_the_folder_of_results(tmp_path):
    output("heads", zipped(tmp_path / "a.zip", {"../../b.mrg": TREE}), "-o", f"{tmp_path}/out/")
    assert (tmp_path / "out/b.mrg").exists()


def test_a_faulty_archive_gets_a_clear_error(write, tmp_path):
    whole = zipped(tmp_path / "whole.zip", {"a.mrg": TREE * 50}).read_bytes()
    directory = whole.rindex(b"PK\1\2")
    faults = {
        write(whole[:-30], "cut.zip"): "truncated zip",
        write(whole[: directory + 16] + b"\0\0\0\0" + whole[directory + 20 :], "changed.zip"): "damaged",
        write(whole[: directory + 8] + b"\1" + whole[directory + 9 :], "locked.zip"): "encrypted",
        zipped(tmp_path / "nested.zip", {"inner.zip": whole}): "inside an archive",
        write(lzma.compress(TREE.encode() * 50)[:-20], "cut.mrg.xz"): "truncated xz",
        write(bz2.compress(TREE.encode() * 50)[:-20], "cut.mrg.bz2"): "truncated bz2",
    }
    for path, message in faults.items():
        result = run("frames", path)
        assert (result.exit_code, message in result.stderr) == (1, True), result.stderr


def test_a_table_beside_the_files_gives_their_metadata(read, write):
    for name in ("a.txt", "b.txt", "c.txt"):
        write("We row.", f"texts/{name}")
    table = write("file;level\na;B1\nb.txt;C2\nz;A1\n", "texts/about.csv")
    assert [meta for _, meta in read(table.parent, metadata=str(table))] == [{"level": "B1"}, {"level": "C2"}, {}]
    assert [each.partition(": ")[2] for each in read.warnings] == [
        "1 row(s) name no file or document: z",
        "1 text(s) have no row: c",
    ]
    assert read("@@7 We row .", metadata=str(write("id,year\n7,1999\n", "b.csv")))[0][1]["year"] == "1999"


@pytest.mark.parametrize("above", ["file;level\n", "sep=;\nfile;level\n", "Our essays;\n\nfile;level\n", '"";level\n'])
def test_a_table_of_metadata_may_have_a_title_and_its_first_column_no_name(read, write, above):
    table = write(f"{above}a;B1\n", "about.csv")
    assert read(write("We row.", "texts/a.txt").parent, metadata=str(table)) == [("We row.", {"level": "B1"})]


def test_parquet_is_a_table_of_texts(read, tmp_path):
    pandas.DataFrame({"text": ["We row.", None], "year": [1999, 2000]}).to_parquet(tmp_path / "a.parquet")
    assert read(tmp_path / "a.parquet") == [("We row.", {"year": "1999"})]
    output("index", "--sample", "-o", tmp_path / "index.parquet")
    with pytest.raises(InputError, match="this is an index"):
        read(tmp_path / "index.parquet")


@pytest.mark.parametrize(
    "table",
    [
        pandas.DataFrame({"text": ["We row.", None], "level": ["B1", "C2"]}),
        {"text": ["We row.", None], "level": ["B1", "C2"]},
        {"text": "We row.", "level": "B1"},
        [{"text": "We row.", "level": "B1"}, {"text": float("nan")}],
    ],
)
def test_a_program_may_give_a_table(table, nlp):
    assert [(each.tokens(), each.metadata["level"]) for each in parse_text(table, spacy=nlp)] == [
        (["We", "row", "."], "B1")
    ]
    assert len(list(parse_text(pandas.Series(["We row.", None]), spacy=nlp))) == 1


VTT = "WEBVTT\n\n00:01.000 --> 00:02.000\n{}\n\n00:02.000 --> 00:03.000\n{}\n"
CHAT = "@UTF8\n@Begin\n@Options:\tCA\n*ANN:\t{}\n@End\n"
ANN, BO = {"speaker": "Ann"}, {"speaker": "Bo"}
CASES = {
    "coca": (
        "@@1 <p> We @ @ @ @ it . @!ANN : We row . @(END OF CLIP)\n@@2 <h> News <p> It sank .",
        [("We row .", {"doc": "1", "speaker": "ANN"}), ("News", {"doc": "2"}), ("It sank .", {"doc": "2"})],
    ),
    "coca in columns": (
        "1\t1\t@@1\t\t\n1\t2\tWe\twe\tppis2\n1\t3\trow\trow\tvv0\n1\t4\t.\t.\ty\n",
        [("We row .", {"doc": "1"})],
    ),
    "numbered words": ("1\tShe\tPRP\n2\tleft\tVBD\n3\t.\t.\n", [("She left .", {})]),
    "a header": ("word\tpos\tlemma\nShe\tPRP\tshe\nleft\tVBD\tleave\n.\t.\t.\n", [("She left .", {})]),
    "a name among words": (
        "<p>\n<name n='1'>\nBo\tNNP\n</name>\nread\tVBD\n<title>\nEmma\tNNP\n</title>\n</p>",
        [("Bo read Emma", {})],
    ),
    "gutenberg": (
        "Copy it.\n*** START OF THIS PROJECT GUTENBERG EBOOK A ***\nWe row.\n***END OF THE PROJECT GUTENBERG EBOOK A***\nPay.",
        [("We row.", {})],
    ),
    "tagged turns": ("Ann.1: We/PRP row/VBP\nBo.2: I/PRP sail/VBP\n", [("We row", ANN), ("I sail", BO)]),
    "posts": (
        '{"text": "[deleted]"}\n{"text": "Bo **loves** [it](https://example.org) &amp; 2*3*4"}',
        [("Bo loves it & 2*3*4", {})],
    ),
    "voices": (VTT.format("<v Ann>we gave", "<v Ann>it up</v> <v.loud Bo>no"), [("we gave it up", ANN), ("no", BO)]),
    "names in cues": (VTT.format("Ann: we gave", "Bo: no"), [("we gave", ANN), ("no", BO)]),
    "spaces in a cue": (VTT.format("We gave\n \nit up.", "No."), [("We gave it up.", {}), ("No.", {})]),
    "chat's marks": (
        CHAT.format("I ((coughs)) >want \2\1the\2\2< ⌈2 two ⌉2 ."),
        [("I want the two.", {"speaker": "ANN"})],
    ),
    "unheard": (CHAT.format("I want xxx ."), [("I want.", {"speaker": "ANN", "incomplete": "true"})]),
    "broken off": (
        CHAT.format("[- spa] yo +..."),
        [("yo.", {"speaker": "ANN", "incomplete": "true", "language": "spa"})],
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_each_form_gives_its_words_and_metadata(read, name):
    assert read(CASES[name][0]) == CASES[name][1]
    assert read.warnings == []


@pytest.mark.parametrize(
    ("content", "remedy"),
    [
        ("S He go .\nA 1 2|||SVA|||goes|||REQUIRED|||-NONE-|||0\n", "this is M2"),
        ('File type = "ooTextFile"\nObject class = "TextGrid"\n', "TextGrid of Praat"),
        ('<?xml version="1.0"?>\n<ANNOTATION_DOCUMENT></ANNOTATION_DOCUMENT>', "ELAN"),
        ('<?xml version="1.0"?>\n<CHAT xmlns="http://www.talkbank.org/ns/talkbank"></CHAT>', "the .cha files"),
        ("id,type,message\n1,text,She left.\n", "--text-column: id, type, message"),
    ],
)
def test_what_we_do_not_read_is_named(read, content, remedy):
    with pytest.raises(InputError, match=remedy):
        read(content)


@pytest.mark.parametrize(
    "content",
    [
        "7|ann|We row.\n8|bo|They sail all day.\n9|ida|No.\n",
        "2024-01-05 10:01:02 INFO worker=3 started job_17\n2024-01-05 10:01:09 WARN worker=3 retry after 0x1f\n",
        "def total(rows):\n    found = [row.size for row in rows]\n    return sum(found) + 1\n",
        '```json\n{\n  "name": "We row all day",\n  "size": 3\n}\n```\n',
    ],
)
def test_what_is_mostly_no_sentences_gets_a_warning(read, content):
    read(content, form="text")
    assert read.warnings == []
    read(content)
    assert ["no sentences" in each and "--from" in each for each in read.warnings] == [True]


@pytest.mark.parametrize(
    "content",
    [
        "ANN. [Aside.] 'Tis cold--bitter cold!\nBO. Ay; o'er the bay—and back.\n",
        "1. Buy 2 nets.\n2. Mend the 3rd one.\n3) Sell it for $4.50, i.e. cheap.\n",
        "so um we we rowed\nyeah\nmm-hmm\n",
        "The sea,\n  the _grey_ sea;\n\n* * *\n\nand no sail.\n",
    ],
)
def test_plays_lists_speech_and_poems_get_none(read, content):
    assert read(content)
    assert read.warnings == []


def test_a_file_of_a_folder_that_yields_no_text_is_named(read, write):
    write("We row.", "texts/a.txt")
    read(write("<TEI><teiHeader>A title</teiHeader></TEI>", "texts/b.xml").parent)
    assert [each.endswith("b.xml holds no text") for each in read.warnings] == [True]


def test_rs_own_table_is_read_with_its_quotation_marks():
    header = '"doc_id" "sentence_id" "token_id" "token" "pos" "head_token_id" "dep_rel" "entity"\n'
    rows = '"1" "t" 1 1 "Row" "VERB" 1 "ROOT" ""\n"2" "t" 1 2 "\\"" "PUNCT" 1 "punct" ""\n'
    assert '"tokens": ["Row", "\\""]' in output("frames", "-", "-f", "jsonl", input=header + rows)


def test_a_second_line_of_columns_counts_from_there_on():
    first = "# global.columns = ID FORM XPOS HEAD DEPREL\n1\tRow\tVB\t0\troot\n\n"
    second = "# global.columns = ID XPOS FORM HEAD DEPREL\n1\tVB\tSail\t0\troot\n\n"
    printed = output("trees", "-", "-f", "line", input=first + second)
    assert printed.splitlines()[1] == printed.splitlines()[0].replace("Row", "Sail")


def test_a_script_without_a_guard_is_told_so(write, monkeypatch):
    monkeypatch.setattr(multiprocessing, "get_start_method", lambda: "forkserver")
    monkeypatch.setattr(
        sys.modules["__main__"], "__file__", str(write("parse_text('a', jobs=2)", "mine.py")), raising=False
    )
    assert "each worker runs mine.py again" in workers._why_a_worker_died()
