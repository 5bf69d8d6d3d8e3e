"""What we know of the language: lemmas, classes of words, and how to find verbs."""
