"""A chapter as a notebook: laid out, executed, and stored with its outputs."""
