"""Sets the lexicon of correct trees beside that of worse trees of the same sentences.

    python scripts/agreement.py CORPUS [--parsed FILE]

Without --parsed, the worse trees are the same ones without function tags and traces.
"""

import argparse
from collections import Counter

from tabulate import tabulate

from ptb_args import Lexicon, Tree, build_lexicon, read_trees
from ptb_args.analyse.frames.levels import DETAILS

COMMON = 10
THRESHOLDS = [(1, 0), (2, 0), (3, 0), (5, 0), (1, 0.05), (2, 0.02), (2, 0.05), (3, 0.05)]


def as_parsed(tree: Tree) -> str:
    texts: dict[Tree, str] = {}
    for node in reversed(list(tree.walk())):
        inside = f"{node.word} " if node.word else "".join(texts[child] for child in node.children)
        texts[node] = f"({node.cat} {inside})" if node.start < node.end else ""
    return texts[tree] or "(())"


def counts(lexicon: Lexicon) -> Counter[tuple[str, str]]:
    return Counter({(row["lemma"], row["frame"]): row["count"] for row in lexicon.rows()})


def agreement(full: Lexicon, bare: Lexicon) -> list[float]:
    """F1 over occurrences and over entries, and the share of common verbs with the same commonest frame."""
    a, b = counts(full), counts(bare)
    tops = [{lemma: frame for (lemma, frame), _ in reversed(each.most_common())} for each in (a, b)]
    common = [lemma for lemma, entry in full.items() if entry.count >= COMMON] or list(full)
    return [
        200 * (a & b).total() / (a.total() + b.total()),
        200 * len(a.keys() & b.keys()) / (len(a) + len(b)),
        100 * sum(tops[0][lemma] == tops[1].get(lemma) for lemma in common) / len(common),
    ]


def without_tags(trees: list[Tree]) -> str:
    bare, rows = build_lexicon(map(as_parsed, trees)), []
    for rules in ("auto", "refined"):
        full = build_lexicon(trees, rules)
        rows += [[rules, each, *agreement(full.view(each), bare.view(each))] for each in DETAILS]
    columns = ["full trees with", "detail", "occurrences", "entries", "commonest frame"]
    return tabulate(rows, columns, "github", floatfmt=".1f")


def by_threshold(correct: Lexicon, parsed: Lexicon) -> str:
    """Of the parser's coarse entries that pass each threshold, how many the correct trees have too."""
    right, rows = counts(correct.view("coarse")), []
    for min_count, min_share in THRESHOLDS:
        kept = counts(parsed.view("coarse").select(min_count=min_count, min_share=min_share))
        hits = kept.keys() & right.keys()
        scores = (
            len(hits) / max(1, len(kept)),
            len(hits) / len(right),
            sum(map(right.__getitem__, hits)) / right.total(),
        )
        rows.append([min_count, str(min_share), len(kept), *(100 * score for score in scores)])
    columns = ["min count", "min share", "entries", "precision", "recall", "occurrences covered"]
    return tabulate(rows, columns, "github", floatfmt=("", "g", "", ".1f", ".1f", ".1f"))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("corpus")
    parser.add_argument("--parsed", metavar="FILE", help="a parser's trees of the same sentences")
    options = parser.parse_args()
    if options.parsed:
        print(by_threshold(build_lexicon(read_trees(options.corpus)), build_lexicon(read_trees(options.parsed))))
    else:
        print(without_tags(list(read_trees(options.corpus))))


if __name__ == "__main__":
    main()
