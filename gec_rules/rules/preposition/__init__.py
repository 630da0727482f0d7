"""Rules for preposition errors."""
