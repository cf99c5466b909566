"""Sets of objects, graded by length: membership, listing, counting, ranking and sampling."""
