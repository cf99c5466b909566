"""Everything that turns the library and the pages under docs/ into a static site."""
