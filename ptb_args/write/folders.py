"""A folder of results, with one file for each file of the input."""

import errno
import os
from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import replace
from itertools import groupby
from operator import itemgetter
from pathlib import Path

from ptb_args.core.errors import InputError, Warn
from ptb_args.read.inputs.content import SENTENCES
from ptb_args.read.inputs.files import Source, unpacked_name
from ptb_args.read.inputs.reader import peek
from ptb_args.write.overwriting import Product, check_replaceable, file_identity, is_own_output, plan_output
from ptb_args.write.whole_files import open_output


def names_folder(output: str) -> bool:
    return output.endswith(("/", os.sep)) or Path(output).is_dir()


class OutputFolder:
    """Each result has the name of its input within the folder that was named, or that name with a new `ending`."""

    def __init__(self, path: str, sources: list[Source], ending: str | None) -> None:
        if Path(path).is_file():
            raise NotADirectoryError(errno.ENOTDIR, "that is a file; give the name of a folder", path)
        self.sources = sources
        self._targets = {source.name: Path(path) / _relative_name(source, ending) for source in sources}
        self._replaced_in_place: set[str] = set()

    def plan(self, product: Product, also_read: Collection[str], is_cut: bool) -> None:
        """Applies the rule on overwriting to every file, before any is written. Earlier results leave `sources`."""
        by_identity = {file_identity(source.name): source for source in self.sources}
        readable = [source for source in self.sources if not source.in_folder or peek(source)[1] in SENTENCES]
        # Each file of the input that the result of another one would replace.
        in_the_way: dict[str, Source] = {}
        for source in readable:
            identity = file_identity(str(self._targets[source.name]))
            occupant = by_identity.get(identity) if identity else None
            if occupant is not None and occupant.name != source.name:
                in_the_way[occupant.name] = occupant
        for occupant in in_the_way.values():
            if not is_own_output(occupant, self.sources, product, is_cut):
                raise InputError("the result of another file would replace this input; write elsewhere", occupant.name)
        self.sources = [source.skipped() if source.name in in_the_way else source for source in self.sources]

        readable = [source for source in readable if source.name not in in_the_way]
        self._check_distinct(readable)
        for source in readable:
            target = str(self._targets[source.name])
            plan_output([], also_read, target, product, is_cut)
            if file_identity(target) and file_identity(target) == file_identity(source.name):
                check_replaceable(replace(source, in_folder=False), product, is_cut)
                self._replaced_in_place.add(source.name)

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
            with open_output(str(target), warn, keeps_backup=name in self._replaced_in_place) as write:
                write(header)
                for _, text in group:
                    write(text)
            written.append(target)
        return written


def _relative_name(source: Source, ending: str | None) -> Path:
    if not source.can_be_read_again or source.name.startswith("<"):
        raise InputError("a folder of results takes its names from files; write this input to one file", source.name)
    path = Path(source.name)
    is_below_top = source.top is not None and path.is_relative_to(source.top)
    name = path.relative_to(source.top or "") if is_below_top else Path(path.name)
    unpacked = Path(unpacked_name(str(name)))
    if ending is None:
        return name if name.suffix == ".gz" else unpacked  # Of the packed forms, we write only gzip.
    return unpacked.with_suffix(ending)
