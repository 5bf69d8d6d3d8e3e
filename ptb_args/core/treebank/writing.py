"""From a tree to brackets. Labels and words come out as they were read."""

from collections.abc import Sequence
from typing import Protocol

from ptb_args.core.treebank.labels import Label


class Node(Protocol):
    label: Label
    word: str

    @property
    def parent(self) -> "Node | None": ...
    @property
    def children(self) -> Sequence["Node"]: ...


def write_line(tree: Node) -> str:
    return _write(tree, pretty=False)


def write_pretty(tree: Node) -> str:
    """As in the Treebank's files: a phrase begins a line, and a run of words shares one."""
    return _write(tree, pretty=True)


def _write(tree: Node, pretty: bool) -> str:
    parts: list[str] = []
    stack = [iter([tree])]
    gap = ""  # What goes before the next word.
    margin = "\n" if pretty else " "
    while stack:
        for node in stack[-1]:
            if node.label.is_implied and node.parent and len(node.parent.children) == 1 and len(stack) > 1:
                parts.append(f" {node.word}")
                continue
            if node.word:
                # A backslash straight before the bracket would escape it.
                parts.append(f"{gap}({node.label.text} {node.word}{' )' if node.word[-1] == _BACKSLASH else ')'}")
                gap = " "
                continue
            after_bare_bracket = len(parts) < 2 and (not parts or parts[0] == "(")
            before = margin
            if after_bare_bracket:
                before = gap if node.children else ""
            parts.append(f"{before}({node.label.text}")
            stack.append(iter(node.children))
            gap = " "
            if pretty:
                margin += "  "
            break
        else:
            stack.pop()
            parts.append(")")
            if pretty:
                gap = margin = margin[:-2]
    return "".join(parts[:-1])


_BACKSLASH = "\\"
