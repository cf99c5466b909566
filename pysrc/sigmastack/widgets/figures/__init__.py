"""One widget a file. The file name is the name that a page uses."""
