"""Rules for a missing `be`, `do` or `have`."""
