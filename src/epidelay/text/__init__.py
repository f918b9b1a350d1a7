"""What is said to a user, in each language."""
