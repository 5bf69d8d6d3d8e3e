"""`ptb-args compare`."""

import json
from dataclasses import asdict, dataclass
from functools import partial
from typing import Any

from ptb_args.analyse.compare.pairing import compare_sentence
from ptb_args.analyse.compare.results import Comparison, Pair, Verdict
from ptb_args.analyse.compare.summary import Summary
from ptb_args.analyse.frames.analysis import FrameRules
from ptb_args.analyse.frames.levels import NO_ARGUMENTS
from ptb_args.analyse.predpatt.settings import ONE_PER_VERB, Options
from ptb_args.api.running import Notes, PrintTrees, Run, Task
from ptb_args.cli.help import command
from ptb_args.cli.options import (
    chosen_rules,
    flag,
    form,
    rules_option,
    style_option,
    with_trees,
)
from ptb_args.cli.predpatt import chosen_options, predpatt_flags
from ptb_args.core.treebank.tree import Sentence
from ptb_args.query.lexicon.selection import Selection
from ptb_args.read.corpus import read_record
from ptb_args.read.inputs.record import Record
from ptb_args.write.tables import delimited, styled

_TSV_COLUMNS = Comparison.columns


@dataclass(frozen=True)
class _Compare(Task[Summary]):
    rules: FrameRules
    options: Options
    adjuncts: bool

    def compare(self, sentence: Sentence, notes: Notes) -> Comparison:
        return compare_sentence(sentence, notes.analyse(sentence, self.rules, keep=True), self.options, self.adjuncts)

    def start(self) -> Summary:
        return Summary()

    def add(self, result: Summary, record: Record, notes: Notes) -> None:
        result.add(self.compare(read_record(record, notes.warn), notes))


@command("compare --sample --disagreements", "compare wsj/ --use-traces --tablefmt latex")
@rules_option
@predpatt_flags
@form("table", "tsv", "csv", "jsonl")
@flag("--disagreements", "List the sentences where the two differ.")
@flag("--no-adjuncts", "Count what the frames call adjuncts on neither side.")
@style_option
@with_trees
def compare(
    run: Run, rules: str, form: str, disagreements: bool, no_adjuncts: bool, style: str | None, **flags: Any
) -> None:
    """Compare the frames' arguments with PredPatt's.

    PredPatt runs with --resolve-relcl --cut unless those are turned off.
    """
    task = _Compare(chosen_rules(run, rules), chosen_options(run, flags, ONE_PER_VERB), adjuncts=not no_adjuncts)
    printed = True
    if form == "table" and not disagreements:
        with run.open() as write:
            write("\n".join(styled(columns, rows, style, title) for title, columns, rows in run.total(task).tables()))
    else:
        header = delimited([_TSV_COLUMNS], form) if form in ("tsv", "csv") else ""
        printed = run.print(PrintTrees(partial(_render, task, form, disagreements, style)), header)
    if not Selection().explain(run.warn, run.lemmas) and disagreements and not printed:
        run.warn("the frames and PredPatt agree on every sentence")


def _render(
    task: _Compare, form: str, only_disagreements: bool, style: str | None, sentence: Sentence, notes: Notes
) -> str:
    found = task.compare(sentence, notes)
    if only_disagreements and not any(pair.cause for verb in found for pair in verb.pairs):
        return ""
    if form == "jsonl":
        record = {"id": found.id, "tokens": found.tokens, "verbs": list(map(asdict, found))}
        return json.dumps(record, ensure_ascii=False) + "\n"
    if form != "table":
        return delimited(([row[column] for column in _TSV_COLUMNS] for row in found.rows()), form)
    rows: list[tuple[str, ...]] = []
    for verb in found:
        if any(pair.cause for pair in verb.pairs):
            frame = "-" if verb.frame is None else verb.frame or NO_ARGUMENTS
            rows.append((found.tokens[verb.index], _short(frame), _short(verb.pattern or "-"), ""))
            rows += [("", *_sides(pair, found), pair.cause or "") for pair in verb.pairs]
    title = f"{found.id}: {' '.join(found.tokens)}"
    return styled(("verb", "frames", "PredPatt", "cause"), rows, style, title) + "\n"


def _sides(pair: Pair, found: Comparison) -> tuple[str, str]:
    if pair.verdict is Verdict.PREDPATT_ONLY:
        return "-", _short(f"{pair.relation}: {pair.words}")
    theirs = "-" if pair.predpatt_head is None else f"{pair.relation}: {found.tokens[pair.predpatt_head]}"
    return _short(f"{pair.function or pair.status}: {pair.words}"), theirs


def _short(text: str) -> str:
    return text if len(text) <= 44 else f"{text[:41]}..."
