"""The rules: a folder for each error type, and a file for each rule."""
