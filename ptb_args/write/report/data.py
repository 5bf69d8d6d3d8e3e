"""The lexicon as the page's script reads it: one object for each word.

A word's frames form a tree of three levels. The `path` of a row in it is a class, then perhaps a coarse frame, then
perhaps a fine one. No figure is rounded here, since the page rounds what it prints.
"""

from collections import Counter, defaultdict
from typing import Any

from ptb_args.analyse.frames.levels import DETAILS, Spelling
from ptb_args.core.english.dictionary import forms_of
from ptb_args.query.lexicon.counts import Counts
from ptb_args.query.lexicon.entries import Entry, View, entries_of
from ptb_args.query.lexicon.statistics import wilson
from ptb_args.query.occurrences.columns import BETWEEN_FRAMES
from ptb_args.query.occurrences.variants import NAMED
from ptb_args.write.report.examples import ExamplePlace
from ptb_args.write.report.fillers import fillers_data
from ptb_args.write.report.survey import Key, Name, Survey

_CATEGORIES = {"verb": "verb", "noun": "noun", "adjective": "adj"}
_LEVELS = tuple(reversed(DETAILS))  # In the order of a path.
Path = tuple[str, ...]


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
        self._g2 = {
            (entry.pos, entry.lemma, detail, each.frame): each.g2 or 0
            for detail in DETAILS
            for entry in entries_of(survey.lexicon, View(detail))
            for each in entry.frames
        }
        self._counts: dict[Name, Counter[Path]] = defaultdict(Counter)
        # For each path, the cells of the column `coarse` in the rows that it counts.
        self._coarse_cells: dict[tuple[Name, Path], set[str]] = defaultdict(set)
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
            "frames": self._frames(entry, lemma),
            "slots": self._fillers.get(name, []),
            "alternations": self._alternations(name),
            "tallies": self._tallies(name),
        }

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
        """Those that the word takes part in."""
        found = []
        cells = self._survey.cells.get(name, Counter())
        for each in NAMED.values():
            a, b = cells[f"variant_{each.name}", each.a], cells[f"variant_{each.name}", each.b]
            if a + b:
                found.append({"name": each.name, "a": a, "b": b, "interval": wilson(a, a + b)})
        return found

    def _tallies(self, name: Name) -> dict[str, list[tuple[str, int]]]:
        """For its constructions, its roles and each kind of word that it selects: the values, commonest first."""
        found = defaultdict(list)
        cells = self._survey.cells.get(name, Counter())
        for column, value in sorted(cells, key=lambda cell: (-cells[cell], cell)):
            if not column.startswith("variant_"):
                found[column].append((value, cells[column, value]))
        return found


def _forms(survey: Survey) -> dict[Name, set[str]]:
    """Each word's other forms, from the corpus and from the dictionary, for the search."""
    found: dict[Name, set[str]] = {}
    listed = forms_of({(_CATEGORIES[pos], lemma) for pos, lemma, _ in survey.forms})
    for pos, lemma, form in survey.forms:
        found.setdefault((pos, lemma), listed.get((_CATEGORIES[pos], lemma), set())).update({form} - {lemma})
    return found
