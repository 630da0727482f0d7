"""Scoring and comparing systems where that needs a parser: ERRANT, error types, baselines, the report."""
