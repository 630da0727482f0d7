"""The editor and its HTTP interfaces. Nothing outside this package reads its feedback."""
