"""Sets the lexicon of a treebank beside that of the same trees without function tags and traces.

python scripts/agreement.py CORPUS
"""

import argparse
import re
from collections import Counter
from pathlib import Path

from tabulate import tabulate

from ptb_args import Lexicon, Tree, build_lexicon, read_trees

COMMON = 10


def as_parsed(tree: Tree) -> str:
    texts: dict[Tree, str] = {}
    for node in reversed(list(tree.walk())):
        inside = f"{node.word} " if node.word else "".join(texts[child] for child in node.children)
        texts[node] = f"({node.cat} {inside})" if node.start < node.end else ""
    return texts[tree] or "(())"


def counts(lexicon: Lexicon, coarse: bool) -> Counter[tuple[str, str]]:
    """A coarse frame has only categories and selected words: `NP//PP(to)//`."""
    found: Counter[tuple[str, str]] = Counter()
    for row in lexicon.rows():
        frame = re.sub(r"-[A-Z]{3}|#\w+|[][]", "", row["frame"]) if coarse else row["frame"]
        found[row["lemma"], frame] += row["count"]
    return found


def agreement(full: Lexicon, bare: Lexicon, coarse: bool) -> list[float]:
    """F1 over occurrences and over entries, and the share of common verbs with the same commonest frame."""
    a, b = counts(full, coarse), counts(bare, coarse)
    tops = [{lemma: frame for (lemma, frame), _ in reversed(each.most_common())} for each in (a, b)]
    common = [lemma for lemma, entry in full.items() if entry.count >= COMMON] or list(full)
    return [
        200 * (a & b).total() / (a.total() + b.total()),
        200 * len(a.keys() & b.keys()) / (len(a) + len(b)),
        100 * sum(tops[0][lemma] == tops[1].get(lemma) for lemma in common) / len(common),
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("corpus", type=Path)
    trees = list(read_trees(parser.parse_args().corpus))
    bare = build_lexicon(map(as_parsed, trees), "refined")
    rows = []
    for rules in ("paper", "refined"):
        full = build_lexicon(trees, rules)
        for coarse in (False, True):
            rows.append([rules, "coarse" if coarse else "exact", *agreement(full, bare, coarse)])
    columns = ["full trees with", "frames", "occurrences", "entries", "commonest frame"]
    print(tabulate(rows, columns, "github", floatfmt=".1f"))


if __name__ == "__main__":
    main()
