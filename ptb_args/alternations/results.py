"""Alternations for a program."""

from collections.abc import Callable
from typing import Any

from ptb_args.alternations.counting import Findings, Study
from ptb_args.alternations.named import alternation_named
from ptb_args.alternations.plotting import draw_rates
from ptb_args.corpus import AnyTrees
from ptb_args.drawing import Row
from ptb_args.errors import python_warning
from ptb_args.frames.analysis import AnyRules, frame_rules
from ptb_args.lexicon.concordance import Concordance
from ptb_args.lexicon.layouts import keys_in
from ptb_args.lexicon.selection import Names, Selection, lemmas_in
from ptb_args.occurrences.finding import occurrences_of


class AlternationTable(Concordance):
    """A list of rows, each a dictionary: one for each verb, or one for each token. `variants` names A and B."""

    def __init__(self, rows: list[Row], rates: list[Row], variants: tuple[str, str]) -> None:
        super().__init__(rows, "", ())
        self.variants, self._rates = variants, rates

    def plot(self, ax: Any = None) -> Any:
        """Draws the verbs by rate with their intervals, on new axes of matplotlib or on these, and returns them."""
        return draw_rates(self._rates, self.variants, python_warning, ax)


def alternation(
    name: str,
    trees: AnyTrees,
    verbs: Names = (),
    *,
    tokens: bool = False,
    by: str | Callable[[Any], str] | None = None,
    meta: Names = (),
    min_count: int = 1,
    voice: str | None = None,
    phrasal: bool = False,
    displaced: bool = True,
    rules: AnyRules = "auto",
    bare: bool = False,
) -> AlternationTable:
    """Counts a choice between two variants, such as `dative` or `"NP// vs PP(*)//"`. The keywords are the command's.

    `by` is a key of the metadata, or a function from a tree to its group.
    """
    selection = Selection(lemmas_in(verbs), voice=voice, phrasal=phrasal, displaced=displaced, min_count=min_count)
    study = Study(alternation_named(name), selection, "group" if by else None, tokens, keys_in(meta))
    findings = Findings(study)
    for found in occurrences_of(trees, frame_rules(rules, bare=bare), "partial", by, study.meta, study.spotter()):
        findings.add(found)
    findings.explain(python_warning)
    rates = findings.rates()
    return AlternationTable(
        findings.take_tokens() if tokens else rates, rates, (study.alternation.a, study.alternation.b)
    )
