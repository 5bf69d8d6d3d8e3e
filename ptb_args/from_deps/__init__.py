"""Dependencies to Penn-style trees: a table for each scheme, and one builder."""
