"""What each form of text gives to the parser."""

import gzip
import re

import pylangacq
import pytest
from writers import WRITERS

from ptb_args import InputError
from ptb_args.read.inputs.content import content_of
from ptb_args.read.inputs.files import find_sources
from ptb_args.read.inputs.forms import PROSE, markup
from ptb_args.read.inputs.forms.chat import spoken_words
from ptb_args.read.inputs.texts import TextReader

SENTENCES = [
    [("Zo\u00eb", "NNP"), ("gave", "VBD"), ("me", "PRP"), ("cod", "NN"), (".", ".")],
    [("We", "PRP"), ("ate", "VBD"), ("it", "PRP"), (".", ".")],
]
SAVINGS = {
    "plain": str.encode,
    "windows": lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    "cp1252": lambda text: text.encode("cp1252"),
    "utf-16": lambda text: text.encode("utf-16"),
    "gzip": lambda text: gzip.compress(text.encode()),
}


@pytest.fixture
def read(write):
    def read(content, name="a", **options):
        reader = TextReader(read.warnings.append, read.notes.append, **options)
        return list(reader.stretches(find_sources([write(content, name)])))

    read.warnings, read.notes = [], []
    return read


def texts(stretches):
    return [" ".join(each.text.split()) for each in stretches]


def metadata(stretch):
    return {
        key: value for key, value in {**stretch.document.meta, **stretch.meta}.items() if key not in ("file", "folder")
    }


@pytest.mark.parametrize("saving", SAVINGS)
@pytest.mark.parametrize("kind", WRITERS)
def test_each_form_is_recognized_however_it_was_saved(read, kind, saving):
    form, written = WRITERS[kind]
    found = read(SAVINGS[saving](written(SENTENCES)))
    assert [text.replace(" .", ".") for text in texts(found)] == ["Zo\u00eb gave me cod.", "We ate it."]
    assert f"is read as {form};" in read.notes[0]


PROSE_LIKE = [
    "Give him/her the form and/or the fee.",
    "If a < b and b > c, we stop. <sighs> He left.",
    "<sighs> He left.\n<laughs> She stayed.",
    "Write to ann_lee@example.org, or see file_name_in_use.",
    "ANN: Row on.\nBO: I will.\nANN: Good.",
    "ANN\tRow on\nBO\tNo\nANN\tYes",
    "Yes,sir\nNo,sir\nWell,then",
    "yes, sir\nno, sir\nwell, then",
    "((A door opens)) Come in.",
    "((laughs))\nSo we left.",
    "(A door opens)\nCome in.",
    "*Note: we left.\nThey stayed.",
    "@Ann thanks for the fish\n@Bo you too",
    "1 cup of sugar and 2 eggs\nStir them well.",
    "1\nThe start\n\nWe left at 10:30 --> late.",
    "[1] We left.\n[2] They stayed.",
    "{sighs} We left.",
    "cod\nling\nhake\nsole",
    "I/we agree.",
]


@pytest.mark.parametrize("text", PROSE_LIKE)
def test_prose_stays_prose(text):
    assert content_of(text, "a.txt") is PROSE


def test_from_overrules_what_is_recognized(read):
    assert texts(read("We/PRP row/VBP ./.", form="text")) == ["We/PRP row/VBP ./."]
    assert texts(read("We <i>row</i>.", form="html")) == ["We row."]


def test_prose_with_tags_gets_a_warning(read):
    read("We <i>row</i>.")
    assert "--from html" in read.warnings[0]


TIERS = {
    "I wan(t) dat [: that] . \x15100_200\x15": "I want that.",
    "<give it> [//] &-um give me (.) the &=laughs net ! [+ imp]": "give me the net!",
    "the [/] the <a <big [/] big> one> [///] boat 0is here .": "the boat here.",
    "xxx doggie@c &+fr goed [:: went] [* m:=ed] <all gone> [!] .": "doggie goed all gone.",
    "(be)cause gonna [: going to] row [x 3] ?": "because going to row?",
}


@pytest.mark.parametrize(("tier", "words"), TIERS.items())
def test_chat_gives_the_words_that_pylangacq_does(write, tier, words):
    header = (
        "@UTF8\n@Begin\n@Languages:\teng\n@Participants:\tCHI Target_Child\n@ID:\teng|Pier|CHI|||||Target_Child|||\n"
    )
    theirs = pylangacq.read_chat(str(write(f"{header}*CHI:\t{tier}\n@End\n", "a.cha")), strict=False).words()
    assert spoken_words(tier) == words
    assert re.findall(r"\w+|\S", words) == theirs


@pytest.mark.parametrize(
    ("tier", "words"),
    [
        ("+< ice+cream for Santa_Claus +...", "ice cream for Santa Claus."),
        ('+" \u2308 run:ning\u2191 \u2309 \u201e okay +/?', "running, okay?"),
        ("Zoe\u0308 rows .", "Zo\u00eb rows."),
        ("<we row [/] .", None),
        ("we row [: rowed .", None),
    ],
)
def test_chats_signs_of_prosody_go(tier, words):
    assert spoken_words(tier) == words


def test_chat_has_speakers_roles_and_the_childs_age(read):
    found = read(
        "@Begin\n@Participants:\tCHI Ida Target_Child,\n\tSIS Sister\n@ID:\teng|Pier|SIS|5;01.|||||||\n"
        "@ID:\teng|Pier|CHI|2;03.15|female|||Target_Child|||\n*SIS:\tgive me\n\tthe net .\n%mor:\tv|give\n\tpro|me\n"
        "*CHI:\t0 [=! cries] .\n*CHI:\tno .\n@End\n"
    )
    about = {"corpus": "Pier", "age_months": "27", "language": "eng"}
    assert [(each.text, metadata(each)) for each in found] == [
        ("give me the net.", about | {"speaker": "SIS", "role": "Sister", "age": "5;01."}),
        ("no.", about | {"speaker": "CHI", "role": "Target_Child", "age": "2;03.15", "sex": "female"}),
    ]


TEXTS = {
    "wrapped tags": (
        "We/PRP gave/VBD\nhim/PRP 1\\/2/CD ./. He/PRP\nleft/VBD ./.\n",
        ["We gave him 1/2 .", "He left ."],
    ),
    "chunks": ("======\n\n[ We/PRP ]\nrow/VBP ./. \n", ["We row ."]),
    "brown's clitics": ("\tI'm/ppss+bem sure/jj he/pps didn't/dod* ./.\n", ["I 'm sure he did n't ."]),
    "tags without marks": ("we_PPIS2 row_VV0\nthey_PPHS2 sing_VV0\n", ["we row", "they sing"]),
    "a quotation": ("``/`` Row/VB !/. ''/'' said/VBD Bo/NNP ./.\n", ["`` Row ! '' said Bo ."]),
    "one column": ("<s>\nWe\nrow\n<g/>\n.\n</s>\n<s>\nR&amp;D\n</s>\n", ["We row .", "R&D"]),
    "a sign as a token": ("a\tNN\ta\n<\tSYM\t<\nb\tNN\tb\n", ["a < b"]),
    "a name in a sentence": ("<s>\n<name>\nAnn\tNP\n</name>\nrows\tVVZ\n</s>\n", ["Ann rows"]),
    "an exam": (
        "<learner><text><p>He <NS type='TV'><i>go</i><c>went</c></NS> home.</p></text></learner>",
        ["He go home."],
    ),
    "a choice": (
        "<TEI><p>We <choice><sic>roe</sic><corr>row</corr></choice> <del>not</del>on.</p></TEI>",
        ["We roe on."],
    ),
    "a note": ("<TEI><p>We gave<note>So he says.</note> it up.</p></TEI>", ["So he says.", "We gave it up."]),
    "fields": ("<essay><name>Ann</name><body>We <x>row</x>ed on.</body></essay>", ["Ann", "We rowed on."]),
    "verse": ('<TEI><lg><l>We gave</l><l>it u<lb break="no"/>p.</l></lg></TEI>', ["We gave it up."]),
    "a pause": ("<TEI><u>we gave <pause/> <vocal><desc>laughs</desc></vocal>it up</u></TEI>", ["we gave it up"]),
    "sgml": (
        "<bncDoc><s n=1><w PNP>We <w VDD>did<w XX0>n't<c PUN>.<s n=2>&bquo;<w ITJ>No</bncDoc>",
        ["We didn't.", "\u201cNo"],
    ),
    "cdata": ("<texts><text><![CDATA[a < b & c]]></text></texts>", ["a < b & c"]),
    "hidden": (
        "<html><div hidden><div>No</div>no</div><p>We<br>row<!-- x --></p><ul><li>a<li>b</ul>",
        ["We row", "a", "b"],
    ),
    "dots": (
        "1\n0:0:1,0 --> 0:0:2,0\n[door]\nWe gave...\n\n2\n0:0:2,0 --> 0:0:3,0\n{\\an8}...him\n12\n",
        ["We gave him 12"],
    ),
    "turns": ("1\n0:0:1,0 --> 0:0:2,0\n- We gave\n- BO: Stop\n2\n0:0:2,0 --> 0:0:3,0\nit.\n", ["We gave", "Stop it."]),
    "unquoted tabs": ('n\ttext\n1\t"Row on\n2\tWe row\n3\tStop"\n', ['"Row on', "We row", 'Stop"']),
    "quoted tabs": ('n\ttext\n1\t"We ""row""\non"\n2\t"No," he said\n', ['We "row" on', '"No," he said']),
    "r's row names": ('"n"\t"text"\n"1"\t5\t"We row"\n"2"\t6\t"No"\n', ["We row", "No"]),
}


@pytest.mark.parametrize(("content", "wanted"), TEXTS.values(), ids=TEXTS)
def test_text(read, content, wanted):
    assert texts(read(content)) == wanted


def test_a_title_is_no_header(read):
    (found,) = read("Essay,,\nlevel,essay,age\nB1,We row.,12\n", column="essay")
    assert (found.text, metadata(found)) == ("We row.", {"level": "B1", "age": "12"})


@pytest.mark.parametrize(
    "content",
    [
        '<corpus>\n<doc id="a" L1="de">\n<u who="#Ann" id="1">\nWe\tPP\nrow\tVVP\n</u>\n</doc>\n<doc id="b">\nNo\tUH\n</doc>',
        '<corpus xmlns="x"><essay id="a" L1="de"><u who="#Ann" id="1">We row</u></essay><essay id=b>No</essay></corpus>',
    ],
)
def test_elements_give_documents_and_metadata(read, content):
    first, second = read(content)
    assert [metadata(first), metadata(second)] == [{"id": "a", "L1": "de", "speaker": "Ann", "u_id": "1"}, {"id": "b"}]
    assert first.document.id != second.document.id


def test_a_column_named_doc_names_the_documents(read):
    assert [each.document.id for each in read("doc,text\nx,We row.\n,No.\n")] == ["x", "a-row2"]


def test_plain_values_of_json_are_metadata(read):
    (found,) = read('{"essay": "We row.", "age": 12, "ok": true, "tags": [1], "l1": null}\n', column="essay")
    assert metadata(found) == {"age": "12", "ok": "true"}


def test_xml_resolves_no_entity(read, write):
    secret = write("They sing.", "secret.txt")
    found = read(
        f'<?xml version="1.0"?><!DOCTYPE a [<!ENTITY x SYSTEM "{secret.as_uri()}"><!ENTITY y "z">]><a>We &x;row&y;.</a>'
    )
    assert texts(found) == ["We row."]
    assert "&x; is not resolved" in read.warnings[0]


def test_a_stray_windows_byte_is_read_with_its_line(read):
    assert texts(read("Zo\u00eb rows.\n\n".encode() + b"He didn\x92t.")) == ["Zo\u00eb rows.", "He didn\u2019t."]
    assert "/a:3: " in read.warnings[0]


FAULTS = {
    "@Begin\n*CHI:\t<we row .\n*CHI:\tgood .\n": (2, "brackets"),
    "@Begin\nwe row .\n*CHI:\tgood .\n": (2, "a line of CHAT"),
    "We/PRP row/VBP on/RP ./.\nwe row\ngood/JJ ./.\n" + "good/JJ ./.\n" * 3: (2, "'we' has no tag"),
    '{"text": "good."}\n{"text": \n': (2, "no whole JSON object"),
    '// saved\n{"text": "good."}\n{"text": ""}\n': (1, "no whole JSON object"),
    '{"text": "good."}\n{"body": "a"}\n': (2, "--text-column: body"),
    '{"text": "good."}\n{"text": ["a"]}\n': (2, "is no text"),
    "n,text\n1,good.\n2,a,b\n": (3, "3 columns"),
    "1\n0:0:1,0 --> 0:0:2,0\ngood.\n\n2\n0:0:x --> 0:0:3,0\nWe row.\n": (5, "no times"),
    '<?xml version="1.0"?>\n<TEI><p>good.</p>\n<p>': (3, "ends before </tei>"),
    "<TEI><p>good.</p>\n<!-- we row": (2, "truncated"),
    "<TEI><p>good.</p>" + "<div>" * 600: (1, "500 levels"),
}


@pytest.mark.parametrize(
    ("content", "line", "cause"), [(key, *value) for key, value in FAULTS.items()], ids=lambda x: str(x)[:20]
)
def test_bad_input_has_its_line_and_can_be_skipped(read, content, line, cause):
    with pytest.raises(InputError, match=f"/a:{line}: .*{re.escape(cause)}"):
        read(content)
    assert texts(read(content, skip_bad=True))[-1].startswith("good")
    assert cause in read.warnings[-1]


def test_an_endless_tag_is_refused(read, monkeypatch):
    monkeypatch.setattr(markup, "MAX_TAG", 1000)
    with pytest.raises(InputError, match="past the limit of 1,000"):
        read("<TEI><p>We row.</p><!--" + "a " * 100_000)


def test_a_table_without_a_text_column_lists_its_columns(read):
    with pytest.raises(InputError, match="--text-column: level, essay"):
        read("level,essay\nB1,We row.\n")


@pytest.mark.parametrize(
    ("content", "name", "remedy"),
    [
        (b"%PDF-1.4\nWe row.", "a", "pdftotext"),
        (b"{\\rtf1 We row.}", "a.txt", "RTF file; save it"),
        (b"PK\3\4\0\0word/document.xml", "a", "Word file; save it"),
        (b"PK\3\4\0\0xl/workbook.xml", "a", "save it as CSV"),
        (b"\xd0\xcf\x11\xe0" + bytes(99), "a.doc", "Word file; save it"),
        (b'[{"text": "We row."},\n {"text": "No."}]', "a.json", "JSON Lines"),
        (b"(S (NP (PRP We)) (VP (VBP row)))", "a", "holds trees already"),
    ],
)
def test_what_is_not_read_is_named(read, content, name, remedy):
    with pytest.raises(InputError, match=remedy):
        read(content, name)
