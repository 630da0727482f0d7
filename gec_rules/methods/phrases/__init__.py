"""Phrase rules (Huang, Kuo, Lai and Lin): A → B, mined from pairs of sentences."""

from gec_rules.methods.phrases.table import PhraseRule, PhraseTable, load_table

__all__ = ["PhraseRule", "PhraseTable", "load_table"]
