"""The subcategorization lexicon: occurrences, their counts and statistics, storage, concordance and contrast."""
