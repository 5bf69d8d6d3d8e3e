"""The tables that restore function tags and so decide frames, which scripts/train.py writes."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from corpora import Rows, edges_from, records
from sklearn.feature_extraction import DictVectorizer
from sklearn.linear_model import LogisticRegression
from threadpoolctl import threadpool_limits

from ptb_args import extract_frames, read_trees
from ptb_args.analyse.frames.analysis import Analysis, analysis_options
from ptb_args.analyse.restore.context import JUDGED, Context, Phrase, describe
from ptb_args.analyse.restore.hidden_verbs import SUSPECT_TAGS
from ptb_args.analyse.restore.hidden_verbs import features as suspect_features
from ptb_args.analyse.restore.model import ADJUNCT_TAGS, COLUMNS, KINDS, ROLES, UNIT, Feature
from ptb_args.analyse.restore.noun_complements import candidates, kind_of_word
from ptb_args.analyse.restore.restoring import mend
from ptb_args.core.english.dictionary import look_up
from ptb_args.core.english.nouns import find_nominals
from ptb_args.core.english.phrases import Predicator
from ptb_args.core.english.valency import Valency
from ptb_args.core.english.verbs import find_verbs
from ptb_args.core.treebank.labels import VERB_TAGS
from ptb_args.core.treebank.tree import Sentence, Tree
from ptb_args.read.sentences import own_sentence

HEADER = """\
# Weights of two logistic regressions over the phrases after a verb; scripts/train.py makes this file.
# In hundredths. "argument" adds up to the log odds that a phrase is selected. The other columns are the
# second regression, over PropBank's roles (ARG3 stands for the higher ones too) and the kinds of adjunct.
# Licence and credits: data/LICENSES.md.
"""
VALENCY_HEADER = """\
# How often each verb was seen, and how often with each kind of complement; scripts/train.py makes this file.
# Licence and credits: data/LICENSES.md.
"""
# A parser's trees teach which phrases to doubt, and dependencies tell objects and clauses from look-alikes.
PARSED_WEIGHT = 0.5
UD_WEIGHT = 0.5
CORRECT_WEIGHT = 0.7
ROLE_KINDS = {"ARG0": "ARG1", "ARG1": "ARG1", "ARG2": "ARG2"}
ADJUNCT_KINDS = {"TMP": "TMP", "LOC": "LOC", "MNR": "MNR", "PRP": "PRP", "PNC": "PRP", "CAU": "PRP"}
# A function tag is weaker evidence of selection than a role is.
TAG_WEIGHT = 0.1
# Chosen by cross-validation on the training corpora. Features of single words and of tags are scaled up,
# which lets their weights grow more freely than those of classes and positions.
STRENGTH = 0.1
SCALE = 2
LEXICAL = re.compile(r"verb(?:\+.*)?|head|object")
# Each example also counts this much without its words, so that classes alone can decide for a new verb.
WORDLESS_WEIGHT = 0.3
# Far finer than the rounding of the weights, so that processors differ in the last digit of a few at most.
TOLERANCE = 1e-5
MAX_BYTES = 1_900_000


@dataclass(frozen=True)
class Example:
    features: list[Feature]
    kind: str
    weight: float


def examples_of(corpus: Path) -> Iterator[Example]:
    """A tree with function tags teaches twice: with them, and as a parser would have printed it."""
    labels = (records(corpus, "roles.jsonl.gz"), records(corpus, "gold-full.conllu.gz"))
    for tree, roles, words in zip(read_trees(corpus / "trees"), *labels, strict=False):
        yield from examples_in(own_sentence(tree), roles, words, 1)
    for parsed in filter(Path.exists, [corpus / "parsed.txt.gz", corpus / "spacy-sm.conllu.gz"]):
        labels = (records(corpus, "roles.jsonl.gz"), records(corpus, "gold-full.conllu.gz"))
        for tree, roles, words in zip(read_trees(parsed), *labels, strict=False):
            yield from examples_in(own_sentence(tree), roles, words, PARSED_WEIGHT)


def examples_in(sentence: Sentence, record: Any, words: Rows | None, weight: float) -> Iterator[Example]:
    tagged = sentence.annotation.has_all_tags
    mend(sentence)
    verbs = find_verbs(sentence)
    labelled = {verb["index"]: verb for verb in (record or {"verbs": []})["verbs"]}
    for verb in verbs:
        context, roles = Context(verb, sentence.annotation), labelled.get(verb.token.start)
        for phrase in context.phrases:
            if phrase.cat not in JUDGED:
                continue
            features = context.features(phrase, False)
            if roles:
                kind = kind_by_role(phrase, roles)
            elif tagged:
                kind = kind_by_tag(phrase)
            else:
                kind = None
            if words and (by_relation := kind_by_relation(phrase, verb, words, kind)):
                yield Example(features, by_relation, UD_WEIGHT if weight == 1 else weight)
            if kind and weight == 1:
                yield Example(features, kind, weight if roles else TAG_WEIGHT)
                if roles and tagged:
                    yield Example(context.features(phrase, True), kind, 1)


def kind_by_relation(phrase: Phrase, verb: Predicator, words: Rows, labelled: str | None) -> str | None:
    """Returns the kind that people's dependencies suggest. Where PropBank's label agrees, it is the more exact."""
    if phrase.cat in ("PP", "ADVP"):
        return None
    selected = is_complement(phrase, verb, words)
    if selected is None:
        return None
    if labelled is not None and (labelled in ROLES) == selected:
        return labelled
    if labelled in ROLES and not {"measure", "time"}.isdisjoint(phrase.kinds):
        return None  # UD has no name for an amount that a verb selects: it fell *three points*.
    return "ARG1" if selected else "ADV"


def is_complement(phrase: Phrase, verb: Predicator, words: Rows) -> bool | None:
    """Whether people's dependencies give the verb an object or a complement clause in this phrase."""
    head = words[verb.token.start]
    below = edges_from(head, words)
    if head[3] != "VERB" or head[2] == "be" or any(relation == "expl" for relation, _ in below):
        return None
    wanted = ("obj", "iobj", "xcomp") if phrase.cat in ("NP", "ADJP") else ("ccomp", "xcomp", "obj")
    inside = {relation for relation, at in below if phrase.node.start <= at < phrase.node.end}
    return not inside.isdisjoint(wanted)


def valency_table(corpora: list[Path]) -> str:
    """Counted in people's dependencies, or in the frames of trees that have tags and traces."""
    counts: defaultdict[str, list[int]] = defaultdict(lambda: [0] * (1 + len(Valency._fields)))

    def count(lemma: str, objects: int, clause: bool, predicate: bool) -> None:
        for column, holds in enumerate((True, objects > 0, clause, objects > 0 and predicate)):
            counts[lemma][column] += holds

    for corpus in corpora:
        for tree, words in zip(read_trees(corpus / "trees"), records(corpus, "gold-full.conllu.gz"), strict=False):
            for head in words or ():
                if head[3] == "VERB" and head[7] not in ("amod", "case", "mark", "compound"):
                    below = [relation for relation, _ in edges_from(head, words)]
                    objects = ("obj" in below) + ("iobj" in below) + ("Voice=Pass" in head[5])
                    count(head[2], objects, "ccomp" in below, "xcomp" in below)
            if words is not None:
                continue
            for verb in extract_frames(tree, "paper"):
                frame = verb.frames[0]
                small = "S(NP " in frame
                objects = frame.count("NP#") + small
                count(verb.lemma, objects, "SBAR(" in frame or "quote" in frame, small or "//VP" in frame)
    rows = [(lemma, *cells) for lemma, cells in sorted(counts.items()) if lemma.isalpha() and lemma.islower()]
    return VALENCY_HEADER + "".join(
        "\t".join(map(str, row)) + "\n" for row in [("lemma", "count", *Valency._fields), *rows]
    )


def kind_by_role(phrase: Phrase, verb: dict[str, Any]) -> str | None:
    node = phrase.node
    verdicts = [selected for _, start, end, selected in verb["phrases"] if (start, end) == (node.start, node.end)]
    role = next((label for label, start, end in verb["roles"] if start <= node.start < end), "")
    # The noun of a light verb, as in "take a walk", is no numbered role, but it is an object.
    if verdicts and (verdicts[0] or role.endswith("PRR")):
        return "ARG1" if role.endswith("PRR") else ROLE_KINDS.get(role[-4:], "ARG3")
    return ADJUNCT_KINDS.get(role[-3:], "ADV") if verdicts else None


def kind_by_tag(phrase: Phrase) -> str | None:
    """None where the tags do not tell, as on a bare PP."""
    tags = phrase.node.label.tags
    if {"CLR", "PRD", "DTV", "PUT"}.intersection(tags) or (not tags and phrase.cat in ("NP", "S", "SBAR")):
        if phrase.node.label.index is not None:
            return None
        return "ARG2" if tags else "ARG1"
    return next((tag for tag in tags if tag in ADJUNCT_TAGS), None)


def fit(examples: list[Example], labels: list[str] | list[bool], strength: float = STRENGTH) -> dict[str, list[float]]:
    """Each feature with its weight for each class, in the order of the classes' names."""
    vectorizer = DictVectorizer()
    matrix = vectorizer.fit_transform([{" ".join(f): scale(f[0]) for f in e.features} for e in examples])
    model = LogisticRegression(C=strength, fit_intercept=False, solver="newton-cg", max_iter=1000, tol=TOLERANCE)
    with threadpool_limits(1):
        model.fit(matrix, labels, sample_weight=[example.weight for example in examples])
    weights = zip(vectorizer.feature_names_, model.coef_.T.tolist(), strict=True)
    return {feature: [scale(feature.partition(" ")[0]) * weight for weight in row] for feature, row in weights}


@cache
def scale(name: str) -> int:
    return SCALE if LEXICAL.fullmatch(name) or name.startswith(("tag", "relation")) else 1


def wordless(example: Example) -> Example:
    features = [feature for feature in example.features if not LEXICAL.fullmatch(feature[0])]
    return Example(features, example.kind, example.weight * WORDLESS_WEIGHT)


def table(examples: list[Example]) -> str:
    """The features with the largest weights, as many as fit."""
    if missing := set(KINDS) - {example.kind for example in examples}:
        raise SystemExit(f"too little data: no phrase is {', '.join(sorted(missing))}")
    examples = examples + [wordless(example) for example in examples]
    argument = fit(examples, [example.kind in ROLES for example in examples])
    kinds = fit(examples, [example.kind for example in examples])
    order = [sorted(KINDS).index(kind) for kind in KINDS]
    rows = {feature: [*weight, *(kinds[feature][i] for i in order)] for feature, weight in argument.items()}
    lines, size = [], 0
    for feature in sorted(
        rows, key=lambda feature: (-round(abs(rows[feature][0]) + max(rows[feature][1:]), 4), feature)
    ):
        lines.append("\t".join([feature, *(str(round(weight * UNIT) or "") for weight in rows[feature])]) + "\n")
        size += len(lines[-1].encode())
        if size > MAX_BYTES:
            break
    return HEADER + "# " + "\t".join(COLUMNS) + "\n" + "".join(sorted(lines))


def verb_table(corpora: list[Path]) -> str:
    return table([example for corpus in corpora for example in examples_of(corpus)])


def yes_or_no_table(examples: list[Example], about: str, strength: float) -> str:
    weights = fit(examples, [example.kind == "yes" for example in examples], strength)
    rows = [f"{feature}\t{round(row[0] * UNIT)}\n" for feature, row in sorted(weights.items()) if abs(row[0]) >= 0.05]
    header = f"# Log odds, in hundredths, that {about}; scripts/train.py makes this file.\n"
    return f"{header}# Licence and credits: data/LICENSES.md.\n{''.join(rows)}"


def hidden_verb_table(corpora: list[Path]) -> str:
    """From a parser's trees and, so that it learns to leave a right tag alone, the correct trees of the same words."""
    examples = []
    for corpus in (each for each in corpora if (each / "parsed.txt.gz").exists()):
        for right, parsed in zip(read_trees(corpus / "trees"), read_trees(corpus / "parsed.txt.gz"), strict=True):
            correct = own_sentence(right)
            verbs = {verb.token.start for verb in find_verbs(correct)}
            for sentence, weight in ((own_sentence(parsed), 1.0), (correct, CORRECT_WEIGHT)):
                examples += [
                    Example(features, "yes" if token.start in verbs else "no", weight)
                    for token in sentence.tokens
                    if token.cat in SUSPECT_TAGS.split() and (features := suspect_features(token, sentence))
                ]
    # How often each form is a verb at all, which carries over to words that the parser never got wrong here.
    uses = Counter(
        (token.low, token.cat in VERB_TAGS)
        for corpus in corpora
        for tree in read_trees(corpus / "trees")
        for token in own_sentence(tree).tokens
        if "VERB" in look_up(token.low)
    )
    examples += [
        Example([("word", word), ("usage",)], "yes" if is_verb else "no", count**0.5)
        for (word, is_verb), count in sorted(uses.items())
    ]
    return yes_or_no_table(examples, "a word outside any VP is a main verb", 0.5)


def nominal_table(corpora: list[Path]) -> str:
    """PropBank labels only the words that have a sense, so the phrases of the other nouns count as modifiers."""
    examples, rules = [], analysis_options("auto")
    for corpus in (each for each in corpora if (each / "nonverbal.jsonl.gz").exists()):
        for tree, record in zip(read_trees(corpus / "trees"), records(corpus, "nonverbal.jsonl.gz"), strict=True):
            analysis = Analysis(own_sentence(tree), rules)
            labelled = {each["index"]: each["phrases"] for words in (record or {}).values() for each in words}
            if not record:
                continue
            for word in find_nominals(analysis.sentence, ("noun", "adjective")):
                verdicts = {start: verdict for _, start, _, verdict in labelled.get(word.token.start, ())}
                for each in candidates(word, analysis.traces):
                    if each.features and each.filler.start in verdicts:
                        examples.append(Example(each.features, "yes" if verdicts[each.filler.start] else "no", 1))
                    elif each.features and word.token.start not in labelled:
                        examples.append(Example(each.features, "no", unlabelled_weight(word, each.filler)))
    return yes_or_no_table(examples, "a phrase after a noun or an adjective is an argument", 0.3)


def unlabelled_weight(word: Predicator, phrase: Tree) -> float:
    """The labels miss many words that do take arguments, so their silence counts only for the plainer nouns."""
    kind, opener = kind_of_word(word.lemma, word.pos), describe(phrase).opener
    if kind in ("plain", "like-rare-verb"):
        return 0.03 if opener == "of" else 0.15
    return 0.05 if kind != "adjective" and opener != "of" and phrase.cat != "S" else 0
