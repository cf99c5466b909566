"""Permutations, words, set partitions, paths and patterns; reading and printing them."""
