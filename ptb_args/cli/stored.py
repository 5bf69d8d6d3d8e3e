"""An index or the reference lexicon as the input of a command."""

from pathlib import Path

import click

from ptb_args.cli.options import chosen_rules, given, ignored
from ptb_args.cli.running import Run
from ptb_args.errors import InputError
from ptb_args.index.querying import Index
from ptb_args.index.reference_table import reference
from ptb_args.inputs.content import SENTENCES, Content
from ptb_args.inputs.files import Source
from ptb_args.inputs.reader import peek
from ptb_args.lexicon.selection import Selection
from ptb_args.lexicon.stores import check_analysis, scope_of
from ptb_args.occurrences.facts import Scope, Store


def index_in(run: Run, sources: list[Source]) -> Index | None:
    """A folder that holds a corpus and its index is read as the corpus."""
    indexes, others = [], []
    for source in (each for each in sources if each.size != 0 or not each.in_folder):
        try:
            content = peek(source, run.encoding)[1] if source.can_be_read_again else None
        except InputError:
            return None  # The reader will say why.
        if content is Content.INDEX:
            indexes.append(Path(source.name))
        elif content in SENTENCES or not source.in_folder:
            return None
        else:
            others.append(source.name)
    if indexes and others:
        run.warn(f"skipped {len(others)} file(s) that are no index, such as {others[0]}")
    return Index(indexes) if indexes else None


def store_of(run: Run) -> Store | None:
    run.can_use_index = True
    return reference() if run.reference else index_in(run, run.sources)


def checked_scope(run: Run, store: Store, selection: Selection, by: str | None = None) -> Scope:
    """What the options ask of the store. Those of the analysis must be the ones that it was made with."""
    options = click.get_current_context().params
    asked = {name: options[name] for name in ("rules", "lexicalize", "bare") if given(name)}
    check_analysis(store, asked | ({"rules": chosen_rules(run, asked["rules"]).name} if "rules" in asked else {}))
    ignored(run, "where the analysis is done already", "jobs", "scheduler")
    scope = scope_of(store, selection.verbs, selection.pos, by)._replace(where=run.where, limit=run.limit)
    store.check(scope, run.keys, selection.verbs, run.warn)
    return scope
