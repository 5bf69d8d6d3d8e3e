"""`ptb-args lexicon` and `ptb-args merge`."""

from dataclasses import dataclass

import click

from ptb_args.cli.options import example, form, lexicalize_option, rules_option, together, with_run
from ptb_args.cli.output import Messages, open_output, tsv
from ptb_args.cli.running import Run, Task
from ptb_args.errors import InputError, Warn
from ptb_args.frames.analysis import Analysis, FrameRules, frame_rules
from ptb_args.frames.lexicon import Lexicon, count_frames
from ptb_args.frames.notation import Lexicalization
from ptb_args.inputs.decoding import text_blocks
from ptb_args.inputs.record import Record
from ptb_args.inputs.sources import sample_path
from ptb_args.treebank.reading import read_record

_FRAME_WIDTH = 52
_NONE = "(no arguments)"
_selection = together(
    click.option("--verb", "verbs", multiple=True, metavar="LEMMA", help="Only this verb; may be repeated."),
    click.option("--min-count", type=click.IntRange(0), default=1, metavar="N", help="Only frames seen N times."),
    form("table", "tsv", "json"),
)


@dataclass(frozen=True)
class _Count(Task[Lexicon]):
    rules: FrameRules
    level: Lexicalization

    def start(self) -> Lexicon:
        return Lexicon(self.level)

    def add(self, result: Lexicon, record: Record, warn: Warn) -> None:
        count_frames(result, Analysis(read_record(record, warn), self.rules), self.level)


@click.command(epilog=example("lexicon --sample --verb give", "lexicon wsj/ --min-count 5 --format tsv -o verbs.tsv"))
@rules_option
@lexicalize_option
@_selection
@with_run
def lexicon(run: Run, rules: str, lexicalize: Lexicalization, verbs: list[str], min_count: int, form: str) -> None:
    """Count each verb's frames: a subcategorization lexicon."""
    with open_output(run.output) as write:
        total = run.total(_Count(frame_rules(rules), lexicalize))
        write(_render(total, verbs, min_count, form, Messages(run.quiet).warn))


@click.command(epilog=example("merge news.json speech.json --format json -o all.json", "merge --sample"))
@_selection
@with_run
def merge(run: Run, verbs: list[str], min_count: int, form: str) -> None:
    """Add up lexicons that were saved as JSON."""
    warn = Messages(run.quiet).warn
    with open_output(run.output) as write:
        is_sample = [source.name for source in run.sources] == [sample_path()]
        total = run.total(_Count(frame_rules("auto"), "partial")) if is_sample else _read_lexicons(run, warn)
        write(_render(total, verbs, min_count, form, warn))


def _read_lexicons(run: Run, warn: Warn) -> Lexicon:
    wanted = [s for s in run.sources if not s.in_folder or (s.size and s.name.endswith((".json", ".json.gz")))]
    if not wanted:
        raise InputError("no lexicons in the input; make them with `ptb-args lexicon --format json`")
    if len(wanted) < len(run.sources):
        warn(f"skipped {len(run.sources) - len(wanted)} file(s) that are hidden or not JSON")
    total = Lexicon()
    for source in wanted:
        try:
            total += Lexicon.from_json("".join(text_blocks(source, run.encoding, warn)))
        except InputError as error:
            if not run.skip_bad:
                raise error.at(source.name, None) from None
            warn(f"skipped {error.at(source.name, None)}")
    return total


def _render(whole: Lexicon, verbs: list[str], min_count: int, form: str, warn: Warn) -> str:
    for verb in verbs:
        if verb.lower() not in whole:
            warn(f"the verb {verb!r} does not occur; --verb takes a lemma, such as give")
    chosen = whole.select(verbs, min_count)
    if form == "json":
        return chosen.to_json() + "\n"
    if form == "tsv":
        rows = [(row["lemma"], row["frame"], row["count"], round(row["share"], 4)) for row in chosen.rows()]
        return tsv([("lemma", "frame", "count", "share"), *rows])
    return _table(chosen)


def _table(chosen: Lexicon) -> str:
    """A block for each verb. One wide frame would stretch a single table for them all."""
    lines = []
    for entry in chosen.values():
        lines.append(f"{entry.lemma} ({entry.count})")
        width = min(_FRAME_WIDTH, max((len(each.frame or _NONE) for each in entry.frames), default=0))
        for each in entry.frames:
            sample = f"{_around_verb(each.sentences[0])}  [{each.examples[0]}]".lstrip() if each.examples else ""
            lines.append(f"{each.count:7} {each.share:5.0%}  {each.frame or _NONE:{width}}  {sample}")
        lines.append("")
    return "".join(f"{line}\n" for line in lines)


def _around_verb(sentence: str) -> str:
    words = sentence.split(" ")
    verb = next((i for i, word in enumerate(words) if len(word) > 2 and word[0] == word[-1] == "*"), 0)
    start, end = max(0, verb - 4), verb + 8
    return " ".join(["..."] * (start > 0) + words[start:end] + ["..."] * (end < len(words)))
