"""From whatever a user holds to sentences.

`inputs/` cuts files into records, each the text of one sentence. `sentences.py` makes a tree of a record, through
`parsing.py` if it has brackets, and through `from_deps/` if it has dependencies. Plain text first goes through one of
the `parsers/`. So *Owls hunt*, in any of these forms, reaches the analysis as `(S (NP Owls) (VP hunt))`.
"""
