"""Puts back what a parser leaves out: function tags and traces."""

from ptb_args.restore.restoring import has_traces, restore

__all__ = ["has_traces", "restore"]
