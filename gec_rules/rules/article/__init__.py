"""Rules for article errors."""
