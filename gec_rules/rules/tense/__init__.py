"""Tense."""
