"""From text to dependencies or trees, through spaCy or Stanza. `foreign.py` reads the objects of other libraries.

Parsing takes hours, and a parser knows only plain spelling. For the passage *I _gave_ it*, `respelling.py` hands the
parser *I gave it*, and `spacy.py` writes CoNLL-U with the user's own words again. `batching.py` shares the passages out
to workers, and `journal.py` keeps what is finished, so that a stopped run can go on.
"""
