"""A dictionary with an entry for each sense of each verb: the roles that it must or may have, and their forms.

`counting` tallies the columns `sense` and `roles`. `patterns` joins the values of `roles` that differ only in what is
optional, `entries` works out the shares, and `dictionary` is the result that a program gets.
"""
