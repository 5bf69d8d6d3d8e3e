"""Results as a notebook shows them: tables, drawings in SVG, and data frames.

A corpus can hold any text, and that must never be read as markup. So these functions take plain data and escape all of
it. The word `<b>` reaches a page as `&lt;b&gt;`.
"""

from ptb_args.core.drawing.svg import draw_arcs, draw_tree
from ptb_args.core.drawing.tables import Row, RowList, RowTable, Table, html_table, text_table

__all__ = ["Row", "RowList", "RowTable", "Table", "draw_arcs", "draw_tree", "html_table", "text_table"]
