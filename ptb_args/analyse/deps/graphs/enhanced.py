"""UD's enhanced graph, from the basic tree and from what traces tell."""

from collections.abc import Callable

from ptb_args.core.dependencies import Copy, Edge, Word, in_order
from ptb_args.core.english.valency import valency
from ptb_args.core.english.wordlists import listed
from ptb_args.core.errors import InputError
from ptb_args.core.limits import MAX_EDGES, NEAR, NEXT_FEW

_SUBTYPES = {"nmod": listed("prepositions"), "obl": listed("prepositions"), "conj": listed("markers of conj")}
_SUBTYPES |= {
    "acl": listed("markers of acl and advcl"),
    "advcl": listed("markers of acl and advcl", "markers of advcl"),
}
_SPELLED = {
    "&": "and",
    "/": "slash",
    "+": "plus",
    "vs": "versus",
    "vs.": "versus",
    "@": "at",
    "-": "to",
    "\u2013": "to",
    "and/or": "and or",
}
_SUBJECTS = ("nsubj", "nsubj:pass", "nsubj:xsubj", "csubj", "csubj:pass")
_NOT_SHARED = frozenset(
    {"root", "parataxis", "conj", "punct", "discourse", "list", "dep", "orphan", "reparandum", "goeswith", "fixed"}
)
_ROLES = {"nsubj": "nsubj", "dobj": "obj", "nmod": "obl", "advmod": "obl"}
_PREDICATES = ("VERB", "AUX", "ADJ")


class _EnhancedGraph:
    def __init__(self, words: tuple[Word, ...]) -> None:
        self.words = words
        self.children: list[list[Word]] = [[] for _ in range(len(words) + 1)]
        for word in words:
            self.children[word.head].append(word)
        # Each node's governors, with the relations.
        self.above: dict[int, list[tuple[int, str]]] = {
            word.id: [(word.head, self.refined(word, word.deprel) if word.deprel in _SUBTYPES else word.deprel)]
            for word in words
        }
        # The subjects of each predicate that has any, also those that it only shares.
        self.subjects: dict[int, list[tuple[int, str]]] = {}
        for word in words:
            if word.deprel in _SUBJECTS:
                self.subjects.setdefault(word.head, []).append((word.id, word.deprel))
        self.size = 0

    def dependents(self, n: int, *relations: str) -> list[Word]:
        return [word for word in self.children[n] if word.deprel in relations]

    def add(self, governor: int, relation: str, dependent: int) -> None:
        self.size += 1
        if self.size > MAX_EDGES:
            raise InputError(f"the conjuncts multiply past the limit of {MAX_EDGES:,} edges; split the sentence")
        if governor != dependent and all(head != governor for head, _ in self.above[dependent][:20]):
            self.above[dependent].append((governor, relation))

    def refined(self, word: Word, relation: str, failing: str | None = None) -> str:
        """`obl:on`, `advcl:because`, `conj:and`"""
        markers = self._conjunctions(word) if relation == "conj" else self.dependents(word.id, "case", "mark")
        if relation == "advcl" and not markers:
            markers = [each for each in self.dependents(word.id, "advmod") if each.lemma in ("when", "where", "once")][
                :1
            ]
        names = [self._spelled(marker) for marker in markers[:NEXT_FEW]]
        for name in (" ".join(names), *(names if relation in ("acl", "advcl") else reversed(names))):
            if name in _SUBTYPES[relation] and name != "for to":
                return f"{relation}:{name.replace(' ', '_')}"
        return failing or relation

    def _conjunctions(self, word: Word) -> list[Word]:
        """Its own, or those of the next conjunct that has any: cod , *ling* and herring."""
        for each in self.children[word.head][:200]:
            if each.id >= word.id and each.deprel == "conj" and (found := self.dependents(each.id, "cc")):
                return found + list(self.dependents(found[0].id, "conj"))
        return self.dependents(word.id, "cc")

    def _spelled(self, marker: Word) -> str:
        words = [marker, *self.dependents(marker.id, "fixed")]
        return " ".join(
            _SPELLED.get(w.form) or (w.form if w.upos in ("VERB", "ADJ") else w.lemma).lower() for w in words
        )


def enhance(words: tuple[Word, ...], understood: Callable[[], list[Edge]], has_traces: bool) -> tuple[Edge, ...]:
    """`understood` gives the edges that traces show. Where they have to be restored, that is done only if needed."""
    graph, relations = _EnhancedGraph(words), {word.deprel for word in words}
    if "acl:relcl" in relations:
        _relative_clauses(graph, understood)
    traced = (
        {verb: subject for relation, verb, subject in understood() if relation == "nsubj"}
        if has_traces and "xcomp" in relations
        else {}
    )
    # From the top down, so that a shared or controlled subject can be passed on.
    order = list(graph.children[0])
    for word in order:
        order += graph.children[word.id]
        if word.deprel == "conj":
            _share_dependents(graph, word)
        elif word.deprel == "xcomp":
            _control(graph, word, traced.get(word.id))
    for word in order:
        if word.deprel == "conj":
            _share_governors(graph, word)
    if "orphan" in relations:
        _fill_gaps(graph)
        return in_order(Edge(relation, head, word) for word, edges in graph.above.items() for head, relation in edges)
    return tuple(
        [Edge(relation, head, word) for word, edges in graph.above.items() for head, relation in sorted(edges)]
    )


def _relative_clauses(graph: _EnhancedGraph, understood: Callable[[], list[Edge]]) -> None:
    """The boat that sank: the noun takes the pronoun's place, and the pronoun refers to it."""
    for clause in graph.words:
        if clause.deprel != "acl:relcl":
            continue
        noun = clause.head
        for verb in [clause, *graph.dependents(clause.id, "conj")[:20]]:
            if pronoun := _relative_pronoun(graph, verb, noun):
                (head, relation), graph.above[pronoun.id] = graph.above[pronoun.id][0], [(noun, "ref")]
                if relation == "advmod":
                    relation = "obl"
                elif relation == "det":
                    relation = "nmod:poss"
                if pronoun is verb:
                    # The pronoun is the predicate itself: the man who he is.
                    graph.above[pronoun.id].append((head, relation))
                    for each in graph.dependents(pronoun.id, *_SUBJECTS, "cop", "aux", "advmod"):
                        graph.above[each.id] = [(noun, each.deprel)]
                else:
                    _take_place(graph, head, relation, noun)
            elif verb is clause:
                for relation, head, word in understood():
                    if word == noun and relation in _ROLES and _is_below(graph, head, clause.id):
                        _take_place(graph, head, _role(graph, relation, head), noun)
                        break


def _role(graph: _EnhancedGraph, relation: str, verb: int) -> str:
    if relation == "nsubj" and graph.dependents(verb, "aux:pass"):
        return "nsubj:pass"
    stranded = [
        each.lemma for each in graph.dependents(verb, "obl") if each.upos == "ADP" and each.lemma in _SUBTYPES["obl"]
    ]
    return f"obl:{stranded[0]}" if relation == "nmod" and stranded else _ROLES[relation]


def _take_place(graph: _EnhancedGraph, head: int, relation: str, noun: int) -> None:
    graph.add(head, relation, noun)
    if relation in _SUBJECTS:
        graph.subjects[head] = [(noun, relation)]
    elif relation == "obj":
        # Each conjunct has the gap, unless it has a pronoun or complement of its own: the book that I bought and read.
        for verb in graph.dependents(head, "conj")[:20]:
            is_open = verb.upos == "VERB" and "Voice=Pass" not in verb.feats and valency(verb.lemma).object > 0.3
            if is_open and not graph.dependents(verb.id, "obj", "ccomp", "xcomp", *_SUBJECTS):
                graph.add(verb.id, relation, noun)


def _is_below(graph: _EnhancedGraph, word: int, top: int) -> bool:
    while word and word != top:
        word = graph.words[word - 1].head
    return word == top


def _relative_pronoun(graph: _EnhancedGraph, verb: Word, noun: int) -> Word | None:
    before_verb = (
        graph.words[noun : verb.id][:NEAR] if verb.deprel != "conj" else graph.words[verb.head : verb.id][-12:]
    )
    for word in before_verb:
        is_relative = "PronType=Rel" in word.feats and graph.above[word.id][0][1] != "ref"
        if is_relative and _is_below(graph, word.id, verb.id) and not graph.dependents(word.id, "acl:relcl"):
            return word
    return None


def _share_dependents(graph: _EnhancedGraph, word: Word) -> None:
    """*Ann* rowed and sang; she bought and sold *cod*."""
    first = graph.words[word.head - 1]
    is_predicate = word.upos in _PREDICATES or bool(
        graph.dependents(word.id, "cop") or graph.dependents(first.id, "cop")
    )
    is_own_clause = word.id in graph.subjects or graph.dependents(word.id, "expl", "orphan") or "Mood=Imp" in word.feats
    if is_predicate and not is_own_clause:
        for subject, relation in graph.subjects.get(first.id, ()):
            if relation != "nsubj:xsubj":
                relation = relation.removesuffix(":pass") + (":pass" if "Voice=Pass" in word.feats else "")
            graph.add(word.id, relation, subject)
            graph.subjects.setdefault(word.id, []).append((subject, relation))
    for each in graph.children[first.id][-20:]:
        if (
            each.id > word.id
            and each.deprel in ("obj", "xcomp", "ccomp")
            and not graph.dependents(word.id, each.deprel)
        ):
            graph.add(word.id, each.deprel, each.id)


def _control(graph: _EnhancedGraph, word: Word, traced: int | None) -> None:
    """*Ann* wants to row; we asked *Ann* to row. A trace outranks the guess."""
    subjects = [subject for subject, relation in graph.subjects.get(word.head, ()) if relation[0] == "n"]
    objects = [each.id for each in graph.dependents(word.head, "obj") or graph.dependents(word.head, "iobj")]
    controllers = subjects if graph.words[word.head - 1].lemma == "promise" else objects or subjects
    if traced in subjects or traced in objects:
        controllers = [traced]
    if word.id in graph.subjects:
        return
    for controller in controllers:
        graph.add(word.id, "nsubj:xsubj", controller)
        graph.subjects.setdefault(word.id, []).append((controller, "nsubj:xsubj"))


def _share_governors(graph: _EnhancedGraph, word: Word) -> None:
    """She ate cod and *ling*. A conjunct with a preposition of its own is named by that."""
    for head, relation in graph.above[word.head][:NEAR]:
        base = relation.partition(":")[0]
        if base in _NOT_SHARED or base == "ref":
            continue
        is_own_relative = (
            head != graph.words[word.head - 1].head and _is_below(graph, head, word.head) and head < word.id
        )
        if not is_own_relative:
            plain = base in _SUBTYPES and relation.partition(":")[2] not in (
                "relcl",
                "poss",
                "unmarked",
                "agent",
                "desc",
            )
            graph.add(head, graph.refined(word, base, relation) if plain else relation, word.id)


def _fill_gaps(graph: _EnhancedGraph) -> None:
    """Ann ate cod and Bo [ate] herring: an empty node takes the remnants."""
    for remnant in graph.words:
        orphans = graph.dependents(remnant.id, "orphan")
        if not orphans:
            continue
        verb = remnant.head or remnant.id
        copy = Copy(verb, after=remnant.id)
        graph.above[copy] = graph.above[remnant.id]
        roles = [each.deprel for each in graph.dependents(verb, "nsubj", "nsubj:pass", "iobj", "obj")]
        nouns = [
            each for each in sorted([remnant, *orphans]) if each.upos != "ADV" and not graph.dependents(each.id, "case")
        ]
        # With too few remnants, it is the subject that is shared, unless the first remnant is of the subject's kind.
        kinds = [each.upos for each in graph.dependents(verb, "nsubj", "nsubj:pass")]
        shares_subject = bool(kinds) and len(nouns) < len(roles) and remnant.upos not in kinds
        parallel = dict(zip(nouns, roles[shares_subject:], strict=False))
        for each in (remnant, *orphans):
            if each.upos == "ADV":
                fallback = "advmod"
            elif each.upos == "ADJ":
                fallback = "xcomp"
            else:
                fallback = graph.refined(each, "obl")
            graph.above[each.id] = [(copy, parallel.get(each, fallback))]
        for each in graph.dependents(remnant.id, "cc", "punct"):
            graph.above[each.id] = [(copy, each.deprel)]
