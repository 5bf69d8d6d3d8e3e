"""The engine that runs a scheme's rules over a tree, and the rules that the schemes share."""
