"""spaCy imports PyTorch wherever it is installed, which costs a second and 200 MB that we do not need."""

import os
import sys
from importlib import import_module

# Set by our commands, and inherited by their workers. Someone else's program may want spaCy with PyTorch.
WITHOUT_TORCH = "GEC_RULES_SPACY_WITHOUT_TORCH"


def preload_spacy() -> None:
    if os.environ.get(WITHOUT_TORCH) and not {"spacy", "torch"} & sys.modules.keys():
        sys.modules["torch"] = None  # type: ignore[assignment]
        try:
            import_module("spacy")
        finally:
            del sys.modules["torch"]
