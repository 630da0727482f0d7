"""Reading and writing: a module for each format, and detection from content."""
