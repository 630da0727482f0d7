"""The pattern classifier (Sun et al., 2007): is a sentence wrong, and which patterns say so?"""

from gec_rules.methods.patterns.classifier import PatternClassifier, load_classifier

__all__ = ["PatternClassifier", "load_classifier"]
