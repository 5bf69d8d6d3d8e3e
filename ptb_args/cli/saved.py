"""Saved lexicons as the input of a command."""

from ptb_args.api.running import Run
from ptb_args.core.errors import InputError
from ptb_args.query.lexicon.counts import Counts
from ptb_args.query.lexicon.storage import from_json
from ptb_args.read.inputs.content import SENTENCES, Content
from ptb_args.read.inputs.decoding import text_blocks
from ptb_args.read.inputs.files import Source, folder_names
from ptb_args.read.inputs.reader import Stems, peek


def are_saved(run: Run) -> bool:
    """Whether the input holds a lexicon, and neither sentences nor an index."""
    run.sources, found = list(run.sources), False
    for n, source in enumerate(run.sources):
        start, run.sources[n] = source.with_start_kept()
        try:
            content = peek(start, run.encoding)[1]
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


def add_up(run: Run, sources: list[Source], by: str | None) -> Counts:
    """With --by, a lexicon keeps the groups that it was saved with. One without any is a group itself."""
    total, folders, stems = Counts(), folder_names(sources), Stems()
    for source in sources:
        try:
            counts, _ = from_json("".join(text_blocks(source, run.encoding, run.warn)))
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
            if not run.skip_bad:
                raise error.at(source.name, None) from None
            run.warn(f"skipped {error.at(source.name, None)}")
    if not total.spellings:
        raise InputError("no lexicon could be read")
    return total
