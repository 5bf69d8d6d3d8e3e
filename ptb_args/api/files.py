"""The functions that write a whole corpus to files: the report, and a folder of results."""

import os
import pickle
import shlex
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from os.path import commonpath
from pathlib import Path
from zlib import crc32

from ptb_args.analyse.frames.analysis import AnalysisOptions, AnyPos, AnyRules, analysis_options
from ptb_args.analyse.frames.notation import Lexicalization
from ptb_args.api.reading import read_trees
from ptb_args.api.running import AnyCorpus, Notes, Run, Task, run_of
from ptb_args.core.dependencies import Dependencies
from ptb_args.core.release import sample_path
from ptb_args.core.treebank.tree import Tree, write_pretty
from ptb_args.query.lexicon.counts import Counts
from ptb_args.query.lexicon.selection import Selection
from ptb_args.read.corpus import Corpus
from ptb_args.read.inputs.files import AnyInput, Input, Source
from ptb_args.read.inputs.record import Record
from ptb_args.read.sentences import read_record, read_tree
from ptb_args.write.overwriting import Product
from ptb_args.write.report.page import render_page
from ptb_args.write.report.survey import Survey

Converted = Tree | Dependencies | str
# Bytes of trees, some 5,000 sentences. Comparing costs more than all the rest of a report, and more hardly move it.
_COMPARED = 3_500_000


def write_folder(
    inputs: AnyInput,
    folder: str | os.PathLike[str],
    convert: Callable[[Tree], Converted],
    *,
    ending: str | None = None,
    encoding: str | None = None,
    jobs: int | None = 1,
    scheduler: str | None = None,
) -> list[Path]:
    """Writes what `convert` makes of each tree, in a file for each input file, and returns those files.

    A file keeps its relative name, unless `ending` replaces the end of that. No input is ever replaced, and
    any other file is first kept as `NAME~`, unless it is an unchanged result of this function. With workers,
    `convert` must be a function that they can import, and so no lambda.

    >>> import pathlib, tempfile, ptb_args
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     _ = pathlib.Path(folder, "owls.mrg").write_text("(S (NP (NNS Owls)) (VP (VBP hunt)))")
    ...     [path.name for path in write_folder(folder, folder, ptb_args.to_dependencies, ending=".conllu")]
    ['owls.conllu']
    """
    run = replace(run_of(read_trees(inputs, encoding=encoding), None, jobs, scheduler), command="write_folder")
    if jobs != 1 or scheduler:
        try:
            pickle.dumps(convert)
        except (pickle.PicklingError, AttributeError, TypeError):
            raise ValueError("workers cannot be sent this `convert`; define it at the top level of a module") from None
    return run.print_to_folder(os.fspath(folder), partial(_converted, convert), Product.OTHER, ending)


def _converted(convert: Callable[[Tree], Converted], record: Record, notes: Notes) -> str:
    result = convert(read_tree(record, notes.warn))
    if isinstance(result, Dependencies):
        return result.to_conllu()
    text = write_pretty(result) if isinstance(result, Tree) else result
    return text if text.endswith("\n") else f"{text}\n"


def write_report(
    trees: AnyCorpus,
    path: Input,
    rules: AnyRules = "auto",
    lexicalize: Lexicalization = "partial",
    *,
    pos: AnyPos = "verb",
    bare: bool = False,
    jobs: int | None = 1,
    scheduler: str | None = None,
) -> None:
    """Writes the lexicon as one page to browse offline, as the command `report` does.

    >>> import pathlib, tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     write_report("(S (NP (NNS Owls)) (VP (VBP hunt)))", f"{folder}/owls.html")
    ...     "Verb lexicon" in pathlib.Path(folder, "owls.html").read_text(encoding="utf-8")
    True
    """
    run = replace(run_of(trees, None, jobs, scheduler), output=os.fspath(path), command="report")
    options = analysis_options(rules, lexicalize, pos, bare, run.warn)
    with run.writing() as (run, write):
        stride = max(1, sum(source.size or 0 for source in run.sources) // _COMPARED)
        survey = run.total(Task(partial(_empty_survey, options), partial(_survey, options, stride)))
        write(render_page(survey, options, _title(run.sources), _search(run, rules, options)))
    Selection(pos=options.pos).explain(run.warn, run.lemmas)


def _empty_survey(options: AnalysisOptions) -> Survey:
    return Survey(Counts(pos=options.pos, examples=0))


def _survey(options: AnalysisOptions, stride: int, survey: Survey, record: Record, notes: Notes) -> None:
    """Adds a sentence to the survey. One in `stride` is also compared with PredPatt."""
    sentence = read_record(record, notes.warn)
    is_compared = "verb" in options.pos and crc32(record.id.encode()) % stride == 0
    survey.add(record, sentence, notes.analyse(sentence, options, keep=is_compared), is_compared)


def _search(run: Run, rules: AnyRules, options: AnalysisOptions) -> str:
    """Returns the command that lists this corpus's occurrences, without any path."""
    name, *others = {source.top or source.name for source in run.sources} or {"INPUT"}
    source = "--sample" if name == sample_path() else Path(name).absolute().name
    words = ["INPUT" if others else source]
    if rules != "auto":
        words += ["--rules", Path(rules).name]
    if options.lexicalize != "partial":
        words += ["--lexicalize", options.lexicalize]
    if options.bare:
        words.append("--bare")
    if run.limit is not None:
        words += ["-n", str(run.limit)]
    where = (*run.where, *(run.input.where if isinstance(run.input, Corpus) else ()))
    words += [word for condition in where for word in ("--where", str(condition))]
    return shlex.join(["ptb-args", "search", *words]).replace("'<stdin>'", "-")


def _title(sources: list[Source]) -> str:
    """Returns a name only. The page is for sending to others, who need not see the path."""
    if not sources:
        return "trees"
    if len(sources) == 1:
        return sources[0].stem
    try:
        folder = Path(commonpath([Path(source.name).absolute() for source in sources]))
    except ValueError:  # They are on two drives.
        return sources[0].stem
    return folder.parent.name if folder.name == "trees" else folder.name
