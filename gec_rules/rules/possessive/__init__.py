"""Rules for the possessive."""
