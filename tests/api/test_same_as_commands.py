"""What a command does, its function does too: the same rows, the same hints, and the same for any number of workers."""

import io
import json
import warnings
from dataclasses import asdict

import pytest
from helpers import SAMPLE, clause, output, run

import ptb_args
from ptb_args import read_trees
from ptb_args.api import running
from ptb_args.api.lexicon import are_saved
from ptb_args.write.tables import table_text

pytestmark = pytest.mark.filterwarnings("ignore:.*fork")


def tsv(table):
    return table_text(table, "tsv")


def lexicon(trees, **options):
    return ptb_args.build_lexicon(trees, **options)


def page(trees, folder, **options):
    ptb_args.write_report(trees, folder / "a.html", **options)
    return (folder / "a.html").read_text()


# Each command, with the function of the corpus and of `jobs` that gives the same text.
ON_A_CORPUS = {
    "lexicon -f json": lambda trees, **jobs: lexicon(trees, **jobs).to_json() + "\n",
    "lexicon -f tsv --verb gvie,give": lambda trees, **jobs: tsv(lexicon(trees, **jobs).select("gvie,give").rows()),
    "lexicon -f tsv --where lemma=zz": lambda trees, **jobs: tsv(lexicon(trees, where="lemma=zz", **jobs).rows()),
    "count -f tsv --by voice,tense": lambda trees, **jobs: tsv(ptb_args.count(trees, "voice,tense", **jobs)),
    "count -f tsv --verb gvie": lambda trees, **jobs: tsv(ptb_args.count(trees, verbs="gvie", **jobs)),
    "search -f tsv --random 4 --seed 1": lambda trees, **jobs: tsv(ptb_args.search(trees, random=4, seed=1, **jobs)),
    "search -f tsv --seed 1 --filler zz": lambda trees, **jobs: tsv(
        ptb_args.search(trees, seed=1, filler="zz", **jobs)
    ),
    "alternation dative -f tsv": lambda trees, **jobs: tsv(ptb_args.alternation("dative", trees, **jobs)),
    "alternation that -f tsv --meta file": lambda trees, **jobs: tsv(
        ptb_args.alternation("that", trees, meta="file", **jobs)
    ),
    "alternation passive --draw 9": lambda trees, **jobs: tsv(ptb_args.alternation("passive", trees, draw=9, **jobs)),
    "alternation that -f tsv --min-count 99": lambda trees, **jobs: tsv(
        ptb_args.alternation("that", trees, min_count=99, **jobs)
    ),
    "trees -f tsv --match PRT": lambda trees, **jobs: tsv(ptb_args.match_trees(trees, "PRT", **jobs)),
    "trees -f tsv --match ZZ": lambda trees, **jobs: tsv(ptb_args.match_trees(trees, "ZZ", **jobs)),
}
# Each command, with the function of one tree that gives the same text.
ON_A_TREE = {
    "trees -f line": lambda tree: f"{ptb_args.restore_tree(tree)}\n",
    "augment -f line --no-empties": lambda tree: f"{ptb_args.augment(tree, empties=False)}\n",
    "heads -f line --decoordinate": lambda tree: f"{ptb_args.mark_heads(ptb_args.decoordinate(tree))}\n",
    "deps --enhanced": lambda tree: ptb_args.to_dependencies(tree, enhanced=True).to_conllu(),
}
# Each command, with its key in JSON and the function of one tree that gives those records.
AS_JSON = {"predpatt": ("predicates", ptb_args.extract_predicates), "compare": ("verbs", ptb_args.compare_arguments)}


@pytest.fixture
def bank(write):
    """It has a failed parse and a bad tree, so that every run has something to say."""
    return write(SAMPLE.read_text() + "(())\n(S (NN bad)\n" + clause("fell/VBD") + "\n")


def with_hints(function, *arguments, **options):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        result = function(*arguments, **options)
    return result, "".join(f"ptb-args: warning: {each.message}\n" for each in caught if each.category is UserWarning)


@pytest.mark.parametrize("jobs", [1, 2])
@pytest.mark.parametrize("command", ON_A_CORPUS)
def test_a_function_of_a_corpus(bank, monkeypatch, command, jobs):
    done = run(*command.split(), bank, "--skip-bad")
    monkeypatch.setattr(running, "CHUNK", 3000)
    assert "skipped 1 bad" in done.stderr
    assert with_hints(ON_A_CORPUS[command], read_trees(bank, skip_bad=True), jobs=jobs) == (done.stdout, done.stderr)


@pytest.mark.parametrize("command", ON_A_TREE)
def test_a_function_of_one_tree(command):
    assert "".join(map(ON_A_TREE[command], read_trees(SAMPLE))) == output(*command.split(), SAMPLE)


@pytest.mark.parametrize("command", AS_JSON)
def test_records_of_one_tree(command):
    key, function = AS_JSON[command]
    printed = [json.loads(line)[key] for line in output(command, SAMPLE, "-f", "jsonl").splitlines()]
    assert json.loads(json.dumps([list(map(asdict, function(tree))) for tree in read_trees(SAMPLE)])) == printed


def test_frames():
    printed = [json.loads(line)["verbs"] for line in output("frames", SAMPLE, "-f", "jsonl").splitlines()]
    found = [[list(verb.frames) for verb in ptb_args.extract_frames(tree)] for tree in read_trees(SAMPLE)]
    assert found == [[verb["frames"] for verb in verbs] for verbs in printed]


def test_saved_lexicons_and_columns(write):
    saved = write(lexicon(read_trees(SAMPLE)).to_json(), "a.json")
    other = write(lexicon(read_trees(SAMPLE)[:40]).to_json(), "b.json")
    first, second = (ptb_args.Lexicon.from_json(each.read_text()) for each in (saved, other))
    assert tsv((first + second).rows()) == output("merge", saved, other, "-f", "tsv")
    assert tsv(first.contrast(second)) == output("contrast", saved, other, "-f", "tsv")
    assert tsv(ptb_args.columns()) == output("columns", "-f", "tsv")


@pytest.mark.parametrize("jobs", [1, 2])
def test_an_index_and_a_report(bank, tmp_path, jobs):
    done = run("index", bank, "--skip-bad", "-o", theirs := tmp_path / "theirs.parquet")
    _, hints = with_hints(
        ptb_args.build_index, read_trees(bank, skip_bad=True), ours := tmp_path / "ours.parquet", jobs=jobs
    )
    assert (ours.read_bytes(), hints) == (theirs.read_bytes(), done.stderr)
    done = run("report", bank, "--skip-bad")
    assert with_hints(page, read_trees(bank, skip_bad=True), tmp_path, jobs=jobs) == (done.stdout, done.stderr)


def test_parses(nlp, write):
    text = write("She gave me a pen. I lost it.", "a.txt")
    parses = read_trees(output("parse", text, "--spacy", "sm"))
    assert list(map(str, ptb_args.parse_text(text))) == list(map(str, parses))


def test_a_bad_tree_is_the_same_error(bank):
    with pytest.raises(ptb_args.InputError) as error, warnings.catch_warnings(action="ignore"):
        ptb_args.count(read_trees(bank))
    assert run("count", bank).stderr.endswith(f"ptb-args: error: {error.value}\n")


@pytest.mark.parametrize("form", [list, lambda trees: list(map(str, trees))], ids=["trees", "strings"])
def test_workers_take_a_programs_own_trees_and_groups(monkeypatch, form):
    monkeypatch.setattr(running, "CHUNK", 3000)
    trees = form(read_trees(SAMPLE))
    alone, shared = (lexicon(trees, by=lambda tree: str(len(str(tree)) % 2), jobs=jobs).rows() for jobs in (1, 2))
    assert (alone, {row["group"] for row in shared}) == (shared, {"0", "1"})


def test_workers_write_a_folder(tmp_path):
    (written,) = ptb_args.write_folder(SAMPLE, tmp_path, ptb_args.augment, jobs=2)
    assert written.read_text() == output("augment", SAMPLE)
    with pytest.raises(ValueError, match="top level of a module"):
        ptb_args.write_folder(SAMPLE, tmp_path, lambda tree: tree, jobs=2)
    with pytest.raises(ValueError, match="number of workers"):
        ptb_args.count(SAMPLE.read_text(), jobs=0)


def test_looking_at_a_stream_takes_nothing_from_it():
    given = running.run_of(read_trees(io.StringIO(SAMPLE.read_text())))
    sources = list(given.sources)
    assert (are_saved(given), are_saved(given), given.sources) == (False, False, sources)
    assert ptb_args.count(given) == ptb_args.count(read_trees(SAMPLE))


def test_a_marked_tree_tells_its_head_and_marks():
    tree = ptb_args.parse_tree(clause("feeds/VBZ (NP owls/NNS)"))
    assert (tree.head, tree.children[0].label.mark) == (None, "")
    marked = ptb_args.mark_heads(ptb_args.augment(tree))
    assert (marked.head.head.word, marked.head.head.head, marked.children[0].label.mark) == ("feeds", None, "#Subject")
