"""Stanford's relations form a hierarchy under `dep`."""

_CHILDREN = {
    "dep": "agent arg aux cc conj expl mod parataxis pred punct ref sdep",
    "aux": "auxpass cop",
    "arg": "comp subj",
    "subj": "csubj nsubj",
    "nsubj": "nsubjpass",
    "csubj": "csubjpass",
    "comp": "acomp ccomp obj pcomp rel xcomp",
    "obj": "dobj iobj pobj",
    "mod": "advcl advmod amod appos det discourse goeswith mark mwe nn npadvmod num number poss possessive preconj "
    "predet prep prt quantmod rcmod vmod",
    "advmod": "neg",
    "npadvmod": "tmod",
    "prep": "prepc",
}
_PARENTS = {child: parent for parent, children in _CHILDREN.items() for child in children.split()}


def relation_is_a(relation: str, ancestor: str) -> bool:
    """Whether a relation is the ancestor, or lies below it in Stanford's hierarchy.

    >>> relation_is_a("nsubjpass", "subj"), relation_is_a("prep_of", "prep"), relation_is_a("dobj", "subj")
    (True, True, False)
    """
    name: str | None = relation
    while name is not None and name != ancestor:
        name = name.partition("_")[0] if "_" in name else _PARENTS.get(name)
    return name is not None
