"""The table of habits, which scripts/train.py writes. It counts the plain cases in text that spaCy has parsed."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path

from ptb_args import read_trees
from ptb_args.core.dependencies import Word
from ptb_args.core.english.dictionary import look_up
from ptb_args.core.english.lemmas import usual_name
from ptb_args.core.english.valency import ALL_VERBS
from ptb_args.core.english.wordlists import listed
from ptb_args.read.inputs.rows import parse_rows

HEADER = """\
# What follows each verb where no other word can claim it; scripts/train.py makes this file.
# Counted by a parser in the meetings of the AMI and ICSI corpora (CC BY 4.0) as QMSum gives them, in LitBank's novels
# from Project Gutenberg (public domain in the United States), and in the Open American National Corpus.
# lemma	count	with an object	straight after the verb	after its pronoun, or after a passive
"""
LEAST_COUNT = 5
_PRONOUNS = frozenset({"me", "him", "us", "them", "it", "you"})
_NO_MAIN_VERB = frozenset({"aux", "auxpass", "amod", "prep", "compound", "nmod"})


def follower(words: list[Word], at: int) -> str | None:
    """The kind of phrase that begins here."""
    word, after = words[at], words[at + 1 : at + 2]
    low = word.form.lower()
    if word.deprel in ("prep", "dative") and word.xpos in ("IN", "TO"):
        return low.replace("upon", "on") if low in listed("prepositions") else None
    if word.xpos in ("TO", "VBG") and word.deprel != "amod":
        return word.xpos
    if (low, word.deprel) == ("that", "mark") or low in ("i", "we", "he", "she", "they"):
        return "that"
    if word.xpos in ("WP", "WRB") or low == "whether":
        return None if low == "when" else "wh"
    if word.deprel in ("det", "poss", "nummod") and after:
        noun = words[word.head - 1]
        is_adverbial = noun.lemma in listed("noun: time", "noun: manner", "noun: measure")
        return "NP" if noun.deprel in ("dobj", "oprd") and not is_adverbial else None
    return "ADJP" if word.xpos == "JJ" and word.deprel in ("acomp", "oprd", "ccomp") else None


def uses(words: list[Word]) -> Iterator[tuple[str, str, str | None]]:
    """Each main verb's lemma with the name of a column, and with a follower for a plain case."""
    for verb in words:
        if not verb.xpos.startswith("VB") or verb.deprel in _NO_MAIN_VERB or "VERB" not in look_up(verb.lemma):
            continue
        lemma, relations = usual_name(verb.lemma), {word.deprel for word in words if word.head == verb.id}
        is_passive = verb.xpos == "VBN" and ("auxpass" in relations or verb.deprel == "acl")
        has_pronoun = verb.id < len(words) and words[verb.id].form.lower() in _PRONOUNS
        yield lemma, "count", None
        if is_passive or has_pronoun or "dobj" in relations:
            yield lemma, "objects", None
        if "prt" not in relations and (at := verb.id + has_pronoun) < len(words):
            column = "after_object" if is_passive or has_pronoun else "alone"
            yield lemma, column, "all"
            if (found := follower(words, at)) and not (is_passive and found in ("NP", "that")):
                yield lemma, column, found


def habits_table(parses: list[Path]) -> str:
    counts: defaultdict[tuple[str, str], Counter[str | None]] = defaultdict(Counter)
    for record in read_trees(parses).records():
        for lemma, column, key in uses(parse_rows(record)[0]):
            counts[lemma, column][key] += 1
            counts[ALL_VERBS, column][key] += lemma != "be"
    rows = []
    for lemma in sorted({lemma for lemma, _ in counts}):
        if counts[lemma, "count"].total() >= LEAST_COUNT:
            totals = [str(counts[lemma, column].total()) for column in ("count", "objects")]
            plain = [sorted(counts[lemma, column].items()) for column in ("alone", "after_object")]
            rows.append("\t".join([lemma, *totals, *(" ".join(f"{k}={n}" for k, n in each) for each in plain)]) + "\n")
    return HEADER + "".join(rows)
