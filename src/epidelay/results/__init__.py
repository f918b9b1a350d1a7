"""A fit as the user holds it: made, saved, opened and reported."""
