"""Scores as text, Markdown, LaTeX, CSV and plots."""
