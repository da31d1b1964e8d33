"""Characters of finite-dimensional osp(m|n) modules, and their branching."""
