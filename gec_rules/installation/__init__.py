"""What is installed beside this package: the scorer, and the extras."""
