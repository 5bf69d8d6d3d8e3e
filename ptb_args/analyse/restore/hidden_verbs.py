"""Verbs that a parser took for nouns or adjectives, and then bracketed as such. A small model finds them."""

from functools import lru_cache
from typing import Final

from ptb_args.analyse.restore.editing import move_into, relabel, unwrap, wrap
from ptb_args.analyse.restore.mend_verbs import before_punctuation, make_verb, tag_by_form
from ptb_args.analyse.restore.model import Feature, Weights
from ptb_args.analyse.restore.stages import Stage
from ptb_args.core.annotation import Annotation
from ptb_args.core.english.dictionary import look_up
from ptb_args.core.english.lemmas import BE, DO, HAVE
from ptb_args.core.english.phrases import child
from ptb_args.core.english.valency import is_transitive, occurrences, valency
from ptb_args.core.english.wordlists import listed
from ptb_args.core.limits import NEAR
from ptb_args.core.release import shipped
from ptb_args.core.rules import example, rule
from ptb_args.core.treebank.labels import VERB_TAGS, WRAPPERS
from ptb_args.core.treebank.tree import Sentence, Tree

HIDDEN_VERBS: Final = Weights(shipped("analyse/restore/hidden_verbs.tsv"))
SUSPECT_TAGS: Final = "NN NNS NNP JJ RB IN UH VBG VBN VB VBD VBZ VBP"
_BEFORE_NOUNS: Final = frozenset({"DT", "PRP$", "CD", "HYPH"})
_FLAT: Final = ("NP", "NML", "ADJP", "ADVP", "PP", "INTJ", "QP", "X")
# The model was trained on correct trees too, so for a parser's it underrates the odds.
_THRESHOLD: Final = -1.2
# spaCy errs less often. Above these scores the model was right more often than spaCy, on text that it had not seen.
_THRESHOLD_WITH_SPACYS_TAG: Final = 0.0
_THRESHOLD_AGAINST_SPACYS_TAG: Final = 2.0
_HOPELESS: Final = -2.7  # Most nouns speak so strongly against a verb that no context outweighs it.


@example("(S (NP We/PRP) (VP want/VBP (PP to/IN (NP review/NN it/PRP))))", "(S (VP to/TO (VP review/VB (NP it/PRP))))")
@rule(Stage.WORD, on=SUSPECT_TAGS, only="trees spacy trf")
def verb_tagged_as_noun(token: Tree, sentence: Sentence) -> Tree | None:
    """A tree with any tags or traces has had its parts of speech looked after."""
    if not _may_be_verb(token, sentence) or _score_alone(token.word, token.cat) < _HOPELESS:
        return None
    if sentence.annotation is Annotation.PARTIAL:
        return None
    found = features(token, sentence)
    return _free(token) if found and HIDDEN_VERBS.score(found) > _threshold(token, sentence.annotation) else None


def _threshold(token: Tree, annotation: Annotation) -> float:
    if not annotation.is_guessed:
        return _THRESHOLD
    return _THRESHOLD_WITH_SPACYS_TAG if token.cat in VERB_TAGS else _THRESHOLD_AGAINST_SPACYS_TAG


def _may_be_verb(token: Tree, sentence: Sentence) -> bool:
    if token.start and sentence.tokens[token.start - 1].cat in _BEFORE_NOUNS:
        return False
    return token.parent is not None and token.parent.cat in _FLAT


@lru_cache(1 << 16)
def _score_alone(word: str, tag: str) -> float:
    return HIDDEN_VERBS.score(about[2]) if (about := _about_word(word, tag)) else -99


@lru_cache(1 << 14)
def _about_word(word: str, tag: str) -> tuple[str, str, list[Feature]] | None:
    """The word's form as a verb, its kind of verb, and the features of the word alone. None for no verb."""
    entry, low = look_up(word.lower()), word.lower()
    if "VERB" not in entry or low in listed("participles used as prepositions"):
        return None
    verb = entry["VERB"][0]
    if tag in ("IN", "RB") and occurrences(verb) < 3:
        return None
    if low in entry["VERB"]:
        form = "base"
    elif low.endswith("ing"):
        form = "ing"
    elif low[-1] == "s":
        form = "s"
    else:
        form = "ed"
    common, classes = str(min(occurrences(verb).bit_length(), 8)), "+".join(sorted(entry))
    own: list[Feature] = [
        ("tag", tag, form),
        ("word", low),
        ("word", low, tag),
        ("capital", str(word[0].isupper()), tag),
    ]
    own += [(name, value, each) for name, value in (("common", common), ("classes", classes)) for each in (form, tag)]
    return form, "transitive" if valency(verb).object > 0.5 else "intransitive", own


def features(token: Tree, sentence: Sentence) -> list[Feature] | None:
    """Of a word outside any VP that could be a verb."""
    tokens, i, host = sentence.tokens, token.start, token.parent
    if host is None or not _may_be_verb(token, sentence) or (about := _about_word(token.word, token.cat)) is None:
        return None
    (form, kind, own), above = about, host.parent or host
    before, word_before = (tokens[i - 1].cat, tokens[i - 1].low) if i else ("start", "start")
    after, word_after = (tokens[i + 1].cat, tokens[i + 1].low) if i + 1 < len(tokens) else ("end", "end")
    place = (host.cat, str(token.start == host.start), str(token.end == host.end))
    around = (above.cat, str(above.start == host.start))
    return [
        *own,
        ("before", before, form),
        ("before", word_before, form),
        ("after", after, kind),
        ("after", word_after),
        ("between", before, after, form),
        ("place", *place, token.cat),
        ("place", *place, *around, form),
        ("phrase", *around, before, above.children[0].low),
        ("earlier", tokens[i - 2].cat if i > 1 else "start", before, form),
        ("later", after, tokens[i + 2].cat if i + 2 < len(tokens) else "end"),
        ("root", sentence.root.children[0].cat, form),
    ]


def _free(verb: Tree) -> Tree | None:
    """(PP to (NP *file* suit)) becomes an infinitive, and (NP the band *skips*) a clause."""
    top = verb.parent
    if top is None or (top.end > verb.end and top.cat in ("NP", "NML") and _is_attributive(verb)):
        return None
    # What modifies the supposed noun belongs to the verb.
    while top.parent and top.parent.cat in _FLAT and top.parent.start == verb.start and not child(top.parent, "CC"):
        top = top.parent
    if (above := top.parent) is None or len(top.children) > NEAR:
        return None
    at = next(i for i, kid in enumerate(top.children) if kid.end > verb.start)
    phrase = wrap(top, at, before_punctuation(top), "VP")
    has_subject = any(kid.cat.startswith(("N", "PRP", "W")) for kid in top.children[:at])
    if has_subject and top.children[at - 1].cat not in ("CC", ","):
        wrap(top, 0, at, "NP")
    opener = above.children[0]
    if top.cat == "ADJP" and above.cat == "VP" and not has_subject and opener.cat not in ("MD", "TO"):
        # The phrase stays a predicative, and its participle gets a frame as well.
        wrap(top, at, at + 1, "S")
        return make_verb(phrase, verb, tag_by_form(verb.low, phrase))
    relabel(top, "S")
    is_infinitive = (
        not has_subject and above.cat == "PP" and opener.low == "to" and verb.low in look_up(verb.low)["VERB"]
    )
    if is_infinitive:
        relabel(opener, "TO")
        wrap(above, 0, len(above.children), "VP")
        relabel(above, "S")
    if is_infinitive or (not has_subject and _continues_verb_phrase(top, above, verb)):
        relabel(top, "VP")
    make_verb(phrase, verb, verb.cat if verb.cat.startswith("VB") else tag_by_form(verb.low, phrase))
    if top.parent is above and phrase.end == top.end and above.cat not in WRAPPERS:
        _take_following(phrase, above, above.children.index(top) + 1)
    if top.cat == "VP" and len(top.children) == 1:
        unwrap(top, 0)
    return verb


def _is_attributive(verb: Tree) -> bool:
    """Rather than taking it as an object: *crushed* pepper; *existing* maps."""
    if verb.low.endswith("ing"):
        return not is_transitive(look_up(verb.low)["VERB"][0])
    return verb.cat == "VBN" or verb.low.endswith("ed")


def _continues_verb_phrase(top: Tree, above: Tree, verb: Tree) -> bool:
    """After an auxiliary or a subject, or as a participle after a noun."""
    if above.cat == "VP":
        opener = above.children[0]
        return opener.cat in ("MD", "TO") or any(opener.low in forms for forms in (BE, HAVE, DO))
    if above.cat in ("S", "SQ", "SINV"):
        return not child(above, "VP") or verb.low.endswith("ed")
    return above.cat == "NP" and above.children[0] is not top and verb.low.endswith(("ing", "ed"))


def _take_following(phrase: Tree, above: Tree, at: int) -> None:
    """The object or particle that the parser left beside the verb's phrase."""
    kids = above.children
    while at < len(kids) and kids[at].cat in ("NP", "PRT", "PP") and (kids[at].cat != "NP" or not child(phrase, "NP")):
        move_into(phrase, above, at, at + 1)
