"""Edges beyond the tree: collapsed, propagated and enhanced."""
