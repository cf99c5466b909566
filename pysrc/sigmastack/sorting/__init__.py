"""The σ-machine, its trace and its counts; the grid; the generating tree."""
