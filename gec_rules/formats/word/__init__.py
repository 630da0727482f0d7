"""Word documents: their text, and edits as tracked changes."""
