"""The bounded cache of the engines and the models."""

from collections.abc import Callable
from typing import TypeVar

K = TypeVar("K")
V = TypeVar("V")


class Cache(dict[K, V]):
    """A dictionary that works a value out when it is first asked for, and forgets all once it is full.

    `lru_cache` keeps its entries in order of use, which is slower for a table as large as the model's.
    """

    def __init__(self, compute: Callable[[K], V], most: int = 1 << 13) -> None:
        self._compute, self._most = compute, most

    def __missing__(self, key: K) -> V:
        if len(self) >= self._most:
            self.clear()
        value = self[key] = self._compute(key)
        return value
