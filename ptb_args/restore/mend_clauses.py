"""Clauses and objects that a parser bracketed or labelled wrongly."""

from ptb_args.english.lemmas import BE, DO, HAVE, verb_lemma
from ptb_args.english.valency import is_transitive, takes_clause, takes_two_objects, valency
from ptb_args.english.verbs import first_verb_tag
from ptb_args.english.wordlists import word_lists
from ptb_args.restore.editing import child, first_word, relabel, unwrap, wrap
from ptb_args.treebank.heads import head_word
from ptb_args.treebank.labels import PUNCTUATION, VERB_TAGS, WH_PHRASES
from ptb_args.treebank.tree import Tree

FINITE = ("VBD", "VBP", "VBZ", "MD")
_WH_TAGS = ("WP", "WDT", "WP$")
_PRONOUNS = ("that", "which", "who", "whom", "whose")
_NEED_AN_INFINITIVE = frozenset("allow enable encourage force persuade urge convince invite cause compel ask".split())


def relative_pronoun(clause: Tree) -> Tree | None:
    """the man (SBAR (NP *who*) (S left)); (SBAR (PP in *which*) (S we sat))"""
    kids = clause.children
    for i, kid in enumerate(kids[:-1]):
        if kid.cat in WH_PHRASES or kids[i + 1].cat not in ("S", "SQ", "SINV", "VP"):
            continue
        if kid.cat in ("WP", "WDT") and kid.word:
            kid = wrap(clause, i, i + 1, "WHNP")
        elif kid.cat == "NP" and _is_wh(kid):
            relabel(kid, "WHNP")
        elif kid.cat == "PP" and len(kid.children) == 2 and kid.children[1].cat == "NP" and _is_wh(kid.children[1]):
            relabel(kid.children[1], "WHNP")
            relabel(kid, "WHPP")
        else:
            continue
        if kids[i + 1].cat == "VP":
            wrap(clause, i + 1, i + 2, "S")
        return kid
    return None


def _is_wh(phrase: Tree) -> bool:
    word = first_word(phrase)
    if word.cat in _WH_TAGS or (word.low == "that" and phrase.end - phrase.start == 1):
        return True
    last = phrase.children[-1] if phrase.children else phrase
    return last.cat == "PP" and len(last.children) == 2 and first_word(last.children[1]).low in ("which", "whom")


def flat_question(clause: Tree) -> Tree | None:
    """Who (SQ *wrote* it)?"""
    kids, above = clause.children, clause.parent
    at = next((i for i, kid in enumerate(kids) if kid.cat in VERB_TAGS), None)
    if at is None or child(clause, "VP") or kids[at].low in BE or any(kid.cat == "NP" for kid in kids[:at]):
        return None
    if kids[at].low in DO or kids[at].low in HAVE:
        # Who has the key? But: what have you? did n't you?
        nouns = [kid for kid in kids if kid.cat == "NP"]
        if (
            not child(above, "WHNP")
            or len(nouns) != 1
            or head_word(nouns[0]).low in ("i", "you", "we", "he", "she", "they")
        ):
            return None
    for kid in kids:
        if "SBJ" in kid.label.tags:
            relabel(kid, kid.cat)
    verb = kids[at]
    wrap(clause, at, len(kids) - (kids[-1].cat == "."), "VP")
    return verb


def complementizer_inside_clause(clause: Tree) -> Tree | None:
    """She said (S *that* the tide turned); the man (S (NP *who*) left)."""
    kids, above = clause.children, clause.parent
    opener = kids[0]
    if len(kids) < 2 or above is None or above.cat not in ("VP", "NP", "ADJP"):
        return None
    if opener.cat == "NP" and above.cat == "NP" and first_word(opener).cat in _WH_TAGS:
        relabel(opener, "WHNP")
    elif opener.low in ("that", "whether", "if") and kids[1].cat != "VP" and child(clause, "VP"):
        relabel(opener, "IN")
    else:
        return None
    wrap(clause, 1, len(kids), "S")
    return relabel(clause, "SBAR")


def complements_of_verb(phrase: Tree) -> Tree | None:
    kids = phrase.children
    if kids[0].cat not in VERB_TAGS or len(kids) < 2 or kids[1].cat == "VP" or not kids[0].word:
        return None
    lemma = verb_lemma(kids[0])
    if kids[1].label.tags and lemma != "be" and _has_stray_tag(phrase, lemma):
        return relabel(kids[1], kids[1].cat)
    if kids[1].cat == "NP" and len(kids[1].children) > 1 and not kids[1].label.tags and _split_object(phrase, lemma):
        return kids[1]
    if kids[1].cat == "SINV" and lemma == "make" and child(kids[1], "ADJP") and not child(kids[1], "VP"):
        return relabel(kids[1], "S")  # make (*sure* that it floats)
    if kids[1].cat == "S" and lemma in ("make", "let", "watch", "help") and (inner := child(kids[1], "VP")):
        # We made (S them *row*/VBP).
        return relabel(inner.children[0], "VB") if inner.children and inner.children[0].cat == "VBP" else None
    if kids[1].cat in ("S", "SBAR"):
        return _object_as_clause(phrase, lemma)
    return _relative_under_verb(phrase, lemma) if len(kids) > 2 and kids[-1].cat == "SBAR" else None


def _has_stray_tag(phrase: Tree, lemma: str) -> bool:
    """Tags that a program added: asked (NP-SBJ *us*) to row; let (S-PRD *me see*)."""
    node = phrase.children[1]
    if node.label.sequence == "NP-SBJ":
        clause = phrase.parent
        return clause is not None and clause.cat != "SINV" and lemma not in word_lists()["verb: intransitive"]
    return node.label.sequence == "S-PRD" and lemma not in word_lists()["verb: linking"]


def _split_object(phrase: Tree, lemma: str) -> bool:
    """gave (NP *her* a pear); took (NP *care* of it); urged (NP *us* to row)"""
    parts = phrase.children[1].children
    first, last = parts[0], parts[-1]
    if first.cat == "NP" and len(parts) == 2:
        word = head_word(first)
        if last.cat == "PP":
            apart = f"{lemma} {word.low}" in word_lists()["fixed objects"] and first_word(first).low not in ("the", "a")
        elif last.cat == "NP":
            apart = (
                lemma in word_lists()["verb: giving"]
                and word.cat == "PRP"
                and first_word(last).low not in ("all", "both")
            )
        else:
            body = child(last, "S") if last.cat == "SBAR" and len(last.children) == 1 else last
            apart = lemma in _NEED_AN_INFINITIVE and body is not None and first_verb_tag(body) == "TO"
            if apart and body is not last:
                unwrap(phrase.children[1], 1)
    else:
        apart = last.cat == "S" and lemma in _NEED_AN_INFINITIVE and first_verb_tag(last) == "TO"
        if apart:
            wrap(phrase.children[1], 0, len(parts) - 1, "NP")
    if apart:
        unwrap(phrase, 1)
    return apart


def _object_as_clause(phrase: Tree, lemma: str) -> Tree | None:
    """They combined (S *the forms* filed in May): this verb takes no clause, so the subject is its object."""
    node = phrase.children[1]
    clause = node.children[0] if node.cat == "SBAR" and len(node.children) == 1 else node
    if clause.cat != "S" or node.label.tags or len(clause.children) < 2 or clause.children[0].cat != "NP":
        return None
    noun, form = clause.children[0], first_verb_tag(clause)
    if not form or not is_transitive(lemma) or first_word(noun).low in ("i", "we", "he", "she", "they", "there"):
        return None
    lists = word_lists()
    if form in FINITE:
        if (
            takes_clause(lemma)
            or (lemma in lists["small clause verbs"] and node is clause)
            or phrase.children[0].cat == "VBN"
        ):
            return None
    elif (
        valency(lemma).object_and_predicate > 0.05
        or form == "VBG"
        or takes_clause(lemma)
        or any(lemma in lists[name] for name in ("small clause verbs", "verb: object control", "verb: gerund"))
    ):
        return None
    if clause is not node:
        unwrap(node, 0)
    relabel(noun, "NP")
    if form in FINITE or form == "TO":
        wrap(node, 1, len(node.children), "S")
        wrap(node, 1, 2, "SBAR")
    return relabel(node, "NP")


def _relative_under_verb(phrase: Tree, lemma: str) -> Tree | None:
    """We met a man (SBAR *who* rows)."""
    kids, lists = phrase.children, word_lists()
    clause, at = kids[-1], len(kids) - 2 - (kids[-2].cat == ",")
    body, opener = child(clause, "S"), first_word(clause)
    if body is None or clause.label.tags or opener.low not in _PRONOUNS or at < 1:
        return None
    has_gap = child(clause, "WHNP") is not None and opener.low != "that"
    if not (has_gap or child(body, "NP") is None) or first_verb_tag(body) not in FINITE:
        return None
    host = kids[at]
    noun = host.children[-1] if host.cat == "PP" and host.children else host
    asks = lemma in lists["verb: addressing"] or (
        lemma in lists["verb: asking"] and (noun is not host or takes_two_objects(lemma))
    )
    if noun.cat != "NP" or head_word(noun).cat == "PRP" or (asks and opener.low != "that") or noun.label.is_adverbial:
        return None
    # After a comma, "which" may sum up the whole clause; and a cleft's clause belongs to the verb.
    if lemma == "be" or (kids[at + 1].cat in PUNCTUATION and opener.low == "which") or not noun.children:
        return None
    wrap(noun, 0, len(noun.children), "NP")
    noun.children += kids[at + 1 :]
    del kids[at + 1 :]
    for each in noun.children:
        each.parent = noun
    noun.end = host.end = clause.end
    return clause
