"""The invariants of any module, as a sum over its weights."""
