"""What the tests hold every page to."""
