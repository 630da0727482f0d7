"""Words that are not English as they are spelt."""
