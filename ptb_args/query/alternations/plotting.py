"""Rates with their intervals, through matplotlib, which is imported only here and only when used."""

import io
import warnings
from collections import Counter
from importlib.util import find_spec
from itertools import cycle
from math import ceil
from textwrap import fill
from typing import Any

from ptb_args.core.errors import InputError, Warn
from ptb_args.core.tables import Row
from ptb_args.read.inputs.record import group_order

FORMATS = ("pdf", "svg", "png")
MOST_VERBS = 60
_MOST_GROUPS = 8
# Shape and fill tell the groups apart, so that the plot survives printing in grey.
_MARKERS = [
    ("o", "black"),
    ("s", "white"),
    ("^", "0.55"),
    ("D", "black"),
    ("v", "white"),
    ("P", "0.55"),
    ("X", "black"),
]
_MARKERS += [("o", "white")]
_LEGEND_WIDTH, _HANDLE_WIDTH = 55, 7  # Characters.
_LINE = 0.15  # Inches for one rate.


def check_installed() -> None:
    if find_spec("matplotlib") is None:
        raise InputError("a plot needs matplotlib; run: python -m pip install matplotlib")


def draw_rates(rows: list[Row], variants: tuple[str, str], warn: Warn, axes: Any = None) -> Any:
    check_installed()
    verbs, groups = _chosen(rows, warn)
    if axes is None:
        from matplotlib import pyplot

        axes = pyplot.figure(figsize=_size(verbs, groups), layout="constrained").add_subplot()
    return _draw(axes, rows, verbs, groups, variants)


def picture(rows: list[Row], variants: tuple[str, str], form: str, warn: Warn) -> bytes:
    """The same rates give the same bytes. Text stays text, for an editor and for a publisher."""
    import matplotlib
    from matplotlib.figure import Figure

    verbs, groups = _chosen(rows, warn)
    settings = {"pdf.fonttype": 42, "svg.fonttype": "none", "svg.hashsalt": "ptb-args", "text.usetex": False}
    with matplotlib.rc_context(settings), warnings.catch_warnings():  # type: ignore[arg-type]
        warnings.filterwarnings("ignore", "constrained_layout")
        figure = Figure(figsize=_size(verbs, groups), layout="constrained")
        _draw(figure.add_subplot(), rows, verbs, groups, variants)
        stamp = {"pdf": {"CreationDate": None}, "svg": {"Date": None}}.get(form)
        figure.savefig(data := io.BytesIO(), format=form, dpi=200, metadata=stamp)
    return data.getvalue()


def _chosen(rows: list[Row], warn: Warn) -> tuple[list[str], list[str]]:
    """The verbs by their rate in all groups together, and the groups."""
    firsts, totals, sizes = Counter[str](), Counter[str](), Counter[str]()
    for row in rows:
        firsts[row["lemma"]] += row["count_a"]
        totals[row["lemma"]] += row["count_a"] + row["count_b"]
        sizes[row.get("group", "")] += row["count_a"] + row["count_b"]
    if len(totals) > MOST_VERBS:
        warn(f"the plot shows the {MOST_VERBS} commonest of {len(totals)} verbs; choose with --min-count or --verb")
    if len(sizes) > _MOST_GROUPS:
        warn(f"the plot shows the {_MOST_GROUPS} largest of {len(sizes)} groups; choose with --where")
    verbs = [verb for verb, _ in totals.most_common(MOST_VERBS)]
    verbs.sort(key=lambda verb: -firsts[verb] / totals[verb] if totals[verb] else 1)
    return verbs, sorted((group for group, _ in sizes.most_common(_MOST_GROUPS)), key=group_order)


def _size(verbs: list[str], groups: list[str]) -> tuple[float, float]:
    lines = len(verbs) * (len(groups) + (0.5 if len(groups) > 1 or len(verbs) < 20 else 0))
    names = sum(_label(group).count("\n") + 1 for group in groups)
    legend = 0.1 + 0.2 * ceil(names / _legend_columns(groups)) if any(groups) else 0
    return 5.5, max(1.6, 0.8 + _LINE * lines) + legend


def _label(group: str) -> str:
    """matplotlib hides a label that begins with an underscore."""
    text = fill(_printable(group), _LEGEND_WIDTH) or "(none)"
    return f"\u200b{text}" if text.startswith("_") else text


def _printable(text: str) -> str:
    return "".join(each if each.isprintable() else "\ufffd" for each in text)


def _legend_columns(groups: list[str]) -> int:
    widest = max(map(len, groups), default=0) + _HANDLE_WIDTH
    return max(1, min(len(groups), _LEGEND_WIDTH // widest))


def _draw(axes: Any, rows: list[Row], verbs: list[str], groups: list[str], variants: tuple[str, str]) -> Any:
    text: dict[str, Any] = {"parse_math": False, "fontsize": 8}  # A dollar sign in a corpus is no formula.
    step, handles = 1 / (len(groups) + 0.5), []
    for n, (group, (marker, face)) in enumerate(zip(groups, cycle(_MARKERS))):
        style = {"marker": marker, "markerfacecolor": face, "color": "black", "markersize": 4, "linestyle": "none"}
        handles += axes.plot([], [], **style)
        for row in (row for row in rows if row.get("group", "") == group and row["lemma"] in verbs):
            y = verbs.index(row["lemma"]) + (n - (len(groups) - 1) / 2) * step
            count = f"{row['count_a']} / {row['count_a'] + row['count_b']}"
            axes.text(1.03, y, count, transform=axes.get_yaxis_transform(), va="center", **text | {"fontsize": 7})
            if row["rate"] is not None:
                axes.plot([row["low"], row["high"]], [y, y], color="0.4", linewidth=1, solid_capstyle="butt")
                axes.plot([row["rate"]], [y], clip_on=False, **style)
    for y in range(1, len(verbs), 2):
        axes.axhspan(y - 0.5, y + 0.5, color="0.95", linewidth=0, zorder=0)
    axes.set(xlim=(-0.02, 1.02), ylim=(max(1, len(verbs)) - 0.5, -0.5), axisbelow=True)
    axes.set_yticks(range(len(verbs)), [_printable(verb)[:30] for verb in verbs], style="italic", **text)
    axes.set_xlabel(f"Rate of \u201c{variants[0]}\u201d against \u201c{variants[1]}\u201d, with 95% interval", **text)
    axes.tick_params(labelsize=8, left=False, labeltop=len(verbs) * len(groups) > 30)
    axes.grid(axis="x", color="0.85", linewidth=0.5)
    axes.spines[["top", "right", "left"]].set_visible(False)
    if any("group" in row for row in rows) and groups:
        lift = 1.6 if len(verbs) * len(groups) > 30 else 0.3
        names = list(map(_label, groups))
        place = {
            "loc": "lower center",
            "bbox_to_anchor": (0.5, 1),
            "borderaxespad": lift,
            "ncols": _legend_columns(groups),
        }
        for label in axes.legend(handles, names, frameon=False, fontsize=8, **place).get_texts():
            label.set_parse_math(False)
    return axes
