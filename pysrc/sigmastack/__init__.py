"""Pattern-avoiding stack machines, their bijections and their pictures."""
