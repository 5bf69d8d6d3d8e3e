"""Random samples that do not depend on how the corpus was cut into chunks.

Each item has a rank that comes from the item itself, and the sample is the items of the least ranks. So the samples of
two chunks add up to the sample of both, and a corpus and its index give the same one.
"""

from hashlib import blake2b
from typing import Generic, Self, TypeVar

from ptb_args.read.inputs.where import Cells

T = TypeVar("T")


def random_rank(seed: int, row: Cells) -> bytes:
    """Returns the rank of an occurrence, from its place in the corpus."""
    return blake2b(f"{seed} {row['id']} {row['index']}".encode(errors="replace")).digest()


class Sample(Generic[T]):
    """Keeps the `size` items of the least ranks, or all if that is None, in the order in which they came."""

    def __init__(self, size: int | None) -> None:
        self._size = size
        self._ranked: list[tuple[bytes, T]] = []

    def add(self, rank: bytes, item: T) -> None:
        self._ranked.append((rank, item))
        # Trimming only now and then keeps both the memory and the time small.
        if self._size is not None and len(self._ranked) > 2 * self._size:
            self._ranked = self.ranked()

    def __iadd__(self, other: Self) -> Self:
        for rank, item in other._ranked:
            self.add(rank, item)
        return self

    def ranked(self) -> list[tuple[bytes, T]]:
        """Returns the items that are in the sample, each after its rank."""
        if self._size is None:
            return self._ranked
        least = sorted(range(len(self._ranked)), key=lambda place: self._ranked[place][0])[: self._size]
        return [self._ranked[place] for place in sorted(least)]

    def items(self) -> list[T]:
        return [item for _, item in self.ranked()]
