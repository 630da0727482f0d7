"""Words that are written for one another."""
