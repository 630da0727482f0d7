"""What callers hold: gold edits to score against."""
