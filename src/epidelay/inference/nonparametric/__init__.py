"""The delay as the data show it, with no family."""
