"""The sizes past which input is refused, each far beyond any real sentence, and how far rules look."""

MAX_TOKENS = 10_000
MAX_DEPTH = 500
MAX_INSTANCES = 10_000
# These only bound the memory that a damaged or contrived file can take.
MAX_EDGES = 1_000_000
MAX_BRACKETS = 200_000
MAX_CHARACTERS = 32_000_000

_REMEDY = "split it into sentences"
TOO_LONG = f"the sentence is past the limit of {MAX_TOKENS:,} tokens; {_REMEDY}"
TOO_DEEP = f"the tree is past the limit of {MAX_DEPTH} levels; check its brackets, or {_REMEDY}"
TOO_LARGE = f"the tree is past the limit of {MAX_BRACKETS:,} nodes or {MAX_CHARACTERS:,} characters; {_REMEDY}"
TOO_WIDE = f"this row is past the limit of {MAX_CHARACTERS:,} characters; split it"

# Siblings that a rule looks through, which keeps its time linear in a huge flat phrase.
NEAR = 30
# What belongs right next to a word or at a phrase's start is among this many: a mark or an adverb may come between.
NEXT_FEW = 4
