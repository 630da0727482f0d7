"""Corpus evidence: features, weights, confidence, and the packs that hold them."""
