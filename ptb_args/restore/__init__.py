"""Mends a parser's tree, and puts back what a parser leaves out: function tags and traces."""

from ptb_args.restore.restoring import has_traces, is_complete, mended, restore

__all__ = ["has_traces", "is_complete", "mended", "restore"]
