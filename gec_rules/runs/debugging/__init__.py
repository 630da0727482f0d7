"""Why a rule fired, why it did not, and what a change did."""
