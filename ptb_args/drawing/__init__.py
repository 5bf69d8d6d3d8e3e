"""Tables and SVG drawings, shared by notebooks and the report. They take plain data and escape all of it."""

from ptb_args.drawing.tables import Table, html_table, text_table

__all__ = ["Table", "html_table", "text_table"]
