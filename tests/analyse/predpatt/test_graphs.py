import json

import networkx
from helpers import clause, output

from ptb_args import to_uds_graph

GAVE = "(S (NP-SBJ Chris/NNP) (VP gave/VBD (NP the/DT book/NN) (PP-DTV to/TO (NP Pat/NNP))))"
TEXT = clause(f"thought/VBD (SBAR that/IN {GAVE})", "Gene/NNP")


def edges(graph, source, domain):
    found = graph.out_edges(f"tree-1-{source}", data=True)
    return {target.removeprefix("tree-1-"): edge["type"] for _, target, edge in found if edge["domain"] == domain}


def test_subordination():
    graph = to_uds_graph(TEXT)
    assert edges(graph, "semantics-pred-2", "semantics") == {
        "semantics-arg-1": "dependency",
        "semantics-arg-5": "dependency",
    }
    assert edges(graph, "semantics-arg-5", "semantics") == {"semantics-pred-5": "head"}
    assert edges(graph, "semantics-pred-5", "interface") == {"syntax-5": "head", "syntax-8": "nonhead"}
    # The complementizer is stripped, as it is by Decomp.
    assert edges(graph, "semantics-arg-5", "interface") == {
        f"syntax-{n}": "head" if n == 5 else "nonhead" for n in range(4, 10)
    }
    assert graph.nodes["tree-1-semantics-arg-5"] == {"domain": "semantics", "type": "argument", "frompredpatt": True}
    assert graph.edges["tree-1-semantics-pred-5", "tree-1-syntax-8"]["frompredpatt"] is True


def test_performatives():
    graph = to_uds_graph(TEXT)
    assert edges(graph, "semantics-pred-root", "semantics") == {
        f"semantics-arg-{name}": "dependency" for name in ("0", "speaker", "addressee")
    }
    assert edges(graph, "semantics-arg-0", "semantics") == {"semantics-pred-2": "head"}
    assert edges(graph, "semantics-arg-0", "interface") == {"root-0": "head"}
    assert sum(node.get("frompredpatt") is False for node in graph.nodes.values()) == 4


def test_syntax_and_json():
    graph = networkx.adjacency_graph(json.loads(output("predpatt", "-", "--format", "uds", input=TEXT)))
    assert set(graph.edges) == {
        (a.replace("tree", "stdin"), b.replace("tree", "stdin")) for a, b in to_uds_graph(TEXT).edges
    }
    assert {
        "domain": "syntax",
        "type": "token",
        "position": 5,
        "form": "gave",
        "lemma": "give",
        "upos": "VERB",
        "xpos": "VBD",
    }.items() <= graph.nodes["stdin-1-syntax-5"].items()
    assert graph.edges["stdin-1-syntax-2", "stdin-1-syntax-5"]["deprel"] == "ccomp"
