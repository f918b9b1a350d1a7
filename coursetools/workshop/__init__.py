"""What an instructor hands out: outbreaks for groups, and the offline pack."""
