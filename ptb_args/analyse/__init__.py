"""From a sentence to its analysis.

`restore/` comes first, and is the one place that judges what is an argument. In *Owls rely on hearing*, it tags *on
hearing* as selected. `frames/` then reads the frame `PP(on)//` from the tree, and `roles/` gives that phrase ARG1.
`deps/` converts the same tree to dependencies, `predpatt/` finds predicates in those, and `compare/` sets the two
readings side by side.
"""
