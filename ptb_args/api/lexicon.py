"""Counts a lexicon from a corpus or a store, or adds it up from saved ones."""

from dataclasses import replace

from ptb_args.analyse.frames.analysis import AnalysisOptions, AnyPos, AnyRules, analysis_options
from ptb_args.analyse.frames.levels import DETAILS, Detail
from ptb_args.analyse.frames.notation import Lexicalization
from ptb_args.api.questions import dataset_of
from ptb_args.api.running import AnyData, Run, run_of
from ptb_args.core.errors import InputError, check_choice
from ptb_args.core.tables import RowTable
from ptb_args.query.index.querying import with_sentences
from ptb_args.query.lexicon.counting import Counting
from ptb_args.query.lexicon.counts import Counts
from ptb_args.query.lexicon.entries import View
from ptb_args.query.lexicon.lexicon import Lexicon, lexicon_of, viewed
from ptb_args.query.lexicon.selection import Selection
from ptb_args.query.lexicon.storage import from_json
from ptb_args.query.occurrences.datasets import Dataset, Grouping, StoredData
from ptb_args.read.inputs.content import SENTENCES, Content
from ptb_args.read.inputs.decoding import text_blocks
from ptb_args.read.inputs.files import Source, folder_names
from ptb_args.read.inputs.reader import Stems, peek
from ptb_args.read.inputs.where import AnyWhere
from ptb_args.write.lexicon import LexiconLayout


def build_lexicon(
    trees: AnyData,
    rules: AnyRules = "auto",
    lexicalize: Lexicalization = "partial",
    *,
    pos: AnyPos = "verb",
    by: Grouping = None,
    bare: bool = False,
    detail: Detail = "fine",
    phrasal: bool = False,
    where: AnyWhere = None,
    unit: str | None = None,
    jobs: int | None = 1,
    scheduler: str | None = None,
) -> Lexicon:
    """Counts each verb's frames in trees, a corpus, an index or the reference lexicon.

    `by` is a column, a key of the metadata, or a function from a tree to its group. `where` has conditions such as
    `"tense=past"`. `detail` and `phrasal` choose the view, which `Lexicon.view` can change later. A tree without an id
    is `tree-N`. The intervals of `rows(stats=True)` take the values of `unit`, such as `"doc"`, as independent.

    >>> trees = ["(S (NP (NNS Owls)) (VP (VBP hunt) (NP (NNS mice))))", "(S (NP (NNS Cats)) (VP (VBP hunt)))"]
    >>> [(each.frame, each.share) for each in build_lexicon(trees, detail="coarse")["hunt"].frames]
    [('', 0.5), ('NP//', 0.5)]
    """
    check_choice("detail", detail, DETAILS)
    run = run_of(trees, where, jobs, scheduler)
    options = analysis_options(rules, lexicalize, pos, bare, run.warn)
    counts = counts_of(dataset_of(run, options, by), Counting(options), by, unit)
    Selection(pos=options.pos).explain(run.warn, {use.lemma for use in counts.uses}, where=run.where)
    return lexicon_of(counts, View(detail, phrasal))


def counts_of(data: Dataset, question: Counting, by: Grouping = None, unit: str | None = None) -> Counts:
    """Answers the question, with the groups and units that the user has named."""
    by_name = "function" if callable(by) else by
    answers = data.answers(
        replace(question, by=data.grouping(by), by_name=by_name, unit=data.key(unit) if unit else None)
    )
    total = next(answers)  # The others are added to the first, which for a store has the store's own options.
    for each in answers:
        total += each
    # A lexicon of some occurrences is no lexicon of the whole corpus, though its own statistics hold.
    total.is_narrowed = bool(data.scope.test.tests)
    return total


def counts_for(
    run: Run, options: AnalysisOptions, selection: Selection, layout: LexiconLayout, unit: str | None
) -> Counts:
    """Counts as `build_lexicon` does, but only what this layout will show, which is quicker."""
    data, is_saved = dataset_of(run, options), layout.form == "json"
    if layout.fillers and isinstance(data, StoredData):
        with_sentences(data.store, "--fillers")
    question = Counting(
        options,
        examples=layout.examples(selection),
        with_fillers=layout.needs_fillers,
        selection=selection,
        with_all_levels=is_saved,
        with_others=is_saved or layout.stats or bool(selection.frames),
    )
    return counts_of(data, question, layout.by, unit)


def contrast_of(sides: list[Run], options: AnalysisOptions, selection: Selection, stats: bool) -> RowTable:
    """Returns the selected rows of `Lexicon.contrast` for two inputs, and gives the hints."""
    question = Counting(options, examples=0, with_fillers=False, selection=selection, with_others=False)
    counts = [add_up(run, None) if are_saved(run) else counts_of(dataset_of(run, options), question) for run in sides]
    first, second = (viewed(each, selection) for each in counts)
    shared = first.select(selection.verbs, quiet=True).contrast(second, stats)
    rows = [row for row in shared if row["count_a"] + row["count_b"] >= selection.min_count]
    rows = [row for row in rows if not selection.frames or selection.frames_fitting(row["frame"])]
    names, warn = {*first, *second}.union(*(each.other_names for each in counts)), sides[0].warn
    if not selection.explain(warn, names, not rows) and not rows:
        lacking = f"no word{' that was asked for' if selection.verbs else ''} occurs in both lexicons"
        warn("no frame is left by --frame or --min-count" if shared else lacking)
    return RowTable(rows, shared.columns)


# Saved lexicons


def are_saved(run: Run) -> bool:
    """Whether the input holds a lexicon, and neither sentences nor an index."""
    found = False
    for source in run.sources:
        try:
            content = peek(source, run.reader.encoding)[1]
        except InputError:
            return False  # The reader will say why.
        if content in SENTENCES or content is Content.INDEX:
            return False
        found = found or content is Content.LEXICON
    return found


def saved_sources(run: Run) -> list[Source]:
    wanted = [s for s in run.sources if not s.in_folder or (s.size and s.name.lower().endswith((".json", ".json.gz")))]
    if not wanted:
        raise InputError("no lexicons in the input; make them with `ptb-args lexicon --format json`")
    if len(wanted) < len(run.sources):
        run.warn(f"skipped {len(run.sources) - len(wanted)} file(s) that are hidden, backups or output, or not JSON")
    return wanted


def add_up(run: Run, by: str | None) -> Counts:
    """Adds up the saved lexicons. With --by, each keeps the groups that it was saved with, or is a group itself."""
    sources = saved_sources(run)
    total, folders, stems = Counts(), folder_names(sources), Stems()
    for source in sources:
        try:
            counts, _ = from_json("".join(text_blocks(source, run.reader.encoding, run.warn)))
            if by not in (None, "file", "folder", counts.by):
                saved = f"was saved --by {counts.by}" if counts.by else "was saved without groups"
                raise InputError(f"this lexicon {saved}, and so does not tell {by!r}; build it again with --by {by}")
            groups = {"file": stems.unique(source.stem), "folder": folders[source.name]}
            if by and not counts.by:
                counts = counts.regrouped(groups[by], by)
            elif counts.by and not by:
                counts = counts.regrouped("", by)
            total.check_sources(counts, run.warn)
            total += counts
        except InputError as error:
            if not run.reader.skip_bad:
                raise error.at(source.name, None) from None
            run.warn(f"skipped {error.at(source.name, None)}")
    if not total.spellings:
        raise InputError("no lexicon could be read")
    return total
