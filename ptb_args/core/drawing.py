"""Trees and dependency arcs as SVG. The text is monospaced, so that its width is known without a browser."""

import re
from collections.abc import Iterable, Sequence
from html import escape
from typing import Protocol

_CHARACTER = 7.3
_PADDING = 10
_LEVEL = 36
_ARC_LEVEL = 20

_NOT_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")
_REPLACEMENT = "\ufffd"


class Drawable(Protocol):
    @property
    def label(self) -> object: ...
    @property
    def word(self) -> str: ...
    @property
    def children(self) -> Sequence["Drawable"]: ...


def _width(*texts: str) -> int:
    return round(max(map(len, texts)) * _CHARACTER) + _PADDING


def _text(x: int, y: int, text: str, style: str = "") -> str:
    return f'<text x="{x}" y="{y}"{style}>{escape(_NOT_XML.sub(_REPLACEMENT, text))}</text>'


def _svg(width: int, height: int, name: str, parts: list[str]) -> str:
    """A drawing takes the colour of the surrounding text, so it suits light and dark pages."""
    return (
        f'<div class="drawing tex2jax_ignore mathjax_ignore" style="overflow-x:auto" tabindex="0">'
        f'<svg role="img" aria-label="{name}" width="{width}" height="{height}" style="max-width:none" '
        f'font-family="monospace" font-size="12" text-anchor="middle" fill="currentColor">{"".join(parts)}</svg></div>'
    )


def _path(steps: list[str], style: str) -> str:
    return f'<path d="{"".join(steps)}" fill="none" stroke="currentColor" {style}/>' if steps else ""


def draw_tree(root: Drawable) -> str:
    """The line to a head is heavy, and a label with a # mark is bold."""
    if not str(root.label) and len(root.children) == 1:
        root = root.children[0]
    order: list[tuple[Drawable, int]] = [(root, 0)]
    for node, depth in order:
        order += [(child, depth + 1) for child in node.children]
    labels = {node: str(node.label).removesuffix(":head") for node, _ in order}
    widths: dict[Drawable, int] = {}
    for node, _ in reversed(order):
        widths[node] = max(_width(labels[node], node.word), sum(widths[child] for child in node.children))
    lefts = {root: 0}
    for node, _ in order:
        left = lefts[node] + (widths[node] - sum(widths[child] for child in node.children)) // 2
        for child in node.children:
            lefts[child], left = left, left + widths[child]
    parts: list[str] = []
    light: list[str] = []
    heavy: list[str] = []
    for node, depth in order:
        x, y = lefts[node] + widths[node] // 2, 14 + depth * _LEVEL
        parts.append(_text(x, y, labels[node], ' class="mark" font-weight="bold"' if "#" in labels[node][1:] else ""))
        if node.word:
            parts.append(_text(x, y + 16, node.word, ' font-style="italic"'))
        for child in node.children:
            line = f"M{x} {y + 5}L{lefts[child] + widths[child] // 2} {y + _LEVEL - 12}"
            (heavy if str(child.label).endswith(":head") else light).append(line)
    lines = [_path(light, 'opacity=".45"'), _path(heavy, 'stroke-width="2"')]
    return _svg(widths[root], order[-1][1] * _LEVEL + 38, "Constituency tree", lines + parts)


def draw_arcs(words: Sequence[tuple[str, str]], edges: Iterable[tuple[str, int, int]]) -> str:
    """Words with their tags, and edges as relation, governor and dependent, counted from 1."""
    arcs = sorted(edges, key=lambda edge: abs(edge[1] - edge[2]))
    names = {dependent: relation for relation, _, dependent in arcs}
    centres, width = [0], 0
    for n, word in enumerate(words, 1):
        room = _width(*word, names.get(n, ""))
        centres.append(width + room // 2)
        width += room
    heights = [0] * len(centres)  # The highest arc so far over the gap after each word.
    levelled = []
    for relation, governor, dependent in arcs:
        if governor:
            start, end = sorted((governor, dependent))
            level = max(heights[start:end], default=0) + 1
            heights[start:end] = [level] * (end - start)
            levelled.append((relation, governor, dependent, level))
    top = max(heights) + 1
    base = top * _ARC_LEVEL + 16
    parts, lines = [], []
    for relation, governor, dependent, level in [*levelled, *((r, d, d, top) for r, g, d in arcs if not g)]:
        x, y = centres[dependent], base - level * _ARC_LEVEL
        source = centres[governor] + (5 if dependent > governor else -5)
        lines.append(f"M{x} {y}" if governor == dependent else f"M{source} {base}V{y}H{x}")
        lines.append(f"V{base}l-3-6m6 0l-3 6")
        parts.append(_text((x + centres[governor]) // 2, y - 3, relation, ' class="mark" font-size="10"'))
    for x, (form, tag) in zip(centres[1:], words, strict=True):
        parts += [_text(x, base + 15, form), _text(x, base + 29, tag, ' font-size="10" opacity=".7"')]
    return _svg(width, base + 36, "Dependency arcs", [_path(lines, 'opacity=".55"'), *parts])
