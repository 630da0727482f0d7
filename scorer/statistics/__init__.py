"""Scores summed from sentences: breakdowns, intervals, significance and ranking."""
