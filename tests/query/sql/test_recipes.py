"""Runs each recipe of the manual, and works out its result again in plain Python."""

import re
from collections import Counter
from math import log, log2
from statistics import mean

import pytest
from helpers import ROOT, SAMPLE, clause, output
from scipy import stats

from ptb_args import count, read_trees, reference, search, sql

RECIPES = re.findall(r"```sql\n(.*?)```", (ROOT / "docs/sql.md").read_text(), re.S)
PROFILE, SURPRISAL, THAT, ANIMACY, CHILDREN, COLLEXEMES, AGREEMENT = RECIPES
DOUBLE, WITH_TO = (
    clause("gave/VBD (NP Bo/NNP) (NP it/PRP)"),
    clause("gave/VBD (NP it/PRP) (PP-DTV to/TO (NP schools/NNS))"),
)


def values(query, trees=None):
    return [tuple(row.values()) for row in sql(query, trees)]


def in_reference(*columns):
    return Counter({tuple(row[name] or None for name in columns): row["count"] for row in count(reference(), columns)})


def test_the_profile_of_each_text(write):
    pairs, verbs, constructions = (
        in_reference("lemma", "construction"),
        in_reference("lemma"),
        in_reference("construction"),
    )
    corpus = read_trees(write(SAMPLE.read_text() + clause("glorps/VBZ")))
    own = [tuple(row.values()) for row in search(corpus, columns=["lemma", "construction"])]
    known = [pair for pair in own if pair in pairs]
    association = mean(log(pairs[pair] * pairs.total() / verbs[pair[:1]] / constructions[pair[1:]]) for pair in known)
    ((_, *found),) = values(PROFILE, corpus)
    assert found == pytest.approx([mean(log(pairs[pair]) for pair in known), association, 1 - len(known) / len(own)])


def test_surprisal():
    seen, total = in_reference("lemma", "class")["sleep", "NP"], in_reference("lemma")["sleep",]
    found = [row[-1] for row in values(SURPRISAL, [clause("slept/VBD (NP it/PRP)"), clause("glorps/VBZ")])]
    assert found == pytest.approx([-log2((seen + 1) / (total + 11)), log2(11)])


def test_the_predictability_of_a_clause():
    counts, totals = in_reference("lemma", "variant_that"), in_reference("lemma")
    found = values(THAT, read_trees(SAMPLE))
    assert len(found) == len(search(read_trees(SAMPLE), where="variant_that!="))
    for _, lemma, _, _, predictability in found:
        assert predictability == pytest.approx((counts[lemma, "zero"] + counts[lemma, "that"]) / totals[lemma,])


def test_animacy_from_a_sheet_or_else_from_a_list(write, monkeypatch):
    monkeypatch.chdir(write(DOUBLE + WITH_TO * 2).parent)
    output("alternation", "dative", "a.mrg", "--tokens", "-o", "datives.csv")
    header, *rows = output("alternation", "dative", "a.mrg", "--draw", "all", "-f", "csv").splitlines()
    write(f"{header},animate\n" + "".join(f"{row},{'true' * row.startswith('a-3')}\n" for row in rows), "sheet.csv")
    write("noun\nBo\nowl\n", "animate.csv")
    assert [(row["id"], row["animate"]) for row in sql(ANIMACY)] == [("a-1", True), ("a-2", False), ("a-3", True)]


def test_rates_in_bins_of_age(write):
    rows = [
        ("Target_Child", 24, DOUBLE),
        ("Target_Child", 29, WITH_TO),
        ("Mother", 29, DOUBLE),
        ("Target_Child", 30, WITH_TO),
    ]
    table = write("role\tage_months\ttree\n" + "".join("\t".join(map(str, row)) + "\n" for row in rows), "a.tsv")
    first, second = values(CHILDREN, read_trees(table))
    assert first == pytest.approx((24, 1, 2, 0.5, *stats.binomtest(1, 2).proportion_ci(method="wilson")), abs=1e-4)
    assert second[:4] == (30, 0, 1, 0)


def test_covarying_collexemes():
    def into(verb, complement):
        return clause(f"{verb}/VBD (NP him/PRP) (PP-CLR into/IN (S-NOM (NP-SBJ *) (VP {complement}/VBG)))")

    trees = (
        [into("talked", "signing")] * 4
        + [into("talked", "buying"), into("fooled", "signing")]
        + [into("fooled", "believing")] * 2
    )
    found = {row[:3]: row[3] for row in values(COLLEXEMES, trees)}
    size = stats.chi2_contingency([[4, 1], [1, 2]], correction=False, lambda_="log-likelihood").statistic
    assert (found["talk", "sign", 4], found["fool", "sign", 1]) == pytest.approx((size, -size))


def test_subjects_that_disagree():
    nouns, auxiliaries = ("key/NN", "keys/NNS"), ("was/VBD", "were/VBD")
    trees = [clause(f"{word} (VP lost/VBN (NP *))", noun) for noun in nouns for word in auxiliaries]
    trees.append(clause("may/MD (VP have/VB (VP rusted/VBN))", "key/NN"))
    assert [row[1:] for row in values(AGREEMENT, trees)] == [("key", "were"), ("keys", "was")]
