"""Trains all the tables that ship with the package, each after those that it reads.

    python scripts/train.py CORPORA WORK [--from TABLE]

CORPORA has the folders that docs/maintaining.md lists. WORK keeps the parses of the open texts, so that only the first
run has to make them. The same corpora give the same bytes.
"""

import argparse
import subprocess
import sys
from collections.abc import Callable
from multiprocessing import get_context
from pathlib import Path
from typing import Any, NamedTuple

import train_frames
import train_propbank
import train_roles
from fingerprints import RECORD, TABLE_FILES
from reference import parsed_texts
from train_habits import habits_table


class Recipe(NamedTuple):
    make: Callable[[Any], str]  # It takes the sources, and returns the text of the table.
    sources: str | tuple[str, ...]  # One folder of CORPORA, or several.


OPEN_TEXTS = "open"
TREEBANKS, WITH_SENSES = ("craft", "ewt-train", "masc"), ("ewt-train", "masc")
RECIPES = {
    "habits": Recipe(habits_table, OPEN_TEXTS),
    "rolesets": Recipe(train_propbank.rolesets_table, "propbank"),
    "uses": Recipe(train_propbank.uses_table, "propbank"),
    "valency": Recipe(train_frames.valency_table, TREEBANKS),
    "hidden-verbs": Recipe(train_frames.hidden_verb_table, TREEBANKS),
    "verbs": Recipe(train_frames.verb_table, TREEBANKS),
    "nominals": Recipe(train_frames.nominal_table, ("ewt-train",)),
    "senses": Recipe(train_roles.senses_table, WITH_SENSES),
    "numbers": Recipe(train_roles.numbers_table, WITH_SENSES),
    "modifiers": Recipe(train_roles.modifiers_table, WITH_SENSES),
}


def train(table: str, corpora: Path, work: Path) -> None:
    make, sources = RECIPES[table]
    if sources == OPEN_TEXTS:
        text = make(list(parsed_texts(corpora / OPEN_TEXTS, work, "lg").values()))
    else:
        text = make(corpora / sources if isinstance(sources, str) else [corpora / name for name in sources])
    TABLE_FILES[table].write_text(text, encoding="utf-8")
    print(f"{table}: {len(text.encode()):,} bytes", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("corpora", type=Path, metavar="CORPORA")
    parser.add_argument("work", type=Path, metavar="WORK")
    parser.add_argument("--from", dest="first", choices=RECIPES, default="habits", help="keep the tables before this")
    options = parser.parse_args()
    tables = list(RECIPES)
    for table in tables[tables.index(options.first) :]:
        # A process keeps what it has read, so each table is trained in a new one, which reads those before it.
        process = get_context("spawn").Process(target=train, args=(table, options.corpora, options.work))
        process.start()
        process.join()
        if process.exitcode:
            sys.exit(f"{table} could not be trained; when that is mended, go on with --from {table}")
    RECORD.write_bytes(subprocess.check_output([sys.executable, Path(__file__).with_name("fingerprints.py")]))


if __name__ == "__main__":
    main()
