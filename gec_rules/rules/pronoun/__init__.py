"""Pronouns."""
