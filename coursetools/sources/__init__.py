"""What authors write in `book/`: pages, extras, tables and the record of translations."""
