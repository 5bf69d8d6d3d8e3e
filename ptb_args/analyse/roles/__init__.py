"""Who does what to whom: PropBank's numbers for a verb's arguments, and the construction that they make.

*The net tore* and *Bo ate* have the same frame, but the net is ARG1 and Bo is ARG0. This package reads frames and
changes none. `candidates` lists what can bear a role, `evidence` describes each for the model, `numbering` decides a
verb's roles together, and `constructions` names the whole.
"""
