"""Looks words up in lemminflect's table of forms.

The table is read as data. Importing lemminflect would import spaCy wherever that is installed, and register
extensions on its tokens.
"""

import gzip
from bisect import bisect_left
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path


@cache
def _rows() -> list[str]:
    """Sorted lines such as `geese,noun,goose`; a slash parts several lemmas."""
    package = find_spec("lemminflect")
    if package is None or package.origin is None:
        raise ModuleNotFoundError("ptb-args needs lemminflect; install it with: pip install lemminflect")
    table = Path(package.origin).parent / "resources" / "lemma_lu.csv.gz"
    return sorted(gzip.decompress(table.read_bytes()).decode().splitlines())


@lru_cache(1 << 15)
def look_up(word: str) -> dict[str, list[str]]:
    """From each UPOS tag that a word in lower case can have to its lemmas. Empty for a name such as `okafor`."""
    rows, key, found = _rows(), f"{word},", {}
    for row in rows[(start := bisect_left(rows, key)) : start + 8]:
        if row.startswith(key) and "," not in word:
            _, category, lemmas = row.split(",")
            found["AUX" if category == "modal" else category.upper()] = lemmas.lower().split("/")
    return found


def forms_of(lemmas: set[tuple[str, str]]) -> dict[tuple[str, str], set[str]]:
    """From `("verb", "give")` to its other forms. The categories are `verb`, `noun` and `adj`."""
    found: dict[tuple[str, str], set[str]] = {}
    for row in _rows():
        form, category, names = row.split(",")
        for name in names.split("/"):
            if name != form and (category, name) in lemmas:
                found.setdefault((category, name), set()).add(form)
    return found
