"""Sparse linear algebra, and the construction of a highest weight module, over any field."""
