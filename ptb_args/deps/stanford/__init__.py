"""The rules of `sd` and `ud1`, which follow CoreNLP. schemes.py lists them in order."""
