"""Gives UD the voice that the frames have."""

from collections.abc import Sequence

from ptb_args.analyse.deps.convert.site import Parse
from ptb_args.core.english.predicate import Verb


def follow_voice(verbs: Sequence[Verb], parse: Parse) -> None:
    """The nearest auxiliary of a main verb is passive just if the verb is."""
    if not any(verb.token.cat in ("VBN", "VBD") for verb in verbs):
        return
    for verb in verbs:
        parse.passive[verb.token.start] = verb.passive
        if verb.auxiliary and parse.heads[at := verb.auxiliary.start] == verb.token.end:
            if parse.relations[at] in ("aux", "auxpass"):
                parse.relations[at] = "auxpass" if verb.passive else "aux"
        elif not verb.passive and "auxpass" in parse.relations:
            # The participle stands in an adjective phrase: he is gone.
            for at, head in enumerate(parse.heads):
                if head == verb.token.end and parse.relations[at] == "auxpass":
                    parse.relations[at] = "aux"
