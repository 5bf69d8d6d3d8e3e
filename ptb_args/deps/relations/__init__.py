"""The rules that name relations, a file for each family.

Rules answer with Stanford's names, made finer where another scheme needs it (`aux:to`), or with UD v2's
where only that scheme has the relation. schemes.py translates them.
"""
