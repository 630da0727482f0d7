"""Rules for the order of words."""
