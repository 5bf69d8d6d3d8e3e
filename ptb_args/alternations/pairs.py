"""An alternation by its name, or as a pair of coarse frames."""

from functools import cache

from ptb_args.lexicon.selection import Selection, frames_in
from ptb_args.occurrences.finding import Use
from ptb_args.occurrences.variants import NAMED, Alternation


def alternation_named(name: str) -> Alternation:
    """One of the named ones, or two coarse frames with `vs` between them."""
    if name in NAMED:
        return NAMED[name]
    sides = [side.strip() for side in f" {name} ".split(" vs ")]
    frames = frames_in(sides, "coarse")
    if len(sides) != 2 or len(frames) != 2:
        raise ValueError(
            f"no alternation is called {name!r}; use {', '.join(NAMED)}, or two frames as 'FRAME vs FRAME'"
        )
    a, b = (side or "none" for side in sides)
    return Alternation(name, a, b, ("arg1", "arg2"), None, frames=frames)


def variant_by_frame(pair: Alternation, use: Use) -> str | None:
    """A frame that fits both counts as the first."""
    sides = zip((pair.a, pair.b), pair.frames, strict=True)
    return next((variant for variant, frame in sides if _only(frame).spellings(use.frames)), None)


@cache
def _only(frame: str) -> Selection:
    return Selection(frames=(frame,), detail="coarse")
