"""The formats' names, as `--format` takes them."""

ANNOTATED = ("m2", "sgml", "bea", "labels")
MARKED_UP = ("markdown", "html", "latex")
COLUMNED = ("csv", "tsv", "jsonl")
# These come back as the same kind of file. The others come back as a tokenised sentence on each line.
KEPT = ("text", *MARKED_UP, *COLUMNED, "docx")
FORMATS = ("conll", "conllu", *ANNOTATED, "tokens", *KEPT)
