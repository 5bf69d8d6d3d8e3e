"""Measures ptb-args against the labels that people gave the English Web Treebank.

    python scripts/evaluate.py UD_EWT PROPBANK [--part dev|test] [--spacy MODEL] [--format json]

UD_EWT and PROPBANK are checkouts of UniversalDependencies/UD_English-EWT and propbank/propbank-release. The library
gets the treebank's trees, or with --spacy only their words. docs/accuracy.md explains each measure.
"""

import argparse
import json
import re
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from published import Predicate, Sentence, Word, sentences_of

import ptb_args
from ptb_args import Tree, VerbFrames, VerbRoles

MEASURES = ("frames", "argumenthood", "las", "senses", "spans")
_AUXILIARIES = ("be.03", "do.01", "have.01", "get.03")
_PHRASES = ("NP", "PP", "ADJP", "ADVP", "S", "SBAR", "SQ", "UCP")
_MARKS = (",", ".", ":", "``", "''", "-LRB-", "-RRB-", "HYPH", "NFP")
_CLAUSE_HEADS = ("root", "ccomp", "xcomp", "advcl", "acl", "csubj", "conj", "parataxis")
# The objects and the other complement that each class of frame has. UD does not tell which PPs a verb selects.
_WITHOUT_PP = {"PP": "none", "NP PP": "NP"}
Verdict = tuple[str, bool]  # A measure, and whether we got one of its items right.


# Whole frames


def dependents_of(place: int, words: list[Word]) -> list[tuple[str, int]]:
    """Returns the relation and the place of each dependent in the enhanced graph."""
    return [(relation, n) for n, word in enumerate(words) for governor, relation in word.edges if governor == place]


def shows_its_frame(place: int, words: list[Word]) -> bool:
    """Whether a word is a main verb other than *be*, and UD's conventions hide none of its complements."""
    verb, below = words[place], dependents_of(place, words)
    relations = {relation for relation, _ in below}
    if verb.upos != "VERB" or not verb.tag.startswith("VB") or verb.lemma == "be":
        return False
    if verb.relation.partition(":")[0] not in _CLAUSE_HEADS or relations & {"expl", "csubj:pass"}:
        return False
    if verb.relation.endswith("relcl") and verb.head not in [n for _, n in below]:
        return False  # The graph does not say where the gap of this relative clause is.
    if "obj" not in relations and (verb.relation == "parataxis" or (verb.relation, verb.tag) == ("acl", "VB")):
        return False  # It is an aside, or an infinitive as in *a book to read*.
    if verb.lemma in ("look", "sound", "feel", "seem") and any(re.match("advcl:(like|as)", r) for r in relations):
        return False
    with_relative = [word.head for word in words if word.relation.endswith("relcl")]
    return not any(relation == "obj" and words[n].tag[0] == "W" and n in with_relative for relation, n in below)


def class_by_people(place: int, words: list[Word]) -> str:
    """Spells the objects and the clause or predicative of a verb as a class of ours."""
    below = dependents_of(place, words)
    relations = {relation for relation, _ in below}
    obliques = [words[n] for relation, n in below if relation.startswith("obl")]
    is_stranding = any(word.upos == "ADP" or (place, "nsubj:pass") in word.edges for word in obliques)
    has_passive_object = "Voice=Pass" in words[place].features and not is_stranding
    parts = ["NP"] * min(2, len(relations & {"obj", "iobj"}) + has_passive_object)
    if predicates := [n for relation, n in below if relation == "xcomp"]:
        has_copula = "cop" in [relation for relation, _ in dependents_of(predicates[0], words)]
        parts.append("VP" if has_copula or words[predicates[0]].tag.startswith("VB") else "PRED")
    elif "ccomp" in relations:
        parts.append("S")
    return " ".join(parts) or "none"


def frame_verdicts(words: list[Word], ours: dict[int, VerbFrames]) -> Iterator[Verdict]:
    for place in range(len(words)):
        if shows_its_frame(place, words):
            found = ours[place].class_ if place in ours else "no verb"
            yield "frames", _WITHOUT_PP.get(found, found) == class_by_people(place, words)


# Arguments, senses and roles


def main_verbs(sentence: Sentence) -> list[tuple[Predicate, Tree]]:
    """Returns PropBank's predicates that head a clause, each with its node, but without auxiliaries and light verbs."""
    leaves = [node for node in ptb_args.parse_tree(sentence.tree).walk() if node.word]
    verbs = [(each, leaves[each.place]) for each in sentence.predicates if not each.sense.endswith(".LV")]
    return [
        (verb, node)
        for verb, node in verbs
        if verb.sense not in _AUXILIARIES and node.label.category.startswith("VB")
        if node.parent and node.parent.label.category in ("VP", "SQ", "SINV")
    ]


def argument_verdicts(verb: Predicate, node: Tree, ours: VerbFrames | None) -> Iterator[Verdict]:
    """Each phrase after the verb to which people gave a role counts once."""
    selected = [each.head for each in (ours.dependents if ours else ()) if each.status != "adjunct"]
    sisters = node.parent.children if node.parent and node.parent.label.category == "VP" else []
    for phrase in (each for each in sisters if each.start > node.start and each.label.category in _PHRASES):
        if labels := [role.label for role in verb.roles if role.start <= phrase.start < role.end]:
            is_ours = any(head is not None and phrase.start <= head < phrase.end for head in selected)
            yield "argumenthood", is_ours == ("ARGM" not in labels[0])


def without_marks(start: int, end: int, words: list[Word]) -> tuple[int, int]:
    """Treebanks differ on the punctuation at a role's edges, so it is left out."""
    kept = [n for n in range(start, end) if re.search(r"[\w$%#&]", words[n].form)]
    return (kept[0], kept[-1] + 1) if kept else (start, end)


def role_verdicts(verb: Predicate, ours: VerbRoles | None, words: list[Word]) -> Iterator[Verdict]:
    """Each role counts once for people and once for us, so the share of the right ones is their F1."""
    if ours:
        yield "senses", ours.sense == verb.sense
    wanted = {(role.label, without_marks(role.start, role.end, words)) for role in verb.roles}
    found = {(role.label, without_marks(*role.span, words)) for role in (ours.roles if ours else ())}
    yield from (("spans", role in found) for role in wanted)
    yield from (("spans", role in wanted) for role in found)


def attachment_verdicts(words: list[Word], ours: ptb_args.Dependencies) -> Iterator[Verdict]:
    """Punctuation and the subtypes of relations do not count."""
    for wanted, found in zip(words, ours.words, strict=True):
        if wanted.tag not in _MARKS:
            has_relation = found.deprel.partition(":")[0] == wanted.relation.partition(":")[0]
            yield "las", has_relation and found.head - 1 == wanted.head


def verdicts(sentence: Sentence, tree: Any) -> Iterator[Verdict]:
    frames = {verb.index: verb for verb in ptb_args.extract_frames(tree)}
    roles = {verb.index: verb for verb in ptb_args.extract_roles(tree)}
    yield from frame_verdicts(sentence.words, frames)
    yield from attachment_verdicts(sentence.words, ptb_args.to_dependencies(tree))
    for verb, node in main_verbs(sentence):
        yield from argument_verdicts(verb, node, frames.get(verb.place))
        yield from role_verdicts(verb, roles.get(verb.place), sentence.words)


def evaluate(sentences: list[Sentence], model: str | None) -> dict[str, float | None]:
    """Returns each measure in percent, or None if nothing counts for it."""
    if model is None:
        trees = ptb_args.read_trees("\n".join(sentence.tree for sentence in sentences))
    else:
        lines = [" ".join(word.form.replace(" ", "_") for word in sentence.words) for sentence in sentences]
        trees = ptb_args.parse_text("\n".join(lines), spacy=model, tokenized=True)
    counts = Counter(each for sentence, tree in zip(sentences, trees, strict=True) for each in verdicts(sentence, tree))
    totals = {name: counts[name, True] + counts[name, False] for name in MEASURES}
    return {name: round(100 * counts[name, True] / total, 2) if total else None for name, total in totals.items()}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("ud", type=Path, metavar="UD_EWT")
    parser.add_argument("propbank", type=Path, metavar="PROPBANK")
    parser.add_argument("--part", choices=("dev", "test"), default="dev")
    parser.add_argument("--spacy", metavar="MODEL", help="parse the words with this model, such as sm or trf")
    parser.add_argument("--format", choices=("text", "json"), default="text")
    options = parser.parse_args()
    try:
        sentences, total = sentences_of(options.ud, options.propbank, options.part)
        if not sentences:
            sys.exit(f"{options.propbank} has no skeleton of these documents; is it a checkout of propbank-release?")
        print(f"{len(sentences):,} of {total:,} sentences have the same tokens in both checkouts.", file=sys.stderr)
        figures = evaluate(sentences, options.spacy)
    except (OSError, ptb_args.InputError) as error:
        sys.exit(str(error))
    lines = [f"{name:14}{'' if figure is None else f'{figure:.1f}'}" for name, figure in figures.items()]
    print(json.dumps(figures) if options.format == "json" else "\n".join(lines))


if __name__ == "__main__":
    main()
