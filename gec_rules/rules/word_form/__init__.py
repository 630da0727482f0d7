"""Rules for the adjective, adverb, noun and verb of one family, and for comparison."""
