"""One rule for every command: a run never loses what a file held that it reads or skips."""

import json
import subprocess

import pytest
from helpers import PROGRAM, clause, output, process, run

from ptb_args.cli.app import cli

TREES = clause("took/VBD (NP it/PRP)") + "\n" + clause("gave/VBD (NP us/PRP) (NP it/PRP)") + "\n"
BEFORE_THE_INPUT = {
    "alternation": ["dative"],
    "parse": ["--spacy", "sm"],
    "merge": ["--verb", "give"],
    "sql": ["FROM verbs"],
}


def content_for(command):
    if command in ("merge", "contrast"):
        return output("lexicon", "-", "-f", "json", input=TREES), "a.json"
    return ("Ann took it.\n", "a.txt") if command == "parse" else (TREES, "a.mrg")


@pytest.mark.parametrize("way", ["same", "link", "hard link", "folder", "standard input"])
@pytest.mark.parametrize("command", sorted(cli.commands.keys() - {"columns"}))
def test_what_the_file_held_is_still_there(write, tmp_path, command, way):
    content, name = content_for(command)
    path, link = write(content, f"d/{name}"), tmp_path / f"link-{name}"
    write(content, f"d/b-{name}")
    link.hardlink_to(path) if way == "hard link" else link.symlink_to(path)
    inputs = [{"folder": path.parent, "standard input": "-"}.get(way, path)]
    inputs += [path.with_name(f"b-{name}")] if command == "contrast" and way != "folder" else []
    arguments = [command, *BEFORE_THE_INPUT.get(command, []), *inputs, "-o", link if "link" in way else path]
    if way == "standard input":
        with path.open() as stream:
            done = subprocess.run([*PROGRAM, *arguments], stdin=stream, capture_output=True, text=True)
        status, message = done.returncode, done.stderr
    else:
        result = run(*arguments)
        status, message = result.exit_code, result.stderr
    if status:
        assert (status, path.read_text(), "-o names this input" in message) == (1, content, True)
    else:
        (backup,) = tmp_path.rglob("*~")
        assert (backup.read_text(), f"kept as {backup.name}" in message) == (content, True)


def test_an_older_backup_stays(write):
    path = write(output("lexicon", "-", "-f", "json", input=TREES), "a.json")
    write("older", "a.json~")
    output("merge", path, "--verb", "give", "-o", path)
    assert path.with_name("a.json~").read_text() == "older"
    assert list(json.loads(path.with_name("a.json~2~").read_text())["verbs"]) == ["give", "take"]


def test_no_empty_lexicon_replaces_one_of_an_unknown_version(write):
    path = write('{"version": 99, "verbs": {}}', "new.json")
    result = run("merge", path, "--skip-bad", "-o", path)
    assert (result.exit_code, "no lexicon could be read" in result.stderr, "99" in path.read_text()) == (1, True, True)


def test_a_list_of_verbs_is_not_replaced(write):
    verbs = write("give\n", "verbs.txt")
    assert (run("lexicon", "--sample", "--verb", f"@{verbs}", "-o", verbs).exit_code, verbs.read_text()) == (
        1,
        "give\n",
    )


def test_a_spreadsheets_ending_gets_a_warning(tmp_path):
    assert "CSV" in run("lexicon", "--sample", "-o", tmp_path / "x.xlsx").stderr


def test_mistaken_inputs_get_a_message(write):
    folder = write(output("lexicon", "-", "-f", "json", input=TREES), "d/a.json").parent
    write("notes", "d/b.txt")
    assert "give two lexicons" in run("contrast", folder).stderr
    assert "only once" in run("lexicon", "-", "-", input=TREES).stderr
    assert "empty" in run("predpatt", write("", "a.conllu")).stderr


@pytest.mark.parametrize(
    "style", ["mediawiki", "textile", "moinmoin", "jira", "asciidoc", "orgtbl", "rst", "github", "html"]
)
def test_words_are_no_markup(style):
    printed = output("lexicon", "-", "--tablefmt", style, input=clause("<b>x</b>/VB") + clause("a|b/VB"))
    assert "<b>x" not in printed.replace("\\<", "")
    assert style == "html" or "a|b" not in printed


@pytest.mark.parametrize("piped", [TREES, TREES.replace("Ann", "Bo")], ids=["the file", "after a filter"])
def test_a_corpus_that_may_have_come_through_a_pipe_is_kept(write, piped):
    path = write(TREES)
    done = process("lexicon", "-", "-o", path, input=piped.encode())
    assert (path.with_name("a.mrg~").read_text(), b"kept as a.mrg~" in done.stderr) == (TREES, True)


def test_a_text_that_is_piped_in_is_kept_from_a_result_of_its_own_kind(write):
    path = write(TREES)
    process("trees", "-", "--bare", "-n", 1, "-o", path, input=TREES.encode())
    assert path.with_name("a.mrg~").read_text() == TREES


def test_an_earlier_result_is_replaced_without_a_backup(tmp_path):
    for command, name in (("lexicon", "a.tsv"), ("deps", "a.conllu")):
        for count in (1, 2):
            output(command, "--sample", "-n", count, "-o", tmp_path / name)
    assert sorted(each.name for each in tmp_path.iterdir()) == ["a.conllu", "a.tsv"]


@pytest.mark.parametrize("name", ["rates.jpg", "rates.eps", "rates.json"])
def test_an_ending_that_cannot_be_written_is_refused(tmp_path, name):
    done = run("alternation", "dative", "--sample", "-o", tmp_path / name)
    assert (done.exit_code, ".csv, .jsonl, .pdf, .svg, .png" in done.stderr, list(tmp_path.iterdir())) == (2, True, [])
