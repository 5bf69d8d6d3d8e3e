"""Text to dependencies or trees, through spaCy and Stanza, and the objects of other libraries."""
