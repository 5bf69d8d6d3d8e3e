"""Universal Dependencies v2, after people's labels in UD English-EWT. scheme.py lists the rules in order."""
