"""Clauses that were bracketed or labelled otherwise than the Penn Treebank would have it."""

from ptb_args.analyse.restore.editing import move_into, relabel, set_tags, unwrap, wrap
from ptb_args.analyse.restore.mend_verbs import before_punctuation
from ptb_args.analyse.restore.stages import Stage
from ptb_args.core.english.lemmas import BE, DO, HAVE, verb_lemma
from ptb_args.core.english.phrases import FINITE, child, first_verb_tag, first_word
from ptb_args.core.english.valency import takes_two_objects
from ptb_args.core.english.verbs import AUXILIARIES
from ptb_args.core.english.wordlists import SUBJECT_PRONOUNS, listed
from ptb_args.core.rules import example, rule
from ptb_args.core.treebank.heads import head_word
from ptb_args.core.treebank.labels import PUNCTUATION, VERB_TAGS, WH_PHRASES
from ptb_args.core.treebank.traces import trace_kind
from ptb_args.core.treebank.tree import Tree

_WH_TAGS = ("WP", "WDT", "WP$")
_RELATIVE_PRONOUNS = ("that", "which", "who", "whom", "whose")


@example("(SQ (VP did/VBD (NP you/PRP) (VP row/VB)))", "(SQ did/VBD (NP you/PRP) (VP row/VB))")
@rule(Stage.HABIT, on="SQ", having="VP", lacking=" ".join(["NP", "MD", *VERB_TAGS]))
def subject_inside_verb_phrase(question: Tree) -> Tree | None:
    """The CHILDES Treebank's way. In *who (SQ (VP is it))*, too, the noun phrase is taken as the subject."""
    phrase = child(question, "VP")
    if phrase is None or len(phrase.children) < 2:
        return None
    verb, noun = phrase.children[0], child(phrase, "NP")
    if noun is None or noun.start == noun.end or not (verb.cat == "MD" or verb.low in AUXILIARIES):
        return None
    is_asked = child(question.parent, "WHNP") and not any(each.start == each.end for each in phrase.children)
    if is_asked and not child(phrase, "VP"):
        return None  # Who has the key?
    unwrap(question, question.children.index(phrase))
    return noun


@example("(VP seems/VBZ (NP *-1) (S (VP to/TO (VP float/VB))))", "(S (NP *-1) (VP to/TO")
@rule(Stage.MEND, on="VP", having="S")
def raised_subject_as_object(phrase: Tree) -> Tree | None:
    """The CHILDES Treebank has it so. Only a passive has the trace of an object there."""
    verb, *rest = phrase.children
    if [kid.cat for kid in rest[:2]] != ["NP", "S"] or trace_kind(rest[0]) != "*" or verb.cat in ("VBN", "VBD"):
        return None
    gap, clause, *_ = rest
    if child(clause, "NP") or clause.start == clause.end:
        return None
    clause.children.insert(0, phrase.children.pop(1))
    gap.parent = clause
    return gap


@example("(SBAR (PP in/IN (NP which/WDT)) (S (NP we/PRP) (VP sat/VBD)))", "(WHPP in/IN (WHNP which/WDT))")
@rule(Stage.MEND, on="SBAR SBARQ", having="NP PP WP WDT")
def unlabelled_wh_phrase(clause: Tree) -> Tree | None:
    kids = clause.children
    for i, kid in enumerate(kids[:-1]):
        if kids[i + 1].cat not in ("S", "SQ", "SINV", "VP"):
            continue
        if kid.cat in ("WP", "WDT"):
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


@example("(SBARQ (WHNP Who/WP) (SQ wrote/VBD (NP it/PRP)))", "(SQ (VP wrote/VBD (NP it/PRP)))")
@rule(Stage.MEND, on="SQ", lacking="VP")
def flat_question(clause: Tree) -> Tree | None:
    kids, verb = clause.children, child(clause, *VERB_TAGS)
    nouns = [kid for kid in kids if kid.cat == "NP"]
    if verb is None or verb.low in BE or any(noun.end <= verb.start for noun in nouns):
        return None
    if verb.low in DO or verb.low in HAVE:
        # Who has the key? But: what have you? did n't you?
        if not child(clause.parent, "WHNP") or len(nouns) != 1 or head_word(nouns[0]).low in SUBJECT_PRONOUNS | {"you"}:
            return None
    for noun in nouns:
        set_tags(noun, *(tag for tag in noun.label.tags if tag != "SBJ"))
    wrap(clause, kids.index(verb), before_punctuation(clause), "VP")
    return verb


@example("(VP said/VBD (S that/DT (NP it/PRP) (VP sank/VBD)))", "(SBAR that/IN (S (NP it/PRP)")
@rule(Stage.MEND, on="S", having="IN DT WDT NP")
def complementizer_inside_clause(clause: Tree) -> Tree | None:
    """A relative pronoun too: the man (S (NP *who*) left)."""
    (opener, *rest), above = clause.children, clause.parent
    if not rest or above is None or above.cat not in ("VP", "NP", "ADJP") or not child(clause, "VP"):
        return None
    if opener.cat == "NP" and above.cat == "NP" and first_word(opener).cat in _WH_TAGS:
        relabel(opener, "WHNP")
    elif opener.low in ("that", "whether", "if") and rest[0].cat != "VP":
        relabel(opener, "IN")
    else:
        return None
    wrap(clause, 1, len(clause.children), "S")
    return relabel(clause, "SBAR")


@example("(VP met/VBD (NP a/DT man/NN) (SBAR (WHNP who/WP) (S (VP rows/VBZ))))", "(NP (NP a/DT man/NN) (SBAR")
@rule(Stage.MEND, on="VP", having="SBAR")
def relative_under_verb(phrase: Tree) -> Tree | None:
    kids = phrase.children
    clause, has_comma = kids[-1], len(kids) > 2 and kids[-2].cat == ","
    at, opener, body = len(kids) - (3 if has_comma else 2), first_word(clause).low, child(clause, "S")
    if at < 1 or kids[0].cat not in VERB_TAGS or clause.label.sequence != "SBAR" or opener not in _RELATIVE_PRONOUNS:
        return None
    if body is None or first_verb_tag(body) not in FINITE:
        return None
    if child(body, "NP") and (opener == "that" or not child(clause, "WHNP")):
        return None
    lemma, host = verb_lemma(kids[0]), kids[at]
    noun = host.children[-1] if host.cat == "PP" and host.children else host
    if noun.cat != "NP" or noun.start == noun.end or head_word(noun).cat == "PRP" or noun.label.is_adverbial:
        return None
    is_question = lemma in listed("verb: asking") and (noun is not host or takes_two_objects(lemma))
    if opener != "that" and (is_question or lemma in listed("verb: addressing")):
        return None
    # After a comma, "which" may sum up the whole clause; and a cleft's clause belongs to the verb.
    if lemma == "be" or (kids[at + 1].cat in PUNCTUATION and opener == "which"):
        return None
    wrap(noun, 0, len(noun.children), "NP")
    move_into(noun, phrase, at + 1, len(kids))
    return clause


@example("(VP was/VBD (ADJP sure/JJ) (SBAR that/IN (S (NP it/PRP) (VP sank/VBD))))", "(ADJP sure/JJ (SBAR that/IN")
@rule(Stage.MEND, on="VP SQ", having="ADJP")
def clause_beside_its_adjective(phrase: Tree) -> Tree | None:
    adjective = child(phrase, "ADJP")
    if not adjective or not adjective.children or adjective.children[-1].low not in listed("adjectives with a clause"):
        return None
    at = phrase.children.index(adjective) + 1
    if at == len(phrase.children) or (clause := phrase.children[at]).label.sequence != "SBAR" or not clause.children:
        return None
    if clause.children[0].cat not in WH_PHRASES | {"S"} and clause.children[0].low not in ("that", "whether", "if"):
        return None
    move_into(adjective, phrase, at, at + 1)
    return clause
