"""Dependencies: the model, CoNLL-U, and one converter from trees to three schemes."""
