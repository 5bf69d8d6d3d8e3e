"""A verb's choice between two variants: the named alternations, their rates, their tokens and their plot."""
