"""Counts of surface n-grams, in hash tables that are memory-mapped."""
