"""Brings dependencies of any scheme to one form: prepositions and copulas head their phrases, and no arcs cross."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from operator import attrgetter

from ptb_args.english.dictionary import look_up
from ptb_args.english.lemmas import verb_lemma
from ptb_args.english.valency import takes_clause
from ptb_args.english.wordlists import listed
from ptb_args.errors import InputError
from ptb_args.inputs.conllu import Word
from ptb_args.limits import MAX_DEPTH, TOO_DEEP
from ptb_args.sources.schemes import Role
from ptb_args.treebank.labels import PUNCTUATION, VERB_TAGS, parse_label
from ptb_args.treebank.tree import Tree

AUXILIARIES = (Role.AUXILIARY, Role.PASSIVE_AUXILIARY)
WH_TAGS = ("WP", "WDT", "WP$", "WRB")
_OF_A_CLAUSE = (Role.SUBJECT, Role.EXPLETIVE, Role.COPULA, Role.MARKER, *AUXILIARIES)
_OUTSIDE = (Role.PARATAXIS, Role.INTERJECTION, Role.VOCATIVE)
_OF_A_VERB = (Role.OBLIQUE, Role.ADVERB, Role.ADVERBIAL_CLAUSE, Role.LOOSE)
_BY_POSITION = attrgetter("at")


@dataclass(slots=True, eq=False)
class Item:
    """A word that is no punctuation. `at` is its place among those, and `first` and `last` those of its phrase."""

    leaf: Tree
    role: Role
    relation: str
    at: int = 0
    head: "Item | None" = None
    below: list["Item"] = field(default_factory=list)
    first: int = 0
    last: int = 0
    home: "Item | None" = None  # The head that it was lifted from.
    lost: list["Item"] = field(default_factory=list)  # What was lifted from it.

    @property
    def is_verb(self) -> bool:
        return self.leaf.cat in VERB_TAGS or self.leaf.cat == "MD"

    @property
    def is_preposition(self) -> bool:
        own = [each for each in self.below if each.home is None] + self.lost
        return any(each.role is Role.PREPOSITIONAL_OBJECT for each in own)

    def having(self, *roles: Role) -> list["Item"]:
        return [each for each in self.below if each.role in roles] if self.below else []

    def hang(self, head: "Item", role: Role | None = None) -> None:
        if self.head is not None:
            self.head.below.remove(self)
        self.head, self.role = head, role or self.role
        head.below.append(self)
        head.below.sort(key=_BY_POSITION)

    def retag(self, tag: str) -> None:
        self.leaf.label = parse_label(tag)
        self.leaf.cat = self.leaf.label.category


def items_of(words: Sequence[Word], leaves: list[Tree], roles: list[Role], is_ud: bool) -> list[Item]:
    """Heads before their dependents, so the root is first. Punctuation is left out, as any phrase can take it."""
    items = [Item(*each) for each in zip(leaves, roles, (word.deprel for word in words), strict=True)]
    kept = {word.id: item for word, item in zip(words, items, strict=True) if not _is_mark(item)}
    if not kept:
        return []
    root = None
    for at, (number, item) in enumerate(kept.items()):
        item.at, head = at, words[number - 1].head
        while head and head not in kept:
            head = words[head - 1].head
        item.head = kept[head] if head else root
        root = root or (None if head else item)
        if item.head:
            item.role = item.role if head and item.role is not Role.ROOT else Role.PARATAXIS
            item.head.below.append(item)
    assert root
    top = Item(root.leaf, Role.ROOT, "root")  # Above the root, so that promoting a word needs no special case.
    root.hang(top, Role.ROOT)
    for step in _STEPS if is_ud else (*_STEPS, _run_on):
        for item in kept.values():
            if item.below:
                step(item)
    (root,) = top.below
    root.head = None
    return _without_crossing(root)


def _is_mark(item: Item) -> bool:
    """A dash that stands for a preposition, as in a range, is none."""
    return item.leaf.cat in PUNCTUATION and item.role in (Role.PUNCTUATION, Role.LOOSE, Role.ROOT, Role.CONJUNCTION)


def _verb_by_relations(item: Item) -> None:
    """A parser's tagger may contradict its arcs. An object or an auxiliary shows a verb, and the latter its form."""
    leaf, auxiliaries = item.leaf, item.having(*AUXILIARIES)
    if not item.is_verb and not item.having(Role.COPULA) and (auxiliaries or item.having(Role.OBJECT)):
        if leaf.cat.startswith(("NN", "JJ", "IN", "RB", "UH")) and (lemmas := look_up(leaf.low).get("VERB")):
            endings = {"ing": "VBG", "s": "VBZ"}
            inflected = next((tag for ending, tag in endings.items() if leaf.low.endswith(ending)), "VBN")
            item.retag("VB" if leaf.low in lemmas else inflected)
    for noun in item.having(Role.PREPOSITIONAL_OBJECT) if item.is_verb and item.role is not Role.OBLIQUE else ():
        noun.role = Role.OBJECT
    for conjunction in item.having(Role.CONJUNCTION):
        if conjunction.leaf.low == "so" and conjunction.at < item.at:
            conjunction.role = Role.ADVERB
            conjunction.retag("RB")
    for marker in item.having(Role.MARKER):
        if marker.leaf.cat == "TO":
            marker.role = Role.AUXILIARY
    if auxiliaries and auxiliaries[-1].role is Role.PASSIVE_AUXILIARY:
        if leaf.cat in ("VBD", "VB", "VBP") and not item.having(Role.COPULA):
            item.retag("VBN")
    elif auxiliaries and auxiliaries[-1].leaf.low == "'s" and leaf.cat == "VBN":
        auxiliaries[-1].retag("HVS")


def _one_series(item: Item) -> None:
    """Every conjunct and conjunction hangs from the first conjunct."""
    if item.role is Role.CONJUNCT and item.head:
        for each in item.having(Role.CONJUNCT, Role.CONJUNCTION):
            if each.role is Role.CONJUNCT or each.at < item.at or item.having(Role.CONJUNCT) or each is item.below[-1]:
                each.hang(item.head)


def _promote(word: Item, role: Role, taken: list[Item]) -> None:
    """A dependent takes its head's place and some of its dependents, and the head becomes its own."""
    old = word.head
    assert old and old.head
    word.hang(old.head, old.role)
    word.relation, old.relation = old.relation, word.relation
    old.hang(word, role)
    # A conjunction goes where the conjunct after it goes.
    for conjunction, following in zip(old.below[:-1], old.below[1:], strict=False):
        if conjunction.role is Role.CONJUNCTION and following in taken and conjunction not in taken:
            taken = [*taken, conjunction]
    for each in taken:
        if each is not word:
            each.hang(word)


def _is_clause(item: Item) -> bool:
    return item.is_verb or bool(item.having(Role.COPULA, Role.SUBJECT))


def _copula_as_head(item: Item) -> None:
    """The nearest first: the trouble *is* that it *is* wet."""
    while copulas := item.having(Role.COPULA):
        copula = next((each for each in reversed(copulas) if each.at < item.at), copulas[0])
        low, high = sorted((copula.at, item.at))
        if item.is_verb and any(each.at < copula.at for each in item.having(Role.SUBJECT)):
            taken = [each for each in item.below if each.at < copula.at or each.role in _OUTSIDE]
        else:
            keeps = item.leaf.cat.startswith("JJ") or item.is_verb
            taken = [
                each
                for each in item.below
                if each.role in (*_OF_A_CLAUSE, *_OUTSIDE, Role.ADVERBIAL_CLAUSE)
                or (each.at < low if copula.at == low else each.at > high and each.role is not Role.CASE)
                or (each.role is Role.CONJUNCT and _is_clause(each))
                or (each.role is Role.ADVERB and each.leaf.low in ("not", "n't"))
                or (
                    each.role in _OF_A_VERB and not each.relation.startswith("nmod") and not keeps and each.at > item.at
                )
                or (each.role is Role.ADVERB and not keeps and item.leaf.cat != "RB" and each.at == copula.at + 1)
            ]
        if not copula.is_verb:
            copula.retag("VBZ")
        _promote(copula, Role.PREDICATIVE, taken)
        item = copula


def _preposition_as_head(item: Item) -> None:
    """Also the marker of a gerund: by *rowing*. A possessive ending stays where it is."""
    cases = [each for each in item.having(Role.CASE) if each.leaf.cat != "POS"]
    markers = item.having(Role.MARKER)
    if not cases and markers and markers[0].leaf.cat == "IN" and (_is_gerund(item) or _is_question(item)):
        cases = markers
    if not cases:
        return
    first, is_stranded = cases[0], cases[0].at > item.at
    taken = [each for each in item.below if each.at < first.at and not is_stranded]
    taken += [each for each in item.having(Role.CONJUNCT) if each.having(first.role) or each.leaf.cat in ("IN", "TO")]
    taken += [each for each in item.having(Role.SUBJECT, *_OUTSIDE) if not item.is_verb and each not in taken]
    if first.leaf.cat == "VBN" and len(cases) == 2 and first.leaf.low not in listed("participles used as prepositions"):
        # UD has two prepositions in *based on* it. The Treebank has a verb with its PP.
        role = Role.NOUN_CLAUSE if item.relation.startswith("nmod") else Role.ADVERBIAL_CLAUSE
        _promote(cases[1], Role.PREPOSITIONAL_OBJECT, [*taken, first])
        _promote(first, Role.OBLIQUE, taken)
        first.role = role if first.role is Role.OBLIQUE else first.role
        return
    for each in cases[1:]:
        each.hang(first, Role.PART)
    _promote(first, Role.PREPOSITIONAL_OBJECT, taken)
    if first.is_verb and first.role is not Role.PREDICATIVE:
        first.role = Role.OBLIQUE


def _is_gerund(item: Item) -> bool:
    """After a word that is a preposition, and not *while* or *if*."""
    first = next(iter(item.having(*AUXILIARIES)), item)
    return first.leaf.cat == "VBG" and item.having(Role.MARKER)[0].leaf.low in listed("prepositions")


def _is_question(item: Item) -> bool:
    """After a preposition: a comment on *what he meant*."""
    marker = item.having(Role.MARKER)[0]
    following = next((each for each in item.below if each.at == marker.at + 1), item)
    is_wh = following.leaf.cat in WH_TAGS or following.leaf.low == "whether"
    return is_wh and marker.leaf.low in listed("prepositions")


def _free_relative(item: Item) -> None:
    """UD has *what* as the head of *what she caught*. Its role in the clause is left for restoring."""
    clauses = item.having(Role.RELATIVE_CLAUSE)
    if item.leaf.cat in WH_TAGS and clauses and item.at < clauses[0].at and item.head:
        clause = clauses[0]
        _promote(clause, Role.LOOSE, [each for each in item.below if each.at > clause.at])
        clause.role = Role.CLAUSE if clause.role is Role.OBJECT and _asks(clause.head) else clause.role


def _asks(verb: Item | None) -> bool:
    return verb is not None and verb.is_verb and verb_lemma(verb.leaf) in listed("verb: asking")


def _object_as_subject(item: Item) -> None:
    """The Treebank has *them to row* as one clause after *expect*, and *it unsafe* after any verb."""
    for noun, clause in zip(item.below, item.below[1:], strict=False):
        if noun.role in (Role.OBJECT, Role.DATIVE, Role.EXPLETIVE) and noun.at > item.at and item.is_verb:
            if clause.role in (Role.OPEN_CLAUSE, Role.PREDICATIVE) and not clause.having(Role.SUBJECT):
                lemma = verb_lemma(item.leaf)
                raises = lemma in listed("small clause verbs", "raising verbs") and lemma not in listed("control verbs")
                if raises if clause.is_verb else lemma not in ("be", "become") and clause.leaf.cat not in ("IN", "TO"):
                    noun.hang(clause, Role.SUBJECT)
                    clause.role = Role.OPEN_CLAUSE
                    return


def _run_on(item: Item) -> None:
    """spaCy makes the first of two clauses in a row a complement of the second, as if it were quoted."""
    first = next((each for each in item.having(Role.CLAUSE) if each.at < item.at), None)
    if first is None or not item.is_verb:
        return
    has_complement = any(each.at > item.at for each in item.having(Role.CLAUSE, Role.OPEN_CLAUSE, Role.PREDICATIVE))
    lemma, is_inverted = verb_lemma(item.leaf), any(each.at > item.at for each in item.having(Role.SUBJECT))
    has_complement = has_complement or (bool(item.having(Role.OBJECT)) and lemma not in listed("verbs of telling"))
    if has_complement or not (takes_clause(lemma) or is_inverted or item.below[-1].at < item.at):
        _promote(first, Role.PARATAXIS, [each for each in item.below if each.at < first.at])


_STEPS = (_verb_by_relations, _one_series, _copula_as_head, _preposition_as_head, _free_relative, _object_as_subject)


def _top_down(root: Item) -> list[Item]:
    order, level = [root], root.below
    for _ in range(MAX_DEPTH):
        if not level:
            return order
        order += level
        level = [each for item in level for each in item.below]
    raise InputError(TOO_DEEP)


def _without_crossing(root: Item) -> list[Item]:
    """Each word keeps the dependents whose phrases adjoin its own, and hands the others up to its head."""
    for item in reversed(_top_down(root)):
        item.first = item.last = item.at
        if not item.below:
            continue
        item.below.sort(key=_BY_POSITION)
        kept, lifted = [], []
        for side in ([e for e in reversed(item.below) if e.at < item.at], [e for e in item.below if e.at > item.at]):
            for each in side:
                if each.last + 1 == item.first or each.first - 1 == item.last:
                    item.first, item.last = min(item.first, each.first), max(item.last, each.last)
                    kept.append(each)
                else:
                    lifted.append(each)
        item.below = sorted(kept, key=_BY_POSITION)
        for each in lifted:
            assert item.head
            if each.home is None:
                each.home = item
                item.lost.append(each)
            each.head = item.head
            item.head.below.append(each)
    return _top_down(root)
