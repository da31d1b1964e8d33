"""The normal form of the elements of a quantum group, on plain tuples and dictionaries."""
