"""From a file to a table, to dates, to Delays."""
