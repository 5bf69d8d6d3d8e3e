"""The rules of `sd` and `ud1`, whose aim is to print what CoreNLP prints.

Like CoreNLP, they see only categories, words, and the tags TMP and ADV. So in *gave us nets today*, the order of the
noun phrases makes *us* an `iobj` and *nets* a `dobj`, and a list of words makes *today* a `tmod`. scheme.py lists the
rules in order.
"""
