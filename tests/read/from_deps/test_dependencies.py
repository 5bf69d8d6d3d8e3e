"""Dependencies as input: the schemes, their metadata, and what is refused. The rows are model-labelled."""

import json

import conllu as conllu_package
import pytest
from helpers import conllu, output, run

from ptb_args import build_lexicon, extract_frames, read_conllu, read_trees, restore_tree

GAVE = {
    "ud2": "Ann PROPN 2 nsubj | gave VERB 0 root | cod NOUN 2 obj | to ADP 5 case | Bo PROPN 2 obl",
    "ud1": "Ann PROPN 2 nsubj | gave VERB 0 root | cod NOUN 2 dobj | to ADP 5 case | Bo PROPN 2 nmod",
    "spacy": "Ann PROPN 2 nsubj | gave VERB 0 ROOT | cod NOUN 2 dobj | to ADP 2 dative | Bo PROPN 4 pobj",
}


def penn(rows):
    """With Penn tags in place of UPOS."""
    lines = [line.split("\t") for line in conllu(rows).split("\n")]
    return "\n".join("\t".join([*each[:3], "_", each[3], *each[5:]] if each[0] else each) for each in lines)


def relations(text, *flags):
    return " ".join(
        line.split("\t")[7] for line in output("deps", "-", *flags, input=text).splitlines() if line[:1].isdigit()
    )


@pytest.mark.parametrize("scheme", GAVE)
def test_every_scheme_gives_one_frame_and_one_reading(scheme):
    text = conllu(GAVE[scheme])
    assert json.loads(output("frames", "-", "-f", "jsonl", input=text))["verbs"][0]["frames"] == [
        "NP#DirObj//[PP-DTV#SecondObj(to)]//"
    ]
    assert "?a gave ?b to ?c" in output("predpatt", "-", input=text)
    assert (relations(text), relations(text, "--scheme", "sd")) == (
        "nsubj root obj case obl",
        "nsubj root dobj prep pobj",
    )


@pytest.mark.parametrize(
    ("rows", "part"),
    [
        ("cod NN 3 nsubj:pass | was VBD 3 aux:pass | sold VBN 0 root", "(VBN sold) (NP (-NONE- *-1))"),
        ("cod NN 0 root | that WDT 4 obj | Bo NNP 4 nsubj | slept VBD 1 acl:relcl", "(VBD slept) (NP (-NONE- *T*-1))"),
        (
            "what WP 6 obj | did VBD 4 aux | Bo NNP 4 nsubj | try VB 0 root | to TO 6 mark | sell VB 4 xcomp",
            "(VB sell) (NP (-NONE- *T*-1))",
        ),
        ("Bo NNP 3 nsubj | is VBZ 3 cop | old JJ 0 root", "(VBZ is) (ADJP-PRD (JJ old))"),
        ("it PRP 3 expl | is VBZ 3 cop | odd JJ 0 root | Bo NNP 5 nsubj | rows VBZ 3 csubj", "(SBAR-1 "),
        ("cod NN 0 root | based VBN 4 case | on IN 4 case | ling NN 1 nmod", "(VP (VBN based) (NP (-NONE- *)) (PP"),
    ],
)
def test_what_the_relations_say_reaches_the_tree(rows, part):
    assert part in str(restore_tree(next(read_conllu(penn(rows)))))


def test_objects_of_python():
    text = conllu(GAVE["ud2"])
    assert [extract_frames(each)[0].coarse for each in (conllu_package.parse(text)[0], next(read_conllu(text)))] == [
        "NP//PP(to)//"
    ] * 2


def test_a_row_of_white_space_is_no_token():
    text = conllu("Ann PROPN 3 nsubj | @ SPACE 1 dep | rows VERB 0 ROOT").replace("@\t_", "\n\t\n")
    assert json.loads(output("frames", "-", "-f", "jsonl", input=text))["tokens"] == ["Ann", "rows"]


@pytest.mark.parametrize(
    ("rows", "status", "message"),
    [
        ("a NOUN 2 nsubj | b VERB 1 obj", 1, "cycle"),
        ("a NOUN 7 nsubj | b VERB 0 root", 1, "head"),
        ("a NOUN 0 root | b VERB 0 root", 0, "several roots"),
        ("a NOUN 2 zork | b VERB 0 root", 0, "'zork'"),
    ],
)
def test_bad_rows(write, rows, status, message):
    path = write(conllu(GAVE["ud2"]) + conllu(rows) + conllu(GAVE["ud2"]), "a.conllu")
    result = run("lexicon", path)
    assert (result.exit_code, message in result.stderr, "a.conllu:" in result.stderr) == (status, True, True)
    assert "give (2)" in output("lexicon", path, "--skip-bad")


def test_another_language():
    assert (
        "rules are for English"
        in run(
            "lexicon",
            "-",
            input=conllu("los DET 2 det | gatos NOUN 3 nsubj | comen VERB 0 root | pescado NOUN 3 obj") * 60,
        ).stderr
    )


SPEECH = "".join(
    f"{document}# sent_id = s{n}\n# role = {role}\n{conllu(GAVE['ud2'])}"
    for n, (document, role) in enumerate(
        [("# newdoc id = d1\n# meta::genre = talk\n", "Child"), ("", "Mother"), ("# newdoc id = d2\n", "Mother")]
    )
)


def test_metadata():
    def cells(*arguments):
        return [line.split("\t") for line in output(*arguments, "-", "-f", "tsv", input=SPEECH).splitlines()[1:]]

    assert [(row[0], row[3]) for row in cells("lexicon", "--by", "role")] == [("Child", "1"), ("Mother", "2")]
    assert [(row[0], *row[-2:]) for row in cells("search", "--where", "role=Mother", "--meta", "doc,genre")] == [
        ("s1", "d1", "talk"),
        ("s2", "d2", ""),
    ]
    assert len(cells("search", "--where", "doc=d1", "--where", "doc=d2", "--where", "role=Child")) == 1
    assert [entry.group for entry in build_lexicon(read_trees(SPEECH), by="doc").entries()] == ["d1", "d2"]


def test_an_unknown_key_lists_the_known_ones():
    result = run("lexicon", "-", "--by", "speaker", input=SPEECH)
    assert (result.exit_code, "role" in result.stderr) == (1, True)


@pytest.mark.parametrize("separator", [",", ";", "\t"])
def test_a_table_as_a_spreadsheet_saves_it(write, separator):
    rows = [
        "\ufefflevel|tree",
        'A1|"(S (NP (NNP Ann))\r\n(VP (VBZ rows)))"',
        "|",
        "",
        "B2|(S (NP (NNP Bo)) (VP (VBZ rows)))",
    ]
    path = write("\r\n".join(rows).replace("|", separator), "a.csv")
    assert [line.split("\t")[0] for line in output("lexicon", path, "--by", "level", "-f", "tsv").splitlines()] == [
        "group",
        "A1",
        "B2",
    ]


def test_an_accent_typed_in_two_ways_is_one_group():
    table = "speaker,tree\n" + "".join(
        f"{name},(S (NP (PRP I)) (VP (VBP row)))\n" for name in ("Zo\u00e9", "Zoe\u0301")
    )
    rows = output("lexicon", "-", "--by", "speaker", "--where", "speaker=Zoe\u0301", "-f", "tsv", input=table)
    assert [(row.split("\t")[0], row.split("\t")[3]) for row in rows.splitlines()[1:]] == [("Zo\u00e9", "2")]
