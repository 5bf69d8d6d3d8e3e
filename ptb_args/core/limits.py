"""The sizes past which input is refused, each far beyond any real sentence, and how far rules look."""

from typing import Final

MAX_TOKENS: Final = 10_000
MAX_DEPTH: Final = 500
MAX_INSTANCES: Final = 10_000
MAX_CELLS: Final = 10_000_000  # Of a wide table.
# These only bound the memory that a damaged or contrived file can take.
MAX_EDGES: Final = 1_000_000
MAX_BRACKETS: Final = 200_000
MAX_CHARACTERS: Final = 32_000_000

_REMEDY: Final = "split it into sentences"
TOO_LONG: Final = f"the sentence is past the limit of {MAX_TOKENS:,} tokens; {_REMEDY}"
TOO_DEEP: Final = f"the tree is past the limit of {MAX_DEPTH} levels; check its brackets, or {_REMEDY}"
TOO_LARGE: Final = f"the tree is past the limit of {MAX_BRACKETS:,} nodes or {MAX_CHARACTERS:,} characters; {_REMEDY}"
TOO_WIDE: Final = f"this row is past the limit of {MAX_CHARACTERS:,} characters; split it"

# Siblings that a rule looks through, which keeps its time linear in a huge flat phrase.
NEAR: Final = 30
# What belongs right next to a word or at a phrase's start is among this many: a mark or an adverb may come between.
NEXT_FEW: Final = 4
