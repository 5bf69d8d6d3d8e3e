"""Counts a valency dictionary from a corpus, an index or the reference lexicon."""

from ptb_args.analyse.frames.analysis import AnyRules, analysis_options
from ptb_args.api.questions import dataset_of
from ptb_args.api.running import AnyData, run_of
from ptb_args.core.english.lemmas import lemmas_in
from ptb_args.query.lexicon.selection import Selection
from ptb_args.query.occurrences.choosing import Names
from ptb_args.query.valency.counting import ValencyCounting
from ptb_args.query.valency.dictionary import Valency
from ptb_args.query.valency.entries import entries_of
from ptb_args.read.inputs.where import AnyWhere


def valency(
    trees: AnyData,
    verbs: Names = (),
    *,
    where: AnyWhere = None,
    by: str | None = None,
    min_count: int | None = None,
    rules: AnyRules | None = None,
    bare: bool = False,
    jobs: int | None = 1,
    scheduler: str | None = None,
) -> Valency:
    """A dictionary with an entry for each sense of each verb, from trees, a corpus, an index or the reference.

    The keywords are the options of the command `valency`. Trees are read by the `refined` rules, unless others are
    given. Without `min_count` the rows have everything, and only the text hides what is rare.

    >>> trees = ["(S (NP (NNS Owls)) (VP (VBP hunt) (NP (NNS mice))))", "(S (NP (NNS Cats)) (VP (VBP hunt)))"]
    >>> [(row["sense"], row["pattern"], row["count"]) for row in valency(trees).rows(patterns=True)]
    [('hunt.01', 'SBJ:ARG0//[NP:ARG1]//', 2)]
    """
    run, lemmas = run_of(trees, where, jobs, scheduler), lemmas_in(verbs)
    options = analysis_options(rules or "auto", bare=bare, warn=run.warn)
    data = dataset_of(run, options, for_corpus=None if rules else analysis_options("refined", bare=bare))
    tallies = data.answer(ValencyCounting(lemmas, data.grouping(by)))
    Selection(lemmas).explain(run.warn, tallies.lemmas, where=data.conditions)
    return Valency(entries_of(tallies), by, min_count)
