"""Three ways to explore one target: NUTS, a grid, and maximum likelihood."""
