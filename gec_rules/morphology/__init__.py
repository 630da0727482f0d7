"""Word forms: lemmas, inflection, letter case, and the sound that decides a or an."""
