"""Explicit modules as Sage parents, with their vectors and their maps."""
