"""Live figures: typed inputs in, a view out. `figures/` has one file for each."""
