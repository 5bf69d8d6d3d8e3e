"""Trees: labels, reading, writing and traces."""
