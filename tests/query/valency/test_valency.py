"""The dictionary of senses, and the laws of its patterns."""

import json
import re
from collections import Counter

import pytest
from helpers import ROOT, SAMPLE, clause, output, run
from hypothesis import given
from hypothesis import strategies as st

from ptb_args import InputError, Valency, read_trees, reference, valency
from ptb_args.query.valency.patterns import forms_in, patterns_of

BY, TO = "(NP-EXT 4/CD %/NN)", "(PP-DIR to/TO (NP $/$ 9/CD))"
RISES = [clause(f"rose/VBD {after}", "Fares/NNS") for after in [f"{BY} {TO}"] * 4 + [BY] * 3 + [TO] * 2 + [""] * 3]


def test_frames_that_differ_in_what_is_optional_make_one_pattern():
    (row,) = valency(RISES).rows(patterns=True)
    assert (row["sense"], row["pattern"], row["count"]) == ("rise.01", "SBJ:ARG1//[NP-EXT:ARG2]//[PP(to):ARG4]//", 12)
    assert row["example"] == "Fares *rose* 4 % to $ 9"


def test_a_role_has_its_share_and_from_ten_active_occurrences_a_status():
    found = [(row["role"], row["status"], round(row["share"], 2), row["forms"]) for row in valency(RISES).rows()]
    assert found == [
        ("ARG1", "compulsory", 1, "SBJ"),
        ("ARG2", "optional", 0.58, "NP-EXT"),
        ("ARG4", "optional", 0.5, "PP(to)"),
    ]
    assert not any(row["status"] for row in valency(RISES[:9]).rows())


def test_an_understood_subject_and_a_gap_count_as_there():
    trees = ["(S (VP (VB Mend) (NP (PRP it))))", "(NP (NP (NNS nets)) (SBAR (S (NP (PRP we)) (VP (VBD mended)))))"]
    assert [(row["role"], row["share"]) for row in valency(trees).rows()] == [("ARG0", 1), ("ARG1", 1)]


def _frames(parts):
    return ("SBJ:ARG0", *filter(None, parts))


FORMS = [("NP:ARG1", "SBAR(that):ARG1"), ("NP:ARG2", "PP(to):ARG2"), ("PP(for):ARG3",), ("PRT(up)",)]
FRAMES = st.tuples(*(st.sampled_from(["", *forms]) for forms in FORMS)).map(_frames)


@given(st.dictionaries(FRAMES, st.integers(1, 200), min_size=1), st.sets(st.sampled_from(["ARG1", "ARG2"])))
def test_the_laws_of_patterns(counts, compulsory):
    patterns = patterns_of(counts, compulsory)
    assert Counter(frame for pattern in patterns for frame in pattern.frames) == dict.fromkeys(counts, 1)
    for pattern in patterns:
        roles = re.findall(r"ARG\d", pattern.text())
        assert len(roles) == len(set(roles))
        optional = {pattern.parts[n] for n in pattern.optional}
        assert all(set(pattern.parts) - optional <= set(frame) <= set(pattern.parts) for frame in pattern.frames)
        for part in optional:
            assert compulsory.isdisjoint(forms_in(part))
            without = [tuple(each for each in frame if each != part) for frame in counts if part in frame]
            assert any(frame in counts for frame in without)
    assert patterns_of(dict(reversed(counts.items())), compulsory) == patterns


def test_the_text_says_how_much_it_hides(write):
    path = write("\n".join([*RISES * 9, clause("rose/VBD (PP-DIR from/IN (NP $/$ 2/CD))", "Fares/NNS")]))
    assert "(1 rare pattern hidden, with 1 of 109 occurrences)" in output("valency", path)
    assert "PP(from)" not in output("valency", path)
    assert "PP(from)" in output("valency", path, "--min-count", 1)


@pytest.mark.parametrize(
    "flags", ["", "-f tsv", "-f csv --patterns", "-f json --by voice", "--verb give --where tense=past"]
)
def test_an_index_gives_what_its_corpus_gives(flags, tmp_path):
    output("index", "--sample", "--rules", "refined", "-o", tmp_path / "a.parquet")
    assert output("valency", tmp_path / "a.parquet", *flags.split()) == output("valency", "--sample", *flags.split())


@pytest.mark.parametrize("question", ["valency", "count --by gap", "search --where introducer=that"])
@pytest.mark.parametrize("release", ["0.4", "0.5"])
def test_an_older_index_has_to_be_made_again(release, question):
    result = run(*question.split(), ROOT / "tests/released" / release / "index.parquet")
    assert result.exit_code == 1
    assert "again" in result.stderr


def test_json_opens_again_unless_its_version_is_unknown():
    saved = valency(read_trees(SAMPLE)).to_json()
    assert str(Valency.from_json(saved)) == output("valency", "--sample")
    with pytest.raises(InputError, match="version 2"):
        Valency.from_json(json.dumps(json.loads(saved) | {"version": 2}))


def test_in_the_reference_give_never_gets_a_recipient_twice():
    found = valency(reference(), "give")
    patterns = [row for row in found.rows(patterns=True) if row["sense"] == "give.01"]
    assert max(row["pattern"].count("ARG2") for row in patterns) == 1
    roles = {row["role"]: row for row in found.rows() if row["sense"] == "give.01"}
    assert sum(row["count"] for row in patterns) == roles["ARG1"]["count"]
    assert (roles["ARG1"]["status"], roles["ARG2"]["thematic"]) == ("compulsory", "recipient")


def test_a_preposition_without_its_object_is_no_filler():
    trees = [clause(f"comes/VBZ (PP-DIR from/IN {rest})") for rest in ("(NP Oslo/NNP)", "")]
    assert [row["fillers"] for row in valency(trees).rows() if row["forms"] == "PP(from)"] == ["Oslo"]
