"""`ptb-args frames` and `ptb-args augment`."""

import json
from dataclasses import asdict
from functools import partial

import click

from ptb_args.cli.options import example, flag, form, lexicalize_option, rules_option, with_run
from ptb_args.cli.running import PrintTrees, Run
from ptb_args.drawing import text_table
from ptb_args.errors import Warn
from ptb_args.frames.analysis import Analysis, FrameRules, frame_rules
from ptb_args.frames.augmenting import add_marks, strip_marks
from ptb_args.frames.extract import SUBJECT, frames_of
from ptb_args.frames.notation import Lexicalization
from ptb_args.frames.results import Frames
from ptb_args.treebank.tree import Sentence
from ptb_args.treebank.writing import write_line, write_pretty


@click.command(epilog=example("frames --sample --format table --explain", "frames parsed.txt --format jsonl"))
@rules_option
@lexicalize_option
@form("entries", "jsonl", "table")
@flag("--explain", "Name the rule behind each decision.")
@with_run
def frames(run: Run, rules: str, lexicalize: Lexicalization, form: str, explain: bool) -> None:
    """List each verb with its frame and dependents."""
    run.print(PrintTrees(partial(_render, frame_rules(rules), lexicalize, form, explain)))


def _render(rules: FrameRules, level: Lexicalization, form: str, explain: bool, sentence: Sentence, warn: Warn) -> str:
    found = frames_of(Analysis(sentence, rules), level)
    if form == "jsonl":
        record = {"id": found.id, "tokens": found.tokens, "verbs": [asdict(verb) for verb in found]}
        return json.dumps(record, ensure_ascii=False) + "\n"
    return _entries(found, explain) if form == "entries" else _table(found, explain)


def _entries(found: Frames, explain: bool) -> str:
    lines = []
    for verb in found:
        subject = next((each.label for each in verb.dependents if each.function == SUBJECT), "NP-SBJ")
        for frame in verb.frames:
            lines += ["###########", f"#VB: {verb.form}", f"#Subj: {subject}", f"#Arguments: {frame}"]
            if explain:
                lines += [f"#Why: {each.label} is {each.status}: {each.rule}" for each in verb.dependents]
    return "".join(f"{line}\n" for line in lines)


def _table(found: Frames, explain: bool) -> str:
    if not found:
        return ""
    rows, previous = [], None
    for row in found.rows():
        first, previous = row["index"] != previous, row["index"]
        words = row.get("words") or ""
        shown = {"verb": row["verb"] * first, "frame": row["frame"] * first}
        shown |= {key: row.get(key) for key in ("label", "status", "function")}
        shown["words"] = (words if len(words) < 40 else f"{words[:36]}...") + " (trace)" * row.get("via_trace", False)
        rows.append(shown | {"rule": row.get("rule")} if explain else shown)
    return f"{found.id}: {' '.join(found.tokens)}\n{text_table(rows)}\n\n"


@click.command(epilog=example("augment --sample", "augment marked.mrg --strip --format line"))
@rules_option
@flag("--strip", "Take the marks off again.")
@form("pretty", "line")
@with_run
def augment(run: Run, rules: str, strip: bool, form: str) -> None:
    """Mark arguments in the trees with # and ##."""
    run.print(PrintTrees(partial(_augmented, None if strip else frame_rules(rules), form)))


def _augmented(rules: FrameRules | None, form: str, sentence: Sentence, warn: Warn) -> str:
    if rules is None:
        strip_marks(sentence)
    else:
        add_marks(sentence, rules)
    return (write_pretty if form == "pretty" else write_line)(sentence.root) + "\n"
