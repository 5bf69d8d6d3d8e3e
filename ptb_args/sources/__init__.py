"""Other things to Penn trees: files, other libraries' objects, dependencies, and text through a parser."""
