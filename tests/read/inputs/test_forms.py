"""The forms that real files come in. Each gives a clean file's result."""

import gzip
import json
import re
import zipfile

import pytest
from helpers import COMMANDS, conllu, output, process, run, tree

from ptb_args import augment, extract_frames, mark_heads, parse_tree, to_dependencies

ONE = tree("(S (NP-SBJ Zoë/NNP) (VP is/VBZ (VP feeding/VBG (NP owls/NNS))) ./.)")
TWO = tree("(S (NP-SBJ They/PRP) (VP hunt/VBP) ./.)")
CLEAN = f"{ONE}\n{TWO}\n"
PRETTY = "".join(f"{parse_tree(f'( {each})')!r}\n" for each in (ONE, TWO))
CONLL_2012 = """#begin document (a); part 000
doc 0 0 Zoë NNP (TOP(S(NP-SBJ*) -
doc 0 1 is VBZ (VP* -
doc 0 2 feeding VBG (VP* -
doc 0 3 owls NNS (NP*))) -
doc 0 4 . . *)) -

doc 0 0 They PRP (TOP(S(NP-SBJ*) -
doc 0 1 hunt VBP (VP*) -
doc 0 2 . . *)) -

#end document
"""
FORMS = {
    **{f"wrapper {name}": f"({name} {ONE})\n({name} {TWO})\n" for name in ("", "ROOT", "TOP", "S1")},
    "wrapper with several children": f"( {ONE.replace(' (. .)', '')} (. .) )\n{TWO}",
    "pretty": PRETTY,
    "many on a line": f"{ONE} {TWO}",
    "many wrapped on a line": f"( {ONE})(ROOT {TWO})",
    "no spaces": CLEAN.replace(" (", "("),
    "no indentation": re.sub(r"\n +", "\n", PRETTY),
    "no indentation or wrapper": CLEAN.replace(" (", "\n("),
    "all indented": "  " + PRETTY.replace("\n", "\n  "),
    "tabs": CLEAN.replace(" ", "\t"),
    "CRLF": PRETTY.replace("\n", "\r\n"),
    "CR": PRETTY.replace("\n", "\r"),
    "no last newline": CLEAN.strip(),
    "UTF-8 with a mark": CLEAN.encode("utf-8-sig"),
    "UTF-16": CLEAN.encode("utf-16"),
    "gzip": gzip.compress(CLEAN.encode()),
    "banner": f"*x*x*x*x*\n*x* Copyright (C) 1995 *x*\n\n{CLEAN}",
    "comments": f"# one (\n{ONE}\n;; two )\n%% {TWO}\n{TWO}",
    "tags": f"<DOC>\n<S ID=1>{ONE}</S>\n<S ID=2>\n{TWO}\n</S>\n</DOC>",
    "parser's verb tags": CLEAN.replace("(VBZ is)", "(AUX is)"),
    "our own output": "".join(f"{mark_heads(augment(each))}\n" for each in (ONE, TWO)),
    "CoNLL-2012": CONLL_2012,
}
WARNED = {
    "Windows-1252": (CLEAN.encode("cp1252"), "Windows-1252"),
    "UTF-16 without a mark": (CLEAN.encode("utf-16-be"), "UTF-16"),
    "title": (f"Owls (a study)\n{ONE}\n2) Mice\n{TWO}", "no tree"),
    "numbered lines": (f"1\t{ONE}\n2\t{TWO}", "no tree"),
}


def analyses(path):
    results = [
        run(*command, path)
        for command in (["frames", "--format", "jsonl"], ["deps"], ["predpatt"], ["lexicon"], ["compare"])
    ]
    return [(result.exit_code, result.stdout) for result in results], {result.stderr for result in results}


@pytest.mark.parametrize("name", FORMS)
def test_same_as_clean(write, name):
    expected, _ = analyses(write(CLEAN))
    assert analyses(write(FORMS[name])) == (expected, {""})


@pytest.mark.parametrize("name", WARNED)
def test_same_with_one_warning(write, name):
    expected, _ = analyses(write(CLEAN))
    results, (warning,) = analyses(write(WARNED[name][0]))
    assert results == expected
    assert warning.count("\n") == 1
    assert WARNED[name][1] in warning


def test_named_encoding(write):
    assert "Zoë" in output("deps", write(CLEAN.encode("mac_roman")), "--encoding", "mac_roman")


def test_windows_bytes_far_into_a_file(write):
    assert "Zoë" in output("deps", write((f"{TWO}\n" * 3000 + ONE).encode("cp1252")), "--jobs", 1)


@pytest.mark.parametrize("wrapper", ["", "ROOT"])
def test_tree_output_keeps_the_wrapper(wrapper):
    assert output("augment", "-", "--format", "line", input=f"({wrapper} {TWO})").startswith(
        f"({wrapper} (S (NP-SBJ#Subject"
    )


@pytest.mark.parametrize("text", ["( (CODE (SYM SpeakerA1) (. .)))", "( (CODE <TURN>))", "( (TITLE (NP (NNS Owls))))"])
def test_non_sentences(text):
    record = json.loads(output("frames", "-", "--format", "jsonl", input=text))
    assert record["tokens"]
    assert record["verbs"] == []


def test_speech():
    text = tree(
        r"(S (EDITED \[/-DFL- (S (NP-SBJ I/PRP) (VP-UNF want/VBP))) (NP-SBJ it/PRP) (VP 's/BES (ADJP-PRD late/JJ)) //SU E_S/-DFL-)"
    )
    assert [verb.lemma for verb in extract_frames(text)] == ["be"]
    assert [word.deprel for word in to_dependencies(text)] == [
        "punct",
        "nsubj",
        "reparandum",
        "nsubj",
        "cop",
        "root",
        "punct",
        "punct",
    ]
    assert extract_frames(tree("(S (NP-SBJ it/PRP) (VP 's/HVS (NP legs/NNS)))"))[0].lemma == "have"


def test_auxiliary_tags_by_context():
    words = to_dependencies(
        tree("(S (NP it/PRP) (VP may/MD (VP have/AUX (VP been/AUX (VP being/AUXG (VP fed/VBN))))))")
    )
    assert [word.xpos for word in words] == ["PRP", "MD", "VB", "VBN", "VBG", "VBN"]


@pytest.mark.parametrize("failed", ["(())", "()", "(ROOT)", "SENTENCE_SKIPPED_OR_UNPARSABLE", "( (S (-NONE- *)))"])
@pytest.mark.parametrize("command", COMMANDS)
def test_failed_parse(write, failed, command):
    path = write(f"{ONE}\n{failed}\n{TWO}\n")
    result = run(command, path)
    assert result.exit_code == 0
    assert "a.mrg:2: sentence a-2 has no tokens" in result.stderr
    assert re.findall("sent_id = (.*)", output("deps", path)) == ["a-1", "a-3"]
    assert json.loads(output("frames", path, "--format", "jsonl").splitlines()[1]) == {
        "id": "a-2",
        "tokens": [],
        "verbs": [],
    }


def test_labels_come_back_unchanged():
    text = "(S (NP-SBJ-1=3 (PRP$ my) (-LRB- -LRB-)) (VP (VBD|VBN fed) (ADVP|PRT (RB up)) (ODD-ONE=2 (NN x))))\n"
    assert output("augment", "-", "--strip", "--format", "line", input=output("augment", "-", input=text)) == text


@pytest.mark.parametrize(
    "empty", ["*", "*PRO*", "*T*-1", "0", "*0*", "*U*", "*?*", "*ICH*-1", "*RNR*-2", "*EXP*", "*PPA*-1", "*NOT*", "*-7"]
)
def test_empty_elements_are_no_tokens(empty):
    text = f"(S-1 (NP-SBJ (NN owl)) (VP (VBZ hunts) (NP-2 (-NONE- {empty}))))"
    assert extract_frames(text).tokens == ("owl", "hunts")
    assert all(run(command, "-", input=text).exit_code == 0 for command in COMMANDS)


def test_escapes_and_unicode_spaces():
    text = "(NP (-LRB- -LRB-) (-LSB- -LSB-) (X -LCB-) (CD 3\\/8) (SYM \\*) (SYM \\() (CD 4\u00a01/2) (CD 4\u200a1/2))"
    tokens = json.loads(output("frames", "-", "--format", "jsonl", input=text))["tokens"]
    assert tokens == ["(", "[", "{", "3/8", "*", "(", "4\u00a01/2", "4\u200a1/2"]


def test_conllu_forms(write):
    plain = conllu("Ann PROPN 2 nsubj | feeds VERB 0 root | owls NOUN 2 obj")
    rows = plain.splitlines()
    blank = "\t_" * 8
    full = "\r\n".join(
        ["# newdoc", "", "# text = Ann feeds owls", f"1-2\tAnnfeeds{blank}", *rows[:2], f"2.1\tfed{blank}", rows[2]]
    )
    expected = output("predpatt", write(plain, "a.conllu"))
    assert "?a feeds ?b" in expected
    for text in (full, plain.replace("obj", "dobj"), plain.replace("\t_\t_\n", "\n")):
        assert output("predpatt", write(text, "a.conllu")) == expected


def test_folder(write, tmp_path):
    for name, text in {
        "b/x.mrg": ONE,
        "a/x.mrg": TWO,
        "a/x.pos": "They/PRP hunt/VBP",
        "parsed.txt": TWO,
        "raw.txt": "Owls (birds) hunt.",
    }.items():
        write(text, name)
    for name, text in {"README": ONE, ".hidden.mrg": ONE, "empty.mrg": ""}.items():
        write(text, name)
    result = run("deps", tmp_path)
    assert re.findall("sent_id = (.*)", result.stdout) == ["x-1", "x~2-1", "parsed-1"]
    assert result.stderr.count("\n") == 1
    assert "skipped 5 file(s)" in result.stderr


def test_another_scheme(write):
    result = run("deps", write("( (IP-MAT (NP-SBJ (N owls)) (VBP hunt)))\n" * 2))
    assert result.stdout.count("sent_id") == 2
    assert result.stderr.count("English rules do not fit") == 1


@pytest.mark.parametrize("zipped", [False, True])
def test_nltk_corpus(write, tmp_path, monkeypatch, zipped):
    if zipped:
        with zipfile.ZipFile(write(b"", "corpora/treebank.zip"), "w") as archive:
            archive.writestr("treebank/combined/", "")
            archive.writestr("treebank/combined/wsj_0001.mrg", CLEAN)
    else:
        write(CLEAN, "corpora/treebank/combined/wsj_0001.mrg")
    monkeypatch.setenv("NLTK_DATA", str(tmp_path))
    assert b"# sent_id = wsj_0001-2\n" in process("deps", "nltk:treebank").stdout


def test_packed_standard_input():
    done = process("deps", "-", input=gzip.compress(CLEAN.encode()), check=True)
    assert b"# sent_id = stdin-2\n" in done.stdout
