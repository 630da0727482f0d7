"""Training the lattice model: errors, the language model, and the random field."""
