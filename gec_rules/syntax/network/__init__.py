"""The built-in spaCy pipeline, run on NumPy alone: the same trees in half the time, with no spaCy to load."""
