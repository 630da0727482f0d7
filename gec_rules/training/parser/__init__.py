"""Training the built-in tagger and parser."""
