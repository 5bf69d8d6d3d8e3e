"""Alternations for a program."""

from typing import Any

from ptb_args.alternations.counting import Findings, Study, findings_in
from ptb_args.alternations.pairs import alternation_named
from ptb_args.alternations.plotting import draw_rates
from ptb_args.corpus import AnyTrees
from ptb_args.english.lemmas import lemmas_in
from ptb_args.errors import python_warning
from ptb_args.frames.analysis import AnyRules, frame_rules
from ptb_args.lexicon.concordance import Concordance
from ptb_args.lexicon.layouts import keys_in
from ptb_args.lexicon.selection import Names, Selection
from ptb_args.lexicon.stores import scope_for_program
from ptb_args.occurrences.facts import Analysed, Store
from ptb_args.occurrences.finding import Grouping, analyses_of, occurrences_in


class AlternationTable(Concordance):
    """A list of rows, each a dictionary: one for each verb, or one for each token. `variants` names A and B."""

    def __init__(self, findings: Findings) -> None:
        study, self._rates = findings.study, findings.rates()
        super().__init__(
            findings.take_tokens() if study.tokens else self._rates, study.columns(), study.metadata_columns()
        )
        self.variants = (study.alternation.a, study.alternation.b)

    def plot(self, ax: Any = None) -> Any:
        """Draws the verbs by rate with their intervals, on new axes of matplotlib or on these, and returns them."""
        return draw_rates(self._rates, self.variants, python_warning, ax)


def alternation(
    name: str,
    trees: AnyTrees | Store,
    verbs: Names = (),
    *,
    tokens: bool = False,
    by: Grouping = None,
    meta: Names = (),
    min_count: int = 1,
    voice: str | None = None,
    phrasal: bool = False,
    displaced: bool = True,
    rules: AnyRules = "auto",
    bare: bool = False,
) -> AlternationTable:
    """Counts a choice between two variants, such as `dative` or `"NP// vs PP(*)//"`, for each verb.

    It takes trees, a corpus, an index or the reference lexicon. The keywords are the options of the command
    `alternation`, but `by` may also be a function from a tree to its group.

    >>> (row,) = alternation("dative", "(S (NP (NNP Ann)) (VP (VBD gave) (NP (PRP me)) (NP (DT a) (NN pen))))")
    >>> row["lemma"], row["count_a"], row["count_b"], row["rate"]
    ('give', 1, 0, 1.0)
    """
    selection = Selection(lemmas_in(verbs), voice=voice, phrasal=phrasal, displaced=displaced, min_count=min_count)
    study = Study(alternation_named(name), selection, "group" if by else None, tokens, keys_in(meta))
    findings, chosen = Findings(study), frame_rules(rules, bare=bare)
    if isinstance(trees, Store):
        scope = scope_for_program(trees, chosen, "partial", selection.verbs, by, study.meta)
        for found in findings_in(trees, scope, study):
            findings += found
    else:
        for analysis, group in analyses_of(trees, chosen, by, study.meta, selection.verbs, study.spotter()):
            findings.add(map(Analysed, occurrences_in(analysis, "partial", group)))
    findings.explain(python_warning)
    return AlternationTable(findings)
