"""From Delays and a family to estimates, and the checks of them."""
