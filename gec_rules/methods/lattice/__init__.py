"""Lattice conversion (Imamura et al., 2012): a conditional random field over edits to one class of words."""

from gec_rules.methods.lattice.converter import Converter, load_converter

__all__ = ["Converter", "load_converter"]
