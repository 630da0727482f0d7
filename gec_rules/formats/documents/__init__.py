"""Marked-up files and tables. Each reader gives blocks of prose, with a map back to the file."""
