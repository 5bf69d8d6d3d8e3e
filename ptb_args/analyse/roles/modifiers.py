"""Labels the phrases around a verb that are none of its frame's arguments: when, where, how and why.

In *Then she could not row in the bay*, they are *Then* (ARGM-TMP), *could* (ARGM-MOD), *not* (ARGM-NEG) and *in the
bay* (ARGM-LOC). We find them among the sisters of the verb and of each node above it, up to its clause. A linear model
gives each a label, or none. It may also give a number that the verb's sense has and no argument took.
"""

from collections import Counter
from collections.abc import Container, Iterator
from typing import NamedTuple

from ptb_args.analyse.frames.analysis import Analysis
from ptb_args.analyse.frames.notation import content_word
from ptb_args.analyse.restore.context import describe
from ptb_args.analyse.restore.model import Feature, Weights
from ptb_args.analyse.roles.bearers import kind_of
from ptb_args.analyse.roles.numbering import NUMBERS, Numbering
from ptb_args.core.english.lemmas import token_lemma
from ptb_args.core.english.phrases import Predicator, first_verb_tag, first_word
from ptb_args.core.english.rolesets import Roleset, propbank_name
from ptb_args.core.english.uses import numbers_by_place
from ptb_args.core.limits import NEAR
from ptb_args.core.release import shipped
from ptb_args.core.treebank.labels import CLAUSES, EMPTY, PUNCTUATION, VERB_TAGS, WH_PHRASES
from ptb_args.core.treebank.tree import Tree

NO_LABEL = "none"
MODIFIERS = tuple(f"ARGM-{each}" for each in "TMP ADV LOC MNR DIS PRP CAU DIR PRD EXT GOL COM MOD NEG REC".split())
LABELS = (NO_LABEL, *MODIFIERS, *NUMBERS[:5])
MODIFIER_MODEL = Weights(shipped("analyse/roles/modifiers.tsv"), len(LABELS))
_NEVER = PUNCTUATION | VERB_TAGS | {EMPTY, "TO", "VP", "CODE", "EDITED", "GW", "-DFL-", "RS"}
_OF_MANNER_OR_PLACE = ("WHADVP", "WHPP")


class Sister(NamedTuple):
    node: Tree
    side: str  # It stands `before` or `after` the verb.
    level: str  # It stands in the verb's `own` phrase, in a higher `VP`, in its `clause`, or `above` that.
    conjunct: str  # Whether the verb is in the `first`, a `later` or the `only` conjunct below that level.


def sisters_of(verb: Predicator, numbering: Numbering, analysis: Analysis) -> list[Sister]:
    """Returns the phrases around the verb that bear no number."""
    taken = {each.node for each in numbering.bearers if numbering.labels[each]}
    taken |= {each.words for each in numbering.bearers if numbering.labels[each]}
    taken.add(analysis.subject(verb))
    main_verbs = {each.token for each, _ in analysis.verbs}
    found = [each for each in _along_projection(verb, main_verbs) if each.node not in taken]
    return [each for each in found if _has_words_of_its_own(each, analysis)]


def _along_projection(verb: Predicator, main_verbs: Container[Tree]) -> Iterator[Sister]:
    node, level, conjunct = verb.token, "own", "only"
    while (parent := node.parent) is not None:
        children = parent.children
        at = children.index(node)
        before, after = children[max(0, at - NEAR) : at], children[at + 1 : at + NEAR]
        if level == "VP" and before and before[-1] in main_verbs:
            return  # The rest is that verb's: she stopped *rowing* at noon.
        earlier = [n for n, each in enumerate(before) if _is_conjunct(each, node, main_verbs)]
        later = [n for n, each in enumerate(after) if _is_conjunct(each, node, main_verbs)]
        if earlier:
            before, conjunct = before[: earlier[0]] + before[earlier[-1] + 1 :], "later"
        elif later and conjunct == "only":
            conjunct = "first"
        if later:
            after = after[: later[0]] + after[later[-1] + 1 :]
        yield from [Sister(each, "before", level, conjunct) for each in before if each.cat not in _NEVER]
        yield from [Sister(each, "after", level, conjunct) for each in after if each.cat not in _NEVER]
        node, next_level = parent, _level_above(parent, level, verb)
        if next_level is None:
            return
        level = next_level


def _is_conjunct(sister: Tree, node: Tree, main_verbs: Container[Tree]) -> bool:
    if node.word:
        return sister in main_verbs
    if node.cat in CLAUSES:
        return sister.cat in CLAUSES and sister.cat != "SBAR" and not sister.label.tags
    return sister.cat == "VP"


def _level_above(node: Tree, level: str, verb: Predicator) -> str | None:
    """Returns the level of the node's sisters, or None if they have nothing to do with the verb."""
    parent = node.parent
    if parent is None:
        return None
    if level in ("own", "VP") and node is not verb.top:
        return "VP"
    if node.cat not in CLAUSES:
        return "clause" if parent.cat in CLAUSES else None
    is_part = parent.cat in CLAUSES and node.cat != "SBAR" and not node.label.tags and first_verb_tag(parent) is None
    return "above" if is_part else None


def _has_words_of_its_own(sister: Sister, analysis: Analysis) -> bool:
    """A trace stands for its words. So a phrase that has a trace is labelled there, and a subordinator nowhere."""
    node, traces = sister.node, analysis.traces
    if node.label.index is not None and any(traces.step(each) is node for each in analysis.sentence.empties):
        return False
    if node.cat in WH_PHRASES:
        return node.cat in _OF_MANNER_OR_PLACE or node.start < node.end
    if node.parent is not None and node.parent.cat == "SBAR" and node.word:
        return False
    return node.start < node.end or traces.antecedent(node) is not None


def features_of(sister: Sister, verb: Predicator, numbering: Numbering, analysis: Analysis) -> list[Feature]:
    node, side, level, conjunct = sister
    tokens = analysis.sentence.tokens
    filler = analysis.traces.antecedent(node) or node
    if filler.cat in WH_PHRASES:
        found = _of_wh_phrase(filler, analysis)
        name = it = found[0][1]
    elif filler.word:
        name, it = filler.cat, f"{filler.cat}:{filler.low}"
        found = [("phrase", it), ("next", it, *[word.low for word in tokens[filler.end : filler.end + 1]])]
    else:
        name, it, found = _of_phrase(filler, verb, numbering.roleset, tokens)
    is_set_off = 0 < filler.start < len(tokens) and tokens[filler.start - 1].cat in PUNCTUATION
    is_set_off_after = filler.end < len(tokens) and tokens[filler.end].cat == ","
    position = "opens" if filler.start == 0 else f"{side}-{level}"
    found += [
        ("category", name),
        ("place", name, side, level, conjunct),
        ("place+phrase", it, side, level),
        ("conjunct+phrase", it, side, conjunct, str(level == "own")),
        ("commas", name, position, str(is_set_off), str(is_set_off_after)),
        ("commas+phrase", it, side, str(is_set_off or is_set_off_after)),
        ("verb", name, verb.lemma, side),
        ("verb+phrase", it, numbering.roleset.name or verb.lemma),
    ]
    if level == "above":
        found.append(("above", it, node.parent.cat if node.parent else "", conjunct))
    if tags := "-".join(node.label.tags):
        source = "treebank" if analysis.sentence.annotation.has_all_tags else "restored"
        found += [("tags", source, tags), ("tags+category", source, tags, name), ("tags+phrase", tags, it)]
    if level == "own" and side == "after":
        found += _of_free_numbers(name, it, verb, numbering)
    return found


def _of_wh_phrase(phrase: Tree, analysis: Analysis) -> list[Feature]:
    """*Where* says much by itself. For *in which* or a silent word, the noun before it has to."""
    words = "_".join([word.low for word in analysis.sentence.tokens[phrase.start : phrase.end][:2]])
    name = f"{phrase.cat}:{words}"
    noun = analysis.traces.modified_by(phrase.parent) if phrase.parent else None
    if noun is None:
        return [("phrase", name), ("wh-clause", name, phrase.parent.label.sequence if phrase.parent else "")]
    word = content_word(noun)
    head = token_lemma(word).lower()
    return [("phrase", name), ("antecedent", head), ("antecedent-class", kind_of(head, word.cat))]


def _of_phrase(node: Tree, verb: Predicator, roleset: Roleset, tokens: list[Tree]) -> tuple[str, str, list[Feature]]:
    """Returns the phrase's category, the same with its opener, and the features of its words."""
    phrase = describe(node)
    name, it = phrase.cat, f"{phrase.cat}:{phrase.opener}"
    words = [word.low for word in tokens[node.start : min(node.end, node.start + NEAR)]]
    found: list[Feature] = [
        ("phrase", it),
        ("head", name, phrase.noun),
        ("head+phrase", it, phrase.noun),
        ("inside", it, phrase.inner),
        ("shape", it, phrase.shape),
        ("ending", name, phrase.noun[-3:]),
        ("first", first_word(node).low),
        ("opening", *words[:2]),
        ("last", words[-1] if words else ""),
        ("length", name, str(min(len(words), 7) // 2)),
    ]
    found += [("word", word) for word in dict.fromkeys(words[:4])]
    found += [("head-class", each, kind) for kind in phrase.kinds for each in (name, it)]
    if node.start > verb.token.start:
        found += [("verbnet", it, family) for family in sorted({each.partition(".")[0] for each in roleset.classes})]
    return name, it, found


def _of_free_numbers(name: str, it: str, verb: Predicator, numbering: Numbering) -> list[Feature]:
    """The roles that the sense has still to give, and whether such a phrase often bears one."""
    roleset, taken = numbering.roleset, numbering.labels.values()
    free = [role for role in roleset.roles if f"ARG{role[0]}" not in taken]
    usual = numbers_by_place(propbank_name(verb.lemma), roleset.name).get(f"any-{name}", Counter())
    found: list[Feature] = [("free", each, role) for role in free for each in (name, it)]
    for role in free:
        found += [("free+usual", name, role[0], str(step)) for step in (1, 4, 16, 64) if usual[role[0]] >= step]
    return found


def label_of(features: list[Feature], barred: Container[str | None]) -> str:
    """Returns the best of LABELS that is not barred."""
    scores = MODIFIER_MODEL.totals(features)
    best = LABELS[scores.index(max(scores))]
    if best not in barred:
        return best
    return max([each for each in zip(scores, LABELS, strict=True) if each[1] not in barred])[1]
