"""Mends a tree, and puts back the function tags and traces that it lacks. order.py lists the rules."""
