"""What callers hold: gold edits to score against, and the commands' shared options."""
