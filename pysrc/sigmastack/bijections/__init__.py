"""The maps of the chain, one file each, and the atlas that joins them."""
