"""PredPatt's options."""

from dataclasses import dataclass, replace
from typing import TypedDict


class Flags(TypedDict, total=False):
    resolve_relcl: bool
    resolve_appos: bool
    resolve_amod: bool
    resolve_conj: bool
    resolve_poss: bool
    resolve_all: bool
    cut: bool
    simple: bool
    big_args: bool
    strip: bool
    borrow_relcl: bool
    use_traces: bool


@dataclass(frozen=True, slots=True)
class PredPattOptions:
    resolve_relcl: bool = False
    resolve_appos: bool = False
    resolve_amod: bool = False
    resolve_conj: bool = False
    resolve_poss: bool = False
    cut: bool = False
    simple: bool = False
    big_args: bool = False
    strip: bool = True
    borrow_relcl: bool = True
    use_traces: bool = False


# The closest to one predicate for each verb, and what Decomp uses.
ONE_PER_VERB: Flags = {"resolve_relcl": True, "cut": True}


def options_from(flags: Flags) -> PredPattOptions:
    if unknown := flags.keys() - Flags.__optional_keys__:
        raise TypeError(f"unknown option {min(unknown)!r}; the options are {', '.join(Flags.__annotations__)}")
    options = PredPattOptions(**{name: bool(value) for name, value in flags.items() if name != "resolve_all"})
    if flags.get("resolve_all"):
        return replace(
            options, resolve_relcl=True, resolve_appos=True, resolve_amod=True, resolve_conj=True, resolve_poss=True
        )
    return options
