"""Rows as a data frame of pandas, which is imported only here and only when used."""

import re
from collections.abc import Collection, Mapping, Sequence
from typing import Any

Types = Mapping[str, type]
# Each type, and the one that can also be missing.
_TYPES = {bool: ("bool", "boolean"), int: ("int64", "Int64"), float: ("float64", "float64"), str: ("string", "string")}
# For a column without any value.
_BY_NAME = {
    int: r"index|(?:count|total)(?:_[ab])?|other|passive|head|types",
    float: r"share(?:_[ab])?|rate|low|high|g2|delta_p|log_dice|per_million|entropy",
    bool: r"displaced|via_trace",
    str: r".*",
}
_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]{0,14})(?:\.[0-9]+)?")


def data_frame(
    rows: Sequence[Mapping[str, Any]],
    columns: Sequence[str],
    metadata: Collection[str] = (),
    types: Types | None = None,
) -> Any:
    """A column of `metadata` is text, unless all its values are numbers. `types` has those that are declared."""
    try:
        import pandas
    except ImportError:
        raise ImportError("to_pandas needs pandas; run: python -m pip install pandas") from None
    series = {}
    for name in dict.fromkeys([*columns, *(key for row in rows for key in row)]):
        values = [row.get(name) for row in rows]
        values = _as_numbers(values) if name in metadata else values
        plain, nullable = _TYPES[types[name] if types and name in types else _type_of(name, values)]
        series[name] = pandas.Series(values, dtype=nullable if None in values else plain)
    return pandas.DataFrame(series)


def _as_numbers(values: list[Any]) -> list[Any]:
    if not any(values) or not all(_NUMBER.fullmatch(value) for value in values if value):
        return values
    return [_number(value) if value else None for value in values]


def _number(text: str) -> float | int:
    return float(text) if "." in text else int(text)


def _type_of(name: str, values: list[Any]) -> type:
    present = [kind for kind in (str, float, bool, int) if any(isinstance(value, kind) for value in values)]
    return present[0] if present else next(kind for kind, names in _BY_NAME.items() if re.fullmatch(names, name, re.S))
