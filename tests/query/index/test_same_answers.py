"""An index answers as its corpus does."""

import pyarrow.parquet
import pytest
from helpers import SAMPLE, arcs, clause, output, run
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from ptb_args import alternation, build_index, build_lexicon, count, read_index, read_trees, search
from ptb_args.query.index import building, querying, statements
from ptb_args.query.index.statements import ROWS
from ptb_args.query.occurrences.variants import NAMED


def options(*alternatives):
    """Of each line of alternatives, one or none."""
    choices = [st.sampled_from([(), (), *(each.split("|") for each in line)]) for line in alternatives]
    return st.tuples(*choices).map(lambda chosen: [word for each in chosen for word in each])


CONDITIONS = [
    ["--where|tense=past|--where|tense=pres*", "--where|negated=false", "--where|modal=", "--where|surface!=*PP(*"],
    ["--where|arg1_length>1|--where|arg1_length<=3", "--where|arg1_words=it's", "--where|column:lemma!=be"],
    ["--where|the age's>=7", "--where|genre!=news|--where|genre!=", "--where|genre=", "--where|genre<60"],
]
SHARED = [
    ["--verb|give", "--verb|give up,say,row", "--verb|it's,%,speak", "--verb|call,be"],
    ["--voice|active", "--voice|passive"],
    ["--phrasal"],
    ["--no-displaced"],
    ["--where|genre=it's", "--where|genre=50%|--where|genre=news", "--where|the age's=7|--where|doc=part0"],
    ["-n|60", "-n|3"],
    *CONDITIONS,
]
OF_FRAMES = [
    ["--detail|coarse", "--detail|class"],
    ["--frame|NP*", "--frame|*PP*|--frame|none", "--frame|%"],
    ["--pos|noun", "--pos|verb,noun"],
]
BY = ["--by|genre", "--by|the age's", "--by|doc", "--by|file", "--by|tense", "--by|perfect", "--by|arg1_length"]
COLUMNS = ["--columns|all", "--columns|lemma,genre,negated,clause_subject_words", "--columns|column:doc,surface"]
META = ["--meta|genre,doc", "--meta|the age's,folder"]
FORMATS = ["-f|tsv", "-f|jsonl", "-f|csv", "--tablefmt|latex"]
PAIRS = [
    "tense=past vs tense=present & arg1_length>1",
    "genre=news | negated=true vs clause_type=main",
    "NP//* vs surface=*PP*",
]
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
        ["--arguments", *COLUMNS],
        ["--filler|hope", "--filler|O'Neil"],
        ["--random|3", "--random|9|--seed|4"],
    ),
    "alternation": st.tuples(
        st.sampled_from([*NAMED, "NP// vs PP(*)//*", "none vs *", *PAIRS]),
        options(*SHARED, BY, META, FORMATS, ["--tokens", *COLUMNS], ["--min-count|2"], ["--pool"]),
    ).map(lambda pair: [pair[0], *pair[1]]),
    "count": options(
        *CONDITIONS,
        ["--verb|give,row"],
        ["-n|60"],
        ["--pos|verb,noun"],
        ["--by|genre", "--by|the age's,doc", "--by|lemma", "--by|coarse"],
        ["--by|tense", "--by|class|--wide", "--by|negated,arg1_length", "--by|genre|--wide", "--by|file"],
        FORMATS,
    ),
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
        "count --by tens",
        "count --by lemma --where tense=pats",
        "count --by lemma --verb gave",
        "lexicon --where modal=must --where tense=past",
        "search --where genre>3",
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
    assert count(index, ["genre", "tense"], where={"negated": False}) == count(
        trees, "genre,tense", where="negated=false"
    )
    assert f"{len(search(trees))} occurrences" in repr(index)


def test_contrast_takes_an_index_trees_or_a_saved_lexicon(corpus, index, tmp_path):
    output("lexicon", corpus, "-o", saved := tmp_path / "saved.json")
    answers = {output("contrast", first, SAMPLE, "-f", "tsv") for first in (corpus, index, saved)}
    assert len(answers) == 1
    assert "\ngive\t" in answers.pop()


@pytest.fixture(scope="module")
def large(tmp_path_factory):
    """A corpus and its index, which has several row groups."""
    folder = tmp_path_factory.mktemp("large")
    (folder / "a.mrg").write_bytes(SAMPLE.read_bytes() * 64)
    with pytest.MonkeyPatch.context() as patched:
        patched.setattr(building, "_ROW_GROUP", 2048)
        output("index", folder / "a.mrg", "-o", folder / "a.parquet")
    assert pyarrow.parquet.read_metadata(folder / "a.parquet").num_row_groups > 2
    return folder / "a.mrg", folder / "a.parquet"


@pytest.mark.parametrize(
    "question",
    [
        "alternation passive --tokens",
        "alternation passive --tokens --verb give,sell,feed,mend,row,say",
        "search --verb give,say,be,have,take,want,think",
        "search --where negated=true --columns id,index",
    ],
)
def test_rows_keep_their_order_across_row_groups_and_pages(large, question, monkeypatch):
    expected = output(*question.split(), large[0], "-f", "tsv")
    assert output(*question.split(), large[1], "-f", "tsv") == expected
    for module in (statements, querying):
        monkeypatch.setattr(module, "PAGE", 170)
    assert output(*question.split(), large[1], "-f", "tsv") == expected


@given(st.lists(st.lists(st.booleans(), max_size=60), min_size=1, max_size=5))
def test_the_pager_gives_each_row_once_and_in_order(indexes):
    wanted = [n * ROWS + row for n, fits in enumerate(indexes) for row, is_wanted in enumerate(fits) if is_wanted]
    with pytest.MonkeyPatch.context() as patched:
        patched.setattr(statements, "PAGE", 3)
        pager, found = statements.Pager(list(map(len, indexes))), []
        while span := pager.span():
            page = [p for p in wanted if p // ROWS in span.indexes and span.start <= p % ROWS < (span.end or ROWS)][:3]
            pager.advance(span, len(page), page[-1] if page else 0)
            found += page
    assert found == wanted


def test_files_of_one_name_in_two_indexes_stay_apart(write, tmp_path):
    for genre in ("news", "talk"):
        write(clause("fed/VBD (NP owls/NNS)") + "(NP (NN End))", f"c/{genre}/train/a.mrg")
        (tmp_path / "indexes").mkdir(exist_ok=True)
        output("index", tmp_path / "c" / genre, "-o", tmp_path / f"indexes/{genre}.parquet")
    for question in (
        "count --by folder,file",
        "lexicon --where file=a~2 -f json",
        "lexicon --by folder",
        "alternation passive --tokens --meta file,folder -f tsv",
    ):
        assert output(*question.split(), tmp_path / "indexes") == output(*question.split(), tmp_path / "c")


def test_the_text_of_a_sentence_comes_back_as_it_was_written(write, tmp_path):
    texts = ["Ann rows.", "Ann  rows .", "Ann rows .", "Annrows.", "Other words", ""]
    rows = arcs("Ann/NNP/nsubj>2 rows/VBZ/ROOT>0 ././punct>2")
    path = write("".join(f"# text = {text}\n{rows}" for text in texts) + rows, "a.conllu")
    output("index", path, "-o", index := tmp_path / "a.parquet")
    for question in (
        ["search", "--columns", "text", "-f", "jsonl"],
        ["count", "--by", "text", "--where", "text=Ann rows."],
    ):
        assert output(*question, index) == output(*question, path)


def test_metadata_with_the_name_of_a_column_is_meant_wherever_it_first_stands(write, tmp_path):
    rows = arcs("Ann/NNP/nsubj>2 rows/VBZ/ROOT>0")
    path = write(f"{rows}# tense = lax\n{rows}", "a.conllu")
    output("index", path, "-o", index := tmp_path / "a.parquet")
    question = ["count", "--by", "tense,column:tense", "-f", "csv"]
    expected = "meta_tense,tense,count,share,per_million\n,present,1,1.0,500000.0\nlax,present,1,1.0,500000.0\n"
    assert (
        output(*question, path)
        == output(*question, index)
        == output(*question, "-", input=path.read_text())
        == expected
    )
    assert [row["tense"] for row in count(iter(read_trees(path)[:]), "tense")] == ["", "lax"]
