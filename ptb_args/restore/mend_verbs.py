"""Verbs that a parser gave the wrong tag, or no VP."""

from ptb_args.english.dictionary import look_up
from ptb_args.english.lemmas import BE, DO, GET, HAVE, verb_lemma
from ptb_args.english.valency import is_intransitive, valency
from ptb_args.english.verbs import AUXILIARIES, is_time
from ptb_args.english.wordlists import word_lists
from ptb_args.restore.editing import child, first_word, relabel, unwrap, wrap
from ptb_args.treebank.labels import CONJUNCTIONS, PUNCTUATION, VERB_TAGS, WRAPPERS
from ptb_args.treebank.tree import Tree

_VERBAL = VERB_TAGS | {"VP", "MD", "TO"}
_OPEN_TAGS = frozenset({"NN", "NNS", "NNP", "JJ", "JJR", "IN", "RB", "UH", "FW"})
_DEGREE = frozenset("very so too more most less least quite pretty really rather extremely as how".split())
_NO_PREDICATE = frozenset({"all", "both", "each", "nt", "not"})
_UNCHANGING = frozenset(
    "beat bet broadcast cast come cost cut hit hurt let put quit read run set shut split spread".split()
)
_CLAUSE_HOSTS = WRAPPERS | {"S", "FRAG", "X"}
# These participles are prepositions.
PREPOSITIONS = frozenset(
    "according barring concerning depending excluding following given including owing pending regarding".split()
)


def verb_without_phrase(verb: Tree) -> bool:
    """(S *Thank* you); was (ADJP badly *flooded*); a film (PP *based* on a novel); beyond (NP *driving*)"""
    host = verb.parent
    assert host
    kids, above = host.children, host.parent
    at = kids.index(verb)
    opens = all(kid.cat in ("RB", "ADVP", "``") for kid in kids[:at])
    if host.cat in _CLAUSE_HOSTS:
        phrase = child(host, "VP")
        if (phrase and (phrase.start < verb.start or verb.low not in AUXILIARIES)) or (phrase and host.cat != "S"):
            return False
        if host.cat == "X" and verb.low in AUXILIARIES:
            return False
        end = len(kids)
        while kids[end - 1].cat in PUNCTUATION:
            end -= 1
        wrap(host, at, end, "VP")
        if host.cat in WRAPPERS:
            wrap(host, 0, len(kids), "S")
        elif host.cat != "S":
            relabel(host, "S")
        return True
    if above is None or not opens or verb.low in AUXILIARIES:
        return False
    if host.cat == "ADJP" and _is_passive_participle(verb, host, above):
        # The phrase stays a predicative, and its participle gets a frame as well.
        wrap(host, 0, len(kids), "VP")
        wrap(host, 0, 1, "S")
        return True
    if host.cat == "PP" and len(kids) > at + 1 and verb.low not in PREPOSITIONS:
        is_verb = verb.cat != "VBN" or kids[at + 1].cat == "PP"
    else:
        is_verb = host.cat == "NP" and verb.cat == "VBG" and len(kids) == 1 and above.cat in ("PP", "VP", "S")
    if is_verb and above.cat == "NP":
        relabel(host, "VP")
    elif is_verb:
        wrap(host, 0, len(kids), "VP")
        relabel(host, "S-ADV" if verb.cat == "VBN" else "S")
    return is_verb


def _is_passive_participle(verb: Tree, phrase: Tree, above: Tree) -> bool:
    """The tag says verb and the bracket says adjective. The tag wins unless *very* or *un-* says otherwise."""
    if verb.cat != "VBN" or first_word(phrase).low in ("very", "so", "too"):
        return False
    if verb.low.startswith("un") or any(kid.cat in CONJUNCTIONS for kid in phrase.children):
        return False
    return above.cat in ("VP", "FRAG", "S", "SQ") or above.cat in WRAPPERS


def mistagged_verb(phrase: Tree) -> Tree | None:
    """The oil made the hinge (VP *work*/NN)."""
    for kid in phrase.children:
        if kid.cat in _VERBAL:
            return None
    word = next((kid for kid in phrase.children if kid.cat not in ("ADVP", "RB", "``")), phrase.children[0])
    word = first_word(word) if len(phrase.children) == 1 else word
    if word.cat == "POS":
        return relabel(word, "VBZ")
    if word.cat not in _OPEN_TAGS or not (word.word and "VERB" in look_up(word.low)):
        return None
    while word.parent is not phrase:
        unwrap(phrase, 0)
    return relabel(word, tag_by_form(word.low, phrase))


def tag_by_form(word: str, phrase: Tree) -> str:
    clause = phrase.parent
    finite = clause is not None and clause.cat == "S" and bool(child(clause, "NP"))
    if word in look_up(word)["VERB"]:
        is_small = clause is not None and clause.parent is not None and clause.parent.cat == "VP"
        return "VBP" if finite and not is_small else "VB"
    return "VBG" if word.endswith("ing") else "VBZ" if word.endswith("s") else "VBD" if finite else "VBN"


def verb_after_auxiliary(phrase: Tree) -> Tree | None:
    """It will (ADVP *slow*) down; we do (PP *like* it); they were (NP *bleeding*)."""
    kids = phrase.children
    opener = kids[0]
    if len(kids) < 2 or not (opener.cat in ("MD", "TO") or opener.low in AUXILIARIES) or kids[-1].cat == "VP":
        return None
    at = 2 if len(kids) > 2 and (kids[1].low in ("not", "n't") or kids[1].cat == "ADVP") else 1
    rest = kids[at]
    word = first_word(rest)
    if rest.cat in _VERBAL or child(phrase, "VP") or not word.word:
        return None
    if word.cat in ("VBN", "VBD", "VBG") and rest.cat == "SBAR" and word.parent and word.parent.cat == "VP":
        while kids[at] is not word.parent and len(kids[at].children) == 1 and opener.low not in DO:
            unwrap(phrase, at)
        return word if kids[at] is not rest else None
    lemmas = look_up(word.low).get("VERB") if word.cat in _OPEN_TAGS else None
    if not lemmas or rest.cat in ("S", "SBAR"):
        return None
    if opener.cat in ("MD", "TO") or (opener.low in DO and (word.cat == "IN" or kids[1].cat == "RB")):
        tag = "VB" if word.low in lemmas else ""
    elif word.low in lemmas or look_up(word.low).keys() != {"VERB"} or rest.cat == "ADJP" or len(rest.children) > 1:
        tag = ""
    else:
        tag = "VBG" if word.low.endswith("ing") else "" if word.low.endswith("s") else "VBN"
    return make_verb(wrap(phrase, at, len(kids), "VP"), word, tag) if tag else None


def predicate_as_verb_phrase(phrase: Tree) -> Tree | None:
    """It is (VP *central* to the plan); it is (VP so *worn*); all we do is (VP *pass* it on)."""
    kids = phrase.children
    at = len(kids) - 1 - (kids[-1].cat == ".")
    if at < 1 or kids[at].cat != "VP" or not (inner := kids[at]).children:
        return None
    # It is a long story (VP *trying* to get there); we had Ann (VP *working*).
    if at > 1 and kids[0].cat in VERB_TAGS and (kids[0].low in BE or kids[0].low in HAVE):
        between = [kid for kid in kids[1:at] if kid.cat in ("NP", "ADJP") and first_word(kid).low not in _NO_PREDICATE]
        if len(between) > (phrase.cat == "SQ") and not any(kid.cat in ("VP", "CC") for kid in kids[1:at]):
            return wrap(phrase, at - (kids[0].low in HAVE and kids[at - 1].cat == "NP"), at + 1, "S")
    if kids[0].low not in BE or any(kid.cat == "VP" for kid in kids[1:at]):
        return None
    head = next((kid for kid in inner.children[:4] if kid.cat not in ("RB", "ADVP", "``")), inner.children[0])
    head = head.children[0] if head.cat == "VP" and head.children else head
    if head.cat == "TO" or (head.cat == "VB" and not _may_be_participle(head.low)):
        return wrap(phrase, at, at + 1, "S")
    if head.cat in ("JJ", "NN", "NNS", "IN", "DT") and not any(kid.cat in _VERBAL for kid in inner.children):
        return relabel(inner, {"JJ": "ADJP", "IN": "PP"}.get(head.cat, "NP"))
    graded = first_word(inner).low in _DEGREE or kids[at - 1].low in _DEGREE
    if head.cat in ("VBN", "VBD") and (graded or head.low in word_lists()["adjectival participles"]):
        if first_word(inner).low not in ("really", "as", "most", "how") and head.low not in (
            "used",
            "done",
            "supposed",
        ):
            wrap(phrase, at, at + 1, "S")
            return wrap(phrase, at, at + 1, "ADJP")
    return None


def _may_be_participle(word: str) -> bool:
    return word in _UNCHANGING or word not in look_up(word).get("VERB", ())


def make_verb(phrase: Tree, word: Tree, tag: str) -> Tree:
    """Lifts the first word of a VP out of the phrases around it. The words that were beside it are its object."""
    while word.parent is not phrase:
        unwrap(phrase, 0)
    kids, end = phrase.children, 1
    while end < len(kids) and (kids[end].word or kids[end].cat in ("NML", "ADJP")) and kids[end].cat not in PUNCTUATION:
        end += 1
    if end > 1 and kids[end - 1].cat.startswith(("NN", "PRP", "CD")):
        wrap(phrase, 1, end, "NP")
    return relabel(word, tag)


def past_or_participle(phrase: Tree) -> Tree | None:
    """It has *sunk*/VBD; a firm *awarded*/VBD to Bo; the boat that *sank*/VBN."""
    verb = phrase.children[phrase.children[0].cat == "ADVP" and len(phrase.children) > 1]
    if verb.cat not in ("VBD", "VBN") or not verb.word:
        return None
    top = phrase
    while top.parent is not None and top.parent.cat == "VP":
        top = top.parent
        for kid in top.children[:4]:
            if kid.word and kid.end <= verb.start and (kid.low in BE or kid.low in HAVE or kid.low in GET):
                return relabel(verb, "VBN") if verb.cat == "VBD" and child(top, "CC") is None else None
            if kid.cat == "VP" and kid.end <= verb.start and kid.children and kid.children[0].low in AUXILIARIES:
                return None
            if kid.cat in VERB_TAGS and kid is not verb:
                return None
    clause, lemma = top.parent, verb_lemma(verb)
    if clause is None or lemma in ("be", "have", "do"):
        return None
    noun = child(phrase, "NP")
    has_object = noun is not None and not is_time(noun) and lemma not in word_lists()["verb: naming"]
    if clause.cat == "NP":
        is_passive = verb.cat == "VBD" and not has_object and not is_intransitive(lemma) and not child(phrase, "SBAR")
        return relabel(verb, "VBN") if is_passive else None
    if verb.cat == "VBN" and clause.cat == "S" and not verb.low.endswith(("en", "wn", "ne")):
        is_active = has_object or (is_intransitive(lemma) and valency(lemma).object_and_predicate < 0.1)
        is_small = clause.parent is not None and clause.parent.cat in ("VP", "PP") and not has_object
        return relabel(verb, "VBD") if is_active and not is_small else None
    return None
