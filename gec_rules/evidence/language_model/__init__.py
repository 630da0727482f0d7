"""A pretrained language model as one more piece of evidence. It scores text, and never writes any."""
