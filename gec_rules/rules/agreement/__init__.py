"""Rules for agreement errors."""
