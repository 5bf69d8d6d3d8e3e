"""The sizes past which input is refused. Each is far beyond any real sentence."""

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
