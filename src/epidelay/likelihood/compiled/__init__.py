"""The likelihood as machine code with gradients, and as operations in a PyMC graph."""
