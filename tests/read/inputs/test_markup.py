"""XML is read by its structure, and HTML as a browser reads it."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ptb_args import InputError
from ptb_args.read.inputs.files import find_sources, text_source
from ptb_args.read.inputs.forms import html, markup
from ptb_args.read.inputs.texts import TextReader

DECLARED = '<?xml version="1.0"?>\n'


def stretches(text):
    return list(TextReader(pytest.fail, lambda note: None).stretches([text_source(text, "a")]))


def texts(text):
    return [" ".join(each.text.split()) for each in stretches(text)]


WORDS = "She handed the boy a coin".split()
NAMES = st.sampled_from(
    "title stage align p s u div head item list text doc w seg hi l name q said x-1 tei:ref".split()
)


@settings(max_examples=300)
@given(
    NAMES,
    NAMES,
    st.integers(0, 5),
    st.integers(1, 6),
    st.integers(1, 5),
    st.sampled_from(["p", "s", "u", "note", "zz"]),
)
def test_an_element_of_any_name_among_the_words_changes_nothing(name, empty, start, size, gap, block):
    words = [f"<{empty} n='1'/>{word}" if place == gap else word for place, word in enumerate(WORDS)]
    wrapped = f"<{name} type='x'>{' '.join(words[start : start + size])}</{name}>"
    sentence = " ".join([*words[:start], wrapped, *words[start + size :]])
    assert texts(f"{DECLARED}<TEI><{block}>{sentence}</{block}><p>Bo left</p></TEI>") == [" ".join(WORDS), "Bo left"]


@pytest.mark.parametrize(
    ("inside", "expected"),
    [
        ("<u>gave him<vocal/>the book</u>", ["gave him the book"]),
        ("<u><seg>a pen</seg><seg>He left</seg></u>", ["a pen He left"]),
        ("<s><w>him</w><w>$</w><w>5</w><c>.</c></s>", ["him $ 5."]),
        ("<p>It is <hi>un</hi>done</p>", ["It is undone"]),
        ("<zz><yy>We row</yy><yy>They sail</yy></zz>", ["We row", "They sail"]),
        ("<u>I gave <anon type='name'/> the keys</u>", ["I gave Anon the keys"]),
        ("<p><![CDATA[We <change><selection>goed</selection><tag>went</tag></change> home]]></p>", ["We goed home"]),
        ("<p><![CDATA[1 < 2]]></p>", ["1 < 2"]),
    ],
)
def test_words_stay_apart_and_whole(inside, expected):
    assert texts(f"{DECLARED}<TEI>{inside}</TEI>") == expected


def metadata(text):
    return [(" ".join(each.text.split()), {**each.document.meta, **each.meta}) for each in stretches(text)]


def test_speakers_keep_their_own_words():
    nested = '<text><u who="A">we gave <u who="B">mhm</u> it up</u><p><said who="C">No.</said> <said who="D">Yes.</said></p></text>'
    assert [(text, meta["speaker"]) for text, meta in metadata(nested)] == [
        ("we gave it up", "A"),
        ("mhm", "B"),
        ("No.", "C"),
        ("Yes.", "D"),
    ]


def test_only_the_sentence_with_a_gap_is_incomplete():
    assert metadata("<text><u>I want <gap/> . We left.</u></text>") == [
        ("I want .", {"incomplete": "true"}),
        ("We left.", {}),
    ]


def test_the_fields_of_a_record_are_metadata():
    records = "<all><record><id>1</id><text>We row.</text><L1>German</L1></record></all>"
    assert metadata(records) == [("We row.", {"id": "1", "L1": "German"})]


def test_tagged_text_inside_markup_loses_its_tags():
    assert metadata('<text id="a">\nShe_PPHS1 gave_VVD it_PPH1 ._.\n</text>') == [("She gave it .", {"id": "a"})]


def test_a_long_file_is_read_before_its_end(monkeypatch):
    monkeypatch.setattr(markup, "_LOOKAHEAD", 1000)
    blocks = iter(["<all>", *["<zz>We row.</zz>" * 100] * 50, "</all>"])
    next(markup.Events("<all>").of(blocks))
    assert len(list(blocks)) > 45


def test_a_long_section_or_script_is_read():
    long = "We row. " * 650_000
    assert sum(len(each.split()) for each in texts(f"{DECLARED}<p><![CDATA[{long}]]></p>")) == 1_300_000
    assert texts(f"<html><script>{long}</script><p>We sail.</p>") == ["We sail."]


@pytest.mark.parametrize(
    "page",
    [
        "<ul><li hidden>x</ul><p>She left.</p>",
        "<div><p hidden>x</div><p>She left.",
        "<table><tr><td hidden>x<td>She left.</table>",
        "<select><option hidden>x</select><p>She <!-- y -->left.",
        "<video>No video.</video><dialog>Closed.</dialog><dialog open>She left.</dialog>",
    ],
)
def test_a_page_has_what_a_browser_shows(page):
    assert texts(f"<html><body>{page}") == ["She left."]


def test_a_page_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr(html, "MAX_PAGE", 100)
    with pytest.raises(InputError, match="past the limit of 100"):
        texts("<html><p>" + "We row. " * 20)


@pytest.mark.parametrize(
    ("opening", "name", "encoding"),
    [
        ('<?xml version="1.0" encoding="ISO-8859-2"?>', "Łukasz", "iso-8859-2"),
        ('<?xml version="1.0" encoding="ISO-8859-2"?>', "Łukasz", "utf-8"),
        ('<html><meta charset="windows-1251">', "Иван", "cp1251"),
    ],
)
def test_the_declared_encoding_counts(write, opening, name, encoding):
    path = write(f"{opening}<p>{name} left.</p>".encode(encoding), "a")
    (found,) = TextReader(pytest.fail, lambda note: None).stretches(find_sources([path]))
    assert found.text == f"{name} left."
