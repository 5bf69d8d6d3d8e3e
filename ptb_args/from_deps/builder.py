"""From dependencies to a Penn-style tree. What the relations know becomes tags and traces; restoring does the rest."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from ptb_args.errors import InputError, Recurring, Warn
from ptb_args.from_deps import conventions, corrections, quotations
from ptb_args.from_deps.graph import BY_POSITION, Item, items_of, without_crossing
from ptb_args.from_deps.growth import Growth, phrase, phrase_of, stays_a_word
from ptb_args.from_deps.hyphens import with_whole_verbs
from ptb_args.from_deps.predication import clause_of
from ptb_args.from_deps.relations import Role, role_of
from ptb_args.from_deps.steps import Step
from ptb_args.from_deps.tags import leaves_of
from ptb_args.inputs.annotation import Annotation
from ptb_args.inputs.rows import Word
from ptb_args.limits import MAX_DEPTH, MAX_TOKENS, TOO_DEEP, TOO_LONG
from ptb_args.treebank.tree import Sentence, Tree

STEPS = (
    quotations.speaker_under_quotation,
    quotations.quotation_as_argument,
    corrections.citation_as_object,
    corrections.false_start,
    corrections.verb_by_its_dependents,
    conventions.object_of_verb,
    conventions.so_as_adverb,
    conventions.to_as_auxiliary,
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
    conventions.object_as_subject,
    conventions.clause_of_impersonal_verb,
    corrections.run_on,
)
_STEPS_FOR = {kind: [each for each in STEPS if kind in each.only] for kind in ("spacy", "trf", "ud")}


def build_tree(
    words: Sequence[Word], scheme: str, id: str, warn: Warn, meta: Mapping[str, str], steps: list[Step] | None = None
) -> Sentence:
    """The words must form a tree or several. They keep their order, however the arcs cross."""
    if len(words) > MAX_TOKENS:
        raise InputError(TOO_LONG)
    annotation = Annotation.of_scheme(scheme, meta)
    words, roles = with_whole_verbs(words, _roles(words, scheme, warn), annotation.is_guessed)
    leaves = leaves_of(words, warn)
    growth = Growth(leaves, is_ud=scheme.startswith("ud"))
    top = phrase("FRAG", [])
    if items := items_of(words, leaves, roles):
        *items, above_root = items
        _reshape(items, _STEPS_FOR[annotation.kind] if steps is None else steps)
        for item in reversed(without_crossing(root := above_root.below[0])):
            growth.made[item] = _grown(item, growth)
        top = growth.made[root] if growth.made[root].children else phrase("FRAG", [growth.made[root]])
    _add_punctuation(top, leaves)
    return Sentence.of(phrase("ROOT", [top] if words else []), id, annotation)


def _grown(item: Item, growth: Growth) -> Tree:
    if not item.below and not item.lost and stays_a_word(item):
        return item.leaf
    return clause_of(item, growth) if growth.is_clause(item) else phrase_of(item, growth)


def _reshape(items: list[Item], steps: list[Step]) -> None:
    """Each step runs on the heads of the words that have its roles, from left to right."""
    heads = _heads_by_role(items)
    for each in steps:
        if not each.having.isdisjoint(heads):
            found, is_changed = {head for role in each.having if role in heads for head in heads[role]}, False
            for item in sorted(found, key=BY_POSITION):
                # A change may have taken the dependent away.
                if (not is_changed or item.having(*each.having)) and each.apply(item):
                    is_changed = True
            heads = _heads_by_role(items) if is_changed else heads


def _heads_by_role(items: list[Item]) -> dict[Role, list[Item]]:
    heads = defaultdict(list)
    for item in items:
        if item.head and item.head.head:
            heads[item.role].append(item.head)
    return heads


def _roles(words: Sequence[Word], scheme: str, warn: Warn) -> list[Role]:
    roles = [role_of(word.deprel, scheme) for word in words]
    if len(words) > 1 and all(word.deprel == "_" for word in words):
        raise InputError("the sentence has no relations in column 8; parse it first")
    if len(words) > 1 and all(word.upos in ("_", "") and word.xpos == "_" for word in words):
        raise InputError("the words have no parts of speech, so no verb can be found; run a tagger before the parser")
    for relation in [word.deprel for word, role in zip(words, roles, strict=True) if role is None]:
        warn(Recurring(f"the relation {relation!r} is neither UD's nor spaCy's; it is read as 'dep'"))
    if [word.head for word in words].count(0) > 1:
        warn("the sentence has several roots; the later ones are joined to the first")
    return [role or Role.LOOSE for role in roles]


def _add_punctuation(top: Tree, leaves: list[Tree]) -> None:
    """As in the Treebank, a mark goes into the lowest phrase that holds the words on both sides of it."""
    stack, done = [(top, enumerate(top.children))], 0
    fork, depth = (top, 0), 1  # Where the path to the next word leaves that to the last.
    marks: list[tuple[Tree, int, list[Tree]]] = []
    while stack:
        node, rest = stack[-1]
        for position, kid in rest:
            if position and len(stack) <= depth:
                fork, depth = (node, position), len(stack)
            if not kid.word:
                stack.append((kid, enumerate(kid.children)))
                break
            if kid.start < kid.end:
                if done < kid.start:
                    marks.append((*fork, leaves[done : kid.start]))
                done, depth = kid.end, MAX_DEPTH
        else:
            if len(stack) >= MAX_DEPTH:
                raise InputError(TOO_DEEP)
            stack.pop()
    top.children += leaves[done:]
    for node, position, run in reversed(marks):
        node.children[position:position] = run
