"""A folder of results, with one file for each file of the input."""

import errno
import os
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from itertools import groupby, zip_longest
from operator import itemgetter
from pathlib import Path

from ptb_args.core.errors import InputError, Warn, ignore
from ptb_args.read.inputs.content import SENTENCES
from ptb_args.read.inputs.files import Source, unpacked_name
from ptb_args.read.inputs.reader import Reader, peek
from ptb_args.read.sentences import past_bad, read_record
from ptb_args.write.ledger import Provenance, provenance_of
from ptb_args.write.overwriting import Product, check_replaceable, file_identity, is_own_output, is_read, sources_beside
from ptb_args.write.whole_files import open_output


def names_folder(output: str) -> bool:
    return output.endswith(("/", os.sep)) or Path(output).is_dir()


class OutputFolder:
    """Each result has the name of its input within the folder that was named, or that name with a new `ending`."""

    def __init__(self, path: str, sources: list[Source], ending: str | None, command: str) -> None:
        if Path(path).is_file():
            raise NotADirectoryError(errno.ENOTDIR, "that is a file; give the name of a folder", path)
        self.sources, self._command = sources, command
        self._targets = {source.name: Path(path) / _relative_name(source, ending) for source in sources}

    def plan(self, product: Product, also_read: Collection[str], is_cut: bool) -> None:
        """Applies the rule on overwriting to every file, before any is written. Earlier results leave `sources`."""
        by_identity = {file_identity(source.name): source for source in self.sources}
        readable = [source for source in self.sources if not source.in_folder or peek(source)[1] in SENTENCES]
        # Each file of the input that the result of another one would replace.
        in_the_way: set[str] = set()
        for source in readable:
            identity = file_identity(str(self._targets[source.name]))
            occupant = by_identity.get(identity) if identity else None
            if occupant is not None and occupant.name != source.name:
                if not self._gives_way(occupant, source, product, is_cut):
                    raise InputError(
                        "the result of another file would replace this input; write elsewhere", occupant.name
                    )
                in_the_way.add(occupant.name)
        self.sources = [source.skipped() if source.name in in_the_way else source for source in self.sources]

        readable = [source for source in readable if source.name not in in_the_way]
        self._check_distinct(readable)
        for source in readable:
            target = str(self._targets[source.name])
            sources_beside(target, [], also_read, product, is_cut)
            if file_identity(target) and file_identity(target) == file_identity(source.name):
                check_replaceable(replace(source, in_folder=False), product, is_cut)

    def _gives_way(self, occupant: Source, source: Source, product: Product, is_cut: bool) -> bool:
        """Whether a file of the input is no part of the corpus, but at most an earlier result of this very source."""
        if not is_own_output(occupant, self.sources, product, is_cut):
            return False
        if not is_read(occupant, peek(occupant)[1], self.sources, product):
            return True
        if provenance_of(Path(occupant.name)) == Provenance(self._command, Path(source.name).resolve()):
            return True
        return all(ours == theirs for ours, theirs in zip_longest(_words_in(source), _words_in(occupant)))

    def _check_distinct(self, sources: list[Source]) -> None:
        claims: defaultdict[Path, list[str]] = defaultdict(list)
        for source in sources:
            claims[self._targets[source.name]].append(source.name)
        for target, names in claims.items():
            if len(names) > 1:
                raise InputError(f"both {names[0]} and {names[1]} would be written to {target}; run them apart")

    def write(self, texts: Iterable[tuple[str, str]], warn: Warn, header: str = "") -> list[Path]:
        """Takes each sentence's text with the name of its input file, in order. Returns the files that it wrote."""
        written = []
        for name, group in groupby(texts, key=itemgetter(0)):
            target = self._targets[name]
            target.parent.mkdir(parents=True, exist_ok=True)
            with open_output(str(target), Provenance(self._command, Path(name)), warn) as write:
                write(header)
                for _, text in group:
                    write(text)
            written.append(target)
        return written


def _words_in(source: Source) -> Iterator[list[str]]:
    """Yields the words of each sentence."""
    for record in Reader(warn=ignore, skip_bad=True).records([source]):
        yield past_bad(read_record, record, True, ignore)[0].words()


def _relative_name(source: Source, ending: str | None) -> Path:
    if not source.can_be_read_again or source.name.startswith("<"):
        raise InputError("a folder of results takes its names from files; write this input to one file", source.name)
    path = Path(source.name)
    is_below_top = source.top is not None and path.is_relative_to(source.top)
    name = path.relative_to(source.top or "") if is_below_top else Path(path.name)
    unpacked = Path(unpacked_name(str(name)))
    if ending is None:
        return name if name.suffix == ".gz" else unpacked  # Only gzip stays packed.
    return unpacked.with_suffix(ending)
