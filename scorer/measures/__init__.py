"""The measures. Each gives counts for a sentence, then a total."""
