"""Tables and SVG drawings, shared by notebooks and the report. They take plain data and escape all of it."""

from ptb_args.drawing.svg import draw_arcs, draw_tree
from ptb_args.drawing.tables import Row, RowList, RowTable, Table, html_table, text_table

__all__ = ["Row", "RowList", "RowTable", "Table", "draw_arcs", "draw_tree", "html_table", "text_table"]
