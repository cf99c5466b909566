"""Counting the permutations that a machine sorts, without listing them."""
