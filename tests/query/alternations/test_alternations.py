import csv
import io

import pandas
import pytest
from helpers import SAMPLE, arcs, clause, output, run, tree
from scipy.stats import binomtest

from ptb_args import alternation, read_trees

SANK = "(S (NP-SBJ it/PRP) (VP sank/VBD))"
DOUBLE = clause("gave/VBD (NP her/PRP) (NP a/DT ripe/JJ pear/NN)")
TO = clause("gave/VBD (NP the/DT pears/NNS) (PP to/TO (NP a/DT sailor/NN))")


def tokens(name, text, *flags):
    return list(
        csv.DictReader(io.StringIO(output("alternation", name, "-", "--tokens", "-f", "csv", *flags, input=text)))
    )


@pytest.mark.parametrize(
    ("name", "text", "variants"),
    [
        ("dative", DOUBLE, ["double"]),
        ("dative", TO, ["prepositional"]),
        ("dative", clause("was/VBD (VP given/VBN (NP *) (NP a/DT pear/NN))"), []),
        ("dative", clause("rowed/VBD (NP it/PRP) (PP-DIR to/TO (NP town/NN))"), []),
        ("particle", clause("picked/VBD (NP it/PRP) (PRT up/RP)"), ["split"]),
        ("particle", clause("picked/VBD (PRT up/RP) (NP nets/NNS)"), ["joined"]),
        ("particle", clause("was/VBD (VP picked/VBN (NP *) (PRT up/RP))"), []),
        ("that", clause(f"said/VBD (SBAR 0 {SANK})"), ["zero"]),
        ("that", clause(f"said/VBD (SBAR that/IN {SANK})"), ["that"]),
        ("that", clause(f"said/VBD ,/, ``/`` {SANK} ''/''"), []),
        ("that", clause(f"asked/VBD (SBAR whether/IN {SANK})"), []),
        ("that", tree(f"(S {SANK} ,/, (NP Bo/NNP) (VP said/VBD))"), []),
        ("that", clause(f"mean/VBP (SBAR 0 {SANK})", "I/PRP"), []),
        ("passive", clause("was/VBD (VP fed/VBN (NP *))"), ["passive"]),
        ("passive", clause("fed/VBD (NP owls/NNS)"), ["active"]),
        ("passive", clause("slept/VBD"), []),
        ("clause", clause(f"knew/VBD (SBAR 0 {SANK})"), ["clause"]),
        ("clause", clause("knew/VBD (NP it/PRP)"), ["object"]),
        ("clause", clause(f"knew/VBD (SBAR (WHADVP why/WRB) {SANK})"), []),
        ("clause", clause(f"told/VBD (NP us/PRP) (SBAR 0 {SANK})"), []),
        ("gerund", clause("began/VBD (S (NP-SBJ *) (VP rowing/VBG))"), ["gerund"]),
        ("gerund", clause("began/VBD (S (NP-SBJ *) (VP to/TO (VP row/VB)))"), ["infinitive"]),
        ("gerund", clause("wants/VBZ (S (NP-SBJ us/PRP) (VP to/TO (VP row/VB)))"), []),
        ("intransitive", clause("sank/VBD"), ["intransitive"]),
        ("intransitive", clause("sank/VBD (NP it/PRP)"), ["transitive"]),
        (
            "intransitive",
            tree("(S (NP it/PRP) (PRN ,/, (S (NP you/PRP) (VP know/VBP)) ,/,) (VP is/VBZ (ADJP old/JJ)))"),
            [],
        ),
        ("intransitive", tree("(S (NP-SBJ we/PRP) (VP-UNF took/VBD))"), []),
        ("NP//NP// vs NP//PP(*)//", DOUBLE, ["NP//NP//"]),
    ],
)
def test_where_each_is_counted(name, text, variants):
    assert [row["variant"] for row in tokens(name, text)] == variants


def test_rates():
    text = DOUBLE * 3 + TO + clause("gave/VBD (PRT up/RP)") + TO.replace("gave", "sold") * 2
    give, sell = alternation("dative", read_trees(text))
    interval = binomtest(3, 4).proportion_ci(method="wilson")
    assert [give[key] for key in ("lemma", "count_a", "count_b", "other", "rate")] == ["give", 3, 1, 1, 0.75]
    assert (give["low"], give["high"]) == pytest.approx((interval.low, interval.high), abs=1e-4)
    assert give["g2"] == pytest.approx(-sell["g2"]) == pytest.approx(3.819, abs=1e-3)


def test_a_verb_asked_for_has_a_row_and_no_g2():
    lines = output("alternation", "dative", "-", "--verb", "give,lend", "-f", "tsv", input=DOUBLE).splitlines()
    assert [line.split("\t") for line in lines[1:]] == [
        ["give", "1", "0", "0", "1.0", "0.2065", "1.0", ""],
        ["lend", "0", "0", "0", "", "", "", ""],
    ]


def test_tokens_open_in_pandas(write):
    out = write("", "tokens.csv")
    output("alternation", "dative", write(DOUBLE + TO), write(TO, "b.mrg"), "--tokens", "-o", out)
    table = pandas.read_csv(out).fillna("")
    assert list(table.previous) == ["", "double", ""]
    columns = [
        f"recipient_{name}" for name in ("words", "length", "head", "tag", "pronoun", "definite", "number", "person")
    ]
    assert table[columns].values.tolist()[:2] == [
        ["her", 1, "she", "PRP", 1, 1, "singular", 3],
        ["a sailor", 2, "sailor", "NN", 0, 0, "singular", 3],
    ]
    assert (list(table.theme_definite), list(table.theme_number)[:2]) == ([0, 1, 1], ["singular", "plural"])


def test_search_describes_arguments_alike():
    (line,) = csv.DictReader(io.StringIO(output("search", "-", "--arguments", "-f", "csv", input=DOUBLE)))
    (token,) = tokens("dative", DOUBLE)
    assert (line["arg2_words"], line["arg2_length"], line["arg3_words"]) == (token["theme_words"], "3", "")


@pytest.mark.parametrize("name", ["dative", "particle", "that", "passive", "clause", "gerund", "intransitive"])
def test_the_library_and_any_source_agree_with_the_command(name):
    rows = tokens(name, SAMPLE.read_text())
    assert (
        [(row["index"], row["variant"]) for row in alternation(name, read_trees(SAMPLE), tokens=True)]
        == [(int(row["index"]), row["variant"]) for row in rows]
        != []
    )


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["datve"], "dative, particle"),
        (["dative", "--verb", "gave"], "did you mean give?"),
        (["dative", "--min-count", "9"], "no verb has the two variants 9 times"),
        (["NP NP vs NP//"], "--detail class"),
    ],
)
def test_hints(arguments, message):
    assert message in run("alternation", *arguments, "--sample").stderr


def test_a_plot_keeps_words_as_text(write, tmp_path):
    corpus = [
        write(DOUBLE.replace("gave", "$x^$") + TO.replace("gave", "$x^$"), f"{name}.mrg") for name in ("$a$", "_b")
    ]
    output("alternation", "dative", *corpus, "--verb", "$x^$", "--by", "file", "-o", tmp_path / "a.svg")
    drawn = (tmp_path / "a.svg").read_text()
    assert [text in drawn for text in (">$x^$<", ">$a$<", "_b<", ">1 / 2<")] == [True] * 4


@pytest.mark.parametrize(("ending", "start"), [("pdf", b"%PDF"), ("png", b"\x89PNG")])
def test_the_ending_chooses_the_picture(tmp_path, ending, start):
    output("alternation", "dative", "--sample", "-o", tmp_path / f"a.{ending}")
    assert (tmp_path / f"a.{ending}").read_bytes().startswith(start)


def test_in_a_notebook():
    table = alternation("dative", [TO.replace("gave", "sold"), DOUBLE])
    assert "<table" in table._repr_html_()
    assert [label.get_text() for label in table.plot().get_yticklabels()] == ["give", "sell"]


def with_groups(*groups):
    return "".join(f"# group = {group}\n{arcs('We/PRP/nsubj>2 row/VBP/ROOT>0')}" for group in groups)


def test_a_key_may_be_called_group():
    lines = output(
        "alternation", "intransitive", "-", "--meta", "group", "-f", "tsv", input=with_groups("a")
    ).splitlines()
    assert [line.split("\t")[-1] for line in lines] == ["group", "a"]


def test_a_phrasal_verb_under_the_minimum_gives_no_false_zero():
    assert alternation("particle", clause("gave/VBD (PRT up/RP) (NP hope/NN)"), "give", min_count=2) == []


@pytest.mark.parametrize("groups", [["Mother"], [f"a long name of a group, number {n}, " * 2 for n in range(5)]])
def test_a_plot_names_each_group_in_full(groups):
    axes = alternation("intransitive", read_trees(with_groups(*groups)), by="group").plot()
    axes.figure.canvas.draw()
    assert [text.get_text().split() for text in axes.get_legend().get_texts()] == [group.split() for group in groups]
    assert all(axes.figure.bbox.contains(*corner) for corner in axes.get_legend().get_window_extent().corners())


def test_latex_takes_no_row_for_an_argument():
    table = output("alternation", "intransitive", "-", "--by", "group", "--tablefmt", "latex", input=with_groups("[a]"))
    assert "\n {[}a]" in table
