"""Relative clauses, questions and tough movement: the phrases that are owed a gap."""

from ptb_args.analyse.restore.context import Context, describe
from ptb_args.analyse.restore.editing import Editor, set_tags
from ptb_args.analyse.restore.gaps import complements, place_gap, stranded_preposition
from ptb_args.analyse.restore.model import judge
from ptb_args.analyse.restore.selected import tags_by
from ptb_args.analyse.restore.stages import Stage
from ptb_args.core.english.phrases import (
    Verb,
    child,
    first_verb_tag,
    first_word,
    is_adjunct,
    is_person,
    is_time,
    modifies_noun,
    noun_of,
    subject_of,
)
from ptb_args.core.english.valency import valency
from ptb_args.core.english.wordlists import listed
from ptb_args.core.limits import NEAR
from ptb_args.core.rules import example, rule
from ptb_args.core.treebank.heads import head_word
from ptb_args.core.treebank.labels import WH_PHRASES
from ptb_args.core.treebank.traces import trace_kind
from ptb_args.core.treebank.tree import Tree

_WH_ADVERBS = {"where": "LOC", "when": "TMP", "why": "PRP", "how": "MNR"}

# A verb takes a gap only if more than this share of its uses have an object. The weaker the other signs of a gap, the
# higher the share.
_ANY_VERB = 0.0  # An overt wh-phrase needs a gap in any case.
_EVER_TRANSITIVE = 0.1
_OFTEN_TRANSITIVE = 0.3
_MOSTLY_TRANSITIVE = 0.5
_USUALLY_TRANSITIVE = 0.7
_CLEARLY_TRANSITIVE = 0.75
_STRONGLY_TRANSITIVE = 0.8
_ALWAYS_TRANSITIVE = 0.85  # Or nearly so, as any verb now and then does without its object.


@example("(SBARQ (WHADVP-1 Where/WRB) (SQ is/VBZ (NP it/PRP) (ADVP *T*-1)))", "(ADVP-PRD *T*-1)")
@rule(Stage.TRACE)
def tag_of_trace(editor: Editor, verb: Verb) -> Tree | None:
    """The tree has the gap, but not its function."""
    for node in verb.siblings[:NEAR]:
        if node.start == node.end and not node.label.tags and trace_kind(node) == "*T*":
            wh = editor.traces.antecedent(node) or node
            if node.cat == "NP" and verb.lemma in listed("copular verbs"):
                return set_tags(node, "PRD")
            if node.cat in ("PP", "ADVP", "ADJP") and (tags := _oblique_tags(editor, wh, verb)):
                return set_tags(node, *tags)
    return None


@example("(NP (NP jam/NN) (SBAR (S (NP we/PRP) (VP sold/VBD))))", "(WHNP-1 0)")
@rule(Stage.EXTRACTION, on="SBAR")
def silent_pronoun(editor: Editor, clause: Tree) -> Tree | None:
    above, body = clause.parent, child(clause, "S")
    if not (above and body and modifies_noun(clause)) or child(clause, *WH_PHRASES) or is_adjunct(clause):
        return None
    noun, opener, verbs = above.children[0], clause.children[0], editor.by_clause.get(body, [])[:1]
    if noun is clause or body.start == body.end or (body.start > clause.start and opener.low not in ("that", "for")):
        return None
    first = body if child(body, "VP") else child(body, "S") or body  # Of coordinated clauses.
    lacks_subject = subject_of(first) is None and first_verb_tag(first) != "TO"
    if noun.cat != "NP" or (opener.low == "that" and not lacks_subject):
        # The hope that we win, or the race that we won? Only a missing part tells.
        noun = above
        need = _ALWAYS_TRANSITIVE if noun_of(head_word(above)) in listed("content nouns") else _USUALLY_TRANSITIVE
        if not (lacks_subject or _loose_trace_in(editor, body) or any(_lacks_object(verb, need) for verb in verbs)):
            return None
    name = noun_of(head_word(noun))
    if name in listed("nouns with an infinitive") and first_verb_tag(body) == "TO":
        return None
    is_adverbial = name in listed("adverbial nouns") or is_time(noun)
    if is_adverbial and name not in ("way", "reason", "time"):
        # But: the days we wasted.
        need = _STRONGLY_TRANSITIVE if is_time(noun) else _MOSTLY_TRANSITIVE
        is_adverbial = not any(_lacks_object(verb, need) for verb in verbs)
    return editor.add_gap(clause, 0, "WHADVP" if is_adverbial else "WHNP", "0")


@example("(NP (NP points/NNS) (S (VP to/TO (VP make/VB))))", "make/VB (NP *T*-1)")
@rule(Stage.EXTRACTION, on="S", only="trees spacy trf")
def infinitival_relative(editor: Editor, clause: Tree) -> Tree | None:
    """Without its SBAR, it looks like the noun's complement. A verb that wants an object tells."""
    if (phrase := clause.parent) is None or phrase.cat != "NP" or phrase.children[-1] is not clause:
        return None
    if clause not in editor.by_clause or first_verb_tag(clause) != "TO" or subject_of(clause):
        return None
    noun, verbs = phrase.children[0], editor.by_clause[clause]
    if noun.cat != "NP" or noun_of(head_word(noun)) in listed(
        "nouns with an infinitive", "adverbial nouns", "noun: time"
    ):
        return None
    if len(verbs) != 1 or not _lacks_object(verbs[0], _CLEARLY_TRANSITIVE):
        return None
    return place_gap(editor, noun, verbs[0])


def _lacks_object(verb: Verb, need: float) -> bool:
    return valency(verb.lemma).object > need and not verb.passive and not complements(verb, "NP", "S", "SBAR", "ADJP")


def _loose_trace_in(editor: Editor, clause: Tree) -> Tree | None:
    for trace in editor.loose_traces:
        above: Tree | None = trace
        while above is not None and above is not clause:
            above = above.parent
        if above:
            return trace
    return None


@example(
    "(NP (NP nets/NNS) (SBAR (S (NP we/PRP) (VP gave/VBD (NP it/PRP) (PP to/TO (NP *T*-7))))))", "to/TO (NP *T*-8)"
)
@rule(Stage.EXTRACTION, on="SBAR SBARQ", only="trees treebank")
def loose_trace(editor: Editor, clause: Tree) -> Tree | None:
    """The tree has the gap already, but not its index."""
    if not editor.came_with_traces:
        return None
    for wh, body in _unfilled(editor, clause):
        if trace := _loose_trace_in(editor, body):
            editor.loose_traces.remove(trace)
            trace.word = editor.trace("*T*", wh)
            editor.filled.add((wh, body))
            return trace.parent
    return None


def _unfilled(editor: Editor, clause: Tree) -> list[tuple[Tree, Tree]]:
    """The wh-phrase with each coordinated clause that still lacks its gap."""
    wh = child(clause, *WH_PHRASES)
    if wh is None or editor.is_bound(wh) or (body := child(clause, "S", "SQ", "SINV")) is None:
        return []
    bodies = [body] if child(body, "VP") or not child(body, "S") else [c for c in body.children if c.cat == "S"]
    return [(wh, each) for each in bodies if (wh, each) not in editor.filled and each.start < each.end]


@example("(SBAR (WHNP who/WP) (S (VP ate/VBD)))", "(NP-SBJ *T*-1)")
@rule(Stage.EXTRACTION, on="SBAR SBARQ")
def subject_gap(editor: Editor, clause: Tree) -> Tree | None:
    """In an infinitive only after an ordinal: the first to arrive."""
    gap = None
    for wh, body in _unfilled(editor, clause):
        if wh.cat == "WHNP" and subject_of(body) is None:
            if first_verb_tag(body) != "TO" or (clause.parent and head_word(clause.parent).low in ("first", "last")):
                gap = editor.add_subject(body, "*T*", wh)
                editor.filled.add((wh, body))
    return gap


@example("(SBAR (WHNP what/WP) (S (VP to/TO (VP eat/VB))))", "(NP *T*-1)")
@rule(Stage.EXTRACTION, on="SBAR SBARQ")
def noun_phrase_gap(editor: Editor, clause: Tree) -> Tree | None:
    gap = None
    for wh, body in _unfilled(editor, clause):
        if wh.cat == "WHNP" and noun_of(head_word(wh)) != "time":
            verbs = editor.by_clause.get(body, [])[:NEAR]
            need = _transitivity_needed(wh, body, is_coordinated=len(verbs) > 1)
            gaps = [each for verb in verbs if (each := place_gap(editor, wh, verb, need))]
            if gaps:
                gap = gaps[0]
            elif subject_of(body) is None:
                gap = editor.add_subject(body, "*T*", wh)
            editor.filled.add((wh, body))
    return gap


def _transitivity_needed(wh: Tree, body: Tree, is_coordinated: bool) -> float:
    """Of coordinated verbs, and after a silent pronoun, only one that wants an object takes the gap."""
    is_silent = wh.start == wh.end
    if is_coordinated or (is_silent and first_verb_tag(body) == "TO"):
        return _OFTEN_TRANSITIVE
    return _EVER_TRANSITIVE if is_silent else _ANY_VERB


@example("(SBAR (WHPP on/IN (WHNP whom/WP)) (S (NP we/PRP) (VP rely/VBP)))", "(PP-CLR *T*-1)")
@rule(Stage.EXTRACTION, on="SBAR SBARQ")
def oblique_gap(editor: Editor, clause: Tree) -> Tree | None:
    gap = None
    for wh, body in _unfilled(editor, clause):
        for verb in editor.by_clause.get(body, [])[:1]:
            if first_word(wh).low == "where" and stranded_preposition(verb):
                gap = place_gap(editor, wh, verb)
            elif (tags := _oblique_tags(editor, wh, verb)) is not None:
                label = "-".join([wh.cat.removeprefix("WH"), *tags])
                gap = editor.add_complement(verb, label, "*T*", wh, verb.siblings[-1] if verb.siblings else None)
    return gap


def _oblique_tags(editor: Editor, wh: Tree, verb: Verb) -> tuple[str, ...] | None:
    """For the gap of: the farmer *to whom* we spoke; *where* is it."""
    is_linking = verb.lemma == "be" or (wh.cat == "WHADJP" and verb.lemma in listed("verb: linking"))
    if is_linking and not any("PRD" in node.label.tags for node in verb.siblings[:NEAR]):
        return ("PRD",)
    if wh.cat == "WHPP" and wh.start < wh.end:
        context, phrase = Context(verb, editor.sentence.annotation), describe(wh)
        context.has_predicate, phrase.position = True, len(context.phrases)
        return tags_by(judge(context.features(phrase, False)), context, phrase)
    if wh.cat != "WHADVP":
        return None
    if (tag := _WH_ADVERBS.get(head_word(wh).low)) == "LOC" and not any(map(_is_selected, verb.dependents())):
        if verb.lemma in listed("verbs of travel"):
            return ("DIR",)
        return ("LOC", "CLR") if verb.lemma in listed("verb: placing", "verbs of dwelling") else ("LOC",)
    return (tag,) if tag else ()


def _is_selected(node: Tree) -> bool:
    """Other than as an object."""
    return node.start < node.end and (node.label.sequence == "S" or not {"CLR", "DIR"}.isdisjoint(node.label.tags))


@example("(S (NP Bo/NNP) (VP is/VBZ (ADJP easy/JJ (S (VP to/TO (VP please/VB))))))", "please/VB (NP *T*-1)")
@rule(Stage.EXTRACTION, on="ADJP")
def tough_movement(editor: Editor, phrase: Tree) -> Tree | None:
    """Also: it is too heavy to lift."""
    clause = phrase.children[-1] if phrase.children else phrase
    body = child(clause, "S") if clause.cat == "SBAR" else clause
    if body is None or body not in editor.by_clause or first_verb_tag(body) != "TO" or child(clause, *WH_PHRASES):
        return None
    verb, host = editor.by_clause[body][0], phrase.parent
    is_graded = first_word(phrase).low == "too" and valency(verb.lemma).object > _STRONGLY_TRANSITIVE
    if not (is_graded or noun_of(head_word(phrase)) in listed("tough adjectives")) or _loose_trace_in(editor, body):
        return None
    while host is not None and host.cat == "VP":
        host = host.parent
    subject = subject_of(host) or (child(host, "NP") if host and host.cat == "NP" else None)
    if subject is None or complements(verb, "SBAR") or editor.is_bound(subject):
        return None
    # In "it is hard to breathe", the infinitive is the subject.
    return place_gap(editor, subject, verb, _ALWAYS_TRANSITIVE if first_word(subject).low == "it" else _ANY_VERB)


@example("(S (NP Nets/NNS) (VP take/VBP (NP days/NNS) (S (VP to/TO (VP build/VB)))))", "build/VB (NP *T*-1)")
@rule(Stage.OMISSION, on="take")
def subject_that_takes_time(editor: Editor, verb: Verb) -> Tree | None:
    """It is the infinitive's object. But: *it* takes days to build nets; *we* took days to build them."""
    phrases = verb.dependents()[:2]
    if len(phrases) < 2 or phrases[1] not in editor.by_clause or first_verb_tag(phrases[1]) != "TO":
        return None
    subject, inner = subject_of(verb.clause), editor.by_clause[phrases[1]][:1]
    if subject is None or first_word(subject).low == "it" or is_person(subject) or editor.is_bound(subject):
        return None
    is_duration = is_time(phrases[0]) or head_word(phrases[0]).low in ("long", "longer")
    if not (is_duration and inner and _lacks_object(inner[0], _CLEARLY_TRANSITIVE)):
        return None
    return place_gap(editor, subject, inner[0])
