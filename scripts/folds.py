"""Prepares a cross-validation, so that the rules can be audited on text that no model of ours learned from.

    python scripts/folds.py CORPUS [OTHER...] -o WORK [--parse FILE]

CORPUS is cut into parts. Each folder WORK/fold-N is a corpus with one part, and in `tables/` it has the models as
they are trained on the other parts and the OTHER corpora. `scripts/rules.py --audit WORK/fold-*` uses those.
"""

import argparse
import gzip
import shutil
from multiprocessing import get_context
from pathlib import Path

from ptb_args import read_trees
from ptb_args.analyse.restore.hidden_verbs import HIDDEN_VERBS
from ptb_args.analyse.restore.model import MODEL
from ptb_args.core.english import valency

_FOLDS = 2
# Sentences that stay together. Runs of this length keep most documents whole, and give every fold every genre.
_RUN = 250


def use_tables(folder: Path) -> None:
    """Makes this process read its models from a folder. Call it before any sentence is analysed."""
    valency.VALENCY = folder / valency.VALENCY.name
    for model in (HIDDEN_VERBS, MODEL):
        model.path = folder / model.path.name


def sentences_in(path: Path) -> list[str]:
    """The text of each, with what ends it."""
    data = path.read_bytes() if path.is_file() else b""
    text = (gzip.decompress(data) if path.suffix == ".gz" else data).decode()
    if ".conllu" in path.suffixes:
        return [f"{block}\n\n" for block in text.strip().split("\n\n")]
    if ".jsonl" in path.suffixes:
        return text.splitlines(keepends=True)
    return [f"{record.text}\n" for record in read_trees(path).records()]


def split(files: list[Path], work: Path) -> None:
    for path in files:
        sentences = sentences_in(path)
        name = "trees/trees.mrg.gz" if path.is_dir() else f"{path.name.removesuffix('.gz')}.gz"
        for fold in range(_FOLDS):
            parts: dict[str, list[str]] = {"fold": [], "rest": []}
            for number, sentence in enumerate(sentences):
                parts["fold" if number // _RUN % _FOLDS == fold else "rest"].append(sentence)
            for part, texts in parts.items():
                target = work / f"{part}-{fold + 1}" / name
                target.parent.mkdir(parents=True, exist_ok=True)
                target.write_bytes(gzip.compress("".join(texts).encode(), 1))


def train_table(table: str, tables: Path, corpora: list[Path]) -> None:
    from fingerprints import TABLE_FILES
    from train import RECIPES

    use_tables(tables)
    (tables / TABLE_FILES[table].name).write_text(RECIPES[table].make(corpora), encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("others", nargs="*", type=Path)
    parser.add_argument("--parse", action="append", default=[], type=Path, help="one more parse of the corpus")
    parser.add_argument("-o", "--output", type=Path, required=True)
    options = parser.parse_args()
    split([*sorted(options.corpus.iterdir()), *options.parse], options.output)
    folds = [(options.output / f"fold-{n}" / "tables", options.output / f"rest-{n}") for n in range(1, _FOLDS + 1)]
    for tables, _ in folds:
        tables.mkdir(exist_ok=True)
        for shipped in (valency.VALENCY, HIDDEN_VERBS.path, MODEL.path):
            shutil.copy(shipped, tables)
    # Each table is trained in a new process, which reads the tables that were trained before it.
    for table in ("valency", "hidden-verbs", "verbs"):
        with get_context("spawn").Pool(_FOLDS, maxtasksperchild=1) as pool:
            pool.starmap(train_table, [(table, tables, [rest, *options.others]) for tables, rest in folds])


if __name__ == "__main__":
    main()
