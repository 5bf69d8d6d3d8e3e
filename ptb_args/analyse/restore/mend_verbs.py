"""Verbs that a parser gave the wrong tag, or no VP."""

from ptb_args.analyse.restore.editing import relabel, unwrap, wrap
from ptb_args.analyse.restore.stages import Stage
from ptb_args.core.annotation import Annotation
from ptb_args.core.english.dictionary import look_up
from ptb_args.core.english.lemmas import BE, DO, GET, HAVE, verb_lemma
from ptb_args.core.english.phrases import VERBAL, child, first_word, is_time
from ptb_args.core.english.valency import is_intransitive, valency
from ptb_args.core.english.verbs import AUXILIARIES
from ptb_args.core.english.wordlists import FLOATING_QUANTIFIERS, listed
from ptb_args.core.limits import NEXT_FEW
from ptb_args.core.rules import example, rule
from ptb_args.core.treebank.labels import CONJUNCTIONS, PUNCTUATION, VERB_TAGS, WRAPPERS
from ptb_args.core.treebank.tree import Sentence, Tree

_OPEN_TAGS = frozenset({"NN", "NNS", "NNP", "JJ", "JJR", "IN", "RB", "UH", "FW"})
_BE_OR_HAVE = BE | HAVE
_BEFORE_VERB = ("RB", "ADVP", "``")


@example("(S Thank/VBP (NP you/PRP) ./.)", "(VP Thank/VBP (NP you/PRP))")
@rule(Stage.WORD, on=" ".join(VERB_TAGS), only="trees spacy trf")
def verb_without_phrase(verb: Tree, sentence: Sentence) -> Tree | None:
    host = verb.parent
    if host is None or not (host.cat in ("S", "FRAG", "X") or host.cat in WRAPPERS):
        return None
    phrase, is_auxiliary = child(host, "VP"), verb.low in AUXILIARIES
    if (phrase and not (is_auxiliary and host.cat == "S" and verb.end <= phrase.start)) or (
        is_auxiliary and host.cat == "X"
    ):
        return None
    wrap(host, host.children.index(verb), before_punctuation(host), "VP")
    if host.cat in WRAPPERS:
        wrap(host, 0, len(host.children), "S")
    elif host.cat != "S":
        relabel(host, "S")
    return verb


def before_punctuation(phrase: Tree) -> int:
    """The position after its last child that is no mark."""
    return max(i for i, kid in enumerate(phrase.children, 1) if kid.cat not in PUNCTUATION)


def _opened_by(verb: Tree, cat: str) -> tuple[Tree, Tree] | None:
    """The phrase of this category that the verb opens, and that phrase's parent."""
    host = verb.parent
    if host is None or host.cat != cat or host.parent is None or verb.low in AUXILIARIES:
        return None
    return (host, host.parent) if _first_after_adverbs(host) is verb else None


def _first_after_adverbs(phrase: Tree) -> Tree:
    for kid in phrase.children:
        if kid.cat not in _BEFORE_VERB:
            return kid
    return phrase.children[0]


@example("(VP was/VBD (ADJP (ADVP badly/RB) flooded/VBN))", "(ADJP (S (VP (ADVP badly/RB) flooded/VBN)))")
@rule(Stage.WORD, on="VBN")
def participle_as_adjective(verb: Tree, sentence: Sentence) -> Tree | None:
    """The tag wins over the bracket, unless *very* or *un-* says otherwise. The phrase stays a predicative."""
    if not (found := _opened_by(verb, "ADJP")) or verb.low.startswith("un"):
        return None
    host, above = found
    is_state = verb.low in listed("adjectival participles") or verb_lemma(verb) in listed("affecting verbs")
    if is_state and sentence.annotation is Annotation.BARE:
        return None  # Only a tag that people may have looked after counts for these.
    if first_word(host).low in ("very", "so", "too") or child(host, *CONJUNCTIONS):
        return None
    if above.cat not in ("VP", "FRAG", "S", "SQ") and above.cat not in WRAPPERS:
        return None
    wrap(host, 0, len(host.children), "VP")
    wrap(host, 0, 1, "S")
    return verb


@example("(NP (NP a/DT film/NN) (PP based/VBN (PP on/IN (NP it/PRP))))", "(VP based/VBN")
@rule(Stage.WORD, on=" ".join(VERB_TAGS))
def participle_as_preposition(verb: Tree, sentence: Sentence) -> Tree | None:
    if not (found := _opened_by(verb, "PP")) or verb.low in listed("participles used as prepositions"):
        return None
    host, above = found
    following = host.children[host.children.index(verb) + 1 :]
    if not following or (verb.cat == "VBN" and following[0].cat != "PP"):
        return None
    if above.cat == "NP":
        return relabel(host, "VP")
    wrap(host, 0, len(host.children), "VP")
    return relabel(host, "S-ADV" if verb.cat == "VBN" else "S")


@example("(VP let/VBD (S (NP it/PRP) (VP drop/NN)))", "(VP drop/VB)")
@rule(Stage.MEND, on="VP", lacking=" ".join(VERBAL))
def mistagged_verb(phrase: Tree) -> Tree | None:
    word = _first_after_adverbs(phrase) if len(phrase.children) > 1 else first_word(phrase)
    if word.cat == "POS":
        return relabel(word, "VBZ")
    if word.cat not in _OPEN_TAGS or "VERB" not in look_up(word.low):
        return None
    lift(word, phrase)
    return relabel(word, tag_by_form(word.low, phrase))


def lift(word: Tree, phrase: Tree) -> None:
    """Takes away the phrases between a word and this one."""
    while (inner := word.parent) is not phrase and inner and inner.parent:
        unwrap(inner.parent, inner.parent.children.index(inner))


def tag_by_form(word: str, phrase: Tree) -> str:
    clause = phrase.parent
    finite = clause is not None and clause.cat == "S" and bool(child(clause, "NP"))
    if word in look_up(word)["VERB"]:
        is_small = clause is not None and clause.parent is not None and clause.parent.cat == "VP"
        return "VBP" if finite and not is_small else "VB"
    if word.endswith("ing"):
        return "VBG"
    if word.endswith("s"):
        return "VBZ"
    return "VBD" if finite else "VBN"


def _after_auxiliary(phrase: Tree) -> int | None:
    """Where the verb belongs, in a VP that has an auxiliary and no other VP."""
    kids = phrase.children
    if len(kids) < 2 or not (kids[0].cat in ("MD", "TO") or kids[0].low in AUXILIARIES):
        return None
    return 2 if len(kids) > 2 and (kids[1].low in ("not", "n't") or kids[1].cat == "ADVP") else 1


@example("(VP was/VBD (SBAR (S (VP sold/VBN))))", "(VP was/VBD (VP sold/VBN))")
@rule(Stage.MEND, on="VP", having="SBAR", lacking="VP")
def participle_wrapped_as_clause(phrase: Tree) -> Tree | None:
    at = _after_auxiliary(phrase)
    if at is None or (clause := phrase.children[at]).cat != "SBAR" or phrase.children[0].low in DO:
        return None
    word = first_word(clause)
    if word.cat not in ("VBN", "VBD", "VBG") or not word.parent or word.parent.cat != "VP":
        return None
    if (word.parent.start, word.parent.end) != (clause.start, clause.end):
        return None
    lift(word.parent, phrase)
    return word


@example("(VP do/VBP (PP like/IN (NP it/PRP)))", "(VP like/VB (NP it/PRP))")
@rule(Stage.MEND, on="VP", having="NP PP ADJP ADVP NN NNS JJ IN RB", lacking="VP")
def verb_after_auxiliary(phrase: Tree) -> Tree | None:
    if (at := _after_auxiliary(phrase)) is None:
        return None
    (opener, second, *_), rest = phrase.children, phrase.children[at]
    word = first_word(rest)
    if word.cat not in _OPEN_TAGS or rest.cat in ("S", "SBAR") or not (lemmas := look_up(word.low).get("VERB")):
        return None
    if opener.cat in ("MD", "TO") or (opener.low in DO and (word.cat == "IN" or second.cat == "RB")):
        tag = "VB" if word.low in lemmas else None
    elif word.low in lemmas or len(look_up(word.low)) > 1 or rest.cat == "ADJP" or len(rest.children) > 1:
        tag = None
    else:
        if word.low.endswith("ing"):
            tag = "VBG"
        elif word.low.endswith("s"):
            tag = None
        else:
            tag = "VBN"
    return make_verb(wrap(phrase, at, len(phrase.children), "VP"), word, tag) if tag else None


def make_verb(phrase: Tree, word: Tree, tag: str) -> Tree:
    """Lifts the first word of a VP out of the phrases around it. The words that were beside it are its object."""
    lift(word, phrase)
    kids = phrase.children
    start = end = kids.index(word) + 1
    while end < len(kids) and (kids[end].word or kids[end].cat in ("NML", "ADJP")) and kids[end].cat not in PUNCTUATION:
        end += 1
    if end > start and kids[end - 1].cat.startswith(("NN", "PRP", "CD")):
        wrap(phrase, start, end, "NP")
    return relabel(word, tag)


def _last_verb_phrase(phrase: Tree, openers: frozenset[str]) -> int | None:
    """Its position, if it is the only one and the phrase opens with one of these auxiliaries."""
    kids = phrase.children
    if kids[0].low not in openers:
        return None
    at = len(kids) - (2 if kids[-1].cat == "." else 1)
    return at if kids[at].start < kids[at].end and child(phrase, "VP") is kids[at] else None


@example("(VP had/VBD (NP Ann/NNP) (VP rowing/VBG))", "(S (NP Ann/NNP) (VP rowing/VBG))")
@rule(Stage.MEND, on="VP SQ", having="VP")
def verb_phrase_after_complement(phrase: Tree) -> Tree | None:
    """A form of *be* or *have* with a complement of its own is no auxiliary."""
    kids = phrase.children
    if len(kids) < 3 or (at := _last_verb_phrase(phrase, _BE_OR_HAVE)) is None or child(phrase, "CC"):
        return None
    between = [kid for kid in kids[1:at] if kid.cat in ("NP", "ADJP") and kid.start < kid.end]
    between = [kid for kid in between if first_word(kid).low not in FLOATING_QUANTIFIERS | {"not", "nt"}]
    if not (between[1:] if phrase.cat == "SQ" else between):
        return None
    return wrap(phrase, at - 1 if kids[0].low in HAVE and kids[at - 1].cat == "NP" else at, at + 1, "S")


def _head_of(phrase: Tree) -> Tree:
    head = _first_after_adverbs(phrase)
    return head.children[0] if head.cat == "VP" and head.children else head


@example("(VP is/VBZ (VP to/TO (VP row/VB)))", "is/VBZ (S (VP to/TO")
@rule(Stage.MEND, on="VP SQ", having="VP")
def predicate_as_verb_phrase(phrase: Tree) -> Tree | None:
    """*Be* is the auxiliary only of a participle: not of *central to the plan*, nor in: all we do is *row*."""
    if (at := _last_verb_phrase(phrase, BE)) is None:
        return None
    head = _head_of(inner := phrase.children[at])
    is_base = head.cat == "VB" and head.low in look_up(head.low).get("VERB", ())
    if head.cat == "TO" or (is_base and head.low not in listed("verbs whose participle is their base")):
        return wrap(phrase, at, at + 1, "S")
    if head.cat in ("JJ", "NN", "NNS", "IN", "DT") and not child(inner, *VERBAL):
        return relabel(inner, {"JJ": "ADJP", "IN": "PP"}.get(head.cat, "NP"))
    return None


@example("(VP is/VBZ (VP so/RB worn/VBN))", "(ADJP (S (VP so/RB worn/VBN)))")
@rule(Stage.MEND, on="VP SQ", having="VP", only="trees spacy trf")
def stative_participle(phrase: Tree) -> Tree | None:
    at = _last_verb_phrase(phrase, BE)
    if at is None or (head := _head_of(phrase.children[at])).cat not in ("VBN", "VBD"):
        return None
    before = [kid for kid in (phrase.children[at - 1], phrase.children[at].children[0]) if kid.end == head.start]
    is_graded = any(kid.end - kid.start == 1 and first_word(kid).low in listed("intensifiers") for kid in before)
    if not (is_graded or head.low in listed("adjectival participles")):
        return None
    clause = child(phrase.children[at], "SBAR")
    if not is_graded and clause and first_word(clause).low == "whether":
        return None  # It was *determined whether* it sank. That is an event, and no state.
    wrap(phrase, at, at + 1, "S")
    return wrap(phrase, at, at + 1, "ADJP")


def _support(phrase: Tree, tag: str) -> tuple[Tree, Tree] | None:
    """The VP's verb, if it has this tag, with its auxiliary or else with what the chain of VPs stands in."""
    verb, top = _first_after_adverbs(phrase), phrase
    if verb.cat != tag or not verb.word:
        return None
    while top.parent is not None and top.parent.cat == "VP":
        top = top.parent
        for kid in top.children[:NEXT_FEW]:
            if kid.end <= verb.start and (kid.low in BE or kid.low in HAVE or kid.low in GET):
                return None if child(top, "CC") else (verb, kid)
            if kid.cat in VERB_TAGS or (
                kid.cat == "VP" and kid.end <= verb.start and first_word(kid).low in AUXILIARIES
            ):
                return None
    return (verb, top.parent) if top.parent and verb_lemma(verb) not in ("be", "have", "do") else None


def _has_object(phrase: Tree, verb: Tree) -> bool:
    noun = child(phrase, "NP")
    is_overt = noun is not None and noun.start < noun.end and not is_time(noun)
    return is_overt and verb_lemma(verb) not in listed("verb: naming")


@example("(VP got/VBD (VP tossed/VBD))", "tossed/VBN")
@rule(Stage.MEND, on="VP", having="VBD", only="trees spacy trf")
def participle_tagged_as_past(phrase: Tree) -> Tree | None:
    """After an auxiliary, or straight after a noun: a prize *awarded* to Bo."""
    if not (found := _support(phrase, "VBD")):
        return None
    verb, support = found
    is_reduced = support.cat == "NP" and not (_has_object(phrase, verb) or child(phrase, "SBAR"))
    return relabel(verb, "VBN") if support.word or (is_reduced and not is_intransitive(verb_lemma(verb))) else None


@example("(S (NP Bo/NNP) (VP mended/VBN (NP it/PRP)))", "mended/VBD")
@rule(Stage.MEND, on="VP", having="VBN")
def past_tagged_as_participle(phrase: Tree) -> Tree | None:
    found = _support(phrase, "VBN")
    if not found or found[1].cat != "S" or found[0].low.endswith(("en", "wn", "ne")):
        return None
    (verb, clause), lemma = found, verb_lemma(found[0])
    is_small = clause.parent is not None and clause.parent.cat in ("VP", "PP", "ADJP")
    lacks_passive = is_intransitive(lemma) and valency(lemma).object_and_predicate < 0.1
    return relabel(verb, "VBD") if _has_object(phrase, verb) or (lacks_passive and not is_small) else None
