"""For each cause of disagreement with PredPatt, a whole sentence that shows it, with both readings."""

from typing import NamedTuple

from ptb_args.analyse.compare.results import Cause, ComparedVerb, Comparison, Pair, Verdict

_BEST_LENGTH = 9  # Tokens.
_REACH = 60  # Tokens on either side of the verb, in a huge sentence.


class Disagreement(NamedTuple):
    awkwardness: int
    id: str
    left: str
    verb: str
    right: str
    frame: str | None  # None if we have no verb there.
    pattern: str | None  # None if PredPatt has no predicate there.
    # Each side's arguments, with whether the other side lacks it.
    ours: list[tuple[str, bool]]
    theirs: list[tuple[str, bool]]


def offer(kept: dict[Cause, Disagreement], cause: Cause, example: Disagreement) -> None:
    """Of equally clear examples, the earlier stays."""
    if cause not in kept or example.awkwardness < kept[cause].awkwardness:
        kept[cause] = example


def add_disagreements(kept: dict[Cause, Disagreement], comparison: Comparison) -> None:
    for verb in comparison:
        for pair in verb.pairs:
            if pair.cause:
                offer(kept, pair.cause, _example(comparison, verb, pair))


def _example(comparison: Comparison, verb: ComparedVerb, disputed: Pair) -> Disagreement:
    """A clear example is short, and its two readings differ in nothing else."""
    tokens, at = comparison.tokens, verb.index
    other_disputes = [pair for pair in verb.pairs if pair.cause and pair.cause is not disputed.cause]
    return Disagreement(
        awkwardness=abs(len(tokens) - _BEST_LENGTH) + _BEST_LENGTH * len(other_disputes),
        id=comparison.id,
        left=" ".join(tokens[max(0, at - _REACH) : at]),
        verb=tokens[at],
        right=" ".join(tokens[at + 1 : at + _REACH]),
        frame=verb.frame,
        pattern=verb.pattern,
        ours=_arguments(verb, Verdict.FRAMES_ONLY),
        theirs=_arguments(verb, Verdict.PREDPATT_ONLY),
    )


def _arguments(verb: ComparedVerb, side: Verdict) -> list[tuple[str, bool]]:
    return [(pair.words, pair.verdict is side) for pair in verb.pairs if pair.verdict in (side, Verdict.BOTH)]
