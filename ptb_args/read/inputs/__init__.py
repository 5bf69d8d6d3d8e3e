"""From whatever files a user holds to the text of single sentences. Nothing here builds a tree.

A file's name says little, and a silent misread is the worst fault. So `content.py` tells what a file holds from its
first characters. For `bank.mrg.gz`, `files.py` opens it, `decoding.py` finds its encoding, and `brackets.py` cuts it
into trees. `reader.py` then gives each a `Record` with an id such as `bank-1`, its line, its text and its metadata.
Records are plain text, so they are cheap to send to workers. Text that is still to be parsed goes through `texts.py`.
"""
