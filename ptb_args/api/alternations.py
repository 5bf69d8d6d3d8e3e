"""Counts an alternation, and gives its rates, its tokens or a sheet to check."""

from dataclasses import replace
from typing import Any, Literal

from ptb_args.analyse.frames.analysis import AnyRules, analysis_options
from ptb_args.api.questions import dataset_of
from ptb_args.api.running import AnyData, run_of
from ptb_args.core.english.lemmas import lemmas_in
from ptb_args.core.errors import Mistake, python_warning
from ptb_args.core.tables import Row
from ptb_args.query.alternations.checking import with_sheets
from ptb_args.query.alternations.counting import Findings, Study, added_header, token_columns
from ptb_args.query.alternations.pairs import pair_named
from ptb_args.query.alternations.plotting import draw_rates
from ptb_args.query.alternations.rates import estimates_of, explain, rates_of, summary_of_checks
from ptb_args.query.alternations.sheets import SheetSampling, sample_size
from ptb_args.query.lexicon.concordance import Concordance
from ptb_args.query.lexicon.selection import Selection
from ptb_args.query.occurrences.choosing import Names, types_of
from ptb_args.query.occurrences.datasets import Grouping
from ptb_args.query.occurrences.parts import PROPERTIES
from ptb_args.read.inputs.sheets import SHEET_COLUMNS, read_sheet
from ptb_args.read.inputs.where import AnyWhere


class AlternationTable(Concordance):
    """A list of rows, each a dictionary: one for each verb, or one for each token. `variants` names A and B.

    With a checked sheet, `summary` has the lines that the command prints under its table.
    """

    def __init__(self, study: Study, findings: Findings, rows: list[Row] | None = None) -> None:
        """`rows` are those of a sheet or of the tokens. Without them, the table has the rates."""
        estimates = estimates_of(study, findings)
        self._rates = rates_of(study, findings, estimates)
        self.variants = (study.pair.a, study.pair.b)
        self.summary = summary_of_checks(study, findings, estimates)
        if rows is None:
            super().__init__(self._rates, self._rates.columns)
        elif study.shown is None:
            super().__init__(rows, SHEET_COLUMNS)
        else:
            keys = study.shown.keys
            types = {f"{part}_{each.name}": each.type for part in study.pair.parts for each in PROPERTIES}
            types = {name: kind for name, kind in types.items() if keys.get(name) == name} | types_of(keys)
            super().__init__(rows, keys, study.shown.metadata(), types)

    def plot(self, ax: Any = None) -> Any:
        """Draws the verbs by rate with their intervals, on new axes of matplotlib or on these, and returns them."""
        return draw_rates(self._rates, self.variants, python_warning, ax)


def alternation(
    name: str,
    trees: AnyData,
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
    jobs: int | None = 1,
    scheduler: str | None = None,
) -> AlternationTable:
    """Counts a choice between two variants, such as `dative` or `"tense=past vs perfect=true"`, for each verb.

    It takes trees, a corpus, an index or the reference lexicon. The keywords are the options of the command
    `alternation`, but `by` may also be a function from a tree to its group. `checked` is a path, a data frame or a
    list of those.

    >>> (row,) = alternation("dative", "(S (NP (NNP Ann)) (VP (VBD gave) (NP (PRP me)) (NP (DT a) (NN pen))))")
    >>> row["lemma"], row["count_a"], row["count_b"], row["rate"]
    ('give', 1, 0, 1.0)
    """
    has_tokens = tokens or bool(meta or columns)
    if draw is not None and (checked is not None or has_tokens):
        raise Mistake("`draw` makes a sheet, and goes with neither `checked` nor `tokens`")
    run = run_of(trees, where, jobs, scheduler)
    if draw is None:
        run.ignored("without --draw", seed=seed)
    options, size = analysis_options(rules, bare=bare, warn=run.warn), None if draw is None else sample_size(draw)
    sheets = checked if isinstance(checked, list | tuple) else [checked]
    checked_rows = [row for sheet in sheets if sheet is not None for row in read_sheet(sheet)]

    # Only verbs alternate, so an index of nouns alone cannot answer.
    data = dataset_of(replace(run, given=run.given | {"pos"}), options, by)
    pair, grouping = pair_named(name, data), data.grouping(by)
    selection = Selection(lemmas_in(verbs), voice=voice, phrasal=phrasal, displaced=displaced, min_count=min_count)
    added = dict.fromkeys(added_header(name, pair) for row in checked_rows for name in row.added)
    shown = token_columns(data, pair, grouping is not None, columns, meta, added) if has_tokens else None
    study = Study(pair, selection, grouping, pool, shown, data.key(unit) if unit else None)
    if checked is not None:
        study = with_sheets(study, checked_rows, data)

    rows = None
    if draw is not None:
        sampling = SheetSampling(study, size, seed)
        sample = data.answer(sampling)
        findings, rows = sample.findings, sampling.sheet(sample)
    elif shown is not None:
        findings = study.start()
        rows = run.collect(study.tokens(data, findings), shown.keys)
    else:
        findings = data.answer(study)
    explain(study, findings, data)
    return AlternationTable(study, findings, rows)
