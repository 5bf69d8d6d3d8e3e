"""CoNLL-U's relatives, and the faults of metadata."""

import re

import pytest
from helpers import arcs, clause, output, run, tree

from ptb_args import read_trees

ROWS = ["1 We we PRON PRP _ 2 nsubj _ _", "2 sold sell VERB VBD _ 0 root _ _", "3 cod cod NOUN NN _ 2 obj _ _"]
CELLS = [row.split() for row in ROWS]
HEADER = "ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC".split()
UDPIPE = "doc_id,paragraph_id,sentence_id,sentence,token_id,token,lemma,upos,xpos,feats,head_token_id,dep_rel,deps,misc"


def lines(rows, separator="\t"):
    return "".join(separator.join(row) + "\n" for row in rows)


def spacyr(separator, names=""):
    header = [
        *([names] if names else []),
        *'"doc_id" "sentence_id" "token_id" "token" "pos" "head_token_id" "dep_rel" "l1"'.split(),
    ]
    words = [("We", "PRON", "2", "nsubj"), ("sold", "VERB", "2", "ROOT"), ("cod", "NOUN", "2", "dobj")]
    return lines(
        [header, *([f'"{n}"', '"t1"', "1", str(n), f'"{w}"', *rest, '"de"'] for n, (w, *rest) in enumerate(words, 1))],
        separator,
    )


RELATIVES = {
    "plus": "# global.columns = ID FORM UPOS HEAD DEPREL PARSEME:MWE\n"
    + lines([[c[0], c[1], c[3], c[6], c[7], "*"] for c in CELLS]),
    "plus in another order": "# global.columns = FORM ID XPOS DEPREL HEAD\n\n"
    + lines([[c[1], c[0], c[4], c[7], c[6]] for c in CELLS]),
    "twelve columns": lines([*each, "x", "y"] for each in CELLS),
    "a header row": lines([HEADER, *CELLS]),
    "spaces": "# sent_id = a\n" + lines(CELLS, "  "),
    "udpipe": lines(
        [[UDPIPE], *(["d", "1", "1", "We sold cod", *(x.replace("_", "NA") for x in c)] for c in CELLS)], ","
    ),
    "write.csv": spacyr(",", '""'),
    "write.csv2": spacyr(";", '""'),
    "write.table": spacyr(" "),
    "numbers with a point": re.sub(r",(\d)(?=,)", r",\1.0", spacyr(",", '""').replace('"t1",1,', '"t1","1",')),
    "a line for Excel": "sep=;\n" + spacyr(";", '""'),
    "tags in lower case": spacyr(",", '""').replace("VERB", "verb"),
}


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
@pytest.mark.parametrize("text", RELATIVES.values(), ids=RELATIVES)
def test_a_relative_reads_as_conllu(text, newline):
    text = text.replace("\n", newline)
    assert output("lexicon", "-", "-f", "tsv", input=text) == output("lexicon", "-", "-f", "tsv", input=lines(CELLS))
    assert "?a sold ?b" in output("predpatt", "-", input=text)
    assert [len(row.split("\t")) for row in output("deps", "-", input=text).splitlines() if row[:1].isdigit()] == [
        10
    ] * 3


def test_a_column_that_is_constant_in_a_sentence_is_metadata():
    (found,) = read_trees(RELATIVES["write.csv"])
    assert (found.id, found.metadata["doc"], found.metadata["l1"]) == ("t1-1", "t1", "de")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("# global.columns = ID FORM UPOS\n1\tWe\tPRON\n", "lack HEAD, DEPREL"),
        (RELATIVES["udpipe"].replace(",2,obj", ",9,obj"), "<stdin>:4: the head 9"),
        ("doc_id,sentence_id,token_id,token,pos\nd,1,1,We,PRON\n", "parse again, with dependencies"),
        (
            lines([[c[0], c[1], c[2], c[2], c[4], c[4], "_", "_", c[6], c[6], "SBJ", "SBJ", "_", "_"] for c in CELLS]),
            "CoNLL-2008 or 2009",
        ),
        (lines(CELLS).replace("nsubj", "subj").replace("\tobj", "\tcomp:obj"), "SUD"),
        (lines([c[0], "_", "_", *c[3:]] for c in CELLS), "blanked out"),
        (tree("(S (NP _/PRP) (VP _/VBD))"), "blanked out"),
        (lines([*c[:3], "_", "_", *c[5:]] for c in CELLS), "no parts of speech"),
        ("@Begin\n*CHI:\twe row .\n", "only a CHAT transcript; parse it first"),
    ],
)
def test_what_is_not_read_is_named(text, message):
    done = run("lexicon", "-", input=text)
    assert (done.exit_code, done.stdout) == (1, "")
    assert message in done.stderr


@pytest.mark.parametrize(
    ("upos", "xpos", "warnings"), [("_", "VVD", 1), ("V", "_", 1), ("_", "_", 1), ("VERB", "VVD", 0), ("X", "XX", 0)]
)
def test_tags_of_another_set_get_one_warning(upos, xpos, warnings):
    sentence = lines(CELLS).replace("VERB\tVBD", f"{upos}\t{xpos}")
    done = run("lexicon", "-", input=f"{sentence}\n{sentence}")
    assert done.stderr.count("neither a Penn tag nor a UPOS tag") == warnings


def test_a_document_without_sentences_leaves_nothing_to_the_next():
    (found,) = read_trees(f"# newdoc id = a\n# meta::genre = news\n\n# newdoc id = b\n{lines(CELLS)}")
    assert (found.metadata["doc"], "genre" in found.metadata) == ("b", False)


def test_a_comment_may_hold_many_spaces():
    (found,) = read_trees(f"# a{' ' * 200_000}b\n# note = a{' ' * 200_000}b\n{lines(CELLS)}")
    assert found.metadata["note"].split() == ["a", "b"]


def test_numbers_are_sorted_and_written_as_numbers():
    text = "".join(f"# age = {age}\n{arcs('We/PRP/nsubj>2 row/VBP/ROOT>0')}" for age in ("100", "-0.5", "9", "adult"))
    for command in (["lexicon", "--by"], ["alternation", "intransitive", "--by"]):
        rows = output(*command, "age", "-", "-f", "csv", input=text).splitlines()[1:]
        assert [row.split(",")[0] for row in rows] == ["-0.5", "9", "100", "adult"]


@pytest.mark.parametrize("order", [1, -1])
def test_a_treebanks_trees_and_a_parsers_in_one_file(write, order):
    parts = [clause("slept/VBD (PP-CLR on/IN (NP it/PRP)) (S-PRP (NP-SBJ *) (VP to/TO (VP rest/VB)))")]
    parts += [
        tree("(S (NP We/PRP) (VP rely/VBP (PP on/IN (NP Bo/NNP))))"),
        tree("(S (VP look/VB (PP at/IN (NP it/PRP))))"),
    ]
    apart = output("lexicon", "-f", "tsv", write(parts[0], "a.mrg"), write("\n".join(parts[1:]), "b.mrg"))
    done = run("lexicon", "-f", "tsv", write("\n".join(parts[::order]), "c.mrg"))
    assert (done.stdout, "both a treebank's trees and a parser's" in done.stderr) == (apart, True)
