"""The lexicon as one self-contained page."""
