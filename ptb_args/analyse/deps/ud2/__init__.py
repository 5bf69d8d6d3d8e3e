"""The rules of Universal Dependencies v2, whose aim is to give people's labels in UD English-EWT.

They run on a restored tree, and only give UD's names to what restoring has judged. In *gave us nets today*, the tag
TMP makes *today* an `obl:unmarked`, and the two noun phrases without a tag are `iobj` and `obj`. scheme.py lists the
rules in order. `columns.py` and `features.py` then fill the other columns, and `validity.py` repairs what UD forbids.
"""
