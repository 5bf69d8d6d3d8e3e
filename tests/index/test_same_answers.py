"""An index answers as its corpus does."""

import pytest
from helpers import SAMPLE, output, run
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from ptb_args import alternation, build_index, build_lexicon, read_index, read_trees, search
from ptb_args.occurrences.variants import NAMED


def options(*alternatives):
    """Of each line of alternatives, one or none."""
    choices = [st.sampled_from([(), (), *(each.split("|") for each in line)]) for line in alternatives]
    return st.tuples(*choices).map(lambda chosen: [word for each in chosen for word in each])


SHARED = [
    ["--verb|give", "--verb|give up,say,row", "--verb|it's,%,speak", "--verb|call,be"],
    ["--voice|active", "--voice|passive"],
    ["--phrasal"],
    ["--no-displaced"],
    ["--where|genre=it's", "--where|genre=50%|--where|genre=news", "--where|the age's=7|--where|doc=part0"],
    ["-n|60", "-n|3"],
]
OF_FRAMES = [
    ["--detail|coarse", "--detail|class"],
    ["--frame|NP*", "--frame|*PP*|--frame|none", "--frame|%"],
    ["--pos|noun", "--pos|verb,noun"],
]
BY = ["--by|genre", "--by|the age's", "--by|doc", "--by|file"]
META = ["--meta|genre,doc", "--meta|the age's,folder"]
FORMATS = ["-f|tsv", "-f|jsonl", "-f|csv", "--tablefmt|latex"]
QUESTIONS = {
    "lexicon": options(
        *SHARED,
        *OF_FRAMES,
        BY,
        ["--stats"],
        ["--wide", "--fillers"],
        ["--min-count|2", "--min-share|0.3"],
        ["-f|json", "-f|tsv"],
    ),
    "search": options(
        *SHARED,
        *OF_FRAMES,
        META,
        FORMATS,
        ["--arguments"],
        ["--filler|hope", "--filler|O'Neil"],
        ["--random|3", "--random|9|--seed|4"],
    ),
    "alternation": st.tuples(
        st.sampled_from([*NAMED, "NP// vs PP(*)//*", "none vs *"]),
        options(*SHARED, BY, META, FORMATS, ["--tokens"], ["--min-count|2"]),
    ).map(lambda pair: [pair[0], *pair[1]]),
}


@pytest.mark.parametrize("command", QUESTIONS)
@settings(max_examples=60, phases=[Phase.generate])
@given(data=st.data())
def test_any_question_gets_the_same_answer(corpus, index, command, data):
    question = data.draw(QUESTIONS[command])
    assert output(command, *question, index) == output(command, *question, corpus)


@pytest.mark.parametrize(
    "question",
    [
        "lexicon --verb gave",
        "lexicon --verb givv --stats",
        "search --verb sayy",
        "search --verb give --voice passive --filler owl",
        "alternation dative --verb gave",
        "lexicon --by speaker",
        "search --meta speaker",
    ],
)
def test_a_mistake_gets_the_same_hint(corpus, index, question):
    ours, theirs = (run(*question.split(), each) for each in (index, corpus))
    assert ours.stderr
    assert (ours.exit_code, ours.stderr) == (theirs.exit_code, theirs.stderr)


def test_a_folder_of_indexes_is_the_corpus_of_their_files(tmp_path, corpus):
    for name, part in (("1", corpus), ("2", SAMPLE)):
        output("index", part, "-o", tmp_path / f"{name}.parquet")
    for question in ("lexicon -f json -n 150", "search --random 5", "alternation that --tokens --verb say --by file"):
        assert output(*question.split(), tmp_path) == output(*question.split(), corpus, SAMPLE)


def test_the_library_takes_an_index_in_the_place_of_trees(corpus, tmp_path):
    index, trees = build_index(read_trees(corpus), tmp_path / "a.parquet"), read_trees(corpus)
    assert build_lexicon(index, by="genre").to_json() == build_lexicon(trees, by="genre").to_json()
    assert search(index, "give", arguments=True, meta="genre") == search(trees, "give", arguments=True, meta="genre")
    assert alternation("passive", read_index(tmp_path), tokens=True) == alternation("passive", trees, tokens=True)
    assert f"{len(search(trees))} occurrences" in repr(index)


def test_contrast_takes_an_index_trees_or_a_saved_lexicon(corpus, index, tmp_path):
    output("lexicon", corpus, "-o", saved := tmp_path / "saved.json")
    answers = {output("contrast", first, SAMPLE, "-f", "tsv") for first in (corpus, index, saved)}
    assert len(answers) == 1
    assert "\ngive\t" in answers.pop()
