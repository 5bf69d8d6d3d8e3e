"""Writes results to files and folders, so that no run loses what it reads or leaves half a file.

Take `ptb-args augment bank.mrg -o bank.mrg`. `overwriting.py` allows it, since trees replace trees, and keeps the old
file as `bank.mrg~`. `whole_files.py` writes under another name, and renames the file only when it is complete.
`folders.py` does the same for each file of a folder.
"""
