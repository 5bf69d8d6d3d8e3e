"""Where today's Universal Dependencies part from CoreNLP. These rules are tried before the shared ones."""

from ptb_args.deps.ud2 import clauses, coordination, function_words, heads, moves, names, nominals, punctuation

__all__ = ["clauses", "coordination", "function_words", "heads", "moves", "names", "nominals", "punctuation"]
