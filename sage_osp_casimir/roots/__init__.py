"""Cartan types, root systems and weights of osp(m|n), F(4), G(3) and D(2,1;a)."""
