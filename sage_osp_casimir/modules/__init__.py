"""The quantum group U_q[osp(m|n)], its explicit modules and its Lax operator."""
