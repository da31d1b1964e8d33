"""Roots and weights as plain data, and the reading of the names and weights that users give."""
