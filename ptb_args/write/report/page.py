"""Fills the template."""

from collections import Counter
from pathlib import Path

from ptb_args.analyse.compare.results import MEANINGS
from ptb_args.analyse.frames.analysis import AnalysisOptions
from ptb_args.analyse.frames.grammar import CLASSES
from ptb_args.query.occurrences.variants import NAMED
from ptb_args.write.report.data import Words, frame_counts
from ptb_args.write.report.examples import Examples, Packed, choose
from ptb_args.write.report.survey import Survey

# The search finds a class by these names too.
_OTHER_NAMES = {"NP NP": ["double object", "two objects"], "NP": ["monotransitive"], "NP PRED": ["small clause"]}


def render_page(survey: Survey, options: AnalysisOptions, title: str, search: str) -> str:
    """`search` is the command that lists all occurrences of this corpus."""
    import jinja2

    counts = frame_counts(survey.lexicon)
    examples = Examples(choose(survey.examples, counts), options)
    figures = Counter({"sentences": survey.lexicon.sentences})
    packed = Packed()
    for word in Words(survey, examples.places).data():
        packed.add(word)
        if word["name"] == word["lemma"]:
            figures[f"{word['pos']} tokens"] += word["count"]
            figures[f"{word['pos']}s"] += 1
    figures["frame types"] = len({frame.fine for _, _, frame in counts})
    alternations = {name: {"a": each.a, "b": each.b, "pattern": each.variant.__doc__} for name, each in NAMED.items()}
    environment = jinja2.Environment(loader=jinja2.FileSystemLoader(Path(__file__).parent), autoescape=True)
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    return environment.get_template("page.html").render(
        title=title,
        kind="Verb lexicon" if options.pos == ("verb",) else "Lexicon",
        parts=options.pos,
        rules=options.rules,
        figures=figures,
        tables=survey.summary.tables(),
        compared=survey.compared,
        meanings=MEANINGS,
        classes=CLASSES,
        disagreements=survey.disagreements,
        data={
            "parts": options.pos,
            "classes": CLASSES,
            "otherNames": _OTHER_NAMES,
            "alternations": alternations,
            "search": search,
        },
        words=packed.text(),
        sentences=examples.sentences.text(),
        drawings=examples.drawings.text(),
    )
