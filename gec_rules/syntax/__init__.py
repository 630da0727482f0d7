"""Sentences, their trees, and what rules ask about them."""
