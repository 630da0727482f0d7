"""Capitals, spaces and hyphens."""
