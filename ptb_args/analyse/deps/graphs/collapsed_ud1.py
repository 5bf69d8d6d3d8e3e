"""Collapsed UD v1, as in CoreNLP: prepositions and conjunctions stay words, and also refine the names of edges."""

from collections import Counter

from ptb_args.analyse.deps.graphs.collapsed import conjunction_name
from ptb_args.core.dependencies import Copy, Edge, Word

# For each relation that is collapsed, the relations of the words that go into its name.
_MARKERS = {"nmod": ["case"], "conj": ["case"], "acl": ["mark", "case"], "advcl": ["mark", "case"]}


def collapse_ud1(words: tuple[Word, ...]) -> list[Edge]:
    below: list[list[Word]] = [[] for _ in range(len(words) + 1)]
    for word in words:
        below[word.head].append(word)
    edges: list[Edge] = []
    copies = Counter[int]()

    def markers(word: Word) -> list[Word]:
        wanted = _MARKERS.get(word.deprel, [])
        return [each for each in below[word.id] if each.deprel in wanted and each.xpos != "POS"]

    def name(marker: Word) -> str:
        return "_".join(
            each.form.lower() for each in [marker, *below[marker.id]] if each is marker or each.deprel == "mwe"
        )

    def conjunction(conjunct: Word) -> str:
        others = [each for each in below[conjunct.head][:100] if each.deprel == "cc"]
        nearest = [each for each in others if each.id < conjunct.id][-1:] or others[:1]
        if nearest:
            return conjunction_name("well" if name(nearest[0]) == "as_well_as" else nearest[0].form.lower())
        return ""

    def repeat(governor: int, joint: str, relation: str, dependent: int) -> None:
        """Different prepositions in a coordination each get their own copy of the governor."""
        copies[governor] += 1
        copy = Copy(governor, number=copies[governor])
        edges.extend([Edge(f"conj:{joint or 'and'}", governor, copy), Edge(relation, copy, dependent)])

    for word in words:
        relation, own = word.deprel, markers(word)
        if relation == "conj":
            first = words[word.head - 1]
            theirs = markers(first) if first.deprel == "nmod" and first.head else []
            if own and theirs and name(own[0]) != name(theirs[0]):
                repeat(first.head, conjunction(word), f"nmod:{name(own[0])}", word.id)
                continue
            relation = f"conj:{conjunction(word)}".rstrip(":")
        elif own:
            text = "_".join(map(name, own))
            is_agent = (
                text == "by" and relation == "nmod" and any(each.deprel == "auxpass" for each in below[word.head])
            )
            for other in below[own[0].id]:
                if other.deprel == "conj":
                    repeat(word.head, conjunction(other), f"{relation}:{name(other)}", word.id)
            relation = f"{relation}:{'agent' if is_agent else text}"
        edges.append(Edge(relation, word.head, word.id))
    return edges
