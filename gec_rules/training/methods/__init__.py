"""Training the baselines in `gec_rules.methods`."""
