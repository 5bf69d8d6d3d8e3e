"""Trains the table of weights that restores function tags.

    python scripts/train.py CORPUS... [-o FILE]

A corpus is a folder with its trees in `trees/` and, if it has them, PropBank's roles in `roles.jsonl.gz`
(docs/parser-output.md gives the format). The same corpora give the same table.
"""

import argparse
import gzip
import json
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import repeat
from pathlib import Path
from typing import Any

from sklearn.feature_extraction import DictVectorizer
from sklearn.linear_model import LogisticRegression
from threadpoolctl import threadpool_limits

from ptb_args import read_trees
from ptb_args.english.verbs import find_verbs
from ptb_args.restore.features import JUDGED, Context, Phrase
from ptb_args.restore.model import ADJUNCT_TAGS, COLUMNS, KINDS, MODEL, ROLES, UNIT
from ptb_args.treebank.reading import own_sentence

HEADER = """\
# Weights of two logistic regressions over the phrases after a verb; scripts/train.py makes this file.
# In hundredths. "argument" adds up to the log odds that a phrase is selected. The other columns are the
# second regression, over PropBank's roles (ARG3 stands for the higher ones too) and the kinds of adjunct.
# Licence and credits: MODEL-LICENSE.
"""
ROLE_KINDS = {"ARG0": "ARG1", "ARG1": "ARG1", "ARG2": "ARG2"}
ADJUNCT_KINDS = {"TMP": "TMP", "LOC": "LOC", "MNR": "MNR", "PRP": "PRP", "PNC": "PRP", "CAU": "PRP"}
# A function tag is weaker evidence of selection than a role is.
TAG_WEIGHT = 0.1
# Chosen by cross-validation on the training corpora. Features of single words and of tags are scaled up,
# which lets their weights grow more freely than those of classes and positions.
STRENGTH = 0.1
SCALE = 2
LEXICAL = ("verb=", "verb+", "head=", "object=")
# Each example also counts this much without its words, so that classes alone can decide for a new verb.
WORDLESS_WEIGHT = 0.3
MAX_BYTES = 1_900_000


@dataclass(frozen=True)
class Example:
    features: list[str]
    kind: str
    weight: float


def examples_of(corpus: Path) -> Iterator[Example]:
    """A tree with function tags teaches twice: with them, and as a parser would have printed it."""
    roles_file = corpus / "roles.jsonl.gz"
    has_roles = roles_file.exists()
    lines = gzip.decompress(roles_file.read_bytes()).splitlines() if has_roles else repeat(b"null")
    for tree, line in zip(read_trees(corpus / "trees"), lines, strict=has_roles):
        sentence = own_sentence(tree)
        tagged = sentence.has_function_tags()
        labelled = {verb["index"]: verb for verb in (json.loads(line) or {"verbs": []})["verbs"]}
        for verb in find_verbs(sentence):
            context, roles = Context(verb), labelled.get(verb.token.start)
            for position, phrase in enumerate(context.phrases):
                kind = kind_by_role(phrase, roles) if roles else kind_by_tag(phrase) if tagged else None
                if kind and phrase.cat in JUDGED:
                    yield Example(context.features(phrase, position, False), kind, 1 if roles else TAG_WEIGHT)
                    if roles and tagged:
                        yield Example(context.features(phrase, position, True), kind, 1)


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
        return None if phrase.node.label.index is not None else "ARG2" if tags else "ARG1"
    return next((tag for tag in tags if tag in ADJUNCT_TAGS), None)


def fit(examples: list[Example], labels: list[str] | list[bool]) -> dict[str, list[float]]:
    """Each feature with its weight for each class, in the order of the classes' names."""
    vectorizer = DictVectorizer()
    matrix = vectorizer.fit_transform([{f: scale(f) for f in e.features} for e in examples])
    # Solved so exactly that no difference between processors survives the rounding of the weights.
    model = LogisticRegression(C=STRENGTH, fit_intercept=False, solver="newton-cg", max_iter=1000, tol=1e-12)
    with threadpool_limits(1):
        model.fit(matrix, labels, sample_weight=[example.weight for example in examples])
    weights = zip(vectorizer.feature_names_, model.coef_.T.tolist(), strict=True)
    return {feature: [scale(feature) * weight for weight in row] for feature, row in weights}


def scale(feature: str) -> int:
    return SCALE if feature.startswith((*LEXICAL, "tag")) else 1


def wordless(example: Example) -> Example:
    features = [feature for feature in example.features if not feature.startswith(LEXICAL)]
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
        lines.append("\t".join([feature, *(str(round(weight * UNIT)) for weight in rows[feature])]) + "\n")
        size += len(lines[-1].encode())
        if size > MAX_BYTES:
            break
    return HEADER + "\t".join(COLUMNS) + "\n" + "".join(sorted(lines))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("corpora", nargs="+", type=Path)
    parser.add_argument("-o", "--output", type=Path, default=MODEL)
    options = parser.parse_args()
    examples = [example for corpus in sorted(options.corpora, key=lambda p: p.name) for example in examples_of(corpus)]
    options.output.write_text(table(examples), encoding="utf-8")
    print(f"{len(examples):,} examples; {options.output.stat().st_size:,} bytes in {options.output}")


if __name__ == "__main__":
    main()
