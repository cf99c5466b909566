"""The parts of the conjecture bench, some of which the mesh pattern editor shares."""
