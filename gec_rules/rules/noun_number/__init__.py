"""Rules for noun number errors."""
