"""The gaps of relative clauses, questions, and fronted quotations and predicates."""

from collections import defaultdict

from ptb_args.english.verbs import Verb, first_verb_tag, subject_of
from ptb_args.english.wordlists import word_lists
from ptb_args.restore.editing import NEAR, Editor, child
from ptb_args.restore.features import Context, describe
from ptb_args.restore.functions import new_tags
from ptb_args.restore.model import judge
from ptb_args.restore.subjects import is_time
from ptb_args.treebank.heads import head_word
from ptb_args.treebank.labels import WH_PHRASES
from ptb_args.treebank.tree import Tree

_QUOTES = ("S", "SQ", "SBARQ", "SINV", "FRAG")
_ADVERBIAL_NOUNS = ("way", "ways", "reason", "reasons", "place", "places")
_ByClause = dict[Tree | None, list[Verb]]


def add_extraction_gaps(editor: Editor, verbs: list[Verb]) -> None:
    by_clause: _ByClause = defaultdict(list)
    for verb in verbs:
        by_clause[verb.clause].append(verb)
    for phrase in editor.sentence.phrases:
        if phrase.cat in ("SBAR", "SBARQ") and (body := child(phrase, "S", "SQ", "SINV")):
            if wh := child(phrase, *WH_PHRASES) or _silent_pronoun(editor, phrase, body):
                for clause in _conjuncts(body):
                    _add_wh_gap(editor, wh, clause, by_clause)
    for verb in verbs:
        _add_fronted(editor, verb)


def complements(verb: Verb, *cats: str) -> list[Tree]:
    """As the tree stands now, with any gaps."""
    nodes = dict.fromkeys([*verb.phrase.children[:NEAR], *verb.siblings[:NEAR]])
    return [
        node
        for node in nodes
        if node.cat in cats and node.start >= verb.token.end and "SBJ" not in node.label.tags and not is_adjunct(node)
    ]


def is_adjunct(node: Tree) -> bool:
    tags = node.label.tags
    return node.label.is_adverbial and "CLR" not in tags and "PRD" not in tags


def stranded_preposition(verb: Verb) -> Tree | None:
    phrases = verb.siblings[:NEAR]
    phrases += [inner for phrase in phrases if phrase.cat == "ADJP" for inner in phrase.children[:NEAR]]
    return next(
        (each for each in phrases if each.cat == "PP" and each.children and each.children[-1].cat in ("IN", "TO")), None
    )


def _conjuncts(clause: Tree) -> list[Tree]:
    return [clause] if child(clause, "VP") or not child(clause, "S") else [c for c in clause.children if c.cat == "S"]


def _silent_pronoun(editor: Editor, clause: Tree, body: Tree) -> Tree | None:
    """the boat *0* she built; the day *0* we left"""
    above = clause.parent
    noun = above.children[0] if above and above.cat == "NP" else None
    if noun is None or noun.cat != "NP" or is_adjunct(clause):
        return None
    opener = clause.children[0]
    if body.start > clause.start and not (opener.low == "that" and subject_of(body) is None) and opener.low != "for":
        return None
    adverbial = head_word(noun).low in _ADVERBIAL_NOUNS or is_time(noun)
    return editor.add_gap(clause, 0, "WHADVP" if adverbial else "WHNP", "0", None, "restored pronoun")


def _add_wh_gap(editor: Editor, wh: Tree, clause: Tree, by_clause: _ByClause) -> None:
    reason = "restored gap of a wh-phrase"
    infinitive = first_verb_tag(clause) == "TO"
    if wh.cat == "WHNP" and subject_of(clause) is None and not infinitive:
        editor.add_subject(clause, "*T*", wh, reason)
    elif wh.cat == "WHNP":
        placed = [_add_object_gap(editor, wh, verb, by_clause) for verb in by_clause.get(clause, [])[:NEAR]]
        if not any(placed) and subject_of(clause) is None:
            editor.add_subject(clause, "*T*", wh, reason)
    elif clause in by_clause:
        _add_oblique_gap(editor, wh, by_clause[clause][0])


def _add_object_gap(editor: Editor, wh: Tree, verb: Verb, by_clause: _ByClause) -> bool:
    """Follows complement clauses down to the verb or preposition that lacks an object."""
    reason, lists = "restored gap of a wh-phrase", word_lists()
    chain = [verb]
    for verb in chain:
        if phrase := stranded_preposition(verb):
            return bool(editor.add_after(phrase.children[-1], "NP", "*T*", wh, reason))
        inner = next(iter(complements(verb, "S", "SBAR", "ADJP")), None)
        inner = inner if inner is None or inner.cat == "S" else None if child(inner, *WH_PHRASES) else child(inner, "S")
        if inner is None or len(chain) > 5:
            break
        lacks_subject = subject_of(inner) is None and first_verb_tag(inner) not in ("TO", "VBG", "VB")
        if lacks_subject and not verb.passive and verb.lemma not in lists["verb: linking"]:
            return bool(editor.add_subject(inner, "*T*", wh, reason))
        chain += by_clause.get(inner, [])[:1]
    for verb in reversed(chain):
        objects = complements(verb, "NP")
        if verb.lemma in ("be", "become") and not complements(verb, "NP", "ADJP", "PP", "S", "SBAR", "UCP"):
            return bool(editor.add_after(subject_of(verb.phrase) or verb.token, "NP-PRD", "*T*", wh, reason))
        if not objects and not verb.passive and verb.lemma not in lists["verb: intransitive"]:
            return bool(editor.add_after(verb.token, "NP", "*T*", wh, reason))
        if len(objects) + verb.passive == 1 and verb.lemma in lists["verb: giving"] and wh.start < wh.end:
            return bool(editor.add_after(objects[0] if objects else verb.token, "NP", "*T*", wh, reason))
    return False


def _add_oblique_gap(editor: Editor, wh: Tree, verb: Verb) -> None:
    """the farmer *to whom* we spoke; *where* is it"""
    cat, last = wh.cat.removeprefix("WH"), verb.phrase.children[-1] if verb.phrase.cat == "VP" else verb.token
    if verb.lemma == "be" and not any("PRD" in node.label.tags for node in verb.siblings[:NEAR]):
        editor.add_after(last, f"{cat}-PRD", "*T*", wh, "restored gap of a wh-phrase")
    elif cat == "PP":
        context, phrase = Context(verb), describe(wh)
        judgement = judge(context.features(phrase, len(context.phrases), tagged=False))
        editor.add_after(last, "-".join([cat, *new_tags(context, phrase, judgement, True)]), "*T*", wh, judgement)
    elif cat == "ADVP":
        word = head_word(wh).low
        tag = {"where": "-LOC", "when": "-TMP", "why": "-PRP", "how": "-MNR"}.get(word, "")
        placing = word == "where" and verb.lemma in word_lists()["verb: placing"]
        editor.add_after(last, f"ADVP{tag}{'-CLR' * placing}", "*T*", wh, "restored gap of a wh-phrase")


def _add_fronted(editor: Editor, verb: Verb) -> None:
    """*It will reopen* , they said; *here* is the map."""
    clause = verb.clause
    if clause is None or clause.cat not in ("S", "SINV", "PRN") or verb.passive:
        return
    before = [node for node in clause.children[:NEAR] if node.end <= verb.token.start and "SBJ" not in node.label.tags]
    if complements(verb, "S", "SBAR", "SBARQ", "SQ", "NP", "ADJP"):
        return
    if verb.lemma == "be" and clause.cat == "SINV":
        if predicate := next((node for node in reversed(before) if node.cat in ("PP", "ADJP", "ADVP", "NP")), None):
            editor.add_after(verb.token, f"{predicate.cat}-PRD", "*T*", predicate, "restored gap of a fronted phrase")
        return
    quote = next((node for node in before if node.cat in _QUOTES and _is_statement(node)), None)
    if quote is None and verb.lemma in word_lists()["verb: saying"]:
        quote = _around_parenthesis(clause)
    elif clause.cat != "SINV" and verb.lemma not in word_lists()["verb: saying"]:
        return
    if quote is not None:
        reason = "restored gap of a quotation"
        direct = any(node.cat in ("``", "''") for node in (*clause.children[:NEAR], *quote.children[:NEAR]))
        if direct or clause.cat == "SINV":
            editor.add_after(verb.token, "S", "*T*", quote, reason)
        else:
            editor.add_gap(editor.add_after(verb.token, "SBAR", "0", None, reason), 1, "S", "*T*", quote, reason)


def _is_statement(clause: Tree) -> bool:
    return subject_of(clause) is not None or first_verb_tag(clause) not in ("TO", "VBG", "VBN")


def _around_parenthesis(clause: Tree) -> Tree | None:
    """The bridge , *they said* , will reopen."""
    above = clause if clause.cat == "PRN" else clause.parent
    if above is None or above.cat != "PRN":
        return None
    while above is not None and above.cat not in _QUOTES:
        above = above.parent
    return above
