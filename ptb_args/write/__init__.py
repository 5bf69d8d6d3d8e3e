"""From results to text and files, so that no run loses what a person made, or leaves half a file.

`tables.py`, `sentences.py`, `lexicon.py` and `report/` make the text. Now take `ptb-args augment bank.mrg -o bank.mrg`.
`overwriting.py` allows it, since trees replace trees. `whole_files.py` writes under another name, and renames the file
only when it is complete. `ledger.py` does not know the old file as a result of ours, so it is kept as `bank.mrg~`.
`folders.py` does the same for each file of a folder.
"""
