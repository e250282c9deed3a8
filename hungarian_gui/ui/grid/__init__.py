"""Tables that behave like a spreadsheet, and the cost grid built on them."""
