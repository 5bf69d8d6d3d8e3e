"""The clause of a verb: its chain of VPs, its S and its SBAR, with the tags and traces that the relations give.

The dependents are cut into layers, from the outside in. What opens the clause makes the SBAR, what stands before the
first auxiliary belongs to the S, each auxiliary makes a VP, and the verb's own VP has the rest:

    what she has sold      (SBAR (WHNP-1 what) (S (NP-SBJ she) (VP has (VP sold (NP *T*-1)))))
"""

from typing import Final

from ptb_args.core.english.lemmas import verb_lemma
from ptb_args.core.english.phrases import FINITE, first_verb_tag
from ptb_args.core.english.valency import is_transitive
from ptb_args.core.english.wordlists import listed
from ptb_args.core.treebank.labels import CLAUSES
from ptb_args.core.treebank.tree import Tree
from ptb_args.read.from_deps.function_tags import OBJECTS, ClauseParts, TaggedDependent, function_tags
from ptb_args.read.from_deps.graph import AUXILIARIES, COMPLEMENTS, Item
from ptb_args.read.from_deps.nonverbal import phrase_of
from ptb_args.read.from_deps.partial_tree import OUTSIDE, SERIES, PartialTree, empty, phrase, tagged
from ptb_args.read.from_deps.relations import Role

_BEFORE_PREDICATE: Final = frozenset({Role.SUBJECT, Role.EXPLETIVE, *AUXILIARIES})
_AFTER_PREDICATE: Final = OUTSIDE | {Role.SUBJECT}
_AFTER_CLAUSE: Final = OUTSIDE | SERIES
_MAY_HAVE_SILENT_THAT: Final = frozenset({Role.CLAUSE, Role.NOUN_CLAUSE, Role.PREDICATIVE, Role.SUBJECT})
_LONGEST_INSERTION: Final = 5  # Words.
_LAST_FEW: Final = 9  # Only so many of the last dependents are looked at, which keeps the time linear.


def clause_of(item: Item, tree: PartialTree) -> Tree:
    return _ClauseBuilder(item, tree).build()


class _ClauseBuilder(ClauseParts):
    def __init__(self, head: Item, tree: PartialTree) -> None:
        super().__init__(head, tree)
        self.tree = tree
        self.expletives_trace = self._expletives_trace()

    def _expletives_trace(self) -> Tree | None:
        """The trace under an expletive: *it* is true that we row. In *it rains* it has no index."""
        if self.subject is None or self.subject.role is not Role.EXPLETIVE or self.subject.leaf.low != "it":
            return None
        for each in self.right:
            if each.role is Role.SUBJECT:
                return self.tree.gap(self.tree.category(each), "*EXP*", each)
        return phrase("S", [empty("*EXP*")])

    # The outermost layer: the SBAR, and the clauses that stand beside this one.

    def build(self) -> Tree:
        start, end = self._start_of_core(), self._end_of_core()
        node = self._core(self.left[start:], self.right[:end])
        beside = self._dependents(self.right[end:])
        has_own_openers = start > 0 and any(each.cat.startswith("SBAR") for each in beside)
        if beside and not has_own_openers:
            node, beside = phrase("S", [node, *beside]), []
        if start:
            node = self._with_openers(self.left[:start], node)
        elif node.cat == "S" and self._has_silent_opener(node):
            node = phrase("SBAR", [node])
        elif self.head.role is Role.NOUN_CLAUSE and _is_bare_participle(node):
            node = node.children[0]
        return phrase(node.cat, [node, *beside]) if beside else node

    def _start_of_core(self) -> int:
        """The place after the last wh-phrase or subordinator that does not follow the subject."""
        start = 0
        for n, each in enumerate(self.left):
            is_opener = each is self.wh or (each.role is Role.MARKER and each.lifted_from is None)
            if is_opener and (self.subject is None or each.at <= self.subject.at):
                start = n + 1
        return start

    def _end_of_core(self) -> int:
        """The place of the first clause that stands beside this one, or of its conjunction."""
        right = self.right
        end = next((n for n, each in enumerate(right) if self._is_beside(each)), len(right))
        while 0 < end < len(right) and right[end - 1].role is Role.CONJUNCTION:
            end -= 1
        return end

    def _is_beside(self, dependent: Item) -> bool:
        """Clauses that are conjoined or merely follow stand beside this one, and not in it."""
        if dependent.role is Role.CONJUNCT and dependent.lifted_from is None:
            if self.lemma is None:
                return self.tree.is_clause(dependent)  # In *keep it warm and dry*, *dry* is a second predicate.
            return not self._is_verb_phrase(dependent)
        if dependent.role is not Role.PARATAXIS or _is_inserted(dependent):
            return False
        return all(each.role in _AFTER_CLAUSE for each in self.right[-_LAST_FEW:] if each.at > dependent.at)

    def _is_verb_phrase(self, conjunct: Item) -> bool:
        node = self.tree.phrases[conjunct]
        return node.cat == "S" and node.children[-1].cat == "VP" and not conjunct.having(Role.SUBJECT, Role.EXPLETIVE)

    def _ends_in_question(self) -> bool:
        return any("?" in leaf.word for leaf in self.tree.leaves[-2:])

    def _with_openers(self, openers: list[Item], core: Tree) -> Tree:
        is_asked = core.cat == "SQ" or (self.head.role is Role.ROOT and self._ends_in_question())
        is_question = self.wh is not None and is_asked
        if is_question and core.cat == "S":
            core = phrase("SQ", core.children)
        opening = [node for each in openers for node in self._opener(each)]
        return phrase("SBARQ" if is_question else "SBAR", [*opening, core])

    def _opener(self, opener: Item) -> list[Tree]:
        node = self.tree.phrases[opener]
        if opener.role is Role.MARKER:
            return node.children or [node]
        if opener is not self.wh:
            return [self._dependent(opener)]
        category = self.tree.category(opener)
        if opener.leaf.low == "that":
            opener.retag("WDT")
        wh = phrase(f"WH{category}" if category in ("PP", "ADVP", "ADJP") else "WHNP", node.children or [node])
        if wh.cat == "WHPP" and wh.children[-1].cat == "NP":
            wh.children[-1] = phrase("WHNP", wh.children[-1].children)
        return [self.tree.with_index(opener, wh)]

    def _has_silent_opener(self, node: Tree) -> bool:
        """The boat *_ we sold*; I know *_ it sank*."""
        head = self.head
        if head.role is Role.RELATIVE_CLAUSE:
            return True
        if head.role not in _MAY_HAVE_SILENT_THAT or head.head is None or head.at < head.head.at:
            return False
        has_subject = self.subject is not None or bool(head.lifted_away)
        return has_subject and self._is_finite(node) and not self._is_set_off()

    def _is_finite(self, node: Tree) -> bool:
        """Of clauses that are joined, the first decides."""
        first = node
        if self.lemma is None:
            first = next((kid for kid in node.children if kid.cat in ("S", "VP")), node)
        if first_verb_tag(first) is None:
            first = next((kid for kid in node.children if kid.cat == "S"), first)
        return first_verb_tag(first) in FINITE

    def _is_set_off(self) -> bool:
        """A complement after a comma or a quotation mark is direct speech."""
        first = self.head
        while first.children and first.children[0].at < first.at:
            first = first.children[0]
        return first.leaf.start > 0 and self.tree.leaves[first.leaf.start - 1].cat in (",", ":", "``", "''")

    # The middle layer: the S, SQ or SINV.

    def _core(self, left: list[Item], right: list[Item]) -> Tree:
        if self.lemma is None:
            return self._small_clause(left, right)
        gaps = [self.tree.gap("NP-SBJ", "*T*", each) for each in self.displaced if each.role is Role.SUBJECT]
        start = self._first_auxiliary(left)
        subject_follows = any(each is self.subject for each in right)
        if subject_follows and start == len(left) and self._is_question_without_auxiliary(left):
            words = self._verb_with(right)
            return phrase("SQ", self._dependents(left) + words)
        # A subject that more of the verb's dependents follow stays among them: said *Ida* to the porter.
        last = [right.pop()] if subject_follows and right[-1] is self.subject else []
        verb_phrase = self._verb_phrase(left[start:], right)
        kids = [*self._dependents(left[:start]), *gaps[:1], verb_phrase, *self._dependents(last)]
        is_inverted = any(each.role in AUXILIARIES for each in left[:start])
        if is_inverted and (self.wh is not None or self._ends_in_question()):
            return phrase("SQ", kids)
        return phrase("SINV" if is_inverted or subject_follows else "S", kids)

    def _first_auxiliary(self, left: list[Item]) -> int:
        """Where the VP begins. An auxiliary before the subject stands outside it."""
        for n, each in enumerate(left):
            if each.role in AUXILIARIES and (self.subject is None or each.at > self.subject.at):
                return n
        return len(left)

    def _is_question_without_auxiliary(self, left: list[Item]) -> bool:
        """*Is it wet* has no VP in the Treebank."""
        if self.conjuncts or self.lemma not in ("be", "have", "do"):
            return False
        return not left or self.wh is not None or self._ends_in_question()

    def _small_clause(self, left: list[Item], right: list[Item]) -> Tree:
        """We found *it unsafe*; *if possible*."""
        start = max([n + 1 for n, each in enumerate(left) if each.role in _BEFORE_PREDICATE], default=0)
        end = next((n for n, each in enumerate(right) if each.role in _AFTER_PREDICATE), len(right))
        # The clause has the head's role. Within the clause, the head is the predicative.
        role, self.head.role = self.head.role, Role.PREDICATIVE
        predicate = tagged(phrase_of(self.head, self.tree, left[start:] + right[:end]), "PRD")
        self.head.role = role
        return phrase("S", [*self._dependents(left[:start]), predicate, *self._dependents(right[end:])])

    # The innermost layer: the VPs.

    def _verb_phrase(self, left: list[Item], right: list[Item]) -> Tree:
        """`left` begins with the first auxiliary. Conjuncts of the verb's own form share the auxiliaries."""
        start, end = self._series_in(right)
        node = phrase("VP", self._verb_with(right[:start]))
        series = [kid for each in right[start:end] for kid in self._conjunct(each)]
        shared = self._dependents(right[end:])
        forms = [first_verb_tag(each) for each in series if each.cat == "VP"]
        shares_auxiliaries = bool(forms) and (not left or all(form == self.head.leaf.cat for form in forms))
        if len(node.children) == 1 and (count := self._sharing_object(series)):
            node.children += [kid for each in series[:count] for kid in each.children or [each]]
            series = series[count:]
            shares_auxiliaries = True
        if shares_auxiliaries:
            first = [node] if series else node.children
            return self._under_auxiliaries(left, phrase("VP", first + series + shared))
        if count := self._sharing_auxiliaries(series):
            node, series = phrase("VP", [node, *series[:count]]), series[count:]
        node = self._under_auxiliaries(left, node)
        return phrase("VP", [node, *series, *shared]) if start < len(right) else node

    def _sharing_auxiliaries(self, series: list[Tree]) -> int:
        """How many of the parts after the verb still have its form: was caught *and jailed* but escaped."""
        count = 0
        for n, part in enumerate(series):
            if part.cat == "VP" and first_verb_tag(part) != self.head.leaf.cat:
                break
            if part.cat == "VP":
                count = n + 1
        return count

    def _series_in(self, right: list[Item]) -> tuple[int, int]:
        """Where the conjuncts and their conjunctions begin and end."""
        if not any(each in self.conjuncts for each in right):
            return len(right), len(right)
        places = [n for n, each in enumerate(right) if each.role in SERIES and each.lifted_from is None]
        return places[0], places[-1] + 1

    def _under_auxiliaries(self, left: list[Item], node: Tree) -> Tree:
        between: list[Tree] = []
        for each in reversed(left):
            between.insert(0, self._dependent(each))
            if each.role in AUXILIARIES:
                node, between = phrase("VP", [*between, node]), []
        return node

    def _sharing_object(self, series: list[Tree]) -> int:
        """How many of the parts after the verb join its VP: buys , *salts and sells cod*."""
        if other := self.head.shares_object_with:
            for n, part in enumerate(series):
                if part.cat not in ("CC", "VP"):
                    break
                if other.leaf in part.children:
                    return n + 1
        return 0

    def _conjunct(self, each: Item) -> list[Tree]:
        """A fronted object belongs to every verb that lacks one: the book that she bought and read."""
        if each not in self.conjuncts:
            return [self._dependent(each)]
        kids = self.tree.phrases[each].children
        fronted = next((one for one in self.displaced if one.role is Role.OBJECT), None)
        if fronted and _lacks_object(each) and kids[-1].children[0] is each.leaf:
            kids[-1].children.insert(1, self.tree.gap("NP", "*T*", fronted))
        return kids

    def _verb_with(self, right: list[Item]) -> list[Tree]:
        """The verb, what follows it, and its gaps in their canonical places."""
        kids = [self.head.leaf, *self._dependents(right)]
        for each in self.displaced:
            if each.role is Role.SUBJECT or (gap := self._gap(each)) is None:
                continue
            if each.role is Role.DATIVE:
                kids.insert(1, gap)
            elif each.role is Role.OBJECT:
                kids.insert(1 + self._end_of_objects(right), gap)
            else:
                kids.append(gap)
        if self.head.leaf.cat == "VBN" and self.lemma != "be" and self.head.having(Role.PASSIVE_AUXILIARY):
            self._add_passive_trace(kids)
        return self.prefix + kids

    def _end_of_objects(self, right: list[Item]) -> int:
        return max([n + 1 for n, each in enumerate(right) if each.role in OBJECTS or each is self.subject], default=0)

    def _gap(self, displaced: Item) -> Tree | None:
        """Restoring judges the gap of a PP or an adverb, as it does those phrases."""
        category = self.tree.category(displaced)
        is_complement = displaced.role in COMPLEMENTS
        if displaced.at > self.head.at:
            return self.tree.gap(category, "*ICH*", displaced) if is_complement else None
        if category == "NP" and not is_complement:
            return self.tree.gap("NP-ADV", "*T*", displaced)
        if displaced.role in (Role.PREDICATIVE, Role.OPEN_CLAUSE):
            return self.tree.gap(f"{category}-PRD", "*T*", displaced)
        return self.tree.gap(category, "*T*", displaced)

    def _add_passive_trace(self, kids: list[Tree]) -> None:
        """As the object, as that of a stranded preposition, or as the subject of the clause that it was raised from."""
        subject = self.subject
        if subject is None or subject is self.wh or subject in self.right:
            trace = phrase("NP", [empty("*")])
        else:
            trace = self.tree.gap("NP", "*", subject)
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

    # The dependents, in any layer.

    def _dependents(self, items: list[Item]) -> list[Tree]:
        return [self._dependent(each) for each in items]

    def _dependent(self, each: Item) -> Tree:
        node, role = self.tree.phrases[each], each.role
        if role is Role.PARTICLE:
            return phrase("PRT", node.children or [node])
        if role is Role.REPARANDUM:
            return phrase("EDITED", [node])
        if role is Role.PARATAXIS and each.at > self.head.first and not self._is_beside(each):
            return phrase("PRN", [node])
        if role is Role.INTERJECTION and node.cat not in ("INTJ", "LST"):
            return phrase("INTJ", [node] if node.cat in CLAUSES else node.children)
        if node.word:
            return node
        if each is self.subject and self.expletives_trace:
            node = phrase("NP", [node, self.expletives_trace])
        return self.tree.with_index(each, tagged(node, *self._tags(each, node)))

    def _tags(self, each: Item, node: Tree) -> tuple[str, ...]:
        subject = self.subject
        if each is subject:
            return ("NOM", "SBJ") if node.cat == "S" and first_verb_tag(node) == "VBG" else ("SBJ",)
        if each.lifted_from or each in self.displaced:
            return ("TPC",) if each.at < self.head.at else ()
        if each.role is Role.SUBJECT and each.at > self.head.at and subject and subject.role is Role.EXPLETIVE:
            if subject.leaf.low == "it":
                return ()  # It is true *that we row*.
            return ("PRD",) if self.lemma == "be" else ("SBJ",)  # There is *a map*; there exists *a map*.
        return function_tags(TaggedDependent(each, node, self.head, self.lemma, self.tree.is_ud))


def _is_bare_participle(clause: Tree) -> bool:
    """After a noun it is a VP without an S: nets *mended by Bo*."""
    return len(clause.children) == 1 and clause.children[0].cat == "VP" and first_verb_tag(clause) != "TO"


def _is_inserted(clause: Item) -> bool:
    """It sank , *I think*."""
    is_short = clause.is_verb and clause.last - clause.first < _LONGEST_INSERTION and not clause.having(*COMPLEMENTS)
    return is_short and verb_lemma(clause.leaf) in listed("verb: saying", "verbs of finding")


def _lacks_object(verb: Item) -> bool:
    return is_transitive(verb_lemma(verb.leaf)) and not verb.having(*COMPLEMENTS)
