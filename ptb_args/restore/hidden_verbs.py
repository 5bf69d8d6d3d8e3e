"""Verbs that a parser took for nouns or adjectives, and then bracketed as such. A small model finds them."""

from collections.abc import Iterator
from functools import lru_cache

from ptb_args.english.dictionary import look_up
from ptb_args.english.lemmas import BE, DO, HAVE
from ptb_args.english.valency import occurrences, valency
from ptb_args.restore.editing import NEAR, child, relabel, wrap
from ptb_args.restore.mend_verbs import PREPOSITIONS, make_verb, tag_by_form
from ptb_args.restore.model import Regression
from ptb_args.treebank.labels import PUNCTUATION, WRAPPERS
from ptb_args.treebank.tree import Sentence, Tree

HIDDEN_VERBS = Regression("hidden_verbs.tsv")

_SUSPECT_TAGS = frozenset("NN NNS NNP JJ RB IN UH XX VBG VBN VB VBD VBZ VBP".split())
_BEFORE_NOUNS = frozenset({"DT", "PRP$", "CD", "HYPH"})
_FLAT = ("NP", "NML", "ADJP", "ADVP", "PP", "INTJ", "QP", "X")
# The model was trained on correct trees too, so for a parser's it underrates the odds.
_THRESHOLD = -1.2
_HOPELESS = -2.7


def _about_word(word: str, tag: str) -> tuple[str, str, tuple[str, ...]] | None:
    """The word's form as a verb, how common that verb is, and the features of the word alone. None for no verb."""
    entry, low = look_up(word.lower()), word.lower()
    if "VERB" not in entry or (tag in ("IN", "RB") and occurrences(entry["VERB"][0]) < 3) or low in PREPOSITIONS:
        return None
    verb = entry["VERB"][0]
    form = "base" if low in entry["VERB"] else "ing" if low.endswith("ing") else "s" if low[-1] == "s" else "ed"
    common = str(min(occurrences(verb).bit_length(), 8))
    classes = "+".join(sorted(entry))
    own = [f"tag={tag},{form}", f"word={low}", f"word={low},{tag}", f"common={common},{form}", f"common={common},{tag}"]
    own += [f"classes={classes},{tag}", f"classes={classes},{form}", f"capital={word[0].isupper()},{tag}"]
    return form, "transitive" if valency(verb).object > 0.5 else "intransitive", tuple(own)


@lru_cache(1 << 16)
def _likely(word: str, tag: str) -> tuple[str, str, tuple[str, ...]] | None:
    """Most nouns speak so strongly against a verb that the context need not be looked at."""
    about = _about_word(word, tag)
    return about if about and HIDDEN_VERBS.score(about[2]) > _HOPELESS else None


def suspects(sentence: Sentence, likely_only: bool = False) -> Iterator[tuple[Tree, list[str]]]:
    """The words outside any VP that could be verbs, each with its features."""
    tokens = sentence.tokens
    for token in [token for token in tokens if token.cat in _SUSPECT_TAGS]:
        if (
            token.parent is None
            or token.parent.cat not in _FLAT
            or ((i := token.start) and tokens[i - 1].cat in _BEFORE_NOUNS)
        ):
            continue
        about = (_likely if likely_only else _about_word)(token.word, token.cat)
        if about is None:
            continue
        form, kind, own = about
        host, above = token.parent, token.parent.parent
        before, word_before = (tokens[i - 1].cat, tokens[i - 1].low) if i else ("start", "")
        after, word_after = (tokens[i + 1].cat, tokens[i + 1].low) if i + 1 < len(tokens) else ("end", "")
        place = f"{host.cat},{token.start == host.start},{token.end == host.end}"
        around = f"{above.cat if above else ''},{above is not None and above.start == host.start}"
        yield (
            token,
            [
                *own,
                f"before={before},{form}",
                f"before={word_before},{form}",
                f"after={after},{kind}",
                f"after={word_after}",
                f"between={before},{after},{form}",
                f"place={place},{token.cat}",
                f"place={place},{around},{form}",
                f"phrase={around},{before},{above.children[0].low if above else ''}",
                f"earlier={tokens[i - 2].cat if i > 1 else ''},{before},{form}",
                f"later={after},{tokens[i + 2].cat if i + 2 < len(tokens) else ''}",
                f"root={sentence.root.children[0].cat},{form}",
            ],
        )


def hidden_verbs(sentence: Sentence) -> list[Tree]:
    return [
        token for token, features in suspects(sentence, likely_only=True) if HIDDEN_VERBS.score(features) > _THRESHOLD
    ]


def free_verb(verb: Tree) -> bool:
    """(PP to (NP *file* suit)) becomes an infinitive, and (NP the band *skips*) a clause."""
    top = verb.parent
    if top is None or top.cat not in _FLAT or len(top.children) > NEAR:
        return False
    if top.end > verb.end and (verb.cat == "VBN" or verb.low.endswith("ed")) and top.cat in ("NP", "NML"):
        return False  # *crushed* pepper
    # What modifies the supposed noun belongs to the verb.
    while top.parent and top.parent.cat in _FLAT and top.parent.children[0] is top and not child(top.parent, "CC"):
        if top.start < verb.start:
            break
        top = top.parent
    above, at = top.parent, next(i for i, kid in enumerate(top.children) if kid.end > verb.start)
    if above is None:
        return False
    end = len(top.children)
    while top.children[end - 1].cat in PUNCTUATION:
        end -= 1
    phrase = wrap(top, at, end, "VP")
    has_subject = any(kid.cat.startswith(("N", "PRP", "W")) for kid in top.children[:at])
    if has_subject and top.children[at - 1].cat not in ("CC", ","):
        wrap(top, 0, at, "NP")
    opener = above.children[0]
    if top.cat == "ADJP" and above.cat == "VP" and not has_subject and opener.cat not in ("MD", "TO"):
        # The phrase stays a predicative, and its participle gets a frame as well.
        wrap(top, at, at + 1, "S")
        make_verb(phrase, verb, tag_by_form(verb.low, phrase))
        return True
    relabel(top, "S")
    if not has_subject and above.cat == "PP" and opener.low == "to" and verb.low in look_up(verb.low)["VERB"]:
        relabel(opener, "TO")
        relabel(top, "VP")
        wrap(above, 0, len(above.children), "VP")
        relabel(above, "S")
    elif not has_subject and _continues_verb_phrase(top, above, verb):
        relabel(top, "VP")
    make_verb(phrase, verb, verb.cat if verb.cat.startswith("VB") else tag_by_form(verb.low, phrase))
    _take_following(phrase, top, above)
    return True


def _continues_verb_phrase(top: Tree, above: Tree, verb: Tree) -> bool:
    """After an auxiliary or a subject, or as a participle after a noun."""
    if above.cat == "VP":
        opener = above.children[0]
        return opener.cat in ("MD", "TO") or any(opener.low in forms for forms in (BE, HAVE, DO))
    if above.cat in ("S", "SQ", "SINV"):
        return not child(above, "VP") or verb.low.endswith("ed")
    return above.cat == "NP" and above.children[0] is not top and verb.low.endswith(("ing", "ed"))


def _take_following(phrase: Tree, top: Tree, above: Tree) -> None:
    """The object or particle that the parser left beside the verb's phrase."""
    kids = above.children
    if top not in kids or phrase.end != top.end or above.cat in WRAPPERS:
        return
    at = kids.index(top) + 1
    while at < len(kids) and kids[at].cat in ("NP", "PRT", "PP") and (kids[at].cat != "NP" or not child(phrase, "NP")):
        moved = kids.pop(at)
        moved.parent = phrase
        phrase.children.append(moved)
        phrase.end = top.end = moved.end
