"""Reasons to refuse data, or to doubt what was fitted to them."""
