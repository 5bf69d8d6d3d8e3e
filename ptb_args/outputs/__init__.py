"""Writes results to files and folders, so that no run loses what it reads or leaves half a file."""
