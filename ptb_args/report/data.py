"""The lexicon as the page's script reads it. parts.js names the fields."""

from collections import Counter
from typing import Any

from ptb_args.english.dictionary import forms_of
from ptb_args.frames.levels import DETAILS, Spelling
from ptb_args.lexicon.counts import Counts
from ptb_args.lexicon.entries import Entry, View, entries_of
from ptb_args.lexicon.statistics import wilson
from ptb_args.occurrences.variants import NAMED
from ptb_args.report.fillers import fillers_data
from ptb_args.report.survey import Key, Survey

_CATEGORIES = {"verb": "verb", "noun": "noun", "adjective": "adj"}
Name = tuple[str, str]  # The part of speech, and the lemma with or without its particle.
Path = tuple[str, ...]  # A class, then perhaps a coarse frame, then perhaps a fine one.


def frame_counts(counts: Counts) -> Counter[Key]:
    found: Counter[Key] = Counter()
    for use, tally in counts.uses.items():
        for frame in use.frames:
            found[use.pos, use.lemma, frame] += tally.count
    return found


def words_data(survey: Survey, places: dict[Key, list[tuple[int, int, int]]]) -> list[list[Any]]:
    """Each word, and after them each phrasal verb, whose uses also count under its plain verb."""
    counts = survey.lexicon
    paths = _paths(counts)
    fillers = fillers_data(counts, survey.snippets, True) | fillers_data(counts, survey.snippets, False)
    levels = [entries_of(counts, View(detail)) for detail in DETAILS]
    scores = {
        (entry.pos, entry.lemma, 3 - n, each.frame): round(each.g2 or 0, 1)
        for n, entries in enumerate(levels)
        for entry in entries
        for each in entry.frames
    }
    lemmas = {(use.pos, use.name(True)): use.lemma for use in counts.uses if use.particle}
    phrasal = [entry for entry in entries_of(counts, View("class", True)) if (entry.pos, entry.lemma) in lemmas]
    forms = _forms(survey)

    def row(entry: Entry, lemma: str) -> list[Any]:
        name = (entry.pos, entry.lemma)
        frames = []
        for path, count in sorted(paths[name].items(), key=lambda item: (-item[1], item[0])):
            examples = places[entry.pos, lemma, Spelling(*reversed(path))] if len(path) == 3 else None
            low, high = wilson(count, entry.count)
            score = scores.get((*name, len(path), path[-1]))
            frames.append([path, count, round(low, 3), round(high, 3), score, examples])
        about = [entry.pos, entry.lemma, lemma, entry.count, entry.passive, sorted(forms.get((entry.pos, lemma), ()))]
        return [
            *about,
            fillers.get(name, []),
            _alternations(survey, entry.lemma) if entry.pos == "verb" else [],
            frames,
        ]

    return [row(e, e.lemma) for e in levels[0]] + [row(e, lemmas[e.pos, e.lemma]) for e in phrasal]


def _paths(counts: Counts) -> dict[Name, Counter[Path]]:
    found: dict[Name, Counter[Path]] = {}
    for use, tally in counts.uses.items():
        paths = {tuple(reversed(frame))[:size] for frame in use.frames for size in (1, 2, 3)}
        for name in {use.lemma, use.name(True)}:
            found.setdefault((use.pos, name), Counter()).update(dict.fromkeys(paths, tally.count))
    return found


def _alternations(survey: Survey, verb: str) -> list[Any]:
    """Those that the verb takes part in, each with its two counts and the interval of its rate."""
    counts = {name: [survey.variants[verb, name, side] for side in (each.a, each.b)] for name, each in NAMED.items()}
    return [(name, a, b, *(round(x, 3) for x in wilson(a, a + b))) for name, (a, b) in counts.items() if a + b]


def _forms(survey: Survey) -> dict[Name, set[str]]:
    """Those of the corpus and those of the dictionary, for the search."""
    found: dict[Name, set[str]] = {}
    listed = forms_of({(_CATEGORIES[pos], lemma) for pos, lemma, _ in survey.forms})
    for pos, lemma, form in survey.forms:
        found.setdefault((pos, lemma), listed.get((_CATEGORIES[pos], lemma), set())).update({form} - {lemma})
    return found
