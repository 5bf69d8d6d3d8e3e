"""Tries the corrected rates on real text, with people's dependencies standing in for the person who checks.

    python scripts/checking_trial.py PARSED.conllu RIGHT.conllu

The two files have the same sentences in the same order. The true rate is the one in the second. Each sheet corrects
the pooled rate, and then the rate of each single verb.
"""

import argparse
import tempfile
import warnings
from collections import defaultdict
from pathlib import Path
from statistics import mean, median

from tabulate import tabulate

from ptb_args import alternation, build_index, read_index, read_trees
from ptb_args.core.tables import Row
from ptb_args.query.index.querying import Index

NAMES = ("dative", "particle", "that", "passive", "gerund")
HEADERS = (
    "Alternation",
    "True rate",
    "Uncorrected",
    "Corrected, mean",
    "Intervals that hold it",
    "Width over Wilson's",
    "Single verbs",
    "Their intervals that hold",
    "Of the worst verb",
    "Median width",
)


def _is_common(row: Row) -> bool:
    """A study takes the verbs that often have the choice at all."""
    either = row["count_a"] + row["count_b"]
    return bool(either >= 5 and 4 * either >= row["other"])


def trial(name: str, parsed: Index, right: Index, ids: dict[str, str], size: int, runs: int) -> list[str]:
    """`ids` gives each right sentence's id in the parse."""
    truths = {(ids[row["id"]], row["index"]): row["variant"] for row in alternation(name, right, tokens=True)}
    verbs = {row["lemma"].partition(" ")[0] for row in alternation(name, parsed) if _is_common(row)}
    (true,), (found,) = (alternation(name, each, verbs, pool=True) for each in (right, parsed))
    true_rates = {row["lemma"]: row["rate"] for row in alternation(name, right, verbs) if _is_common(row)}
    results: list[Row] = []
    by_verb: dict[str, list[Row]] = defaultdict(list)
    for seed in range(runs):
        sheet = alternation(name, parsed, verbs, pool=True, draw=size, seed=seed).to_pandas()
        sheet["checked"] = [truths.get(place, "other") for place in zip(sheet["id"], sheet["index"], strict=True)]
        results += alternation(name, parsed, verbs, pool=True, checked=sheet)
        for row in alternation(name, parsed, verbs, checked=sheet):
            if row["lemma"] in true_rates and row["rate"] is not None:
                by_verb[row["lemma"]].append(row)
    covering = sum(row["low"] <= true["rate"] <= row["high"] for row in results)
    width = mean(row["high"] - row["low"] for row in results) / (found["high"] - found["low"])
    rates = (true["rate"], found["rate"], mean(row["rate"] for row in results))
    return [
        f"`{name}`",
        *(f"{100 * rate:.1f}" for rate in rates),
        f"{covering} of {runs}",
        f"{width:.1f}",
        *_of_single_verbs(by_verb, true_rates),
    ]


def _of_single_verbs(by_verb: dict[str, list[Row]], true_rates: dict[str, float]) -> list[str]:
    shares = [mean(row["low"] <= true_rates[verb] <= row["high"] for row in rows) for verb, rows in by_verb.items()]
    width = median(row["high"] - row["low"] for rows in by_verb.values() for row in rows)
    return [str(len(shares)), f"{mean(shares):.1%}", f"{min(shares):.0%}", f"{width:.2f}"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("parsed", type=Path)
    parser.add_argument("right", type=Path)
    parser.add_argument("--size", type=int, default=150, help="rows in each sheet")
    parser.add_argument("--runs", type=int, default=25)
    options = parser.parse_args()
    warnings.simplefilter("ignore")
    right_ids, parsed_ids = (
        [each.id for each in read_trees(path).records()] for path in (options.right, options.parsed)
    )
    ids = dict(zip(right_ids, parsed_ids, strict=True))
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(folder, f"{name}.parquet") for name in ("parsed", "right")]
        for source, path in zip((options.parsed, options.right), paths, strict=True):
            build_index(read_trees(source), path)
        parsed, right = map(read_index, paths)
        rows = [trial(name, parsed, right, ids, options.size, options.runs) for name in NAMES]
    print(tabulate(rows, HEADERS, "github", disable_numparse=True))


if __name__ == "__main__":
    main()
