"""What is printed for one sentence: its tree, its heads, its frames, or its comparison with PredPatt."""

from dataclasses import asdict, dataclass
from typing import Any

from headrules import HeadRules
from ptb_args.analyse.compare.results import Comparison, Pair, Verdict
from ptb_args.analyse.frames.levels import NO_ARGUMENTS
from ptb_args.analyse.frames.places import SUBJECT
from ptb_args.analyse.frames.results import Dependent, Frames, VerbFrames
from ptb_args.analyse.predpatt.graphs import adjacency_json
from ptb_args.analyse.predpatt.pipeline import Extraction
from ptb_args.analyse.predpatt.printing import format_sentence
from ptb_args.analyse.predpatt.results import predicates_of, triples_of
from ptb_args.core.tables import text_table
from ptb_args.core.treebank.heads import governors
from ptb_args.core.treebank.tree import Sentence, Tree, unescape, write_line, write_pretty
from ptb_args.write.tables import delimited, json_lines, rows_text, styled

_HEADINGS = {"verb": "VB", "noun": "NN", "adjective": "JJ"}


def tree_text(tree: Tree, form: str) -> str:
    return (write_line if form == "line" else write_pretty)(tree) + "\n"


def heads_as_conllu(sentence: Sentence, rules: HeadRules, explain: bool) -> str:
    rows = []
    for token, (head, rule) in zip(sentence.tokens, governors(sentence, rules), strict=True):
        relation, note = "dep" if head else "root", f"Rule={rule}" if explain else "_"
        rows.append(f"{token.end}\t{unescape(token.word)}\t_\t_\t{token.cat}\t_\t{head}\t{relation}\t_\t{note}\n")
    return f"# sent_id = {sentence.id}\n{''.join(rows)}\n" if rows else ""


@dataclass(frozen=True)
class FramesLayout:
    """How `frames` prints a sentence."""

    form: str
    pos: tuple[str, ...]
    explain: bool
    roles: bool

    @property
    def _further_columns(self) -> list[str]:
        return [*(["role"] if self.roles else []), *(["pos"] if self.pos != ("verb",) else [])]

    @property
    def columns(self) -> list[str]:
        return [*Frames.columns, *self._further_columns]

    def text(self, found: Frames) -> str:
        if self.form == "jsonl":
            kinds = dict.fromkeys(("verb", *self.pos))
            words = {f"{pos}s": [_as_json(each, self.roles) for each in found if each.pos == pos] for pos in kinds}
            return json_lines([{"id": found.id, "tokens": found.tokens, **words}])
        if self.form == "entries":
            return _entries(found, self.explain)
        rows = [{"pos": "verb"} | row for row in found.rows()]
        if self.form == "table":
            return _table(found, rows, ["rule", *self._further_columns] if self.explain else self._further_columns)
        columns = self.columns
        return delimited(([row.get(column) for column in columns] for row in rows), self.form)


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


def comparison_text(found: Comparison, form: str, style: str | None) -> str:
    """A table to read has only the verbs on which the two sides differ."""
    if form == "jsonl":
        return json_lines([{"id": found.id, "tokens": found.tokens, "verbs": list(map(asdict, found))}])
    if form != "table":
        return delimited(([row[column] for column in Comparison.columns] for row in found.rows()), form)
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


@dataclass(frozen=True)
class PredPattLayout:
    """How `predpatt` prints a sentence."""

    form: str
    track_rule: bool
    columns: int  # So many columns of dependencies are shown.

    def text(self, found: Extraction) -> str:
        if self.form == "uds":
            return json_lines([adjacency_json(found)])
        if self.form in ("tsv", "csv"):
            return rows_text(triples_of(found), self.form)
        if self.form == "jsonl":
            predicates = predicates_of(found)
            listed = list(map(asdict, predicates))
            return json_lines([{"id": predicates.id, "tokens": predicates.tokens, "predicates": listed}])
        return format_sentence(found, self.track_rule, self.columns, self.form == "color")
