"""Some files of trees or dependencies, which a program can loop over and a runner can read as records."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice, tee
from typing import Self, overload

from ptb_args.core.errors import Warn, once, python_warning
from ptb_args.core.treebank.tree import Tree
from ptb_args.read.inputs.files import Source
from ptb_args.read.inputs.reader import Reader
from ptb_args.read.inputs.record import Record
from ptb_args.read.inputs.sieve import Sieve
from ptb_args.read.inputs.where import Condition
from ptb_args.read.sentences import past_bad, read_tree


class Corpus(Iterator[Tree]):
    """The trees of some inputs. Each loop reads the files anew, but one that follows `next` goes on from there.

    `corpus[0]` and `corpus[:5]` look at trees without taking them.
    """

    def __init__(self, sources: list[Source], reader: Reader, where: tuple[Condition, ...] = ()) -> None:
        """Each pass uses a new reader with the settings of this one."""
        self.sources, self.reader, self.where = sources, reader, where
        self._current: Iterator[Record] | None = None
        self._taken = 0  # From the current pass.
        self._is_finished = False
        self._warn = once(python_warning)

    def __next__(self) -> Tree:
        self._current = self._current or self._records(self._warn)
        self._is_finished = True  # Also if reading fails.
        record = next(self._current)
        self._is_finished, self._taken = False, self._taken + 1
        return self._tree(record)

    def __iter__(self) -> Self:
        """An unfinished pass goes on, as with any iterator. After a finished one, the next begins."""
        if self._is_finished:
            self._current, self._taken, self._is_finished = None, 0, False
            self._warn = once(python_warning)
        return self

    @overload
    def __getitem__(self, place: int) -> Tree: ...

    @overload
    def __getitem__(self, place: slice) -> list[Tree]: ...

    def __getitem__(self, place: int | slice) -> Tree | list[Tree]:
        if all(each.can_be_read_again for each in self.sources) or self._taken:
            records = self._records(self._warn)
        else:
            self._current, records = tee(self._current or self._records(self._warn))
        bounds = (place.start, place.stop, place.step) if isinstance(place, slice) else (place, place + 1, 1)
        is_from_end = (isinstance(place, int) and place < 0) or any(each is not None and each < 0 for each in bounds)
        if isinstance(place, slice):
            return list(map(self._tree, list(records)[place] if is_from_end else islice(records, *bounds)))
        if not (found := list(records)[place:][:1] if is_from_end else list(islice(records, *bounds))):
            raise IndexError(f"the corpus has no sentence {place}")
        return self._tree(found[0])

    def __repr__(self) -> str:
        names = [each.name for each in self.sources]
        more = f" and {len(names) - 1:,} more" if len(names) > 1 else ""
        taken = f"; {self._taken:,} taken with next" if self._taken and not self._is_finished else ""
        return f"<Corpus of {names[0] if names else 'nothing'}{more}{taken}; look at its trees with corpus[:5]>"

    @property
    def is_in_a_pass(self) -> bool:
        """Whether a loop over it would go on with a pass that has begun."""
        return self._current is not None and not self._is_finished

    def with_sources(self, sources: list[Source]) -> "Corpus":
        return Corpus(sources, self.reader, self.where)

    def close(self) -> None:
        self._current, self._is_finished = iter(()), True

    def warn_if_half_read(self) -> None:
        if self._taken and not self._is_finished:
            python_warning(
                f"the {self._taken} sentence(s) already taken from this corpus are left out; "
                "read it anew, and look at trees with corpus[0] or corpus[:5]"
            )

    def records(self, warn: Warn = python_warning) -> Iterator[Record]:
        """Returns the rest of this pass as text, for a caller that need not parse every sentence."""
        rest, self._current, self._taken = iter(self)._current or self._records(warn), None, 0
        return rest

    def _records(self, warn: Warn) -> Iterator[Record]:
        sieve = Sieve(self.where)
        for record in replace(self.reader, warn=warn).records(self.sources):
            if sieve.passes(record.meta):
                yield record
        sieve.check(warn)

    def _tree(self, record: Record) -> Tree:
        return past_bad(read_tree, record, self.reader.skip_bad, self._warn)[0]
