"""Lists how often each rule of restoring fires on a corpus.

    python scripts/rules.py INPUT... [--skip-each]

With --skip-each, it also counts the sentences whose frames change when that rule alone is left out.
"""

import argparse
from collections import Counter

from tabulate import tabulate

from ptb_args import read_trees
from ptb_args.frames.notation import spell_frames
from ptb_args.frames.slots import fill_slots
from ptb_args.frames.table import built_in_table
from ptb_args.restore.editing import Editor
from ptb_args.restore.order import RULES
from ptb_args.restore.restoring import restore
from ptb_args.restore.rules import Rule, Rulebook
from ptb_args.sources.reading import own_sentence
from ptb_args.treebank.traces import Traces


def frames(restored: Editor) -> object:
    traces, table = Traces(restored.sentence), built_in_table("refined")
    return [
        (verb.lemma, verb.passive, spell_frames(verb, fill_slots(verb, table, traces), "full", traces))
        for verb in restored.verbs
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("inputs", nargs="+")
    parser.add_argument("--skip-each", action="store_true")
    options = parser.parse_args()
    without = {rule: Rulebook(each for each in RULES.rules if each is not rule) for rule in RULES.rules}
    fired: Counter[Rule] = Counter()
    changed: Counter[Rule] = Counter()
    for tree in read_trees(options.inputs):
        restored = restore(own_sentence(tree))
        fired.update(rule for _, rule, _ in restored.edits)
        for rule in {rule for _, rule, _ in restored.edits} if options.skip_each else ():
            changed[rule] += frames(restore(own_sentence(tree), rules=without[rule])) != frames(restored)
    columns = ["stage", "rule", "fires", *(["sentences whose frames change"] if options.skip_each else [])]
    rows = [[rule.stage.name.lower(), rule.name, fired[rule], changed[rule]][: len(columns)] for rule in RULES.rules]
    print(tabulate(rows, columns, "github"))


if __name__ == "__main__":
    main()
