"""What is read and written: decoding, atomic output, M2, systems' outputs, and their records."""
