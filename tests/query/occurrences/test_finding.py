"""The record of an occurrence."""

from helpers import clause

from ptb_args.analyse.frames.analysis import analyse, analysis_options
from ptb_args.query.occurrences.finding import FILLERS, example_of, occurrences_in


def occurrences(predicate):
    return occurrences_in(analyse(clause(predicate), analysis_options("auto")))


def test_a_passives_agent_fills_the_subject():
    (found,) = occurrences("was/VBD (VP fed/VBN (NP *) (PP by/IN (NP-LGS Bo/NNP)))")
    assert ("Subject", "Bo") in found[FILLERS]


def test_an_example_marks_its_verb():
    assert [example_of(each) for each in occurrences("(VP rows/VBZ) and/CC (VP sings/VBZ)")] == [
        "Ann *rows* and sings",
        "Ann rows and *sings*",
    ]
