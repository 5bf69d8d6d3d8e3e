"""What a release offered keeps working, and what it wrote keeps opening. Version 0.1.0 wrote the files beside this
one, and each later one those in its folder."""

import inspect
import json
import runpy
from importlib import import_module
from pathlib import Path

import pytest
from helpers import clause, output, run

import ptb_args
from ptb_args.cli.app import cli

HERE = Path(__file__).parent
# That of 0.6.0, which holds all of the earlier ones.
SURFACE = json.loads((HERE / "surface.json").read_text())


@pytest.mark.parametrize("command", SURFACE["commands"])
def test_flags(command):
    now = {flag: each for each in cli.commands[command].params for flag in each.opts + each.secondary_opts}
    for flag, choices in SURFACE["commands"][command].items():
        assert [now[flag].type.convert(choice, None, None) for choice in choices] == choices


@pytest.mark.parametrize("name", SURFACE["functions"])
def test_names_and_arguments(name):
    module, _, attribute = name.partition(".")
    found, released = getattr(import_module(module), attribute), SURFACE["functions"][name]
    assert attribute in import_module(module).__all__
    if released is not None:
        now = [
            [p.name, p.kind.name, None if p.default is p.empty else repr(p.default)]
            for p in inspect.signature(found).parameters.values()
        ]
        assert now[: len(released)] == released
        assert all(default is not None for _, _, default in now[len(released) :])


@pytest.mark.parametrize("path", SURFACE["members"])
def test_members_of_results(path):
    tree = ptb_args.parse_tree(clause("feeds/VBZ (NP owls/NNS)"))
    results = {
        "tree": tree,
        "frames": ptb_args.extract_frames(tree),
        "dependencies": ptb_args.to_dependencies(tree),
        "predicates": ptb_args.extract_predicates(tree),
        "comparison": ptb_args.compare_arguments(tree),
        "lexicon": ptb_args.build_lexicon(tree),
        "rates": ptb_args.alternation("passive", tree),
        "roles": ptb_args.extract_roles(tree),
        "valency": ptb_args.valency(tree),
    }
    assert set(SURFACE["members"][path]) <= set(dir(eval(path, results)))


def test_a_saved_lexicon_opens_whole():
    stored = json.loads((HERE / "lexicon.json").read_text())
    again = json.loads(output("merge", HERE / "lexicon.json", "--format", "json"))
    assert list(again["verbs"]) == list(stored["verbs"])
    for lemma, entry in stored["verbs"].items():
        assert again["verbs"][lemma]["count"] == entry["count"]
        assert again["verbs"][lemma]["frames"] == [
            each | {"passive": None, "displaced": None} for each in entry["frames"]
        ]
    assert again["rules"] is None
    assert json.loads(output("merge", "-", "--format", "json", input=json.dumps(again))) == again


def test_augmented_trees_open():
    assert output("augment", HERE / "augmented.mrg", "--strip") == output("augment", HERE / "sample.mrg", "--strip")
    assert output("frames", HERE / "augmented.mrg") == output("frames", HERE / "sample.mrg")


def test_rule_files_mean_what_they_meant():
    heads = output("heads", HERE / "sample.mrg", "--rules", HERE / "head.rules", "--format", "conllu")
    assert (
        " ".join((line.split("\t") + [line] * 6)[6] for line in heads.splitlines()) + " "
        == (HERE / "heads.txt").read_text()
    )
    frames = output("lexicon", HERE / "sample.mrg", "--rules", HERE / "frame.rules", "--format", "tsv")
    assert frames == (HERE / "frames.tsv").read_text()


SECOND = HERE / "0.2"


def test_a_lexicon_with_groups_and_all_parts_of_speech_opens_whole():
    stored = json.loads((SECOND / "lexicon.json").read_text())
    again = json.loads(output("merge", SECOND / "lexicon.json", "--by", "file", "--format", "json"))
    assert {key: again[key] for key in stored} == stored
    assert again["sources"] == [None]
    for name, flags in {"coarse.tsv": ["--detail", "coarse", "--stats"], "fillers.tsv": ["--fillers"]}.items():
        assert (
            output("merge", SECOND / "lexicon.json", "--by", "file", "-f", "tsv", *flags) == (SECOND / name).read_text()
        )


def test_old_spellings_meet_new_ones_with_a_warning(write):
    new = write(output("lexicon", "--sample", "--pos", "verb,noun,adjective", "-f", "json"), "new.json")
    assert "before version 0.5" in run("merge", SECOND / "lexicon.json", new).stderr


def test_the_second_releases_marks_and_rules():
    assert (
        output("augment", SECOND / "augmented.mrg", "--pos", "verb,noun,adjective")
        == (SECOND / "augmented.mrg").read_text()
    )
    frames = output("lexicon", SECOND / "augmented.mrg", "--rules", SECOND / "frame.rules", "--format", "tsv")
    assert frames == (SECOND / "frames.tsv").read_text()


def test_a_program_prints_what_it_printed(capsys):
    runpy.run_path(str(SECOND / "program.py"))
    assert capsys.readouterr().out == (SECOND / "program.txt").read_text()


def test_fillers_by_frame_on_a_lexicon_that_lacks_them_only_warn():
    done = run("merge", SECOND / "lexicon.json", "--by", "file", "--fillers", "--frame", "NP*", "-f", "tsv")
    assert (done.stdout, "--frame has no effect" in done.stderr) == ((SECOND / "fillers.tsv").read_text(), True)


THIRD, FOURTH = HERE / "0.3", HERE / "0.4"


def test_a_lexicon_with_sources_and_fillers_by_frame_opens_whole():
    saved = THIRD / "lexicon.json"
    assert json.loads(output("merge", saved, "--by", "level", "-f", "json")) == json.loads(saved.read_text())
    assert output("merge", saved, "--fillers", "--frame", "NP*", "-f", "tsv") == (THIRD / "fillers.tsv").read_text()


def test_saved_parses_open_with_their_metadata():
    for source in ("parses.conllu", "lexicon.json"):
        found = output("lexicon", THIRD / source, "--by", "level", "--detail", "coarse", "--stats", "-f", "tsv")
        assert found == (THIRD / "coarse.tsv").read_text()


def test_an_index_of_the_first_version_opens_whole():
    index = FOURTH / "index.parquet"
    assert output("search", index, "--arguments", "--meta", "level", "-f", "tsv") == (FOURTH / "search.tsv").read_text()
    assert output("alternation", "dative", index, "--tokens", "-f", "tsv") == (FOURTH / "datives.tsv").read_text()
    assert (
        output("lexicon", index, "--by", "level", "--detail", "coarse", "--stats", "-f", "tsv")
        == (THIRD / "coarse.tsv").read_text()
    )


def test_an_index_of_the_first_version_answers_beside_a_new_one(tmp_path):
    old, parses = FOURTH / "index.parquet", THIRD / "parses.conllu"
    output("index", parses, "-o", new := tmp_path / "new.parquet")
    for question in (
        "lexicon -f json --where level!=none",
        "alternation dative --tokens --meta text",
        "count --by lemma",
    ):
        assert output(*question.split(), old) == output(*question.split(), new)
        assert output(*question.split(), old, new) == output(*question.split(), new, new)


@pytest.mark.parametrize("question", ["count --by tense", "search --where negated=true", "count --by level"])
def test_a_question_that_needs_more_says_to_make_it_again(question):
    done = run(*question.split(), FOURTH / "index.parquet")
    assert (done.exit_code, "make it again" in done.stderr) == (1, True)


FIFTH, SIXTH = HERE / "0.5", HERE / "0.6"


@pytest.mark.parametrize("folder", [FIFTH, SIXTH])
def test_an_index_of_the_second_version_opens_whole(folder):
    stored = (folder / "columns.tsv").read_text()
    columns = ",".join(stored.partition("\n")[0].split("\t"))
    assert output("search", folder / "index.parquet", "--columns", columns, "-f", "tsv") == stored


def test_a_saved_dictionary_opens_whole():
    stored = (SIXTH / "valency.json").read_text()
    assert json.loads(ptb_args.Valency.from_json(stored).to_json()) == json.loads(stored)


def test_a_sheet_with_a_column_of_the_users_own_opens_whole():
    done = output(
        "alternation", "dative", SIXTH / "index.parquet", "--tokens", "--checked", SIXTH / "sheet.csv", "-f", "tsv"
    )
    assert done == (SIXTH / "datives.tsv").read_text()


@pytest.mark.parametrize("corpus", [FIFTH / "index.parquet", FOURTH / "index.parquet", THIRD / "parses.conllu"])
def test_a_filled_sheet_corrects_the_rate_as_it_did(corpus):
    done = run("alternation", "dative", corpus, "--pool", "--checked", FIFTH / "sheet.csv", "-f", "tsv")
    assert done.stdout == (FIFTH / "checked.tsv").read_text()
