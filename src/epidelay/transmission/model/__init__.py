"""The joint model in PyMC."""
