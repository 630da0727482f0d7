"""A shared-task run: its folder, its score, and comparisons between runs."""
