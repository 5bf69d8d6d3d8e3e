"""The two tables behind numbered roles, which scripts/train.py writes: PropBank's rolesets, and the model's weights."""

import gzip
import json
import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from corpora import records
from sklearn.feature_extraction import DictVectorizer
from sklearn.linear_model import LogisticRegression
from threadpoolctl import threadpool_limits

from ptb_args import read_trees
from ptb_args.analyse.frames.analysis import Analysis, analysis_options
from ptb_args.analyse.frames.notation import frames_of_verb
from ptb_args.analyse.restore.model import UNIT, Feature, lists_checksum
from ptb_args.analyse.roles.candidates import candidates_of
from ptb_args.analyse.roles.evidence import all_features, settings_of
from ptb_args.analyse.roles.numbering import NUMBERS
from ptb_args.core.treebank.heads import head_word
from ptb_args.read.sentences import own_sentence

CREDITS = "scripts/train.py makes this file.\n# Licence and credits: data/LICENSES.md.\n"
STRENGTH = 0.5
# A feature whose weights all lie within this many hundredths of zero is left out.
NEGLIGIBLE = 8
# Each example also counts this much without its verb, so that the rolesets alone can decide for a new one.
WORDLESS_WEIGHT = 0.3


def rolesets_table(folders: list[Path]) -> str:
    """From a folder with rolesets.jsonl.gz. The senses that are named after a verb come first, by their numbers."""
    senses: defaultdict[str, list[tuple[bool, str, str]]] = defaultdict(list)
    for line in gzip.decompress((folders[0] / "rolesets.jsonl.gz").read_bytes()).splitlines():
        roleset = json.loads(line)
        roles = [f"{number[3:]}{tag}" for number, tag in sorted(roleset["roles"].items()) if number in NUMBERS]
        classes = {match[0] for name in roleset["verbnet"] if (match := re.search(r"\d+(?:\.\d+)*", name))}
        cell = f"{' '.join(roles)}/{' '.join(sorted(classes))}".removesuffix("/")
        name, _, number = roleset["roleset"].rpartition(".")
        for verb in roleset["verbs"]:
            senses[verb.lower()].append((name != verb.lower(), number, cell))
    rows = [[verb, *dict.fromkeys(cell for *_, cell in sorted(own))] for verb, own in sorted(senses.items())]
    return f"# The senses of PropBank's verbs; {CREDITS}" + "".join("\t".join(row) + "\n" for row in rows)


def examples_in(corpus: Path, source: Path) -> Iterator[tuple[list[Feature], str]]:
    """The features of each candidate to which people gave a numbered role, with that role."""
    rules = analysis_options("auto")
    for tree, record in zip(read_trees(source), records(corpus, "roles.jsonl.gz"), strict=False):
        if record is None or record["length"] != tree.end:
            continue
        labelled = {verb["index"]: verb["roles"] for verb in record["verbs"]}
        analysis = Analysis(own_sentence(tree), rules)
        for verb, slots in analysis.verbs:
            candidates = candidates_of(verb, slots, analysis)
            frame = frames_of_verb(verb, slots, "partial", analysis.traces)[0]
            for candidate, (setting, head) in zip(candidates, settings_of(candidates, verb, frame), strict=True):
                words = candidate.words
                if words and (role := role_at(head_word(words).start, labelled.get(verb.token.start, []))):
                    yield all_features(setting, head), role


def role_at(place: int, roles: list[Any]) -> str | None:
    labels = (label.removeprefix("C-") for label, start, end in roles if start <= place < end)
    return next((label for label in labels if label in NUMBERS), None)


def roles_table(corpora: list[Path]) -> str:
    examples = [example for corpus in corpora for example in examples_in(corpus, corpus / "trees")]
    wordless = [
        ([each for each in features if not each[0].startswith("verb") or each[0].startswith("verbnet")], role)
        for features, role in examples
    ]
    vectorizer = DictVectorizer()
    matrix = vectorizer.fit_transform(
        [dict.fromkeys(map(" ".join, features), 1) for features, _ in examples + wordless]
    )
    model = LogisticRegression(C=STRENGTH, fit_intercept=False, solver="newton-cg", max_iter=1000, tol=1e-6)
    with threadpool_limits(1):
        importance = [1.0] * len(examples) + [WORDLESS_WEIGHT] * len(wordless)
        model.fit(matrix, [role for _, role in examples + wordless], sample_weight=importance)
    if missing := set(NUMBERS[:-1]) - set(model.classes_):
        raise SystemExit(f"too little data: no phrase is {', '.join(sorted(missing))}")
    lines = []
    for feature, row in zip(vectorizer.feature_names_, model.coef_.T.tolist(), strict=True):
        weights = [round(weight * UNIT) for weight in row]
        if max(map(abs, weights)) > NEGLIGIBLE:
            lines.append("\t".join([feature, *(str(weight or "") for weight in weights)]).rstrip("\t") + "\n")
    header = f"# Weights for {', '.join(NUMBERS)}, in hundredths; {CREDITS}# Word lists: {lists_checksum()}\n"
    return header + "".join(sorted(lines))
