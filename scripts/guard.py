"""Passes the scorer's output on, and fails unless every figure meets its target, or its floor if it has one.

python ../shared/tools/score.py | python scripts/guard.py
"""

import re
import sys
from collections.abc import Iterable

# The figures that miss their targets are held at what they reach. docs/accuracy.md and docs/roles.md have the reasons.
FLOORS = {
    "bare ewt: argumenthood": 94.4,
    "whole ewt parsed: whole frames": 84.8,
    "dependencies ewt spacy-sm: whole frames": 87.1,
    "dependencies ewt spacy-sm: role F1": 90.4,
    "dependencies gum spacy-sm: whole frames": 88.1,
    "dependencies ewt spacy-trf: whole frames": 93.4,
    "dependencies ewt spacy-trf: role F1": 93.2,
    "dependencies gum spacy-trf: whole frames": 92.4,
    "alternations trees: dative": 95.0,
    "alternations spacy-trf: dative": 95.0,
    "constructions right": 89.6,
    "constructions mean F1 of the nine": 81.3,
    "subcat spacy-sm: frames": 81.7,
    "subcat spacy-sm: frames, PPs and adverbs aside": 87.3,
    "reference 183 verbs: frames of a verb, F1": 75.2,
}
_SHORT = re.compile(r"(.*) ([\d.]+) target [\d.]+ SHORT")


def faults(lines: Iterable[str]) -> list[str]:
    found, last = [], ""
    for line in lines:
        print(line, end="", flush=True)
        last = " ".join(line.split())
        if (short := _SHORT.fullmatch(last)) and float(short[2]) < FLOORS.get(short[1], float("inf")):
            found.append(last)
    is_finished = last == "all targets met" or (last.startswith("short: ") and "stopped early" not in last)
    return found if is_finished else [*found, "the scorer did not finish"]


if __name__ == "__main__":
    sys.exit("\n".join(f"guard: {fault}" for fault in faults(sys.stdin)) or 0)
