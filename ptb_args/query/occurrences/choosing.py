"""Which columns a table of occurrences shows, and under which headers."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from ptb_args.core.tables import Row, RowTable
from ptb_args.query.occurrences.columns import COLUMNS, TYPE_NAMES
from ptb_args.query.occurrences.datasets import Dataset
from ptb_args.read.inputs.where import Cells, Key, Meta, text_of

Names = Iterable[str] | str
_ALL = "all"


def names_in(names: Names | None) -> tuple[str, ...]:
    """Returns the names in one name, in names with commas between them, or in a list of those."""
    listed = [names] if isinstance(names, str) else names or ()
    return tuple(dict.fromkeys(filter(None, (name.strip() for each in listed for name in each.split(",")))))


def headers_of(keys: Sequence[Key], taken: Iterable[str] = ()) -> list[str]:
    """A key of the metadata that is also the name of a column in the table gets `meta_` before it."""
    used = {*taken, *(key for key in keys if not isinstance(key, Meta))}
    headers = []
    for key in keys:
        header = key.name if isinstance(key, Meta) else key
        while isinstance(key, Meta) and header in used:
            header = f"meta_{header}"
        used.add(header)
        headers.append(header)
    return headers


class Shown(NamedTuple):
    """The columns of one table. Its own cells, such as `left` or `variant`, come before those of the row."""

    keys: dict[str, Key]  # By header.
    own: frozenset[str]

    @classmethod
    def of(cls, data: Dataset, usual: Sequence[str], own: Sequence[str], columns: Names | None, meta: Names) -> "Shown":
        """`columns` take the place of the `usual` ones, and `meta` is added to either."""
        keys: list[Key] = [] if names_in(columns) else list(usual)
        for name in names_in(columns):
            if name == _ALL:
                keys += [*COLUMNS, *(each for each in own if each in usual)]
                keys += [Meta(each) for each in data.metadata_keys if each not in ("file", "doc")]
            else:
                keys.append(data.key(name, own))
        keys = list(dict.fromkeys([*keys, *map(Meta, names_in(meta))]))
        return cls(dict(zip(headers_of(keys), keys, strict=True)), frozenset(own))

    def of_row(self) -> list[Key]:
        """The keys that the row has to supply."""
        return [key for key in self.keys.values() if key not in self.own]

    def cells(self, own: Mapping[Key, object], row: Cells) -> Row:
        return {header: own.get(key) if key in self.own else row[key] for header, key in self.keys.items()}

    def metadata(self) -> list[str]:
        """The headers whose values came from the corpus."""
        return [header for header, key in self.keys.items() if isinstance(key, Meta)]


def types_of(keys: Mapping[str, Key]) -> dict[str, type]:
    """Returns the declared type of each column by its header, for a data frame."""
    return {header: COLUMNS[key].type for header, key in keys.items() if isinstance(key, str) and key in COLUMNS}


def columns() -> RowTable:
    """The columns that `where`, `by` and `columns` take, each with its type, its meaning and an example.

    >>> next(row["type"] for row in columns() if row["name"] == "negated")
    'truth'
    """
    names = ("name", "type", "meaning", "example", "gives")
    cells = (
        (each.name, TYPE_NAMES[each.type], each.meaning, each.example, text_of(each.gives)) for each in COLUMNS.values()
    )
    return RowTable((dict(zip(names, each, strict=True)) for each in cells), names)
