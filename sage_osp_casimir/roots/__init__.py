"""Cartan types, root systems and weights of osp(m|n)."""
