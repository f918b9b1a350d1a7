"""One estimate when the family is unknown: an average over shapes."""
