"""Figures 1 and 2 of Kinyon and Prolo, whose trees are licensed and so not in the repository."""

import pytest
from helpers import ROOT

from ptb_args import augment, extract_frames, read_trees


@pytest.fixture
def trees():
    path = ROOT.parent / "shared/corpora/wsj/trees/wsj_0003.mrg"
    if not path.exists():
        pytest.skip("the reference corpora are not there")
    return list(read_trees(path))


def test_the_entries_of_figure_1(trees):
    assert [(verb.lemma, *verb.frames) for verb in extract_frames(trees[0])] == [
        ("use", "NP#DirObj//VPinf(to)//"),
        ("make", "NP#DirObj//"),
        ("cause", "NP#DirObj//"),
        ("expose", "NP#DirObj//PP-CLR#IndirectObj(to)//"),
        ("report", "SBAR([that])//"),
    ]


def test_the_marks_of_figure_2(trees):
    marked = [node.label.text for node in augment(trees[2]).walk() if node.label.mark]
    assert marked == ["NP-SBJ#Subject", "NP-SBJ#Subject", "NP#DirObj", "VP#[ing]", "NP#DirObj", "PP-LOC-CLR##LocDirObj"]
