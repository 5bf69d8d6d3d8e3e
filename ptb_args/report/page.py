"""Fills the template."""

from collections import Counter
from pathlib import Path
from typing import Any

from ptb_args.frames.analysis import FrameRules
from ptb_args.lexicon.counts import EXAMPLES
from ptb_args.lexicon.lexicon import lexicon_of
from ptb_args.report.examples import Examples
from ptb_args.report.survey import Survey

# Bytes for the lemmas and frames themselves. A larger lexicon loses its rarest entries.
_ROOM = 1_000_000


def render_page(survey: Survey, rules: FrameRules, title: str) -> str:
    import jinja2

    entries = dict(lexicon_of(survey.lexicon))
    pairs = sorted(
        ((entry.lemma, each.frame, each.count) for entry in entries.values() for each in entry.frames),
        key=lambda p: -p[2],
    )
    totals: Counter[str] = Counter()
    for _, frame, count in pairs:
        totals[frame] += count
    shown = _fitting(pairs)
    examples = Examples(rules)
    rows: list[list[Any]] = [[*pair, []] for pair in shown]
    # Every frame gets its first example before any gets a second.
    for rank in range(EXAMPLES):
        for lemma, frame, _, chosen in rows:
            for candidate in survey.examples.get((lemma, frame), [])[rank : rank + 1]:
                if example := examples.add(candidate):
                    chosen.append(example)
    data = {
        "verbs": [(lemma, entries[lemma].count) for lemma in dict.fromkeys(pair[0] for pair in shown)],
        "frames": [(frame, totals[frame]) for frame in dict.fromkeys(pair[1] for pair in shown)],
        "entries": rows,
        "sentences": examples.sentences,
    }
    environment = jinja2.Environment(loader=jinja2.FileSystemLoader(Path(__file__).parent), autoescape=True)
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    return environment.get_template("page.html").render(
        title=title,
        figures={
            "sentences": survey.sentences,
            "verb tokens": sum(entry.count for entry in entries.values()),
            "verbs": len(entries),
            "frame types": len(totals),
        },
        left_out=len(pairs) - len(shown),
        tables=survey.summary.tables(),
        data=data,
        details=examples.packed_details(),
    )


def _fitting(pairs: list[tuple[str, str, int]]) -> list[tuple[str, str, int]]:
    size = 0
    for n, (lemma, frame, _) in enumerate(pairs):
        size += 2 * len(ascii(lemma + frame)) + 30
        if size > _ROOM:
            return pairs[:n]
    return pairs
