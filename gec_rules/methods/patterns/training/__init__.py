"""Mining labelled patterns, and building classifiers from them."""
