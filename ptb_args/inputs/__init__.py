"""From files, folders and streams to the text of single sentences. Nothing here builds a tree."""
