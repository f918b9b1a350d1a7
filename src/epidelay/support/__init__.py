"""Small tools that know nothing of delays."""
