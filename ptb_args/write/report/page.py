"""Fills the page's template. Its script reads the lexicon as one object for each word.

A word's frames form a tree of three levels. The `path` of a row in it is a class, then perhaps a coarse frame, then
perhaps a fine one. No figure is rounded here, since the page rounds what it prints.
"""

from collections import Counter, defaultdict
from pathlib import Path
from typing import Any

from ptb_args.analyse.compare.results import MEANINGS
from ptb_args.analyse.frames.analysis import AnalysisOptions
from ptb_args.analyse.frames.grammar import CLASSES
from ptb_args.analyse.frames.levels import DETAILS, Spelling
from ptb_args.core.english.dictionary import forms_of
from ptb_args.query.lexicon.counts import Counts
from ptb_args.query.lexicon.entries import Entry, View, entries_of
from ptb_args.query.lexicon.statistics import g2, wilson
from ptb_args.query.occurrences.columns import BETWEEN_FRAMES
from ptb_args.query.occurrences.variants import NAMED
from ptb_args.write.report.examples import ExamplePlace, Examples, PackedLines, choose
from ptb_args.write.report.fillers import fillers_data
from ptb_args.write.report.glimpses import glimpse_data
from ptb_args.write.report.senses import senses_data
from ptb_args.write.report.survey import Key, Name, Survey

_CATEGORIES = {"verb": "verb", "noun": "noun", "adjective": "adj"}
_LEVELS = tuple(reversed(DETAILS))  # In the order of a path.
FramePath = tuple[str, ...]


def frame_counts(counts: Counts) -> Counter[Key]:
    """How often each word has each fine frame."""
    found: Counter[Key] = Counter()
    for use, tally in counts.uses.items():
        for frame in use.frames:
            found[use.pos, use.lemma, frame] += tally.count
    return found


class Words:
    def __init__(self, survey: Survey, examples: dict[Key, list[ExamplePlace]]) -> None:
        self._survey = survey
        self._examples = examples
        self._fillers = fillers_data(survey.lexicon, survey.snippets, phrasal=True)
        self._fillers |= fillers_data(survey.lexicon, survey.snippets, phrasal=False)
        self._forms = _forms(survey)
        self._senses = senses_data(survey)
        self._all_verbs = sum(tally.count for use, tally in survey.lexicon.uses.items() if use.pos == "verb")
        self._all_cells: Counter[tuple[str, str]] = Counter()
        for lemma in self._senses:
            self._all_cells.update(survey.cells["verb", lemma])
        self._g2 = {
            (entry.pos, entry.lemma, detail, each.frame): each.g2 or 0
            for detail in DETAILS
            for entry in entries_of(survey.lexicon, View(detail))
            for each in entry.frames
        }
        self._counts: dict[Name, Counter[FramePath]] = defaultdict(Counter)
        # For each path, the cells of the column `coarse` in the rows that it counts.
        self._coarse_cells: dict[tuple[Name, FramePath], set[str]] = defaultdict(set)
        for use, tally in survey.lexicon.uses.items():
            paths = {tuple(reversed(frame))[:size] for frame in use.frames for size in (1, 2, 3)}
            cell = BETWEEN_FRAMES.join(dict.fromkeys(frame.coarse for frame in use.frames))
            for name in {(use.pos, use.lemma), (use.pos, use.name(phrasal=True))}:
                for path in paths:
                    self._counts[name][path] += tally.count
                    self._coarse_cells[name, path].add(cell)

    def data(self) -> list[dict[str, Any]]:
        """Each word, and after them each phrasal verb, whose uses also count under its plain verb."""
        counts = self._survey.lexicon
        words = [self._word(entry, entry.lemma) for entry in entries_of(counts, View("class"))]
        lemmas = {(use.pos, use.name(phrasal=True)): use.lemma for use in counts.uses if use.particle}
        for entry in entries_of(counts, View("class", phrasal=True)):
            if (entry.pos, entry.lemma) in lemmas:
                words.append(self._word(entry, lemmas[entry.pos, entry.lemma]))
        return words

    def _word(self, entry: Entry, lemma: str) -> dict[str, Any]:
        name = (entry.pos, entry.lemma)
        return {
            "pos": entry.pos,
            "name": entry.lemma,
            "lemma": lemma,
            "count": entry.count,
            "passive": entry.passive,
            "forms": sorted(self._forms.get((entry.pos, lemma), ())),
            "senses": self._senses_of(entry, lemma),
            "frames": self._frames(entry, lemma),
            "slots": self._fillers.get(name, []),
            "alternations": self._alternations(name),
            "tallies": self._tallies(name, entry.count),
        }

    def _senses_of(self, entry: Entry, lemma: str) -> list[dict[str, Any]]:
        """A phrasal verb has the senses that PropBank names after it."""
        senses = self._senses[lemma] if entry.pos == "verb" else []
        prefix = "" if entry.lemma == lemma else f"{entry.lemma.replace(' ', '_')}."
        return [each for each in senses if each["name"].startswith(prefix)]

    def _glimpses(self, name: Name, column: str, value: str) -> list[Any]:
        return list(map(glimpse_data, self._survey.glimpses.get((name[1], column, value), ())))

    def _frames(self, entry: Entry, lemma: str) -> list[dict[str, Any]]:
        name = (entry.pos, entry.lemma)
        counts = self._counts[name]
        namesakes = Counter((len(path), path[-1]) for path in counts)
        rows = []
        for path in sorted(counts, key=lambda path: (-counts[path], path)):
            row: dict[str, Any] = {"path": path, "count": counts[path], "interval": wilson(counts[path], entry.count)}
            row["g2"] = self._g2.get((*name, _LEVELS[len(path) - 1], path[-1]))
            if len(path) == len(_LEVELS):
                row["examples"] = self._examples[entry.pos, lemma, Spelling(*reversed(path))]
            if namesakes[len(path), path[-1]] > 1:
                # One fine frame can stand under several coarse ones, so a search for this row must name its own.
                row["onlyCoarse"] = sorted(self._coarse_cells[name, path])
            rows.append(row)
        return rows

    def _alternations(self, name: Name) -> list[dict[str, Any]]:
        """Returns the alternations that the word takes part in."""
        found = []
        cells = self._survey.cells.get(name, Counter())
        for each in NAMED.values():
            a, b = cells[f"variant_{each.name}", each.a], cells[f"variant_{each.name}", each.b]
            if a + b:
                glimpses = [self._glimpses(name, f"variant_{each.name}", variant) for variant in (each.a, each.b)]
                found.append({"name": each.name, "a": a, "b": b, "interval": wilson(a, a + b), "glimpses": glimpses})
        return found

    def _tallies(self, name: Name, total: int) -> dict[str, list[tuple[Any, ...]]]:
        """Returns the word's constructions, its roles and the words that it selects: the values, commonest first.

        Each has its count. A construction or a value of `roles` also has its log-likelihood ratio and its examples.
        """
        found: defaultdict[str, list[tuple[Any, ...]]] = defaultdict(list)
        cells = self._survey.cells.get(name, Counter())
        for column, value in sorted(cells, key=lambda cell: (-cells[cell], cell)):
            count = cells[column, value]
            if column in ("construction", "roles"):
                attraction = g2(count, total, self._all_cells[column, value] - count, self._all_verbs - total)
                found[column].append((value, count, attraction, self._glimpses(name, column, value)))
            elif not column.startswith("variant_"):
                found[column].append((value, count))
        return found


def _forms(survey: Survey) -> dict[Name, set[str]]:
    """Each word's other forms, from the corpus and from the dictionary, for the search."""
    found: dict[Name, set[str]] = {}
    listed = forms_of({(_CATEGORIES[pos], lemma) for pos, lemma, _ in survey.forms})
    for pos, lemma, form in survey.forms:
        found.setdefault((pos, lemma), listed.get((_CATEGORIES[pos], lemma), set())).update({form} - {lemma})
    return found


# The search finds a class by these names too.
_OTHER_NAMES = {"NP NP": ["double object", "two objects"], "NP": ["monotransitive"], "NP PRED": ["small clause"]}
_CONSTRUCTIONS = {
    "attributive": "The subject is in a state, or exists: is calm.",
    "intransitive": "The subject does something, to nothing else: works.",
    "motion": "The subject moves along a path: went across the bay.",
    "change": "The subject comes into a state: became calm.",
    "transitive": "The subject acts on something, which may be a clause or follow a preposition: mended it.",
    "ditransitive": "Someone receives a thing or a message: gave her a net; told her that it sank.",
    "caused-motion": "The object is moved along a path: took it there; gave it to Bo.",
    "resultative": "The object is brought into a state or an action: made it safe; forced us to row.",
    "passive": "Any passive, whatever its frame: was sold.",
}


def render_page(survey: Survey, options: AnalysisOptions, title: str, search: str) -> str:
    """`search` is the command that lists all occurrences of this corpus."""
    import jinja2

    counts = frame_counts(survey.lexicon)
    examples = Examples(choose(survey.examples, counts), options)
    figures = Counter({"sentences": survey.lexicon.sentences})
    packed = PackedLines()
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
        constructions=_CONSTRUCTIONS,
        disagreements=survey.disagreements,
        data={
            "parts": options.pos,
            "classes": CLASSES,
            "otherNames": _OTHER_NAMES,
            "alternations": alternations,
            "constructions": _CONSTRUCTIONS,
            "search": search,
        },
        words=packed.text(),
        sentences=examples.sentences.text(),
        drawings=examples.drawings.text(),
    )
