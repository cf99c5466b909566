"""A small scene model, written out as SVG or TikZ, and the figures drawn with it."""
