"""Who does what to whom, when and where: a verb's sense in PropBank, its roles, and the construction that they make.

*The net tore* and *Bo ate* have the same frame, but the net is ARG1 and Bo is ARG0. This package reads frames and
changes none. It has three linear models, and each uses the answer of the one before:

- `senses` ranks the verb's rolesets.
- `numbering` gives numbers to the arguments that `bearers` lists, by the features of `evidence`.
- `modifiers` labels the other phrases around the verb.

`labelling` puts these together with the `spans` of their words, and `constructions` names the whole.
"""
