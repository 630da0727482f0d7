"""Commas and the marks that end a sentence."""
