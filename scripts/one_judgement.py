"""Checks that `frames` and `deps` agree on which noun phrases and clauses after a verb are arguments.

    python scripts/one_judgement.py INPUT... [--show]

Each INPUT is a corpus of its own. The predicative of *be* heads its clause in UD, and so is left out.
"""

import argparse
import sys
from collections.abc import Iterator

from ptb_args import Dependent, Status, extract_frames, read_trees, to_dependencies

LEAST = 99.3
_COMPLEMENTS = ("obj", "iobj", "ccomp", "xcomp")


def follows_verb(each: Dependent, index: int) -> bool:
    is_own = each.span is not None and each.span[0] > index and not each.via_trace and each.function != "Subject"
    return is_own and each.label.split("-")[0] in ("NP", "S", "SBAR")


def verdicts(corpus: str) -> Iterator[tuple[bool, str]]:
    for tree in read_trees(corpus):
        words = to_dependencies(tree).words
        for verb in extract_frames(tree):
            for each in verb.dependents:
                if verb.lemma == "be" or not each.span or not follows_verb(each, verb.index):
                    continue
                inside = words[slice(*each.span)]
                # Coordinated verbs share a phrase, which UD hangs on the first.
                relations = [word.deprel for word in inside if not inside[0].id <= word.head <= inside[-1].id]
                agrees = any(name in _COMPLEMENTS for name in relations) == (each.status is not Status.ADJUNCT)
                yield agrees, f"{verb.form} {each.label} {relations}: {' '.join(word.form for word in inside[:8])}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("corpora", nargs="+", metavar="INPUT")
    parser.add_argument("--show", action="store_true", help="print where they differ")
    options, shares = parser.parse_args(), []
    for corpus in options.corpora:
        found = list(verdicts(corpus))
        shares.append(100 * sum(agrees for agrees, _ in found) / len(found))
        print(*(f"{case}\n" for agrees, case in found if options.show and not agrees), sep="", end="")
        print(f"{corpus}: frames and deps agree on {shares[-1]:.2f}% of {len(found)} phrases, and must on {LEAST}%")
    sys.exit(min(shares) < LEAST)


if __name__ == "__main__":
    main()
