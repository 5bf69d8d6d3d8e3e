import json

import pytest
from helpers import clause, conllu, output, run

from ptb_args import extract_predicates, read_conllu, to_uds_graph
from ptb_args.compat import DepTriple, PredPatt, PredPattOpts, UDParse, dep_v1, dep_v2, filters, load_conllu

V1 = conllu("Ann PROPN 2 nsubj | feeds VERB 0 root | owls NOUN 2 dobj | and CONJ 3 cc | seals NOUN 3 conj")
V2 = conllu(
    "Ann PROPN 2 nsubj | feeds VERB 0 root | this PRON 2 obj | if SCONJ 6 mark | it PRON 6 nsubj:pass | asked VERB 2 advcl"
)


def patterns(text, **options):
    return PredPatt(next(load_conllu(text))[1], opts=PredPattOpts(**options))


def test_the_objects():
    found = patterns(V1, resolve_conj=True)
    (event,), (first, second) = found.events, found.instances
    assert found.event_dict == {found.tokens[1]: event}
    assert (first.phrase(), first.type, repr(first)) == ("?a feeds ?b", "normal", "Predicate(feeds/1)")
    assert (first.identifier(), second.identifier()) == ("pred.normal.1.0.2", "pred.normal.1.0.4")
    assert (first.subj().phrase(), first.obj().root.gov_rel, first.obj().root.gov) == ("Ann", "dobj", first.root)
    assert (first.has_subj(), second.has_obj(), first.obj().isclausal()) == (True, False, False)
    assert [each.dep.text for each in first.root.dependents] == ["Ann", "owls"]


def test_labels(write):
    text = f"# sent_id = a\n# text = x\n{V1}# one\n# two\n{V1}{V1}"
    assert [label for label, _ in load_conllu(write(text, "a.conllu"))] == ["a", "two", "sent_3"]


def test_a_parse_made_by_a_program():
    parse = UDParse(["Ann", "rows"], ["PROPN", "VERB"], [DepTriple("nsubj", 1, 0), DepTriple("root", -1, 1)])
    assert parse.pprint(K=2) == "nsubj(Ann/0, rows/1)  root(rows/1, ROOT/-1)"
    assert (
        PredPatt(parse).pprint() == PredPatt.from_constituency(clause("rows/VBZ")).pprint() == "\t?a rows\n\t\t?a: Ann"
    )
    with pytest.raises(ValueError, match="cycle"):
        PredPatt(UDParse(["a"], ["X"], [DepTriple("dep", 0, 0)]))


@pytest.mark.parametrize(("text", "ud"), [(V1, "1.0"), (V2, dep_v2.VERSION)])
def test_the_text_is_the_commands(text, ud):
    ours = patterns(text, ud=ud).pprint(track_rule=True)
    assert f"ppatt:\n{ours}\n\n\n" in output("predpatt", "-", "--track-rule", input=text)


def test_version_2_read_as_1_gives_a_warning():
    with pytest.warns(UserWarning, match="dep_v2"):
        patterns(V2)


def test_filters():
    feeds, asked = patterns(V2, ud=dep_v2.VERSION).instances
    for test, verdicts in {
        filters.isGoodAncestor: (True, False),
        filters.hasSubj: (True, False),
        filters.isGoodDescendants: (False, False),
        filters.isPredVerb: (True, True),
    }.items():
        assert (test(feeds), test(asked)) == verdicts
    assert filters.hasSubj(asked, passive=True)
    assert [(filters.isSbjOrObj(each), filters.isNotPronoun(each)) for each in feeds.arguments] == [
        (True, True),
        (True, False),
    ]
    assert [filters.has_direct_arc(each, feeds.arguments[0]) for each in (feeds, asked)] == [True, False]
    old, has = (
        PredPatt.from_constituency(clause(each)).instances[0]
        for each in ("is/VBZ (ADJP old/JJ)", "has/VBZ (NP it/PRP)")
    )
    assert [(filters.isNotCopula(each), filters.isNotHave(each)) for each in (old, has)] == [
        (False, True),
        (True, False),
    ]
    asking = patterns(conllu("Ann PROPN 2 nsubj | rows VERB 0 root | ? PUNCT 2 punct"), strip=False).instances[0]
    assert (filters.isNotInterrogative(asking), filters.isNotInterrogative(feeds)) == (False, True)


def test_arguments_have_their_relation():
    assert [each.relation for each in extract_predicates(next(read_conllu(V2)))[0].arguments] == ["nsubj", "obj"]
    record = json.loads(output("predpatt", "-", "-f", "jsonl", input=V1))
    assert record["predicates"][0]["arguments"][1]["relation"] == "dobj"


def test_debug_shows_one_sentence():
    text = output("predpatt", "-", "-d", "b", "--show-deps-cols", 1, input=f"# sent_id = a\n{V1}# sent_id = b\n{V1}")
    assert (text.count("label:"), "\nnsubj(Ann/0, feeds/1)\n" in text) == (1, True)
    assert "no sentence has the label" in run("predpatt", "-", "-d", "c", input=V1).stderr


def test_syntax_nodes_carry_features():
    sentence = next(read_conllu("1\tOwls\towl\tNOUN\t_\tNumber=Plur\t0\troot\t_\t_\n"))
    assert to_uds_graph(sentence).nodes[f"{sentence.id}-syntax-1"]["Number"] == "Plur"


def test_the_further_names():
    parse = next(load_conllu(V1))[1]
    found = PredPatt(UDParse(parse.tokens, parse.tags, parse.triples, ud=dep_v1))
    feeds = found.instances[0]
    assert feeds.format(track_rule=True) == found.pprint(track_rule=True)
    assert (dep_v1.dobj, dep_v2.dobj, dep_v2.nsubjpass, dep_v1.obl, dep_v2.obl) == (
        "dobj",
        "obj",
        "nsubj:pass",
        "nmod",
        "obl",
    )
    assert filters.filter_events_NUCL(feeds, parse)
    assert [
        filters.apply_filters(each, feeds) for each in (filters.isNotPronoun, filters.has_direct_arc, filters.isNotHave)
    ] == [True] * 3
    assert PredPatt.from_constituency(parse_string=clause("rows/VBZ")).pprint() == "\t?a rows\n\t\t?a: Ann"


def test_filters_of_events():
    question = conllu("Ann PROPN 2 nsubj | rows VERB 0 root | ? PUNCT 2 punct")
    passive = conllu("Owls NOUN 3 nsubjpass | were AUX 3 auxpass | fed VERB 0 root")
    for text, verdicts in {question: (False, False, False), passive: (True, True, False)}.items():
        parse = next(load_conllu(text))[1]
        event = PredPatt(parse).events[0]
        assert (
            filters.isNotInterrogative(parse),
            filters.filter_events_SPRL(event, parse),
            filters.filter_events_NUCL(event, parse),
        ) == verdicts
    assert [token.isword for token in patterns(question).tokens] == [True, True, False]
