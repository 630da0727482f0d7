"""Rules for verb form errors."""
