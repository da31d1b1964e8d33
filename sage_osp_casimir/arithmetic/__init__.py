"""The fast exact arithmetic in which matrices and products are computed, when q is a variable."""
