"""Each use of a verb, with all that the tables ask about it."""
