"""Lists how often each rule fires, or audits the rules against people's labels.

    python scripts/rules.py INPUT...
    python scripts/rules.py --audit CORPUS... [--source spacy-sm.conllu.gz] [--show RULE]

The first lists the rules of the builder, of restoring and of the converter to UD v2, as their engines count them.

The audit analyses each sentence with and without each rule that can fire on it, the builder's steps included. The rule
is right where the sentence then has fewer errors by people's labels, and the source where it has more. CORPUS is a
folder as docs/maintaining.md describes it, or one of those that scripts/folds.py makes. Only with those is the audit
fair to the rules that rely on a trained model.
"""

import argparse
from collections import Counter
from collections.abc import Iterator
from copy import copy
from functools import cache
from multiprocessing import get_context
from pathlib import Path
from typing import Any

from corpora import Rows, edges_from, records
from folds import use_tables
from tabulate import tabulate

from ptb_args import read_trees
from ptb_args.analyse.deps.basic import basic_tree
from ptb_args.analyse.deps.ud2.scheme import UD2
from ptb_args.analyse.frames.results import Status
from ptb_args.analyse.frames.slots import Slot, fill_slots
from ptb_args.analyse.frames.table import built_in_table
from ptb_args.analyse.restore import functions, selected
from ptb_args.analyse.restore.context import Context, Phrase
from ptb_args.analyse.restore.editing import Editor, Rulebook
from ptb_args.analyse.restore.functions import Tags
from ptb_args.analyse.restore.order import RULES, RULES_FOR
from ptb_args.analyse.restore.restoring import restore
from ptb_args.analyse.restore.stages import Stage
from ptb_args.core.english.phrases import Verb, child, subject_of
from ptb_args.core.errors import ignore
from ptb_args.core.rules import AnyRule, Rule
from ptb_args.core.treebank.traces import Traces
from ptb_args.core.treebank.tree import Tree
from ptb_args.read.from_deps import corrections, restarts
from ptb_args.read.from_deps.builder import STEPS, build_tree
from ptb_args.read.inputs.record import Record
from ptb_args.read.inputs.rows import parse_rows
from ptb_args.read.sentences import read_record

SOURCES = ("spacy-sm.conllu.gz", "parsed.txt.gz")
_COMPLEMENTS = ("obj", "iobj", "ccomp", "xcomp")
_BELIEVERS = (selected.complement_by_relation, functions.plain_object, functions.second_object)
_OVERRULING: tuple[object, ...] = (Stage.HABIT, Stage.WORD, Stage.MEND, Stage.COMPLEMENT, Stage.TAG)
_CLAUSES = ("root", "ccomp", "xcomp", "advcl", "acl", "csubj", "conj", "parataxis")


@cache
def rules_for(kind: str) -> frozenset[AnyRule]:
    return frozenset([*(each for each in STEPS if kind in each.only), *RULES_FOR[kind].rules])


@cache
def rulebook(rules: frozenset[AnyRule]) -> Rulebook:
    return Rulebook(each for rule in RULES for each in (rule, *believing(rule)) if each in rules)


@cache
def believing(rule: AnyRule) -> frozenset[Rule[Any]]:
    """What takes the place of a rule for tags, so that the source's stand and no later rule decides."""
    if rule.stage is not Stage.TAG:
        return frozenset()

    def apply(context: Context, phrase: Phrase) -> Tags:
        return None if rule.apply(context, phrase) is None else phrase.node.label.tags

    believer = copy(rule)
    believer.apply = apply
    return frozenset([believer])


def analysed(record: Record, rules: frozenset[AnyRule]) -> tuple[Editor, Counter[AnyRule]]:
    """Returns the restored sentence, and how often each rule fired on it."""
    before = {each: each.fired for each in rules}
    if record.scheme:
        steps = [each for each in STEPS if each in rules]
        sentence = build_tree(parse_rows(record)[0], record.scheme, record.id, print, record.meta, steps)
    else:
        sentence = read_record(record, ignore)
    restored = restore(sentence, rules=rulebook(rules))
    return restored, +Counter({each: each.fired - before[each] for each in rules})


def errors(restored: Editor, words: Rows, roles: Any) -> int:
    """Verbs that are missed, false or mistagged, and for the others each dependent that is missed or false."""
    traces, found = Traces(restored.sentence), {verb.token.start: verb for verb in restored.verbs}
    labelled = {verb["index"]: verb["phrases"] for verb in (roles or {"verbs": []})["verbs"]}
    count = sum(words[at][3] not in ("VERB", "AUX") and at not in labelled for at in found)
    for at, word in enumerate(words):
        if word[3] != "VERB" or word[7].partition(":")[0] not in _CLAUSES:
            count += at in labelled and at not in found
        elif at not in found:
            count += 2  # As much as a verb with its subject and object wrong.
        else:
            count += found[at].token.cat != word[4]
            slots = fill_slots(found[at], built_in_table("refined"), traces)
            count += sum(wrong_dependents(found[at], slots, traces, edges_from(word, words), labelled.get(at, [])))
    return count


def wrong_dependents(
    verb: Verb, slots: list[Slot], traces: Traces, edges: list[tuple[str, int]], phrases: list[Any]
) -> Iterator[bool]:
    def holds(node: Tree | None, at: int) -> bool:
        places = [node and traces.referent(node), node and traces.antecedent(node)]
        return any(place is not None and place.start <= at < place.end for place in places)

    taken = [slot.node for slot in slots if slot.status not in (Status.ADJUNCT, Status.AGENT)]
    for category, start, end, is_argument in phrases:
        if category in ("PP", "ADVP"):
            yield is_argument != any(
                slot.status is not Status.ADJUNCT and start <= slot.node.start < slot.node.end <= end for slot in slots
            )
    subjects = [at for relation, at in edges if relation == "nsubj"]
    yield bool(subjects) and not any(holds(subject_of(verb.clause), at) for at in subjects)
    # People's dependencies tell objects and clauses. The subject of a passive is an object.
    wanted = {relation: at for relation, at in edges if relation in (*_COMPLEMENTS, "nsubj:pass")}
    yield verb.passive != ("nsubj:pass" in wanted) and bool(subjects or "nsubj:pass" in wanted)
    missed = {at for relation, at in wanted.items() if relation != "nsubj:pass"}
    for node in taken:
        parts = node.children if node.cat == "S" else []
        own = sorted(at for _, at in edges if at in missed and any(holds(each, at) for each in (node, *parts)))
        missed -= set(own[-1:] if node.cat == "NP" else own)
        is_known = own or any(holds(node, at) for relation, at in edges if relation in _COMPLEMENTS)
        relations = {relation for relation, at in edges if at in own}
        yield node.label.sequence in ("S", "SBAR") and relations == {"obj"} and not child(node, "WHNP")
        is_passive_trace = verb.passive and node.start == node.end
        yield not is_known and node.cat in ("NP", "S", "SBAR", "ADJP") and not is_passive_trace
    yield from [True] * len(missed)


def can_overrule(rule: AnyRule) -> bool:
    """A gap, a subject's tag or the status of a PP only adds to the source, and reshaping changes no analysis."""
    if rule in STEPS:
        return rule.apply.__module__ in (restarts.__name__, corrections.__name__, restarts.__name__)
    if rule in _BELIEVERS or rule.stage is Stage.SUBJECT:
        return False
    return rule.stage in _OVERRULING and not all(label.startswith(("PP", "ADVP")) for label in rule.on)


def audit(corpus: Path, source: str, show: list[str]) -> Counter[tuple[str, str]]:
    """For each rule, how often it fires, is right and is wrong. It needs a process of its own, for its models."""
    if (corpus / "tables").is_dir():
        use_tables(corpus / "tables")
    every: frozenset[AnyRule] = frozenset([*STEPS, *RULES])
    tally: Counter[tuple[str, str]] = Counter()
    labels = (records(corpus, "gold-full.conllu.gz"), records(corpus, "roles.jsonl.gz"))
    for record, words, roles in zip(read_trees(corpus / source).records(), *labels, strict=False):
        running = rules_for(record.annotation.kind)
        restored, fired = analysed(record, running)
        if len(restored.sentence.tokens) != len(words):
            continue
        # A rule that does not run on this kind of source is tried all the same.
        for rule in filter(can_overrule, fired.keys() | (analysed(record, every)[1].keys() - running)):
            with_it, fired_then = (restored, fired) if rule in running else analysed(record, running | {rule})
            without = analysed(record, running - {rule} | believing(rule))[0]
            gain = errors(without, words, roles) - errors(with_it, words, roles)
            counts = {"fires": fired_then[rule], "rule": gain > 0, "source": gain < 0, "runs": rule in running}
            tally.update({(rule.name, what): int(count) for what, count in counts.items()})
            if gain and rule.name in show:
                print(rule.name, "rule" if gain > 0 else "source", record.id, *restored.sentence.words())
    return tally


def audit_table(corpora: list[Path], source: str, show: list[str]) -> str:
    with get_context("spawn").Pool(maxtasksperchild=1) as pool:
        tallies = pool.starmap(audit, [(corpus, source, show) for corpus in corpora], chunksize=1)
    tally: Counter[tuple[str, str]] = sum(tallies, Counter())
    rows = [
        [name, "yes" if tally[name, "runs"] else "no", tally[name, "fires"], tally[name, "rule"], tally[name, "source"]]
        for name in (each.name for each in (*STEPS, *RULES))
        if tally[name, "fires"]
    ]
    return tabulate(rows, [source, "runs", "fires", "rule is right", "source is right"], "github")


def firings(inputs: list[str]) -> str:
    """The converter runs in a second pass, as it restores a tree too, which would count twice."""
    running: set[AnyRule] = set()
    for record in read_trees(inputs).records():
        running |= rules_for(record.annotation.kind)
        restore(read_record(record, ignore))
    rows = [[each.name, each.fired] for each in (*STEPS, *RULES) if each in running]
    for record in read_trees(inputs).records():
        basic_tree(read_record(record, ignore))
    converting: list[AnyRule] = [*UD2.reshaping, *UD2.heads, *UD2.relations, *UD2.moves]
    rows += [[f"{each.apply.__module__.rpartition('.')[2]}.{each.name}", each.fired] for each in converting]
    return tabulate(rows, ["rule", "fires"], "github")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("inputs", nargs="*", metavar="INPUT")
    parser.add_argument("--audit", nargs="+", type=Path, metavar="CORPUS")
    parser.add_argument("--source", action="append", help=f"a file of the corpus [default: {' and '.join(SOURCES)}]")
    parser.add_argument(
        "--show", action="append", default=[], metavar="RULE", help="print the sentences on which it matters"
    )
    options = parser.parse_args()
    if options.audit:
        print(*(audit_table(options.audit, source, options.show) for source in options.source or SOURCES), sep="\n\n")
        return
    print(firings(options.inputs))


if __name__ == "__main__":
    main()
