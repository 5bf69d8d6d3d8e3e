"""The clause of a verb: its chain of VPs, its S and its SBAR, with the tags and traces that the relations give."""

from itertools import takewhile

from ptb_args.english.lemmas import verb_lemma
from ptb_args.english.phrases import FINITE, first_verb_tag
from ptb_args.english.valency import is_transitive
from ptb_args.english.wordlists import listed
from ptb_args.from_deps.function_tags import Dependent, function_tags
from ptb_args.from_deps.graph import AUXILIARIES, COMPLEMENTS, Item
from ptb_args.from_deps.growth import OUTSIDE, SERIES, Growth, category_of, empty, is_wh, phrase, phrase_of, tagged
from ptb_args.from_deps.relations import Role
from ptb_args.limits import NEAR
from ptb_args.treebank.labels import CLAUSES
from ptb_args.treebank.tree import Tree

_OBJECTS = (Role.OBJECT, Role.DATIVE)
_ADVERBIALS = (Role.OBLIQUE, Role.ADVERB, Role.AGENT, Role.PREPOSITIONAL_OBJECT, Role.LOOSE)
_MAY_BE_WH = (*_OBJECTS, *_ADVERBIALS, Role.SUBJECT, Role.PREDICATIVE, Role.OPEN_CLAUSE)


def clause_of(item: Item, growth: Growth) -> Tree:
    return _Clause(item, growth).build()


class _Clause:
    def __init__(self, item: Item, growth: Growth) -> None:
        self.item, self.growth = item, growth
        self.lemma = verb_lemma(item.leaf) if item.is_verb or item.leaf.cat == "TO" else None
        self.left = [each for each in item.below if each.at < item.at]
        self.prefix = [self.left.pop().leaf for _ in range(2)][::-1] if self._is_hyphenated() else []
        self.right = [each for each in item.below if each.at > item.at]
        own = [each for each in item.below if each.home is None]
        subjects = [each for each in own if each.role is Role.EXPLETIVE and each.at < item.at + 3]
        subjects += [each for each in reversed(self.left) if each.role is Role.SUBJECT and each.home is None]
        self.subject = next(iter(subjects + [each for each in own if each.role is Role.SUBJECT]), None)
        self.wh = self._wh_phrase()
        self.extraposed = self._extraposed_subject()
        self.conjuncts = [each for each in self.right if each.role is Role.CONJUNCT and each.home is None]
        # What is understood here and stands elsewhere. A fronted PP or adverb needs a gap only if it is questioned.
        fronted = [each for each in self.left if each.home is None and (each is self.wh or each.role in _OBJECTS)]
        fronted += [
            each for each in self.left if each.role is Role.PREDICATIVE and each not in fronted and not each.home
        ]
        lifted = [each for each in item.lost if each.role in _MAY_BE_WH or each.role is Role.CLAUSE]
        self.displaced = [each for each in fronted + lifted if each.role is not Role.LOOSE and self.lemma]

    def _extraposed_subject(self) -> Tree | None:
        """The trace under an expletive: *it* is true that we row. In *it rains* it has no index."""
        if self.subject is None or self.subject.role is not Role.EXPLETIVE or self.subject.leaf.low != "it":
            return None
        clause = next((each for each in self.right if each.role is Role.SUBJECT), None)
        return (
            self.growth.gap(category_of(clause, self.growth), "*EXP*", clause)
            if clause
            else phrase("S", [empty("*EXP*")])
        )

    def _is_hyphenated(self) -> bool:
        parts = [each.leaf.cat for each in self.left[-2:] if each.role is Role.PART and not each.below]
        return self.lemma is not None and len(parts) == 2 and parts[1] == "HYPH"

    def _wh_phrase(self) -> Item | None:
        for each in self.left[:NEAR]:
            if each.role in _MAY_BE_WH and not self.growth.is_clause(each):
                is_that = each.leaf.low == "that" and self.item.role is Role.RELATIVE_CLAUSE and each is self.left[0]
                if is_wh(each) or (is_that and each.first == each.last):
                    return each
            if each is self.subject:
                break
        return None

    def build(self) -> Tree:
        item, left, right = self.item, self.left, self.right
        openers = [
            n for n, each in enumerate(left, 1) if each is self.wh or (each.role is Role.MARKER and not each.home)
        ]
        start = max((n for n in openers if self.subject is None or left[n - 1].at <= self.subject.at), default=0)
        # Clauses that are conjoined or merely follow stand beside this one, and not in it.
        end = next((n for n, each in enumerate(right) if self._is_beside(each)), len(right))
        while end and end < len(right) and right[end - 1].role is Role.CONJUNCTION:
            end -= 1
        node, beside = self._core(left[start:], right[:end]), list(map(self._dependent, right[end:]))
        if beside and not (start and any(each.cat.startswith("SBAR") for each in beside)):
            node, beside = phrase("S", [node, *beside]), []
        if start:
            is_question = self.wh and (node.cat == "SQ" or (item.role is Role.ROOT and self._ends_in_question()))
            node = phrase("SQ", node.children) if is_question and node.cat == "S" else node
            opening = [kid for each in left[:start] for kid in self._opener(each)]
            node = phrase("SBARQ" if is_question else "SBAR", [*opening, node])
        elif node.cat == "S" and self._has_silent_opener(node):
            node = phrase("SBAR", [node])
        elif item.role is Role.NOUN_CLAUSE and [kid.cat for kid in node.children] == ["VP"]:
            node = node if first_verb_tag(node) == "TO" else node.children[0]
        return phrase(node.cat, [node, *beside]) if beside else node

    def _is_beside(self, each: Item) -> bool:
        if each.role is Role.CONJUNCT and each.home is None:
            return self.lemma is None or not self._is_verb_phrase(each)
        later = (other for other in reversed(self.right[-9:]) if other.at > each.at)
        return (
            each.role is Role.PARATAXIS
            and not self._is_inserted(each)
            and all(e.role in (*OUTSIDE, *SERIES) for e in later)
        )

    def _is_verb_phrase(self, conjunct: Item) -> bool:
        node = self.growth.made[conjunct]
        return node.cat == "S" and node.children[-1].cat == "VP" and not conjunct.having(Role.SUBJECT, Role.EXPLETIVE)

    def _is_inserted(self, clause: Item) -> bool:
        """It sank , *I think*."""
        is_short = clause.is_verb and clause.last - clause.first < 5 and not clause.having(*COMPLEMENTS)
        return is_short and verb_lemma(clause.leaf) in listed("verb: saying", "verbs of finding")

    def _ends_in_question(self) -> bool:
        return any("?" in leaf.word for leaf in self.growth.leaves[-2:])

    def _has_silent_opener(self, node: Tree) -> bool:
        """A complement after a comma or a quotation mark is direct speech, which has none."""
        item = self.item
        if item.role is Role.RELATIVE_CLAUSE:
            return True
        if item.role not in (Role.CLAUSE, Role.NOUN_CLAUSE, Role.PREDICATIVE, Role.SUBJECT) or not item.head:
            return False
        first = next((kid for kid in node.children if kid.cat in ("S", "VP")), node) if not self.lemma else node
        first = next((kid for kid in node.children if kid.cat == "S"), first) if not first_verb_tag(first) else first
        edge = item
        while edge.below and edge.below[0].at < edge.at:
            edge = edge.below[0]
        is_set_off = edge.leaf.start > 0 and self.growth.leaves[edge.leaf.start - 1].cat in (",", ":", "``", "''")
        return (
            first_verb_tag(first) in FINITE
            and item.at > item.head.at
            and not is_set_off
            and bool(self.subject or item.lost)
        )

    def _opener(self, each: Item) -> list[Tree]:
        node = self.growth.made[each]
        if each.role is Role.MARKER:
            return node.children or [node]
        if each is not self.wh:
            return [self._dependent(each)]
        cat = category_of(each, self.growth)
        if each.leaf.low == "that":
            each.retag("WDT")
        wh = phrase(f"WH{cat}" if cat in ("PP", "ADVP", "ADJP") else "WHNP", node.children or [node])
        if wh.cat == "WHPP" and wh.children[-1].cat == "NP":
            wh.children[-1] = phrase("WHNP", wh.children[-1].children)
        return [self.growth.placed(each, wh)]

    def _core(self, left: list[Item], right: list[Item]) -> Tree:
        """The S, SQ or SINV."""
        subject = self.subject
        gaps = [self.growth.gap("NP-SBJ", "*T*", each) for each in self.displaced if each.role is Role.SUBJECT][:1]
        if self.lemma is None:
            return self._verbless(left, right, gaps)
        helpers = [
            n for n, each in enumerate(left) if each.role in AUXILIARIES and (not subject or each.at > subject.at)
        ]
        start = helpers[0] if helpers else len(left)
        follows = subject in right
        is_flat = follows and not helpers and not self.conjuncts and self.lemma in ("be", "have", "do")
        if is_flat and (not left or self.wh or self._ends_in_question()):
            kids = self._verb_with(right)
            return phrase("SQ", [*map(self._dependent, left), *kids])
        # A subject that more of the verb's dependents follow stays among them: said *Ida* to the porter.
        last = [right.pop()] if follows and right[-1] is subject else []
        verb_phrase = self._verb_phrase(left[start:], right)
        kids = [*map(self._dependent, left[:start]), *gaps, verb_phrase, *map(self._dependent, last)]
        is_inverted = any(each.role in AUXILIARIES for each in left[:start])
        if is_inverted and (self.wh or self._ends_in_question()):
            return phrase("SQ", kids)
        return phrase("SINV" if is_inverted or follows else "S", kids)

    def _verbless(self, left: list[Item], right: list[Item], gaps: list[Tree]) -> Tree:
        """We found *it unsafe*; *if possible*."""
        start = max(
            (n for n, each in enumerate(left, 1) if each.role in (Role.SUBJECT, Role.EXPLETIVE, *AUXILIARIES)),
            default=0,
        )
        end = next((n for n, each in enumerate(right) if each.role in (Role.SUBJECT, *OUTSIDE)), len(right))
        role, self.item.role = self.item.role, Role.PREDICATIVE
        predicate = tagged(phrase_of(self.item, self.growth, left[start:] + right[:end]), "PRD")
        self.item.role = role
        return phrase("S", [*map(self._dependent, left[:start]), *gaps, predicate, *map(self._dependent, right[end:])])

    def _verb_phrase(self, left: list[Item], right: list[Item]) -> Tree:
        """`left` begins with the first auxiliary. Conjuncts without one of their own come under the last."""
        series = [n for n, each in enumerate(right) if each.role in SERIES and each.home is None]
        first, last = (
            (series[0], series[-1] + 1) if any(each in self.conjuncts for each in right) else (len(right),) * 2
        )
        node, rest = phrase("VP", self._verb_with(right[:first])), right[first:]
        parts = [kid for each in right[first:last] for kid in self._conjunct(each)]
        shared = list(map(self._dependent, right[last:]))
        forms = [first_verb_tag(part) for part in parts if part.cat == "VP"]
        is_low = bool(forms) and (not left or all(form == self.item.leaf.cat for form in forms))
        if len(node.children) == 1 and (end := self._sharing_object(parts)):
            words = [kid for part in parts[:end] for kid in part.children or [part]]
            node, parts, is_low = phrase("VP", [*node.children, *words]), parts[end:], True
        if is_low:
            node = phrase("VP", [node, *parts, *shared]) if parts else phrase("VP", node.children + shared)
        between: list[Tree] = []
        for each in reversed(left):
            between.insert(0, self._dependent(each))
            if each.role in AUXILIARIES:
                node, between = phrase("VP", [*between, node]), []
        return node if is_low or not rest else phrase("VP", [node, *parts, *shared])

    def _sharing_object(self, parts: list[Tree]) -> int:
        """How many of the parts after the verb join its VP: buys , *salts and sells cod*."""
        if other := self.item.shares_object_with:
            for n, part in enumerate(takewhile(lambda each: each.cat in ("CC", "VP"), parts), 1):
                if other.leaf in part.children:
                    return n
        return 0

    def _conjunct(self, each: Item) -> list[Tree]:
        """A fronted object belongs to every verb that lacks one: the book that she bought and read."""
        if each not in self.conjuncts:
            return [self._dependent(each)]
        kids = self.growth.made[each].children
        fronted = next((one for one in self.displaced if one.role is Role.OBJECT), None)
        lacks = fronted and is_transitive(verb_lemma(each.leaf)) and not each.having(*COMPLEMENTS)
        if fronted and lacks and kids[-1].children[0] is each.leaf:
            kids[-1].children.insert(1, self.growth.gap("NP", "*T*", fronted))
        return kids

    def _verb_with(self, right: list[Item]) -> list[Tree]:
        """The verb, what follows it, and its gaps in their canonical places."""
        kids = [self.item.leaf, *map(self._dependent, right)]
        objects = [n for n, each in enumerate(right, 2) if each.role in _OBJECTS or each is self.subject]
        for each in self.displaced:
            if each.role is not Role.SUBJECT and (gap := self._gap(each)):
                kids.insert({Role.DATIVE: 1, Role.OBJECT: max(objects, default=1)}.get(each.role, len(kids)), gap)
        if self.item.having(Role.PASSIVE_AUXILIARY) and self.item.leaf.cat == "VBN" and self.lemma != "be":
            self._add_passive_trace(kids)
        return [*self.prefix, *kids]

    def _gap(self, each: Item) -> Tree | None:
        """Restoring judges the gap of a PP or an adverb, as it does those phrases."""
        cat = category_of(each, self.growth)
        if each.at > self.item.at:
            return self.growth.gap(cat, "*ICH*", each) if each.role in COMPLEMENTS else None
        if cat == "NP" and each.role not in COMPLEMENTS:
            return self.growth.gap("NP-ADV", "*T*", each)
        return self.growth.gap(f"{cat}-PRD" if each.role in (Role.PREDICATIVE, Role.OPEN_CLAUSE) else cat, "*T*", each)

    def _add_passive_trace(self, kids: list[Tree]) -> None:
        """As the object, as that of a stranded preposition, or as the subject of the clause that it was raised from."""
        subject = self.subject if self.subject is not self.wh else None
        trace = (
            self.growth.gap("NP", "*", subject) if subject and subject not in self.right else phrase("NP", [empty("*")])
        )
        raises = self.lemma in listed("raising verbs", "verbs raising in the passive")
        for node in kids[1:4]:
            if node.cat == "PP" and node.children[-1].cat in ("IN", "TO"):
                node.children.append(trace)
                return
            if raises and node.label.sequence == "S" and node.children[0].cat == "VP":
                node.children.insert(0, tagged(trace, "SBJ"))
                return
        # In *they are gone*, the auxiliary is that of an old perfect.
        if self.lemma not in listed("perfects with be"):
            kids.insert(1, trace)

    def _dependent(self, each: Item) -> Tree:
        node, role = self.growth.made[each], each.role
        if role is Role.PARTICLE:
            return phrase("PRT", node.children or [node])
        if role is Role.REPARANDUM or (
            role is Role.PARATAXIS and each.at > self.item.first and not self._is_beside(each)
        ):
            return phrase("EDITED" if role is Role.REPARANDUM else "PRN", [node])
        if role is Role.INTERJECTION and node.cat not in ("INTJ", "LST"):
            return phrase("INTJ", node.children if node.cat not in CLAUSES else [node])
        if node.word:
            return node
        if each is self.subject and self.extraposed:
            node = phrase("NP", [node, self.extraposed])
        return self.growth.placed(each, tagged(node, *self._tags(each, node)))

    def _tags(self, each: Item, node: Tree) -> tuple[str, ...]:
        if each is self.subject:
            return ("NOM", "SBJ") if node.cat == "S" and first_verb_tag(node) == "VBG" else ("SBJ",)
        if each.home or each in self.displaced:
            return ("TPC",) if each.at < self.item.at else ()
        if each.role is Role.SUBJECT and each in self.right and self.subject and self.subject.role is Role.EXPLETIVE:
            return () if self.subject.leaf.low == "it" else ("PRD",) if self.lemma == "be" else ("SBJ",)
        return function_tags(Dependent(each, node, self.item, self.lemma, self.growth.is_ud))
