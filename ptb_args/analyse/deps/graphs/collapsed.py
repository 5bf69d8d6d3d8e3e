"""Stanford's collapsed dependencies: prepositions and conjunctions become the names of edges."""

from collections import Counter

from ptb_args.core.dependencies import Copy, Edge, Word

_TWO_WORDS = frozenset(
    """
    according_to across_from ahead_of along_with alongside_of apart_from as_for as_from as_of as_per as_to aside_from
    away_from based_on because_of close_by close_to compared_to compared_with contrary_to depending_on due_to except_for
    exclusive_of far_from followed_by inside_of instead_of irrespective_of near_to next_to off_of out_of outside_of
    owing_to preliminary_to preparatory_to previous_to prior_to pursuant_to regardless_of subsequent_to such_as
    thanks_to together_with
    """.split()
)
_THREE_WORDS = frozenset(
    """
    by_means_of in_accordance_with in_addition_to in_case_of in_front_of in_lieu_of in_place_of in_spite_of
    on_account_of on_behalf_of on_top_of with_regard_to with_respect_to
    """.split()
)
_CONJUNCTIONS = {"&": "and", "well": "and", "also": "and", "mention": "and", "not": "negcc", "rather": "negcc"}
_CONJUNCTIONS |= {"instead": "negcc"}


class _CollapsedGraph:
    """A tree that can lose words."""

    def __init__(self, words: tuple[Word, ...]) -> None:
        self.words = {word.id: word for word in words}
        self.edges = {word.id: (word.deprel, word.head) for word in words}
        self.children: dict[int, dict[int, None]] = {n: {} for n in range(len(words) + 1)}
        for word in words:
            self.children[word.head][word.id] = None

    def form(self, n: int) -> str:
        return self.words[n].form.lower() if n in self.words else ""

    def relation(self, n: int) -> str:
        return self.edges[n][0] if n in self.edges else ""

    def dependents(self, n: int, *relations: str) -> list[int]:
        return [each for each in self.children[n] if self.edges[each][0] in relations]

    def move(self, n: int, governor: int, relation: str | None = None) -> None:
        old, above = self.edges[n]
        del self.children[above][n]
        self.children[governor][n] = None
        self.edges[n] = (relation or old, governor)

    def remove(self, n: int, heir: int) -> None:
        for each in list(self.children[n]):
            self.move(each, heir)
        del self.children[self.edges.pop(n)[1]][n]


def collapse(words: tuple[Word, ...]) -> list[Edge]:
    graph = _CollapsedGraph(words)
    passive = {word.head for word in words if word.deprel == "auxpass"}
    for word in words:
        if word.deprel == "possessive" and graph.relation(word.head) == "poss":
            graph.remove(word.id, word.head)
    repeated = [
        each
        for word in words
        if graph.relation(word.id) == "prep"
        for each in _collapse_preposition(graph, word.id, passive)
    ]
    for word in words:
        if word.id in graph.edges:
            _name_conjuncts(graph, word.id)
    edges = {n: Edge(relation, governor, n) for n, (relation, governor) in graph.edges.items()}
    added, copies = [], Counter[int]()
    for conjunction, relation, n, is_shared in repeated:
        if n in edges and (governor := graph.edges[n][1]):
            copies[governor] += 1
            copy = Copy(governor, number=copies[governor])
            added += [Edge(f"conj_{conjunction}", governor, copy), Edge(relation, copy, n)]
            if not is_shared:
                del edges[n]
    return [*edges.values(), *added]


def _collapse_preposition(graph: _CollapsedGraph, first: int, passive: set[int]) -> list[tuple[str, str, int, bool]]:
    """`prep(gift, from)` and `pobj(from, Norway)` give `prep_from(gift, Norway)`.

    Another preposition in a coordination needs a copy of the governor: `to and from town`, `over hills and through
    woods`. For each, returns the conjunction, the relation, the object, and whether that is the first one's too.
    """
    governor = graph.edges[first][1]
    conjuncts = [each for each in graph.dependents(first, "conj") if graph.words[each].xpos in ("IN", "TO")]
    parts = _parts(graph, first)
    objects = [each for part in parts for each in graph.dependents(part, "pobj", "pcomp") if each not in parts]
    if not objects:
        return []
    target, name = objects[-1], "_".join(graph.form(part) for part in sorted(parts))
    is_agent = name == "by" and (
        governor in passive or (graph.words[governor].xpos == "VBN" and graph.relation(governor) == "vmod")
    )
    kind = "prepc" if graph.relation(target) == "pcomp" else "prep"
    graph.move(target, governor, "agent" if is_agent else f"{kind}_{name}")

    conjunctions, repeated = graph.dependents(first, "cc"), []
    word = conjunction_name(graph.form(conjunctions[-1])) if conjunctions else "and"
    for conjunct in conjuncts:
        other = graph.dependents(conjunct, "pobj", "pcomp")
        if other and graph.form(conjunct) == name:
            graph.move(other[0], target, "conj")
            graph.remove(conjunct, other[0])
        elif other or conjunct < target:
            if other and graph.relation(other[0]) == "pcomp":
                own = "prepc"
            elif other:
                own = "prep"
            else:
                own = kind
            repeated.append((word, f"{own}_{graph.form(conjunct)}", other[0] if other else target, not other))
            graph.remove(conjunct, governor)
        else:
            graph.move(conjunct, governor, "prep")
    for each in graph.dependents(first, "cc", "preconj"):
        if repeated and graph.relation(each) == "cc" and not graph.dependents(target, "conj"):
            graph.remove(each, governor)
        else:
            graph.move(each, target)
    for part in sorted(parts, key=lambda part: part == first):
        graph.remove(part, governor)
    return repeated


def conjunction_name(word: str) -> str:
    return _CONJUNCTIONS.get(word, word)


def _parts(graph: _CollapsedGraph, head: int) -> list[int]:
    """The words of a preposition, which may be several: `because of`, `in front of`."""
    for start, size, known in ((head, 3, _THREE_WORDS), (head, 2, _TWO_WORDS), (head - 1, 2, _TWO_WORDS)):
        parts = list(range(start, start + size))
        if "_".join(map(graph.form, parts)) in known and all(part in graph.edges for part in parts):
            if all(part == head or graph.edges[part][1] in parts for part in parts):
                return parts
    return [head]


def _name_conjuncts(graph: _CollapsedGraph, head: int) -> None:
    """`cc(cod, and)` and `conj(cod, ling)` give `conj_and(cod, ling)`."""
    members = sorted(graph.dependents(head, "conj", "cc"))
    conjunctions = [each for each in members if graph.relation(each) == "cc"]
    if not conjunctions or len(conjunctions) == len(members):
        return
    word = graph.form(conjunctions[0])
    for each in members:
        if graph.relation(each) == "cc":
            word = graph.form(each)
        else:
            graph.move(each, head, f"conj_{conjunction_name(word)}")
    for each in conjunctions:
        for part in list(graph.children[each]):
            graph.remove(part, each)
        graph.remove(each, head)


# Collapsed UD v1, as in CoreNLP: prepositions and conjunctions stay words, and also refine the names of edges.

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
