"""`correct` on files: one, several or a folder."""
