"""The sentence graphs of the Decomp toolkit."""

from typing import TYPE_CHECKING, Any

from ptb_args.analyse.predpatt.pipeline import Extraction

if TYPE_CHECKING:
    import networkx

_PERFORMATIVE = {"pred-root": "predicate", "arg-0": "argument", "arg-speaker": "argument", "arg-addressee": "argument"}


def sentence_graph(found: Extraction) -> "networkx.DiGraph[str]":
    import networkx

    graph: networkx.DiGraph[str] = networkx.DiGraph(name=found.parse.id)
    _add_syntax(graph, found)
    _add_semantics(graph, found)
    _add_performatives(graph, found)
    return graph


def adjacency_json(found: Extraction) -> dict[str, Any]:
    import networkx

    return networkx.adjacency_data(sentence_graph(found))


def _add_syntax(graph: "networkx.DiGraph[str]", found: Extraction) -> None:
    id = found.parse.id
    graph.add_node(f"{id}-root-0", domain="root", type="root", position=0)
    for word in found.parse.words:
        columns = {"position": word.id, "form": word.form, "lemma": word.lemma, "upos": word.upos, "xpos": word.xpos}
        features = dict(each.split("=", 1) for each in word.feats.split("|") if "=" in each)
        graph.add_nodes_from([(f"{id}-syntax-{word.id}", features | {"domain": "syntax", "type": "token"} | columns)])
    for word in found.parse.words:
        governor = f"{id}-syntax-{word.head}" if word.head else f"{id}-root-0"
        graph.add_edge(governor, f"{id}-syntax-{word.id}", domain="syntax", type="dependency", deprel=word.deprel)


def _add_semantics(graph: "networkx.DiGraph[str]", found: Extraction) -> None:
    id, roots = found.parse.id, {pred.root for pred in found.predicates}

    def add(kind: str, name: str, root: int, words: list[int]) -> str:
        node = f"{id}-semantics-{name}-{root}"
        graph.add_node(node, domain="semantics", type=kind, frompredpatt=True)
        for word in (root, *words):
            role = "head" if word == root else "nonhead"
            graph.add_edge(node, f"{id}-syntax-{word}", domain="interface", type=role, frompredpatt=True)
        return node

    for pred in found.predicates:
        predicate = add("predicate", "pred", pred.root, pred.words)
        for arg in pred.args:
            argument = add("argument", "arg", arg.root, arg.words)
            graph.add_edge(predicate, argument, domain="semantics", type="dependency", frompredpatt=True)
            if arg.root in roots:
                clause = f"{id}-semantics-pred-{arg.root}"
                graph.add_edge(argument, clause, domain="semantics", type="head", frompredpatt=True)


def _add_performatives(graph: "networkx.DiGraph[str]", found: Extraction) -> None:
    """The speaker's act of saying the whole sentence to the addressee."""
    prefix = f"{found.parse.id}-semantics"
    topmost = [node for pred in found.predicates if not graph.in_degree(node := f"{prefix}-pred-{pred.root}")]
    for name, kind in _PERFORMATIVE.items():
        graph.add_node(f"{prefix}-{name}", domain="semantics", type=kind, frompredpatt=False)
        if kind == "argument":
            edge = (f"{prefix}-pred-root", f"{prefix}-{name}")
            graph.add_edge(*edge, domain="semantics", type="dependency", frompredpatt=False)
    for node in topmost:
        graph.add_edge(f"{prefix}-arg-0", node, domain="semantics", type="head", frompredpatt=False)
    graph.add_edge(f"{prefix}-arg-0", f"{found.parse.id}-root-0", domain="interface", type="head", frompredpatt=False)
