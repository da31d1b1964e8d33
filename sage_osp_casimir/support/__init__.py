"""Tools that hold no mathematics, and import nothing else of this package."""
