"""Drawings and tables keep words as text."""

from xml.etree import ElementTree

import pytest

from ptb_args import parse_tree
from ptb_args.core.drawing import draw_arcs, draw_tree
from ptb_args.core.tables import html_table, text_table


@pytest.mark.parametrize(("word", "shown"), [("<b>&", "<b>&"), ("be\x07ll", "be\ufffdll"), ("a\uffff", "a\ufffd")])
def test_a_drawing_is_valid_xml(word, shown):
    tree = parse_tree("(NP (NN owl))")
    tree.children[0].word = word
    for drawing in (draw_tree(tree), draw_arcs([(word, "NN")], [("root", 0, 1)])):
        assert shown in ElementTree.fromstring(drawing).itertext()


def test_tables_keep_words_that_look_like_numbers_or_markup():
    rows = [{"word": "007"}, {"word": "<i>"}]
    assert text_table(rows).split()[2:] == ["007", "<i>"]
    assert list(ElementTree.fromstring(html_table(rows)).itertext()) == ["word", "007", "<i>"]
