"""Nothing is lost or counted twice, and nothing happens in silence."""

import gzip
import json
import os
import subprocess
import sys

import pytest
from helpers import COMMANDS, PROGRAM, SAMPLE, clause, output, run

from ptb_args.core import workers

TEXT = clause("took/VBD (NP it/PRP)") + "\n"


@pytest.mark.parametrize(
    "command",
    ["lexicon", "frames", "deps", "predpatt", "compare", "report", "search", "heads --format conllu", "augment -n 1"],
)
@pytest.mark.parametrize("way", ["same", "link", "hard link", "folder"])
def test_an_input_is_not_replaced_by_another_kind(write, tmp_path, command, way):
    path, other = write(TEXT, "d/a.mrg"), tmp_path / "other"
    other.hardlink_to(path) if way == "hard link" else other.symlink_to(path)
    result = run(*command.split(), path.parent if way == "folder" else path, "-o", other if "link" in way else path)
    assert (result.exit_code, path.read_text(), "-o names this input" in result.stderr) == (1, TEXT, True)


def test_nor_is_standard_input_or_a_rule_file(write):
    path, rules = write(TEXT), write("include paper\n", "my.rules")
    with path.open() as stream:
        assert subprocess.run([*PROGRAM, "lexicon", "-", "-o", path], stdin=stream, capture_output=True).returncode == 1
    assert run("lexicon", path, "--rules", rules, "-o", rules).exit_code == 1
    assert (path.read_text(), rules.read_text()) == (TEXT, "include paper\n")


@pytest.mark.parametrize("command", ["augment", "heads", "lexicon", "deps", "report"])
def test_a_folder_skips_backups_and_the_runs_own_output(write, command):
    folder = write(TEXT, "d/a.mrg").parent
    expected = output(command, folder)
    for name, text in {
        "a.mrg~": TEXT,
        "a.mrg.bak": TEXT,
        "a.txt": "(AP) Owls hunt.\n",
        "a.json": output("lexicon", folder, "-f", "json"),
    }.items():
        write(text, f"d/{name}")
    for _ in range(2):
        assert run(command, folder, "-o", folder / "out.mrg").stderr.count("skipped") == 1
        assert (folder / "out.mrg").read_text().replace("<span>d<", "<span>a<").replace(": d<", ": a<") == expected


def test_unmarked_trees_in_the_folder_are_not_taken_for_output(write):
    path = write(TEXT, "d/a.mrg")
    write(TEXT, "d/b.mrg")
    output("augment", path.parent, "-o", path)
    assert path.read_text().count("#Subject") == 2


def test_a_lexicon_may_replace_a_lexicon(write):
    path = write(output("lexicon", "-", "-f", "json", input=TEXT), "a.json")
    output("merge", path, path, "-o", path)
    assert json.loads(path.read_text())["verbs"]["take"]["count"] == 2
    assert run("merge", path, "-o", path, "--format", "tsv").exit_code == 1


@pytest.mark.parametrize(
    ("command", "form"),
    [("lexicon", "tsv"), ("lexicon", "json"), ("frames", "jsonl"), ("heads", "conllu"), ("search", "csv")],
)
def test_the_ending_chooses_the_format(tmp_path, command, form):
    output(command, "-", "-o", tmp_path / f"a.{form}.gz", input=TEXT)
    assert gzip.decompress((tmp_path / f"a.{form}.gz").read_bytes()).decode() == output(
        command, "-", "--format", form, input=TEXT
    )


def test_format_outranks_the_ending_and_a_folder_is_no_output(tmp_path):
    output("lexicon", "-", "--format", "tsv", "-o", tmp_path / "a.json", input=TEXT)
    assert (tmp_path / "a.json").read_text().startswith("lemma\t")
    result = run("lexicon", "--sample", "-o", f"{tmp_path}/new/")
    assert (result.exit_code, "folder" in result.stderr, (tmp_path / "new").exists()) == (1, True, False)


@pytest.mark.parametrize("command", [*COMMANDS, "search"])
def test_n_everywhere(command):
    cut = output(command, "-", "-n", 1, input=TEXT + clause("rows/VBZ"))
    assert cut.replace("search - -n 1", "search -") == output(command, "-", input=TEXT)  # The report names its call.


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("augment --strip --rules collins", "--rules has no effect"),
        ("compare --format tsv --tablefmt latex", "--tablefmt has no effect"),
        ("predpatt --format jsonl --track-rule", "--track-rule has no effect"),
        ("predpatt --no-borrow-relcl", "--no-borrow-relcl has no effect"),
        ("predpatt --ud 2", "--ud has no effect"),
        ("search --seed 3", "--seed has no effect"),
        ("lexicon --detail class --lexicalize none", "--lexicalize has no effect"),
        ("lexicon --verb took", "did you mean take?"),
        ("frames --verb took", "did you mean take?"),
        ("lexicon --min-count 9", "no frame reaches --min-count 9"),
        ("lexicon --frame NP//", "--detail coarse"),
        ("search --voice passive", "no occurrence fits"),
        ("compare --disagreements", "agree on every sentence"),
        ("lexicon --rules refind", "auto, paper, refined, collins"),
    ],
)
def test_nothing_in_silence(arguments, message):
    assert message in run(*arguments.split(), "-", input=TEXT).stderr


def test_plain_flags_are_off_unless_given():
    plain = output("predpatt", "--sample", "--resolve-relcl")
    assert plain not in [
        output("predpatt", "--sample", "--resolve-relcl", flag) for flag in ("--no-strip", "--no-borrow-relcl")
    ]


def test_frames_as_tsv_for_one_verb():
    lines = output("frames", "-", "--verb", "take", "--format", "tsv", input=clause("rows/VBZ") + TEXT).splitlines()
    assert [line.split("\t")[:5] for line in lines[1:]] == [
        ["stdin-2", "1", "take", "NP#DirObj//", label] for label in ("NP-SBJ", "NP")
    ]


def test_tables_in_tabulates_tsv_are_guarded():
    printed = output(
        "compare", "-", "--disagreements", "--tablefmt", "tsv", input=clause("=1+1/VBZ (PP-TMP at/IN (NP six/CD))")
    )
    assert "\n'=1+1" in printed
    assert "\n=1+1" not in printed


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("NP compulsary", "'compulsary'"),
        ("NP compulsory DirObj word", "'word'"),
        ("NP when passive adjunct", "'when'"),
        ("include papr", "'papr'"),
    ],
)
def test_a_faulty_rule_names_the_word(write, row, message):
    assert message in run("frames", SAMPLE, "--rules", write(row, "my.rules")).stderr


def test_a_row_that_can_never_fire(write):
    result = run("frames", SAMPLE, "--rules", write("include paper\nPP-TMP optional Time\n", "my.rules"))
    assert (result.exit_code, "my.rules:2: this row can never fire" in result.stderr) == (0, True)
    assert run("frames", SAMPLE, "--rules", write("PP-TMP optional Time\ninclude paper\n", "my.rules")).stderr == ""


def test_skip_bad_goes_past_an_empty_file(write):
    result = run("lexicon", write("", "empty.mrg"), write(TEXT), "--skip-bad")
    assert (result.exit_code, "take (1)" in result.stdout, "empty.mrg" in result.stderr) == (0, True, True)


def test_at_most_61_workers_on_windows(monkeypatch):
    asked = []
    monkeypatch.setattr(workers, "ProcessPoolExecutor", lambda jobs, **_: asked.append(jobs) or workers.Executor())
    monkeypatch.setattr(workers.sys, "platform", "win32")
    assert (list(workers.map_in_order(abs, [], 128, None)), asked) == ([], [61])


def test_spacy_is_never_imported(write):
    trap = write("raise SystemExit('spaCy was imported')", "site/spacy.py").parent
    program = "import ptb_args; print(ptb_args.extract_frames('(VP (VBD blorped))')[0].lemma)"
    done = subprocess.run(
        [sys.executable, "-c", program], env=os.environ | {"PYTHONPATH": str(trap)}, capture_output=True, text=True
    )
    assert (done.stdout, done.stderr) == ("blorp\n", "")
