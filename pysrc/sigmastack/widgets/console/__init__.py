"""The parts of the Python console: running a reader's code, and showing what it makes."""
