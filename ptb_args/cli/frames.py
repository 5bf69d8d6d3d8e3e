"""`ptb-args frames` and `ptb-args augment`."""

from dataclasses import dataclass
from functools import partial
from typing import Any

from ptb_args.analyse.frames.analysis import FrameRules
from ptb_args.analyse.frames.augmenting import add_marks, strip_marks
from ptb_args.analyse.frames.extract import frames_of
from ptb_args.analyse.frames.levels import NO_ARGUMENTS
from ptb_args.analyse.frames.notation import Lexicalization
from ptb_args.analyse.frames.places import SUBJECT
from ptb_args.analyse.frames.results import Dependent, Frames, VerbFrames
from ptb_args.api.frames import frames_with_roles
from ptb_args.api.running import Notes, PrintTrees, Run
from ptb_args.cli.help import command
from ptb_args.cli.options import (
    chosen_rules,
    flag,
    form,
    ignored,
    lexicalize_option,
    no_empties_option,
    rules_option,
    with_trees,
)
from ptb_args.cli.selecting import pos_option, with_selection
from ptb_args.core.drawing import text_table
from ptb_args.core.treebank.empties import without_empties
from ptb_args.core.treebank.tree import Sentence
from ptb_args.core.treebank.writing import write_line, write_pretty
from ptb_args.query.lexicon.selection import Selection
from ptb_args.write.overwriting import Product
from ptb_args.write.tables import delimited, json_lines

_COLUMNS = tuple(Frames.columns)
_HEADINGS = {"verb": "VB", "noun": "NN", "adjective": "JJ"}


@dataclass(frozen=True)
class _Render:
    rules: FrameRules
    level: Lexicalization
    verbs: tuple[str, ...]
    form: str
    explain: bool
    roles: bool

    @property
    def columns(self) -> tuple[str, ...]:
        role = ["role"] if self.roles else []
        pos = ["pos"] if self.rules.pos != ("verb",) else []
        return (*_COLUMNS, *role, *pos)

    def __call__(self, sentence: Sentence, notes: Notes) -> str:
        analysis = notes.analyse(sentence, self.rules)
        if self.verbs:
            analysis.verbs = [each for each in analysis.verbs if each[0].lemma in self.verbs]
        found = frames_with_roles(analysis, self.level, self.explain) if self.roles else frames_of(analysis, self.level)
        if self.form == "jsonl":
            kinds = dict.fromkeys(("verb", *self.rules.pos))
            words = {f"{pos}s": [_as_json(each, self.roles) for each in found if each.pos == pos] for pos in kinds}
            return json_lines([{"id": found.id, "tokens": found.tokens, **words}])
        if self.form == "entries":
            return _entries(found, self.explain)
        rows = [{"pos": "verb"} | row for row in found.rows()]
        if self.form == "table":
            further = list(self.columns[len(_COLUMNS) :])
            return _table(found, rows, ["rule", *further] if self.explain else further)
        return delimited(([row.get(column) for column in self.columns] for row in rows), self.form)


@command("frames --sample --format table --explain", "frames parsed.txt -o frames.jsonl")
@rules_option
@lexicalize_option
@with_selection("pos", "verbs")
@form("entries", "jsonl", "table", "tsv", "csv")
@flag("--explain", "Name the rule behind each decision, as JSON and TSV always do.")
@flag("--roles", "Give each argument its number in PropBank, ARG0 to ARG5.")
@with_trees
def frames(
    run: Run,
    rules: str,
    lexicalize: Lexicalization,
    selection: Selection,
    form: str,
    explain: bool,
    roles: bool,
) -> None:
    """List each verb with its frame and dependents."""
    render = _Render(chosen_rules(run, rules, selection.pos), lexicalize, selection.verbs, form, explain, roles)
    run.print(PrintTrees(render), delimited([render.columns], form) if form in ("tsv", "csv") else "")
    selection.explain(run.warn, run.lemmas)


def _as_json(verb: VerbFrames, with_roles: bool) -> dict[str, Any]:
    record = {name.rstrip("_"): getattr(verb, name) for name in VerbFrames.__slots__ if name != "pos"}
    keys = [name for name in Dependent.__slots__ if with_roles or name != "role"]
    record["dependents"] = [{name: getattr(each, name) for name in keys} for each in verb.dependents]
    return record


def _entries(found: Frames, explain: bool) -> str:
    lines = []
    for verb in found:
        understood = "NP-SBJ" if verb.pos == "verb" else ""
        subject = next((each.label for each in verb.dependents if each.function == SUBJECT), understood)
        for frame in verb.frames:
            lines += [
                "###########",
                f"#{_HEADINGS[verb.pos]}: {verb.form}",
                f"#Subj: {subject}",
                f"#Arguments: {frame}",
            ]
            if found.has_roles:
                lines.append(
                    "#Roles: " + " ".join(f"{each.label}:{each.role}" for each in verb.dependents if each.role)
                )
            if explain:
                lines += [f"#Why: {each.label} is {each.status}: {each.rule}" for each in verb.dependents]
    return "".join(f"{line}\n" for line in lines)


def _table(found: Frames, rows: list[dict[str, Any]], last: list[str]) -> str:
    if not found:
        return ""
    table, previous = [], None
    for row in rows:
        first, previous = row["index"] != previous, row["index"]
        words = row.get("words") or ""
        shown = {"verb": row["verb"], "frame": row["frame"] or NO_ARGUMENTS} if first else {"verb": "", "frame": ""}
        shown |= {key: row.get(key) for key in ("label", "status", "function")}
        shown["words"] = (words if len(words) < 40 else f"{words[:36]}...") + " (trace)" * row.get("via_trace", False)
        table.append(shown | {key: row.get(key) for key in last})
    return f"{found.id}: {' '.join(found.tokens)}\n{text_table(table)}\n\n"


@command("augment --sample", "augment wsj/ --no-empties -o marked/", "augment marked.mrg --strip --format line")
@rules_option
@pos_option
@flag("--strip", "Take the marks off again.")
@no_empties_option
@form("pretty", "line")
@with_trees
def augment(run: Run, rules: str, pos: tuple[str, ...] | None, strip: bool, no_empties: bool, form: str) -> None:
    """Mark arguments in the trees with # and ##."""
    chosen = None if strip else chosen_rules(run, rules, pos)
    if strip:
        ignored(run, "with --strip", "rules", "pos", "bare")
    task = PrintTrees(partial(_augmented, chosen, no_empties, form))
    run.print_by_file(task, Product.UNMARKED_TREES if strip else Product.MARKED_TREES)
    if chosen:
        Selection(pos=pos).explain(run.warn, run.lemmas)


def _augmented(rules: FrameRules | None, no_empties: bool, form: str, sentence: Sentence, notes: Notes) -> str:
    strip_marks(sentence)
    if rules is not None:
        add_marks(notes.analyse(sentence, rules, keep=True), on_moved=no_empties)
    if no_empties:
        sentence = without_empties(sentence)
    return (write_pretty if form == "pretty" else write_line)(sentence.root) + "\n"
