"""A user's query, with what it reads. DuckDB's own parser tells us, and runs nothing to do so."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from glob import glob
from pathlib import Path
from typing import Any

from ptb_args.core.errors import InputError

# These functions stand in a SELECT, but change the database, write a file, or run a text that we have not seen.
_ACTING = re.compile(r"(?:enable|disable|truncate|write)_\w+|(?:force_)?checkpoint|query|json_execute_serialized_sql")
_ONLY_SELECT = "only one SELECT can be run, also with WITH; to save its result, use -o"


@dataclass(frozen=True)
class Query:
    text: str
    names: frozenset[str]  # All its names and strings, in lower case.
    starred: frozenset[str]  # The tables of which a `*` reads columns that the query does not name.
    sources: tuple[str, ...]  # The names and strings that stand where a table does. Some are files, or patterns.

    def reads(self, table: str) -> bool:
        return table in map(str.lower, self.sources)

    def may_read(self, column: str, *tables: str) -> bool:
        return column.lower() in self.names or not self.starred.isdisjoint(tables)

    def files(self) -> list[str]:
        paths = [str(Path(each).expanduser()) if each.startswith("~/") else each for each in self.sources]
        found = [name for path in paths for name in (path, *glob(path, recursive=True))]  # noqa: PTH207
        return [name for name in dict.fromkeys(found) if _is_file(name)]


def _is_file(name: str) -> bool:
    try:
        return Path(name).is_file()
    except OSError:
        return False  # A string may be too long for a name.


def parse_query(database: Any, text: str) -> Query:
    """Refuses all but one SELECT, which is the only kind of statement that DuckDB can give as JSON."""
    if text != text.encode("utf-8", "replace").decode():
        raise InputError("the query is not UTF-8")
    parsed = json.loads(database.execute("SELECT json_serialize_sql(?::VARCHAR)", [text]).fetchall()[0][0])
    if parsed.get("error_type") == "parser":
        database.extract_statements(text)  # This raises the same error, with its place.
    if parsed["error"] or len(parsed["statements"]) != 1:
        is_pivot = re.search(r"(?i)\bpivot\b", text)
        raise InputError(_ONLY_SELECT + ("; a PIVOT must list its values, with IN" if is_pivot else ""))
    nodes = list(_nodes(parsed["statements"]))
    if acting := [name for node in nodes if _ACTING.fullmatch(name := str(node.get("function_name", "")).lower())]:
        raise InputError(f"{acting[0]} does more than read, and {_ONLY_SELECT}")
    sources = [node["table_name"] for node in nodes if node.get("type") == "BASE_TABLE"]
    sources += [_dotted(node) for node in nodes if node.get("type") == "BASE_TABLE" and node["schema_name"]]
    functions = [node["function"] for node in nodes if node.get("type") == "TABLE_FUNCTION"]
    sources += [node["value"] for node in _nodes(functions) if isinstance(node.get("value"), str)]
    sources += [".".join(node["column_names"]) for node in _nodes(functions) if "column_names" in node]
    values = [
        each for node in nodes for value in node.values() for each in (value if isinstance(value, list) else [value])
    ]
    names = frozenset(each.lower() for each in values if isinstance(each, str))
    return Query(text, names, frozenset(_starred(nodes)), tuple(dict.fromkeys(sources)))


def _starred(nodes: list[dict[str, Any]]) -> Iterator[str]:
    for select in (node for node in nodes if node.get("type") == "SELECT_NODE"):
        own = [value for key, value in select.items() if key not in ("cte_map", "from_table")]
        if any(node.get("type") == "STAR" for node in _nodes(own)):
            yield from (node["table_name"].lower() for node in _nodes(select["from_table"]) if "table_name" in node)


def _dotted(table: dict[str, Any]) -> str:
    """Without quotes, `norms.csv` is parsed as a table in a schema."""
    return ".".join(filter(None, [table["catalog_name"], table["schema_name"], table["table_name"]]))


def _nodes(tree: object) -> Iterator[dict[str, Any]]:
    stack = [tree]
    while stack:
        node = stack.pop()
        if isinstance(node, dict):
            yield node
            stack += node.values()
        elif isinstance(node, list):
            stack += node
