"""From analyses to answers.

`occurrences/` makes a flat row of each use of a verb, and `index/` keeps such rows on disk. `lexicon/` and
`alternations/` hold the questions, such as how often *give* has two objects, which are put to either.
"""
