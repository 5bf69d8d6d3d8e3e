"""Alternations for a program."""

from dataclasses import replace
from typing import Any, Literal

from ptb_args.analyse.frames.analysis import AnyRules, frame_rules
from ptb_args.core.drawing import Row
from ptb_args.core.english.lemmas import lemmas_in
from ptb_args.core.errors import Mistake, python_warning
from ptb_args.query.alternations.checking import checks_from
from ptb_args.query.alternations.counting import Findings, Study, token_columns
from ptb_args.query.alternations.pairs import pair_named
from ptb_args.query.alternations.plotting import draw_rates
from ptb_args.query.alternations.rates import explain, rate_columns, rates_of, summary_of_checks
from ptb_args.query.alternations.sampling import Drawing, sample_size
from ptb_args.query.lexicon.concordance import Concordance
from ptb_args.query.lexicon.selection import Selection
from ptb_args.query.occurrences.choosing import Names, types_of
from ptb_args.query.occurrences.datasets import Grouping, dataset_of
from ptb_args.query.occurrences.parts import PROPERTIES
from ptb_args.query.occurrences.questions import Store
from ptb_args.read.corpus import AnyTrees
from ptb_args.read.inputs.sheets import SHEET_COLUMNS, read_sheet
from ptb_args.read.inputs.where import AnyWhere


class AlternationTable(Concordance):
    """A list of rows, each a dictionary: one for each verb, or one for each token. `variants` names A and B.

    With a checked sheet, `summary` has the lines that the command prints under its table.
    """

    def __init__(self, study: Study, findings: Findings, sheet: list[Row] | None = None) -> None:
        self._rates = rates_of(study, findings)
        self.variants = (study.pair.a, study.pair.b)
        self.summary = summary_of_checks(study)
        if sheet is not None:
            super().__init__(sheet, SHEET_COLUMNS)
            return
        if study.shown is None:
            super().__init__(self._rates, rate_columns(study))
            return
        types = {f"{part}_{each.name}": each.type for part in study.pair.parts for each in PROPERTIES}
        keys = study.shown.keys
        types = {name: kind for name, kind in types.items() if keys.get(name) == name} | types_of(keys)
        super().__init__(study.take_tokens(findings), keys, study.shown.metadata(), types)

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
    where: AnyWhere = None,
    columns: Names | None = None,
    pool: bool = False,
    draw: int | Literal["all"] | None = None,
    seed: int = 0,
    checked: Any = None,
    unit: str | None = None,
) -> AlternationTable:
    """Counts a choice between two variants, such as `dative` or `"tense=past vs perfect=true"`, for each verb.

    It takes trees, a corpus, an index or the reference lexicon. The keywords are the options of the command
    `alternation`, but `by` may also be a function from a tree to its group. `checked` is a path, a data frame or a
    list of those.

    >>> (row,) = alternation("dative", "(S (NP (NNP Ann)) (VP (VBD gave) (NP (PRP me)) (NP (DT a) (NN pen))))")
    >>> row["lemma"], row["count_a"], row["count_b"], row["rate"]
    ('give', 1, 0, 1.0)
    """
    selection = Selection(lemmas_in(verbs), voice=voice, phrasal=phrasal, displaced=displaced, min_count=min_count)
    data = dataset_of(trees, frame_rules(rules, bare=bare), "partial", where, by)
    pair, grouping = pair_named(name, data), data.grouping(by)
    shown = token_columns(data, pair, grouping is not None, columns, meta) if tokens or columns else None
    study = Study(pair, selection, grouping, pool, shown, data.key(unit) if unit else None)
    if draw is not None:
        if checked is not None or shown is not None:
            raise Mistake("`draw` makes a sheet, and goes with neither `checked` nor `tokens`")
        drawing = Drawing(study, sample_size(draw), seed)
        sample = data.answer(drawing)
        explain(study, sample.findings, data, python_warning)
        return AlternationTable(study, sample.findings, drawing.sheet(sample))
    if checked is not None:
        sheets = checked if isinstance(checked, list | tuple) else [checked]
        study = replace(study, checks=checks_from([row for each in sheets for row in read_sheet(each)], study, data))
    findings = data.answer(study)
    explain(study, findings, data, python_warning)
    return AlternationTable(study, findings)
