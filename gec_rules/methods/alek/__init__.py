"""ALEK (Chodorow and Leacock, 2000): errors are what edited text leads one to expect, yet never shows."""

from gec_rules.methods.alek.detector import AlekDetector, load_detector

__all__ = ["AlekDetector", "load_detector"]
