"""One package a paper. A function that makes a table or a figure has the name of its file."""
