"""All that builds tables and models. Never imported while correcting."""
