"""From dependencies to a Penn-style tree. What the relations know becomes tags and traces; restoring does the rest.

There are four stages. STEPS attach words anew until the arcs are those that a Penn tree would have. Arcs that cross are
lifted. Each word then gets its phrase, dependents before heads. Last, the punctuation is put back.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Final

from ptb_args.core.annotation import Annotation
from ptb_args.core.dependencies import Word
from ptb_args.core.errors import InputError, Recurring, Warn
from ptb_args.core.limits import MAX_DEPTH, MAX_TOKENS, TOO_DEEP, TOO_LONG
from ptb_args.core.treebank.tree import Sentence, Tree
from ptb_args.read.from_deps import conventions, corrections, quotations, restarts
from ptb_args.read.from_deps.graph import BY_POSITION, BuilderStep, Item, items_of, without_crossing
from ptb_args.read.from_deps.hyphens import with_whole_verbs
from ptb_args.read.from_deps.nonverbal import phrase_of, stays_a_word
from ptb_args.read.from_deps.partial_tree import PartialTree, phrase
from ptb_args.read.from_deps.predication import clause_of
from ptb_args.read.from_deps.relations import COLLAPSED, Role, role_of
from ptb_args.read.from_deps.stanford import stanford_roles
from ptb_args.read.from_deps.tags import leaves_of

STEPS: Final = (
    quotations.speaker_under_quotation,
    quotations.quotation_as_argument,
    restarts.citation_as_argument,
    restarts.rest_of_reference,
    restarts.false_start,
    restarts.clause_begun_again,
    corrections.verb_by_its_dependents,
    conventions.object_of_verb,
    conventions.particle_as_word,
    conventions.so_as_adverb,
    conventions.to_as_auxiliary,
    conventions.let_as_main_verb,
    conventions.copula_of_participle,
    corrections.clitic_before_object,
    conventions.clitic_of_perfect,
    conventions.one_series,
    corrections.participle_conjoined_to_passive,
    corrections.second_predicate,
    corrections.name_without_bearer,
    corrections.object_after_there,
    corrections.preposition_under_object,
    corrections.fronted_object_of_preposition,
    corrections.participle_under_object,
    corrections.shared_object,
    corrections.inverted_subject,
    conventions.copula_as_head,
    conventions.preposition_as_head,
    conventions.free_relative,
    conventions.fronted_subject_of_predicative,
    conventions.object_as_subject,
    conventions.clause_of_impersonal_verb,
    corrections.run_on,
)
_STEPS_FOR: Final = {kind: [each for each in STEPS if kind in each.only] for kind in ("spacy", "trf", "ud")}
_ROLES_OF: Final = {each: tuple([Role[name] for name in each.having]) for each in STEPS}


def build_tree(
    words: Sequence[Word],
    scheme: str,
    id: str,
    warn: Warn,
    meta: Mapping[str, str],
    steps: list[BuilderStep] | None = None,
) -> Sentence:
    """The words must form a tree or several. They keep their order, however the arcs cross."""
    if len(words) > MAX_TOKENS:
        raise InputError(TOO_LONG)
    annotation = Annotation.of_scheme(scheme, meta)
    words, roles = with_whole_verbs(words, _roles(words, scheme, warn), annotation.is_guessed)
    leaves = leaves_of(words, warn)
    items = items_of(words, leaves, roles)
    top = phrase("FRAG", [])
    if items:
        above_root = items.pop()
        _reshape(items, _STEPS_FOR[annotation.kind] if steps is None else steps)
        top = _phrases_under(above_root.children[0], PartialTree(leaves, is_ud=scheme.startswith("ud")))
    _add_punctuation(top, leaves)
    return Sentence.of(phrase("ROOT", [top] if words else []), id, annotation)


def _phrases_under(root: Item, tree: PartialTree) -> Tree:
    for item in reversed(without_crossing(root)):
        if not item.children and not item.lifted_away and stays_a_word(item):
            tree.phrases[item] = item.leaf
        elif tree.is_clause(item):
            tree.phrases[item] = clause_of(item, tree)
        else:
            tree.phrases[item] = phrase_of(item, tree, item.children)
    top = tree.phrases[root]
    return top if top.children else phrase("FRAG", [top])


def _reshape(items: list[Item], steps: list[BuilderStep]) -> None:
    """Each step runs on the heads of the words that have its roles, from left to right."""
    heads = _heads_by_role(items)
    for each in steps:
        roles = _ROLES_OF[each]
        found = [head for role in roles if role in heads for head in heads[role]]
        if len(found) > 1:
            found = sorted(set(found), key=BY_POSITION)
        is_changed = False
        for item in found:
            # A change may have taken the dependent away.
            if (not is_changed or item.having(*roles)) and each.apply(item):
                is_changed = True
                each.fired += 1
        if is_changed:
            heads = _heads_by_role(items)


def _heads_by_role(items: list[Item]) -> dict[Role, list[Item]]:
    heads = defaultdict(list)
    for item in items:
        if item.head and item.head.head:
            heads[item.role].append(item.head)
    return heads


def _roles(words: Sequence[Word], scheme: str, warn: Warn) -> list[Role]:
    if len(words) > 1 and all(word.deprel == "_" for word in words):
        raise InputError("the sentence has no relations in column 8; parse it first")
    if len(words) > 1 and all(word.upos in ("_", "") and word.xpos == "_" for word in words):
        raise InputError("the words have no parts of speech, so no verb can be found; run a tagger before the parser")
    roles = []
    roots = 0
    for word in words:
        role = role_of(word.deprel, scheme)
        if role is None and COLLAPSED.match(word.deprel):
            raise InputError(f"{word.deprel!r} is one of Stanford's collapsed dependencies; export the basic ones")
        if role is None:
            warn(Recurring(f"the relation {word.deprel!r} is not UD's, Stanford's or spaCy's; it is read as 'dep'"))
            role = Role.LOOSE
        roles.append(role)
        if word.head == 0:
            roots += 1
    if roots > 1:
        warn("the sentence has several roots; the later ones are joined to the first")
    return stanford_roles(words, roles) if scheme == "sd" else roles


def _add_punctuation(top: Tree, leaves: list[Tree]) -> None:
    """As in the Treebank, a mark goes into the lowest phrase that holds the words on both sides of it."""
    marks: list[tuple[Tree, int, list[Tree]]] = []  # Each run of marks, after the phrase and the place that it goes to.
    placed = 0  # How many tokens have been passed.
    # The fork is where the path down to the next word leaves the path down to the last one.
    fork, place_in_fork, depth_of_fork = top, 0, 1
    stack = [(top, 0)]  # The open phrases, each with the place of its next child.
    while stack:
        node, place = stack.pop()
        depth = len(stack) + 1
        if depth >= MAX_DEPTH:
            raise InputError(TOO_DEEP)
        while place < len(node.children):
            kid = node.children[place]
            if place > 0 and depth <= depth_of_fork:
                fork, place_in_fork, depth_of_fork = node, place, depth
            place += 1
            if not kid.word:
                stack.append((node, place))
                stack.append((kid, 0))
                break
            if kid.start < kid.end:
                if placed < kid.start:
                    marks.append((fork, place_in_fork, leaves[placed : kid.start]))
                placed, depth_of_fork = kid.end, MAX_DEPTH
    top.children += leaves[placed:]
    for node, place, run in reversed(marks):
        node.children[place:place] = run
